import type { ContentDates } from '../dates/content-dates.ts'
import { LIMITS } from '../encode/document.ts'
import { describeKind, describeValue } from '../errors/describe.ts'
import { parseRule } from '../filter/text-rules.ts'
import { resolveLocales, type Locale } from '../languages/locales.ts'
import type { Routing } from '../languages/localise.ts'
import { Pathnames } from '../languages/pathnames.ts'
import type { Batch } from '../normalise/checked-entry.ts'
import type { Site } from '../url/site.ts'
import { resolvePlainly } from '../url/url-plain.ts'
import { checkOptions, optionError } from '../options/check-options.ts'
import { parseUrlOption } from '../options/parse-url-option.ts'
import type { BuildLog } from '../report/build-log.ts'
import type { Layout } from '../shard/lay-out.ts'
import { isSource, type Source } from '../source/define-source.ts'
import { isSourceInput, toSource } from '../source/to-source.ts'
import { sitemapOptionRules, type SitemapOptions } from './options.ts'

/** Gives the Disallow rule that keeps Google from a path. */
export type FindDisallow = (path: string) => string | undefined

/** A sitemap's options, checked and resolved. */
export interface Plan {
  options: SitemapOptions
  site: Site
  name: string
  maxUrls: number
  maxBytes: number
  stable: boolean
  sources: ReadonlyMap<string, Source>
  locales: readonly Locale[] | undefined
  pathnames: Pathnames | undefined
  /**
   * The rules of robots.txt, asked for by each build. Frameworks give them to `fitSitemap`. `robotsTxt` alone
   * writes here, since it promises that later builds of the very sitemap it was given will warn.
   */
  robots: { read?: (() => FindDisallow | undefined | Promise<FindDisallow | undefined>) | undefined }
  /** Sees the finished entries on their way to the encoder. */
  watch?: ((batches: AsyncIterable<Batch>, log: BuildLog) => AsyncIterable<Batch>) | undefined
  /** Dates entries by their `contentHash`. An output that has a memory sets it, for one build. */
  dates?: ContentDates | undefined
  /** Entries may all have the time of the build, as with next-sitemap's `autoLastmod`, and get no warning for it. */
  allowsStamps?: boolean | undefined
  /** Seconds that a source may take for one page. An output sets it. */
  sourceTimeout?: number | undefined
  /** How an output or a framework names and places the files, where that differs from the options. */
  layout?: Partial<Layout> | undefined
}

const CALLER = 'createSitemap()'
// A first letter keeps the listed order, which JavaScript changes for numbers. "--" can't stand in an XML comment.
const NAME = /^(?=.{1,64}$)[a-z][a-z\d_]*(?:-[a-z\d_]+)*$/i
const NAME_ADVICE =
  'It goes into file names, so start with a letter and use up to 64 letters, digits, "_" and single "-"'

export function createPlan(given: SitemapOptions): Plan {
  const options = checkOptions(CALLER, given, sitemapOptionRules)
  const { name = 'sitemap', i18n, trailingSlash } = options
  if (!NAME.test(name))
    throw optionError(CALLER, `the name "${name}" can't be used. ${NAME_ADVICE}, with no ".xml".`)
  const shard = checkOptions(`${CALLER} shard`, options.shard ?? {}, {
    maxUrls: { is: 'integer', min: 1, max: LIMITS.urls },
    maxBytes: { is: 'integer', min: 1, max: LIMITS.bytes },
    stable: { is: 'boolean' },
    by: { is: ['string', 'function'] },
  })
  if (typeof shard.by === 'string' && shard.by !== 'locale')
    throw optionError(CALLER, `"shard.by" takes 'locale' or a function, not ${describeValue(shard.by)}.`)
  if (shard.by === 'locale' && i18n === undefined)
    throw optionError(CALLER, `"shard.by" needs "i18n" to know the locales. Add that, or give a function.`)
  const { maxUrls = 10_000, maxBytes = LIMITS.bytes, stable = false } = shard
  const home = parseSite(options.site)
  const sources = checkSources(options)
  const count = { is: 'integer', min: 0 } as const
  const countRules = Object.fromEntries(Array.from(sources.keys(), (source) => [source, count]))
  checkOptions(`${CALLER} minUrls`, options.minUrls ?? {}, countRules)
  const locales = i18n && resolveLocales(i18n, home.origin, [...sources.keys()])
  const pathnames = i18n?.pathnames && new Pathnames(i18n.pathnames, locales!)
  const site = { ...home, trailingSlash, localeOrigins: locales?.map(({ origin }) => origin) ?? [] }
  for (const rule of options.exclude ?? []) checkExcludeRule(rule, site)
  const stray = options.servedElsewhere?.find((path) => !path.startsWith('/'))
  if (stray !== undefined)
    throw optionError(CALLER, `"servedElsewhere" takes paths such as '/blog', not ${describeValue(stray)}.`)
  const plan = { options, site, name, sources, locales, pathnames, robots: {}, maxUrls, maxBytes, stable }
  filesFolder(plan)
  additionalSitemapUrls(plan)
  return plan
}

