import { gunzipSync } from 'node:zlib'
import { crawl, fakeCms, get, openHandler, paths, SITE, skipAhead } from '@sitemill/testkit/store-suite'
import { readLocs, schemaErrors } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'
import { createHandler, createSitemap } from '../../index.ts'

describe('files', () => {
  test('a small site is one valid file that links its stylesheet', async () => {
    const handler = openHandler({ pages: ['/', '/fish-&-chips'] })
    const response = await get(handler, 'sitemap.xml')
    const xml = await response.text()
    expect(readLocs(xml)).toEqual([`${SITE}/`, `${SITE}/fish-&-chips`])
    expect(await schemaErrors(xml)).toEqual([])
    expect(response.headers.get('content-type')).toBe('application/xml; charset=utf-8')
    expect(response.headers.get('content-length')).toBe(String(xml.length))
    expect(xml).toContain('href="sitemap.css"')
    expect((await get(handler, 'sitemap.css')).headers.get('content-type')).toBe('text/css; charset=utf-8')
  })

  test('with stylesheet: false there is no stylesheet', async () => {
    const handler = openHandler({ pages: ['/'] }, { stylesheet: false })
    expect(await (await get(handler, 'sitemap.xml')).text()).not.toContain('stylesheet')
    expect((await get(handler, 'sitemap.css')).status).toBe(404)
  })

  test('only the last segment of the path counts, and the host never reaches the output', async () => {
    const handler = openHandler({ 'blog-2': paths('post', 11) }, {}, { name: 'map' })
    const headers = { host: 'other.test', 'x-forwarded-host': 'other.test' }
    const index = await handler.fetch(new Request('http://other.test/a/b/map.xml?x=/y', { headers }))
    expect(readLocs(await index.text())).toEqual([`${SITE}/map-blog-2-1.xml`, `${SITE}/map-blog-2-2.xml`])
    expect(await crawl(handler, 'map-blog-2-2.xml')).toEqual(['/post-11'])
  })

  test('a shard can be the first thing asked for', async () => {
    expect(await crawl(openHandler({ blog: paths('post', 11) }), 'sitemap-blog-2.xml')).toEqual(['/post-11'])
  })

  test.each([
    '',
    'x.xml',
    'sitemap.xml/',
    'sitemap.xml.gz',
    'sitemap-shop-1.xml',
    'sitemap-blog-0.xml',
    '%E0',
  ])('"%s" is 404 and reads no source', async (name) => {
    const cms = fakeCms(['/'])
    const response = await get(openHandler({ blog: cms.source }), name)
    expect([response.status, response.headers.get('cache-control'), cms.reads]).toEqual([404, 'no-store', 0])
  })

  test('a shard past the last is 404, and does not refresh a stale build', async () => {
    const cms = fakeCms(paths('post', 11))
    const handler = openHandler({ blog: cms.source }, { background: false })
    await handler.refresh()
    skipAhead(3601)
    expect((await get(handler, 'sitemap-blog-3.xml')).status).toBe(404)
    expect(cms.reads).toBe(1)
  })

  test('a crawler with an older index gets newer shards, and a day later an uncached 404 for one that is gone', async () => {
    const cms = fakeCms(paths('post', 21))
    const handler = openHandler({ blog: cms.source })
    await crawl(handler)
    cms.entries = paths('post', 12)
    await handler.refresh()
    expect(await crawl(handler, 'sitemap-blog-2.xml')).toEqual(['/post-11', '/post-12'])
    expect(await crawl(handler, 'sitemap-blog-3.xml')).toEqual(['/post-11', '/post-12'])
    skipAhead(25 * 3600)
    const gone = await get(handler, 'sitemap-blog-3.xml')
    expect([gone.status, gone.headers.get('cache-control')]).toEqual([404, 'no-store'])
  })
})

