import type { OmitReason, Sitemap, Source } from '@sitemill/core'
import { isExcluded, outlineOf } from '@sitemill/core/internal'
import { readBuiltApp, type BuiltApp } from '../app/built-app.ts'
import { reachManifests } from '../app/internals.ts'
import { isOnEdge } from '../app/phase.ts'
import { LOCALE_SEGMENT } from '../app/route-files.ts'
import { isRoutesSource, marksOf } from '../app/source-marks.ts'
import { listPageRoutes } from '../routes/list-routes.ts'
import { fillPattern, segmentNames } from '../routes/route.ts'
import { compileRoute, createRouteMatcher } from './route-matcher.ts'
import { watchUnfitPages } from './unfit-pages.ts'
import { localePrefixes, type Outline, type Watcher } from './watch-urls.ts'

interface RouteRule {
  pattern: string
  rule: RegExp
}

interface RoutesFit {
  wrapSource: (source: Source, name: string) => Source
  watchUrls: () => Promise<Watcher | undefined>
}

/**
 * The part of a sitemap's fit that joins `nextRoutes` to the other sources. A route whose params are unknown
 * then gets its warning at the end of a build, and only if no source listed it and `exclude` doesn't cover it.
 */
export function fitRoutes(caller: string, sitemap: Sitemap, onUnjudged?: (path: string) => void): RoutesFit {
  const outline = outlineOf(caller, sitemap)
  const unknown = new Map<string, { source: string; message: string }>()
  const omitted = new Map<string, OmitReason>()
  const own = new Set(ownSources(outline))
  const excludes = (source: string, path: string): Promise<boolean> => isExcluded(sitemap, source, path)
  const locales = (outline.options.i18n?.locales ?? [])
    .map((locale) => (typeof locale === 'string' ? locale : locale.prefix))
    .filter((prefix) => /^[\w-]+$/.test(prefix))

  return {
    wrapSource: (source, name) =>
      marksOf(source).routesFor?.({
        isExcluded: (path) => excludes(name, path),
        onUnknown: (pattern, message) => unknown.set(pattern, { source: name, message }),
        onOmitted: (path, reason) => omitted.set(path, reason),
        onUnjudged,
        locales,
      }) ?? source,
    async watchUrls() {
      if (own.size === 0 || isOnEdge()) return undefined
      await reachManifests()
      const app = readBuiltApp()
      const patterns = app === undefined ? [] : listPageRoutes(app).map(({ pattern }) => pattern)
      const tally = new RouteTally(compileRoutes(patterns, outline, app))
      const unfit = app && watchUnfitPages(app, outline.basePath || app.basePath, omitted)
      for (const pattern of patterns.filter(isDynamic)) {
        const path = samplePath(pattern, outline)
        if (await excludes([...own][0]!, path)) tally.tick(pattern)
      }
      return {
        see(source, urls) {
          if (own.has(source)) return
          for (const { path } of urls) tally.see(path)
          unfit?.see(source, urls)
        },
        warnings() {
          const unlisted = [...unknown].flatMap(([pattern, warning]) => (tally.has(pattern) ? [] : warning))
          const all = [...unlisted, ...(unfit?.warnings() ?? [])]
          omitted.clear()
          return all
        },
      }
    },
  }
}

/** The names of the sitemap's `nextRoutes` sources. */
export function ownSources({ sources }: Outline): string[] {
  return [...sources].filter(([, source]) => isRoutesSource(source)).map(([name]) => name)
}

const isDynamic = (pattern: string): boolean => pattern.includes('[')

function samplePath(pattern: string, { options }: Outline): string {
  const route = options.i18n === undefined ? pattern : pattern.replace(LOCALE_SEGMENT, '')
  return fillPattern(
    route || '/',
    Object.fromEntries(segmentNames(route).map((name) => [name, 'any-value'])),
  )!
}

/** Each route's test for a public path, translated or not, in the order in which Next tries them. */
function compileRoutes(
  patterns: readonly string[],
  outline: Outline,
  app: BuiltApp | undefined,
): RouteRule[] {
  const locales = { prefixes: localePrefixes(outline, app?.i18n?.locales), areLoose: true }
  const basePath = outline.basePath || (app?.basePath ?? '')
  const spellings = patterns.flatMap((pattern) => {
    const bare = pattern.replace(LOCALE_SEGMENT, '')
    const translated = outline.options.i18n?.pathnames?.[bare] ?? {}
    const others = typeof translated === 'string' ? [translated] : Object.values(translated)
    return [pattern, ...others].flatMap((spelling) => (spelling ? { pattern, spelling } : []))
  })
  const rank = (spelling: string): string =>
    spelling
      .replace(LOCALE_SEGMENT, '')
      .split('/')
      .map((segment) => Number(isDynamic(segment)) + Number(segment.includes('[...')))
      .join('')
  return spellings
    .sort((one, other) => rank(one.spelling).localeCompare(rank(other.spelling)))
    .map(({ pattern, spelling }) => ({ pattern, rule: compileRoute(spelling, basePath, locales) }))
}

/** Finds which dynamic routes answer the paths that it is shown. */
class RouteTally {
  readonly #routes: readonly RouteRule[]
  readonly #ticked = new Set<string>()
  #mayBeNew: (path: string) => boolean

  constructor(routes: readonly RouteRule[]) {
    this.#routes = routes
    this.#mayBeNew = this.#matchRest()
  }

  see(path: string): void {
    if (this.#mayBeNew(path)) this.tick(this.#routes.find(({ rule }) => rule.test(path))!.pattern)
  }

  tick(pattern: string): void {
    if (this.#ticked.has(pattern)) return
    this.#ticked.add(pattern)
    this.#mayBeNew = this.#matchRest()
  }

  has(pattern: string): boolean {
    return this.#ticked.has(pattern)
  }

  #matchRest(): (path: string) => boolean {
    const rest = this.#routes.filter(({ pattern }) => isDynamic(pattern) && !this.has(pattern))
    return createRouteMatcher(rest.map(({ rule }) => rule))
  }
}
