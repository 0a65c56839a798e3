import { followKeys, readSource } from '@sitemill/testkit/conformance'
import { connectShopify, shopifyStandIn, signShopifyWebhook } from '@sitemill/testkit/shopify'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { shopify } from './index.ts'

const webhookSecret = 'secret'
const gid = (type, id) => `gid://shopify/${type}/${id}`
const hook = (topic, payload) => signShopifyWebhook('https://example.com/hook', webhookSecret, topic, payload)
const context = { signal: new AbortController().signal, warn() {}, skip() {} }

/** A source over a store that may be changed at any time. */
function connect(store, options = {}) {
  const connection = connectShopify((request) => shopifyStandIn({ languages: ['FR'], ...store })(request))
  return { source: shopify({ ...connection.options, webhookSecret, ...options }), sent: connection.sent }
}

const edit = fc.record({
  type: fc.constantFrom('Product', 'Product', 'Collection'),
  id: fc.integer({ min: 1, max: 4 }),
  state: fc.constantFrom('active', 'active', 'active', 'hidden', 'tagged', 'draft', 'unlisted', 'deleted'),
  handle: fc.constantFrom('a', 'b', 'é'),
  french: fc.option(fc.constantFrom('x', 'y'), { nil: undefined }),
  countries: fc.constantFrom(['US'], ['CA'], ['US', 'CA']),
})

it.each([
  {},
  { locales: ['en', 'fr-CA'], images: true, excludeTags: ['secret'] },
  {
    locales: ['en', 'fr'],
    entry: (item, entry) => (item.handle.startsWith('y') ? null : { url: entry.url }),
  },
])('after any edits and their webhooks, it holds what a full read gives, with %j', async (options) => {
  const ways = []
  const property = fc.asyncProperty(fc.array(edit, { minLength: 4, maxLength: 10 }), async (edits) => {
    const store = { products: [], collections: [] }
    const copy = await followKeys(connect(store, { types: ['product', 'collection'], ...options }).source)
    for (const [step, { type, id, state, handle, french, countries }] of edits.entries()) {
      const list = `${type.toLowerCase()}s`
      store[list] = store[list].filter((item) => item.id !== gid(type, id))
      if (state !== 'draft' && state !== 'deleted') {
        store[list].push({
          id: gid(type, id),
          handle: handle + id,
          updatedAt: `2025-01-01T00:00:0${step}Z`,
          image: `https://cdn.shopify.com/${step}.jpg`,
          translations: french && { FR: french + id },
          metafields: state === 'hidden' ? { 'seo.hidden': '1' } : {},
          tags: state === 'tagged' ? ['Secret'] : [],
          isUnlisted: state === 'unlisted' && type === 'Product',
          createdAt: `2024-01-0${id}T00:00:00Z`,
          countries,
        })
      }
      // A retry may carry any earlier status.
      const webhook =
        state === 'deleted'
          ? hook(`${list}/delete`, { id })
          : hook(`${list}/update`, { id, admin_graphql_api_id: gid(type, id), status: 'active' })
      const isUnlisted =
        state === 'unlisted' &&
        type === 'Product' &&
        (options.locales?.[1] === 'fr-CA' || countries.includes('US'))
      ways.push([isUnlisted, await copy.refresh(webhook)])
      await copy.expectCurrent()
    }
  })
  await fc.assert(property, { seed: 17, numRuns: 12 })
  expect(new Set(ways.map(String))).toEqual(new Set(['false,by keys', 'true,whole']))
})

const products = Array.from({ length: 501 }, (_, index) => ({
  id: gid('Product', index),
  handle: `p${index}`,
}))
const store = {
  products,
  collections: [{ id: gid('Collection', 900), handle: 'all' }],
  blogs: [{ id: gid('Blog', 1), handle: 'news' }],
  articles: [{ id: gid('Article', 1), handle: 'hello' }],
}

it.each([
  [1, 2],
  [250, 2],
  [251, 4],
  [501, 5],
])('asks for %i products in %i requests', async (count, requests) => {
  const { source, sent } = connect(store)
  const keys = products.slice(0, count).map(({ id }) => id)
  expect((await source.lookup(keys, context)).map(({ key }) => key)).toEqual(keys)
  expect(sent).toHaveLength(requests)
})

