import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { collectFiles } from '@sitemill/testkit/collect'
import { scratchFolder } from '@sitemill/testkit/process'
import {
  crawl,
  fakeCms,
  get,
  inBackground,
  keyedCms,
  openHandler,
  paths,
  SITE,
  skipAhead,
} from '@sitemill/testkit/store-suite'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createHandler, createSitemap, memoryStore } from '../index.ts'
import { fitSitemap } from '../internal.ts'
import { writeSnapshot } from '../node/index.ts'
import { XmlPacker } from '../shard/xml-packer.ts'

const POSTS = paths('post', 25)
let folder, file, blog
beforeEach(async () => {
  folder = await scratchFolder()
  file = join(folder.path, 'snapshot.mjs')
  blog = fakeCms([...POSTS])
})
afterEach(async () => {
  vi.unstubAllEnvs().restoreAllMocks()
  await folder[Symbol.asyncDispose]()
})

const write = (sources = { blog: blog.source }, options = {}, config = {}) =>
  writeSnapshot(createSitemap({ site: SITE, sources, shard: { maxUrls: 10 }, onWarning() {}, ...config }), {
    file,
    ...options,
  })
const load = async () => (await import(`${pathToFileURL(file).href}?${crypto.randomUUID()}`)).default
async function take(...what) {
  await write(...what)
  blog.reads = 0
  return load()
}
const start = (snapshot, options = {}, config = {}) =>
  openHandler({ blog: blog.source }, { snapshot, ...options }, config)
const cacheOf = async (handler) =>
  /s-maxage=(\d+)/.exec((await get(handler, 'sitemap.xml')).headers.get('cache-control'))[1]
const brokenStore = () => ({ ...memoryStore(), get: () => Promise.reject(new Error('refused')) })

