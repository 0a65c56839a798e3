import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { collectEntries, collectFiles, numberedPaths, SITE, toArray } from '@sitemill/testkit/collect'
import { expect, test, vi } from 'vitest'
import { createSitemap, defineSource, SitemillError } from '../index.ts'

const merge = async (sources) => (await collectEntries([], { sources })).paths

/** A source that gives a page, then waits like a slow request. */
function hanging() {
  const closed = vi.fn()
  const source = defineSource(async function* ({ signal }) {
    try {
      yield ['/first']
      await sleep(600_000, undefined, { signal })
    } finally {
      closed()
    }
  })
  return { source, closed }
}

test('a source can be an iterable, a promise, or a function that gives one', async () => {
  const paths = await merge({
    array: ['/1'],
    set: new Set(['/2']),
    promise: Promise.resolve(['/3']),
    lazy: async () => [{ url: '/4' }],
    *generator() {
      yield '/5'
    },
    async *asyncGenerator() {
      yield '/6'
      yield ['/7', '/8']
    },
    adapter: () => defineSource(() => [['/9']]),
  })
  expect(paths).toEqual(['/1', '/2', '/3', '/4', '/5', '/6', '/7', '/8', '/9'])
})

test('sources are read at once and come out in listed order, and the first wins a duplicate', async () => {
  const lastIsDone = Promise.withResolvers()
  const { entries } = await collectEntries([], {
    sources: {
      first: () => lastIsDone.promise.then(() => [{ url: '/shared', priority: 1 }]),
      async *last() {
        yield* ['/last', { url: '/shared/', priority: 0 }]
        lastIsDone.resolve()
      },
    },
  })
  expect(entries).toEqual([{ url: `${SITE}/shared`, priority: 1 }, { url: `${SITE}/last` }])
})

test('the same data gives the same bytes, however it is paged and timed', async () => {
  const paths = numberedPaths(2500)
  async function* uneven() {
    for (const [index, path] of paths.entries()) yield index % 333 === 0 ? sleep(2, path) : path
  }
  const shard = { maxUrls: 700 }
  expect(await collectFiles({ shard, sources: { a: uneven } })).toEqual(
    await collectFiles({ shard, sources: { a: paths } }),
  )
})

test('a source that waits its turn reads only so far ahead', async () => {
  let produced = 0
  const endless = defineSource(async function* () {
    for (;;) yield numberedPaths(1000, String((produced += 1000)))
  })
  async function slow() {
    await vi.waitUntil(() => produced >= 50_000, 30_000)
    return sleep(50, ['/a'])
  }
  for await (const entry of createSitemap({ site: SITE, sources: { slow, endless } }).entries()) {
    expect(entry.url).toBe(`${SITE}/a`)
    break
  }
  expect(produced).toBe(50_000)
})

test('a source that never waits is not read far ahead of another', async () => {
  let produced = 0
  const second = defineSource(async function* () {
    while (produced < 60_000) yield numberedPaths(500, String((produced += 500)))
  })
  const entries = createSitemap({ site: SITE, sources: { first: numberedPaths(20_000), second } }).entries()
  let [count, ahead] = [0, 0]
  for await (const _ of entries) if (++count === 20_000) ahead = produced
  expect(ahead).toBeLessThan(15_000)
  expect(count).toBe(80_000)
})

test('leaving early stops every source', async () => {
  const [one, other] = [hanging(), hanging()]
  for await (const _ of createSitemap({
    site: SITE,
    sources: { one: one.source, other: other.source },
  }).entries())
    break
  expect([one.closed.mock.calls.length, other.closed.mock.calls.length]).toEqual([1, 1])
})

test('an entry comes out while its generator waits, and leaving closes the generator', async () => {
  const closed = vi.fn()
  async function* pages({ signal }) {
    yield '/a'
    await sleep(600_000, undefined, { signal }).finally(closed)
  }
  for await (const _ of createSitemap({ site: SITE, sources: { pages } }).entries()) break
  expect(closed).toHaveBeenCalledOnce()
})

test('an abort throws its reason, even if a source ignores it', async () => {
  const { source, closed } = hanging()
  const sitemap = createSitemap({ site: SITE, sources: { source, deaf: () => new Promise(() => {}) } })
  await expect(toArray(sitemap.files({ signal: AbortSignal.timeout(20) }))).rejects.toMatchObject({
    name: 'TimeoutError',
  })
  expect(closed).toHaveBeenCalledOnce()
})

test('an abort reaches a source that never waits', async () => {
  function* pages() {
    for (;;) yield '/same'
  }
  const files = createSitemap({ site: SITE, sources: { pages } }).files({ signal: AbortSignal.timeout(20) })
  await expect(toArray(files)).rejects.toMatchObject({ name: 'TimeoutError' })
})

