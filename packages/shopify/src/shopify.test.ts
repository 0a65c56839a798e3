import { createSitemap } from '@sitemill/core'
import { readSource } from '@sitemill/testkit/conformance'
import { connectShopify, shopifyStandIn } from '@sitemill/testkit/shopify'
import { describe, expect, it } from 'vitest'
import { shopify } from './index.ts'

async function read(store, options = {}) {
  const { options: connection, sent } = connectShopify(shopifyStandIn(store))
  return { ...(await readSource(shopify({ ...connection, ...options }))), sent }
}

const handles = (count) => Array.from({ length: count }, (_, index) => `item-${index}`)
const store = {
  products: [
    { handle: 'chair', updatedAt: '2025-03-01T10:00:00Z', image: 'https://cdn.example/chair.jpg?v=1&w=2' },
  ],
  collections: [
    { handle: 'seats', updatedAt: '2025-03-02T10:00:00Z', image: 'https://cdn.example/seats.jpg' },
  ],
  pages: [{ handle: 'about', updatedAt: '2025-03-03T10:00:00Z' }],
  blogs: ['news'],
  articles: [
    { handle: 'welcome', publishedAt: '2025-03-04T10:00:00Z', image: 'https://cdn.example/welcome.jpg' },
  ],
  policies: { refundPolicy: 'refund-policy', legalNotice: 'legal-notice' },
  metaobjects: [{ type: 'designer', handle: 'ada', onlineStoreUrlHandle: 'designers' }],
}

describe('what is listed', () => {
  it("lists five types at Shopify's own paths, with the dates that Shopify has", async () => {
    const { entries, warnings } = await read(store)
    expect(entries.map(({ key }) => key.split('/')[3])).toEqual([
      'Product',
      'Collection',
      'Page',
      'Blog',
      'Article',
    ])
    expect(entries.map((entry) => ({ ...entry, key: undefined }))).toEqual([
      { url: '/products/chair', lastModified: '2025-03-01T10:00:00Z' },
      { url: '/collections/seats', lastModified: '2025-03-02T10:00:00Z' },
      { url: '/pages/about', lastModified: '2025-03-03T10:00:00Z' },
      { url: '/blogs/news' },
      { url: '/blogs/news/welcome', lastModified: '2025-03-04T10:00:00Z' },
    ])
    expect(warnings).toEqual([])
  })

  it('Shopify/hydrogen#2777: lists each article under its own blog', async () => {
    const articles = ['news', 'guides'].map((blog) => ({ handle: 'welcome', blog }))
    const { urls } = await read({ blogs: ['news', 'guides'], articles }, { types: ['article'] })
    expect(urls).toEqual(['/blogs/news/welcome', '/blogs/guides/welcome'])
  })

  it.each(['product', 'collection'])(
    'Shopify/hydrogen#1328, vercel/shop#311: lists all 251 %ss',
    async (type) => {
      const { urls, sent } = await read({ [`${type}s`]: handles(251) }, { types: [type] })
      expect(urls).toEqual(handles(251).map((handle) => `/${type}s/${handle}`))
      expect(sent).toHaveLength(2)
    },
  )

  it('Shopify/hydrogen-v1#2400: lists a product whose onlineStoreUrl is null', async () => {
    const { urls } = await read({ products: [{ handle: 'chair', onlineStoreUrl: null }] })
    expect(urls).toEqual(['/products/chair'])
  })

  it('asks for every type before any has answered', async () => {
    const standIn = shopifyStandIn(store)
    const waiting = []
    const { options } = connectShopify(async (request) => {
      await new Promise((resolve) => waiting.push(resolve) === 5 && waiting.forEach((release) => release()))
      return standIn(request)
    })
    expect((await readSource(shopify(options))).urls).toHaveLength(5)
  })

  it('leaves out what seo.hidden hides, of every type', async () => {
    const items = ['1', '0'].map((value) => ({
      handle: `is-${value}`,
      blog: 'is-0',
      metafields: { 'seo.hidden': value },
    }))
    const { urls } = await read({
      products: items,
      collections: items,
      pages: items,
      blogs: items,
      articles: items,
    })
    expect(urls).toEqual([
      '/products/is-0',
      '/collections/is-0',
      '/pages/is-0',
      '/blogs/is-0',
      '/blogs/is-0/is-0',
    ])
  })

  it('leaves out whole tags in any case, whatever they hold', async () => {
    const items = [['Hidden'], ["it's: OR"], ['hidden-gem'], []].map((tags, index) => ({
      handle: `n${index}`,
      tags,
    }))
    const { urls } = await read(
      { products: items, articles: items, blogs: ['news'] },
      { excludeTags: ['hidden', "it's: or"], types: ['product', 'article'] },
    )
    expect(urls).toEqual(['/products/n2', '/products/n3', '/blogs/news/n2', '/blogs/news/n3'])
  })

  it('lists images on request, and they reach the XML', async () => {
    const { entries } = await read(store, { images: true })
    expect(entries.map(({ images }) => images?.length)).toEqual([1, 1, undefined, undefined, 1])
    const shop = shopify({ ...connectShopify(shopifyStandIn(store)).options, images: true })
    const xml = await new Response(createSitemap({ site: 'example.com', sources: { shop } }).stream()).text()
    expect(xml).toContain('<image:loc>https://cdn.example/chair.jpg?v=1&amp;w=2</image:loc>')
  })

  it('asks for no field that the options do not need', async () => {
    const { sent } = await read(store, { types: ['product'] })
    expect(sent[0].query).not.toMatch(/\b(?:tags|featuredImage|title|inContext)\b/)
  })
})

