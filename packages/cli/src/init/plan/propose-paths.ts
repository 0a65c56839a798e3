import { existsSync, readdirSync } from 'node:fs'

/** A route of the app that takes one value, at its end. */
export interface ItemRoute {
  route: string
  /** What stands before the value, without a locale: `/posts/tags`, or empty. */
  folder: string
  /** The folder's last segment. */
  name: string
  takesSlashes: boolean
  /** That of the page, and of the files that it imports. */
  code: string
  /** The one source that the route is meant for, where that is plain. */
  owner: string | undefined
}

/** The routes that are open to one source. */
export interface Share {
  /** Claims the shortest of them that suits. */
  take: (suits: (route: ItemRoute) => boolean) => ItemRoute | undefined
  /** The template to write where none does. */
  fallback: string
}

const POST = /^(?:blogs?|posts?|articles?|news|journal|stories|insights|writing)$/
const PAGE = /^(?:|pages?)$/
const PRODUCT = /^(?:products?|p|shop|store)$/
export const COLLECTION = /^(?:collections?|categor(?:y|ies)|search|c)$/
const TAG = /^tags?$/
const CATEGORY = /^categor(?:y|ies)$/
const AUTHOR = /^authors?$/
const NOT_POST = [PAGE, PRODUCT, COLLECTION, TAG, AUTHOR]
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

/** Of these types, those that have a route in a folder of such a name, each with its template. */
function takeNamed({ take }: Share, names: Record<string, RegExp>, field: string, nested = field): Paths {
  return Object.entries(names).flatMap(([type, rule]): Paths => {
    const route = take(({ name }) => rule.test(name))
    if (route === undefined) return []
    return [[type, `${route.folder}/${route.takesSlashes && route.folder === '' ? nested : field}`]]
  })
}

/** The template for a source's articles: in a folder with a usual name, or else in one that is the source's own. */
function takePosts({ take }: Share): string | undefined {
  const route =
    take(({ name }) => POST.test(name)) ??
    take(({ name, owner }) => owner !== undefined && !NOT_POST.some((rule) => rule.test(name)))
  return route && `${route.folder}/:slug`
}

const writeTypes = (option: string, paths: Paths): string =>
  `${option}: [${paths.map(([type]) => `'${type}'`).join(', ')}]`
const writePaths = (paths: Paths): string =>
  `paths: { ${paths.map(([type, path]) => `${type}: '${path}'`).join(', ')} }`
const onlyThese = (paths: Paths): string[] => [writeTypes('types', paths), writePaths(paths)]

export function isShopFolder(name: string): boolean {
  return PRODUCT.test(name) || COLLECTION.test(name)
}

export function postPath(share: Share): string {
  return takePosts(share) ?? takeNamed(share, { page: PAGE }, ':slug')[0]?.[1] ?? share.fallback
}

/** `paths` for a service whose types are the site's own. A page's code may name its type, which `query` finds. */
export function typedPaths(share: Share, usual: string, query: RegExp): string[] {
  function typeOf({ name, code, owner }: ItemRoute): string | undefined {
    const types = [...new Set(Array.from(owner ? code.matchAll(query) : [], (match) => match[1]!))]
    const fits = (type: string): boolean =>
      (name || 'page').startsWith(type.toLowerCase()) || (POST.test(name) && /post|article/i.test(type))
    return types.length === 1 ? types[0] : types.find(fits)
  }
  const paths = new Map<string, string>()
  const hasNewType = (route: ItemRoute): boolean => ![undefined, ...paths.keys()].includes(typeOf(route))
  for (let route; (route = share.take(hasNewType));) paths.set(typeOf(route)!, `${route.folder}/:slug`)
  return [writePaths(paths.size > 0 ? [...paths] : [[usual, postPath(share)]])]
}

export function wordpressPaths(share: Share): string[] {
  const posts = takePosts(share)
  // An app with one route for everything looks pages up by WordPress's own paths.
  if (posts === undefined && share.take(({ folder, takesSlashes }) => takesSlashes && !folder)) return []
  const others = takeNamed(share, { page: PAGE, product: /^products?$/ }, ':slug', ':path*')
  const post = posts ?? others.find(([, path]) => path === '/:slug')?.[1]
  const types: Paths = post === undefined ? others : [['post', post], ...others]
  if (types.length === 0) return []
  const taxonomies = takeNamed(share, { category: CATEGORY, post_tag: TAG }, ':slug')
  return [
    writeTypes('types', types),
    writeTypes('taxonomies', taxonomies),
    writePaths([...types, ...taxonomies]),
  ]
}

export function shopifyPaths(share: Share): string[] {
  const products = takeNamed(share, { product: PRODUCT }, ':handle')
  if (products.length === 0) return []
  const others = { collection: COLLECTION, page: PAGE, article: /^(?:blog|posts?|articles?|journal)$/ }
  return onlyThese([...products, ...takeNamed(share, others, ':handle')])
}

export function ghostPaths(share: Share): string[] {
  const posts = takePosts(share)
  if (posts === undefined) return []
  return onlyThese([['post', posts], ...takeNamed(share, { page: PAGE, tag: TAG, author: AUTHOR }, ':slug')])
}

export function findContentFolder(): string {
  return CONTENT_FOLDERS.find(existsSync) ?? 'content'
}

export function markdownPaths(share: Share): string[] {
  const dir = findContentFolder()
  const posts = takePosts(share)
  // Below a folder for all content, the files' own folders give the start of their paths.
  const isFlat = existsSync(dir) && readdirSync(dir).some((name) => /\.mdx?$/.test(name))
  const path = isFlat || /(?:blog|posts)$/.test(dir) ? posts : undefined
  if (path === undefined) share.take(({ folder }) => folder === '')
  return [`dir: '${dir}'`, `path: '${path ?? '/:slug'}'`]
}
