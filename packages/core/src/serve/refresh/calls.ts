import { LEASE } from '../../policy.ts'
import type { BuildLog } from '../../report/build-log.ts'
import type { Report } from '../../report/report.ts'
import { startLog } from '../../sitemap/build.ts'
import type { Instance } from '../instance/instance.ts'
import type { Outcome, Refresh } from './refresh.ts'
import type { Goal, Runner } from './runner.ts'
import type { Call, Task } from './schedule.ts'

/** A call of `handler.refresh()` or `handler.cron()`. */
export interface Order extends Task, Pick<Goal, 'allowShrink' | 'stopAt' | 'cancel'> {
  names: readonly string[]
}

/** Reads sources from now on, whatever their age. */
export class Calls {
  readonly #instance: Instance
  readonly #runner: Runner
  /** Calls whose reading has not begun, which later calls can share. */
  readonly #waiting = new Map<string, Promise<Outcome>>()

  constructor(instance: Instance, runner: Runner) {
    this.#instance = instance
    this.#runner = runner
  }

  /** It rejects if a source fails, after publishing the others. */
  async refresh(order: Order): Promise<Report> {
    const { errors, report } = await this.run(order)
    if (errors.length > 0) throw errors[0]
    return report!
  }

  /** Its errors are in the order of the sources. With none it has a report, unless its time was up. */
  run(order: Order): Promise<Outcome> {
    const key = JSON.stringify(order)
    const known = this.#waiting.get(key)
    if (known !== undefined) return known
    const close = (): void => {
      if (this.#waiting.get(key) === outcome) this.#waiting.delete(key)
    }
    const outcome: Promise<Outcome> = this.#rounds(order, close).finally(close)
    this.#waiting.set(key, outcome)
    return outcome
  }

  /** There is another round if a copy was found damaged, another refresh had yet to bring one, or a rival erased the lease. */
  async #rounds(order: Order, onBegun: () => void): Promise<Outcome> {
    const { plan } = this.#instance
    const log = startLog(plan)
    const all = [...plan.sources.keys()]
    const rank = (source: string | undefined): number => (source ? all.indexOf(source) : all.length)
    for (let { names } = order, round = 0; ; round++) {
      const { outcomes, isErased } = await this.#round({ ...order, names }, log, onBegun)
      if (isErased && round < LEASE.losses) continue
      const errors = outcomes.flatMap((outcome) => outcome.errors)
      const report = outcomes.at(-1)?.report
      if (errors.length > 0 || report !== undefined || Date.now() >= (order.stopAt ?? Infinity)) {
        return { errors: errors.toSorted((one, other) => rank(one.source) - rank(other.source)), report }
      }
      names = []
    }
  }

  /** Takes each source as soon as no other refresh has it, and gives the outcomes in the order that they came. */
  async #round(
    order: Order,
    log: BuildLog,
    onBegun: () => void,
  ): Promise<{ outcomes: Outcome[]; isErased: boolean }> {
    const { names, keys, cause, ...limits } = order
    const taken = new Set<string>()
    const call: Call = { tasks: new Map(names.map((name) => [name, { keys, cause }])), taken, remakes: true }
    const started: Refresh[] = []
    const outcomes: Outcome[] = []
    const hasMore = (): boolean => {
      const { work, isHeld } = this.#runner.schedule(call)
      return work !== undefined || isHeld
    }
    const onStart = (refresh: Refresh): void => {
      onBegun()
      call.remakes = false
      started.push(refresh)
      for (const name of refresh.lease.work.tasks.keys()) taken.add(name)
      void refresh.outcome.then((outcome) => outcomes.push(outcome))
    }
    const { error, done } = await this.#runner.run({ ...limits, scope: call, isOpen: hasMore, log, onStart })
    await done
    if (error !== undefined) outcomes.push({ errors: [error], report: undefined })
    return { outcomes, isErased: started.some(({ lease }) => lease.isErased) }
  }
}
