import { describeStore } from '@sitemill/testkit/store-suite'
import { startVercelServices, VERCEL_CONTEXT, vercelContext } from '@sitemill/testkit/vercel'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { vercel } from './index.ts'

afterEach(() => vi.unstubAllGlobals())

async function enterVercel(more = {}) {
  const services = await startVercelServices()
  onTestFinished(() => services.stop())
  const context = { ...vercelContext(services.url), ...more }
  vi.stubGlobal(VERCEL_CONTEXT, { get: () => context })
  return services
}

const openPlace = async () => {
  await enterVercel()
  return () => vercel().store
}
describeStore('the Runtime Cache', openPlace, ['swap', 'keys'])

test('it opens the sample of its layout, which must never change', async () => {
  const { items } = await enterVercel()
  // The SDK hashes the key.
  items.set('/sitemill$781e2e4b755f30783bbe43004c4c6217557d8d7b72599169f7ad20d727fbd822', '"AB+L/w=="')
  expect([...(await vercel().store.get('v2.sample'))]).toEqual([0, 31, 139, 255])
})

test('off Vercel it has no store and no deadline, and a purge does nothing', async () => {
  const host = vercel()
  expect([host.store, host.deadline(0), await host.purge('tag')]).toEqual([undefined, undefined, undefined])
})

test('a host that was made before the request finds the store, the deadline and the CDN', async () => {
  const host = vercel()
  const waitUntil = vi.fn()
  const { purged } = await enterVercel({ deadline: '2030-01-01T00:00:00Z', waitUntil })
  expect(host.store.evicts).toBe(true)
  expect(host.deadline(0)).toBe(Date.UTC(2030, 0))
  expect(host.tag('sitemap')).toEqual({ 'vercel-cache-tag': 'sitemap' })
  await host.purge('sitemap')
  expect(purged).toEqual(['sitemap'])
  const work = Promise.resolve()
  host.waitUntil(work)
  expect(waitUntil).toHaveBeenCalledWith(work)
})

test("a request with no Runtime Cache gets no store, and not the SDK's memory", async () => {
  await enterVercel({ cache: undefined })
  expect(vercel().store).toBeUndefined()
})
