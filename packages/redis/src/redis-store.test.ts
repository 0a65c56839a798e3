import { freePort, serve } from '@sitemill/testkit/loopback'
import { createClient, createCluster } from '@redis/client'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { redisStore } from './index.ts'

// What needs a server is in e2e/serving.

test.each([
  [{ url: 'redis://:100%@localhost' }, /Percent-encode/],
  [{ url: 'localhost:6379' }, /redis:\/\/ or rediss:\/\//],
  [{ url: 'redis://localhost', client: createClient() }, /not both/],
  [{ client: { get() {} } }, /redis, ioredis or @upstash\/redis package/],
  [{ client: createCluster({ rootNodes: [] }) }, /cluster client/],
  [{ url: 'redis://localhost', prefx: 'a' }, /Did you mean "prefix"/],
])('rejects bad options (%#)', (options, message) => {
  expect(() => redisStore(options)).toThrow(message)
})

test('a malformed URL is rejected without its password', () => {
  expect(() => redisStore({ url: 'redis://user:hunter/2@localhost' })).toThrow(
    /^(?!.*hunter).*Percent-encode/,
  )
})

test.each([undefined, '', ' '])(
  'the address %j fails when the store is used, and not before',
  async (url) => {
    const store = redisStore({ url })
    await expect(store.get('key')).rejects.toThrow(/"url" or "client" is required.*is the variable set/)
    await expect(store.set('key', new Uint8Array(1))).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
  },
)

test('with no server, the error names the cause but not the password', async () => {
  const store = redisStore({ url: `redis://user:hunter2@127.0.0.1:${await freePort()}` })
  const error = await store.get('key').catch((thrown) => thrown)
  expect(error.message).toContain('ECONNREFUSED')
  expect(inspect(error, { depth: 10 })).not.toContain('hunter2')
})

test('the address of a web server is an error that says so', async () => {
  await using server = await serve(() => new Response())
  const store = redisStore({ url: server.url.replace('http', 'redis') })
  await expect(store.get('key')).rejects.toThrow('does not speak the Redis protocol')
})