describe('policies and metaobjects', () => {
  it('lists them on request', async () => {
    const { urls } = await read(store, { types: ['policy', 'metaobject'] })
    expect(urls).toEqual(['/policies/refund-policy', '/policies/legal-notice', '/pages/designers/ada'])
  })

  it('takes a path as a request', async () => {
    const { urls } = await read(store, { paths: { metaobject: '/:type/:handle' } })
    expect(urls.slice(5)).toEqual(['/designer/ada'])
  })

  it('asks an older version only for the policies that it has', async () => {
    expect((await read(store, { types: ['policy'], apiVersion: '2026-01' })).urls).toEqual([
      '/policies/refund-policy',
    ])
  })

  it('reads on past an empty page of metaobjects', async () => {
    const metaobjects = handles(501).map((handle, index) => ({ type: 'a', handle, isHidden: index < 500 }))
    const { urls } = await read({ metaobjects }, { types: ['metaobject'], paths: { metaobject: '/:handle' } })
    expect(urls).toEqual(['/item-500'])
  })

  it.each([[[]], [[{ type: 'a', handle: 'b' }]]])(
    'fails on pages of metaobjects that never end: %j',
    async (items) => {
      const sitemap = { pagesCount: { count: 2 }, resources: { hasNextPage: true, items } }
      const { options } = connectShopify(() => Response.json({ data: { sitemap } }))
      await expect(readSource(shopify({ ...options, types: ['metaobject'] }))).rejects.toThrow(
        /does not advance|no new URL/,
      )
    },
  )

  it('says so when a metaobject has no place in the Online Store and no path', async () => {
    const { urls, skipped } = await read(
      { metaobjects: [{ type: 'a', handle: 'b' }] },
      { types: ['metaobject'] },
    )
    expect(urls).toEqual([])
    expect(skipped).toEqual([expect.stringMatching(/metaobject "b".*"paths.metaobject"/)])
  })
})

describe('paths, fields and entry', () => {
  const products = [
    { handle: 'chair', vendor: 'Oak & Ash', seo: { title: 'seat' }, metafields: { 'custom.room': 'hall' } },
    { handle: 'lamp', vendor: '', seo: {} },
  ]
  const readProducts = (options) => read({ products }, { types: ['product'], ...options })

  it('fetches the fields that a template names, and skips an item without one', async () => {
    const { urls, skipped } = await readProducts({ paths: { product: '/:vendor/:seo.title/:handle.html' } })
    expect(urls).toEqual(['/Oak%20%26%20Ash/seat/chair.html'])
    expect(skipped).toEqual([expect.stringMatching(/product "lamp".*"vendor"/)])
  })

  it("fetches further fields of an article's blog", async () => {
    const blogs = [{ handle: 'news', title: 'latest' }]
    const { urls } = await read(
      { ...store, blogs },
      { types: ['article'], paths: { article: '/:blog.title/:title' } },
    )
    expect(urls).toEqual(['/latest/welcome'])
  })

  it('lets a template read an alias from fields', async () => {
    const fields = { product: 'room: metafield(namespace: "custom", key: "room") { value } # its vendor' }
    const { urls } = await readProducts({ fields, paths: { product: '/:room.value/:vendor' } })
    expect(urls).toEqual(['/hall/Oak%20%26%20Ash'])
  })

  it('gives a function the id and the extra fields, and takes its null quietly', async () => {
    const product = ({ id, vendor }) => (vendor ? `/p/${id.split('/').at(-1)}` : null)
    const { urls, skipped } = await readProducts({ fields: { product: 'vendor' }, paths: { product } })
    expect(urls).toEqual(['/p/7982853619734'])
    expect(skipped).toEqual([])
  })

  it('gives entry the last word', async () => {
    const entry = (item, made) => (item.resource === 'blog' ? { ...made, priority: 0.3 } : null)
    expect((await read(store, { entry })).entries).toEqual([
      { url: '/blogs/news', key: expect.any(String), priority: 0.3 },
    ])
  })

  it('names a field that Shopify does not have', async () => {
    await expect(readProducts({ fields: { product: 'vendr' } })).rejects.toThrow(/"vendr".*Check "fields"/)
  })
})
