import { escapeRegExp, Pattern } from '@sitemill/core/internal'
import { LOCALE_SEGMENT } from '../app/route-files.ts'

const LOCALE_CODE = '[a-z]{2,3}(?:[-_][A-Za-z\\d]{2,8})*'

/** What may stand for a locale at the start of a path. */
export interface Locales {
  /** The prefixes that the app or the sitemap names, without their first slash. */
  prefixes: readonly string[]
  /** Whether a prefix may come before any route, and a `[locale]` may be missing, as Next's `i18n` or middleware allow. */
  areLoose: boolean
}

/** The test of whether an encoded path, from `basePath` on, is at a route such as `/blog/[slug]`. */
export function compileRoute(route: string, basePath: string, { prefixes, areLoose }: Locales): RegExp {
  const named = prefixes.map(escapeRegExp)
  const segments = route.split('/').filter(Boolean)
  const isLocalised = LOCALE_SEGMENT.test(route)
  const codes = isLocalised ? [...named, LOCALE_CODE] : areLoose ? named : []
  const locale = codes.length === 0 ? '' : `(?:/(?:${codes.join('|')}))${areLoose ? '?' : ''}`
  const rest = segments
    .slice(isLocalised ? 1 : 0)
    .map((segment) => `/${segment}`)
    .join('')
  // `servedElsewhere` may have wildcards.
  const pattern = Pattern.parse(rest.replaceAll('/**', '/[[...all]]').replaceAll(/(?<!:\w+)\*/g, '[any]'))
  return new RegExp(`^${escapeRegExp(basePath)}${locale}${pattern.encoded().source}/?(?:$|\\?)`)
}

/** Tests paths against many routes. A source gives runs of one route, so the last match is tried first. */
export function createRouteMatcher(routes: readonly RegExp[]): (path: string) => boolean {
  const any = new RegExp(routes.map(({ source }) => source).join('|') || '$.')
  let last = routes[0]
  return (path) => {
    if (last?.test(path)) return true
    if (!any.test(path)) return false
    last = routes.find((route) => route.test(path))
    return true
  }
}
