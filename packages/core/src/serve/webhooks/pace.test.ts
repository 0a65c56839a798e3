import { fakeClock, wait } from '@sitemill/testkit/simulation'
import { crawl, fakeCms, get, keyedCms, openHandler, SITE } from '@sitemill/testkit/store-suite'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { defineSource, memoryStore } from '../../index.ts'

let clock, store, shop
beforeEach(() => {
  clock = fakeClock()
  store = memoryStore()
  shop = keyedCms([['1', [{ url: '/one' }]]])
})
afterEach(() => clock[Symbol.dispose]())

async function start(source = shop.source, options = {}, config = {}) {
  const handler = openHandler({ shop: source }, { store, webhookSecret: 'secret', ...options }, config)
  await listed(handler)
  return handler
}
const listed = (handler) => clock.until(crawl(handler))
async function post(handler, query, context) {
  const init = { method: 'POST', headers: { authorization: 'Bearer secret' } }
  return (await clock.until(handler.webhook(new Request(`${SITE}/hook?${query}`, init), context))).status
}
const keysQuery = (count) => `source=shop${Array.from({ length: count }, (_, key) => `&key=${key}`).join('')}`

test('keys in the query are looked up together, and the source is not read', async () => {
  const handler = await start()
  shop.items.set('2', [{ url: '/two' }]).delete('1')
  expect([await post(handler, 'source=shop&key=2'), await post(handler, 'source=shop&key=1&key=2')]).toEqual([
    202, 202,
  ])
  await clock.pass(1)
  expect([await listed(handler), shop.lookups, shop.reads]).toEqual([['/two'], [['2', '1']], 1])
  expect(await post(handler, 'key=1')).toBe(400)
})

test.each([
  [[7, 'a'], [['7', 'a']], 1],
  [undefined, [], 2],
  [[], [], 2],
  ['7', [], 2],
  [[{}], [], 2],
])("a verifier's keys %j", async (keys, lookups, reads) => {
  const handler = await start(
    { ...shop.source, webhook: async () => ({ keys }) },
    { webhookSecret: undefined },
  )
  await post(handler, '')
  await clock.pass(1)
  expect([shop.lookups, shop.reads]).toEqual([lookups, reads])
})

test('a signature over the path holds when the base path was taken off it', async () => {
  const webhook = async ({ url }) => (new URL(url).pathname === '/docs/hook' ? {} : undefined)
  const handler = await start(
    { ...shop.source, webhook },
    { webhookSecret: undefined },
    { site: `${SITE}/docs` },
  )
  expect(await post(handler, '')).toBe(202)
})

test.each([
  [1000, 1, 1],
  [1001, 0, 2],
])('%i waiting keys give %i lookups and %i reads in all', async (count, lookups, reads) => {
  const handler = await start()
  await post(handler, keysQuery(count - 1))
  await post(handler, 'source=shop&key=last')
  await clock.pass(1)
  expect([shop.lookups.length, shop.reads]).toEqual([lookups, reads])
})

test('keys wait in the store, so a kill loses none', async () => {
  const other = await start()
  let isKilled = false
  const get = (key) => (isKilled ? new Promise(() => {}) : store.get(key))
  const lookup = () => new Promise(() => (isKilled = true))
  const killed = await start({ ...shop.source, lookup }, { store: { ...store, get } })
  shop.items.set('2', [{ url: '/two' }])
  await post(killed, 'source=shop&key=2')
  await clock.pass(11)
  await listed(other)
  await clock.pass(1)
  expect([await listed(other), shop.reads]).toEqual([['/one', '/two'], 1])
})

test.each(['source=shop&key=2', 'source=shop'])(
  'a change that shows 2 s after "%s" is seen within seconds',
  async (query) => {
    const handler = await start()
    const promises = []
    shop.items.set('1', [{ url: '/seen-at-once' }])
    await post(handler, query, { waitUntil: (work) => promises.push(work) })
    const sentAt = Date.now()
    await clock.pass(2)
    expect((await get(handler, 'sitemap.xml')).headers.get('cache-control')).toContain('s-maxage=60,')
    shop.items.set('2', [{ url: '/two' }])
    await clock.until(Promise.all(promises))
    expect(Date.now() - sentAt).toBeLessThan(6000)
    expect(await listed(handler)).toContain('/two')
  },
)

test('one that has not shown by then gets a last look, and no more', async () => {
  const onRefresh = vi.fn()
  const handler = await start(shop.source, { onRefresh })
  await post(handler, 'source=shop&key=2')
  await clock.pass(20)
  shop.items.set('2', [{ url: '/two' }])
  for (const _ of Array(20)) await clock.pass(10).then(() => listed(handler))
  expect([await listed(handler), shop.lookups.length]).toEqual([['/one', '/two'], 3])
  expect(onRefresh).toHaveBeenCalledTimes(2)
})

test('so does one whose burst held another change, which showed at once', async () => {
  const handler = await start()
  shop.items.set('1', [{ url: '/quick' }])
  await post(handler, 'source=shop&key=1')
  await post(handler, 'source=shop&key=2')
  await clock.pass(20)
  shop.items.set('2', [{ url: '/slow' }])
  for (const _ of Array(3)) await clock.pass(10).then(() => listed(handler))
  expect([await listed(handler), shop.reads]).toEqual([['/quick', '/slow'], 1])
})

test.each([
  [5, undefined],
  [4000, undefined],
  [4000, () => null],
])(
  'ten webhooks a second leave a source of %i ms at rest for most of the time (lookup: %s)',
  async (ms, lookup) => {
    const cms = fakeCms([{ url: '/0', key: 0 }])
    async function* read() {
      const entries = await cms.source()
      await wait(ms)
      yield entries
    }
    const source = defineSource(read, { lookup })
    const handlers = [await start(source), await start(source)]
    for (let key = 1; key <= 600; key++) {
      cms.entries = [{ url: `/${key}`, key }]
      await post(handlers[key % 2], `source=shop&key=${key}`)
      await clock.pass(0.1)
    }
    expect(cms.reads - 1).toBeGreaterThan(2)
    expect(cms.reads - 1).toBeLessThanOrEqual(Math.min(12, 20_000 / ms))
    await clock.pass(20)
    expect(await listed(handlers[0])).toEqual(['/600'])
  },
)

test('ten webhooks a second with keys share a few lookups', async () => {
  const handler = await start()
  for (let key = 2; key <= 600; key++) {
    shop.items.set(`${key}`, [{ url: `/${key}` }])
    await post(handler, `source=shop&key=${key}`)
    await clock.pass(0.1)
  }
  await clock.pass(5)
  expect([(await listed(handler)).length, shop.reads]).toEqual([600, 1])
  expect(shop.lookups.length).toBeLessThan(30)
})

test('webhooks during an outage do not lengthen its back-off', async () => {
  const handler = await start()
  shop.isDown = true
  for (const _ of Array(20)) await post(handler, 'source=shop&key=1').then(() => clock.pass(1))
  await clock.pass(20)
  const { at, retryAt } = (await handler.status()).sources.shop.lastError
  expect(Date.parse(retryAt) - Date.parse(at)).toBeLessThan(60_000)
})

test("a webhook's work ends though another source has no entries, so that no files can be made", async () => {
  const sources = { shop: shop.source, blog: () => Promise.reject(new Error('down')) }
  const handler = openHandler(sources, { store, webhookSecret: 'secret' })
  const work = []
  await post(handler, 'source=shop', { waitUntil: (promise) => work.push(promise) })
  expect(await clock.until(Promise.all(work))).toHaveLength(2)
})
