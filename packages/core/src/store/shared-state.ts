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

/** The state that each change left, or `undefined` for one that changed nothing. */
type Results = (StoredState | undefined)[]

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
  /** The write that has not begun. A cancelled Workers request may never begin its own. */
  #next: { changes: Change[]; results: Promise<Results>; openedAt: number } | undefined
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
   * Changes that wait for their turn together share one write, since a store may take only one a second.
   */
  async update(change: Change): Promise<StoredState | undefined> {
    if (this.#next === undefined || Date.now() - this.#next.openedAt > STORE.callTimeout) {
      const changes: Change[] = []
      const results = this.#inTurn(() => {
        if (this.#next?.changes === changes) this.#next = undefined
        return this.#commit(changes)
      })
      this.#next = { changes, results, openedAt: Date.now() }
    }
    const { changes, results } = this.#next
    const at = changes.push(change) - 1
    return (await results)[at]
  }

  async #commit(changes: readonly Change[]): Promise<Results> {
    // Mostly no one has written since a moment ago, which a swap proves as well as a read does.
    const isRecent = performance.now() - this.#learntAt < STORE.guessWithin
    let guess = isRecent && this.store.isAtomic && this.#known.bytes !== undefined ? this.#known : undefined
    const id = crypto.randomUUID().slice(0, 8)
    const startedAt = performance.now()
    let results: Results = []
    for (let losses = 0; losses <= STORE.maxSwaps; guess = undefined) {
      const readAt = performance.now()
      const old = guess ?? (await this.#read())
      if (old.state.writes?.includes(id)) return results
      results = applyEach(changes, old.state, losses)
      const edited = results.findLast((state) => state !== undefined)
      if (edited === undefined && guess === undefined) return results
      if (edited === undefined) continue
      this.#stamp(edited, old.state, id)
      const outcome = await this.#write(old, edited).catch((error: unknown) => {
        if (!isStoreFailure(error) || performance.now() - startedAt > STORE.writePatience) throw error
        return 'failed' as const
      })
      if (outcome === 'written') return results
      if (guess !== undefined && outcome === 'lost') continue
      await sleep(waitAfter(outcome, ++losses, performance.now() - readAt))
    }
    const problem = `The store refused ${STORE.maxSwaps} writes in a row.`
    throw new SitemillError(
      'STORE_FAILED',
      `${problem} Check that it gives back the bytes that it was given.`,
    )
  }

  #stamp(state: StoredState, old: StoredState, id: string): void {
    state.createdAt ||= Date.now()
    state.version = this.identity.version
    state.writes = [...(state.writes ?? []), id].slice(-STORE.keptWrites)
    const trash = findTrash(old, state, Date.now())
    if (trash !== undefined) state.trash = [...(state.trash ?? []), trash].slice(-TIDYING.keptTrash)
  }

  /** Without an atomic swap a write is `unsure`, until it has been read back. */
  async #write(old: Seen, state: StoredState): Promise<'written' | 'unsure' | 'lost'> {
    const bytes = await encodeState(state)
    if (!(await this.store.swap(stateKey(this.identity), old.bytes, bytes))) return 'lost'
    if (!this.store.isAtomic) return 'unsure'
    this.#learn({ state, bytes }, headerOf(bytes), ++this.#order)
    return 'written'
  }

  async #read([wait, ...waits] = STORE.readRetries): Promise<Seen> {
    const order = ++this.#order
    const bytes = await this.store.get(stateKey(this.identity))
    const found = bytes ?? (await this.#readFormer())
    const header = found && headerOf(found)
    const decoded = header === this.#known.header ? this.current : await this.#decode(found)
    if (decoded === undefined) {
      // A store that can't swap may show half of a write, as a file that is being written does.
      if (!this.store.isAtomic && wait !== undefined) return sleep(wait).then(() => this.#read(waits))
      this.#report(damageError('The record of the last build'))
    }
    const state = decoded ?? this.#empty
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

  /** Gives `undefined` for a damaged state. */
  async #decode(bytes: Uint8Array | undefined): Promise<StoredState | undefined> {
    const state = bytes === undefined ? this.#empty : await openState(bytes)
    const hasOwnSources = Object.keys(state?.sources ?? {}).join() === Object.keys(this.#empty.sources).join()
    return hasOwnSources ? state : undefined
  }
}

/** Each change gets a copy, since one that returns false may have edited it. */
function applyEach(changes: readonly Change[], old: StoredState, losses: number): Results {
  let json = JSON.stringify(old)
  return changes.map((change) => {
    const state: StoredState = JSON.parse(json)
    if (!change(state, losses)) return undefined
    json = JSON.stringify(state)
    return state
  })
}

function waitAfter(outcome: 'unsure' | 'lost' | 'failed', losses: number, tryMs: number): number {
  if (outcome === 'unsure') return Math.max(STORE.settle, 2 * tryMs)
  if (outcome === 'lost') return Math.random() * STORE.swapSpread * losses
  return Math.min(STORE.stateRetry.first * 3 ** losses, STORE.stateRetry.longest) * (0.5 + Math.random())
}
