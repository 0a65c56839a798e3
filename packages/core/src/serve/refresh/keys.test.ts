import { crawl, get, keyedCms, openHandler, SITE } from '@sitemill/testkit/store-suite'
import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createSitemap, defineSource, memoryStore } from '../../index.ts'

function shopOf(count, stem = 'product') {
  return keyedCms(Array.from({ length: count }, (_, index) => [`${index}`, [{ url: `/${stem}-${index}` }]]))
}

async function readFiles(handler, { files }) {
  return Promise.all(files.map(async ({ name }) => [name, await (await get(handler, name)).text()]))
}

async function fullRead(options) {
  const files = []
  for await (const { name, body } of createSitemap(options).files())
    files.push([name, new TextDecoder().decode(body)])
  return files
}

const elementsOf = (files) => files.flatMap(([, xml]) => xml.match(/<url>.*<\/url>/g) ?? []).toSorted()

describe('after any edits and refreshes by key', () => {
  const url = fc.oneof(
    { weight: 4, arbitrary: fc.nat(40).map((number) => `/p-${number}`) },
    fc.constantFrom('/p-1/', '/fr/p-2', '/private/a', '/moved', '/hidden', 'https://other.test/'),
  )
  const entry = fc.record(
    {
      url,
      lastModified: fc.constantFrom('2024-01-02', '2025-03-04T05:06:07Z'),
      images: fc.constant(['/a.png']),
      alternates: fc.record({ languages: fc.record({ de: url }) }),
    },
    { requiredKeys: ['url'] },
  )
  const edit = fc.tuple(fc.nat(1), fc.nat(12).map(String), fc.array(entry, { maxLength: 2 }))
  const config = fc.record(
    {
      shard: fc.record({ maxUrls: fc.integer({ min: 2, max: 9 }), stable: fc.boolean() }),
      exclude: fc.constantFrom(['/private/**', '/p-7'], [({ url: full }) => full.endsWith('/p-3')]),
      i18n: fc.constantFrom(undefined, { locales: ['en', 'fr'], defaultLocale: 'en' }),
      transform: fc.constantFrom(undefined, (one) =>
        one.url.endsWith('/hidden') ? null : { ...one, url: one.url.replace('/moved', '/here') },
      ),
    },
    { requiredKeys: ['shard'] },
  )

  test("the URLs and their fields are a full read's", async () => {
    let lookups = 0
    const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 })
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 8 }),
      rounds,
      config,
      async (first, later, rest) => {
        const both = [shopOf(2, 'a'), shopOf(2, 'b')]
        for (const cms of both) cms.items.set('home', [{ url: '/' }])
        const sources = { a: both[0].source, b: both[1].source }
        const options = { ...rest, onWarning() {} }
        const handler = openHandler(sources, { stylesheet: false, allowShrink: true }, options)
        for (const [which, key, entries] of first) both[which].items.set(key, entries)
        await handler.refresh()
        for (const edits of later) {
          const [which] = edits[0]
          for (const [, key, entries] of edits) both[which].items.set(key, entries)
          const { reads } = both[which]
          const report = await handler.refresh(['a', 'b'][which], { keys: edits.map(([, key]) => key) })
          if (both[which].reads === reads) lookups++
          const expected = await fullRead({ site: SITE, sources, ...options })
          expect(elementsOf(await readFiles(handler, report))).toEqual(elementsOf(expected))
          expect(report.urlCount).toBe(elementsOf(expected).length)
        }
      },
    )
    await fc.assert(property, { seed: 17, numRuns: 60 * Number(process.env.SITEMILL_FUZZ ?? 1) })
    expect(lookups).toBeGreaterThan(60)
  }, 0)

  // Long URLs make many chunks of few entries. Deletions, renames and items at the end keep a full read's order.
  test.each([
    { maxUrls: 40, stable: false },
    { maxUrls: 90, stable: true },
    { maxUrls: 400, maxBytes: 150_000, stable: true },
    { maxUrls: 400, maxBytes: 150_000, stable: false },
  ])('patched shards are those of a full build, with %j', async (shard) => {
    const stem = 'x'.repeat(1500)
    const both = [shopOf(500, stem), shopOf(1000, stem)]
    const sources = { a: both[0].source, b: both[1].source }
    const handler = openHandler(sources, { stylesheet: false }, { shard })
    await handler.refresh()
    const picks = await fc.sample(fc.tuple(fc.nat(1), fc.nat(1100), fc.boolean()), { seed: 3, numRuns: 8 })
    for (const [round, [which, key, isGone]] of [[0, 0, true], [1, 999, true], ...picks].entries()) {
      both[which].items.set(`${key}`, isGone ? [] : [{ url: `/${stem}-new-${round}` }])
      const report = await handler.refresh(['a', 'b'][which], { keys: [key] })
      expect(both.map(({ reads }) => reads)).toEqual([round + 1, round + 1])
      const [files, expected] = [
        await readFiles(handler, report),
        await fullRead({ site: SITE, sources, shard }),
      ]
      // Only a handler's index dates the shards that have changed.
      files.at(-1)[1] = files.at(-1)[1].replaceAll(/<lastmod>.*?<\/lastmod>/g, '')
      expect(files).toEqual(expected)
    }
  })
})

