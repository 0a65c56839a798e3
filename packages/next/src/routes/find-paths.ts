import { SitemillError, type SourceContext } from '@sitemill/core'
import { optionError, suggest } from '@sitemill/core/adapter'
import pMap from 'p-map'
import { readBuiltApp } from '../app/built-app.ts'
import { nodePath } from '../app/node-builtins.ts'
import { isBuilding, isDeveloping, isOnEdge } from '../app/phase.ts'
import { BuildResults } from './build-results.ts'
import { choosePaths } from './choose-paths.ts'
import { expandRoute, inferLocales, type Knowledge } from './expand-route.ts'
import { findGap, warnOfGaps } from './gaps.ts'
import { listRoutes } from './list-routes.ts'
import { CALLER, resolveParams, type NextRoutesOptions } from './options.ts'
import type { LoadCode } from './page-code.ts'
import { segmentNames, type Route } from './route.ts'
import { combine, type JudgedPage } from './verdict.ts'

/** A page's own code may ask a CMS, so only this many run at once. */
const PAGES_AT_ONCE = 8

/** A dynamic route whose params nothing tells. */
export interface UnknownRoute {
  pattern: string
  /** An optional catch-all has one page that needs no params. */
  isRootListed: boolean
}

interface Search extends Pick<NextRoutesOptions, 'dir' | 'params' | 'dates'> {
  loadCode?: LoadCode | undefined
  /** They fill a segment such as `[locale]` for which the build has no value. */
  locales?: readonly string[] | undefined
  onUnknown: (route: UnknownRoute) => void
  /** Is told each page of the App Router of which the build has no whole result. */
  onUnjudged?: ((path: string) => void) | undefined
}

/** The paths of the app's indexable pages. */
export async function findPaths(search: Search, context: SourceContext): Promise<string[]> {
  return [...(await findPages(search, context)).keys()]
}

/** The app's indexable pages, by their public path. */
export async function findPages(search: Search, context: SourceContext): Promise<Map<string, JudgedPage>> {
  if (isOnEdge())
    throw optionError(CALLER, `it reads files. Remove "export const runtime = 'edge'" from the route.`)
  const { dir, params } = search
  const app = readBuiltApp(dir)
  const results = app && !isBuilding() && !isDeveloping() ? BuildResults.read(app.distDir) : undefined
  if (app === undefined || !(results || isBuilding() || isDeveloping())) throw noBuild(dir)
  const routes = listRoutes(app, dir)
  const given = await resolveParams(params)
  warnOfStrangers([...given.keys()], routes, context)
  const knowledge = {
    app,
    results,
    params: new Map([...inferLocales(routes, results, search.locales), ...given]),
  }
  const pages = await judgePages(routes, knowledge, search, context)
  warnOfGaps(pages, context)
  return choosePaths(pages, { app, routes }, context)
}

async function judgePages(
  routes: readonly Route[],
  knowledge: Knowledge,
  { loadCode, onUnknown, onUnjudged, dates }: Search,
  { signal }: SourceContext,
): Promise<JudgedPage[]> {
  const { results } = knowledge
  const judged: JudgedPage[][] = []
  const taken = new Set<string>()
  for (const route of routes) {
    const code = await loadCode?.(route)
    const { pages, isKnown } = await expandRoute(route, code, knowledge)
    if (!isKnown) onUnknown({ pattern: route.pattern, isRootListed: pages.length > 0 })
    // Of two routes that match a path, the static one answers, and it came first.
    const own = pages.filter(({ path }) => !taken.has(path) && taken.add(path))
    const judging = pMap(
      own,
      async ({ path, params }): Promise<JudgedPage> => {
        const byBuild = results?.judge(route, path, dates)
        if (byBuild !== undefined && !byBuild.isPartial) return { route, path, params, ...byBuild }
        if (route.appFile !== undefined) onUnjudged?.(path)
        const gap = byBuild === undefined ? findGap(route, path, code, results) : undefined
        return {
          route,
          path,
          params,
          gap,
          ...combine(byBuild ?? {}, (await code?.judge(path, params)) ?? {}),
        }
      },
      { concurrency: PAGES_AT_ONCE, signal },
    )
    judged.push(await judging)
  }
  return judged.flat()
}

function warnOfStrangers(keys: readonly string[], routes: readonly Route[], { warn }: SourceContext): void {
  const dynamic = routes.map(({ pattern }) => pattern).filter((pattern) => pattern.includes('['))
  const known = [...dynamic, ...new Set(dynamic.flatMap(segmentNames))]
  for (const key of keys.filter((name) => !known.includes(name))) {
    warn(
      `params["${key}"] matches no dynamic route. ${known.length > 0 ? suggest(key, known) : 'Remove it.'}`,
    )
  }
}

function noBuild(dir = '.'): SitemillError {
  return new SitemillError(
    'SOURCE_FAILED',
    `nextRoutes() found no finished Next.js build in ${nodePath().resolve(dir)}. ` +
      `Run "next build" first, or set "dir" to the project's folder or its distDir.`,
  )
}
