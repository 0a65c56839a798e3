import { existsSync } from 'node:fs'
import { findItemRoute, type ItemRoute } from '../project/app-routes.ts'

/** The routes at which one source's pages may be. */
export interface Share {
  /** Those that no other source has. */
  routes: readonly string[]
  /** Those of them whose code names the source's service, each with that code. */
  own: readonly { route: string; code: string }[]
  /** The template to write where no route fits. */
  fallback: string
}

const POST = /^(?:blogs?|posts?|articles?|news|journal|stories|insights|writing)$/
const PAGE = /^(?:|pages?)$/
const PRODUCT = /^(?:products?|p|shop|store)$/
const COLLECTION = /^(?:collections?|categor(?:y|ies)|search|c)$/
const TAG = /^tags?$/
const CATEGORY = /^categor(?:y|ies)$/
const ANY = /./
const NOT_POST = [PAGE, PRODUCT, COLLECTION, TAG, /^authors?$/]
const CONTENT_FOLDERS = [
  'content/blog',
  'content/posts',
  'content',
  'src/content',
  '_posts',
  'posts',
  'data/blog',
  'src/posts',
]

type Paths = [type: string, template: string][]

/** Of these types, those that the app has a route for, each with its template. */
function pathsFor(
  routes: readonly string[],
  names: Record<string, RegExp>,
  field: string,
  nested = field,
): Paths {
  return Object.entries(names).flatMap(([type, name]): Paths => {
    const route = findItemRoute(routes, name)
    return route
      ? [[type, `${route.folder}/${route.takesSlashes && route.folder === '' ? nested : field}`]]
      : []
  })
}

const writeTypes = (option: string, paths: Paths): string =>
  `${option}: [${paths.map(([type]) => `'${type}'`).join(', ')}]`
const writePaths = (paths: Paths): string =>
  `paths: { ${paths.map(([type, path]) => `${type}: '${path}'`).join(', ')} }`
const onlyThese = (paths: Paths): string[] =>
  paths.length === 0 ? [] : [writeTypes('types', paths), writePaths(paths)]

export function isShopRoute(route: string): boolean {
  return [PRODUCT, COLLECTION].some((name) => findItemRoute([route], name))
}

const nameOf = ({ folder }: ItemRoute): string => folder.slice(folder.lastIndexOf('/') + 1)

/** The name of the folder that shows a source's articles: one that its code names, or else one with a usual name. */
function postFolder({ own }: Share): RegExp {
  const named = own.flatMap(({ route }) => findItemRoute([route], ANY) ?? []).map(nameOf)
  const name =
    named.find((one) => POST.test(one)) ?? named.find((one) => !NOT_POST.some((rule) => rule.test(one)))
  return name === undefined ? POST : new RegExp(`^${name}$`)
}

/** The template for a source that holds articles. Any route that is left will do, and `init` then asks. */
export function postPath(share: Share): string {
  const [found] = [postFolder(share), ANY, /^$/].flatMap((post) => pathsFor(share.routes, { post }, ':slug'))
  return found?.[1] ?? share.fallback
}

/** `paths` for a service whose types are the site's own. A page's code may name its type, which `query` finds. */
export function typedPaths(share: Share, usual: string, query: RegExp): string[] {
  const named = share.own.flatMap(({ route, code }): Paths => {
    const types = new Set(Array.from(code.matchAll(new RegExp(query, 'g')), (match) => match[1]!))
    const item = findItemRoute([route], /^/)
    if (item === undefined) return []
    const name = nameOf(item) || 'page'
    const like = [...types].find(
      (type) => name.startsWith(type.toLowerCase()) || (POST.test(name) && /post|article/i.test(type)),
    )
    const type = types.size === 1 ? [...types][0] : like
    return type === undefined ? [] : [[type, `${item.folder}/:slug`]]
  })
  return [writePaths(named.length > 0 ? [...new Map(named)] : [[usual, postPath(share)]])]
}

export function wordpressPaths(share: Share): string[] {
  const { routes } = share
  const post = postFolder(share)
  // An app with one route for everything looks pages up by WordPress's own paths.
  if (findItemRoute(routes, /^$/)?.takesSlashes && findItemRoute(routes, post) === undefined) return []
  const types = pathsFor(routes, { post, page: PAGE }, ':slug', ':path*')
  if (types[0]?.[0] === 'page' && types[0][1] === '/:slug') types.unshift(['post', '/:slug'])
  types.push(...pathsFor(routes, { product: /^products?$/ }, ':slug'))
  const taxonomies = pathsFor(routes, { category: CATEGORY, post_tag: TAG }, ':slug')
  if (types.length === 0) return []
  return [
    writeTypes('types', types),
    writeTypes('taxonomies', taxonomies),
    writePaths([...types, ...taxonomies]),
  ]
}

export function shopifyPaths({ routes }: Share): string[] {
  const paths = pathsFor(
    routes,
    { product: PRODUCT, collection: COLLECTION, page: PAGE, article: /^(?:blog|posts?|articles?|journal)$/ },
    ':handle',
  )
  return paths[0]?.[0] === 'product' ? onlyThese(paths) : []
}

export function ghostPaths(share: Share): string[] {
  const { routes } = share
  const post = postFolder(share)
  if (findItemRoute(routes, post) === undefined) return []
  return onlyThese(pathsFor(routes, { post, page: PAGE, tag: TAG, author: /^authors?$/ }, ':slug'))
}

export function markdownPaths(share: Share): string[] {
  const dir = CONTENT_FOLDERS.find(existsSync) ?? 'content'
  const [found] =
    /(?:blog|posts)$/.test(dir) || share.own.length > 0
      ? pathsFor(share.routes, { post: postFolder(share) }, ':slug')
      : []
  return [`dir: '${dir}'`, `path: '${found?.[1] ?? '/:slug'}'`]
}
