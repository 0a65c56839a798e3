import type { SitemillError } from '../../errors/sitemill-error.ts'
import { REFRESH } from '../../policy.ts'
import { isDamage } from '../../snapshot/blobs.ts'
import type { Made } from '../../snapshot/build/make-build.ts'
import { keysOf, type StoredBuild } from '../../snapshot/format/format.ts'
import { findLostSources, findNarrowing } from '../../snapshot/guard.ts'
import { moveBaselines, type Step } from '../../snapshot/judge.ts'
import type { StoredState } from '../../store/state.ts'
import { asSitemillError } from '../instance/report-errors.ts'
import { attempt, stepOf, type Attempt } from './attempt.ts'
import type { Job } from './job.ts'
import { fail, hasChanged, isGood, type Reading } from './reading.ts'
import { recordReading } from './record.ts'
import { needsRemake } from './schedule.ts'

export interface Published {
  /** The state that it left. */
  state: StoredState
  errors: SitemillError[]
  /** Set if the files were made. */
  made: Made | undefined
  /** The build that this config served until then, and the one that crawlers saw, which may be another config's. */
  previous: StoredBuild | undefined
  served: StoredBuild | undefined
}

interface Outcome extends Partial<Attempt> {
  error?: SitemillError
  /** A source whose stored copy can't be read. */
  damaged?: string
}

/** Makes the files if these readings call for it, and swaps all of it in at once. */
export async function publish(job: Job, readings: readonly Reading[]): Promise<Published> {
  const { lease, shared, shipment, plan } = job
  const start = needsBuild(job, readings) ? await lease.beginPublishing() : undefined
  const previous = shipment.buildFor(start ?? shared.current) ?? (start ?? shared.current).build
  const served = previous ?? (await job.relatives()).find(({ build }) => build)?.build
  const { made, step, error, damaged }: Outcome = start ? await tryToBuild(job, start, served, readings) : {}
  if (made !== undefined && start!.build === undefined) await warnOfDeploysLoss(job, made.build)

  const kept = readings.filter((reading) => reading.name !== damaged || reading.error !== undefined)
  const state = await lease.release(
    readings.map(({ name }) => name),
    (newest) => {
      const now = Date.now()
      for (const reading of kept) recordReading(job, newest, reading, now)
      if (damaged !== undefined) newest.sources[damaged]!.copy = undefined
      const counted = start ? step : unchangedStep(job, newest, readings)
      if (counted !== undefined) moveBaselines(newest, counted)
      if (made !== undefined) swapIn(newest, made)
      else if (start && !error) newest.remakeAt = 0
      else if (start && needsRemake(newest, now, plan.maxBytes)) newest.remakeAt = now + REFRESH.remakeAgain
    },
  )
  const errors = new Set([...readings.map((reading) => reading.error), error])
  return { state, errors: [...errors].filter((one) => one !== undefined), made, previous, served }
}

function needsBuild({ lease, shared, plan }: Job, readings: readonly Reading[]): boolean {
  const { build, remakeAt, sources } = shared.current
  const { exclude = [], minUrls, shard } = plan.options
  // A function may have changed, unseen, in a way that shapes the files and not the entries.
  const hasCode = [...exclude, ...Object.values(shard ?? {})].some((rule) => typeof rule === 'function')
  // A caller gets a report, with the warnings that only making the files gives.
  const remakesFor = ({ kind, task }: Reading): boolean =>
    kind === 'whole' && (task.cause === 'call' || (hasCode && task.cause !== 'again'))
  const isTooFew = ({ name }: Reading): boolean => (build?.urlCounts[name] ?? 0) < (minUrls?.[name] ?? 0)
  const isNews = (reading: Reading): boolean =>
    hasChanged(reading) || (isGood(reading) && (remakesFor(reading) || isTooFew(reading)))
  const isBehind = build?.details === undefined || (remakeAt !== undefined && remakeAt <= Date.now())
  const hasAllCopies = Object.values(sources).every(({ copy }) => copy !== undefined)
  return lease.work.remakes || readings.some(isNews) || (isBehind && hasAllCopies)
}

async function tryToBuild(
  job: Job,
  start: StoredState,
  served: StoredBuild | undefined,
  readings: readonly Reading[],
): Promise<Outcome> {
  try {
    return await attempt(job, start, served, readings)
  } catch (thrown) {
    job.signal.throwIfAborted()
    if (isDamage(thrown) && start.sources[thrown.source]?.copy !== undefined) {
      if (!job.shared.store.evicts) job.report(thrown)
      return { damaged: thrown.source }
    }
    // New entries that give no good sitemap are not kept, so their sources have failed.
    const error = asSitemillError(thrown)
    for (const reading of readings) fail(reading, reading.error ?? error)
    return { error }
  }
}

/** Readings that found nothing new have the counts of the build that is served. */
function unchangedStep(
  job: Job,
  { build, remakeAt }: StoredState,
  readings: readonly Reading[],
): Step | undefined {
  if (build === undefined || remakeAt !== undefined) return undefined
  const counts = [...job.plan.sources.keys()].map((name) => [
    name,
    { urlCount: build.urlCounts[name] ?? 0, duplicates: 0 },
  ])
  return stepOf(job, readings, Object.fromEntries(counts))
}

/** The guard can't refuse this: the config that had those URLs is gone, and this one has no build to keep. */
async function warnOfDeploysLoss(job: Job, build: StoredBuild): Promise<void> {
  const former = (await job.relatives()).find((state) => state.build)?.build ?? job.shipment.snapshot?.build
  if (former === undefined || job.allowShrink) return
  const [before, after] = [former.urlCounts, build.urlCounts]
  const warning =
    findLostSources(before, after) ?? (!job.plan.options.newsOnly && findNarrowing(before, after))
  if (warning) job.log.warn(warning)
}

function swapIn(state: StoredState, { build, expiresAt }: Made): void {
  const kept = new Set(build.files.map(({ key }) => key))
  const replaced = (state.build?.files ?? []).filter(({ key }) => !kept.has(key))
  // A request or `changes()` may still be reading them.
  if (replaced.length > 0) state.retired = replaced.flatMap(keysOf)
  state.build = build
  state.remakeAt = expiresAt
}
