import { SitemillError } from '../errors/sitemill-error.ts'
import { ANSWER, STORE, TIDYING } from '../policy.ts'
import { damageError } from '../snapshot/blobs.ts'
import type { StoredBuild } from '../snapshot/format/format.ts'
import { sleep } from '../source/waiting.ts'
import { formerStateKey, openState } from './format-v1.ts'
import { stateKey, type Identity } from './keys.ts'
import type { LastGood } from './last-good.ts'
import { createQueue, createSharing } from './patience.ts'
import { encodeState, headerOf } from './state-format.ts'
import { emptyState, type StoredState } from './state.ts'
import { isStoreFailure, type SteadyStore } from './steady-store.ts'
import { findTrash } from './trash.ts'
import { mendTimes } from './wrong-clock.ts'

/** Edits a state, and says whether it did. `losses` counts the writes that it has lost to rivals so far. */
export type Change = (state: StoredState, losses: number) => boolean

/** A state as it was read. `bytes` is what its own key held. */
interface Seen {
  state: StoredState
  bytes: Uint8Array | undefined
}

interface Setting {
  store: SteadyStore
  identity: Identity
  sourceNames: readonly string[]
  lastGood: LastGood
  report: (error: unknown) => void
}

/** One config's state in a store, which any number of instances read and change. */
export class SharedState {
  readonly store: SteadyStore
  readonly identity: Identity
  readonly lastGood: LastGood
  readonly #empty: StoredState
  readonly #report: (error: unknown) => void
  readonly #inTurn = createQueue()
  readonly #shareLoad = createSharing<StoredState>()
  #known: Seen & { header: string | undefined; order: number }
  #lastBuild: StoredBuild | undefined
  #order = 0
  #loadedAt = -Infinity
  #learntAt = -Infinity

  constructor({ store, identity, sourceNames, lastGood, report }: Setting) {
    this.store = store
    this.identity = identity
    this.lastGood = lastGood
    this.#empty = emptyState(sourceNames)
    this.#report = report
    this.#known = { state: this.#empty, bytes: undefined, header: undefined, order: 0 }
  }

  /** The state as this instance last saw it. Only `update` may change it. */
  get current(): StoredState {
    return this.#known.state
  }

  /** The last build that this instance saw, even if the store has lost it since. */
  get lastBuild(): StoredBuild | undefined {
    return this.#lastBuild
  }

  get isRecent(): boolean {
    return performance.now() - this.#loadedAt < ANSWER.recentState
  }

  async load(): Promise<StoredState> {
    const startedAt = performance.now()
    await this.#read()
    this.#loadedAt = startedAt
    return this.current
  }

  /** `load`, for callers that can share one that is under way. */
  joinLoad(): { result: Promise<StoredState>; startedAt: number } {
    return this.#shareLoad('', () => this.load())
  }

  /**
   * Lets `change` edit the newest state, and stores and gives the result unless it returns false.
   * If another instance was quicker or the write failed, `change` is called again.
   */
  update(change: Change): Promise<StoredState | undefined> {
    return this.#inTurn(async () => {
      // Mostly no one has written since a moment ago, which a swap proves as well as a read does.
      const isRecent = performance.now() - this.#learntAt < STORE.guessWithin
      let guess = isRecent && this.store.isAtomic && this.#known.bytes !== undefined ? this.#known : undefined
      const id = crypto.randomUUID().slice(0, 8)
      const startedAt = performance.now()
      let edited: StoredState | undefined
      for (let losses = 0; losses <= STORE.maxSwaps; guess = undefined) {
        const readAt = performance.now()
        const old = guess ?? (await this.#read())
        if (old.state.writes?.includes(id)) return edited
        edited = this.#edit(old.state, id, (state) => change(state, losses))
        if (edited === undefined && guess === undefined) return undefined
        if (edited === undefined) continue
        const outcome = await this.#write(old, edited).catch((error: unknown) => {
          if (!isStoreFailure(error) || performance.now() - startedAt > STORE.writePatience) throw error
          return 'failed' as const
        })
        if (outcome === 'written') return edited
        if (guess !== undefined && outcome === 'lost') continue
        losses++
        if (outcome === 'unsure') await sleep(Math.max(STORE.settle, 2 * (performance.now() - readAt)))
        else if (outcome === 'lost') await sleep(Math.random() * STORE.swapSpread * losses)
        else
          await sleep(
            Math.min(STORE.retryWaits[0]! * 3 ** losses, STORE.writeRetryWait) * (0.5 + Math.random()),
          )
      }
      const problem = `The store refused ${STORE.maxSwaps} writes in a row.`
      throw new SitemillError(
        'STORE_FAILED',
        `${problem} Check that it gives back the bytes that it was given.`,
      )
    })
  }

  #edit(old: StoredState, id: string, change: (state: StoredState) => boolean): StoredState | undefined {
    const state: StoredState = JSON.parse(JSON.stringify(old))
    if (!change(state)) return undefined
    state.createdAt ||= Date.now()
    state.version = this.identity.version
    state.writes = [...(state.writes ?? []), id].slice(-STORE.keptWrites)
    const trash = findTrash(old, state, Date.now())
    if (trash !== undefined) state.trash = [...(state.trash ?? []), trash].slice(-TIDYING.keptTrash)
    return state
  }

  /** Without an atomic swap a write is `unsure`, until it has been read back. */
  async #write(old: Seen, state: StoredState): Promise<'written' | 'unsure' | 'lost'> {
    const bytes = await encodeState(state)
    if (!(await this.store.swap(stateKey(this.identity), old.bytes, bytes))) return 'lost'
    if (!this.store.isAtomic) return 'unsure'
    this.#learn({ state, bytes }, headerOf(bytes), ++this.#order)
    return 'written'
  }

  async #read(): Promise<Seen> {
    const order = ++this.#order
    const bytes = await this.store.get(stateKey(this.identity))
    const found = bytes ?? (await this.#readFormer())
    const header = found && headerOf(found)
    const state = header === this.#known.header ? this.current : await this.#decode(found)
    mendTimes(state, Date.now())
    this.#learn({ state, bytes }, header, order)
    return { state, bytes }
  }

  /** An instance that has once found no state at all need not look for an older one again. */
  async #readFormer(): Promise<Uint8Array | undefined> {
    const wasEmpty = this.#known.order > 0 && this.#known.header === undefined
    return wasEmpty ? undefined : this.store.get(formerStateKey(this.identity))
  }

  #learn(seen: Seen, header: string | undefined, order: number): void {
    // A slow read must not undo what a later read or write has shown.
    if (order < this.#known.order) return
    if (seen.state !== this.current) this.lastGood.learn(seen.state)
    this.#known = { ...seen, header, order }
    this.#learntAt = performance.now()
    this.#lastBuild = seen.state.build ?? this.#lastBuild
  }

  async #decode(bytes: Uint8Array | undefined): Promise<StoredState> {
    if (bytes === undefined) return this.#empty
    const state = await openState(bytes)
    if (state && Object.keys(state.sources).join() === Object.keys(this.#empty.sources).join()) return state
    this.#report(damageError('The record of the last build'))
    return this.#empty
  }
}
