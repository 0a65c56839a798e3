import { WEBHOOK } from '../../policy.ts'
import type { StoredSource, StoredState } from '../../store/state.ts'
import { addChange, nextRest, noteLook } from './changes.ts'
import { cutFailure, nextFailure } from './failures.ts'
import type { Job } from './job.ts'
import { hasChanged, isGood, type Reading } from './reading.ts'
import { noteReader, readerOf } from './rolling-deploy.ts'

/** Writes what a refresh made of one source into the state. */
export function recordReading(job: Job, state: StoredState, reading: Reading, now: number): void {
  const { name, task, kind, copy, error } = reading
  const { lease, shipment } = job
  const source = state.sources[name]!
  if (kind === 'nothing') return
  if (kind === 'put-off') {
    for (const change of source.changes) if (change.takenBy === lease.id) change.keys = undefined
    if (source.doubt !== undefined) source.doubt.keys = undefined
    return
  }
  if (kind === 'cut') {
    source.failure = source.walk ? cutFailure(error!, now) : nextFailure(error!, source.failure, now)
    if (source.walk === undefined) noteLook(source, lease.id, reading.startedAt, false)
    return
  }
  const start = readerOf(state, job.deployment, reading.isResumed ? source.walk : undefined)
  source.walk = undefined
  if (hasChanged(reading)) source.copy = copy
  // The clock of the machine that wrote the snapshot may run a little ahead.
  if (hasChanged(reading) || isGood(reading))
    source.asOf = Math.max(now, (shipment.snapshot?.writtenAt ?? 0) + 1)
  if (error !== undefined) {
    const isEarly =
      task.cause !== 'call' && reading.startedAt < (source.failure?.retryAt ?? 0) && !reading.isResumed
    source.failure = nextFailure(error, source.failure, now, isEarly)
    if (error.code === 'SHRANK') source.refusedSince ??= now
  } else {
    // Sources that were read together go stale together.
    if (kind === 'whole') source.copy = { ...copy!, readAt: now }
    source.wasShrinkAllowed ||= job.allowShrink || undefined
    source.failure = source.refusedSince = undefined
    const keys = kind === 'whole' ? undefined : task.keys
    noteReader(source, job.deployment, { keys, hasChanged: hasChanged(reading), start }, now)
  }
  if (task.cause === 'webhook' || task.cause === 'again') startRest(job, source, reading, now)
  // A difference among several keys does not say which of them have shown their change.
  const isSeen = hasChanged(reading) && (kind !== 'keys' || task.keys!.length === 1)
  // After a failure the whole source is tried again, so its changes need not wait.
  noteLook(source, lease.id, reading.startedAt, isSeen)
  // The caller may know of a change to the part that was read before the call.
  if (reading.isResumed && task.cause === 'call') addChange(source, undefined, now)
}

function startRest({ settings }: Job, source: StoredSource, { kind, ms }: Reading, now: number): void {
  const { whole, lookup, foreground } = WEBHOOK.rest
  const most = !settings.background ? foreground : kind === 'whole' ? whole : lookup
  if (kind === 'whole')
    source.rest = nextRest(source.rest, source.changes, { least: WEBHOOK.restPerRead * ms, most, now })
  else source.lookupRest = nextRest(source.lookupRest, source.changes, { least: 0, most, now })
}
