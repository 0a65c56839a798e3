import { isUnder, pathBelow } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'

/**
 * The one rule for a service's absolute link. At or below `site`, it stays where it is. Otherwise, at or below the
 * service's own `home`, its path below that home goes under `site`. Either way the result is a path below `site`.
 * A link that is at neither gives `undefined`. The scheme is not compared, since proxies hide it from services.
 *
 * @example
 * placeLink('https://cms.example.com/wp/hello/', { site, home: 'https://cms.example.com/wp' }) // '/hello/'
 */
export function placeLink(
  link: string | URL,
  places: { site: string | undefined; home: string | URL | undefined },
): string | undefined {
  const target = locate(link, places.home ?? places.site)
  if (target === undefined) return undefined
  for (const place of [places.site, places.home]) {
    const folder = place === undefined ? undefined : locateFolder(String(place))
    if (folder?.host === target.host && isUnder(target.path, folder.path)) {
      // A path that began with two slashes would be read as a host.
      return pathBelow(target.path, folder.path).replace(/^\/+/, '/')
    }
  }
  return undefined
}

interface Place {
  host: string
  path: string
}

function locate(link: string | URL, base: string | URL | undefined): Place | undefined {
  const url = link instanceof URL ? link : URL.parse(link, base)
  const location = url === null ? undefined : resolveUrl(url.href, { origin: url.origin, basePath: '' })
  return location && { host: url!.host, path: location.path }
}

/** Every link of a walk is held to the same few places. */
const folders = new Map<string, Place | undefined>()
const MAX_FOLDERS = 64

function locateFolder(address: string): Place | undefined {
  if (!folders.has(address)) {
    if (folders.size === MAX_FOLDERS) folders.clear()
    const place = locate(address, undefined)
    folders.set(address, place && { ...place, path: place.path.replace(/\/*(?:\?.*)?$/, '') })
  }
  return folders.get(address)
}
