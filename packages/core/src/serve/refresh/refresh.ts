import type { SitemillError } from '../../errors/sitemill-error.ts'
import { REFRESH } from '../../policy.ts'
import type { Report } from '../../report/report.ts'
import { MAX_SOURCES_AT_ONCE } from '../../source/side-by-side.ts'
import { createLimit } from '../../source/taking-turns.ts'
import { childController, finishesWithin } from '../../source/waiting.ts'
import { isStoreFailure } from '../../store/steady-store.ts'
import { asSitemillError } from '../instance/report-errors.ts'
import { announce, reportOf } from './announce.ts'
import { carryOver } from './carry.ts'
import { nextFailure } from './failures.ts'
import type { Job } from './job.ts'
import type { Lease } from './lease.ts'
import { publish } from './publish.ts'
import { isGood, readSource, type Reading } from './reading.ts'
import { needsRemake } from './schedule.ts'
import { makeRoom, tidy } from './tidy.ts'

export interface Outcome {
  errors: SitemillError[]
  /** Of the sitemap as the refresh left it, unless that lacks what was read. */
  report: Report | undefined
}

/** One refresh, under a lease: it reads some sources side by side, and publishes each when it is done. */
export class Refresh {
  readonly lease: Lease
  /** It never rejects, and its errors have been reported. */
  readonly outcome: Promise<Outcome>
  /** Also waits for the purge and `onRefresh`. */
  readonly announced: Promise<unknown>
  /** Also waits for the tidying. */
  readonly done: Promise<unknown>
  /** Set if the store failed or the lease was lost, so that the refresh could record nothing. */
  breakdown: SitemillError | undefined
  isRunning = true
  readonly #job: Job
  readonly #onProgress: () => void
  readonly #announcements: Promise<unknown>[] = []
  #tidying: Promise<unknown> = Promise.resolve()

  /** `onProgress` is called whenever it has changed the state. */
  constructor(job: Job, onProgress: () => void) {
    this.lease = job.lease
    this.#job = job
    this.#onProgress = onProgress
    this.outcome = this.#run()
    this.announced = this.outcome.then(() => Promise.all(this.#announcements))
    this.done = this.announced.then(() => this.#tidying)
  }

  async #run(): Promise<Outcome> {
    const job = this.#job
    const { lease, shared, stopAt, cancel } = job
    const reading = childController(lease.signal)
    const stop = (): void => reading.abort()
    const timer = stopAt - Date.now() < REFRESH.walkLife ? setTimeout(stop, stopAt - Date.now()) : undefined
    cancel?.addEventListener('abort', stop)
    if (cancel?.aborted) stop()
    // This may be killed like the one before it, so that one's leavings go first.
    if (shared.current.trash?.length) this.#tidyUp(() => tidy(job))
    try {
      const outcome = await this.#readAndPublish(reading.signal)
      this.#tidyUp(() => (outcome.errors.some(isStoreFailure) ? makeRoom : tidy)(job, lease.written))
      return outcome
    } catch (thrown) {
      const error = (this.breakdown = asSitemillError(thrown))
      if (!lease.isErased) job.report(error)
      this.#tidyUp(() => (lease.isLost ? tidy(job, lease.written) : this.#giveUp(error)))
      return { errors: [error], report: undefined }
    } finally {
      clearTimeout(timer)
      cancel?.removeEventListener('abort', stop)
      lease.stop()
      job.log.printSummary()
      this.isRunning = false
      this.#onProgress()
    }
  }

  async #readAndPublish(signal: AbortSignal): Promise<Outcome> {
    const job = this.#job
    if (await carryOver(job)) this.#onProgress()
    const { sources } = job.shared.current
    const inTurn = createLimit(MAX_SOURCES_AT_ONCE)
    const finished: Reading[] = []
    const pending = new Map<string, Promise<unknown>>()
    // The stalest go first, or a function that runs out of time would never get to the last ones.
    const readAt = (name: string): number => sources[name]!.copy?.readAt ?? 0
    for (const name of [...job.lease.work.tasks.keys()].sort((one, other) => readAt(one) - readAt(other))) {
      const reading = inTurn(() => readSource(job, name, sources[name]!, signal)).then((result) => {
        finished.push(result)
        pending.delete(name)
      })
      pending.set(name, reading)
    }
    const errors: SitemillError[] = []
    for (;;) {
      if (finished.length === 0 && pending.size > 0) await Promise.race(pending.values())
      if (job.publishesOnce) await Promise.all(pending.values())
      if (pending.size > 0)
        await finishesWithin(Promise.all(pending.values()), this.#lingerTime([...pending.keys()]))
      const [isLast, readings] = [pending.size === 0, finished.splice(0)]
      const published = await publish(job, readings)
      errors.push(...published.errors)
      for (const error of published.errors) job.report(error)
      const report = await reportOf(job, published)
      const { made, previous } = published
      const isNew = made !== undefined && made.build.details?.key !== previous?.details?.key
      const wasAsked = made !== undefined || readings.some(isPlannedRead)
      if (report !== undefined && (isNew || (isLast && wasAsked)))
        this.#announcements.push(announce(job, published, report).catch(job.report))
      if (isLast) return { errors, report }
      this.#onProgress()
    }
  }

  /** A first build waits for as long as its stand-ins are to be held back, and no longer. */
  #lingerTime(slower: readonly string[]): number {
    const { build, remakeAt = 0, sources } = this.#job.shared.current
    const hasStandIns = build === undefined && slower.every((name) => sources[name]!.copy !== undefined)
    return hasStandIns ? Math.min(remakeAt - Date.now(), REFRESH.standInAfter) : REFRESH.linger
  }

  /** Frees the sources at once, with a back-off, where they would else wait for the lease to lapse. */
  async #giveUp(error: SitemillError): Promise<void> {
    const { lease, shared, plan } = this.#job
    await makeRoom(this.#job, lease.written)
    await shared.update((state) => {
      const now = Date.now()
      const own = state.leases.find(({ id }) => id === lease.id)
      for (const name of own?.sources ?? []) {
        state.sources[name]!.failure = nextFailure(error, state.sources[name]!.failure, now)
      }
      if (needsRemake(state, now, plan.maxBytes)) state.remakeAt = now + REFRESH.remakeAgain
      state.leases = state.leases.filter((other) => other !== own)
      return own !== undefined
    })
  }

  #tidyUp(step: () => Promise<unknown>): void {
    this.#tidying = this.#tidying.then(step).catch(this.#job.report)
  }
}

/** A full read is announced even if it found nothing new, unless it was only a second look. */
function isPlannedRead(reading: Reading): boolean {
  return isGood(reading) && reading.kind === 'whole' && reading.task.cause !== 'again'
}
