import { fakeClock, wait } from '@sitemill/testkit/simulation'
import { crawl, fakeCms, get, openHandler, paths, SITE } from '@sitemill/testkit/store-suite'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createSitemap, memoryStore, paged } from '../../index.ts'
import { planOf } from '../../sitemap/create-sitemap.ts'
import { takeSnapshot } from '../take-snapshot.ts'

const PAGES = 60
const PAGE_MS = 500
let clock, store, posts, requests
beforeEach(() => {
  clock = fakeClock()
  store = memoryStore()
  posts = paths(`post-${'x'.repeat(100)}`, PAGES * 100)
  requests = 0
})
afterEach(() => {
  clock[Symbol.dispose]()
  vi.unstubAllEnvs()
})

/** A function that is killed after `life` seconds: from then on, nothing that it does reaches the outside. */
function invoke(life = Infinity, options = {}, source = null) {
  const killAt = Date.now() + life * 1000
  const alive =
    (call) =>
    (...what) =>
      Date.now() < killAt ? call(...what) : new Promise(() => {})
  const page = alive(async (at) => {
    requests++
    await wait(PAGE_MS)
    return { items: posts.slice(at, at + 100), next: at + 100 < posts.length ? at + 100 : undefined }
  })
  // No listing, so nothing can be found that the state does not name.
  const { keys: _, ...calls } = store
  const mortal = Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, alive(call)]))
  return openHandler(
    { blog: source ?? paged({ start: 0, page, entry: (url) => url }) },
    { store: mortal, cronSecret: 'secret', ...options },
    { shard: {} },
  )
}
const listed = (handler = invoke()) => clock.until(crawl(handler))
const statusOf = async () => (await clock.until(invoke().status())).sources.blog
const cron = (handler, secret = 'secret', method = 'GET') =>
  clock.until(handler.cron(new Request(SITE, { method, headers: { authorization: `Bearer ${secret}` } })))
async function killOne(life = 10, options = {}) {
  const handler = invoke(life, options)
  void get(handler, 'sitemap.xml')
  await clock.pass(life + 20)
  return handler
}

test("a walk of three times the function's life is published whole after a few kills, for few more requests", async () => {
  await clock.until(invoke().refresh())
  posts = [...posts.slice(1), '/new']
  await clock.pass(3601)
  requests = 0
  let kills = 0
  for (; (await statusOf()).age > 3600; kills++) await killOne()
  expect([kills, await listed(), (await statusOf()).lastError]).toEqual([4, posts, null])
  expect(requests).toBeLessThan(PAGES * 1.25)
})

test('an invocation that comes right after a kill takes over when the lease lapses', async () => {
  await clock.until(invoke().refresh())
  await clock.pass(3601)
  for (let kills = 0; kills < 8; kills++) {
    void get(invoke(10), 'sitemap.xml')
    await clock.pass(10)
  }
  expect((await statusOf()).age).toBeLessThan(60)
})

test('a killed walk shows in status() at once and in the next onError, with its cure', async () => {
  await killOne()
  const cure = {
    code: 'SOURCE_FAILED',
    message: expect.stringMatching(/cut short.*goes on from where it got to/),
  }
  expect((await statusOf()).lastError).toMatchObject(cure)
  expect((await killOne()).errors[0]).toMatchObject({ ...cure, source: 'blog' })
})

test('five kills of a source that can not resume are reported, and nothing piles up', async () => {
  async function* endless() {
    for (let page = 0; ; page++)
      yield await wait(PAGE_MS).then(() => paths(`${page}-${'x'.repeat(900)}`, 100))
  }
  const sizes = []
  for (let kills = 0; kills < 5; kills++) {
    const handler = invoke(10, { sourceTimeout: 5 }, endless)
    void get(handler, 'sitemap.xml')
    await clock.pass(17)
    sizes.push((await store.keys()).length)
  }
  expect(sizes[0]).toBeGreaterThan(4)
  expect(sizes).toEqual(Array(5).fill(sizes[0]))
  expect((await statusOf()).lastError.message).toMatch(/starts again.*paged\(\)/)
})

test('a walk that was resumed leaves only what a walk in one go does', async () => {
  await clock.until(invoke().refresh())
  const inOneGo = (await store.keys()).length
  store = memoryStore()
  for (let kills = 0; kills < 4; kills++) await killOne()
  expect([await listed(), (await store.keys()).length]).toEqual([posts, inOneGo])
})

test.each([
  ['was made by another deploy', () => vi.stubEnv('VERCEL_DEPLOYMENT_ID', 'two')],
  ['is over a week old', () => clock.pass(7 * 86_400)],
  ['has lost a blob', async () => store.delete((await store.keys()).findLast((key) => key.endsWith('w')))],
])('a walk that %s starts again', async (_, spoil) => {
  await killOne()
  await spoil()
  posts[0] = '/renamed'
  expect(await listed()).toEqual(posts)
})

test('a walk that began before the snapshot was written does not bring back older entries', async () => {
  await killOne()
  posts[0] = '/renamed'
  const plan = planOf('test', createSitemap({ site: SITE, sources: { blog: posts } }))
  const { text } = await clock.until(takeSnapshot(plan, { warn() {} }))
  const snapshot = (await import(`data:text/javascript,${encodeURIComponent(text)}`)).default
  await clock.until(invoke(Infinity, { snapshot }).refresh())
  expect(await listed()).toEqual(posts)
})

