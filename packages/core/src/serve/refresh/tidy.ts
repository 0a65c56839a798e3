import { TIDYING } from '../../policy.ts'
import type { StoredTrash } from '../../store/state.ts'
import { sweep } from '../../store/sweep.ts'
import { deleteTrash, findTrash } from '../../store/trash.ts'
import { pastTime } from '../../store/wrong-clock.ts'
import type { Instance } from '../instance/instance.ts'
import { liveLeases } from './schedule.ts'

/** Deletes the state's trash, and those of `written` that it does not use. Once a day it also sweeps the store. */
export async function tidy({ shared, copies }: Instance, written: readonly string[] = []): Promise<void> {
  const [state, now] = [shared.current, Date.now()]
  const due = state.trash ?? []
  const sweepAt = pastTime(state.sweptAt ?? state.createdAt, now) + TIDYING.sweepEvery
  const sweeps = shared.store.canList && state.createdAt > 0 && now >= sweepAt
  if (due.length + written.length === 0 && !sweeps) return
  const isDeleted = await deleteTrash(shared, copies, state, [...due, ...asTrash(written)])
  const done = new Set(isDeleted ? due.map((one) => JSON.stringify(one)) : [])
  if (done.size === 0 && !sweeps) return
  await shared.update((newest) => {
    newest.trash = newest.trash?.filter((one) => !done.has(JSON.stringify(one)))
    if (sweeps) newest.sweptAt = now
    return newest.createdAt === state.createdAt
  })
  if (sweeps) await sweep(shared, copies, now)
}

/**
 * After a write has failed, deletes all that the sitemap can do without. A full store takes no lease, so it would
 * never get to the tidying that follows a refresh. It says whether there was anything.
 */
export async function makeRoom(
  { shared, copies }: Instance,
  written: readonly string[] = [],
): Promise<boolean> {
  const state = await shared.load()
  const bare = { ...state, retired: [], leases: liveLeases(state, Date.now()) }
  const spare = findTrash(state, bare, Date.now())
  const trash = [...(state.trash ?? []), ...(spare ? [spare] : []), ...asTrash(written)]
  return trash.length > 0 && deleteTrash(shared, copies, bare, trash)
}

function asTrash(keys: readonly string[]): StoredTrash[] {
  return keys.length > 0 ? [{ at: 0, keys: [...keys], lists: [], leases: [] }] : []
}
