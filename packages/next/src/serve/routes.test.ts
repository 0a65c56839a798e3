import { createHandler, createSitemap } from '@sitemill/core'
import { readLocs, schemaErrors } from '@sitemill/testkit/xml'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { cronRoute } from './cron-route.ts'
import { webhookApi } from './pages-router.ts'
import { revalidateSitemap, webhookRoute } from './revalidate.ts'
import { sitemapRoute } from './sitemap-route.ts'
import { streamRoute } from './stream-route.ts'

const site = 'https://example.com'
const sitemapOf = (pages: () => string[] = () => ['/']) => createSitemap({ site, sources: { pages } })

function get({ GET }: ReturnType<typeof sitemapRoute>, path: string, file?: string, headers = {}) {
  return GET(new Request(`http://internal${path}`, { headers }), { params: Promise.resolve({ file }) })
}
const listed = async (route: ReturnType<typeof sitemapRoute>) =>
  readLocs(await (await get(route, '/sitemap.xml')).text())

afterEach(() => void vi.unstubAllEnvs())

test.each([
  ['/anything', 'sitemap.xml', 200],
  ['/sitemap.xml?x=1', undefined, 200],
  ['/api/sitemap/', undefined, 200],
  ['/sitemaps/other', 'other', 404],
  ['/sitemaps/a%2Fsitemap.xml', 'a/sitemap.xml', 404],
  ['/other.xml', undefined, 404],
])('sitemapRoute answers %s, with the param %s, with %i', async (path, file, status) => {
  expect((await get(sitemapRoute(sitemapOf()), path, file)).status).toBe(status)
})

describe('sitemapRoute in one file', () => {
  const route = sitemapRoute(
    createSitemap({ site, shard: { maxUrls: 2 }, sources: { pages: ['/', '/a', '/b'] } }),
  )
  const shards = [1, 2].map((number) => `/sitemap.xml?file=sitemap-pages-${number}.xml`)

  test('serves the shards and the stylesheet behind a query, which Netlify must key its cache by', async () => {
    expect(await listed(route)).toEqual(shards.map((path) => site + path))
    const shard = await get(route, shards[1])
    const xml = await shard.text()
    expect(readLocs(xml)).toEqual([`${site}/b`])
    expect(await schemaErrors(xml)).toEqual([])
    const style = await get(route, `/${/xml-stylesheet[^>]* href="([^"]+)"/.exec(xml)![1]}`)
    expect(style.headers.get('content-type')).toContain('text/css')
    for (const { headers } of [shard, style, await get(route, '/sitemap.xml')])
      expect(headers.get('netlify-vary')).toBe('query=file')
  })

  test.each([
    ['/shop/sitemap.xml/', undefined, {}, '/shop'],
    ['/shop/sitemap.xml', undefined, { site: `${site}/base` }, '/base/shop'],
    ['/base/sitemap.xml', undefined, { site: `${site}/base` }, '/base'],
    ['/api/sitemap.xml', undefined, { filesUrl: '/maps' }, '/maps'],
    ['/tenant/sitemap.xml', 'tenant', {}, ''],
  ])('at %s, with the param %s and %j, links to its shards in "%s"', async (path, param, options, folder) => {
    const nested = sitemapRoute(
      createSitemap({ site, index: 'always', sources: { pages: ['/'] }, ...options }),
    )
    expect(readLocs(await (await get(nested, path, param)).text())).toEqual([
      `${site}${folder}/sitemap.xml?file=sitemap-pages-1.xml`,
    ])
  })

  test.each(['sitemap-pages-3.xml', '../sitemap.xml', 'sitemap.xml%3Fa', ''])(
    'has no file "%s"',
    async (name) => {
      expect((await get(route, `/sitemap.xml?file=${name}`)).status).toBe(404)
    },
  )

  test('gives shards their own paths under a [file] route of the same handler', async () => {
    const index = await (await get(route, '/sitemap.xml?file=sitemap-pages-1.xml', 'sitemap.xml')).text()
    expect(readLocs(index)).toEqual([`${site}/sitemap-pages-1.xml`, `${site}/sitemap-pages-2.xml`])
  })
})

