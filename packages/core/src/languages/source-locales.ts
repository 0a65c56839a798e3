import { describeValue } from '../errors/describe.ts'
import { relocate, type CheckedEntry } from '../normalise/checked-entry.ts'
import { suggest } from '../options/check-options.ts'
import type { SourceLog } from '../report/build-log.ts'
import type { SourceI18n } from '../source/context.ts'
import { isSource } from '../source/define-source.ts'
import { isFile, isOnSite, MAX_URL_LENGTH, type Location } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import { localeNamed, type I18nOptions, type Locale } from './locales.ts'
import { placeInLocale, type Routing } from './localise.ts'

const NO_I18N =
  'Ignored "translation" in its entries, since the sitemap has no "i18n". Add that option, or give each language its own URL.'

interface Options {
  i18n?: I18nOptions | undefined
  sources: Readonly<Record<string, unknown>>
}

/** What one read of a source says of its entries' languages. */
export class SourceLocales {
  /** For the source's context. */
  readonly i18n: SourceI18n | undefined
  keepsAsGiven = false
  readonly #routing: Routing | undefined
  readonly #log: SourceLog
  #hasWarned = false

  constructor(routing: Routing | undefined, { i18n, sources }: Options, log: SourceLog) {
    const isNamed = i18n?.sources?.includes(log.name)
    this.#routing = routing
    this.#log = log
    this.i18n = routing && {
      locate(path, code) {
        const [location, locale] = [resolveUrl(path, routing.site), localeNamed(code, routing.locales)]
        const placed =
          location && locale && isOnSite(location, routing.site) && placeInLocale(location, locale, routing)
        return placed ? placed.origin + placed.path : undefined
      },
      // A source that `i18n.sources` names is expanded, whatever it says.
      keepAsGiven: () => void (this.keepsAsGiven = !isNamed),
      isExempt: isNamed === false || readsDefaultAlone(log.name, sources, routing.locales),
    }
  }

  /** An entry with `translation` at its public URL, or `undefined` if it has none and is skipped. */
  place(entry: CheckedEntry): CheckedEntry | undefined {
    const { translation } = entry
    const routing = this.#routing
    if (translation === undefined) return entry
    if (routing === undefined) {
      if (!this.#hasWarned) this.#log.notice(NO_I18N)
      this.#hasWarned = true
      return { ...entry, translation: undefined }
    }
    const locale = localeNamed(translation.locale, routing.locales)
    if (locale === undefined) {
      const advice = suggest(
        translation.locale,
        routing.locales.map(({ name }) => name),
      )
      return this.#skip(
        entry,
        `its locale ${describeValue(translation.locale)} is not in "i18n.locales". ${advice}`,
      )
    }
    const location = isFile(entry.path) ? entry : placeInLocale(entry, locale, routing)
    if (location === undefined)
      return this.#skip(
        entry,
        `in ${locale.name}, "i18n.pathnames" gives its path to another route. Change its slug.`,
      )
    if (location.origin.length + location.path.length > MAX_URL_LENGTH)
      return this.#skip(entry, `in ${locale.name} it is over 2,048 characters. Shorten it.`)
    const placed = relocate(entry, location)
    placed.translation = { locale: locale.hreflang, of: translation.of }
    return placed
  }

  #skip({ origin, path }: Location, reason: string): undefined {
    this.#log.skip(`Skipped ${describeValue(path)}: ${reason}`, origin + path)
    return undefined
  }
}

/** Such a source can't tell which translations exist, so it is expanded, unless the other locales have sources too. */
function readsDefaultAlone(name: string, sources: Options['sources'], locales: readonly Locale[]): boolean {
  const localeOf = (source: unknown): Locale | undefined =>
    isSource(source) && source.locale !== undefined ? localeNamed(source.locale, locales) : undefined
  const isForAnother = (source: unknown): boolean => localeOf(source)?.isDefault === false
  return localeOf(sources[name]) !== undefined && !Object.values(sources).some(isForAnother)
}
