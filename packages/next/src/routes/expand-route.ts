import type { BuiltApp } from '../app/built-app.ts'
import type { BuildResults } from './build-results.ts'
import type { Params } from './options.ts'
import type { PageCode } from './page-code.ts'
import { fillPattern, localeSegment, readParams, segmentNames, type Route } from './route.ts'

/** One page of a route. */
export interface Page {
  /** As Next's manifests spell it: with the locale of next.config's `i18n`, the default one too. */
  path: string
  params: Params
}

export interface Knowledge {
  app: BuiltApp
  /** Missing during the build and in `next dev`. */
  results: BuildResults | undefined
  /** By route, and by a segment's name. */
  params: ReadonlyMap<string, readonly Params[]>
}

/** The pages of a route, and whether anything told its params. */
export async function expandRoute(
  route: Route,
  code: PageCode | undefined,
  { app, results, params }: Knowledge,
): Promise<{ pages: Page[]; isKnown: boolean }> {
  const names = segmentNames(route.pattern)
  const locales = route.appFile === undefined ? app.i18n?.locales : undefined
  const toPages = (known: readonly Params[]): Page[] =>
    names
      .reduce((list, name) => list.flatMap((one) => fillByName(one, name, params)), known)
      .flatMap((one) => {
        const path = fillPattern(route.pattern, one)
        if (path === undefined) return []
        const paths = locales?.map((locale) => `/${locale}${path === '/' ? '' : path}`) ?? [path]
        return paths.map((each) => ({ path: each, params: one }))
      })

  const given = names.length === 0 ? [{}] : params.get(route.pattern)
  if (given !== undefined) {
    const pages = toPages(given)
    return { pages, isKnown: given.length === 0 || pages.length > 0 }
  }
  const prerendered = (results?.pathsOf(route) ?? []).map((path) => ({
    path,
    params: readParams(route.pattern, path),
  }))
  const isClosed = prerendered.length > 0 && results?.isClosed(route)
  // On a running server, `generateStaticParams` knows of pages that are newer than the build.
  const generated = isClosed ? [] : ((await code?.generateParams()) ?? [{}])
  const isGenerated = generated.some((one) => names.at(-1)! in one)
  if (!isGenerated && prerendered.length > 0) return { pages: prerendered, isKnown: true }
  const pages = toPages(generated)
  const isKnown = pages.length > 0 && (isGenerated || params.has(names.at(-1)!))
  return { pages, isKnown: isKnown || Boolean(await code?.isNeverFound()) }
}

function fillByName(one: Params, name: string, params: Knowledge['params']): Params[] {
  const values = one[name] === undefined ? params.get(name) : undefined
  return values?.map((value) => ({ ...one, ...value })) ?? [one]
}

/**
 * The locales that the build prerendered under a first segment such as `[locale]`. A layout gives them
 * to every page below it, but the build records them only for the static ones. If it has recorded none, they are `known`.
 */
export function inferLocales(
  routes: readonly Route[],
  results: BuildResults | undefined,
  known: readonly string[] = [],
): Map<string, Params[]> {
  const found = new Map<string, Set<string>>()
  for (const route of routes) {
    const name = localeSegment(route)
    if (name === undefined) continue
    for (const path of results?.pathsOf(route) ?? []) {
      found.set(name, (found.get(name) ?? new Set<string>()).add(path.split('/')[1]!))
    }
  }
  for (const name of routes.map(localeSegment)) {
    if (name !== undefined && !found.has(name) && known.length > 0) found.set(name, new Set(known))
  }
  return new Map([...found].map(([name, values]) => [name, [...values].map((value) => ({ [name]: value }))]))
}
