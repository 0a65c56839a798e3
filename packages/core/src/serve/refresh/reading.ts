import type { SitemillError } from '../../errors/sitemill-error.ts'
import type { CheckedEntry } from '../../normalise/checked-entry.ts'
import { REFRESH } from '../../policy.ts'
import { damaged, isDamage } from '../../snapshot/blobs.ts'
import { readKeys } from '../../snapshot/copy/read-keys.ts'
import { readWhole } from '../../snapshot/copy/read-whole.ts'
import type { StoredCopy } from '../../snapshot/format/format.ts'
import { copiesOf } from '../../snapshot/judge.ts'
import type { StoredSource } from '../../store/state.ts'
import { pastTime } from '../../store/wrong-clock.ts'
import { asSitemillError } from '../instance/report-errors.ts'
import { cutShortError } from './failures.ts'
import type { Job } from './job.ts'
import { canLookUp, type Task } from './schedule.ts'
import { WalkSaver } from './walk-saver.ts'

/** What one refresh made of one source. */
export interface Reading {
  name: string
  task: Task
  /** `put-off` is a lookup that asked for a full read, while the source rests. `cut` is a read that ran out of time. */
  kind: 'whole' | 'keys' | 'nothing' | 'put-off' | 'cut'
  /** For a walk that was resumed, when its first part began. */
  startedAt: number
  isResumed: boolean
  ms: number
  /** The source's last good entries. */
  old: StoredCopy | undefined
  /** Its entries from now on. */
  copy: StoredCopy | undefined
  error?: SitemillError | undefined
}

/** Does one task. It never rejects. `signal` also aborts when the time is up. */
export async function readSource(
  job: Job,
  name: string,
  source: StoredSource,
  signal: AbortSignal,
): Promise<Reading> {
  const task = job.lease.work.tasks.get(name)!
  const [{ copy }, startedAt] = [source, Date.now()]
  const reading: Reading = {
    name,
    task,
    kind: 'nothing',
    startedAt,
    isResumed: false,
    ms: 0,
    old: copy,
    copy,
  }
  if (task.keys?.length === 0) return reading
  const saver = new WalkSaver(job, name)
  const limited = { ...job, signal }
  try {
    if (!(await lookUp(limited, reading, source))) await walk(limited, reading, source, saver)
  } catch (error) {
    if (signal.aborted && !job.signal.aborted) reading.kind = 'cut'
    else fail(reading, asSitemillError(error))
  }
  await saver.end(reading.kind === 'cut')
  if (reading.kind === 'cut') {
    fail(reading, cutShortError(name, { isSaved: job.shared.current.sources[name]!.walk !== undefined }))
  }
  reading.ms = Date.now() - startedAt
  return reading
}

/** Says whether the task is done without a full read. */
async function lookUp(job: Job, reading: Reading, source: StoredSource): Promise<boolean> {
  const { name, task, old } = reading
  if (task.keys === undefined || job.plan.sources.get(name)!.lookup === undefined || !canLookUp(source))
    return false
  reading.kind = 'keys'
  const patched = await readKeys(job, name, old!, { keys: task.keys, now: Date.now() }).catch(
    (error: unknown) => {
      if (!isDamage(error)) throw error
      job.report(error)
      reading.old = undefined
    },
  )
  if (patched) reading.copy = patched
  else if (task.cause !== 'call' && Date.now() < (source.rest?.until ?? 0)) reading.kind = 'put-off'
  else return false
  return true
}

async function walk(job: Job, reading: Reading, source: StoredSource, saver: WalkSaver): Promise<void> {
  const { name, old } = reading
  const now = Date.now()
  const read = (from: StoredCopy | undefined): Promise<StoredCopy> => {
    Object.assign(reading, { kind: 'whole', isResumed: from !== undefined, startedAt: from?.readAt ?? now })
    const past = (): AsyncIterable<CheckedEntry[]> => pastEntries(job, name, source)
    return readWhole(job, name, {
      old,
      walk: from,
      now,
      past,
      listed: source.copy ? undefined : () => formerEntries(job, (other) => job.plan.sources.has(other)),
      onPosition: (store) => saver.onPosition(store),
    })
  }
  const from = resumableWalk(source, job.deployment.id, now)
  reading.copy = await read(from).catch((error: unknown) => {
    if (from === undefined || !isDamage(error)) throw error
    return read(undefined)
  })
}

function resumableWalk(
  { walk, copy }: StoredSource,
  deploy: string | undefined,
  now: number,
): StoredCopy | undefined {
  // Other code may mean something else by a cursor.
  if (walk === undefined || walk.deploy !== deploy) return undefined
  const beganAt = walk.copy.readAt
  // A snapshot may have brought entries that are newer than the walk's.
  const isOvertaken = beganAt < pastTime(copy?.readAt ?? 0, now)
  return isOvertaken || now - beganAt >= REFRESH.walkLife ? undefined : walk.copy
}

/** The entries that remember a source's dates. A source that is new may be an old one under another name. */
async function* pastEntries(
  job: Job,
  name: string,
  { copy, baseline }: StoredSource,
): AsyncGenerator<CheckedEntry[]> {
  if (copy !== undefined) return yield* job.copies.entriesOfCopy(name, copy)
  if (baseline !== undefined) damaged(name)
  yield* formerEntries(job, (other) => !job.plan.sources.has(other))
}

/** The entries of some sources of the config before this one. */
async function* formerEntries(
  job: Job,
  isWanted: (source: string) => boolean,
): AsyncGenerator<CheckedEntry[]> {
  const former = (await job.relatives())[0] ?? job.shipment.snapshot
  for (const [other, old] of former ? copiesOf(former) : []) {
    if (isWanted(other)) yield* job.copies.entriesOfCopy(other, old)
  }
}

export function fail(reading: Reading, error: SitemillError): void {
  reading.error = error
  reading.copy = reading.old
}

/** Whether the source was asked, and its answer is taken. */
export function isGood({ kind, error }: Reading): boolean {
  return error === undefined && (kind === 'whole' || kind === 'keys')
}

export function hasChanged({ old, copy }: Reading): boolean {
  return JSON.stringify(old?.chunks) !== JSON.stringify(copy?.chunks)
}
