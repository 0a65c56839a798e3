import { fakeClock, wait } from '@sitemill/testkit/simulation'
import { crawl, fakeCms, get, keyedCms, openHandler, paths, SITE } from '@sitemill/testkit/store-suite'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { memoryStore, paged } from '../index.ts'

let clock, values, blog, calls
beforeEach(() => {
  clock = fakeClock()
  values = memoryStore()
  blog = fakeCms(paths('post', 25))
  calls = []
})
afterEach(() => clock[Symbol.dispose]())

/** The values behind a network. `around` makes each call, and `lacks` are left out. */
function remote({ ms = 30, around = (call) => call(), lacks = [], ...facts } = {}) {
  const methods = Object.keys(values).filter((name) => !lacks.includes(name))
  const over =
    (name) =>
    async (...what) => {
      calls.push(name)
      await wait((ms / 2) * (0.5 + Math.random()))
      const result = await around(() => values[name](...what), name, ...what)
      return wait(ms / 2).then(() => result)
    }
  return { ...Object.fromEntries(methods.map((name) => [name, over(name)])), ...facts }
}
function rateLimit() {
  const writtenAt = new Map()
  return async (call, name, key) => {
    const isWrite = name === 'set' || name === 'swap'
    if (isWrite && Date.now() - (writtenAt.get(key) ?? 0) < 1000) throw new Error('429')
    const result = await call()
    if (isWrite && result !== false) writtenAt.set(key, Date.now())
    return result
  }
}
function oneByOne(ms) {
  let freeAt = 0
  return (call) => {
    freeAt = Math.max(freeAt, Date.now()) + ms
    return wait(freeAt - Date.now()).then(call)
  }
}
const start = (store, options = {}, config = {}, sources = { blog: blog.source }) =>
  openHandler(sources, { store, webhookSecret: 'secret', ...options }, { onWarning() {}, ...config })
const refresh = (handler, ...what) => clock.until(handler.refresh(...what))
const listed = (handler) => clock.until(crawl(handler))
const post = (handler, query) =>
  handler.webhook(
    new Request(`${SITE}/?${query}`, { method: 'POST', headers: { authorization: 'Bearer secret' } }),
  )

test.each(['before', 'after'])(
  'with one call in twenty failing %s it takes effect, no refresh is lost',
  async (when) => {
    const around = async (call) => {
      if (Math.random() > 0.05) return call()
      if (when === 'after') await call()
      throw new Error('reset')
    }
    for (let round = 0; round < 12; round++) {
      blog.entries = paths(`round-${round}`, 300)
      const handler = start(remote({ around }))
      expect([(await refresh(handler)).urlCount, handler.errors]).toEqual([300, []])
    }
    expect(await listed(start(values))).toEqual(blog.entries)
  },
)

test.each([
  ['takes one write a second to a key', () => ({ around: rateLimit() })],
  ['has no swap', () => ({ lacks: ['swap'] })],
  [
    'has no swap and no listing, and takes one write a second',
    () => ({ lacks: ['swap', 'keys'], around: rateLimit() }),
  ],
  ['takes 200 bytes in a value, but for the state', () => ({ maxValueBytes: 200 })],
])('four cold instances are all served by a store that %s', async (_, describeStore) => {
  for (let round = 0; round < 10; round++) {
    values = memoryStore()
    const store = remote(describeStore())
    const handlers = [1, 2, 3, 4].map(() => start(store))
    expect(await clock.until(Promise.all(handlers.map((handler) => crawl(handler))))).toEqual(
      Array(4).fill(blog.entries),
    )
    await clock.pass(20)
    expect(handlers.flatMap(({ errors }) => errors)).toEqual([])
  }
})

describe('with no listing', () => {
  const stores = [
    ['none at all', { lacks: ['keys'] }],
    ['one that shows nothing', { around: (call, name) => (name === 'keys' ? [] : call()) }],
    ['one that never ends', { around: (call, name) => (name === 'keys' ? new Promise(() => {}) : call()) }],
  ]

  test.each(stores)('%s: old builds are deleted, split values too', async (_, how) => {
    const sizes = []
    for (let round = 0; round < 5; round++) {
      blog.entries = paths(`round-${round}`, 25)
      await refresh(start(remote({ ...how, maxValueBytes: 500 })))
      sizes.push((await values.keys()).length)
    }
    expect(sizes.slice(2)).toEqual(Array(3).fill(sizes[2]))
  })

  test.each(stores)('%s: a new config keeps the guard and the last good entries', async (_, how) => {
    await refresh(start(remote(how)))
    blog.entries = ['/post-1']
    const handler = start(remote(how), {}, { exclude: ['/post-25'] })
    expect([await listed(handler), handler.errors]).toMatchObject([paths('post', 24), [{ code: 'SHRANK' }]])
  })
})