describe('HTTP', () => {
  const handler = openHandler({ pages: ['/', '/about'] }, { maxAge: 600 })
  const ask = (headers, method = 'GET') => get(handler, 'sitemap.xml', { headers, method })

  test.each([{}, { 'accept-encoding': 'gzip' }])(
    'HEAD has the headers of GET, and no body (%j)',
    async (headers) => {
      const [head, full] = [await ask(headers, 'HEAD'), await ask(headers)]
      expect([...head.headers]).toEqual([...full.headers])
      expect(head.body).toBeNull()
      expect(Number(head.headers.get('content-length'))).toBe((await full.arrayBuffer()).byteLength)
    },
  )

  test('other methods are 405', async () => {
    const response = await ask({}, 'POST')
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET, HEAD'])
  })

  test.each([
    ['gzip', true],
    ['br, GZIP ; q=0.5', true],
    ['*', true],
    ['gzip;q=0', false],
    ['gzip; q=0.000, *', false],
    ['br, identity', false],
  ])('Accept-Encoding: %s', async (accepted, isGzip) => {
    const [response, plain] = [await ask({ 'accept-encoding': accepted }), await ask({})]
    const body = Buffer.from(await response.arrayBuffer())
    expect(String(isGzip ? gunzipSync(body) : body)).toBe(await plain.text())
    expect(response.headers.get('content-encoding')).toBe(isGzip ? 'gzip' : null)
    expect(response.headers.get('etag') === plain.headers.get('etag')).toBe(!isGzip)
    expect(response.headers.get('vary')).toBe('Accept-Encoding')
  })

  test('a request from Next, which would drop Content-Encoding, gets no gzip', async () => {
    const request = new Request(`${SITE}/sitemap.xml`, { headers: { 'accept-encoding': 'gzip' } })
    expect(await (await handler.fetch(Object.assign(request, { nextUrl: {} }))).text()).toContain('<urlset')
  })

  test('a known ETag gives 304 until the file changes, whatever else is rebuilt', async () => {
    const pages = ['/']
    const own = openHandler({ blog: paths('post', 10), pages })
    const etagOf = async (name) => (await get(own, name)).headers.get('etag')
    const statusFor = async (name, tag) =>
      (await get(own, name, { headers: { 'if-none-match': tag } })).status
    const [blogTag, pagesTag] = [await etagOf('sitemap-blog-1.xml'), await etagOf('sitemap-pages-1.xml')]
    pages.push('/new')
    await own.refresh()
    for (const tag of [blogTag, `"other", W/${blogTag}`, '*'])
      expect(await statusFor('sitemap-blog-1.xml', tag)).toBe(304)
    expect(await statusFor('sitemap-pages-1.xml', pagesTag)).toBe(200)
  })

  test('shared caches may keep a file for maxAge, and a stale one only briefly', async () => {
    expect((await ask({})).headers.get('cache-control')).toBe(
      'public, max-age=0, s-maxage=600, stale-while-revalidate=86400, stale-if-error=604800',
    )
    skipAhead(601)
    expect((await ask({})).headers.get('cache-control')).toContain('s-maxage=60,')
  })

  test.each([
    [{ maxAge: Infinity }, 's-maxage=3600,'],
    [{ maxAge: 90.5 }, 's-maxage=91,'],
    [{ cacheControl: 'no-cache' }, /^no-cache$/],
  ])('Cache-Control follows %j', async (options, expected) => {
    const response = await get(openHandler({ pages: ['/'] }, options), 'sitemap.xml')
    expect(response.headers.get('cache-control')).toMatch(expected)
  })
})

describe('setting up', () => {
  const sitemap = () => createSitemap({ site: SITE, sources: { pages: ['/a'] } })

  test.each([
    [{ maxage: 1 }, 'Did you mean "maxAge"?'],
    [{ maxAge: -1 }, 'at least 0'],
    [{ maxAge: '60' }, 'must be a number'],
    [{ store: new Map() }, '"store" must be the result of memoryStore()'],
    [{ cacheControl: 'a\r\nset-cookie: b' }, 'one line'],
  ])('rejects %j', (options, message) => {
    expect(() => createHandler(sitemap(), options)).toThrow(message)
  })

  test('explains what is not a sitemap, a request or a source', async () => {
    expect(() => createHandler({})).toThrow('createSitemap()')
    await expect(createHandler(sitemap()).fetch({ url: '/', headers: {} })).rejects.toThrow('sitemapListener')
    await expect(createHandler(sitemap()).refresh('page')).rejects.toThrow('Did you mean "pages"?')
  })
})
