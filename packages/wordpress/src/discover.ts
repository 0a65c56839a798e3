import { SitemillError } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import type { Catalogue, ContentType } from './choose-types.ts'
import { CLOSED, type Client } from './client.ts'
import type { SharedOptions } from './options.ts'
import { findJson, readJson, wrongShape, type Explain } from './replies.ts'
import type { RestDescription } from './rest-shapes.ts'

const INTERNAL = /^(?:attachment|nav_menu|nav_menu_item|wp_.*)$/
const BUILT_IN_ROUTES = new Map([
  ['post', 'posts'],
  ['page', 'pages'],
  ['attachment', 'media'],
  ['category', 'categories'],
  ['post_tag', 'tags'],
])

type Described = [name: string, description: RestDescription][]

export interface RestType extends ContentType {
  route: string
  /** Taken to be so where WordPress does not say. */
  isHierarchical: boolean
  archive: RestDescription['has_archive']
}

/** The post types and taxonomies of the REST API, the public ones as the default. */
export async function discover(
  client: Client,
  options: SharedOptions,
  explain: Explain,
  warn: (message: string) => void,
): Promise<Catalogue<RestType>> {
  const areAllNamed = options.types !== undefined && options.taxonomies !== undefined
  const [types, taxonomies, publicNames = []] = await Promise.all([
    readDescriptions(client, 'types', options.types, explain),
    readDescriptions(client, 'taxonomies', options.taxonomies, explain),
    areAllNamed ? undefined : readPublicNames(client),
  ])
  if (types.length === 0 && options.types?.length !== 0) throw wrongShape('a list of types')

  // Search knows no terms before WordPress 5.6, and a search plugin may take either kind out of it.
  const isJudged = (described: Described): boolean =>
    described.length === 0 || described.some(([name]) => publicNames.includes(name))
  if ((!options.types && !isJudged(types)) || (!options.taxonomies && !isJudged(taxonomies))) {
    warn(
      'WordPress does not say which types are public, since /wp/v2/search is closed or changed, so all but its internal ones are listed. Name them in "types" and "taxonomies".',
    )
  }
  const toTypes = (described: Described): RestType[] =>
    described.map(([name, { rest_base, rest_namespace, hierarchical = true, has_archive }]) => ({
      name,
      isHierarchical: hierarchical,
      archive: has_archive,
      route: `/${rest_namespace || 'wp/v2'}/${rest_base || name}`,
      isDefault: isJudged(described)
        ? publicNames.includes(name)
        : !INTERNAL.test(name) && !rest_base.includes('(?'),
    }))
  return { types: toTypes(types), taxonomies: toTypes(taxonomies) }
}

/** Security plugins often leave only the lists open. Types that are `named` are then sought at their usual routes. */
async function readDescriptions(
  client: Client,
  what: keyof Catalogue,
  named: readonly string[] | undefined,
  explain: Explain,
): Promise<Described> {
  // `_fields` would empty these lists.
  const reply = await client.get(`/wp/v2/${what}`, {}, CLOSED)
  if (CLOSED.includes(reply.status)) {
    if (named !== undefined)
      return named.map((name) => [name, { rest_base: BUILT_IN_ROUTES.get(name) ?? name }])
    const problem = explain(reply) ?? `WordPress answered ${reply.status} for /wp/v2/${what}.`
    const otherCure = problem.includes(`/wp/v2/${what}`)
      ? ` If only that route is closed, name what to list in "${what}".`
      : ''
    throw new SitemillError('SOURCE_FAILED', problem + otherCure)
  }
  const json = readJson(reply)
  const entries = typeof json === 'object' && json !== null ? Object.entries(json) : undefined
  if (!entries?.every(([, type]) => isRecord(type) && typeof type.rest_base === 'string'))
    throw wrongShape(`a list of ${what}`)
  return entries
}

/** The lists of types hide whether one is public. The search route's schema names exactly those that are. */
async function readPublicNames(client: Client): Promise<unknown[] | undefined> {
  const reply = await client.get('/wp/v2/search', { _method: 'OPTIONS' }, CLOSED)
  const schema = findJson(reply.text) as
    | { endpoints?: { args?: { subtype?: { items?: { enum?: unknown } } } }[] }
    | null
    | undefined
  const names = schema?.endpoints?.[0]?.args?.subtype?.items?.enum
  return Array.isArray(names) ? names : undefined
}
