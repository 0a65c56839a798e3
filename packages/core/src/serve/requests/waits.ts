import { ANSWER } from '../../policy.ts'
import { finishesWithin } from '../../source/waiting.ts'
import { createSharing } from '../../store/patience.ts'
import type { StoredSource, StoredState } from '../../store/state.ts'
import { isStoreFailure } from '../../store/steady-store.ts'
import type { Instance } from '../instance/instance.ts'
import type { Invocation } from '../instance/invocation.ts'
import type { Goal, Runner } from '../refresh/runner.ts'
import { liveLeases } from '../refresh/schedule.ts'

/** The ways in which a request for a file has the runner refresh what is due. */
export class Waits {
  readonly #instance: Instance
  readonly #runner: Runner
  readonly #shareBehind = createSharing<unknown>()
  #freshReadBy: number | undefined

  constructor(instance: Instance, runner: Runner) {
    this.#instance = instance
    this.#runner = runner
  }

  /** It throws if the store fails. */
  async while(invocation: Invocation, isOpen: Goal['isOpen']): Promise<void> {
    if (!isOpen(this.#instance.shared.current, [])) return
    const running = this.#runner.run({ scope: 'due', isOpen, stopAt: invocation.stopAt })
    await invocation.finish(running.then(({ done }) => done))
    const { error } = await running
    if (isStoreFailure(error)) throw error
  }

  /** It gives up as soon as a source has failed with no entries to fall back on, since there will then be no build. */
  forBuild(invocation: Invocation, isLacking: () => boolean): Promise<void> {
    const isOut = ({ copy, failure }: StoredSource): boolean =>
      copy === undefined &&
      failure !== undefined &&
      failure.at > invocation.startedAt &&
      failure.retryAt > failure.at
    return this.while(invocation, ({ sources }) => isLacking() && !Object.values(sources).some(isOut))
  }

  /** With no shared store, each instance would else answer from the snapshot, however old. It waits once, and briefly. */
  async forFreshRead(invocation: Invocation): Promise<void> {
    const isOpen = (state: StoredState): boolean =>
      Object.keys(state.sources).some((name) => this.#isUnread(state, name))
    if (!isOpen(this.#instance.shared.current)) return
    const left = (this.#freshReadBy ??= invocation.startedAt + ANSWER.freshReadWait) - Date.now()
    if (left <= 0) return
    const waiting = this.while(invocation, (state) => isOpen(state) && Date.now() < this.#freshReadBy!)
    await (this.#instance.settings.background ? finishesWithin(waiting, left) : waiting)
  }

  /** If another holds what is due, it looks on until that one shows a sign of life, and takes over from one that is dead. */
  refreshBehind(invocation: Invocation): Promise<void> {
    const { shared, settings } = this.#instance
    const signsOf = (state: StoredState): string =>
      liveLeases(state, Date.now())
        .map(({ until }) => until)
        .join()
    const seen = signsOf(shared.current)
    const isOpen: Goal['isOpen'] = (state, started) =>
      started.length === 0 &&
      (this.#runner.schedule('due').work !== undefined || (settings.background && signsOf(state) === seen))
    const run = async (): Promise<unknown> =>
      (await this.#runner.run({ scope: 'due', isOpen, stopAt: invocation.stopAt })).done
    return invocation.finish(this.#shareBehind(seen, run).result)
  }

  /** Whether a source's entries are the snapshot's and stale, and it has not been asked. */
  #isUnread(state: StoredState, name: string): boolean {
    const { shipment, settings } = this.#instance
    const { asOf, failure, copy } = state.sources[name]!
    const readAt = (shipment.recordFor(state, name)?.copy ?? copy)?.readAt
    return (
      asOf === undefined &&
      failure === undefined &&
      Date.now() - (readAt ?? Infinity) > settings.maxAge * 1000
    )
  }
}
