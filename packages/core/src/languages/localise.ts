import { relocate, type CheckedEntry } from '../normalise/checked-entry.ts'
import { applyTrailingSlash, pathBelow, withoutQuery, type Location, type Site } from '../url/site.ts'
import type { Locale } from './locales.ts'
import type { Pathnames } from './pathnames.ts'

const CASE_BIT = 32

/** How a site's pages map to URLs in each locale. */
export interface Routing {
  site: Site
  locales: readonly Locale[]
  pathnames?: Pathnames | undefined
}

/** What a URL stands for: a page, by its internal path below the base path, and one of its locales. */
export interface PageInLocale {
  locale: Locale
  path: string
}

/** The locale that a URL is in, and its path without base path and prefix, so that `/fr/a` never becomes `/fr/fr/a`. */
export function splitLocale(
  { origin, path }: Location,
  locales: readonly Locale[],
  site: Site,
): PageInLocale {
  const below = pathBelow(path, site.basePath)
  // A Next app's own paths have the locale's code where its public ones have another prefix.
  const prefixed = findPrefix(below, locales, 'name') ?? findPrefix(below, locales, 'hreflang')
  if (prefixed !== undefined) return prefixed
  let owner: Locale | undefined
  for (const locale of locales) {
    if (locale.origin === origin && locale.prefix === '') return { locale, path: below }
    if (locale.isDefault) owner = locale
  }
  return { locale: owner!, path: below }
}

/** The longest that fits, in any letter case, as routers match it. */
function findPrefix(
  path: string,
  locales: readonly Locale[],
  field: 'name' | 'hreflang',
): PageInLocale | undefined {
  let found: Locale | undefined
  for (const locale of locales) {
    const word = locale[field]
    if ((path.charCodeAt(1) | CASE_BIT) !== (word.charCodeAt(0) | CASE_BIT)) continue
    const next = path[word.length + 1]
    if ((next !== undefined && next !== '/' && next !== '?') || word.length <= (found?.[field].length ?? 0))
      continue
    if (path.startsWith(word, 1) || path.slice(1, word.length + 1).toLowerCase() === word.toLowerCase())
      found = locale
  }
  return found && { locale: found, path: pathBelow(path, path.slice(0, found[field].length + 1)) }
}

/** The page of any URL that a source may give: internal or translated, with a prefix or without. */
export function findPage(location: Location, routing: Routing): PageInLocale {
  const { site, locales, pathnames } = routing
  const found = splitLocale(location, locales, site)
  if (pathnames === undefined) return found
  const { path, language } = internalPath(found.path, found.locale, routing)
  const hadPrefix = found.path.length < location.path.length - site.basePath.length
  return { locale: hadPrefix ? found.locale : (language ?? found.locale), path }
}

/** The internal path of one that was found under `locale`, and its language if that is another one. */
function internalPath(
  given: string,
  locale: Locale,
  { pathnames }: Routing,
): { path: string; language?: Locale | undefined } {
  if (pathnames === undefined) return { path: given }
  const [route, tail] = splitTail(given)
  const { path, language } = pathnames.toInternal(route, locale)
  return { path: joinTail(path, tail), language }
}

/** An entry at its page's internal path. */
export function asInternal(entry: CheckedEntry, routing: Routing): CheckedEntry {
  const { origin, basePath, trailingSlash } = routing.site
  return relocate(entry, {
    origin,
    path: applyTrailingSlash(basePath + findPage(entry, routing).path, trailingSlash),
  })
}

/** A page's URL in each locale, in their order. */
export function locatePage(path: string, { site, locales, pathnames }: Routing): (Location | undefined)[] {
  const [route, tail] = splitTail(path)
  const translated = pathnames?.translate(route)
  return locales.map(({ origin, prefix }, index) => {
    const own = translated === undefined ? route : translated[index]
    if (own === undefined) return undefined
    const below = joinTail(prefix + own, tail)
    return { origin, path: applyTrailingSlash(site.basePath + below, site.trailingSlash) }
  })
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

/** The tail is the closing slash and the query. The home page's slash is neither route nor tail. */
function splitTail(path: string): [route: string, tail: string] {
  const pathname = withoutQuery(path)
  if (pathname === '/') return ['', path.slice(1)]
  const route = pathname.endsWith('/') ? pathname.slice(0, -1) : pathname
  return [route, path.slice(route.length)]
}

function joinTail(route: string, tail: string): string {
  return route === '' && !tail.startsWith('/') ? `/${tail}` : route + tail
}

/** The locale of a finished entry: the one that its alternates give it, or else that of its URL. */
export function localeOf(entry: CheckedEntry, { site, locales }: Routing): Locale {
  const url = entry.origin + entry.path
  const linked = entry.languages && locales.find(({ hreflang }) => entry.languages![hreflang] === url)
  return linked ?? splitLocale(entry, locales, site).locale
}
