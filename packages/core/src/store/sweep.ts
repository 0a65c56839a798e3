// What only a listing finds: blobs that no state names, and configs that were abandoned. No answer depends on it.
import { TIDYING } from '../policy.ts'
import { isBorrowed } from '../snapshot/format/format.ts'
import { configPrefix, configsKey, groupKeys, isPreview, KEY_PREFIX, type ConfigKeys } from './keys.ts'
import { readRelative, readState } from './relatives.ts'
import type { StoredState } from './state.ts'
import { deleteAll, keysInUse, type Place } from './trash.ts'

export async function sweep(place: Place, state: StoredState, now: number): Promise<void> {
  const { store, identity, copies } = place
  const used = await keysInUse(copies, state)
  const running = new Set(state.leases.map(({ id }) => id))
  for (const config of groupKeys(await store.keys(KEY_PREFIX))) {
    if (config.prefix === configPrefix(identity)) {
      const ended = config.blobs.filter(({ leaseId, term }) => term <= state.term && !running.has(leaseId))
      if (used)
        await deleteAll(
          store,
          ended.map(({ key }) => key).filter((key) => !used.has(key)),
        )
    } else if (await isAbandoned(place, state, config, now)) {
      await deleteAll(
        store,
        config.blobs.map(({ key }) => key),
      )
      if (isPreview(config)) await store.delete(configsKey(config.sitemapId!))
      // The state goes last, since nothing else says whose the blobs are.
      if (config.state !== undefined) await store.delete(config.state)
    }
  }
}

/** Only a preview, or a config that this one has replaced. Another sitemap's last good build is never removed. */
async function isAbandoned(
  { store, identity }: Place,
  state: StoredState,
  other: ConfigKeys,
  now: number,
): Promise<boolean> {
  const isOld = (time: number): boolean => now - time >= TIDYING.abandonedAfter
  if (!other.blobs.every(({ term }) => isOld(term))) return false
  if (isPreview(other)) return isOld((await readState(store, other.state))?.term ?? 0)
  // A listing may leave keys out, so blobs that seem to have no state may be another sitemap's.
  if (isPreview(identity) || other.state === undefined) return false
  // An older format is what a rollback would need, however long it has gone unchanged.
  if (other.sitemapId === undefined && !isOld(state.createdAt)) return false
  const relative = await readRelative(store, identity, other)
  if (relative === undefined || !isOld(relative.term)) return false
  // Until each source that they share has a copy of its own here, the other may be all that there is.
  const shared = Object.keys(relative.sources).filter((name) => Object.hasOwn(state.sources, name))
  return (
    shared.length > 0 &&
    shared.every((name) => {
      const { copy } = state.sources[name]!
      return copy !== undefined && !isBorrowed(copy) && relative.sources[name]!.refusedSince === undefined
    })
  )
}
