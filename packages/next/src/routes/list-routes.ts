import { SitemillError } from '@sitemill/core'
import type { BuiltApp } from '../app/built-app.ts'
import { listAppFiles, listPagesFiles } from '../app/route-files.ts'
import { toAppRoute, toPagesRoute, type Route } from './route.ts'

/** The same as `listPageRoutes`, for a source, which fails if there are none. */
export function listRoutes(app: BuiltApp, dir: string | undefined): Route[] {
  const routes = listPageRoutes(app, dir)
  if (routes.length > 0) return routes
  const advice = 'Set "dir" to the folder that holds next.config.'
  throw new SitemillError('SOURCE_FAILED', `nextRoutes() found no pages for ${app.distDir}. ${advice}`)
}

/** The page routes of both routers, each once, the static ones first. */
export function listPageRoutes(app: BuiltApp, dir?: string): Route[] {
  // Where a slot and a page share a route, the page speaks for it.
  const appFiles = listAppFiles(app, dir).toSorted(
    (a, b) => Number(b.includes('/@')) - Number(a.includes('/@')),
  )
  const routes = [...listPagesFiles(app, dir).map(toPagesRoute), ...appFiles.map(toAppRoute)].filter(
    (route) => route !== undefined,
  )
  const isDynamic = ({ pattern }: Route): number => Number(pattern.includes('['))
  return [...new Map(routes.map((route) => [route.pattern, route])).values()].sort(
    (a, b) => isDynamic(a) - isDynamic(b) || (a.pattern < b.pattern ? -1 : 1),
  )
}
