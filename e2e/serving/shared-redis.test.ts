// A real Redis that is far away, busy, crowded or full.
import { setTimeout as sleep } from 'node:timers/promises'
import { redisStore } from '@sitemill/redis'
import { startRedisServer } from '@sitemill/testkit/redis-server'
import { crawl, fakeCms, openHandler, paths, SITE } from '@sitemill/testkit/store-suite'
import { startDistantProxy } from '@sitemill/testkit/tcp-proxy'
import { defineSource } from '@sitemill/core'
import { createClient } from 'redis'
import { expect, onTestFinished, test, vi } from 'vitest'

async function startRedis() {
  const server = await startRedisServer()
  const admin = await createClient({ url: server.url, commandOptions: { timeout: 120_000 } }).connect()
  onTestFinished(async () => {
    admin.destroy()
    await server.stop()
  })
  return { url: server.url, admin }
}

function openStore(url, prefix) {
  const store = redisStore({ url, prefix })
  onTestFinished(() => store.close())
  return store
}

test.for([
  [400, 2],
  [1000, 5],
])(
  '%i webhooks in %i s, an instance each and Redis 30 ms away: no accepted change is lost',
  async ([count, seconds], { annotate }) => {
    const redis = await startRedis()
    await using distant = await startDistantProxy(redis, 30)
    const live = new Set(paths('post', 25))
    const toEntries = (keys) => [...keys].filter((key) => live.has(key)).map((key) => ({ url: key, key }))
    const blog = defineSource(() => [toEntries(live)], {
      lookup: toEntries,
      webhook: async ({ body }) => ({ keys: [new TextDecoder().decode(body)] }),
    })
    const start = (url) => openHandler({ blog }, { store: openStore(url) }, { shard: {} })
    await start(redis.url).refresh()

    const work = []
    async function deliver(path) {
      live.add(path)
      const request = new Request(`${SITE}/hook?source=blog`, { method: 'POST', body: path })
      const { status } = await start(distant.url).webhook(request, { waitUntil: (one) => work.push(one) })
      return { path, status }
    }
    // One process plays every instance. On a busy machine it falls behind, and most of the burst gets a 503.
    const first = await deliver('/first')
    const burst = paths('new', count).map((path, index) =>
      sleep((index * seconds * 1000) / count).then(() => deliver(path)),
    )
    const answers = [first, ...(await Promise.all(burst))]
    await Promise.all(work)

    const accepted = answers.filter(({ status }) => status === 202).map(({ path }) => path)
    await annotate(`${accepted.length} accepted`)
    expect(answers.filter(({ status }) => status !== 202 && status !== 503)).toEqual([])
    expect(accepted.length).toBeGreaterThan(0)
    const served = new Set(await crawl(start(redis.url)))
    expect(accepted.filter((path) => !served.has(path))).toEqual([])
  },
)

test('among 1.5 million other keys, refreshes take the commands that they take in an empty Redis', async () => {
  const { url, admin } = await startRedis()
  async function countScans(prefix) {
    await admin.configResetStat()
    const cms = fakeCms([])
    for (const round of [1, 2, 3, 4]) {
      cms.entries = paths(`round-${round}`, 25)
      const handler = openHandler({ blog: cms.source }, { store: openStore(url, prefix) })
      await handler.refresh()
      expect([await crawl(handler), handler.errors]).toEqual([cms.entries, []])
    }
    const scans = Number(/cmdstat_scan:calls=(\d+)/.exec(await admin.info('commandstats'))?.[1] ?? 0)
    return { scans, keysLeft: (await admin.keys(`${prefix}*`)).length }
  }
  const empty = await countScans('empty:')
  await admin.eval("for n = 1, 1500000 do redis.call('SET', 'other:' .. n, '') end")
  expect(await countScans('crowded:')).toEqual(empty)
})

test('when allkeys-lru has evicted the build, a cold instance says that it has nothing to guard with', async () => {
  const { url, admin } = await startRedis()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await admin.configSet({ maxmemory: '8mb', 'maxmemory-policy': 'allkeys-lru' })
  const cms = fakeCms(paths('post', 30_000))
  const start = () => openHandler({ blog: cms.source }, { store: openStore(url) }, { shard: {} })
  await start().refresh()
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('allkeys-lru'))

  // Redis evicts one key at a time, so the state may go while its blobs stay.
  await admin.del(await admin.keys('sitemill:*.state'))
  cms.entries = paths('post', 4)
  const cold = start()
  await crawl(cold)
  expect(cold.errors).toMatchObject([{ code: 'STORE_FAILED', message: expect.stringMatching(/lost|evict/) }])
})
