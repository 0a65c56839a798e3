import { fakeClock } from '@sitemill/testkit/simulation'
import { crawl, fakeCms, get, openHandler, paths, SITE, skipAhead } from '@sitemill/testkit/store-suite'
import { expect, test, vi } from 'vitest'
import { memoryStore } from '../index.ts'

const refuse = () => Promise.reject(new Error('connect ECONNREFUSED redis://user:hunter2@cache.test'))

function setUp(options = {}) {
  const store = memoryStore()
  const cms = fakeCms(paths('post', 25))
  const start = () => openHandler({ blog: cms.source }, { store, ...options })
  const breakStore = (how, methods = Object.keys(store)) => {
    const spies = methods.map((method) => vi.spyOn(store, method).mockImplementation(how))
    return () => spies.forEach((spy) => spy.mockRestore())
  }
  return { store, cms, start, breakStore }
}

test('an instance serves what it has, says so once, and catches up afterwards', async () => {
  const { cms, start, breakStore } = setUp({ background: false })
  const handler = start()
  await handler.refresh()
  const mend = breakStore(refuse)
  skipAhead(3601)
  expect(await crawl(handler)).toEqual(cms.entries)
  await expect(handler.refresh()).rejects.toMatchObject({ code: 'STORE_FAILED' })
  expect(handler.errors).toMatchObject([
    { code: 'STORE_FAILED', message: expect.stringContaining('//***@cache') },
  ])
  expect(await handler.status()).toMatchObject({
    storeError: expect.stringContaining('ECONNREFUSED'),
    sources: { blog: { urlCount: 25 } },
  })
  expect(cms.reads).toBe(1)

  mend()
  cms.entries.push('/new')
  expect(await crawl(handler)).toContain('/new')
})

test('a store that hangs does not hold up an instance that has the files', async () => {
  const { cms, start, breakStore } = setUp()
  const handler = start()
  await handler.refresh()
  breakStore(() => new Promise(() => {}))
  expect(await crawl(handler)).toEqual(cms.entries)
  expect(handler.errors).toEqual([])
})

test('an instance that has nothing serves from memory, cached briefly, and reports the store', async () => {
  const { store, cms, start, breakStore } = setUp()
  const mend = breakStore(refuse)
  const handler = start()
  expect((await get(handler, 'sitemap.xml')).headers.get('cache-control')).toContain('s-maxage=60,')
  expect([await crawl(handler), cms.reads]).toEqual([cms.entries, 1])
  expect(handler.errors).toMatchObject([{ code: 'STORE_FAILED' }])

  mend()
  await crawl(handler)
  expect(await store.keys()).not.toEqual([])
})

test('an instance that has only seen the counts still refuses a short reply', async () => {
  const { cms, start, breakStore } = setUp()
  await start().refresh()
  const handler = start()
  await get(handler, 'sitemap.xml')
  breakStore(refuse)
  cms.entries = ['/post-1']
  expect((await get(handler, 'sitemap-blog-1.xml')).status).toBe(503)
  expect(handler.errors).toContainEqual(expect.objectContaining({ code: 'SHRANK' }))
})

test('an older shard is served when its successor can not be loaded', async () => {
  const { cms, start, breakStore } = setUp()
  const [builder, reader] = [start(), start()]
  await builder.refresh()
  await crawl(reader)
  cms.entries = paths('new', 25)
  await builder.refresh()
  await get(reader, 'sitemap.xml')
  breakStore(refuse)
  expect(await crawl(reader)).toEqual(paths('post', 25))
})

test('when the store has lost everything, files are served at once while it is filled again', async () => {
  const { store, cms, start } = setUp()
  const handler = start()
  await handler.refresh()
  for (const key of await store.keys()) await store.delete(key)
  const read = cms.holdNextRead()
  expect(await crawl(handler)).toEqual(cms.entries)
  await read.begun
  read.release()
  expect(await crawl(start())).toEqual(cms.entries)
  expect(cms.reads).toBe(2)
})

test('a full store keeps the last build', async () => {
  const { cms, start, breakStore } = setUp()
  await start().refresh()
  breakStore(() => Promise.reject(new Error('no space left')), ['set'])
  cms.entries = paths('new', 25)
  await expect(start().refresh()).rejects.toMatchObject({ code: 'STORE_FAILED' })
  expect(await crawl(start())).toEqual(paths('post', 25))
})

test('a store that forgets what it is given is an error, not a loop', async () => {
  const { start, breakStore } = setUp()
  breakStore(() => Promise.resolve(), ['set'])
  const handler = start()
  expect((await get(handler, 'sitemap.xml')).status).toBe(200)
  expect(handler.errors).toMatchObject([{ code: 'STORE_FAILED' }])
})

test('a webhook that comes during the outage gets 503, and its repeat is acted on', async () => {
  const { cms, start, breakStore } = setUp({ webhookSecret: 'secret', background: false })
  const handler = start()
  await handler.refresh()
  const mend = breakStore(refuse)
  cms.entries.push('/new')
  const headers = { authorization: 'Bearer secret', 'idempotency-key': 'one' }
  const send = () => handler.webhook(new Request(SITE, { method: 'POST', headers }))
  expect((await send()).status).toBe(503)

  mend()
  expect((await send()).status).toBe(202)
  expect(await crawl(handler)).toContain('/new')
})

test.each([
  ['takes no writes', refuse, ['set', 'swap']],
  ['is silent', () => new Promise(() => {}), undefined],
])(
  'a store that %s holds up only the first request, and is used when it is back',
  async (_, how, methods) => {
    using clock = fakeClock()
    const { store, start, breakStore } = setUp()
    const mend = breakStore(how, methods)
    const handler = start()
    const ask = async () => {
      await clock.pass(60)
      const askedAt = Date.now()
      return [(await clock.until(get(handler, 'sitemap.xml'))).status, Date.now() - askedAt < 1000]
    }
    expect([await ask(), await ask(), await ask()]).toEqual([
      [200, false],
      [200, true],
      [200, true],
    ])
    await clock.pass(60)
    mend()
    await ask()
    expect(await store.keys()).not.toEqual([])
  },
)