test.each([
  [
    'a webhook',
    (handler) =>
      handler.webhook(new Request(SITE, { method: 'POST', headers: { authorization: 'Bearer hook' } })),
  ],
  ['refresh()', (handler) => handler.refresh()],
])('a change to the part that was read before is not lost, if %s tells of it', async (_, tell) => {
  await killOne()
  posts[0] = '/renamed'
  const handler = invoke(Infinity, { webhookSecret: 'hook' })
  await clock.until(tell(handler))
  for (let looks = 0; looks < 4; looks++) await clock.pass(50).then(() => listed(handler))
  expect(await listed()).toEqual(posts)
})

describe('where the host tells the time that is left', () => {
  const host = { deadline: (startedAt) => startedAt + 10_000 }

  test('a request stops, stores its progress and answers before the end', async () => {
    const statuses = []
    while (statuses.at(-1) !== 200) {
      const [handler, askedAt] = [invoke(10, { host }), Date.now()]
      statuses.push((await clock.until(get(handler, 'sitemap.xml'))).status)
      expect(Date.now() - askedAt).toBeLessThan(9000)
      await clock.pass(1)
      expect(await clock.until(handler.status())).toMatchObject({ isRefreshing: false })
    }
    expect([statuses, await listed()]).toEqual([[503, 503, 503, 200], posts])
    expect(requests).toBeLessThan(PAGES + 5)
  })

  test('cron answers 200 while the walk goes on, and finishes it', async () => {
    const texts = []
    for (let calls = 0; calls < 4; calls++) {
      const response = await cron(invoke(10, { host }))
      texts.push(`${response.status} ${(await response.text()).split('.')[0]}`)
    }
    expect([texts, await listed()]).toEqual([[...Array(3).fill('200 Unfinished'), '200 Refreshed'], posts])
  })
})

describe('cron', () => {
  test.each([
    ['secret', 'GET', 200, 1],
    ['secret', 'POST', 200, 1],
    ['secre', 'GET', 401, 0],
    ['secret', 'PUT', 405, 0],
  ])('with "%s" by %s answers %i', async (secret, method, status, reads) => {
    const cms = fakeCms(['/'])
    expect([(await cron(invoke(Infinity, {}, cms.source), secret, method)).status, cms.reads]).toEqual([
      status,
      reads,
    ])
  })

  test('takes CRON_SECRET, and with no secret lets nobody in and says so', async () => {
    const handler = invoke(Infinity, { cronSecret: undefined }, ['/'])
    vi.stubEnv('CRON_SECRET', '')
    expect([(await cron(handler, 'undefined')).status, (await cron(handler, '')).status]).toEqual([401, 401])
    expect(handler.errors[0].message).toContain('Set CRON_SECRET')
    vi.stubEnv('CRON_SECRET', 'from-the-host')
    expect((await cron(handler, 'from-the-host')).status).toBe(200)
  })

  test('answers 500 when a source fails, and does not say why', async () => {
    const response = await cron(invoke(Infinity, {}, () => Promise.reject(new Error('hunter2'))))
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringMatching(/^Failed: blog\. [^h]*$/),
    ])
  })
})

test("a host's store, tag and purge are used, and only a change purges", async () => {
  const cms = fakeCms(['/a'])
  const [purge, onRefresh] = [vi.fn(async () => {}), vi.fn()]
  const host = { store, tag: (tag) => ({ 'cache-tag': tag }), purge }
  vi.stubEnv('VERCEL_ENV', 'preview')
  const open = () => openHandler({ blog: cms.source }, { host, onRefresh })
  await clock.until(open().refresh())
  await clock.until(open().refresh())
  cms.entries = ['/b']
  await clock.until(open().refresh())
  const tag = (await clock.until(get(open(), 'sitemap.xml'))).headers.get('cache-tag')
  expect([purge.mock.calls, cms.reads]).toEqual([[[tag], [tag]], 3])
  expect(onRefresh).toHaveBeenLastCalledWith(
    expect.objectContaining({ isPreview: true, isFirstBuild: false }),
  )
})

test('cron gets to the last sources when the first eight use up its time', async () => {
  const slow = (name) => () => wait(7000).then(() => [`/${name}`])
  const sources = Object.fromEntries('abcdefghij'.split('').map((name) => [name, slow(name)]))
  const host = { deadline: (startedAt) => startedAt + 10_000 }
  const open = () => openHandler(sources, { store, host, cronSecret: 'secret' })
  await cron(open())
  await cron(open())
  const status = await clock.until(open().status())
  expect(Object.values(status.sources).map(({ urlCount }) => urlCount)).toEqual(Array(10).fill(1))
})

test.each([10_000, Number.NaN])(
  'a deadline of %d, which is no time to come, is reported and ignored',
  async (time) => {
    const handler = invoke(Infinity, { host: { deadline: () => time } }, ['/a'])
    expect([await listed(handler), handler.errors]).toMatchObject([['/a'], [{ code: 'INVALID_CONFIG' }]])
  },
)
