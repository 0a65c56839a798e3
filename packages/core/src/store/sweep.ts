// What only a listing finds: blobs that no state names, and configs that were abandoned. No answer depends on it.
import { TIDYING } from '../policy.ts'
import type { Copies } from '../snapshot/copies.ts'
import { isBorrowed } from '../snapshot/format/format.ts'
import { configPrefix, configsKey, groupKeys, isPreview, KEY_PREFIX, type ConfigKeys } from './keys.ts'
import { noteConfig, readRelative, readState } from './relatives.ts'
import type { SharedState } from './shared-state.ts'
import { deleteAll, keysInUse } from './trash.ts'

export async function sweep(shared: SharedState, copies: Copies, now: number): Promise<void> {
  const { store, identity, current: state } = shared
  const used = await keysInUse(copies, state)
  const running = new Set(state.leases.map(({ id }) => id))
  const isUnused = ({ key, leaseId, term }: ConfigKeys['blobs'][number]): boolean =>
    used !== undefined && !used.has(key) && term <= state.term && !running.has(leaseId)
  const removed: string[] = []
  for (const config of groupKeys(await store.keys(KEY_PREFIX))) {
    const isOwn = config.prefix === configPrefix(identity)
    if (!isOwn && !(await isAbandoned(shared, config, now))) continue
    const keys = (isOwn ? config.blobs.filter(isUnused) : config.blobs).map(({ key }) => key)
    await deleteAll(store, keys)
    if (isOwn || config.state === undefined) continue
    if (isPreview(config)) await store.delete(configsKey(config.sitemapId!))
    // The state goes last, since nothing else says whose the blobs are.
    await store.delete(config.state)
    removed.push(config.state)
  }
  // A config that the second release began has never noted itself.
  await noteConfig(shared, { removed })
}

/** Only a preview, or a config that this one has replaced. Another sitemap's last good build is never removed. */
async function isAbandoned(
  { store, identity, current: state }: SharedState,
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
