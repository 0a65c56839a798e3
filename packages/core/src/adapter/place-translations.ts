import type { Entry } from '../entry.ts'
import type { ReadContext, SourceI18n } from '../source/context.ts'
import { applyEntryOption, type EntryOption } from './entry-option.ts'
import { linkTranslations, type Translation } from './link-translations.ts'

/** One language's version of a page, whose `entry` has the URL that it would have without `i18n`. */
export interface Version<Item> extends Translation<Item> {
  /** The path without the prefix that the adapter has added by default, if it has. */
  path?: string | undefined
  /** The user's options say where this language goes, by a prefix or in a template. */
  isPlaced?: boolean | undefined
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
  page: { of: string | undefined; defaultLanguage?: string | undefined },
  { i18n, site = '', omit }: Pick<ReadContext, 'i18n' | 'site' | 'omit'>,
): Entry[] {
  if (i18n === undefined || i18n.isExempt)
    return linkTranslations(option, versions, page.defaultLanguage, omit)

  const kept: { version: Version<Item>; entry: Entry; hasOwnLinks: boolean }[] = []
  const linked = linkTranslations<Version<Item>>(
    (version, given) => {
      const entry = applyEntryOption(option, version.item, given)
      if (entry === null) return null
      const isMoved = entry.url !== given.url
      const hasOwnLinks = entry.alternates !== undefined && entry.alternates !== given.alternates
      kept.push({ version: isMoved ? { ...version, path: undefined } : version, entry, hasOwnLinks })
      return entry
    },
    versions.map((version) => ({ ...version, item: version })),
    page.defaultLanguage,
    omit,
  )
  const isKnown = kept.some(({ version }) => i18n.locate('/', version.language) !== undefined)
  if (!kept.every(({ version, entry }) => mayPlace(version, entry, i18n, site))) {
    // An entry with alternates is left as it is, and gets no invented translations.
    return kept.map(({ version, entry }) => ({
      alternates: { languages: { [version.language]: entry.url } },
      ...entry,
    }))
  }
  if (!isKnown) return linked
  return kept.map(({ version, entry, hasOwnLinks }) => ({
    translation: { locale: version.language, of: page.of },
    ...entry,
    url: version.path ?? entry.url,
    alternates: hasOwnLinks ? entry.alternates : undefined,
  }))
}

/** `i18n` may translate a URL that has its language already, but may not give it another prefix or domain. */
function mayPlace(
  version: Version<unknown>,
  { url, alternates }: Entry,
  i18n: SourceI18n,
  site: string,
): boolean {
  const { language, path = url, isPlaced } = version
  const placed = i18n.locate(path, language)
  // A language that the sitemap lacks has a URL of its own only if the adapter gave it a prefix.
  if (placed === undefined && path !== url) return false
  if (URL.canParse(path)) return placed === path
  const words = path.replace(/^\//, '').split(/[/?&=.]/)
  const plain = (code: string): string => code.toLowerCase().replaceAll('_', '-')
  if (!isPlaced && !words.some((word) => plain(word) === plain(language))) return true
  if (placed?.startsWith(site) !== true) return false
  const folderOf = (below: string): string | undefined => below.replace(/^\//, '').split(/[/?]/)[0]
  const prefix = folderOf(i18n.locate('/', language)!.slice(site.length))
  if (prefix !== '') return prefix === folderOf(path)
  // `i18n` takes the default language off the front, as it does for any entry without alternates.
  return alternates === undefined || plain(words[0]!) !== plain(language)
}
