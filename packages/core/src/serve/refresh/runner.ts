import type { SitemillError } from '../../errors/sitemill-error.ts'
import { LEASE } from '../../policy.ts'
import type { BuildLog } from '../../report/build-log.ts'
import { startLog } from '../../sitemap/build.ts'
import { finishesWithin } from '../../source/waiting.ts'
import { createSharing } from '../../store/patience.ts'
import type { StoredState } from '../../store/state.ts'
import type { Instance } from '../instance/instance.ts'
import { asSitemillError } from '../instance/report-errors.ts'
import { offersFor } from './carry.ts'
import { openJob } from './job.ts'
import { takeLease, type Lease } from './lease.ts'
import { Refresh } from './refresh.ts'
import { startOf } from './rolling-deploy.ts'
import { schedule, type Schedule, type Scope } from './schedule.ts'
import { makeRoom } from './tidy.ts'

/** What a caller wants of the runner. */
export interface Goal {
  scope: Scope
  /** Whether to go on. The run also ends when nothing is due. */
  isOpen: (state: StoredState, started: readonly Refresh[]) => boolean
  /** Work that falls due before this time is waited for. */
  waitsUntil?: number | undefined
  /** When to stop, because the host is about to end the function. */
  stopAt?: number | undefined
  /** Stops the reads as that time would. */
  cancel?: AbortSignal | undefined
  allowShrink?: boolean | undefined
  log?: BuildLog | undefined
  onStart?: ((refresh: Refresh) => void) | undefined
}

export interface Run {
  /** Set if the store failed. It has been reported. */
  error: SitemillError | undefined
  /** Those of the refreshes that were started. */
  announced: Promise<unknown>
  done: Promise<unknown>
}

/** Does what the schedule says, for requests, webhooks and calls alike. Any number of them can wait for one refresh. */
export class Runner {
  readonly #instance: Instance
  readonly #shareStart = createSharing<Refresh | undefined>()
  readonly #sleepers = new Set<() => void>()
  #progress = 0

  constructor(instance: Instance) {
    this.#instance = instance
  }

  schedule(scope: Scope, state = this.#instance.shared.current): Schedule {
    const { plan, settings, deployment, shipment } = this.#instance
    const sources = Array.from(plan.sources, ([name, { lookup }]) => [
      name,
      {
        hasLookup: lookup !== undefined,
        offered: offersFor(this.#instance, state, name)[0]?.copy,
        isOutdated: shipment.outdates(state, name),
      },
    ])
    return schedule(state, Date.now(), {
      scope,
      maxAge: settings.maxAge * 1000,
      maxBytes: plan.maxBytes,
      codeStartedAt: startOf(state, deployment),
      isSnapshotServed: shipment.buildFor(state) !== undefined,
      sources: Object.fromEntries(sources),
    })
  }

  /** Refreshes, or waits for whoever does, for as long as the goal is open. It never rejects. */
  async run(goal: Goal): Promise<Run> {
    const { shared, shipment, report } = this.#instance
    const { waitsUntil = 0, stopAt = Infinity } = goal
    const started: Refresh[] = []
    const isOpen = (): boolean => goal.isOpen(shared.current, started) && Date.now() < stopAt
    let error: SitemillError | undefined
    await shipment.load()
    for (let turn = 0; error === undefined && isOpen(); turn++) {
      const progress = this.#progress
      const { work, isHeld, wakeAt } = this.schedule(goal.scope)
      if (work === undefined && !isHeld && wakeAt >= Math.min(waitsUntil, stopAt)) break
      try {
        const refresh = work && (await this.#start(goal))
        if (refresh !== undefined && !started.includes(refresh)) {
          started.push(refresh)
          goal.onStart?.(refresh)
        }
        const poll = Math.min(LEASE.poll.first * (1 + turn / 4), LEASE.poll.longest)
        const isIdle = (): boolean => progress === this.#progress && isOpen()
        if (isIdle())
          await this.#sleep(Math.min(work || isHeld ? poll : wakeAt - Date.now(), stopAt - Date.now()))
        if (isIdle()) await shared.joinLoad().result
      } catch (thrown) {
        report(thrown)
        if (started.some(({ isRunning }) => isRunning)) await this.#sleep(LEASE.poll.longest)
        else error = asSitemillError(thrown)
      }
      error ??= breakdownOf(started)
    }
    const announced = Promise.all(started.map((refresh) => refresh.announced))
    return { error, announced, done: Promise.all(started.map(({ done }) => done)) }
  }

  #start(goal: Goal): Promise<Refresh | undefined> {
    const instance = this.#instance
    const { stopAt = Infinity, cancel, allowShrink = instance.settings.allowShrink ?? false } = goal
    const start = (): Promise<Refresh | undefined> =>
      new Promise((resolve, reject) => {
        const run = async (): Promise<void> => {
          const lease = await this.#takeLease(goal)
          if (lease === undefined) return resolve(undefined)
          try {
            const job = openJob(instance, lease, {
              log: goal.log ?? startLog(instance.plan),
              allowShrink,
              stopAt,
              cancel,
            })
            const refresh = new Refresh(job, () => this.#wake())
            resolve(refresh)
            await refresh.done
          } finally {
            lease.stop()
          }
        }
        instance.wrapBuild(run).catch(reject)
      })
    const scope = goal.scope
    return typeof scope === 'string' ? this.#shareStart(scope, start).result : start()
  }

  async #takeLease(goal: Goal): Promise<Lease | undefined> {
    const take = (): Promise<Lease | undefined> =>
      takeLease(this.#instance, (state) => this.schedule(goal.scope, state).work)
    try {
      return await take()
    } catch (error) {
      // If the store is down, this fails as that did.
      if (await makeRoom(this.#instance)) return take()
      throw error
    }
  }

  /** Ends early when this instance changes the state. */
  async #sleep(ms: number): Promise<void> {
    let wake!: () => void
    await finishesWithin(
      new Promise<void>((resolve) => this.#sleepers.add((wake = resolve))),
      Math.max(ms, 1),
    )
    this.#sleepers.delete(wake)
  }

  #wake(): void {
    this.#progress++
    for (const wake of this.#sleepers) wake()
  }
}

/** A lease that was lost is no reason to give up, unless it keeps happening. */
function breakdownOf(started: readonly Refresh[]): SitemillError | undefined {
  const broken = started.filter(({ breakdown }) => breakdown !== undefined)
  return (broken.length > LEASE.losses ? broken[0] : broken.find(({ lease }) => !lease.isLost))?.breakdown
}
