import { findItemRoute, takesValue, type Page } from '../project/app-routes.ts'
import { readCode, withImports } from '../project/source-files.ts'
import { isShopRoute } from './propose-paths.ts'
import { starterOf, type SourceKind } from './sources.ts'

/** Where one source's pages are. */
export interface Placement {
  options: string[]
  /** The routes that those options fill. */
  routes: string[]
  /** Other routes that were free, where neither a route's name nor its code told. */
  rivals: string[] | undefined
}

/** Gives each route that takes a value to one source at most: the one that its code names, or else the first that it suits. */
export function shareRoutes(
  kinds: readonly SourceKind[],
  pages: readonly Page[],
): Map<SourceKind, Placement> {
  const candidates = pages
    .filter(({ route }) => takesValue(route))
    .map((page) => ({ ...page, ...findOwner(page, kinds) }))
  const taken = new Set<string>()
  const placements = new Map<SourceKind, Placement>()
  for (const kind of kinds) {
    const isShared = kinds.length > 1 && kinds.includes('shopify')
    const free = candidates.filter(
      ({ route, owner }) =>
        !taken.has(route) &&
        (owner ? owner === kind : !isShared || isShopRoute(route) === (kind === 'shopify')),
    )
    const own = free.filter(({ owner }) => owner === kind)
    const routes = free.map(({ route }) => route)
    const fallback = candidates.length === 0 ? '/blog/:slug' : `/${kind}/:slug`
    const options = starterOf(kind).paths?.({ routes, own, fallback }) ?? []
    const filled = routes.filter((route) => isFilled(route, options))
    for (const route of filled) taken.add(route)
    const isSure =
      own.length > 0 ||
      candidates.length === 0 ||
      !starterOf(kind).advice ||
      (routes.length === 1 && filled.length === 1)
    placements.set(kind, {
      options,
      routes: filled,
      rivals: isSure || options.length === 0 ? undefined : routes.filter((route) => !taken.has(route)),
    })
  }
  return placements
}

/** The one service that a page names, or else that the files it imports name. */
function findOwner(
  { file }: Page,
  kinds: readonly SourceKind[],
): { owner: SourceKind | undefined; code: string } {
  const [own = '', ...imported] = withImports([file]).map(readCode)
  const code = [own, ...imported].join('\n')
  const named = [own, code].map((text) => kinds.filter((kind) => starterOf(kind).mention?.test(text)))
  return { owner: named.find(({ length }) => length === 1)?.[0], code }
}

function isFilled(route: string, options: readonly string[]): boolean {
  const item = findItemRoute([route], /^/)
  return item !== undefined && options.some((option) => option.includes(`'${item.folder}/:`))
}
