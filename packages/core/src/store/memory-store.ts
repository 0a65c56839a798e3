import { isSameValue, type Store } from './store.ts'

/**
 * Keeps builds in this process, compressed, until it ends. It is the default store.
 *
 * @example
 * const handler = createHandler(sitemap, { store: memoryStore() })
 */
export function memoryStore(): Store {
  const values = new Map<string, Uint8Array>()
  return {
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
    async swap(key, expected, value) {
      if (!isSameValue(values.get(key), expected)) return false
      values.set(key, value)
      return true
    },
    delete: async (key) => void values.delete(key),
    keys: async (prefix = '') => [...values.keys()].filter((key) => key.startsWith(prefix)),
  }
}
