import { hash } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { crawl, get, keyedCms, openHandler, paths } from '@sitemill/testkit/store-suite'
import { describe, expect, test } from 'vitest'
import { memoryStore } from './memory-store.ts'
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
