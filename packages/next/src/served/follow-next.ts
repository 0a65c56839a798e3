import type { Sitemap } from '@sitemill/core'
import { fitSitemap, outlineOf } from '@sitemill/core/internal'
import { readAppRoutes } from '../app/app-routes.ts'
import { readBuiltApp, type UrlStyle } from '../app/built-app.ts'
import { captureBuild } from '../app/capture.ts'
import { HOST_FILE_BYTES } from '../app/host-limits.ts'
import { isInNext } from '../app/phase.ts'
import { recallRobots } from './robots-note.ts'
import { fitRoutes, ownSources } from './unlisted-routes.ts'
import { watchUrls } from './watch-urls.ts'

let fromDisk: UrlStyle | undefined

/** Checks a sitemap, and gives one that follows the app's URL style and its host's limits, and is held to its routes. */
export function followNext(caller: string, sitemap: Sitemap): Sitemap {
  captureBuild()
  const routes = fitRoutes(caller, sitemap)
  const fitted: Sitemap = fitSitemap(caller, sitemap, {
    app: readUrlStyle(),
    maxBytes: HOST_FILE_BYTES,
    wrapSource: routes.wrapSource,
    readRobots: () => recallRobots(sitemap, fitted),
    async watchUrls() {
      const app = await readAppRoutes()
      const outline = outlineOf(caller, fitted)
      const own = new Set(ownSources(outline))
      const watchers = [app && watchUrls(outline, app, own), await routes.watchUrls()]
      return {
        see: (source, urls) => watchers.forEach((watcher) => watcher?.see(source, urls)),
        warnings: () => watchers.flatMap((watcher) => [...(watcher?.warnings() ?? [])]),
      }
    },
  })
  return fitted
}

function readUrlStyle(): UrlStyle | undefined {
  // Next's bundler fills these in, but the Pages Router leaves packages unbundled.
  const basePath = process.env.__NEXT_ROUTER_BASEPATH
  if (basePath === undefined) return isInNext() ? (fromDisk ??= readBuiltApp()) : undefined
  const hasSlash = Boolean(process.env.__NEXT_TRAILING_SLASH)
  const takesBoth = Boolean(process.env.__NEXT_MANUAL_TRAILING_SLASH)
  return { basePath, trailingSlash: takesBoth && !hasSlash ? undefined : hasSlash }
}
