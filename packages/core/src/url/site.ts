/** Where the site lives, and how it spells its URLs. */
export interface Site {
  origin: string
  /** Empty, or a path such as `/docs`, with no slash at its end. */
  basePath: string
  /** The origins of locales that have a domain of their own. */
  localeOrigins: readonly string[]
  trailingSlash: boolean | undefined
}

/** An absolute URL in two parts, so that the hot path never has to join or scan the origin. */
export interface Location {
  origin: string
  /** The encoded path and query. */
  path: string
}

export const MAX_URL_LENGTH = 2048

const FILE_EXTENSION = /\.\w+$/
/** A list, since a page's slug may have a dot too, as in `/blog/next.js` or `/releases/1.2`. */
const FILE =
  /^[^?]*\.(?:pdf|epub|rtf|txt|csv|tsv|(?:doc|xls|ppt)x?|od[tsp]|xml|json|rss|atom|ics|km[lz]|gpx|zip|gz|png|jpe?g|gif|webp|avif|svg|ico|mp[34]|m4[av]|wav|ogg|webm|mov)(?:$|\?)/i
const PREVIEW_HOST =
  /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$|\.(?:localhost|local|ngrok-free\.(?:app|dev)|ngrok\.io)$|(?:-git-.+|-(?=[a-z]*\d)[a-z\d]{9}-.+)\.vercel\.app$|--.+\.netlify\.app$|\.[^.]+\.pages\.dev$/

/** Whether a host name is this machine's, or one that a platform gives to a preview deployment. */
export function isPreviewHost(hostname: string): boolean {
  return PREVIEW_HOST.test(hostname)
}

/** Whether a path names a document or a medium, and no page. */
export function isFile(path: string): boolean {
  return path.includes('.') && FILE.test(path)
}

export function isUnder(path: string, prefix: string): boolean {
  if (!path.startsWith(prefix)) return false
  const next = path[prefix.length]
  return next === undefined || next === '/' || next === '?'
}

export function isOnSite({ origin, path }: Location, site: Site): boolean {
  const isOurs = origin === site.origin || site.localeOrigins.includes(origin)
  return isOurs && (site.basePath === '' || isUnder(path, site.basePath))
}

/** The part of a path below `prefix`, from its slash. */
export function pathBelow(path: string, prefix: string): string {
  const rest = path.slice(prefix.length)
  return rest[0] === '/' ? rest : `/${rest}`
}

export function withoutQuery(path: string): string {
  const query = path.indexOf('?')
  return query === -1 ? path : path.slice(0, query)
}

export function applyTrailingSlash(path: string, trailingSlash: boolean | undefined): string {
  if (trailingSlash === undefined) return path
  const pathname = withoutQuery(path)
  if (pathname.endsWith('/') === trailingSlash) return path
  const query = path.slice(pathname.length)
  if (trailingSlash) return FILE_EXTENSION.test(pathname) ? path : `${pathname}/${query}`
  let end = pathname.length
  while (end > 1 && pathname[end - 1] === '/') end--
  return pathname.slice(0, end) + query
}
