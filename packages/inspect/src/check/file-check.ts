import { describeValue, parseDate } from '@sitemill/core/adapter'
import { LIMITS } from '@sitemill/core/internal'
import type { SitemapElement, SitemapFile, SitemapItem, SitemapStart } from '@sitemill/remote'
import type { Code } from '../findings/codes.ts'
import type { Findings, Place } from '../findings/findings.ts'
import { hrefOf, type Location } from '../read/locate.ts'
import type { SitemapRef } from '../read/target.ts'
import { formatBytes, formatCount } from '../text/format.ts'
import { DateSpan } from './date-rules.ts'
import { checkEntry, ROLES, type EntryFacts } from './entry-rules.ts'
import type { Flag } from './flag.ts'
import { declaresNews, extensionNamespace, SITEMAP_NAMESPACE } from './namespaces.ts'
import { tagOf } from './structure.ts'
import { checkIsPage, checkUrl } from './url-rules.ts'

const NEWS_NAME = /(?<![a-z])news(?![a-z])[^/\\]*$/i

/** The check of the whole sitemap, as one file's check sees it. */
export interface SitemapContext {
  findings: Findings
  now: number
  /** Takes each entry that has a usable URL. */
  addEntry(type: SitemapItem['type'], location: Location, facts: EntryFacts, place: Required<Place>): void
}

export function placeOfFile({ name, location }: SitemapRef): Place {
  return { url: location === undefined ? name : hrefOf(location), file: name }
}

/** The rules for one file, as the parser's callbacks. */
export class FileCheck {
  readonly place: Place
  readonly summary: { name: string; urlCount: number; bytes: number }
  readonly dates = new DateSpan()
  readonly #context: SitemapContext
  readonly #isListed: boolean
  /** Where the file lies, with no slash at its end. */
  readonly #folder: Location | undefined
  readonly #isNamed: boolean
  readonly #faultyPrefixes = new Set<string>()
  #kind: SitemapStart['kind'] | undefined
  #isForNews = false
  #entryCount = 0
  #newsCount = 0

  constructor(file: SitemapRef, isListed: boolean, context: SitemapContext) {
    const { name, location, isNamed } = file
    this.place = placeOfFile(file)
    this.summary = { name, urlCount: 0, bytes: 0 }
    this.#context = context
    this.#isListed = isListed
    this.#isNamed = isNamed === true
    this.#folder = location && { ...location, path: location.path.replace(/\/[^/?]*(?:\?.*)?$/, '') }
  }

  start({ kind, namespace, namespaces, isDeclarationLate }: SitemapStart): void {
    this.#isForNews = declaresNews(namespaces) || NEWS_NAME.test(this.summary.name)
    this.#kind = kind
    if (isDeclarationLate) this.#flagFile('LATE_DECLARATION', 'Something stands before the XML declaration.')
    if (kind === 'index' && this.#isListed) {
      this.#flagFile('NESTED_INDEX', 'This index is listed in another, and Google ignores it there.')
    }
    if ((kind === 'index' || kind === 'urlset') && namespace !== SITEMAP_NAMESPACE) {
      this.#flagNamespace('The root element', namespace, SITEMAP_NAMESPACE)
    }
  }