test('a listing that leaves the states out costs another sitemap nothing', async () => {
  const around = async (call, name) =>
    name === 'keys' ? (await call()).filter((key) => !key.endsWith('.state')) : call()
  const open = (name) => start(remote({ around }), {}, { name })
  for (const name of ['sitemap', 'other']) await refresh(open(name))
  await clock.pass(15 * 86_400)
  await refresh(open('other'))
  blog.isDown = true
  expect(await listed(open('sitemap'))).toEqual(blog.entries)
})

test('a state that was evicted from among other keys is reported', async () => {
  await refresh(start(values))
  for (const victims of [/\.state$/, /\.(?:state|configs)$/]) {
    await clock.pass(1)
    for (const key of await values.keys()) if (victims.test(key)) await values.delete(key)
    const handler = start(values)
    await refresh(handler)
    expect(handler.errors).toMatchObject([
      { code: 'STORE_FAILED', message: expect.stringContaining('has lost the record') },
    ])
  }
})

test('a config that could not note itself at the first try still guards the next one', async () => {
  let failures = 2
  const around = (call, name, key) =>
    name === 'swap' && key.endsWith('.configs') && failures-- > 0
      ? Promise.reject(new Error('reset'))
      : call()
  const first = start(remote({ around, lacks: ['keys'] }))
  await refresh(first)
  blog.entries = ['/post-1']
  const next = start(remote({ lacks: ['keys'] }), {}, { exclude: ['/other'] })
  expect([first.errors, await listed(next)]).toEqual([[], paths('post', 25)])
})

test('a config that never noted itself, as those of the second release, does so at its sweep', async () => {
  await refresh(start(values))
  await values.delete((await values.keys()).find((key) => key.endsWith('.configs')))
  await clock.pass(86_400)
  await refresh(start(values))
  blog.entries = ['/post-1']
  const next = start(remote({ lacks: ['keys'] }), {}, { exclude: ['/other'] })
  expect(await listed(next)).toEqual(paths('post', 25))
})

test('a config that was removed as abandoned is not reported as lost when it comes back', async () => {
  const open = (rule) => start(values, {}, { exclude: [rule] })
  for (const rule of ['/old', '/new']) await refresh(open(rule))
  await clock.pass(15 * 86_400)
  await refresh(open('/new'))
  const back = open('/old')
  await refresh(back)
  expect(back.errors).toEqual([])
})

test('without a swap, a state that is read while it is being written is read again', async () => {
  await refresh(start(values))
  let isTorn = true
  const around = async (call) => (isTorn ? ((isTorn = false), (await call()).slice(0, 100)) : call())
  const handler = start(remote({ around, lacks: ['swap'] }))
  expect([await listed(handler), handler.errors, blog.reads]).toEqual([blog.entries, [], 1])
})

test('the state stops growing in a store that refuses to delete', async () => {
  const handler = start({ ...values, delete: () => Promise.reject(new Error('AccessDenied')) })
  const sizes = []
  for (let round = 0; round < 100; round++) {
    blog.entries = paths(`round-${round}`, 5)
    await refresh(handler)
    sizes.push((await values.get((await values.keys()).find((key) => key.endsWith('.state')))).length)
  }
  expect(sizes[99]).toBeLessThan(sizes[70] * 1.05)
})

test('a store that gives something other than bytes is reported by name, and the sitemap is served', async () => {
  const handler = start({ ...values, get: async (key) => (await values.get(key))?.slice().buffer })
  expect([await listed(handler), handler.errors]).toMatchObject([
    blog.entries,
    [{ code: 'STORE_FAILED', message: expect.stringMatching(/get\(\) gave .*ArrayBuffer/) }],
  ])
})

describe('what the store is asked', () => {
  const sourcesOf = (count, stem = 'a') =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`s${index}`, paths(`${stem}-${index}`, 25)]),
    )

  test('an unchanged refresh of three sources takes ten calls at most, also on a cold instance', async () => {
    await refresh(start(values, {}, {}, sourcesOf(3)))
    await refresh(start(remote(), {}, {}, sourcesOf(3)))
    expect(calls.length).toBeLessThanOrEqual(10)
  })

  test('an instance that answers one request reads the state and that file, and a warm one the state', async () => {
    await refresh(start(values))
    const handler = start(remote())
    await clock.until(get(handler, 'sitemap-blog-2.xml'))
    await clock.pass(0.5)
    expect(calls.splice(0)).toEqual(['get', 'get'])
    await clock.until(get(handler, 'sitemap-blog-2.xml'))
    expect(calls).toEqual(['get'])
  })

  test('sources that save their walks side by side share their writes', async () => {
    const page = async (at) => wait(500).then(() => ({ items: [at], next: at < 20 ? at + 1 : undefined }))
    const walking = (name) => [name, paged({ start: 0, page, entry: (at) => `/${name}/${at}` })]
    const sources = Object.fromEntries(['a', 'b', 'c', 'd', 'e', 'f'].map(walking))
    await refresh(start(remote(), {}, {}, sources))
    expect(calls.filter((name) => name === 'swap').length).toBeLessThan(40)
  })

  test('30 changed sources take no listing, and their deletes run side by side', async () => {
    await refresh(start(values, {}, {}, sourcesOf(30)))
    let [running, most] = [0, 0]
    const around = async (call, name) => {
      if (name === 'delete') await wait(10, (most = Math.max(most, ++running))).then(() => running--)
      return call()
    }
    await refresh(start(remote({ around }), {}, {}, sourcesOf(30, 'b')))
    expect([calls.includes('keys'), most > 4]).toEqual([false, true])
  })
})

