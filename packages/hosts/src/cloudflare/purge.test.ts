import { expect, test, vi } from 'vitest'
import { cloudflare } from './index.ts'

// workerd has no cache to purge outside Cloudflare's network, so this stands in for it.
const purge = vi.hoisted(() => vi.fn())
vi.mock('./runtime.ts', () => ({ isWorker: () => true, loadRuntime: async () => ({ cache: { purge } }) }))

test('purges the tag, and rejects with the reason if Cloudflare refuses', async () => {
  purge.mockResolvedValueOnce({ success: true, errors: [] })
  await cloudflare().purge('sitemap')
  expect(purge).toHaveBeenCalledExactlyOnceWith({ tags: ['sitemap'] })

  purge.mockResolvedValueOnce({ success: false, errors: [{ code: 1134, message: 'Rate limit reached' }] })
  await expect(cloudflare().purge('sitemap')).rejects.toThrow('did not purge its cache: Rate limit reached')
})
