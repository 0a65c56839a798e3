import { expect, test } from 'vitest'
import { cloudflare } from './index.ts'

// What needs workerd is in e2e/hosts.

test.each([
  [{ bucket: 'A', db: 'B' }, /not both/],
  [{ buket: 'A' }, /Did you mean "bucket"/],
  [{ db: 1 }, /"db"/],
])('rejects the options %j', (options, message) => {
  expect(() => cloudflare(options)).toThrow(message)
})

test.each([{ bucket: 'SITEMAP' }, { db: 'DB' }, { bucket: undefined }, undefined])(
  'outside a Worker, %j gives no store and no deadline',
  (options) => expect(cloudflare(options)).toEqual({}),
)

test('a binding of another kind is an error that names the setting', async () => {
  const kv = { get() {}, put() {}, list() {} }
  await expect(cloudflare({ bucket: kv }).store.get('key')).rejects.toThrow(/is not an R2 bucket.*r2_buckets/)
  await expect(cloudflare({ db: kv }).store.get('key')).rejects.toThrow(/is not a D1 database.*d1_databases/)
})