describe('webhooks', () => {
  test.each([
    ['30 ms away', () => ({})],
    ['that takes one write a second', () => ({ around: rateLimit() })],
    ['that is busy, and answers one call in 3 ms', () => ({ around: oneByOne(3) })],
  ])(
    '1,000 in 5 seconds, an instance each, are answered in time and lose nothing on a store %s',
    async (_, how) => {
      const [shop, store] = [keyedCms([['0', [{ url: '/0' }]]]), remote(how())]
      const open = () => start(store, { onError() {} }, { shard: {} }, { shop: shop.source })
      await refresh(open())
      const answers = []
      for (let key = 1; key <= 1000; key++) {
        shop.items.set(`${key}`, [{ url: `/${key}` }])
        const sentAt = Date.now()
        void post(open(), `source=shop&key=${key}`).then(({ status }) =>
          answers.push({ status, url: `/${key}`, ms: Date.now() - sentAt }),
        )
        await clock.pass(0.005)
      }
      await clock.pass(20)
      const accepted = answers.filter(({ status }) => status === 202).map(({ url }) => url)
      const urls = new Set(await listed(start(values, {}, { shard: {} }, { shop: [] })))
      expect([
        answers.filter(({ ms }) => ms < 4000).length,
        accepted.filter((url) => !urls.has(url)),
      ]).toEqual([1000, []])
      expect(accepted).toHaveLength(1000)
    },
    120_000,
  )

  test('one that a hanging store does not take gets 503 within 4 seconds', async () => {
    const handler = start(remote({ around: () => new Promise(() => {}) }))
    const sentAt = Date.now()
    expect([(await clock.until(post(handler, ''))).status, Date.now() - sentAt < 4000]).toEqual([503, true])
    expect(handler.errors).toMatchObject([{ code: 'STORE_FAILED' }])
  })

  test('one that is recorded too late for a 202 is still seen through', async () => {
    await refresh(start(values))
    blog.entries.push('/new')
    let isFirst = true
    const around = (call) => (isFirst ? wait(4000).then(() => ((isFirst = false), call())) : call())
    expect((await clock.until(post(start(remote({ around })), ''))).status).toBe(503)
    await clock.pass(3)
    expect(await listed(start(values, {}, {}, { blog: [] }))).toContain('/new')
  })

  test("without a swap, one that a rival's slow write erases is recorded again", async () => {
    const shop = keyedCms([['0', [{ url: '/0' }]]])
    const open = (store) => start(store, {}, {}, { shop: shop.source })
    await refresh(open(values))
    shop.items.set('1', [{ url: '/1' }]).set('2', [{ url: '/2' }])
    let isFirst = true
    const around = (call, name) =>
      name === 'set' && isFirst ? ((isFirst = false), wait(400).then(call)) : call()
    const slow = post(open(remote({ around, lacks: ['swap'] })), 'source=shop&key=1')
    await clock.pass(0.05)
    const answers = await clock.until(
      Promise.all([slow, post(open(remote({ lacks: ['swap'] })), 'source=shop&key=2')]),
    )
    await clock.pass(10)
    expect(answers.map(({ status }) => status)).toEqual([202, 202])
    expect((await listed(open(values))).toSorted()).toEqual(['/0', '/1', '/2'])
  })

  test('with background: false, slow deletes do not hold up the answer', async () => {
    const around = (call, name) => (name === 'delete' ? wait(3000).then(call) : call())
    const handler = start(remote({ around }), { background: false })
    await refresh(handler)
    blog.entries.push('/new')
    const sentAt = Date.now()
    await clock.until(post(handler, ''))
    expect([Date.now() - sentAt < 4000, await listed(start(values))]).toEqual([true, blog.entries])
  })

  test('eight in a row with background: false each show their change within 4 seconds', async () => {
    const onRefresh = vi.fn()
    const handler = start(remote(), { background: false, onRefresh })
    await refresh(handler)
    for (let count = 1; count <= 8; count++) {
      blog.entries.push(`/new-${count}`)
      const sentAt = Date.now()
      await clock.until(post(handler, ''))
      expect([Date.now() - sentAt < 4000, onRefresh.mock.calls.length]).toEqual([true, count + 1])
    }
  })
})
