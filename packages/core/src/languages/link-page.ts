import type { Locale } from './locales.ts'
import { locatePage, type PageInLocale, type Routing } from './localise.ts'
import { isLinkedBySource, relocate, type CheckedEntry, type Excluder } from '../normalise/checked-entry.ts'
import { isFile, MAX_URL_LENGTH, type Location } from '../url/site.ts'
import { withMediaOf } from '../normalise/media.ts'
import { urlKey } from '../url/url-key.ts'

/** What a source said of a page in one locale: an entry, which it may have linked itself. */
export interface Version extends PageInLocale {
  source: string
  entry: CheckedEntry
}

export interface Translation {
  locale: Locale
  entry: CheckedEntry
  /** The versions that it stands for. The first gave its fields, and the rest are duplicates. An invented one has none. */
  given: readonly Version[]
  /** The source that it counts for: the first that gave it, or else the first that gave its page. */
  source: string
  /** Why it is not listed: an exclude rule in words, or `TOO_LONG`. */
  refusal: string | undefined
}

export interface LinkRules extends Routing {
  expand: boolean
  excluder: Excluder | undefined
  /** Whether a translation was omitted or removed. */
  isRemoved?: ((page: PageInLocale) => boolean) | undefined
}

export const TOO_LONG = 'too long'
const NONE: readonly Version[] = []

/**
 * A page's translations, in the order of the locales, from all its versions, in the order of the sources. The
 * result is the same for any order of one source's versions, unless two have the same URL.
 * Versions that their source has linked give no translation here, since they are listed as they are.
 */
export function linkPage(versions: readonly Version[], rules: LinkRules): Translation[] {
  const plain = versions.every(isPlain) ? versions : versions.filter(isPlain)
  if (plain.length === 0) return []
  const linked = plain === versions ? NONE : versions.filter((version) => !isPlain(version))
  // A source that gives a page's alternates or its language knows better which translations exist.
  const mayInvent = rules.expand && !versions.some(({ entry }) => isLinkedBySource(entry))
  const inventor = mayInvent ? plain.find(({ entry }) => !staysAsGiven(entry)) : undefined
  const { locales } = rules

  let locations = locatePage(plain[0]!.path, rules)
  const byLocale = locales.map((locale, index) => versionsIn(locale, plain, locations[index]))
  const main = locales.findIndex(({ isDefault }) => isDefault)
  const base = byLocale[main]![0] ?? byLocale.find((given) => given.length > 0)![0]!
  if (base !== plain[0] && base.path !== plain[0]!.path) locations = locatePage(base.path, rules)

  const translations: Translation[] = []
  for (let index = 0; index < locales.length; index++) {
    const locale = locales[index]!
    const location = locations[index]
    const given = byLocale[index]!
    if (location === undefined) continue
    if (given.length === 0 && (inventor === undefined || rules.isRemoved?.({ locale, path: base.path })))
      continue
    const entry = given.length > 0 ? fromGiven(given, location) : invent(base.entry, location)
    const isTooLong = entry.origin.length + entry.path.length > MAX_URL_LENGTH
    const { source } = given[0] ?? inventor!
    translations.push({
      locale,
      entry,
      given,
      source,
      refusal: isTooLong ? TOO_LONG : rules.excluder?.(entry),
    })
  }
  link(translations, linked, inventor !== undefined)
  return translations.some(({ given }) => given.length > 1)
    ? translations.flatMap((one) => withTwins(one, rules))
    : translations
}

/** A site may really have two pages in one locale, as `/` and `/en`. The second is listed too, with no links. */
function withTwins(translation: Translation, { excluder }: LinkRules): Translation[] {
  const { entry: listed, locale, given } = translation
  const twins = given.filter(({ entry }) => (entry.isAsGiven ?? isFile(entry.path)) && !isAt(entry, listed))
  const others = given.filter((version) => version === given[0] || !twins.includes(version))
  return [
    { ...translation, given: others },
    ...twins.map((twin) => {
      const entry = relocate(twin.entry, twin.entry)
      return { locale, entry, given: [twin], source: twin.source, refusal: excluder?.(entry) }
    }),
  ]
}

/** An entry is linked by its path, unless its source has linked it: by `alternates`, or by `translation.of`. */
export const isLinkedByPath = ({ languages, translation }: CheckedEntry): boolean =>
  languages === undefined && translation?.of === undefined

const isPlain = ({ entry }: Version): boolean => isLinkedByPath(entry)

const staysAsGiven = (entry: CheckedEntry): boolean =>
  entry.isAsGiven ?? (entry.translation !== undefined || isFile(entry.path))

/** Of the first source's, one that has the public URL goes before one that has only the internal path. */
function versionsIn(
  locale: Locale,
  versions: readonly Version[],
  location: Location | undefined,
): readonly Version[] {
  let given: Version[] | undefined
  for (const version of versions) {
    if (version.locale !== locale) continue
    const first = given?.[0]
    if (first === undefined) given = [version]
    else if (
      location &&
      first.source === version.source &&
      isAt(version.entry, location) &&
      !isAt(first.entry, location)
    )
      given!.unshift(version)
    else given!.push(version)
  }
  return given ?? NONE
}

function isAt(entry: Location, location: Location): boolean {
  return (
    entry.origin === location.origin && (entry.path === location.path || urlKey(entry) === urlKey(location))
  )
}

/** It keeps its closing slash as it was given. */
function fromGiven(given: readonly Version[], location: Location): CheckedEntry {
  const entry =
    given.length === 1 ? given[0]!.entry : given.map((version) => version.entry).reduce(withMediaOf)
  return relocate(
    entry,
    isAt(entry, location) || given.every((one) => staysAsGiven(one.entry)) ? entry : location,
  )
}

function invent(base: CheckedEntry, location: Location): CheckedEntry {
  const entry = relocate(base, location)
  // An article's news block names its language, so it belongs to that URL alone.
  entry.news = undefined
  return entry
}

function link(translations: readonly Translation[], linked: readonly Version[], mayInvent: boolean): void {
  const languages: Record<string, string> = {}
  let count = 0
  let fallback: string | undefined
  for (const { locale, entry, refusal } of translations) {
    if (refusal !== undefined) continue
    entry.languages = (linked.length > 0 && findOwnLanguages(entry, linked)) || languages
    if (entry.languages !== languages) continue
    count++
    languages[locale.hreflang] = entry.origin + entry.path
    if (locale.isDefault) fallback = languages[locale.hreflang]
  }
  if (fallback !== undefined) languages['x-default'] = fallback
  if (mayInvent || count > 1) return
  for (const { entry } of translations) if (entry.languages === languages) entry.languages = undefined
}

/** The alternates of a version that has this URL, or links to it. */
function findOwnLanguages(
  entry: CheckedEntry,
  linked: readonly Version[],
): Record<string, string> | undefined {
  const url = entry.origin + entry.path
  const others = linked.map((version) => version.entry)
  return others.find((other) => isAt(other, entry) || Object.values(other.languages ?? {}).includes(url))
    ?.languages
}
