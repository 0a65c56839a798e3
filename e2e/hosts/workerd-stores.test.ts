import { startPostgresServer } from '@sitemill/testkit/postgres-server'
import { startRedisServer } from '@sitemill/testkit/redis-server'
import { describeStore, testValues } from '@sitemill/testkit/store-suite'
import { afterAll, describe, expect, test } from 'vitest'
import { MAX_BASE64_VALUE_BYTES } from '../../packages/hosts/src/base64.ts'
import { startWorker } from './start-worker.ts'

const [redis, postgres] = await Promise.all([startRedisServer(), startPostgresServer()])
const worker = await startWorker('store-worker.ts', {
  r2Buckets: ['BUCKET'],
  d1Databases: ['DB'],
  bindings: { REDIS_URL: redis.url, DATABASE_URL: postgres.url },
})
afterAll(() => Promise.all([worker.stop(), redis.stop(), postgres.stop()]))

/** Each call is a request of its own to the Worker. */
function storeInWorker(name) {
  const call =
    (method) =>
    async (key, ...values) => {
      const body = JSON.stringify([
        key,
        ...values.map((value) => value && Buffer.from(value).toString('base64')),
      ])
      const response = await fetch(`${worker.url}/${name}/${method}`, { method: 'POST', body })
      const { error, bytes, result } = await response.json()
      if (error !== undefined) throw new Error(error)
      return bytes === undefined ? result : Buffer.from(bytes, 'base64')
    }
  const methods = ['get', 'set', 'swap', 'delete', 'keys'].map((method) => [method, call(method)])
  return { ...Object.fromEntries(methods), ...(name === 'D1' && { maxValueBytes: MAX_BASE64_VALUE_BYTES }) }
}

const emptyPlace = (name) => async () => {
  const store = storeInWorker(name)
  await Promise.all((await store.keys()).map((key) => store.delete(key)))
  return () => store
}

for (const name of ['R2', 'D1']) describeStore(name, emptyPlace(name))

test.each(['R2', 'D1'])('%s opens the sample of its layout', async (name) => {
  await fetch(`${worker.url}/samples`)
  expect([...(await storeInWorker(name).get('v2.sample'))]).toEqual([0, 31, 139, 255])
})

// A Worker's socket fails in any request but the one that opened it.
describe.each(['Redis', 'Postgres'])('%s from a Worker, in requests that overlap', (name) => {
  testValues(emptyPlace(name))
})

test('a binding that is not there is an error that names it', async () => {
  await expect(storeInWorker('misnamed').get('key')).rejects.toThrow(/"BUKCET" is missing.*r2_buckets/)
  await expect(storeInWorker('misspelt').get('key')).rejects.toThrow(/"db" is missing.*d1_databases/)
})

test('the host keeps the Worker alive for its work, and a Worker with no cache needs no purge', async () => {
  const response = await fetch(`${worker.url}/host`)
  expect(await response.json()).toEqual({ deadline: 31_000, headers: { 'cache-tag': 'sitemap' } })
  await expect.poll(() => storeInWorker('R2').get('later'), { timeout: 20_000 }).toBeDefined()
})
