import type { BasicStore, Store } from '@sitemill/core'

/** What the store of one run is like, for the whole run. */
export interface StoreKind {
  /** A store that `lies` claims to swap, and overwrites whatever it holds. */
  swap: 'atomic' | 'none' | 'lies'
  canList: boolean
  /** Takes one write a second to a key, as R2 does. */
  isRateLimited: boolean
}

/** Runs one call, or fails it, or holds it up. */
export type Wire = <Result>(isWrite: boolean, run: () => Promise<Result>) => Promise<Result>

export function storeOn(values: Map<string, Uint8Array>): Store {
  return {
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
    async swap(key, expected, value) {
      if (values.get(key) !== expected) return false
      values.set(key, value)
      return true
    },
    delete: async (key) => void values.delete(key),
    keys: async () => [...values.keys()],
  }
}

/** Makes the function that connects an instance to these values. */
export function openStore(values: Map<string, Uint8Array>, kind: StoreKind): (wire: Wire) => BasicStore {
  const plain = storeOn(values)
  const writtenAt = new Map<string, number>()
  const write = async (key: string, value: Uint8Array): Promise<void> => {
    if (kind.isRateLimited && Date.now() - (writtenAt.get(key) ?? 0) < 1000)
      throw new Error('429: too many writes')
    writtenAt.set(key, Date.now())
    values.set(key, value)
  }
  const swap: Store['swap'] = async (key, expected, value) =>
    (kind.swap === 'lies' || values.get(key) === expected) && write(key, value).then(() => true)
  return (wire) => ({
    get: (key) => wire(false, () => plain.get(key)),
    set: (key, value) => wire(true, () => write(key, value)),
    delete: (key) => wire(false, () => plain.delete(key)),
    ...(kind.swap !== 'none' && { swap: (...what) => wire(true, () => swap(...what)) }),
    ...(kind.canList && { keys: () => wire(false, () => plain.keys()) }),
  })
}
