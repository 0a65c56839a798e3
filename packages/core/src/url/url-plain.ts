import type { Location, Site } from './site.ts'

/** No longer text comes down to a URL that a sitemap takes. Megabytes of it would overflow a RegExp's stack. */
export const MAX_URL_TEXT = 65_536

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i
// The URL parser lets quotes and braces through in a host.
const HOST = /^(?:[\w.-]+|\[[\da-f:]+\])$/
const ESCAPE_OR_UNSAFE = /%[\da-f]{2}|[^\w.~!$&'()*+,;=:@/?-]/gi
const UNRESERVED = /[\w.~-]/

/** The one spelling of a path or an http(s) URL on any host, or `undefined` if it is neither. */
export function resolvePlainly(value: string, site: Pick<Site, 'origin' | 'basePath'>): Location | undefined {
  const text = value.trim()
  if (text === '' || value.length > MAX_URL_TEXT) return undefined
  const url = URL.parse(toAbsolute(text, site))
  if (url === null || (url.protocol !== 'https:' && url.protocol !== 'http:') || !HOST.test(url.hostname)) {
    return undefined
  }
  return { origin: url.origin, path: (url.pathname + url.search).replace(ESCAPE_OR_UNSAFE, respell) }
}

function toAbsolute(text: string, { origin, basePath }: Pick<Site, 'origin' | 'basePath'>): string {
  if (HAS_SCHEME.test(text)) return text
  if (text.startsWith('//')) return origin.slice(0, origin.indexOf('/')) + text
  return origin + basePath + (text.startsWith('/') ? text : `/${text}`)
}

function respell(match: string): string {
  if (match.length === 1) return encodeURIComponent(match)
  const character = String.fromCharCode(Number.parseInt(match.slice(1), 16))
  return UNRESERVED.test(character) ? character : match.toUpperCase()
}
