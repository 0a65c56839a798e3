import { DEFAULT_CRAWLER, headerLinks, headerSays, refreshTarget, tagSays } from './directives.ts'
import { findDateModified } from './json-ld.ts'
import { skim, type Wanted } from './skim.ts'
import { readTags, type Attributes, type TagHandler } from './tags.ts'

/** Each header's values, by its name in lower case. */
export type PageHeaders = Readonly<Record<string, readonly string[] | undefined>>

export interface ReadOptions extends Wanted {
  /** The page's address. Without it, addresses stay as they are written. */
  url?: string | undefined
  headers?: PageHeaders | undefined
  /** Whose rules apply, in lower case. Default: `googlebot`. */
  crawler?: string | undefined
}

/** What a page says about itself. An address is absolute, unless it can't be resolved. */
export interface PageFacts {
  noindex: { by: 'header' | 'tag'; rules: string } | undefined
  isNofollow: boolean
  /** Where a refresh leads, unless it only reloads the page. */
  refresh: string | undefined
  /** Those of the headers come first. */
  canonicals: { by: 'header' | 'tag'; href: string }[]
  alternates: { hreflang: string; href: string }[]
  /** From `article:modified_time`, or else JSON-LD's `dateModified`. */
  modified: string | undefined
  /** The status that Next.js meant to give, by `redirect()` or `notFound()`, after the page had begun to stream. */
  lateStatus: number | undefined
  /** Those that a crawler may follow, by their own `rel`. Only when asked for. */
  links: string[]
  /** Only when asked for. */
  images: string[]
  /** Only when asked for. */
  contentHash?: string
}

/** No listed URL is longer, and each link of the page would hold a copy of it. */
const MAX_BASE_LENGTH = 2048
const NEXT_DIGEST = /^NEXT_(?:REDIRECT.*;(30\d);$|(REDIRECT)|HTTP_ERROR_FALLBACK(?:;(4\d\d))?)/s

/** Reads the body too: Google obeys a robots tag there, and Next.js streams its metadata there. */
export function readPage(html: string, options: ReadOptions = {}): PageFacts {
  return readWhole(skim(html, options), options)
}

/** The plain version of `readPage`, which gives every tag to the parser. */
export function readWhole(html: string, options: ReadOptions): PageFacts {
  const reader = new PageReader(options)
  readTags(html, reader)
  return reader.finish()
}

class PageReader implements TagHandler {
  readonly #options: ReadOptions
  readonly #crawler: string
  readonly #facts: PageFacts = {
    noindex: undefined,
    isNofollow: false,
    refresh: undefined,
    canonicals: [],
    alternates: [],
    modified: undefined,
    lateStatus: undefined,
    links: [],
    images: [],
  }
  #base: string | undefined
  #refresh: string | undefined
  #dateModified: string | undefined
  #templates = 0
  #isInNoscript = false
  #isInBody = false
  #isInJsonLd = false

  constructor(options: ReadOptions) {
    this.#options = options
    this.#crawler = options.crawler ?? DEFAULT_CRAWLER
    for (const rules of options.headers?.['x-robots-tag'] ?? []) {
      if (headerSays('noindex', rules, this.#crawler)) this.#facts.noindex ??= { by: 'header', rules }
      this.#facts.isNofollow ||= headerSays('nofollow', rules, this.#crawler)
    }
    for (const link of options.headers?.link?.flatMap(headerLinks) ?? []) {
      // The page's <base> is not a header's.
      this.#link({ ...link, href: resolve(link.href ?? '', options.url) }, 'header')
    }
  }

  open(name: string, attributes: Attributes): void {
    const { href, src } = attributes
    this.#isInJsonLd = false
    if (name === 'template') this.#template(attributes)
    else if (this.#templates > 0) return
    else if (name === 'meta') this.#meta(attributes)
    else if (name === 'link') this.#link(attributes, 'tag')
    else if (name === 'base') this.#base ??= href?.slice(0, MAX_BASE_LENGTH)
    else if (name === 'body') this.#isInBody = true
    else if (name === 'noscript') this.#isInNoscript = true
    else if (name === 'script') this.#isInJsonLd = /^\s*application\/ld\+json\b/i.test(attributes.type ?? '')
    else if (name === 'img') this.#image(attributes['data-src'] ?? src)
    else if ((name === 'a' || name === 'area') && this.#options.links && href !== undefined) {
      if (!words(attributes.rel).includes('nofollow')) this.#facts.links.push(href)
    }
  }

  close(name: string): void {
    if (name === 'template') this.#templates = Math.max(this.#templates - 1, 0)
    else if (name === 'noscript') this.#isInNoscript = false
  }

  script(text: string): void {
    if (this.#isInJsonLd) this.#dateModified ??= findDateModified(text)
  }

  finish(): PageFacts {
    const facts = this.#facts
    const { url, headers } = this.#options
    const base =
      url === undefined || this.#base === undefined ? url : (URL.parse(this.#base, url)?.href ?? url)
    const toAbsolute = (href: string): string => resolve(href, base)
    for (const link of [...facts.canonicals, ...facts.alternates]) link.href = toAbsolute(link.href)
    facts.links = [...new Set(facts.links)].map(toAbsolute)
    facts.images = [...new Set(facts.images.map(toAbsolute))]
    facts.modified ??= this.#dateModified
    const refresh = refreshTarget(this.#refresh ?? headers?.refresh?.[0] ?? '')
    if (refresh !== undefined && toAbsolute(refresh).split('#')[0] !== url)
      facts.refresh = toAbsolute(refresh)
    return facts
  }

  #meta({ name, property, content = '', 'http-equiv': header }: Attributes): void {
    const facts = this.#facts
    const names = [...words(name), ...words(property)]
    if (words(name).some((word) => word === 'robots' || word === this.#crawler)) {
      if (tagSays('noindex', content)) facts.noindex ??= { by: 'tag', rules: content }
      facts.isNofollow ||= tagSays('nofollow', content)
    }
    if (names.includes('article:modified_time')) facts.modified ??= content.trim() || undefined
    if (names.includes('og:image')) this.#image(content)
    // In a <noscript>, it moves only browsers without scripts.
    if (words(header)[0] === 'refresh' && !this.#isInNoscript) this.#refresh ??= content
  }

  #link({ href, rel, hreflang, type = 'text/html' }: Attributes, by: 'header' | 'tag'): void {
    if (href === undefined) return
    const { canonicals, alternates } = this.#facts
    const relations = words(rel)
    const isLate = this.#isInBody && canonicals.some((one) => one.by === 'tag')
    if (relations.includes('canonical') && !isLate) canonicals.push({ by, href })
    // A feed may have a language too.
    if (relations.includes('alternate') && hreflang?.trim() && /html/i.test(type))
      alternates.push({ hreflang: hreflang.trim(), href })
  }

  #image(src: string | undefined): void {
    if (this.#options.images && src !== undefined && !/^\s*(?:$|data:|blob:)/i.test(src))
      this.#facts.images.push(src)
  }

  #template({ 'data-dgst': digest = '' }: Attributes): void {
    const [found, redirect, bareRedirect, error] = NEXT_DIGEST.exec(digest) ?? []
    if (found !== undefined)
      this.#facts.lateStatus ??= Number(redirect ?? error ?? (bareRedirect ? 307 : 404))
    this.#templates++
  }
}

function words(attribute: string | undefined): string[] {
  return attribute?.toLowerCase().trim().split(/\s+/) ?? []
}

function resolve(href: string, base: string | undefined): string {
  return base === undefined ? href : (URL.parse(href, base)?.href ?? href)
}
