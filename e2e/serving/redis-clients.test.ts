import { randomUUID } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { redisStore } from '@sitemill/redis'
import { freePort, serve, waitUntil } from '@sitemill/testkit/loopback'
import { launch, run, scratchFolder } from '@sitemill/testkit/process'
import { startRedisServer } from '@sitemill/testkit/redis-server'
import { describeStore, testValues } from '@sitemill/testkit/store-suite'
import { upstashStandIn } from '@sitemill/testkit/upstash'
import { Redis as Upstash } from '@upstash/redis'
import { Redis } from 'ioredis'
import { createClient, createSentinel } from 'redis'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'

const redis = await startRedisServer()
const { port, password } = new URL(redis.url)
const admin = await createClient({ url: redis.url, RESP: 2 }).connect()
const bridge = await serve(upstashStandIn('token', (command) => admin.sendCommand(command)))
const folder = await scratchFolder()
afterAll(async () => {
  admin.destroy()
  await Promise.all([bridge.stop(), redis.stop(), folder[Symbol.asyncDispose]()])
})

const upstash = (more = {}) =>
  new Upstash({ url: bridge.url, token: 'token', enableTelemetry: false, ...more })
const ONE = Buffer.from([1])

const placeFor = (connect) => async () => {
  const options = { ...(await connect()), prefix: `${randomUUID()}:` }
  return () => redisStore(options)
}

describeStore(
  "redisStore with Upstash's client",
  placeFor(() => ({ client: upstash() })),
)

describe("Upstash's client with its other settings", () => {
  const settings = {
    automaticDeserialization: false,
    enableAutoPipelining: false,
    responseEncoding: 'base64',
  }
  testValues(placeFor(() => ({ client: upstash(settings) })))
})

test("with Upstash's client it opens the sample of its layout, which must never change", async () => {
  await admin.set('sitemill:text:v2.sample', 'base64:AB+L/w==')
  expect([...(await redisStore({ client: upstash() }).get('v2.sample'))]).toEqual([0, 31, 139, 255])
})

test("Upstash's refusal does not quote the value", async () => {
  const store = redisStore({ client: upstash({ token: 'wrong' }) })
  await expect(store.set('key', ONE)).rejects.toThrow(/^WRONGPASS invalid token$/)
})

test("a swap of Upstash's largest value fits in a request", async () => {
  const store = redisStore({ client: upstash() })
  const [old, next] = ['a', 'b'].map((fill) => Buffer.alloc(store.maxValueBytes, fill))
  await store.set('large', old)
  expect(await store.swap('large', old, next)).toBe(true)
})

describe('ioredis with auto-pipelining', () => {
  testValues(
    placeFor(() => {
      const client = new Redis(redis.url, { enableAutoPipelining: true, keyPrefix: 'app:' })
      onTestFinished(() => client.disconnect())
      return { client }
    }),
  )
})

describe('createSentinel()', async () => {
  const sentinelPort = await freePort()
  const config = [
    'bind 127.0.0.1',
    `port ${sentinelPort}`,
    `sentinel monitor main 127.0.0.1 ${port} 1`,
    `sentinel auth-pass main ${password}`,
  ]
  await writeFile(join(folder.path, 'sentinel.conf'), config.join('\n'))
  const sentinel = launch('redis-server', ['sentinel.conf', '--sentinel'], { cwd: folder.path })
  afterAll(() => sentinel.stop())
  await waitUntil('the sentinel to start', () => sentinel.output().includes('+monitor'))

  testValues(
    placeFor(async () => {
      const sentinelRootNodes = [{ host: '127.0.0.1', port: sentinelPort }]
      const client = await createSentinel({
        name: 'main',
        sentinelRootNodes,
        nodeClientOptions: { password },
      }).connect()
      onTestFinished(() => client.destroy())
      return { client }
    }),
  )
})

test('a URL may name a user, an encoded password and a database', async () => {
  await admin.sendCommand(['ACL', 'SETUSER', 'app', 'on', '>p@ss/é', '~*', '+@all', '-info'])
  const store = redisStore({ url: `redis://app:${encodeURIComponent('p@ss/é')}@127.0.0.1:${port}/3` })
  await store.set('in.three', ONE)
  expect(await redisStore({ url: `${redis.url}/3` }).keys()).toEqual(['in.three'])
  expect(await redisStore({ url: redis.url }).get('in.three')).toBeUndefined()
})

test('rediss:// works with a certificate that is trusted, and only then', async () => {
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1']
  const newKey = ['-newkey', 'rsa:2048', '-nodes', '-keyout', 'key.pem', '-out', 'cert.pem']
  await run('openssl', ['req', '-x509', ...newKey, ...subject], { cwd: folder.path })
  const tlsPort = await freePort()
  const files = {
    'tls-cert-file': join(folder.path, 'cert.pem'),
    'tls-key-file': join(folder.path, 'key.pem'),
  }
  await admin.configSet({ ...files, 'tls-auth-clients': 'no', 'tls-port': String(tlsPort) })
  const url = `rediss://:${password}@127.0.0.1:${tlsPort}`
  await expect(redisStore({ url }).get('key')).rejects.toThrow('self-signed certificate')

  const script = `import { redisStore } from '@sitemill/redis'
    console.log(await redisStore({ url: process.argv[1] }).swap('over.tls', undefined, new Uint8Array(1)))`
  const env = { NODE_EXTRA_CA_CERTS: files['tls-cert-file'] }
  const args = ['--input-type=module', '-e', script, url]
  expect(await run(process.execPath, args, { cwd: import.meta.dirname, env })).toBe('true\n')
})

test.each([
  ['allkeys-lru', 1],
  ['allkeys-random', 1],
  ['volatile-lru', 0],
  ['noeviction', 0],
])('the policy %s gives %i warnings', async (policy, count) => {
  await admin.configSet('maxmemory-policy', policy)
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const store = redisStore({ url: redis.url })
  await Promise.all([store.set('a', ONE), store.set('b', ONE)])
  await store.swap('a', ONE, ONE)
  expect(warn.mock.calls).toEqual(
    Array(count).fill([expect.stringContaining(`maxmemory-policy is ${policy}`)]),
  )
})

test('among many other keys, a listing with a prefix is one command, and later ones find the rest', async () => {
  await admin.eval("for n = 1, 45000 do redis.call('SET', 'other:' .. n, '') end")
  const store = redisStore({ url: redis.url, prefix: 'crowded:' })
  const keys = Array.from({ length: 50 }, (_, index) => `v2.${index}`)
  await Promise.all(keys.map((key) => store.set(key, ONE)))
  await admin.configResetStat()
  const found = []
  for (const _ of Array(6)) found.push(...(await store.keys('v2.')))
  expect(await admin.info('commandstats')).toContain('cmdstat_scan:calls=6,')
  expect(new Set(found)).toEqual(new Set(keys))
  expect(new Set(await store.keys())).toEqual(new Set(keys))
})
