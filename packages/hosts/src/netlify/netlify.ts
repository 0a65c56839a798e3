import type { Host } from '@sitemill/core'
import { blobsStore, hasBlobs } from './blobs-store.ts'
import { purgeTag } from './purge.ts'

interface RequestContext {
  waitUntil?(work: Promise<unknown>): void
}

const FUNCTION_LIFE_MS = 60_000

/**
 * Connects a handler to Netlify: it keeps its builds in Netlify Blobs, stops before the function's 60 seconds are up,
 * and purges the CDN when the sitemap changes. It needs the packages `@netlify/blobs` and `@netlify/functions`.
 * Off Netlify the handler uses memory.
 *
 * @example
 * const handler = createHandler(sitemap, { snapshot, host: netlify() })
 */
export function netlify(): Host {
  const store = blobsStore()
  return {
    get store() {
      return hasBlobs() ? store : undefined
    },
    deadline: (startedAt) => (requestContext() ? startedAt + FUNCTION_LIFE_MS : undefined),
    tag: (tag) => ({ 'netlify-cache-tag': tag }),
    purge: async (tag) => (requestContext() ? purgeTag(tag) : undefined),
    waitUntil: (work) => requestContext()?.waitUntil?.(work),
  }
}

/** Netlify sets it only while one of its functions answers a request. */
function requestContext(): RequestContext | null | undefined {
  return Reflect.get(globalThis, 'Netlify')?.context
}
