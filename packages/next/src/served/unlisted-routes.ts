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
  // A prefix such as us/en fits no segment, and `i18n` knows a locale by its code too.
  const locales = (outline.options.i18n?.locales ?? []).flatMap((one) =>
    typeof one === 'string' ? one : /^[\w-]+$/.test(one.prefix) ? one.prefix : (one.hreflang ?? []),
  )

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
      const unlisted = new Set<string>()
      for (const pattern of patterns.filter(isDynamic))
        if (!(await excludes([...own][0]!, samplePath(pattern, outline)))) unlisted.add(pattern)
      const strike = strikeFrom(unlisted, compileRoutes(patterns, outline, app))
      const unfit = app && watchUnfitPages(app, outline.basePath || app.basePath, omitted)
      return {
        see(source, urls) {
          if (own.has(source)) return
          for (const { path } of urls) strike(path)
          unfit?.see(source, urls)
        },
        warnings() {
          const all = [
            ...[...unlisted].flatMap((pattern) => unknown.get(pattern) ?? []),
            ...(unfit?.warnings() ?? []),
          ]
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

/** Gives a function that takes the route which answers a path out of `unlisted`. */
function strikeFrom(unlisted: Set<string>, routes: readonly RouteRule[]): (path: string) => void {
  const matchUnlisted = (): ((path: string) => boolean) =>
    createRouteMatcher(routes.filter(({ pattern }) => unlisted.has(pattern)).map(({ rule }) => rule))
  let mayBeUnlisted = matchUnlisted()
  return (path) => {
    const route = mayBeUnlisted(path) && routes.find(({ rule }) => rule.test(path))
    if (route && unlisted.delete(route.pattern)) mayBeUnlisted = matchUnlisted()
  }
}
