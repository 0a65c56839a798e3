import { Pattern, resolveUrl } from '@sitemill/core/internal'
import { LOCALE_SEGMENT, toUrlPath } from '../app/route-files.ts'
import type { Params } from './options.ts'

export interface Route {
  /** Such as `/blog/[slug]`. */
  pattern: string
  /** In the App Router, the page's file with no extension, such as `/(site)/blog/[slug]/page`. */
  appFile: string | undefined
}

const INTERCEPT = /\/\(\.{1,3}\)/
const NEXT_OWN = /^\/_(?:not-found|global-error|app|document|error)$/
const ERROR_PAGE = /^(?:\/\[[^/]+\])?\/(?:404|500)$/
// The Pages Router has no route handlers, so its feeds and sitemaps are pages.
const PAGES_HANDLER = /^\/api(?:\/|$)|^\/sitemaps\/\[file\]$|\.(?:xml|txt|json|rss|atom)$/

/** The route of a file in the `app` folder, or `undefined` if no one can open it as a page. */
export function toAppRoute(appFile: string): Route | undefined {
  if (!appFile.endsWith('/page') || INTERCEPT.test(appFile)) return undefined
  const pattern = toUrlPath(appFile.slice(0, -'/page'.length)) || '/'
  return NEXT_OWN.test(pattern) || ERROR_PAGE.test(pattern) ? undefined : { pattern, appFile }
}

export function toPagesRoute(pattern: string): Route | undefined {
  const isPage = ![NEXT_OWN, ERROR_PAGE, PAGES_HANDLER].some((rule) => rule.test(pattern))
  return isPage ? { pattern, appFile: undefined } : undefined
}

/** The name of the route's first segment, if it is a usual one for a locale. */
export function localeSegment({ pattern }: Route): string | undefined {
  return LOCALE_SEGMENT.exec(pattern)?.[1]
}

export function segmentNames(pattern: string): string[] {
  return Pattern.parse(pattern).parameters.map(({ name }) => name)
}

/** The path as Next's manifests spell it: not encoded, but for delimiters. A missing value gives `undefined`. */
export function fillPattern(pattern: string, params: Params): string | undefined {
  const path = Pattern.parse(pattern).fill(({ name }) => {
    const values = [params[name] ?? []].flat().map(String).filter(Boolean)
    return values.map((value) => value.replace(/[/?#\\]/g, encodeURIComponent)).join('/') || undefined
  })
  return path === '' ? '/' : path
}

/** The params that give this path. It undoes `fillPattern`. */
export function readParams(pattern: string, path: string): Params {
  const parsed = Pattern.parse(pattern)
  const values = parsed.match(path.replace(/\/$/, '')) ?? []
  return Object.fromEntries(
    parsed.parameters.flatMap(({ name, isMany }, index) => {
      const segments = values[index]
        ?.split('/')
        .map((one) => one.replace(/%(?:2F|3F|23|5C)/g, decodeURIComponent))
      return segments === undefined ? [] : [[name, isMany ? segments : segments[0]]]
    }),
  )
}

/** Whether a route answers this path, for some params. */
export function matchesPattern(pattern: string, path: string): boolean {
  return Pattern.parse(pattern.replace(/\/$/, '')).match(path.replace(/\/$/, '')) !== undefined
}

/** A path as a browser asks for it. */
export function encodePath(path: string): string {
  return resolveUrl(path, { origin: 'https://app.invalid', basePath: '' })?.path ?? path
}
