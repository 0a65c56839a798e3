import type { ReadContext } from '@sitemill/core'
import { addArchives, type Archive } from '../archives.ts'
import type { Catalogue } from '../choose-types.ts'
import { fieldsFor } from '../fields.ts'
import { ARCHIVE, type Row } from '../item.ts'
import type { Wanted } from '../keys.ts'
import type { Listing, ReadRows } from '../listing.ts'
import type { SharedOptions } from '../options.ts'
import { findStart } from '../permalink.ts'
import type { Notes } from '../notes.ts'
import { listTypes } from '../read-types.ts'
import { findCustomerPages, SHOP_TAXONOMIES, type FindPages } from '../woocommerce.ts'
import { areAllAlike, YOAST_REPEATS_ITSELF } from '../yoast.ts'
import type { Client } from './client.ts'
import type { GraphqlType } from './discover.ts'
import { contentQuery, enumValue, FIND_QUERY, termsQuery, translationsProbe } from './queries.ts'
import type { SetUp } from './survey.ts'
import { toRow, type Node } from './to-row.ts'
import { walk } from './walk.ts'

export interface GraphqlSurvey extends SetUp {
  chosen: Catalogue<GraphqlType>
  pages: GraphqlType | null
}

/** Lists every published post and every term in use through WPGraphQL, type after type. */
export function openGraphql(
  { query, probe }: Client,
  { home, plugins, languages, readsSeo, chosen, pages }: GraphqlSurvey,
  options: SharedOptions,
  { site, warn }: ReadContext,
  notes: Notes,
): Listing {
  const places = { site, home, languages }

  async function* readList(
    context: ReadContext,
    connection: 'contentNodes' | 'terms',
    { name, singleName }: GraphqlType,
    ids?: readonly number[],
  ): AsyncGenerator<Row[]> {
    const document = (connection === 'terms' ? termsQuery : contentQuery)(singleName, {
      details: fieldsFor(name, options).length > 0,
      images: options.images ?? false,
      seo: readsSeo,
      // Only the types that Polylang translates have these fields.
      translations:
        languages.length > 0 && (await probe(translationsProbe(connection, singleName))) !== undefined,
      some: ids !== undefined,
    })
    const variables = { type: enumValue(connection === 'terms' ? singleName : name), ids }
    for await (const nodes of walk<Node>(context, query, { document, variables, key: 'databaseId' })) {
      const repeats = areAllAlike(nodes.map(({ seo }) => seo))
      notes.seen.repeats ||= repeats
      yield nodes.flatMap(({ link, ...node }) => {
        if (link) return toRow(name, { ...node, link }, repeats ? undefined : node.seo)
        if (!node.isRestricted)
          context.skip(`Skipped ${name} ${node.databaseId}: WPGraphQL gives it no link.`)
        return []
      })
    }
  }

  async function findPosts({ name }: GraphqlType, filter: object = {}): Promise<Row[]> {
    const { list } = await query(FIND_QUERY, { type: enumValue(name), ...filter })
    const nodes = (list as { nodes?: Node[] } | null)?.nodes ?? []
    return nodes.flatMap(({ link, ...node }) => (link ? toRow(name, { ...node, link }, undefined) : []))
  }

  /** WPGraphQL gives the archive of the default language, and ends it with a slash even after a query. */
  const archiveOf = (type: GraphqlType, uri: string): Archive => ({
    type: type.name,
    locate(_, start) {
      const link = new URL(uri.startsWith('/') ? home.replace(/\/$/, '') + uri : uri)
      const path = link.pathname.slice(findStart(link, places).pathname.length)
      return new URL(start.href + path + link.search.replace(/\/$/, ''))
    },
    readSome: () => findPosts(type),
  })

  async function* readOwnPosts(
    context: ReadContext,
    type: GraphqlType,
    ids?: readonly number[],
  ): AsyncGenerator<Row[]> {
    const find: FindPages = async (filter) => (await findPosts(type, filter)).map(({ id }) => id)
    const hasCustomerPages =
      type.name === 'page' && options.respectNoindex !== false && plugins.includes('WooCommerce')
    const customerPages = hasCustomerPages ? await findCustomerPages(find, warn) : []
    const postIds = ids?.filter((id) => id !== ARCHIVE)
    if (postIds?.length === 0) return
    for await (const rows of readList(context, 'contentNodes', type, postIds))
      yield rows.map((row) => (customerPages.includes(row.id) ? { ...row, omitted: 'noindex' } : row))
  }

  function readPosts(context: ReadContext, type: GraphqlType, ids?: readonly number[]): AsyncIterable<Row[]> {
    const posts = readOwnPosts(context, type, ids)
    return type.archive ? addArchives(posts, archiveOf(type, type.archive), { places, notes, ids }) : posts
  }

  async function* readTerms(
    context: ReadContext,
    type: GraphqlType,
    ids?: readonly number[],
  ): AsyncGenerator<Row[]> {
    const isNamed = options.taxonomies !== undefined || Object.hasOwn(options.paths ?? {}, type.name)
    const listsParents = options.archives || SHOP_TAXONOMIES.includes(type.name)
    const terms = listsParents
      ? fillParents(context, (own) => readList(own, 'terms', type))
      : readList(context, 'terms', type, ids)
    // Such a link is that of a taxonomy with no pages, as a product attribute is unless it has archives.
    for await (const rows of terms)
      yield rows.map((row) =>
        !isNamed && row.link.includes('?taxonomy=') ? { ...row, omitted: 'hidden' } : row,
      )
  }

  const listing = listTypes({ chosen, pages, languages }, options, { readPosts, readTerms })

  async function* read(context: ReadContext, wanted?: Wanted): AsyncGenerator<Row[]> {
    yield* listing.read(context, wanted)
    if (notes.seen.repeats) warn(YOAST_REPEATS_ITSELF)
  }

  return { ...listing, read }
}

/**
 * Lists an empty term if a term below it has posts. To tell, a taxonomy with a hierarchy is read whole before any of
 * its terms is given, and no checkpoint is set meanwhile.
 */
async function* fillParents(context: ReadContext, read: ReadRows): AsyncGenerator<Row[]> {
  const terms = new Map<number | undefined, Row>()
  const checkpoint: ReadContext['checkpoint'] = (cursor) => {
    if (terms.size === 0) context.checkpoint?.(cursor)
  }
  for await (const rows of read({ ...context, checkpoint })) {
    if (rows.every(({ parent }) => parent === undefined)) yield rows
    else for (const row of rows) terms.set(row.id, row)
  }
  for (const term of terms.values()) {
    if (term.omitted) continue
    for (let above = terms.get(term.parent); above?.omitted; above = terms.get(above.parent))
      above.omitted = undefined
  }
  yield [...terms.values()]
}
