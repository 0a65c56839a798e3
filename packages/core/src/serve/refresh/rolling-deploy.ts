// Two deploys with one config share a build. What the older one reads, the newer one reads again.
import { DEPLOYS } from '../../policy.ts'
import type { StoredSource, StoredState } from '../../store/state.ts'
import type { Deployment } from '../../options/host-signals.ts'
import { covers, joinKeys } from './changes.ts'

/** When this instance's code was started. A deploy's instances all count from its first. */
export function startOf({ deployments }: StoredState, { id, startedAt }: Deployment): number {
  return deployments.find((known) => known.id === id)?.since ?? startedAt
}

/** A walk that was resumed is as old as the oldest code that has had a part in it. */
export function readerOf(state: StoredState, deployment: Deployment, resumed: StoredSource['walk']): number {
  return Math.min(startOf(state, deployment), resumed?.reader ?? Infinity)
}

export function noteDeployment(state: StoredState, { id, startedAt }: Deployment): void {
  if (id === undefined || state.deployments.some((known) => known.id === id)) return
  state.deployments = [...state.deployments, { id, since: startedAt }].slice(-DEPLOYS.kept)
}

interface GoodRead {
  /** None means the whole source. */
  keys: readonly string[] | undefined
  hasChanged: boolean
  /** When the code that read was started. */
  start: number
}

export function noteReader(source: StoredSource, deployment: Deployment, read: GoodRead, now: number): void {
  const { keys, hasChanged, start } = read
  const { doubt, newestReader = 0 } = source
  const isOutrun =
    start < newestReader && (deployment.id !== undefined || now - newestReader < DEPLOYS.rollout)
  const isRead = doubt !== undefined && covers(keys, doubt.keys)
  const dueAt = now + DEPLOYS.doubt
  source.newestReader = Math.max(start, newestReader)
  if (!isOutrun) source.doubt = isRead ? undefined : doubt
  else if (doubt === undefined)
    source.doubt = hasChanged ? { keys: joinKeys(keys), after: start, dueAt } : undefined
  else if (hasChanged) {
    doubt.keys = joinKeys(doubt.keys, keys)
    doubt.after = isRead ? start : Math.min(doubt.after, start)
  } else if (isRead) doubt.after = Math.max(doubt.after, start)
}
