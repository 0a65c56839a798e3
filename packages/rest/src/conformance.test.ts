import { describeHttpAdapter, readSource } from '@sitemill/testkit/conformance'
import { drupalStandIn } from '@sitemill/testkit/drupal'
import { ghostStandIn, signGhostWebhook } from '@sitemill/testkit/ghost'
import { strapiStandIn } from '@sitemill/testkit/strapi'
import { describe, expect, test } from 'vitest'
import { drupal, ghost, rest, strapi } from './index.ts'

const token = 'the-token'
const key = 'the-key'
const path = (slug) => `/blog/${encodeURIComponent(slug)}`
const NO_TOTAL = { lowTotal: 'it gets no total', highTotal: 'it gets no total' }
const NO_LINKS = { linksOnSite: 'it gets slugs or paths, not links' }

/** An API that pages in every way, and sends ten items whatever limit it is asked for. */
const anyApi = (slugs, scene) => (request) => {
  const query = new URL(request.url).searchParams
  const from = query.has('page')
    ? (query.get('page') - 1) * 10
    : Number(query.get('offset') ?? query.get('cursor'))
  const cursor = from + 10 < slugs.length ? from + 10 : null
  const next = cursor && `?offset=${cursor}&api_key=${key}`
  const headers = next ? { link: `<${next}>; rel="next"` } : {}
  const total = scene.total(slugs.length)
  return Response.json({ slugs: slugs.slice(from, from + 10), cursor, next, total }, { headers })
}

const deletable = (standInWithout) => ({
  standIn: (slugs, scene) => standInWithout(slugs, new Set(), scene),
  standInWithout,
})

// The cases mostly wait, and no two share a server.
describe.concurrent('@sitemill/rest', () => {
  for (const pagination of [
    { type: 'page' },
    { type: 'offset', total: 'total' },
    { type: 'cursor', next: 'cursor' },
    { type: 'next-link', next: 'next' },
    { type: 'link-header' },
  ]) {
    describeHttpAdapter(`rest by ${pagination.type}`, {
      pageSize: 10,
      secrets: [token, key],
      path,
      standIn: anyApi,
      standInWithout: (slugs, gone, scene) =>
        anyApi(
          slugs.filter((slug) => !gone.has(slug)),
          scene,
        ),
      source: ({ url, ...options }, { secret }) =>
        rest({
          url: `${url}/posts?limit=100&api_key=${key}`,
          headers: { authorization: `Bearer ${secret(token)}` },
          items: 'slugs',
          entry: path,
          pagination,
          ...options,
        }),
      skip: { ...NO_LINKS, ...(!pagination.total && NO_TOTAL) },
    })
  }

  describeHttpAdapter('ghost', {
    pageSize: 100,
    secrets: [key],
    path: (slug) => `/${slug}/`,
    ...deletable((slugs, gone, scene) => {
      const content = slugs.map((slug, number) => ({ slug, number }))
      return ghostStandIn({ ...scene, key, content: content.filter(({ slug }) => !gone.has(slug)) })
    }),
    source: (connection, { secret }) =>
      ghost({ ...connection, key: secret(key), webhookSecret: secret(token), types: ['post'] }),
    webhook: () => signGhostWebhook(token, { event: 'site.changed' }),
  })

  describeHttpAdapter('strapi', {
    pageSize: 100,
    secrets: [token],
    path,
    ...deletable((slugs, gone, scene) => {
      const articles = slugs.map((slug) => ({ slug, ...(gone.has(slug) && { publishedAt: null }) }))
      return strapiStandIn({ ...scene, token, collections: { articles } })
    }),
    source: (connection, { secret }) =>
      strapi({ ...connection, token: secret(token), paths: { articles: '/blog/:slug' } }),
    isPage: ({ method }) => method === 'GET',
    skip: NO_LINKS,
  })

  describeHttpAdapter('drupal', {
    pageSize: 50,
    secrets: [token],
    path,
    ...deletable((slugs, gone, { folder }) => {
      const articles = slugs.map((slug) => ({ alias: `/blog/${slug}`, status: !gone.has(slug) }))
      return drupalStandIn({ folder, resources: { 'node--article': articles } })
    }),
    source: (connection, { secret }) =>
      drupal({ ...connection, types: ['article'], headers: { authorization: `Basic ${secret(token)}` } }),
    skip: { ...NO_LINKS, ...NO_TOTAL },
  })
})

describe.each([
  ['rest', (options) => rest({ ...options, entry: path, pagination: 'none' })],
  ['ghost', (options) => ghost({ ...options, key })],
  ['strapi', (options) => strapi({ ...options, paths: { articles: '/:slug' } })],
  ['drupal', (options) => drupal({ ...options, types: ['article'] })],
])('%s', (_, open) => {
  const url = 'https://cms.example.test'

  test('fails without its address when it is read, not before', async () => {
    const source = open({ url: undefined })
    await expect(readSource(source)).rejects.toThrow('"url" is required')
  })

  test("names a firewall for a 403 that is not the service's, and gives no advice for an unknown cause", async () => {
    const blocked = open({ url, fetch: async () => new Response('<html>Blocked', { status: 403 }) })
    await expect(readSource(blocked)).rejects.toThrow('no firewall blocks')
    const refused = open({ url, fetch: async () => Response.json({ message: 'Not today' }, { status: 400 }) })
    await expect(readSource(refused)).rejects.toThrow(/: "Not today"\.$/)
  })
})