  entry(element: SitemapElement, item: SitemapItem | undefined): void {
    const { findings, now } = this.#context
    const place = { url: item?.url ?? this.place.url, file: this.summary.name, line: element.line }
    const flag: Flag = (code, { line }, message) => findings.add(code, { ...place, line }, message)
    const wanted = this.#kind === 'index' ? 'sitemap' : this.#kind === 'urlset' ? 'url' : undefined
    if (wanted !== undefined && element.name !== wanted) {
      // The schema lets other vocabularies add to the root.
      const isExtension =
        element.namespace !== undefined && element.prefix !== '' && element.namespace !== SITEMAP_NAMESPACE
      if (!isExtension)
        flag('UNEXPECTED_ELEMENT', element, `${tagOf(element)} stands where <${wanted}> belongs.`)
      if (item === undefined) return
    }
    this.#entryCount++
    if (item?.type === 'url') this.summary.urlCount++
    const location = item && checkUrl(item.url, element, flag)
    const facts =
      wanted === undefined ? factsOfFeed(item, this.#kind) : checkEntry(element, location, now, flag)
    if (wanted !== undefined) this.#checkNamespaces(element)
    if (facts.role === ROLES.news) this.#newsCount++
    if (item === undefined || location === undefined) return
    if (item.type === 'url') this.#checkPage(location, facts, element, flag)
    this.#context.addEntry(item.type, location, facts, place)
  }

  end({ bytes, encoding, declaredEncoding = 'utf-8' }: SitemapFile): void {
    this.summary.bytes = bytes
    if (encoding !== 'utf-8') this.#flagFile('NOT_UTF8', `The file is in ${encoding}.`)
    else if (!/^(?:utf-?8|us-ascii)$/i.test(declaredEncoding)) {
      this.#flagFile('NOT_UTF8', `The file declares the encoding ${describeValue(declaredEncoding)}.`)
    }
    if (bytes > LIMITS.bytes) {
      this.#flagFile(
        'FILE_TOO_LARGE',
        `Unpacked, it has ${formatCount(bytes)} bytes (${formatBytes(bytes)}).`,
      )
    }
    // Google asks that a news sitemap be left empty once its articles are old.
    if (this.#entryCount === 0 && !(this.#isForNews && this.#kind === 'urlset'))
      this.#flagFile('EMPTY_SITEMAP', 'The file has no entries.')
    if (this.#entryCount > LIMITS.urls) {
      this.#flagFile('TOO_MANY_URLS', `The file has ${formatCount(this.#entryCount)} entries.`)
    }
    if (this.#newsCount > LIMITS.news) {
      this.#flagFile('TOO_MANY_NEWS', `The file has ${formatCount(this.#newsCount)} news entries.`)
    }
  }

  #checkPage({ origin, path }: Location, { modifiedAt }: EntryFacts, at: SitemapElement, flag: Flag): void {
    if (modifiedAt !== undefined) this.dates.add(modifiedAt)
    checkIsPage(path, this.#folder?.path ?? '', at, flag)
    // A feed lies in a folder of its own by custom, and is named to crawlers directly.
    const folder = this.#isNamed || this.#kind === 'rss' || this.#kind === 'atom' ? undefined : this.#folder
    if (origin === folder?.origin && !isInFolder(path, folder.path)) {
      flag('OUT_OF_SCOPE', at, `It is outside ${folder.path}/, the folder of its sitemap.`)
    }
  }

  /** One finding for each prefix, since one declaration mends them all. */
  #checkNamespaces({ children }: SitemapElement): void {
    for (const child of children) {
      if (child.prefix === '' || this.#faultyPrefixes.has(child.prefix)) continue
      const wanted = extensionNamespace(child)
      if (child.namespace !== undefined && child.namespace === (wanted ?? child.namespace)) continue
      this.#faultyPrefixes.add(child.prefix)
      this.#flagNamespace(tagOf(child), child.namespace, wanted)
    }
  }

  #flagNamespace(subject: string, found: string | undefined, wanted: string | undefined): void {
    const has = found === undefined ? 'no declared namespace' : `the namespace ${describeValue(found)}`
    this.#flagFile('WRONG_NAMESPACE', `${subject} has ${has}.${wanted ? ` It needs "${wanted}".` : ''}`)
  }

  #flagFile(code: Code, message: string): void {
    this.#context.findings.add(code, this.place, message)
  }
}

function isInFolder(path: string, folder: string): boolean {
  return path.startsWith(folder) && /^(?:[/?]|$)/.test(path.slice(folder.length))
}

/** Feeds and text lists have formats of their own, so only their URLs are judged. */
function factsOfFeed(item: SitemapItem | undefined, kind: SitemapStart['kind'] | undefined): EntryFacts {
  const date = item?.lastModified && parseDate(item.lastModified)
  return { role: kind === 'text' ? ROLES.page : ROLES.feed, modifiedAt: date ? Date.parse(date) : undefined }
}
