import { SitemillError } from '../../errors/sitemill-error.ts'
import { countCopies, isEmptyError, makeBuild, type Made } from '../../snapshot/build/make-build.ts'
import { addNewUrls } from '../../snapshot/copy/add-new-urls.ts'
import type { StoredBuild } from '../../snapshot/format/format.ts'
import type { FinalCounts } from '../../snapshot/guard.ts'
import { copiesOf, judge, type Step } from '../../snapshot/judge.ts'
import type { StoredState } from '../../store/state.ts'
import { isStoreFailure } from '../../store/steady-store.ts'
import type { Job } from './job.ts'
import { fail, hasChanged, isGood, type Reading } from './reading.ts'

export interface Attempt {
  /** Unset while a source has no good entries. */
  made: Made | undefined
  /** What the guard has let through, if it was asked. */
  step: Step | undefined
}

/** Makes the files from these readings and the other sources' copies, again and again until the guard refuses none. */
export async function attempt(
  job: Job,
  start: StoredState,
  served: StoredBuild | undefined,
  readings: readonly Reading[],
): Promise<Attempt> {
  const now = Date.now()
  const good = readings.filter(isGood)
  const own = copiesOf(start)
  const copies = new Map(
    Object.keys(start.sources).flatMap((name) => {
      const reading = readings.find((one) => one.name === name && hasChanged(one))
      const copy = reading ? reading.copy : own.get(name)
      return copy ? [[name, copy] as const] : []
    }),
  )
  const isWhole = copies.size === job.plan.sources.size
  const isGuarded = ({ name }: Reading): boolean =>
    own.has(name) ||
    start.sources[name]!.guardCount !== undefined ||
    job.plan.options.minUrls?.[name] !== undefined
  if (!isWhole && !good.some(isGuarded)) return { made: undefined, step: undefined }

  // A loss says more about its cause than an empty sitemap does, so the guard speaks first.
  let empty: SitemillError | undefined
  const previous = start.build ?? (isWhole ? await job.shipment.storeBuild(job) : undefined)
  // A full read makes all files, for their warnings, unless it only adds a source that the snapshot lacks.
  const mayPatch = !good.some(
    ({ name, kind, task }) =>
      kind === 'whole' && (task.cause === 'call' || Object.hasOwn(previous?.urlCounts ?? {}, name)),
  )
  const making = isWhole ? makeBuild(job, { copies, previous, served, now, mayPatch }) : undefined
  const made = await making?.catch((error: unknown) => {
    if (isEmptyError(error)) empty = error
    else if (!failSourceOf(error, good)) throw error
    return undefined
  })
  if (!good.every(isGood)) return attempt(job, start, served, readings)
  const step = stepOf(job, readings, made?.counts ?? (await countCopies(job, copies, now)))
  const { refusals, warnings } = await judge(job, start, step)
  if (refusals.length > 0 && good.length > 0) {
    for (const refusal of refusals)
      for (const reading of blamedFor(refusal, good)) await refuse(job, reading, refusal)
    return attempt(job, start, served, readings)
  }
  if (empty !== undefined) throw empty
  for (const warning of warnings) job.log.warn(warning)
  return { made, step }
}

export function stepOf({ allowShrink }: Job, readings: readonly Reading[], counts: FinalCounts): Step {
  const read = new Map(readings.filter(isGood).map(({ name, kind }) => [name, { isWhole: kind === 'whole' }]))
  return { read, counts, allowShrink, now: Date.now() }
}

/** An entry that no file can take, as one that `shard.by` fails for, must not hold back the other sources. */
function failSourceOf(error: unknown, good: readonly Reading[]): boolean {
  if (isStoreFailure(error) || !(error instanceof SitemillError)) return false
  const reading = good.find(({ name }) => name === error.source)
  if (reading) fail(reading, error)
  return reading !== undefined
}

/** A refusal of the total names no source. */
function blamedFor({ source }: SitemillError, good: readonly Reading[]): readonly Reading[] {
  if (source !== undefined) return good.filter(({ name }) => name === source)
  const shrunk = good.filter(({ old, copy }) => copy!.urlCount < (old?.urlCount ?? 0))
  return shrunk.length > 0 ? shrunk : good
}

/** Keeps the old URLs, and still adds the new ones. */
async function refuse(job: Job, reading: Reading, refusal: SitemillError): Promise<void> {
  const { name, old, copy } = reading
  fail(reading, refusal)
  try {
    reading.copy = old && (await addNewUrls(job, name, old, copy!))
  } catch (error) {
    job.report(error)
  }
}
