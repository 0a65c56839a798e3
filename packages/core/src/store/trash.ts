// Blobs are deleted without a listing: each change of the state notes what it lets go of.
import { STORE, TIDYING } from '../policy.ts'
import { unlessDamaged } from '../snapshot/blobs.ts'
import type { Copies } from '../snapshot/copies.ts'
import { keysOf, type StoredBlob, type StoredChunk } from '../snapshot/format/format.ts'
import { mapLimited } from '../source/taking-turns.ts'
import { blobKey, configPrefix, type Identity } from './keys.ts'
import type { StoredState, StoredTrash } from './state.ts'
import type { SteadyStore } from './steady-store.ts'

/** What `before` names and `after` does not. */
export function findTrash(before: StoredState, after: StoredState, now: number): StoredTrash | undefined {
  const kept = new Set([...looseKeys(after), ...listsOf(after).map(({ key }) => key)])
  // A walk that goes on replaces its list every second. Its lease tidies those up when it ends.
  for (const [name, { walk }] of Object.entries(before.sources)) {
    const key = after.sources[name]?.walk && (walk?.copy.chunks as StoredBlob | undefined)?.key
    if (key && after.leases.some(({ id }) => key.includes(id))) kept.add(key)
  }
  const dead = before.leases.filter(
    ({ id, until }) => until <= now && !after.leases.some((lease) => lease.id === id),
  )
  const trash = {
    keys: looseKeys(before).filter((key) => !kept.has(key)),
    lists: listsOf(before).filter(({ key }) => !kept.has(key)),
    leases: dead.map(({ id, booked = 0 }) => ({ id, booked })),
  }
  return Object.values(trash).some(({ length }) => length > 0) ? { at: now, ...trash } : undefined
}

/**
 * Deletes, side by side, what `state` does not use of this trash, and says whether it could tell. It needs no lease:
 * a later refresh uses only what `state` uses and the blobs of its own lease.
 */
export async function deleteTrash(
  { store, identity }: { store: SteadyStore; identity: Identity },
  copies: Copies,
  state: StoredState,
  trash: readonly StoredTrash[],
): Promise<boolean> {
  const used = await keysInUse(copies, state)
  if (used === undefined) return false
  const lists = trash.flatMap((one) => one.lists)
  const chunks = await mapLimited(lists, STORE.callsAtOnce, (list) => readList(copies, list))
  const leased = trash
    .flatMap(({ leases }) => leases)
    .flatMap(({ id, booked }) => bookedKeys(identity, id, booked))
  const loose = trash.flatMap(({ keys }) => keys)
  const isFree = (key: string): boolean => key.startsWith(configPrefix(identity)) && !used.has(key)
  await deleteAll(
    store,
    [...loose, ...leased, ...chunks.flatMap((list) => chunkKeys(list ?? []))].filter(isFree),
  )
  // The lists go last, since nothing else names their chunks.
  await deleteAll(store, lists.flatMap(keysOf).filter(isFree))
  return true
}

export async function deleteAll(store: SteadyStore, keys: readonly string[]): Promise<void> {
  await mapLimited([...new Set(keys)], STORE.callsAtOnce, (key) => store.delete(key))
}

/** Gives `undefined` if a list of chunks is gone, as when a later build's clean-up was quicker. */
export async function keysInUse(copies: Copies, state: StoredState): Promise<Set<string> | undefined> {
  const lists = listsOf(state)
  const chunks = await mapLimited(lists, STORE.callsAtOnce, (list) => readList(copies, list))
  if (!chunks.every((list) => list !== undefined)) return undefined
  return new Set([...looseKeys(state), ...lists.flatMap(keysOf), ...chunks.flatMap(chunkKeys)])
}

function looseKeys({ build, retired }: StoredState): string[] {
  const blobs = [...(build?.files ?? []), ...(build?.details ? [build.details] : [])]
  return [...retired, ...blobs.flatMap(keysOf)]
}

function listsOf({ sources }: StoredState): StoredBlob[] {
  const lists = Object.values(sources).flatMap(({ copy, walk }) => [copy?.chunks, walk?.copy.chunks])
  return lists.filter((list): list is StoredBlob => list !== undefined && !Array.isArray(list))
}

function readList(copies: Copies, chunks: StoredBlob): Promise<StoredChunk[] | undefined> {
  return copies.chunksOf('', { chunks }).catch(unlessDamaged)
}

function chunkKeys(chunks: readonly StoredChunk[]): string[] {
  return chunks.flatMap((chunk) => [...keysOf(chunk), ...(chunk.prints ? keysOf(chunk.prints) : [])])
}

function bookedKeys(identity: Identity, leaseId: string, booked: number): string[] {
  const numbers = Array.from({ length: Math.min(booked, TIDYING.mostBooked) }, (_, index) => index + 1)
  return numbers.flatMap((number) =>
    [false, true].map((isWalk) => blobKey(identity, leaseId, number, isWalk)),
  )
}