describe('a young snapshot', () => {
  test.each([
    ['no store', () => undefined],
    ['an empty store', memoryStore],
  ])('answers with %s, and asks no source', async (_, open) => {
    const store = open()
    const handler = start(await take(), { store })
    expect([await crawl(handler), await cacheOf(handler), blog.reads, handler.errors]).toEqual([
      POSTS,
      '3600',
      0,
      [],
    ])
    expect((await store?.keys())?.filter((key) => !key.endsWith('.configs')) ?? []).toEqual([])
    expect((await handler.status()).sources.blog).toMatchObject({ urlCount: 25, lastError: null })
  })

  test('answers while the store is down, cached briefly, and the store is reported', async () => {
    const handler = start(await take(), { store: brokenStore() })
    expect([await crawl(handler), await cacheOf(handler), blog.reads]).toEqual([POSTS, '60', 0])
    expect(handler.errors).toMatchObject([{ code: 'STORE_FAILED' }])
  })

  test('is matched by source name, and only the source that it lacks is read', async () => {
    const snapshot = await take({ gone: ['/gone'], blog: blog.source })
    const handler = openHandler(
      { pages: ['/about'], blog: blog.source },
      { snapshot },
      { exclude: ['/post-25'] },
    )
    expect([await crawl(handler), blog.reads, handler.errors]).toEqual([
      ['/about', ...POSTS.slice(0, -1)],
      0,
      [],
    ])
  })

  test("takes a preview's address, base path and trailing slash, also in its alternates and media", async () => {
    blog.entries = [
      '/',
      {
        url: '/a',
        images: ['/photo'],
        videos: [{ title: 'A', description: 'B', thumbnail_loc: '/still', content_loc: '/a.mp4' }],
        alternates: { languages: { de: '/de/a', fr: 'https://example.fr/a' } },
      },
    ]
    const handler = start(await take(), {}, { site: 'https://preview.test/docs', trailingSlash: true })
    const xml = await (await get(handler, 'sitemap.xml')).text()
    expect(xml.match(/https:\/\/(?:preview|example)[^<"]+/g)).toEqual(
      expect.arrayContaining(
        ['/docs/', '/docs/a/', '/docs/de/a/', '/docs/photo'].map((path) => `https://preview.test${path}`),
      ),
    )
    expect([xml.includes('https://example.fr/a"'), xml.includes(SITE), blog.reads]).toEqual([true, false, 0])
  })

  test('moves every URL below the base path of another site, and warns where an app may have told the same one', async () => {
    blog.entries = ['/docs/intro', '/pricing']
    const snapshot = await take()
    const onWarning = vi.fn()
    async function listed(site, app) {
      const sitemap = createSitemap({ site, sources: { blog: blog.source }, onWarning })
      const handler = createHandler(fitSitemap('test', sitemap, { app }), { snapshot })
      return (await (await get(handler, 'sitemap.xml')).text()).match(/(?<=<loc>)[^<]+/g)
    }
    expect(await listed('https://new.test/docs')).toEqual([
      'https://new.test/docs/docs/intro',
      'https://new.test/docs/pricing',
    ])
    expect(onWarning).not.toHaveBeenCalled()
    expect(await listed(SITE, { basePath: '/docs' })).toEqual([`${SITE}/docs/intro`, `${SITE}/docs/pricing`])
    expect(onWarning.mock.calls).toMatchObject([
      [{ message: expect.stringContaining(`"site" to ${SITE}/docs`) }],
    ])
  })

  test('guards the first read, and lets a key be looked up', async () => {
    const shop = keyedCms(POSTS.map((url, key) => [`${key}`, [{ url }]]))
    const handler = openHandler({ shop: shop.source }, { snapshot: await take({ shop: shop.source }) })
    shop.items.delete('0')
    expect([(await handler.refresh('shop', { keys: [0] })).urlCount, shop.reads]).toEqual([24, 1])
    shop.items = new Map([['1', [{ url: '/post-2' }]]])
    await expect(handler.refresh()).rejects.toThrow('from 25 to 1')
  })
})

describe('a snapshot that lacks a source', () => {
  const MANY = paths('post', 600)
  const i18n = { locales: ['en', 'de'], defaultLocale: 'en' }
  const pages = ['/', '/post-590', '/about']
  const filesOf = async (handler, names) =>
    Object.fromEntries(
      await Promise.all(names.map(async (name) => [name, await (await get(handler, name)).text()])),
    )

  describe.each([{}, { i18n }, { shard: { maxUrls: 10, stable: true } }, { exclude: ['/post-7'] }])(
    'with %j',
    (rest) => {
      const config = { shard: { maxUrls: 10 }, ...rest }
      test.each(['first', 'last'])(
        'gives the files of a full build if that source comes %s',
        async (place) => {
          blog.entries = MANY
          const [snapshot, store] = [await take(undefined, {}, config), memoryStore()]
          const order = (own) => (place === 'first' ? { pages, blog: own } : { blog: own, pages })
          const expected = await collectFiles({ ...config, sources: order(MANY) })
          // The second instance has no snapshot, as after a rollback, so the store must hold all that its state names.
          for (const options of [{ snapshot, store }, { store }]) {
            const handler = openHandler(order(blog.source), options, config)
            const files = await filesOf(handler, Object.keys(expected))
            for (const name in files) files[name] = files[name].replace(/<\?xml-stylesheet.*\n/, '')
            expect([files, blog.reads, handler.errors]).toEqual([expected, 0, []])
          }
        },
      )
    },
  )

  test("encodes only that source's URLs, also under a host's limit on a file's size", async () => {
    blog.entries = MANY
    const snapshot = await take()
    const sitemap = createSitemap({
      site: SITE,
      sources: { blog: blog.source, pages },
      shard: { maxUrls: 10 },
    })
    const fill = vi.spyOn(XmlPacker.prototype, 'fill')
    const handler = createHandler(fitSitemap('test', sitemap, { maxBytes: 4_000_000 }), { snapshot })
    expect(await crawl(handler)).toEqual([...MANY, '/', '/about'])
    expect(new Set(fill.mock.calls.map(([shard]) => shard.source))).toEqual(new Set(['pages']))
  })

  test('writes the state a few times only, however many files it takes over', async () => {
    blog.entries = MANY
    const store = memoryStore()
    const swap = vi.spyOn(store, 'swap')
    await get(openHandler({ blog: blog.source, pages }, { snapshot: await take(), store }), 'sitemap.xml')
    expect(swap.mock.calls.filter(([key]) => key.endsWith('.state')).length).toBeLessThanOrEqual(8)
  })

  test("cuts a file anew that is over the host's limit", async () => {
    blog.entries = paths('x'.repeat(300), 25)
    const sitemap = createSitemap({
      site: SITE,
      sources: { blog: blog.source, pages },
      shard: { maxUrls: 10 },
    })
    const handler = createHandler(fitSitemap('test', sitemap, { maxBytes: 2000 }), { snapshot: await take() })
    expect(await crawl(handler)).toEqual([...blog.entries, ...pages])
    expect((await (await get(handler, 'sitemap-blog-1.xml')).text()).length).toBeLessThanOrEqual(2000)
  })

  test('goes through the function that the handler has in exclude', async () => {
    const snapshot = await take(undefined, {}, { exclude: [() => false] })
    const exclude = [({ url }) => url.endsWith('/post-1')]
    const handler = openHandler({ blog: blog.source, pages: ['/'] }, { snapshot }, { exclude })
    expect([await crawl(handler), blog.reads]).toEqual([[...POSTS.slice(1), '/'], 0])
  })
})

describe('an old snapshot', () => {
  let snapshot
  beforeEach(async () => {
    snapshot = await take()
    blog.entries.push('/new')
    skipAhead(3601)
  })

  test('answers at once with a shared store, and the refresh behind it reaches other instances', async () => {
    const [store, background, read] = [memoryStore(), inBackground(), blog.holdNextRead()]
    const response = await start(snapshot, { store }).fetch(
      new Request(`${SITE}/sitemap-blog-3.xml`),
      background,
    )
    expect([response.headers.get('cache-control'), await response.text()]).toEqual([
      expect.stringContaining('s-maxage=60,'),
      expect.not.stringContaining('/new'),
    ])
    read.release()
    await background.done()
    expect([await crawl(start(snapshot, { store })), blog.reads]).toEqual([blog.entries, 1])
  })

  test.each([
    ['no store', () => undefined, '3600'],
    ['a store that is down', brokenStore, '60'],
  ])('gives way to a fresh read with %s', async (_, open, seconds) => {
    const handler = start(snapshot, { store: open() })
    expect([await crawl(handler), await cacheOf(handler)]).toEqual([blog.entries, seconds])
  })

  test('answers after 5 seconds of a slow read, and from then on at once', async () => {
    const read = blog.holdNextRead()
    const handler = start(snapshot)
    const first = get(handler, 'sitemap.xml')
    await read.begun
    skipAhead(5)
    expect((await first).headers.get('cache-control')).toContain('s-maxage=60,')
    expect(await crawl(handler)).toEqual(POSTS)
    read.release()
    await expect.poll(() => crawl(handler)).toEqual(blog.entries)
  })

  test.each([
    ['is down', () => (blog.isDown = true), 'SOURCE_FAILED'],
    ['gives 3 posts', () => (blog.entries = paths('post', 3)), 'SHRANK'],
  ])('answers, cached briefly, while the source %s', async (_, spoil, code) => {
    spoil()
    const handler = start(snapshot)
    expect([await crawl(handler), await cacheOf(handler), handler.errors]).toMatchObject([
      POSTS,
      '60',
      [{ code }],
    ])
  })

  test('says that a far-fetched shard is missing without asking the source', async () => {
    expect([(await get(start(snapshot), 'sitemap-blog-999.xml')).status, blog.reads]).toEqual([404, 0])
  })

  test('does not deny a shard that another instance may have listed', async () => {
    blog.entries = paths('post', 31)
    expect(await crawl(start(snapshot), 'sitemap-blog-4.xml')).toEqual(['/post-31'])
  })
})

describe('beside a store that has a build', () => {
  test('the newer of the two answers for a source, but a snapshot that has lost over half only with allowShrink', async () => {
    const store = memoryStore()
    const older = await take()
    blog.entries.push('/in-the-store')
    await start(older, { store }).refresh()
    expect(await crawl(start(older, { store }))).toContain('/in-the-store')

    skipAhead(1)
    blog.entries.push('/in-the-snapshot')
    expect(await crawl(start(await take(), { store }))).toContain('/in-the-snapshot')
    blog.entries = ['/post-1']
    await writeFile(file, '')
    expect(await crawl(start(await take(), { store }))).toHaveLength(26)
    const allowed = start(await take(undefined, { allowShrink: true }), { store })
    expect([await crawl(allowed), (await allowed.refresh()).urlCount]).toEqual([['/post-1'], 1])
  })

  test.each([
    ['the old options', {}, {}],
    ['the new options', { exclude: ['/post-25'] }, {}],
    ['the new options, without a source', { exclude: ['/post-25'] }, { pages: ['/post-2'] }],
  ])(
    'a short snapshot that was written for %s does not replace the entries of the last config',
    async (_, written, more) => {
      const store = memoryStore()
      await start(undefined, { store }).refresh()
      skipAhead(1)
      blog.entries = ['/post-1']
      const snapshot = await take(undefined, {}, written)
      const handler = openHandler(
        { blog: blog.source, ...more },
        { snapshot, store },
        { exclude: ['/post-25'] },
      )
      expect(await crawl(handler)).toEqual(POSTS.slice(0, -1))
      await expect(handler.refresh()).rejects.toMatchObject({ code: 'SHRANK' })
    },
  )

  test('a source is read again when a cache has evicted entries that were newer than the snapshot', async () => {
    const [snapshot, store] = [await take(), { ...memoryStore(), evicts: true }]
    blog.entries.push('/new')
    await start(snapshot, { store }).refresh()
    for (const key of await store.keys()) if (!key.endsWith('.state')) await store.delete(key)
    const open = () => start(snapshot, { store, background: false })
    await crawl(open())
    expect(await crawl(open())).toEqual([...POSTS, '/new'])
  })

  test('the shards of a source that was renamed still answer, from the snapshot and after a refresh', async () => {
    const store = memoryStore()
    await start(undefined, { store }).refresh()
    const snapshot = await take({ posts: POSTS })
    const open = () => openHandler({ posts: POSTS }, { snapshot, store })
    expect(await crawl(open(), 'sitemap-blog-3.xml')).toEqual(POSTS.slice(20))
    await open().refresh()
    expect(await crawl(open(), 'sitemap-blog-3.xml')).toEqual(POSTS.slice(20))
  })

  test('a short snapshot of a source that was renamed is published with a warning', async () => {
    const [store, onWarning] = [memoryStore(), vi.fn()]
    await start(undefined, { store }).refresh()
    const posts = ['/post-1']
    const handler = openHandler({ posts }, { snapshot: await take({ posts }), store }, { onWarning })
    expect(await crawl(handler)).toEqual(posts)
    expect(onWarning.mock.calls).toMatchObject([[{ message: expect.stringContaining('from 25 to 1') }]])
  })

  test.each([[[]], [['/other']]])(
    'a snapshot from a fresh checkout leaves the dates in the store alone, with the rules %j',
    async (exclude) => {
      const store = memoryStore()
      async function datedPages(texts, config) {
        skipAhead(1)
        blog.entries = texts.map((contentHash, index) => ({ url: `/${index}`, contentHash }))
        await writeFile(file, '')
        const handler = start(await take(undefined, {}, config), { store, background: false }, config)
        const xml = await (await get(handler, 'sitemap.xml')).text()
        return xml.match(/\/\d(?=<\/loc><lastmod>)/g)
      }
      await datedPages(['a', 'a', 'a'])
      await start(undefined, { store }).refresh()
      expect(await datedPages(['b', 'a', 'a'])).toEqual(['/0'])
      expect(await datedPages(['b', 'b', 'a'], { exclude })).toEqual(['/0', '/1'])
    },
  )

  test("a new deploy's own routes are read again, though its snapshot lacks them", async () => {
    const store = memoryStore()
    const deploy = async (pages) => {
      skipAhead(1)
      return crawl(
        openHandler({ blog: blog.source, pages }, { snapshot: await take(), store, background: false }),
      )
    }
    await deploy(['/old-route'])
    expect([await deploy(['/new-route']), blog.reads]).toEqual([[...POSTS, '/new-route'], 0])
  })

  test('one that is given as a function is imported only when it is needed', async () => {
    const store = memoryStore()
    await write()
    const snapshot = vi.fn(() => import(pathToFileURL(file).href))
    await start(undefined, { store }).refresh()
    await crawl(start(snapshot, { store }))
    expect(snapshot).not.toHaveBeenCalled()
    vi.stubEnv('VERCEL_DEPLOYMENT_ID', 'two')
    await crawl(start(snapshot, { store }))
    expect(snapshot).toHaveBeenCalledOnce()
  })

  test('it answers when a cache has evicted any one value, or all but the state, while the source is down', async () => {
    const snapshot = await take()
    blog.entries.push('/new')
    const full = memoryStore()
    await start(snapshot, { store: full }).refresh()
    blog.isDown = true
    const keys = await full.keys()
    for (const victims of [...keys.map((key) => [key]), keys.filter((key) => !key.endsWith('.state'))]) {
      const store = { ...memoryStore(), evicts: true }
      for (const key of keys) if (!victims.includes(key)) await store.set(key, await full.get(key))
      const handler = start(snapshot, { store })
      expect(await crawl(handler)).toEqual(expect.arrayContaining(POSTS))
      expect(handler.errors.filter(({ code }) => code === 'STORE_FAILED')).toEqual([])
    }
  })
})

describe('a snapshot that can not be used', () => {
  test.each([null, { default: null }, () => Promise.resolve({ default: null })])(
    '%j is none yet',
    async (none) => {
      const handler = start(none)
      expect([await crawl(handler), handler.errors]).toEqual([POSTS, []])
    },
  )

  test.each([
    ['cut short', (good) => ({ ...good, data: good.data.slice(0, -9) }), 'is damaged'],
    [
      'with a changed letter',
      (good) => ({ ...good, data: good.data.replace(/.{9}$/, 'AAAAAAAAA') }),
      'is damaged',
    ],
    ['of a later version', (good) => ({ ...good, version: 2 }), 'later release'],
    ['that is text', () => 'snapshot', 'is damaged'],
    ['that is an empty object', () => ({}), 'is damaged'],
    ['whose import fails', () => () => Promise.reject(new Error('no such file')), 'no such file'],
  ])('one %s is reported and ignored', async (_, spoil, words) => {
    const handler = start(spoil(await take()))
    expect([await crawl(handler), blog.reads]).toEqual([POSTS, 1])
    expect(handler.errors).toMatchObject([{ message: expect.stringContaining(words) }])
  })

  test('one from a clock that ran a day ahead is stale, and does not replace what is read', async () => {
    skipAhead(86_400)
    const snapshot = await take()
    skipAhead(-86_400)
    blog.entries.push('/new')
    const handler = start(snapshot)
    expect([await crawl(handler), await crawl(handler), blog.reads]).toEqual([blog.entries, blog.entries, 1])
  })
})

describe('writeSnapshot', () => {
  test.each([
    ['fails', () => (blog.source = () => Promise.reject(new Error('token hunter2 was refused')))],
    ['shrinks', () => (blog.entries = ['/post-1'])],
  ])(
    'keeps the old entries of a source that %s, with a warning, and no word of the error',
    async (_, spoil) => {
      await write({ blog: blog.source, pages: ['/old'] })
      spoil()
      const { warnings, urlCount } = await write({ blog: blog.source, pages: ['/new'] })
      expect([urlCount, warnings]).toMatchObject([
        26,
        [{ source: 'blog', message: expect.stringContaining('keeps the entries') }],
      ])
      const snapshot = await load()
      expect(await crawl(openHandler({ blog: [], pages: [] }, { snapshot }))).toEqual([...POSTS, '/new'])
      const blobs = snapshot.data.split('.').map((blob) => Buffer.from(blob, 'base64'))
      expect(blobs.map((blob) => (blob[0] === 0x1f ? gunzipSync(blob) : blob)).join()).not.toMatch(
        /hunter2|shrink/,
      )
    },
  )

  test('makes the files once, so that a warning about the whole site is not repeated for each source', async () => {
    const sources = { pages: ['/', '/post-1'], blog: blog.source }
    await write(sources)
    const read = blog.holdNextRead()
    const fill = vi.spyOn(XmlPacker.prototype, 'fill')
    const writing = write(sources)
    await read.begun
    await new Promise((resolve) => setTimeout(resolve, 100))
    expect(fill).not.toHaveBeenCalled()
    read.release()
    expect((await writing).urlCount).toBe(26)
  })

  test('writes the other sources when one fails with nothing to keep', async () => {
    blog.isDown = true
    const pages = fakeCms(['/about'])
    expect((await write({ blog: blog.source, pages: pages.source })).warnings).toMatchObject([
      { source: 'blog' },
    ])
    blog.isDown = false
    const handler = openHandler({ blog: blog.source, pages: pages.source }, { snapshot: await load() })
    expect([await crawl(handler), pages.reads]).toEqual([[...POSTS, '/about'], 1])
  })

  test.each([
    ['a placeholder', () => '// None yet.\nexport default null\n', 0],
    [
      'a file that a formatter has rewritten',
      (text) => text.replaceAll(/"(\w+)":/g, '\n  $1: ').replaceAll('"', "'"),
      1,
    ],
    ['a damaged file', (text) => text.slice(0, -50), 1],
  ])('replaces %s', async (_, change, warnings) => {
    await write()
    await writeFile(file, change(await readFile(file, 'utf8')))
    blog.entries = ['/post-1']
    expect((await write()).warnings).toHaveLength(warnings)
  })

  test('dates a page by its hash from one snapshot to the next', async () => {
    const pages = (text) => ({
      pages: [
        { url: '/a', contentHash: text },
        { url: '/b', contentHash: 'same' },
      ],
    })
    await write(pages('one'))
    const handler = openHandler({ pages: [] }, { snapshot: await take(pages('two')) })
    expect((await (await get(handler, 'sitemap.xml')).text()).match(/\/\w<\/loc><lastmod>/g)).toEqual([
      '/a</loc><lastmod>',
    ])
  })

  test('leaves the file alone if it is code, if strict finds a fault, and if it is aborted', async () => {
    await writeFile(file, 'export const sitemap = 1\n')
    await expect(write()).rejects.toThrow('holds code of yours')
    await writeFile(file, 'export default null\n')
    await expect(write({ blog: ['/a', 'mailto:a'] }, {}, { strict: true })).rejects.toMatchObject({
      code: 'INVALID_ENTRY',
    })
    const [read, stop] = [blog.holdNextRead(), new AbortController()]
    void read.begun.then(() => stop.abort(new Error('stopped')))
    await expect(write(undefined, { signal: stop.signal })).rejects.toThrow('stopped')
    expect(await readFile(file, 'utf8')).toBe('export default null\n')
  })

  test.each([
    'export default function robots() {}',
    "export default { basePath: '/a' }",
    'module.exports = {}',
  ])('does not overwrite %s', async (code) => {
    await writeFile(file, code)
    await expect(write()).rejects.toThrow('holds code of yours')
  })

  test.each([undefined, 'snapshot.json'])('refuses the file %s', async (name) => {
    await expect(write(undefined, { file: name })).rejects.toThrow('"file"')
  })
})
