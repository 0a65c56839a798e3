import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { redisStore } from '@sitemill/redis'
import { run } from '@sitemill/testkit/process'
import { startRedisServer } from '@sitemill/testkit/redis-server'
import { crawl, describeStore, fakeCms, get, openHandler, paths } from '@sitemill/testkit/store-suite'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { afterAll, expect, onTestFinished, test } from 'vitest'

const redis = await startRedisServer()
const nodeRedis = await createClient({ url: redis.url, keyPrefix: 'app:' }).connect()
const ioRedis = new Redis(redis.url, { keyPrefix: 'app:' })
afterAll(async () => {
  nodeRedis.destroy()
  ioRedis.disconnect()
  await redis.stop()
})

const ways = {
  url: { url: redis.url },
  'a redis client': { client: nodeRedis },
  'an ioredis client': { client: ioRedis },
}
for (const [way, options] of Object.entries(ways)) {
  describeStore(`redisStore with ${way}`, () => {
    const prefix = `[${randomUUID()}]*\\:`
    return () => {
      const store = redisStore({ ...options, prefix })
      onTestFinished(() => store.close())
      return store
    }
  })
}

test("both clients put the prefix after their own, and see each other's keys", async () => {
  await redisStore({ client: ioRedis }).set('key', new Uint8Array([1]))
  expect(await nodeRedis.keys('app:sitemill:*')).toEqual(['app:sitemill:key'])
  expect(await redisStore({ client: nodeRedis }).get('key')).toEqual(Buffer.from([1]))
})

test('a script ends by itself when its work is done, and not before', async () => {
  const script = `
    import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { redisStore } from '@sitemill/redis'
    const store = redisStore({ url: process.argv[1], prefix: 'script:' })
    await store.set('a', new Uint8Array(1))
    console.log((await store.keys()).join())`
  const args = ['--input-type=module', '-e', script, redis.url]
  expect(await run(process.execPath, args, { cwd: import.meta.dirname })).toBe('a\n')
})

test('a wrong password is reported without the password, and the sitemap is served', async () => {
  const handler = openHandler(
    { pages: ['/'] },
    { store: redisStore({ url: redis.url.replace('@', 'wrong@') }) },
  )
  expect((await get(handler, 'sitemap.xml')).status).toBe(200)
  expect(handler.errors[0].message).toContain('WRONGPASS')
  expect(handler.errors[0].message).not.toContain(new URL(redis.url).password)
})

test('an instance serves through an outage of Redis, and fills it again', async () => {
  await using own = await startRedisServer()
  const cms = fakeCms(paths('post', 25))
  const store = redisStore({ url: own.url })
  const handler = openHandler({ blog: cms.source }, { store })
  await handler.refresh()

  await own.stop()
  expect(await crawl(handler)).toEqual(cms.entries)
  expect((await handler.status()).storeError).toContain('ECONNREFUSED')

  await own.start()
  cms.entries.push('/new')
  await expect.poll(() => crawl(handler), { timeout: 30_000 }).toEqual(cms.entries)
  // Its build has eight values, and one more lists the known configs.
  await expect.poll(() => store.keys(), { timeout: 30_000 }).toHaveLength(9)
})

/** One address that leads to whichever server is the primary, as a host's endpoint does. It closes no connection. */
async function startEndpoint(primary) {
  const sockets = []
  const endpoint = { primary, url: '' }
  const server = createServer((socket) => {
    const onward = connect(Number(new URL(endpoint.primary.url).port), '127.0.0.1')
    for (const end of [socket, onward]) sockets.push(end.on('error', () => {}))
    socket.pipe(onward).pipe(socket)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void (sockets.forEach((socket) => socket.destroy()), server.close()))
  return Object.assign(endpoint, { url: primary.url.replace(/\d+$/, server.address().port) })
}

async function adminOf(server) {
  const client = await createClient({ url: server.url })
    .on('error', () => {})
    .connect()
  onTestFinished(() => client.destroy())
  return (...command) => client.sendCommand(command)
}

test('after a failover that leaves old connections open, the next refresh reaches the new primary', async () => {
  await using first = await startRedisServer()
  const { password } = new URL(first.url)
  await using second = await startRedisServer(password)
  const [onFirst, onSecond] = [await adminOf(first), await adminOf(second)]
  const follow = async (send, { url }) => {
    await send('CONFIG', 'SET', 'masterauth', password)
    await send('REPLICAOF', '127.0.0.1', new URL(url).port)
  }
  await onFirst('CONFIG', 'SET', 'repl-diskless-sync-delay', '0')
  await onSecond('CONFIG', 'SET', 'repl-diskless-load', 'swapdb')
  await follow(onSecond, first)
  const endpoint = await startEndpoint(first)
  const [blog, shop] = [fakeCms(paths('post', 25)), fakeCms(['/product'])]
  const start = (url) => openHandler({ blog: blog.source, shop: shop.source }, { store: redisStore({ url }) })
  const handler = start(endpoint.url)
  await handler.refresh()
  await onFirst('SET', 'replicated', 'yes')
  await expect.poll(() => onSecond('GET', 'replicated').catch(String), { timeout: 60_000 }).toBe('yes')

  await onSecond('REPLICAOF', 'NO', 'ONE')
  await follow(onFirst, second)
  endpoint.primary = second
  blog.entries.push('/new')
  await handler.refresh('blog')
  expect(await crawl(start(second.url))).toEqual([...blog.entries, '/product'])
  expect([handler.errors, shop.reads]).toEqual([[], 1])
})

test('a Redis that a refresh fills makes room for the next one', async () => {
  await using own = await startRedisServer()
  const send = await adminOf(own)
  const cms = fakeCms(paths('post', 25))
  const handler = openHandler({ blog: cms.source }, { store: redisStore({ url: own.url }) }, { shard: {} })
  await handler.refresh()
  const used = Number(/used_memory:(\d+)/.exec(await send('INFO', 'memory'))[1])
  await send('CONFIG', 'SET', 'maxmemory', String(used + 600_000))
  cms.entries = Array.from({ length: 60_000 }, () => `/${randomUUID()}`)
  await expect(handler.refresh()).rejects.toThrow('OOM')
  expect(await crawl(handler)).toEqual(paths('post', 25))

  cms.entries = paths('post', 26)
  expect((await handler.refresh()).urlCount).toBe(26)
})
