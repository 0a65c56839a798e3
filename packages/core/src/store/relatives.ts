// The other configs of a sitemap. A config that is new takes its last good entries and its guard from them.
import { SitemillError } from '../errors/sitemill-error.ts'
import { TIDYING } from '../policy.ts'
import { amount, parseAs, recordOf } from '../snapshot/format/shape.ts'
import { finishesWithin } from '../source/waiting.ts'
import { claimState, openState } from './format-v1.ts'
import {
  configPrefix,
  configsKey,
  groupKeys,
  isPreview,
  KEY_PREFIX,
  stateKey,
  type ConfigKeys,
  type Identity,
} from './keys.ts'
import type { SharedState } from './shared-state.ts'
import type { StoredState } from './state.ts'
import { retried, type SteadyStore } from './steady-store.ts'
import { isSameValue } from './store.ts'

export async function readState(
  store: SteadyStore,
  key: string | undefined,
): Promise<StoredState | undefined> {
  const bytes = key === undefined ? undefined : await store.get(key)
  return bytes && openState(bytes)
}

/** The state of another config, if it is a config of the same sitemap. */
export async function readRelative(
  store: SteadyStore,
  own: Identity,
  other: ConfigKeys,
): Promise<StoredState | undefined> {
  if (!mayBeRelative(own, other)) return undefined
  const state = await readState(store, other.state)
  return state && other.sitemapId === undefined ? claimState(store, own, other.configId, state) : state
}

/**
 * Adds this config to its sitemap's known ones, and gives the others that have the same `version`, the latest first.
 * Only where no config has noted itself is the store listed. It reports a state that the store has lost.
 */
export async function meetRelatives(
  shared: SharedState,
  report: (error: unknown) => void,
): Promise<StoredState[]> {
  const { store, identity } = shared
  const { createdAt } = shared.current
  const known = parseConfigs(await store.get(configsKey(identity.sitemapId)))
  const configs = groupKeys(known ? Object.keys(known) : await listBriefly(store, report))
  const own = configs.find(({ prefix }) => prefix === configPrefix(identity))
  const others = configs.filter((config) => config !== own && config.state && mayBeRelative(identity, config))

  const notedAt = known?.[stateKey(identity)]
  // An instance that serves its snapshot has stored no state, and leaves another's note as it is.
  if (notedAt === undefined || (createdAt > 0 && notedAt !== createdAt)) {
    const wasHere = notedAt || own?.blobs.some(({ term }) => term < createdAt)
    // A cache may drop it, and without a swap two first writes may race.
    if (wasHere && store.isAtomic && !store.evicts) report(lostError())
    await noteConfig(shared, { listed: others.map(({ state }) => state!) }).catch(report)
  }
  const states = await Promise.all(others.map((config) => readRelative(store, identity, config)))
  return states
    .filter((state): state is StoredState => state !== undefined && state.version === identity.version)
    .toSorted((one, other) => other.term - one.term)
}

/** Puts this config last among the known ones. `listed` start a new list, and `removed` leave it. Both are keys of states. */
export function noteConfig(
  { store, identity, current }: SharedState,
  { listed = [], removed = [] }: { listed?: string[]; removed?: string[] },
): Promise<void> {
  const [key, own] = [configsKey(identity.sitemapId), stateKey(identity)]
  return retried(async () => {
    const bytes = await store.get(key)
    const known = parseConfigs(bytes)
    const earlier = Object.entries(known ?? {}).filter(([state]) => state !== own && !removed.includes(state))
    const noted = Object.fromEntries(
      known ? earlier.slice(-TIDYING.keptConfigs) : listed.map((state) => [state, 0]),
    )
    noted[own] = current.createdAt || (known?.[own] ?? 0)
    const value = new TextEncoder().encode(JSON.stringify(noted))
    if (isSameValue(bytes, value) || (await store.swap(key, bytes, value))) return
    throw new Error("other instances kept changing the list of the sitemap's configs")
  })
}

function parseConfigs(bytes: Uint8Array | undefined): Record<string, number> | undefined {
  return bytes && parseAs(recordOf(amount), bytes)
}

function mayBeRelative(own: Identity, { sitemapId }: ConfigKeys): boolean {
  return sitemapId === undefined ? !isPreview(own) : sitemapId === own.sitemapId
}

async function listBriefly(store: SteadyStore, report: (error: unknown) => void): Promise<string[]> {
  const listing = store.keys(KEY_PREFIX).catch((error: unknown) => (report(error), []))
  return (await finishesWithin(listing, TIDYING.listingWait)) ? listing : []
}

function lostError(): SitemillError {
  const problem =
    'The store has lost the record of the last build, so nothing may guard the next one against losing URLs.'
  return new SitemillError('STORE_FAILED', `${problem} Check that it evicts no keys, or set "minUrls".`)
}
