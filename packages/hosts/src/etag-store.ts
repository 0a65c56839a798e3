import type { Store } from '@sitemill/core'

/** Object storage whose writes can be made to depend on an object's ETag. */
export interface EtagObjects extends Pick<Store, 'set' | 'delete' | 'keys'> {
  read: (key: string) => Promise<{ value: Uint8Array; etag: string } | undefined>
  /** Writes only if the object still has this ETag, or with `undefined` if there is none. Says whether it did. */
  writeIf: (key: string, etag: string | undefined, value: Uint8Array) => Promise<boolean>
}

export function etagStore({ read, writeIf, ...plain }: EtagObjects): Store {
  return {
    ...plain,
    get: async (key) => (await read(key))?.value,
    async swap(key, expected, value) {
      if (expected === undefined) return writeIf(key, undefined, value)
      const found = await read(key)
      return found !== undefined && isSame(found.value, expected) && writeIf(key, found.etag, value)
    },
  }
}

function isSame(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, index) => byte === other[index])
}