describe('what a change stores', () => {
  async function setUp() {
    const store = memoryStore()
    const set = vi.spyOn(store, 'set')
    const [shop, pages] = [shopOf(6000, 'x'.repeat(400)), ['/']]
    const start = () =>
      openHandler({ shop: shop.source, pages }, { store }, { shard: { maxUrls: 200, stable: true } })
    const tagsOf = async (report) => {
      const handler = start()
      const heads = report.files.slice(0, -1).map(({ name }) => get(handler, name, { method: 'HEAD' }))
      return (await Promise.all(heads)).map(({ headers }) => headers.get('etag'))
    }
    const before = await tagsOf(await start().refresh())
    set.mockClear()
    const changedShards = async (report) => {
      const after = await tagsOf(report)
      return before.filter((tag) => !after.includes(tag)).length
    }
    return { shop, pages, set, start, changedShards }
  }

  test('nothing, if nothing has changed', async () => {
    const { set, start } = await setUp()
    await start().refresh()
    expect((await start().refresh('shop', { keys: [7] })).urlCount).toBe(6001)
    expect(set).not.toHaveBeenCalled()
  })

  test.each([{ keys: [3000] }, {}])(
    'a deletion, read with %j: a chunk or two, and two shards at most',
    async (how) => {
      const { shop, set, start, changedShards } = await setUp()
      shop.items.delete('3000')
      expect(await changedShards(await start().refresh('shop', how))).toBeOneOf([1, 2])
      expect(set.mock.calls.length).toBeLessThan(11)
    },
  )

  test('no file, if a full read finds what a refresh by key has brought already', async () => {
    const store = memoryStore()
    const [blog, shop] = [shopOf(600, 'post'), shopOf(300)]
    const handler = openHandler(
      { blog: blog.source, shop: shop.source },
      { store },
      { shard: { maxUrls: 500 } },
    )
    await handler.refresh()
    shop.items.set('299', [{ url: '/renamed' }])
    await handler.refresh('shop', { keys: [299] })
    const set = vi.spyOn(store, 'set')
    await handler.refresh()
    expect(set).not.toHaveBeenCalled()
  })

  test('a small source beside a large one: its own shard', async () => {
    const { pages, set, start, changedShards } = await setUp()
    pages[0] = '/about'
    expect(await changedShards(await start().refresh('pages'))).toBe(1)
    expect(set.mock.calls.length).toBeLessThan(7)
  })
})