export function routingOf({ site, locales, pathnames }: Plan): Routing | undefined {
  return locales && { site, locales, pathnames }
}

export function isLocalised({ options: { i18n } }: Plan, source: string): boolean {
  return i18n !== undefined && (i18n.sources?.includes(source) ?? true)
}

export function parseSite(site: string | URL): Pick<Site, 'origin' | 'basePath'> {
  const url = parseUrlOption(CALLER, 'site', String(site))
  const location = resolvePlainly(url.href, { origin: url.origin, basePath: '' })
  if (location === undefined || url.search !== '' || url.hash !== '') {
    throw optionError(
      CALLER,
      `"site" must be a host and an optional base path, such as 'https://example.com/docs'.`,
    )
  }
  return { origin: location.origin, basePath: location.path.replace(/\/+$/, '') }
}

/** The URL of the folder that the files are served from, with no slash at its end. */
export function filesFolder({ options, locales = [], site: home }: Plan): string {
  // A sitemap of one domain's locales is served on that domain.
  const origins = [...new Set(locales.filter(({ isListed }) => isListed).map(({ origin }) => origin))]
  const site = options.i18n?.only && origins.length === 1 ? { ...home, origin: origins[0]! } : home
  const given = String(options.filesUrl ?? '').trim()
  if (given === '') return site.origin + site.basePath
  // "cdn.example.com/maps" is a host, as in `site`, and "maps" is a folder.
  const isAbsolute = /^(?:[a-z][a-z\d+.-]*:|[\w-]+\.[\w.-]+(?:\/|$))/i.test(given)
  const isFolder = !/[?#]|\.xml$/.test(given)
  const location =
    isFolder && resolvePlainly(isAbsolute ? parseUrlOption(CALLER, 'filesUrl', given).href : given, site)
  if (location) return location.origin + location.path.replace(/\/+$/, '')
  throw optionError(
    CALLER,
    `"filesUrl" must be a folder, such as '/sitemaps' or 'https://cdn.example.com/maps'.`,
  )
}

export function additionalSitemapUrls({ options, site }: Plan): string[] {
  const urls = (options.additionalSitemaps ?? []).map((value) => {
    const location = resolvePlainly(value, site)
    if (location !== undefined) return location.origin + location.path
    throw optionError(
      CALLER,
      `"additionalSitemaps" takes paths and http(s) URLs, not ${describeValue(value)}.`,
    )
  })
  return [...new Set(urls)]
}

function checkSources({ sources: given, additionalSitemaps }: SitemapOptions): Map<string, Source> {
  const named = Object.entries(given)
  if ((named.length === 0 && !additionalSitemaps?.length) || isSource(given)) {
    throw optionError(
      CALLER,
      `"sources" needs at least one named source, such as { pages: ['/', '/about'] }.`,
    )
  }
  const taken = new Set<string>()
  for (const [name, input] of named) {
    if (!NAME.test(name))
      throw optionError(
        CALLER,
        `the source name "${name}" can't be used. ${NAME_ADVICE}, such as "blog-posts".`,
      )
    if (taken.has(name.toLowerCase())) {
      throw optionError(
        CALLER,
        `the source name "${name}" differs from another only in case, as their files would. Rename one.`,
      )
    }
    taken.add(name.toLowerCase())
    if (!isSourceInput(input)) {
      const wanted = "an adapter, an array such as ['/about'], an iterable, or a function that returns one"
      throw optionError(CALLER, `the source "${name}" must be ${wanted}, not ${describeKind(input)}.`)
    }
  }
  return new Map(named.map(([name, input]) => [name, toSource(input)]))
}

function checkExcludeRule(rule: unknown, site: Site): void {
  if (typeof rule === 'function' || rule instanceof RegExp) return
  if (typeof rule !== 'string' || rule.trim() === '' || parseRule(rule, site) === undefined) {
    throw optionError(
      CALLER,
      `"exclude" takes globs such as '/admin/**', RegExps and functions, not ${describeValue(rule)}.`,
    )
  }
  if (rule.startsWith('!'))
    throw optionError(CALLER, `"exclude" has no negation ("${rule}"). Use a function for exceptions.`)
}
