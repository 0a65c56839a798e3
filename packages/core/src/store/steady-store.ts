import { describeError } from '../errors/describe.ts'
import { redact } from '../errors/redact.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { STORE } from '../policy.ts'
import { finishesWithin, sleep } from '../source/waiting.ts'
import type { BasicStore } from './store.ts'

/** A store as the handler uses it: no call hangs, a failed one is tried again, and every failure is a `SitemillError`. */
export interface SteadyStore {
  get(key: string): Promise<Uint8Array | undefined>
  set(key: string, value: Uint8Array): Promise<void>
  delete(key: string): Promise<void>
  /** It is tried once, since a failed swap may have gone through. Unless `isAtomic`, it may overwrite a rival's value. */
  swap(key: string, expected: Uint8Array | undefined, value: Uint8Array): Promise<boolean>
  /** None, if the store can't list. */
  keys(prefix: string): Promise<string[]>
  isAtomic: boolean
  canList: boolean
  evicts: boolean
  maxValueBytes: number
}

export function steadyStore(store: BasicStore): SteadyStore {
  const swap: SteadyStore['swap'] = async (key, expected, value) =>
    store.swap ? store.swap(key, expected, value) : store.set(key, value).then(() => true)
  return {
    get: (key) => retried(async () => checkValue(await store.get(key)), STORE.readRetries),
    set: (key, value) => retried(async () => store.set(key, value)),
    delete: (key) => retried(async () => store.delete(key)),
    swap: (...what) => once(() => swap(...what)),
    keys: (prefix) => retried(async () => store.keys?.(prefix) ?? [], STORE.readRetries),
    isAtomic: store.swap !== undefined && store.isAtomic !== false,
    canList: store.keys !== undefined,
    evicts: store.evicts ?? false,
    maxValueBytes: store.maxValueBytes || Infinity,
  }
}

function checkValue(value: Uint8Array | null | undefined): Uint8Array | undefined {
  if (value === undefined || value === null || ArrayBuffer.isView(value)) return value ?? undefined
  const problem = `The store's get() gave a value of the type ${Object(value).constructor?.name}.`
  throw new SitemillError('STORE_FAILED', `${problem} It must give a Uint8Array, or undefined.`)
}

export function isStoreFailure(error: unknown): error is SitemillError {
  return error instanceof SitemillError && error.code === 'STORE_FAILED'
}

export function slowStoreError(ms: number): SitemillError {
  return new SitemillError(
    'STORE_FAILED',
    `The store gave no answer in ${ms / 1000} s. Check that it is reachable.`,
  )
}

export async function retried<T>(
  call: () => Promise<T>,
  waits: readonly number[] = STORE.writeRetries,
): Promise<T> {
  const startedAt = performance.now()
  for (const wait of waits) {
    try {
      return await once(call)
    } catch (error) {
      // A store that takes this long to fail is down.
      if (!isStoreFailure(error) || performance.now() - startedAt > STORE.writePatience) throw error
      await sleep(wait)
    }
  }
  return once(call)
}

async function once<T>(call: () => Promise<T>): Promise<T> {
  const result = call()
  try {
    if (await finishesWithin(result, STORE.callTimeout)) return await result
  } catch (cause) {
    if (cause instanceof SitemillError) throw cause
    const problem = `The store failed: ${redact(describeError(cause), [])}.`
    throw new SitemillError('STORE_FAILED', `${problem} Check that it is reachable and writable.`, { cause })
  }
  throw slowStoreError(STORE.callTimeout)
}
