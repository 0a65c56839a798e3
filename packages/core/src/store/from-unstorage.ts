import { optionError } from '../options/check-options.ts'
import { createQueue } from './patience.ts'
import { isSameValue, type Store } from './store.ts'

/** The part of an unstorage `Storage` that is used. */
export interface UnstorageLike {
  getItemRaw(key: string): Promise<unknown>
  setItemRaw(key: string, value: Uint8Array): Promise<void>
  removeItem(key: string): Promise<void>
  getKeys(base: string): Promise<string[]>
}

const BASE = 'sitemill:'
/** One queue per storage, so that two stores made from it take turns too. */
const queues = new WeakMap<UnstorageLike, ReturnType<typeof createQueue>>()

/**
 * Keeps builds in any unstorage driver, under `sitemill:`. A driver has no atomic swap, and the store says so.
 * Two instances may then both refresh now and then. Files are whole all the same.
 *
 * @example
 * const store = fromUnstorage(createStorage({ driver: s3Driver({ bucket, endpoint, region, accessKeyId, secretAccessKey }) }))
 */
export function fromUnstorage(storage: UnstorageLike): Store {
  // A driver has the same methods, but no mounts.
  if (typeof Object(storage).getMount !== 'function') {
    throw optionError('fromUnstorage()', 'pass the result of createStorage({ driver }).')
  }
  const inTurn = queues.get(storage) ?? createQueue()
  queues.set(storage, inTurn)
  const get: Store['get'] = async (key) => toBytes(await storage.getItemRaw(BASE + key))
  const set: Store['set'] = (key, value) => storage.setItemRaw(BASE + key, value)
  return {
    isAtomic: false,
    get,
    set,
    swap: (key, expected, value) =>
      inTurn(async () => {
        if (!isSameValue(await get(key), expected)) return false
        await set(key, value)
        return true
      }),
    delete: (key) => storage.removeItem(BASE + key),
    async keys(prefix = '') {
      const keys = (await storage.getKeys(BASE)).map((key) => key.slice(BASE.length))
      return keys.filter((key) => key.startsWith(prefix))
    },
  }
}

/** Each driver has its own idea of a raw value. */
async function toBytes(value: unknown): Promise<Uint8Array | undefined> {
  if (value === null || value === undefined) return undefined
  return value instanceof Uint8Array
    ? value
    : new Uint8Array(await new Response(value as BodyInit).arrayBuffer())
}
