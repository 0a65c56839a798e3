import { once } from 'node:events'
import { createServer } from 'node:http'
import { openHandler, SITE } from '@sitemill/testkit/store-suite'
import { readLocs } from '@sitemill/testkit/xml'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { createHandler, createSitemap, defineSource } from '../index.ts'
import { sitemapListener, webhookListener } from './listeners.ts'

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

function setUp() {
  const received = []
  const webhook = async ({ url, body }) => {
    received.push([new URL(url).pathname + new URL(url).search, new TextDecoder().decode(body)])
    return {}
  }
  return { received, handler: openHandler({ pages: defineSource(() => [['/']], { webhook }) }) }
}

const postJson = (url, body = '{ "a": "é" }') =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' })

test('node:http gets files, HEAD, 304 and 404', async () => {
  const url = await listen(sitemapListener(setUp().handler))
  const response = await fetch(`${url}/sitemap.xml?fresh`)
  expect(response.headers.get('content-encoding')).toBe('gzip')
  expect(readLocs(await response.text())).toEqual([`${SITE}/`])
  const head = await fetch(`${url}/sitemap.xml`, { method: 'HEAD', headers: { 'accept-encoding': 'gzip' } })
  expect(head.headers.get('content-length')).toBe(response.headers.get('content-length'))
  const headers = { 'if-none-match': response.headers.get('etag') }
  expect((await fetch(`${url}/sitemap.xml`, { headers })).status).toBe(304)
  expect((await fetch(`${url}//%`)).status).toBe(404)
})

test('Express gets every other request passed on', async () => {
  const app = express().use(sitemapListener(setUp().handler), (_, response) => void response.send('the app'))
  const url = await listen(app)
  expect(await (await fetch(`${url}/sitemap.xml`)).text()).toContain('<urlset')
  expect(await (await fetch(`${url}/about`)).text()).toBe('the app')
  expect(await (await postJson(`${url}/form`)).text()).toBe('the app')
})

test.each([
  ['at the root', {}, (app, listener) => app.use(listener), '/sitemap.xml'],
  ['under a prefix', {}, (app, listener) => app.use('/shop', listener), '/shop/sitemap.xml'],
  ['on a route', {}, (app, listener) => app.get('/shop/:file', listener), '/shop/sitemap.xml'],
  ['for a base path', { site: `${SITE}/shop` }, (app, listener) => app.use(listener), '/shop/sitemap.xml'],
  [
    'for filesUrl',
    { filesUrl: '/a/maps' },
    (app, listener) => app.use('/a', listener),
    '/a/maps/sitemap.xml',
  ],
])("Express keeps another folder's sitemap.xml, with the listener %s", async (_, options, mount, own) => {
  const app = express()
  mount(
    app,
    sitemapListener(createHandler(createSitemap({ site: SITE, sources: { pages: ['/'] }, ...options }))),
  )
  const url = await listen(app.use((_request, response) => void response.send('the app')))
  const get = async (path) => (await fetch(url + path)).text()
  expect(await get(`${own}?from=/a/b`)).toContain('<urlset')
  expect(await get('/docs/sitemap.xml')).toBe('the app')
  expect(await get(own.replace('/sitemap', '/docs/sitemap'))).toBe('the app')
})

test.each([
  ['no parser', []],
  ['express.raw', [express.raw({ type: '*/*' })]],
  ['a parser that keeps rawBody', [express.json({ verify: (request, _, raw) => (request.rawBody = raw) })]],
])('a webhook keeps its exact body and whole path, after %s', async (_, parsers) => {
  const { handler, received } = setUp()
  const url = await listen(express().use('/hooks', ...parsers, webhookListener(handler)))
  expect((await postJson(`${url}/hooks/sitemap?a=b`)).status).toBe(202)
  expect(received).toEqual([['/hooks/sitemap?a=b', '{ "a": "é" }']])
})

test('a webhook behind express.json is an error that names the fix', async () => {
  const { handler } = setUp()
  const url = await listen(express().use(express.json(), webhookListener(handler)))
  expect((await postJson(url)).status).toBe(500)
  expect(handler.errors).toMatchObject([{ message: expect.stringContaining('ahead of any body parser') }])
})

test('an oversized webhook gets its 413, with or without a length, and the next is taken', async () => {
  const url = await listen(webhookListener(setUp().handler))
  const large = new Blob([new Uint8Array(8_000_000)])
  expect((await postJson(url, large)).status).toBe(413)
  expect((await postJson(url, large.stream())).status).toBe(413)
  expect((await postJson(url)).status).toBe(202)
  expect((await fetch(url)).status).toBe(405)
})

test('rejects what is not a handler', () => {
  expect(() => sitemapListener({})).toThrow('the result of createHandler()')
})
