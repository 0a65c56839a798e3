import type { BasicStore } from '@sitemill/core'
import { getCache } from '@vercel/functions'
import { fromBase64, MAX_BASE64_VALUE_BYTES, toBase64 } from '../base64.ts'

const REQUEST_CONTEXT = Symbol.for('@vercel/request-context')

/** Without one, the SDK falls back to memory, which the handler must not take for a store that instances share. */
export function hasRuntimeCache(): boolean {
  const context: { cache?: unknown } | undefined = Reflect.get(globalThis, REQUEST_CONTEXT)?.get?.()
  return Boolean(context?.cache ?? process.env.RUNTIME_CACHE_ENDPOINT)
}

/** The Runtime Cache holds JSON, and can neither swap nor list. */
export function runtimeCacheStore(): BasicStore {
  const cache = getCache({ namespace: 'sitemill' })
  return {
    evicts: true,
    maxValueBytes: MAX_BASE64_VALUE_BYTES,
    async get(key) {
      const text = await cache.get(key)
      return typeof text === 'string' ? fromBase64(text) : undefined
    },
    set: (key, value) => cache.set(key, toBase64(value)),
    delete: (key) => cache.delete(key),
  }
}
