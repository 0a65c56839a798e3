import { DEPLOYS, MEMORY } from '../../policy.ts'
import { isDamage } from '../../snapshot/blobs.ts'
import { isBorrowed } from '../../snapshot/format/format.ts'
import { followFormerState, formerStateKey, hasFormerState } from '../../store/format-v1.ts'
import { readState } from '../../store/relatives.ts'
import type { StoredState } from '../../store/state.ts'
import type { Instance } from '../instance/instance.ts'
import { addChange } from './changes.ts'

/** What an instance does beside its answers, though no refresh is due. */
export class Upkeep {
  readonly #instance: Instance
  /** Each source's list of chunks, when they were last loaded. */
  readonly #loaded = new Map<string, string>()
  #firstAskedAt: number | undefined
  #followedAt = -Infinity

  constructor(instance: Instance) {
    this.#instance = instance
  }

  /** Starts what there is to do, if anything. */
  start(): Promise<unknown> | undefined {
    const { shared, isShared } = this.#instance
    const now = Date.now()
    const jobs = isShared
      ? [...this.#loadCopies(shared.current, now), ...this.#follow(shared.current, now)]
      : []
    return jobs.length > 0 ? Promise.all(jobs) : undefined
  }

  /** Has the last good entries in memory, so that any instance that has lasted can refill a flushed store. */
  *#loadCopies({ sources }: StoredState, now: number): Generator<Promise<void>> {
    const { copies } = this.#instance
    const age = now - (this.#firstAskedAt ??= now)
    if (age < MEMORY.loadEntriesAfter) return
    let room = age < MEMORY.young.age ? MEMORY.young.entries : MEMORY.entries
    for (const [name, { copy }] of Object.entries(sources)) {
      if (copy === undefined || isBorrowed(copy) || copy.bytes > room) continue
      room -= copy.bytes
      const list = JSON.stringify(copy.chunks)
      if (this.#loaded.get(name) === list) continue
      this.#loaded.set(name, list)
      yield copies
        .chunksOf(name, copy)
        .then((chunks) => copies.load(chunks))
        .catch((error: unknown) => {
          // A later build may have replaced it. Real damage is for a refresh to find and mend.
          if (isDamage(error)) return
          this.#loaded.delete(name)
          throw error
        })
    }
  }

  /** During an upgrade, a webhook may reach an instance that records it in a state of an older format. */
  *#follow(current: StoredState, now: number): Generator<Promise<unknown>> {
    const { shared } = this.#instance
    if (!hasFormerState(current) || now - this.#followedAt < DEPLOYS.followFirstRelease) return
    this.#followedAt = now
    yield readState(shared.store, formerStateKey(shared.identity)).then((former) =>
      shared.update((state) => {
        const moved = followFormerState(state, former)
        for (const source of former ? moved : []) addChange(source, undefined, Date.now())
        return moved.length > 0
      }),
    )
  }
}