it('asks for a product that has just changed in one request', async () => {
  const changed = products.with(7, { ...products[7], updatedAt: '2026-01-01T00:00:00Z' })
  const { source, sent } = connect({ products: changed })
  expect(await source.lookup([gid('Product', 7)], context)).toHaveLength(1)
  expect(sent).toHaveLength(1)
})

it('checks products that are far apart against the list without reading all between them', async () => {
  const many = Array.from({ length: 2000 }, (_, index) => ({
    id: gid('Product', index),
    handle: `p${index}`,
  }))
  const { source, sent } = connect({ products: many })
  expect(await source.lookup([gid('Product', 1900), gid('Product', 0)], context)).toHaveLength(2)
  expect(sent).toHaveLength(3)
})

it.each([0, 249, 250, 599])(
  'tells an unlisted product from number %i of 600 made in one second',
  async (at) => {
    const imported = Array.from({ length: 600 }, (_, index) => ({
      id: gid('Product', index),
      handle: `p${index}`,
      createdAt: '2024-01-01T00:00:00Z',
      isUnlisted: index === 300,
    }))
    const { source } = connect({ products: imported })
    expect(await source.lookup([gid('Product', at)], context)).toHaveLength(1)
    expect(await source.lookup([gid('Product', at), gid('Product', 300)], context)).toBeNull()
  },
)

it.each([
  [gid('Article', 1), {}, ['/blogs/news/hello']],
  [gid('Blog', 1), {}, null],
  [gid('Blog', 1), { types: ['blog'] }, ['/blogs/news']],
  [gid('Collection', 900), { types: ['product'] }, []],
  [gid('Collection', 900), { fields: { product: 'collections(first: 1) { nodes { handle } }' } }, null],
  [gid('Product', 7), { fields: { collection: 'products(first: 1) { nodes { id } }' } }, null],
  [gid('Product', 7), { fields: { product: 'title' } }, ['/products/p7']],
  [gid('Product', 9999), {}, []],
  [gid('Metaobject', 1), {}, null],
  ['7', {}, ['/products/p7']],
  ['900', {}, null],
  ['") { shop', {}, null],
])('looks up %s, with %j, as %j', async (key, options, urls) => {
  const found = await connect(store, options).source.lookup([key], context)
  expect(found && found.map(({ url }) => url)).toEqual(urls)
})

it('fails, rather than take products for deleted, on an answer that lacks them', async () => {
  const { options } = connectShopify(() => Response.json({ data: { nodes: [] } }))
  await expect(shopify(options).lookup([gid('Product', 1)], context)).rejects.toThrow(
    'an answer for each product',
  )
})

it.each([
  ['orders/create', { id: 1, admin_graphql_api_id: gid('Order', 1) }],
  ['locales/update', { locale: 'fr' }],
  ['products/delete', { id: 2 ** 60 }],
  ['products/update', []],
])('reads the whole store for %s with %j', async (topic, payload) => {
  const copy = await followKeys(connect({}).source)
  expect(await copy.refresh(hook(topic, payload))).toBe('whole')
})

it('counts what it leaves out, and says where it would have been', async () => {
  const hidden = { handle: 'hidden', metafields: { 'seo.hidden': '1' } }
  const contents = {
    products: [hidden, { handle: 'tagged', tags: ['x'] }, 'dropped', 'kept'],
    pages: ['home'],
  }
  const { source } = connect(contents, {
    excludeTags: ['x'],
    paths: { page: () => null },
    entry: ({ handle }, entry) => (handle === 'dropped' ? null : entry),
  })
  expect(await readSource(source)).toMatchObject({
    urls: ['/products/kept'],
    omitted: { hidden: 1, option: 3 },
  })
  const omitted = []
  await source.lookup([gid('Product', 7_982_853_619_734)], {
    ...context,
    omit: (...told) => omitted.push(told),
  })
  expect(omitted).toEqual([['hidden', '/products/hidden']])
})
