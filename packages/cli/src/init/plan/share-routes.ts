import { takesValue, withoutLocale, type Page } from '../project/app-routes.ts'
import { readCode, withImports } from '../project/source-files.ts'
import { isShopFolder, type ItemRoute, type Share } from './propose-paths.ts'
import { starterOf, type SourceKind } from './sources.ts'

/** Where one source's pages are. */
export interface Placement {
  options: string[]
  /** The routes that those options fill. */
  routes: ItemRoute[]
}

const ITEM_ROUTE = /^((?:\/[\w.~-]+)*)\/\[+(\.{3})?[\w-]+\]+$/

/** Gives each route that takes a value to one source at most: the one that its code names, or else the first that its name suits. */
export function shareRoutes(
  kinds: readonly SourceKind[],
  pages: readonly Page[],
): Map<SourceKind, Placement> {
  const items = pages
    .flatMap((page) => toItemRoute(page, kinds) ?? [])
    .sort((one, other) => one.folder.length - other.folder.length)
  const free = new Set(items)
  const hasItemPages = pages.some(({ route }) => takesValue(route))

  function place(kind: SourceKind): [SourceKind, Placement] {
    const routes: ItemRoute[] = []
    const take: Share['take'] = (suits) => {
      const found = [...free].find((item) => (item.owner ?? kind) === kind && suits(item))
      if (found !== undefined && free.delete(found)) routes.push(found)
      return found
    }
    const fallback = hasItemPages ? `/${kind}/:slug` : '/blog/:slug'
    return [kind, { options: starterOf(kind).paths?.({ take, fallback }) ?? [], routes }]
  }
  // A shop has pages and articles too, but beside a CMS those are the CMS's.
  const shopLast = kinds.toSorted((one, other) => Number(one === 'shopify') - Number(other === 'shopify'))
  return new Map(shopLast.map(place))
}

function toItemRoute({ route, file }: Page, kinds: readonly SourceKind[]): ItemRoute | undefined {
  const [, folder, dots] = ITEM_ROUTE.exec(withoutLocale(route)) ?? []
  if (folder === undefined) return undefined
  const name = folder.slice(folder.lastIndexOf('/') + 1)
  const [own = '', ...imported] = withImports([file]).map(readCode)
  const code = [own, ...imported].join('\n')
  const named = [own, code]
    .map((text) => kinds.filter((kind) => starterOf(kind).mention?.test(text)))
    .find(({ length }) => length === 1)
  const owner = named?.[0] ?? (kinds.includes('shopify') && isShopFolder(name) ? 'shopify' : undefined)
  return { route, folder, name, takesSlashes: dots !== undefined, code, owner }
}
