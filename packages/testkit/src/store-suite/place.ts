import type { BasicStore } from '@sitemill/core'

/** Makes an empty place for one test. Each call of the result opens it as another instance would. */
export type OpenPlace = () => (() => BasicStore) | Promise<() => BasicStore>

/** What a store says that it can't do. The suite holds it to that. */
export type Lack = 'swap' | 'keys'

const written = new WeakMap<BasicStore, Set<string>>()

/** For a store that can't list: notes what its instances write and delete, so that `keysIn` can tell. */
export function notingKeys(openPlace: OpenPlace): OpenPlace {
  return async () => {
    const open = await openPlace()
    const keys = new Set<string>()
    return () => {
      const store = open()
      const noting: BasicStore = {
        ...store,
        set: (key, value) => (keys.add(key), store.set(key, value)),
        delete: (key) => (keys.delete(key), store.delete(key)),
        ...(store.swap && {
          swap: (key, expected, value) => (keys.add(key), store.swap!(key, expected, value)),
        }),
      }
      written.set(noting, keys)
      return noting
    }
  }
}

export async function keysIn(store: BasicStore): Promise<string[]> {
  return store.keys?.() ?? [...written.get(store)!]
}