describe('the whole source is read', () => {
  test.each([
    ['for a lookup that gives null', () => null, ['1']],
    ['for an entry with no key', () => ['/new'], ['1']],
    ["for a URL that is another key's too", () => [{ url: '/b', key: 1 }], ['1']],
    ['for no keys', () => [], []],
    ['for 1,001 keys', () => [], Array.from({ length: 1001 }, (_, key) => key)],
    ['for a key of 257 characters', () => [], ['k'.repeat(257)]],
  ])('%s', async (_, lookup, keys) => {
    const read = vi.fn(() => [
      [
        { url: '/a', key: 1 },
        { url: '/b', key: 2 },
      ],
    ])
    const handler = openHandler({ shop: defineSource(read, { lookup }) })
    await handler.refresh()
    await handler.refresh('shop', { keys })
    expect([read.mock.calls.length, await crawl(handler)]).toEqual([2, ['/a', '/b']])
  })

  test('but not for 1,000 keys, one of 256 characters', async () => {
    const shop = shopOf(3)
    const handler = openHandler({ shop: shop.source })
    await handler.refresh()
    await handler.refresh('shop', { keys: ['k'.repeat(256), ...Array(999).keys()] })
    expect([shop.reads, shop.lookups[0].length]).toEqual([1, 1000])
  })

  test('if it has no lookup, or after a lookup has failed', async () => {
    const [shop, pages] = [shopOf(3), ['/']]
    const handler = openHandler({ shop: shop.source, pages })
    await handler.refresh()
    pages.push('/new')
    await handler.refresh('pages', { keys: ['1'] })
    shop.isDown = true
    shop.items.delete('0')
    await expect(handler.refresh('shop', { keys: ['0'] })).rejects.toMatchObject({ source: 'shop' })
    shop.isDown = false
    await handler.refresh('shop', { keys: ['1'] })
    expect(await crawl(handler)).toEqual(['/product-1', '/product-2', '/', '/new'])
  })
})

test('a key that a lookup gives unasked is replaced too', async () => {
  const read = () => [
    [
      { url: '/en', key: 'en' },
      { url: '/fr', key: 'fr' },
    ],
  ]
  const handler = openHandler({ docs: defineSource(read, { lookup: () => [{ url: '/fr-new', key: 'fr' }] }) })
  await handler.refresh()
  await handler.refresh('docs', { keys: ['en'] })
  expect(await crawl(handler)).toEqual(['/fr-new'])
})

test('a lookup that hangs fails by name, and its signal aborts', async () => {
  let signal
  const lookup = (_, context) => new Promise(() => (signal = context.signal))
  const handler = openHandler(
    { shop: defineSource(() => [[{ url: '/', key: 1 }]], { lookup }) },
    { sourceTimeout: 1 },
  )
  await handler.refresh()
  await expect(handler.refresh('shop', { keys: [1] })).rejects.toThrow(/^Source "shop": it timed out/)
  expect(signal.aborted).toBe(true)
})

test('deletions by key add up to a refused shrink', async () => {
  const shop = shopOf(40)
  const handler = openHandler({ shop: shop.source })
  await handler.refresh()
  const remove = (from, count, options) => {
    const keys = Array.from({ length: count }, (_, index) => `${from + index}`)
    for (const key of keys) shop.items.delete(key)
    return handler.refresh('shop', { keys, ...options })
  }
  await remove(0, 10)
  await remove(10, 10)
  await expect(remove(20, 1)).rejects.toThrow('would shrink from 40 to 19')
  expect(await crawl(handler)).toHaveLength(20)
  expect((await remove(21, 1, { allowShrink: true })).urlCount).toBe(18)
})

test.each([
  [undefined, ['1'], 'Name it'],
  ['shop', '1', '"keys"'],
  ['shop', [{ id: 1 }], 'text and numbers'],
  ['shop', [undefined], 'text and numbers'],
])('refresh(%j, { keys: %j }) is refused', async (name, keys, advice) => {
  await expect(openHandler({ shop: ['/'] }).refresh(name, { keys })).rejects.toThrow(advice)
})

test('with any one value damaged, a refresh by key is right, and asks another source only if it must', async () => {
  const [a, b] = [shopOf(11, 'a'), shopOf(2, 'b')]
  const start = (store) => openHandler({ a: a.source, b: b.source }, { store })
  const sound = memoryStore()
  await start(sound).refresh()
  a.items.delete('3')
  const keys = await sound.keys()
  for (const victim of keys) {
    const store = memoryStore()
    for (const key of keys) await store.set(key, (await sound.get(key)).subarray(key === victim ? 1 : 0))
    await start(store).refresh('a', { keys: [3] })
    expect(await crawl(start(store))).toEqual(
      [...a.items.values(), ...b.items.values()].map(([{ url }]) => url),
    )
  }
  // It must if its list of chunks or the state is the one.
  expect([keys.length, b.reads - 1]).toEqual([13, 2])
})