test('a later source that fails stops an earlier one at once', async () => {
  const { source, closed } = hanging()
  const cause = new Error('down')
  async function* shop() {
    yield '/product'
    await sleep(5)
    throw cause
  }
  const error = await merge({ source, shop }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(SitemillError)
  expect(error).toMatchObject({
    code: 'SOURCE_FAILED',
    source: 'shop',
    message: 'Source "shop": down',
    cause,
  })
  expect(closed).toHaveBeenCalledOnce()
})

test.each([
  ['a generator', () => ['/a'].values()],
  ['a web stream', () => ReadableStream.from(['/a'])],
  ['a Node stream', () => Readable.from(['/a'])],
])('%s that is read a second time is an error, not an empty source', async (_, make) => {
  const sources = { pages: ['/'], once: make() }
  expect(await merge(sources)).toEqual(['/', '/a'])
  await expect(merge(sources)).rejects.toThrow(/Source "once": it can be read only once/)
})

test.each([() => undefined, () => '/about', async () => ({ posts: [] })])(
  'a function that gives no list fails: %s',
  async (cms) => {
    await expect(merge({ pages: ['/'], cms })).rejects.toThrow(/Source "cms": it gave .* Return an array/)
  },
)

test('a source alone starts afresh on each loop, and gives entries', async () => {
  const source = defineSource(() => [['/a'], [{ url: '/b' }]])
  expect([await toArray(source), await toArray(source)]).toEqual(
    Array(2).fill([{ url: '/a' }, { url: '/b' }]),
  )
})

test("a source's secrets stay out of its warnings, its error and the error's causes", async () => {
  const secret = 'top/secret'
  const warnings = []
  const source = defineSource(
    function* ({ warn }) {
      yield ['/a']
      warn(`saw ${secret}`)
      const cause = Object.assign(new Error(`?key=${encodeURIComponent(secret)}`), {
        request: { headers: { secret } },
      })
      throw new Error(`refused ${secret}`, { cause })
    },
    { secrets: [secret] },
  )
  const error = await collectEntries(source, { onWarning: (warning) => warnings.push(warning) }).catch(
    (thrown) => thrown,
  )
  expect([error.message, warnings[0].message]).toEqual([
    'Source "pages": refused *** (caused by: ?key=***)',
    'Source "pages": saw ***',
  ])
  expect(inspect(error, { depth: null })).not.toMatch(/top(\/|%2F)secret/)
})

test('a generator that defineSource is handed twice is an error too', async () => {
  const pages = [['/a']].values()
  const sources = { pages: ['/'], once: defineSource(() => pages) }
  await merge(sources)
  await expect(merge(sources)).rejects.toThrow(/Source "once": it can be read only once/)
})

test.each([
  [defineSource(() => undefined), 'Write async function*'],
  [[['/a', '/b']], 'a list inside a list'],
  [[Promise.resolve('/a')], 'Promise.all()'],
  [() => Promise.reject(new AggregateError([new Error('down')])), 'down'],
])('a broken source says why: %#', async (cms, reason) => {
  await expect(merge({ cms })).rejects.toThrow(reason)
})

test('streams that have stalled are closed when another source fails', async () => {
  const cancel = vi.fn()
  const node = new Readable({ objectMode: true, read() {} })
  const broken = () => sleep(10).then(() => Promise.reject(new Error('down')))
  await expect(merge({ node, web: new ReadableStream({ cancel }), broken })).rejects.toThrow('down')
  expect(node.destroyed).toBe(true)
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
})

test('a failed source does not wait for a slow transform, which is called no more', async () => {
  const [begun, slow] = [Promise.withResolvers(), Promise.withResolvers()]
  const transform = vi.fn(() => (begun.resolve(), slow.promise))
  const broken = () => begun.promise.then(() => Promise.reject(new Error('down')))
  const sitemap = createSitemap({ site: SITE, sources: { pages: ['/a', '/b'], broken }, transform })
  await expect(toArray(sitemap.entries())).rejects.toMatchObject({ source: 'broken' })
  slow.resolve('/a')
  await sleep(0)
  expect(transform).toHaveBeenCalledOnce()
})

test('a controller in place of its signal is refused', () => {
  const sitemap = createSitemap({ site: SITE, sources: { pages: ['/'] } })
  expect(() => sitemap.entries({ signal: new AbortController() })).toThrow('controller.signal')
})

test('an onWarning that rejects is told to the console, and the build goes on', async () => {
  using logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const onWarning = () => Promise.reject(new Error('the log is down'))
  const sitemap = createSitemap({ site: SITE, sources: { pages: ['/', ''] }, onWarning })
  expect(await toArray(sitemap.entries())).toHaveLength(1)
  expect(logged).toHaveBeenCalledWith(expect.stringMatching(/Skipped "".*the log is down/s))
})
