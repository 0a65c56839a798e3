import { getStore } from '@netlify/blobs'
import { fetchWithNetlifyAt, netlifyEnv, startNetlifyServices } from '@sitemill/testkit/netlify'
import { describeStore } from '@sitemill/testkit/store-suite'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { netlify } from './index.ts'

afterEach(() => vi.unstubAllGlobals().unstubAllEnvs())

async function enterNetlify(context = {}) {
  const services = await startNetlifyServices()
  onTestFinished(() => services.stop())
  for (const [name, value] of Object.entries(netlifyEnv(services.url))) vi.stubEnv(name, value)
  vi.stubGlobal('fetch', fetchWithNetlifyAt(services.url))
  vi.stubGlobal('Netlify', { context: { site: { id: 's' }, ...context } })
  return services
}

describeStore('Netlify Blobs', async () => {
  await enterNetlify()
  return () => netlify().store
})

test('it opens the sample of its layout, which must never change', async () => {
  await enterNetlify()
  await getStore('sitemill').set('v2.sample', new Uint8Array([0, 31, 139, 255]).buffer)
  expect([...(await netlify().store.get('v2.sample'))]).toEqual([0, 31, 139, 255])
})

test('off Netlify it has no store and no deadline, and a purge does nothing', async () => {
  const host = netlify()
  expect([host.store, host.deadline(0), await host.purge('tag')]).toEqual([undefined, undefined, undefined])
})

test("a host that was made before the request uses each invocation's own credentials", async () => {
  const host = netlify()
  await enterNetlify()
  const { store } = host
  await store.set('key', new Uint8Array(1))
  await enterNetlify()
  expect(await store.get('key')).toBeUndefined()
})

test('a function has 60 seconds, and is kept alive for its work', async () => {
  const waitUntil = vi.fn()
  await enterNetlify({ waitUntil })
  const work = Promise.resolve()
  netlify().waitUntil(work)
  expect(waitUntil).toHaveBeenCalledWith(work)
  expect(netlify().deadline(1000)).toBe(61_000)
})

test("a purge past Netlify's rate limit waits, and is not lost", async () => {
  const { purged } = await enterNetlify()
  const host = netlify()
  expect(host.tag('sitemap')).toEqual({ 'netlify-cache-tag': 'sitemap' })
  for (const _ of Array(3)) await host.purge('sitemap')
  expect(purged).toEqual([['sitemap'], ['sitemap'], ['sitemap']])
})

test('a purge that is refused for another reason rejects', async () => {
  await enterNetlify()
  vi.stubEnv('NETLIFY_PURGE_API_TOKEN', 'wrong')
  await expect(netlify().purge('sitemap')).rejects.toThrow('401')
})
