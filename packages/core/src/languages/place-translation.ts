import { parseHreflang } from '../normalise/hreflang.ts'
import { pathBelow, type Location } from '../url/site.ts'
import { matchLocale, type Locale } from './locales.ts'
import { internalPath, locatePage, splitLocale, type Routing } from './localise.ts'

/** The locale that a CMS means by a code, which it may spell `pt_br` for `pt-BR`. */
export function localeNamed(code: string, locales: readonly Locale[]): Locale | undefined {
  return matchLocale(code, locales) ?? matchLocale(parseHreflang(code) ?? code, locales)
}

/**
 * The public URL of a path whose locale is known, or `undefined` if another route has that URL. The path may have
 * that locale's prefix or translation already, so placing it twice changes nothing.
 */
export function placeInLocale(location: Location, locale: Locale, routing: Routing): Location | undefined {
  const { site, locales } = routing
  const split = splitLocale(location, locales, site)
  const path = split.locale === locale ? split.path : pathBelow(location.path, site.basePath)
  return locatePage(internalPath(path, locale, routing).path, routing)[locales.indexOf(locale)]
}
