import { hash } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { crawl, get, keyedCms, openHandler, paths, skipAhead } from '@sitemill/testkit/store-suite'
import { describe, expect, test } from 'vitest'
import { memoryStore, paged } from '../index.ts'
import snapshot from './samples/snapshot-v1.js'

const down = () => Promise.reject(new Error('down'))

describe('a store that the second release wrote', () => {
  const folder = new URL('samples/second-release/', import.meta.url)
  const NAMES = ['sitemap-pages-1.xml', 'sitemap-blog-1.xml', 'sitemap-blog-2.xml', 'sitemap.xml']
  const ALL = ['/', '/de', '/about', ...paths('post', 24), '/post-new']

  async function open(exclude = []) {
    const store = memoryStore()
    for (const key of await readdir(folder)) await store.set(key, await readFile(new URL(key, folder)))
    const blog = Object.assign(keyedCms([]), { isDown: true })
    const i18n = { locales: ['en', 'de'], defaultLocale: 'en', sources: ['pages'] }
    const config = { shard: { maxUrls: 20 }, exclude: ['/private/**', ...exclude], i18n, onWarning() {} }
    return {
      blog,
      handler: openHandler({ pages: down, blog: blog.source }, { store, background: false }, config),
    }
  }

  test('is served whole while its sources are down', async () => {
    const { handler } = await open()
    let xml = ''
    for (const name of NAMES) xml += await (await get(handler, name)).text()
    expect(xml).toBe(await readFile(new URL('samples/second-release.xml', import.meta.url), 'utf8'))
    expect((await handler.status()).sources.blog).toMatchObject({
      urlCount: 25,
      shrinkRefusedSince: expect.any(String),
    })
  })

  test.each([[[]], [['/other']]])(
    'goes on refusing its shrink, and keeps its omissions, with the rules %j more',
    async (exclude) => {
      const { blog, handler } = await open(exclude)
      blog.isDown = false
      blog.items.set('100', [{ url: '/post-newer' }])
      await expect(handler.refresh('blog')).rejects.toThrow(/^Source /)
      expect(handler.errors).toContainEqual(expect.objectContaining({ code: 'SHRANK', source: 'blog' }))
      expect((await crawl(handler)).toSorted()).toEqual([...ALL, '/post-newer'].toSorted())
    },
  )
})

describe('a store that the third release wrote, and whose reader was killed', () => {
  const WRITTEN_AT = Date.parse('2027-01-02T10:02:39Z')

  async function open(blog, config = {}) {
    const store = memoryStore()
    const sample = JSON.parse(await readFile(new URL('samples/third-release.json', import.meta.url), 'utf8'))
    for (const [key, value] of Object.entries(sample)) await store.set(key, Buffer.from(value, 'base64'))
    skipAhead((WRITTEN_AT - Date.now()) / 1000 + 60)
    // With no listing, only the stored values can tell of one another.
    const options = { store: { ...store, keys: undefined }, background: false }
    return { store, handler: openHandler({ pages: down, blog }, options, config) }
  }

  test('is served whole from split values, and answers for the shard that is gone', async () => {
    const { handler } = await open(down)
    let xml = ''
    for (const name of ['sitemap-pages-1.xml', 'sitemap-blog-1.xml', 'sitemap-blog-2.xml', 'sitemap.xml'])
      xml += await (await get(handler, name)).text()
    expect(xml).toBe(await readFile(new URL('samples/third-release.xml', import.meta.url), 'utf8'))
    expect((await get(handler, 'sitemap-blog-3.xml')).status).toBe(200)
  })

  test('goes on with its walk, and deletes its trash', async () => {
    const cursors = []
    const page = (at) => (cursors.push(at), { items: paths('new', 5) })
    const { store, handler } = await open(paged({ start: 0, page, entry: (url) => url }))
    await get(handler, 'sitemap.xml')
    expect([cursors, await crawl(handler)]).toEqual([[10], ['/', ...paths('post', 10), ...paths('new', 5)]])
    expect((await store.keys()).filter((key) => /9b144f24\.(?:2|4|14|15)$|w$/.test(key))).toEqual([])
  })

  test('gives its entries to another config', async () => {
    const { handler } = await open(down, { exclude: ['/post-19'] })
    expect(await crawl(handler)).toEqual(['/', ...paths('post', 18)])
  })
})

test('the guard counts afresh what the second release has read, which leaves the baseline as it was', async () => {
  const store = memoryStore()
  let entries = paths('post', 200)
  const start = () => openHandler({ blog: () => entries }, { store })
  await start().refresh()
  const key = (await store.keys()).find((one) => one.endsWith('.state'))
  const state = JSON.parse(new TextDecoder().decode(await store.get(key)).split('\n')[1])
  Object.assign(state.sources.blog, { baseline: 30, asOf: Date.now() - 60_000 })
  const json = JSON.stringify(state)
  await store.set(key, Buffer.from(`sitemill 2 ${hash('sha256', json)}\n${json}`))
  entries = paths('post', 30)
  await expect(start().refresh()).rejects.toThrow('from 200 to 30')
})

test.each([{}, { shard: { maxUrls: 7 } }])(
  'a snapshot of version 1 is served whole with %j, while its sources are down',
  async (config) => {
    const handler = openHandler({ pages: down, blog: down }, { snapshot }, config)
    expect(await crawl(handler)).toEqual(['/', '/fish-&-chips', ...paths('post', 24)])
  },
)
