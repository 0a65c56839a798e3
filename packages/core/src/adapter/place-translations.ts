import type { Entry } from '../entry.ts'
import { parseHreflang } from '../normalise/hreflang.ts'
import type { ReadContext, SourceI18n } from '../source/context.ts'
import { applyEntryOption, type EntryOption } from './entry-option.ts'
import { linkTranslations, type Translation } from './link-translations.ts'
import { addLocalePrefix, type Locale } from './locales.ts'
import { templateFields, type PathRule } from './paths.ts'

/** One language's version of a page, whose `entry` has the URL that it would have without `i18n`. */
export interface Version<Item> extends Translation<Item> {
  /** The internal path, where the adapter knows it: the URL without the prefix that the adapter adds by default. */
  path?: string | undefined
  /** The user's options say where this language goes, by a prefix or in a template. */
  isPlaced?: boolean | undefined
}

/**
 * The version that a `paths` rule gave, in one of an adapter's `locales`, or in none.
 *
 * @example
 * toVersion(french, '/blog/:slug', post, { url: '/blog/livres' }).entry // { url: '/fr/blog/livres' }
 */
export function toVersion<Item>(
  locale: Locale | undefined,
  rule: PathRule<never>,
  item: Item,
  entry: Entry,
): Version<Item> {
  const url = addLocalePrefix(locale, rule, entry.url)
  const version = { language: locale?.hreflang ?? '', item, entry: { ...entry, url } }
  const isTemplate = typeof rule === 'string'
  if (locale?.hasOwnPrefix || (isTemplate && templateFields(rule).includes('locale')))
    return { ...version, isPlaced: true }
  return isTemplate || url !== entry.url ? { ...version, path: entry.url } : version
}

/**
 * Finishes the versions of one page. If the sitemap's `i18n` can place them, each gets `translation`, with `of` as
 * its page's id. Otherwise they keep their URLs and are linked as by `linkTranslations`. That is so without `i18n`,
 * for languages that it lacks, and where the user has put a language into a URL in another way than `i18n` would.
 *
 * @example
 * yield placeTranslations(options.entry, [english, french], { of: `post ${id}`, defaultLanguage: 'en' }, context)
 */
export function placeTranslations<Item>(
  option: EntryOption<Item> | undefined,
  versions: readonly Version<Item>[],
  { of, defaultLanguage }: { of: string | undefined; defaultLanguage?: string | undefined },
  { i18n, site = '', omit, warn }: Pick<ReadContext, 'i18n' | 'site' | 'omit' | 'warn'>,
): Entry[] {
  if (i18n === undefined || i18n.isExempt || !versions.some(({ language }) => isLanguage(language, i18n)))
    return linkTranslations(option, versions, defaultLanguage, omit)

  // The user's `entry` sees each version as it would be without `i18n`.
  const kept: (Version<Item> & { hasOwnLinks: boolean })[] = []
  function finish(version: Version<Item>, given: Entry): Entry | null {
    const entry = applyEntryOption(option, version.item, given)
    if (entry === null) return null
    const path = entry.url === given.url ? version.path : undefined
    const hasOwnLinks = entry.alternates !== undefined && entry.alternates !== given.alternates
    kept.push({ ...version, entry, path, hasOwnLinks })
    return entry
  }
  const wrapped = versions.map((version) => ({ ...version, item: version }))
  const linked = linkTranslations(finish, wrapped, defaultLanguage, omit)

  const isKnown = ({ language }: Version<Item>): boolean => i18n.locate('/', language) !== undefined
  // Nothing in such a URL tells it from a page of the default locale, so the sitemap skips it, with a warning.
  const isStray = ({ language, path, entry }: Version<Item>): boolean =>
    path === entry.url && language !== defaultLanguage
  const unknown = kept.find((one) => !isKnown(one) && one.language !== defaultLanguage && !showsLanguage(one))
  if (unknown !== undefined) warnOfRegion(unknown.language, i18n, warn)
  if (!kept.some(isKnown) && !kept.some(showsLanguage)) return linked
  if (
    !kept.every((one) => (isKnown(one) ? agreesWith(i18n, one, site) : isStray(one) && !showsLanguage(one)))
  ) {
    // An entry with alternates is left as it is, and gets no invented translations.
    return kept.map(({ language, entry }) => ({
      alternates: { languages: { [language]: entry.url } },
      ...entry,
    }))
  }
  return kept.map(({ language, entry, path, hasOwnLinks }) => ({
    translation: { locale: language, of },
    ...entry,
    url: path ?? entry.url,
    alternates: hasOwnLinks ? entry.alternates : undefined,
  }))
}

/** The reads that have had the warning. */
const warned = new WeakSet<SourceI18n>()

/** `de-DE` may well mean the sitemap's `de`, but may also be a market of its own. */
function warnOfRegion(code: string, i18n: SourceI18n, warn: ReadContext['warn']): void {
  const language = code.split(/[-_]/)[0]!
  if (warned.has(i18n) || i18n.locate('/', language) === undefined) return
  warned.add(i18n)
  const fix = `If "${language}" stands for it there, write that locale as { prefix: '${language}', hreflang: '${code}' }.`
  warn(`"i18n" does not place its pages in "${code}", which is not in "i18n.locales". ${fix}`)
}

/** A field named `language` may as well hold "python". */
function isLanguage(code: string, i18n: SourceI18n): boolean {
  return parseHreflang(code) !== undefined || i18n.locate('/', code) !== undefined
}

const plain = (code: string): string => code.toLowerCase().replaceAll('_', '-')
const folderOf = (path: string): string => path.replace(/^\//, '').split(/[/?]/)[0]!

/** Whether the user has put the language into the URL. An internal path ends in a slug, which may be any word. */
function showsLanguage({ language, entry, path, isPlaced }: Version<unknown>): boolean {
  const words = (path?.replace(/[^/]+\/?$/, '') ?? entry.url).split(/[/?&=.]/)
  return isPlaced || URL.canParse(entry.url) || words.some((word) => plain(word) === plain(language))
}

/** `i18n` may translate a URL that has its language already, but may not give it another prefix or domain. */
function agreesWith(i18n: SourceI18n, version: Version<unknown>, site: string): boolean {
  if (!showsLanguage(version)) return true
  const { language, entry, path = entry.url } = version
  const placed = i18n.locate(path, language)
  if (URL.canParse(path)) return placed === path
  if (placed?.startsWith(site) !== true) return false
  const prefix = folderOf(i18n.locate('/', language)!.slice(site.length))
  if (prefix !== '') return prefix === folderOf(path)
  // `i18n` takes the default language off the front, as it does for any entry without alternates.
  return entry.alternates === undefined || plain(folderOf(path)) !== plain(language)
}
