import type { Deployment } from '../../options/host-signals.ts'
import type { Plan } from '../../sitemap/plan.ts'
import type { Blobs } from '../../snapshot/blobs.ts'
import { Copies } from '../../snapshot/copies.ts'
import type { Identity } from '../../store/keys.ts'
import { LastGood } from '../../store/last-good.ts'
import { memoryStore } from '../../store/memory-store.ts'
import { SharedState } from '../../store/shared-state.ts'
import { steadyStore } from '../../store/steady-store.ts'
import type { BasicStore } from '../../store/store.ts'
import { FileCache } from './file-cache.ts'
import type { Settings } from './options.ts'
import type { Shipment } from './shipment.ts'

export type BuildWrapper = <T>(build: () => Promise<T>) => Promise<T>

/** What a handler is, wherever it keeps its builds. */
export interface Setup {
  plan: Plan
  settings: Settings
  deployment: Deployment
  identity: Identity
  shipment: Shipment
  report: (error: unknown) => void
  wrapBuild: BuildWrapper
  /** Set where no request waits, so that a refresh makes the files only when all of its sources are read. */
  publishesOnce?: boolean
}

/** A handler on one store. */
export interface Instance extends Setup {
  /** Whether other instances may use the store, so that what is written there outlives this one. */
  isShared: boolean
  shared: SharedState
  /** The shipped snapshot's blobs, and the store's. */
  blobs: Blobs
  copies: Copies
  cache: FileCache
}

/** With no store it uses its own memory. With `earlier`, it starts with the entries and counts that the other has seen. */
export function openInstance(setup: Setup, given: BasicStore | undefined, earlier?: Instance): Instance {
  const { plan, identity, shipment, report } = setup
  const store = steadyStore(given ?? memoryStore())
  const blobs: Blobs = { get: async (key) => (await shipment.snapshot?.get(key)) ?? store.get(key) }
  const lastGood = new LastGood(earlier?.shared.lastGood)
  return {
    ...setup,
    isShared: given !== undefined,
    shared: new SharedState({ store, identity, sourceNames: [...plan.sources.keys()], lastGood, report }),
    blobs,
    copies: new Copies(blobs, earlier?.copies),
    cache: new FileCache(blobs),
  }
}
