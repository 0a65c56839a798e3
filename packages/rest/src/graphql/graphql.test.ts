import { describeHttpAdapter, readSource } from '@sitemill/testkit/conformance'
import { buildSchema, graphql as execute } from 'graphql'
import { describe, expect, it, vi } from 'vitest'
import { graphql } from '../index.ts'

const token = 'the-token'
const url = 'https://api.example.test/graphql'
const path = (slug) => `/products/${encodeURIComponent(slug)}`
const entry = ({ slug }) => path(slug)
const PAGE_INFO = 'pageInfo { hasNextPage endCursor }'
const queryFor = (fields) =>
  `query ($after: String) { shop { products(first: 10, after: $after) { ${fields} } } }`
const schema = buildSchema(`
  type Query { shop: Shop }
  type Shop { products(first: Int!, after: String): Products }
  type Products { nodes: [Product], edges: [Edge], pageInfo: PageInfo!, totalCount: Int }
  type Edge { node: Product, cursor: String }
  type Product { slug: String! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
`)

/** A Relay connection on the reference server. A slug of `null` makes an error in a 200. */
const standInWithout =
  (slugs, gone = new Set(), { total = (count) => count } = {}) =>
  async (request) => {
    function products({ first, after }) {
      const all = slugs.map((slug, id) => ({ slug, id })).filter(({ slug }) => !gone.has(slug))
      const left = all.filter(({ id }) => !after || id > Number(atob(after)))
      const nodes = left.slice(0, first)
      return {
        nodes,
        edges: nodes.length > 0 ? nodes.map((node) => ({ node })) : null,
        pageInfo: { hasNextPage: left.length > first, endCursor: nodes[0] && btoa(`${nodes.at(-1).id}`) },
        totalCount: total(all.length),
      }
    }
    const { query: source, variables: variableValues } = await request.json()
    return Response.json(await execute({ schema, source, variableValues, rootValue: { shop: { products } } }))
  }

const fetchOf = (slugs) => (href, init) => standInWithout(slugs)(new Request(href, init))
const read = (fields, options = {}) =>
  readSource(
    graphql({
      url,
      query: queryFor(fields),
      connection: 'shop.products',
      entry,
      fetch: fetchOf(['a']),
      ...options,
    }),
  )

describe.concurrent('@sitemill/rest', () => {
  describeHttpAdapter('graphql', {
    pageSize: 10,
    secrets: [token],
    path,
    standIn: (slugs, scene) => standInWithout(slugs, new Set(), scene),
    standInWithout,
    source: (connection, { secret }) =>
      graphql({
        ...connection,
        headers: { authorization: `Bearer ${secret(token)}` },
        query: queryFor(`edges { node { slug } } totalCount ${PAGE_INFO}`),
        connection: 'shop.products',
        entry,
      }),
    skip: { linksOnSite: 'it gets slugs, not links' },
  })
})

it('reads nodes as well as edges', async () => {
  expect((await read(`nodes { slug } ${PAGE_INFO}`)).urls).toEqual(['/products/a'])
})

it.each([
  ['nodes { slug }', {}, 'Add pageInfo { hasNextPage endCursor }'],
  ['nodes { slug } pageInfo { hasNextPage }', {}, 'Add pageInfo { hasNextPage endCursor }'],
  ['nodes { slug } pageInfo { endCursor }', {}, 'Add pageInfo { hasNextPage endCursor }'],
  [PAGE_INFO, {}, 'Add nodes { … }'],
  [`edges { cursor } ${PAGE_INFO}`, {}, 'Add nodes { … }'],
  [`nodes { slug } ${PAGE_INFO}`, { connection: 'products' }, 'Should "connection" be "shop.products"?'],
  [`nodes { handle } ${PAGE_INFO}`, {}, 'an error: "Cannot query field "handle"'],
  [`nodes { slug ${PAGE_INFO}`, {}, 'an error: "Syntax Error'],
  [`nodes { slug } ${PAGE_INFO}`, { fetch: fetchOf(['a', null]) }, 'Cannot return null for non-nullable'],
])('explains a query for %s with %o', async (fields, options, message) => {
  await expect(read(fields, options)).rejects.toThrow(message)
})

it('refuses a query without $after at once, and an unset address when it is read', async () => {
  expect(() => read('', { query: '{ products { nodes { slug } } }' })).toThrow(
    'must take the cursor as $after',
  )
  const reading = read('', { url: undefined })
  await expect(reading).rejects.toThrow('"url" is required')
})

it('fails if there is more, but no cursor', async () => {
  const products = { nodes: [], pageInfo: { hasNextPage: true, endCursor: null } }
  const fetch = async () => Response.json({ data: { shop: { products } } })
  await expect(read('', { fetch })).rejects.toThrow('gives no endCursor')
})

it('tries again when it is throttled inside a 200, and masks a variable that is a credential', async () => {
  const refusal = (code) => Response.json({ errors: [{ message: `No, ${token}`, extensions: { code } }] })
  const fetch = vi.fn(async () => refusal('FORBIDDEN')).mockResolvedValueOnce(refusal('THROTTLED'))
  await expect(read('', { fetch, variables: { accessToken: token } })).rejects.toThrow('an error: "No, ***".')
  expect(fetch).toHaveBeenCalledTimes(2)
  expect(JSON.parse(fetch.mock.calls[0][1].body).variables).toEqual({ accessToken: token, after: null })
})
