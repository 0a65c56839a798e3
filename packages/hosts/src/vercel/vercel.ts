import type { Host } from '@sitemill/core'
import { dangerouslyDeleteByTag, getDeadline, waitUntil } from '@vercel/functions'
import { hasRuntimeCache, runtimeCacheStore } from './runtime-cache-store.ts'

/**
 * Connects a handler to Vercel: it keeps its builds in the Runtime Cache, stops before the function's time is up,
 * and purges the CDN when the sitemap changes. It needs the package `@vercel/functions`. Off Vercel the handler uses memory.
 *
 * @example
 * const handler = createHandler(sitemap, { snapshot, host: vercel() })
 */
export function vercel(): Host {
  const store = runtimeCacheStore()
  return {
    get store() {
      return hasRuntimeCache() ? store : undefined
    },
    deadline: () => getDeadline()?.getTime(),
    tag: (tag) => ({ 'vercel-cache-tag': tag }),
    // After invalidateByTag(), the next crawler would still get the old file.
    purge: (tag) => dangerouslyDeleteByTag(tag),
    waitUntil,
  }
}
