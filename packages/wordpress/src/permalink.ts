import { placeLink } from '@sitemill/core/adapter'
import { decode, type Row } from './item.ts'
import type { Language } from './languages.ts'

/** The addresses that a permalink may start with. */
export interface Places {
  site: string | undefined
  home: string
  languages: readonly Language[]
}

/** Where an item is listed: at a path below `site`, or at the same path on its language's own domain. */
export interface Place {
  path: string
  origin?: string
}

/** Gives an item's place, or `undefined` if its link leads to another site. */
export function createPlacer(
  places: Places,
  warn: (message: string) => void,
): (row: Row) => Place | undefined {
  const { site, home, languages } = places
  const siteHost = site === undefined ? undefined : new URL(site).host
  const hosts = new Set(
    languages.flatMap((language) => (language.home === undefined ? [] : new URL(language.home).host)),
  )
  // On the French domain's sitemap, the English pages at WordPress's own address are not the site's.
  const ownHost = siteHost !== undefined && hosts.has(siteHost) ? siteHost : new URL(home).host
  const otherHosts = hosts.size > 1 ? [...hosts].filter((host) => host !== ownHost) : []
  let hasWarned = false

  return (row) => {
    if (otherHosts.length > 0) {
      const { host, origin } = new URL(row.link, home)
      if (otherHosts.includes(host)) return { origin, path: pathBelow(origin, row.link) }
    }
    const path = placeLink(row.link, places)
    if (path !== undefined) return { path }
    if (!isOwnPage(row, home)) return undefined
    if (site !== undefined && !hasWarned) {
      hasWarned = true
      warn(
        `WordPress's links start with ${new URL(row.link, home).origin}, not with its own address or "site", so their paths are listed under ${site}. If that is wrong, correct the front end's address in WordPress, or set "paths".`,
      )
    }
    return { path: itemPath(row.link, places) }
  }
}

/** A permalink without the address before it. One on another host loses the folder of `site` or `home`, if it has that. */
export function itemPath(link: string, { site, home }: Places): string {
  return (
    placeLink(link, { site: undefined, home }) ??
    (site === undefined ? undefined : pathIfBelow(site, link, home)) ??
    pathIfBelow(home, link, home) ??
    pathBelow(new URL(link, home).origin, link)
  )
}

/** The part of a link that all of its language share: a folder, and Polylang's prefix if it has one. */
export function findStart(link: URL, { site, home, languages }: Places): URL {
  const folder = [home, site ?? home]
    .map((place) => new URL(place).pathname.replace(/\/?$/, '/'))
    .filter((path) => link.pathname.startsWith(path))
    .reduce((longest, path) => (path.length > longest.length ? path : longest), '/')
  const [, script = '', prefix = '', code] =
    /^(index\.php\/)?((?:language\/)?([^/]+)\/)?/.exec(link.pathname.slice(folder.length)) ?? []
  return new URL(link.origin + folder + script + (languages.some(({ slug }) => slug === code) ? prefix : ''))
}

/** Whether an item is the static front page, of the site or of a language. Its link is where the others' start. */
export function isFrontPage({ type, link }: Row, places: Places): boolean {
  const url = type === 'page' ? URL.parse(link, places.home) : null
  return url?.search === '' && url.href.replace(/\/?$/, '/') === findStart(url, places).href
}

function pathIfBelow(place: string, link: string, home: string): string | undefined {
  const { pathname, search } = new URL(link, home)
  return placeLink(new URL(place).origin + pathname + search, { site: place, home: undefined })
}

function pathBelow(origin: string, link: string): string {
  return placeLink(link, { site: undefined, home: origin }) ?? link
}

/**
 * Headless plugins rewrite every link to the front end's address, which on a preview is not `site`. Others point
 * single posts at other people's pages. The first kind still names the item, unless that is the front page.
 */
function isOwnPage({ link, id, type, slug }: Row, home: string): boolean {
  const url = URL.parse(link, home)
  if (url === null || !url.protocol.startsWith('http')) return false
  if (slug === undefined || (type === 'page' && /^\/(?:[^/]+\/)?$/.test(url.pathname))) return true
  const parts = decode(url.pathname + url.search).toLowerCase()
  return parts.includes(decode(slug).toLowerCase()) || parts.split(/\D/).includes(String(id))
}

/** Whether a canonical URL is one of an item's own addresses, each a URL or a path below `site`. */
export function isAnyOf(canonical: string, addresses: readonly string[], places: Places): boolean {
  const plain = (address: string): string =>
    decode(address.replace(/^https?:|#.*/g, '')).replace(/\/(?=\?|$)/, '')
  const own = addresses.map(plain)
  const path = placeLink(canonical, places)
  return own.includes(plain(canonical)) || (path !== undefined && own.includes(plain(path)))
}
