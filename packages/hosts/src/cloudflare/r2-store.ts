import type { Store } from '@sitemill/core'
import { etagStore } from '../etag-store.ts'

/** The part of an `R2Bucket` that is used. */
export interface R2Binding {
  get(key: string): Promise<{ etag: string; arrayBuffer(): Promise<ArrayBuffer> } | null>
  put(key: string, value: Uint8Array, options?: object): Promise<object | null>
  delete(key: string): Promise<void>
  list(options: { prefix: string }): Promise<{ objects: { key: string }[] }>
}

const FOLDER = 'sitemill/'

export function r2Store(findBucket: () => Promise<R2Binding>): Store {
  return etagStore({
    async read(key) {
      const object = await (await findBucket()).get(FOLDER + key)
      return object ? { value: new Uint8Array(await object.arrayBuffer()), etag: object.etag } : undefined
    },
    async writeIf(key, etag, value) {
      const onlyIf = etag === undefined ? { etagDoesNotMatch: '*' } : { etagMatches: etag }
      return (await (await findBucket()).put(FOLDER + key, value, { onlyIf })) !== null
    },
    async set(key, value) {
      await (await findBucket()).put(FOLDER + key, value)
    },
    delete: async (key) => (await findBucket()).delete(FOLDER + key),
    // One page, of up to 1,000 keys, is as many as one invocation should tidy up.
    async keys(prefix = '') {
      const { objects } = await (await findBucket()).list({ prefix: FOLDER + prefix })
      return objects.map(({ key }) => key.slice(FOLDER.length))
    },
  })
}