test('sitemapRoute never compresses, since Next strips Content-Encoding', async () => {
  const response = await get(sitemapRoute(sitemapOf()), '/sitemap.xml', undefined, {
    'accept-encoding': 'gzip',
  })
  expect(readLocs(await response.text())).toEqual([`${site}/`])
})

test('in Next, a refresh through one copy of a handler reaches the copy that serves', async () => {
  vi.stubEnv('NEXT_RUNTIME', 'nodejs')
  const pages = ['/']
  const copy = () => createHandler(sitemapOf(() => [...pages]))
  const route = sitemapRoute(copy())
  await listed(route)
  pages.push('/new')
  await revalidateSitemap(copy(), 'pages')
  expect(await listed(route)).toEqual([`${site}/`, `${site}/new`])
})

test('webhookRoute refreshes what sitemapRoute serves', async () => {
  const pages = ['/']
  const handler = createHandler(
    sitemapOf(() => [...pages]),
    { webhookSecret: 'secret' },
  )
  await listed(sitemapRoute(handler))
  pages.push('/new')
  const request = new Request(site, { method: 'POST', headers: { authorization: 'Bearer secret' } })
  expect((await webhookRoute(handler).POST(request)).status).toBe(202)
  await expect.poll(() => listed(sitemapRoute(handler)), { timeout: 30_000 }).toContain(`${site}/new`)
})

test('webhookApi says how to keep the raw body', async () => {
  await expect(webhookApi(sitemapOf())({ body: {} } as never, {} as never)).rejects.toThrow(
    'bodyParser: false',
  )
})

test('streamRoute errors its body when a source fails, and reads nothing for HEAD', async () => {
  const pages = vi.fn((): string[] => {
    throw new Error('down')
  })
  const { GET } = streamRoute(sitemapOf(pages))
  expect((await GET(new Request(site, { method: 'HEAD' }))).body).toBeNull()
  expect(pages).not.toHaveBeenCalled()
  await expect((await GET(new Request(site))).text()).rejects.toThrow('Source "pages": down')
})

test('refuses anything but a handler or a sitemap', () => {
  expect(() => sitemapRoute(undefined as never)).toThrow('createHandler() or createSitemap()')
})

test('in next dev, each request for the sitemap reads the sources, and nothing guards or caches', async () => {
  vi.stubEnv('NEXT_RUNTIME', 'nodejs').stubEnv('NODE_ENV', 'development')
  let pages = ['/', '/a', '/b']
  const route = sitemapRoute(createHandler(sitemapOf(() => pages)))
  expect(await listed(route)).toHaveLength(3)
  pages = ['/new']
  expect(await listed(route)).toEqual([`${site}/new`])
  expect((await get(route, '/sitemap.xml')).headers.get('cache-control')).toBe('no-store')
})

test('cronRoute refreshes what sitemapRoute serves, for the holder of CRON_SECRET', async () => {
  vi.stubEnv('CRON_SECRET', 'secret')
  let pages = () => ['/']
  const handler = createHandler(
    sitemapOf(() => pages()),
    { onError() {} },
  )
  const call = async (secret: string) =>
    (await cronRoute(handler).GET(new Request(site, { headers: { authorization: `Bearer ${secret}` } })))
      .status
  await listed(sitemapRoute(handler))
  pages = () => ['/', '/new']
  expect([await call('wrong'), await listed(sitemapRoute(handler))]).toEqual([401, [`${site}/`]])
  expect([await call('secret'), await listed(sitemapRoute(handler))]).toEqual([
    200,
    [`${site}/`, `${site}/new`],
  ])
  pages = () => {
    throw new Error('down')
  }
  expect([await call('secret'), await listed(sitemapRoute(handler))]).toEqual([
    500,
    [`${site}/`, `${site}/new`],
  ])
})
