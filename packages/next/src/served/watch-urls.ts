import type { fitSitemap, outlineOf } from '@sitemill/core/internal'
import type { AppRoutes } from '../app/app-routes.ts'
import { compileRoute, createRouteMatcher, type Locales } from './route-matcher.ts'
import { describeStrays, StrayCounter } from './strays.ts'

export type Outline = ReturnType<typeof outlineOf>
export type Watcher = NonNullable<
  Awaited<ReturnType<NonNullable<Parameters<typeof fitSitemap>[2]['watchUrls']>>>
>

/** The locale prefixes that next.config and the sitemap name. */
export function localePrefixes({ options }: Outline, ofApp: readonly string[] = []): string[] {
  return [
    ...ofApp,
    ...(options.i18n?.locales ?? []).map((one) => (typeof one === 'string' ? one : one.prefix)),
  ]
}

/** Holds one build's URLs to what the app can serve. It drops nothing, since something else may serve them. */
export function watchUrls(sitemap: Outline, app: AppRoutes, ownSources: ReadonlySet<string>): Watcher {
  const { i18n, servedElsewhere = [] } = sitemap.options
  // The site's base path may be the app's, or come from a proxy in front of it.
  const { basePath } = sitemap
  const prefixes = localePrefixes(sitemap, app.locales)
  const locales: Locales = { prefixes, areLoose: app.locales.length > 0 || app.hasMiddleware }
  const translated = Object.values(i18n?.pathnames ?? {}).flatMap((paths) =>
    typeof paths === 'string' ? paths : Object.values(paths),
  )
  const isAtRoute = createRouteMatcher([
    ...[...app.pages, ...app.handlers].map((route) => compileRoute(route, basePath, locales)),
    ...[...translated, ...servedElsewhere.map((path) => `${path}/**`)].flatMap((route) =>
      route === undefined ? [] : compileRoute(route, basePath, { prefixes, areLoose: true }),
    ),
  ])
  const strays = new StrayCounter()

  function judge(source: string, whole: string): void {
    const query = whole.indexOf('?')
    const path = whole.slice(basePath.length, query === -1 ? undefined : query) || '/'
    if (app.isRewritten(path) || app.isPublicFile(path)) return
    const prefix = prefixes.find((one) => path.startsWith(`/${one}/`))
    const bare = prefix === undefined ? path : path.slice(prefix.length + 1)
    strays.add(source, bare.length > 1 && bare.endsWith('/') ? bare.slice(0, -1) : bare)
  }

  return {
    see(source, urls) {
      if (ownSources.has(source)) return
      for (const { path } of urls) if (!isAtRoute(path)) judge(source, path)
    },
    warnings: () =>
      strays.list().map((found) => ({ source: found.source, message: describeStrays(found, app.pages) })),
  }
}
