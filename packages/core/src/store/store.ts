/**
 * Where a handler keeps its builds. Keys are short and hold only lower-case letters, digits and dots.
 * A method that can't do its work rejects, and the handler tries it again.
 *
 * @example
 * const values = new Map<string, Uint8Array>()
 * const store: BasicStore = {
 *   get: async (key) => values.get(key),
 *   set: async (key, value) => void values.set(key, value),
 *   delete: async (key) => void values.delete(key),
 * }
 */
export interface BasicStore {
  /** The value, or `undefined` if the key has none. */
  get(key: string): Promise<Uint8Array | undefined>
  /** Writes a value. Only a store that can't swap gets a second value for one key. */
  set(key: string, value: Uint8Array): Promise<void>
  /** A key with no value is no error. */
  delete(key: string): Promise<void>
  /** Sets the key if it still holds `expected`, in one step, and says whether it did. `undefined` expects no value. */
  swap?(key: string, expected: Uint8Array | undefined, value: Uint8Array): Promise<boolean>
  /** The keys that start with `prefix`. It serves only to tidy up, so it may leave some out, or give others too. */
  keys?(prefix?: string): Promise<string[]>
  /** `false` says that `swap` is not one step across instances, so that the handler does without it. */
  readonly isAtomic?: boolean | undefined
  /** Set by a cache, which may drop any value at any time. */
  readonly evicts?: boolean | undefined
  /** The largest value that it takes. The handler splits larger ones. */
  readonly maxValueBytes?: number | undefined
}

/** A store that can also swap and list. */
export interface Store extends BasicStore {
  swap(key: string, expected: Uint8Array | undefined, value: Uint8Array): Promise<boolean>
  keys(prefix?: string): Promise<string[]>
}

export function isSameValue(one: Uint8Array | undefined, other: Uint8Array | undefined): boolean {
  if (one === other) return true
  return one?.length === other?.length && one!.every((byte, index) => byte === other![index])
}
