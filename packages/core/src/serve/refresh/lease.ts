import { SitemillError } from '../../errors/sitemill-error.ts'
import { LEASE } from '../../policy.ts'
import { checksumOf, type Bytes } from '../../snapshot/format/bytes.ts'
import type { StoredBlob } from '../../snapshot/format/format.ts'
import { sleep } from '../../source/waiting.ts'
import { blobKey } from '../../store/keys.ts'
import type { StoredLease, StoredState } from '../../store/state.ts'
import type { Instance } from '../instance/instance.ts'
import { covers } from './changes.ts'
import { endDeadLeases } from './failures.ts'
import { noteDeployment } from './rolling-deploy.ts'
import type { Work } from './schedule.ts'

/** Takes the right to do the work that is chosen from the newest state, if there is any. */
export async function takeLease(
  instance: Instance,
  choose: (state: StoredState) => Work | undefined,
): Promise<Lease | undefined> {
  let work: Work | undefined
  let cut: SitemillError[] = []
  const start = await instance.shared.update((state) => {
    const now = Date.now()
    cut = endDeadLeases(state, now)
    work = choose(state)
    if (work === undefined) return false
    state.createdAt ||= now
    state.term = Math.max(state.term + 1, now)
    const id = `${state.term}.${crypto.randomUUID().slice(0, 8)}`
    const sources = [...work.tasks.keys()]
    state.leases.push({
      id,
      until: now + LEASE.life,
      sources,
      isPublishing: sources.length === 0,
      walks: sources.filter((name) => work!.tasks.get(name)!.keys === undefined),
      booked: LEASE.bookedBlobs * (sources.length + 1),
    })
    for (const [name, { keys }] of work.tasks) {
      for (const change of state.sources[name]!.changes) if (covers(keys, change.keys)) change.takenBy = id
    }
    noteDeployment(state, instance.deployment)
    return true
  })
  if (start === undefined) return undefined
  for (const error of cut) instance.report(error)
  return new Lease(instance, start, work!)
}

/** The lease is part of the state, so the swap that publishes a build also proves that its builder still holds it. */
export class Lease {
  readonly id: string
  readonly work: Work
  /** The keys of the blobs that it has written. */
  readonly written: string[] = []
  /** Whether another has taken it over, or the store has dropped it. */
  isLost = false
  /** Without a swap, a rival's write may erase a lease that is in good standing. The work is then simply done again. */
  isErased = false
  readonly #instance: Instance
  readonly #ended = new AbortController()
  readonly #renewal: ReturnType<typeof setInterval>
  #stored: StoredLease
  /** Each update renews the lease, so a renewal beside one would only take another of a slow store's writes. */
  #updates = 0

  constructor(instance: Instance, start: StoredState, work: Work) {
    this.#stored = start.leases.at(-1)!
    this.id = this.#stored.id
    this.work = work
    this.#instance = instance
    // It is renewed for as long as the process runs. A source that hangs is ended by `sourceTimeout`, by name.
    this.#renewal = setInterval(() => {
      const isFresh = this.#stored.until - Date.now() > LEASE.life - LEASE.renewEvery / 2
      if (!isFresh && this.#updates === 0) this.#whileHeld(() => true).catch(instance.report)
    }, LEASE.renewEvery)
  }

  /** Aborts when the lease ends, or is found to be lost. */
  get signal(): AbortSignal {
    return this.#ended.signal
  }

  async write(packed: Bytes, isWalk = false): Promise<StoredBlob> {
    this.signal.throwIfAborted()
    const { store, identity } = this.#instance.shared
    const parts = split(packed, store.maxValueBytes)
    const keys = parts.map((_, at) => blobKey(identity, this.id, this.written.length + at + 1, isWalk))
    // Every update books further keys.
    if (this.written.push(...keys) > this.#stored.booked!) await this.update(() => {})
    const [sha256] = await Promise.all([
      checksumOf(packed),
      ...keys.map((key, at) => store.set(key, parts[at]!)),
    ])
    return { key: keys[0]!, sha256, ...(keys.length > 1 && { more: keys.slice(1) }) }
  }

  /** Changes the state. It throws if the lease was lost. */
  async update(change: (state: StoredState, own: StoredLease) => void): Promise<StoredState> {
    const changed = await this.#whileHeld((state, own) => (change(state, own), true))
    if (changed === undefined) throw this.signal.reason
    return changed
  }

  /** Waits until no other refresh is publishing. From then until `release`, no other changes a copy or the build. */
  async beginPublishing(): Promise<StoredState> {
    for (;;) {
      let cut: SitemillError[] = []
      const begun = await this.#whileHeld((state, own) => {
        cut = endDeadLeases(state, Date.now())
        if (state.leases.some((other) => other !== own && other.isPublishing)) return false
        return (own.isPublishing = true)
      })
      for (const error of begun ? cut : []) this.#instance.report(error)
      if (begun !== undefined) return begun
      await sleep(LEASE.poll.first, this.signal)
    }
  }

  /** Changes the state, ends the publishing and lets go of some sources, in one step. With the last, the lease ends. */
  release(names: readonly string[], change: (state: StoredState) => void): Promise<StoredState> {
    return this.update((state, own) => {
      change(state)
      own.isPublishing = false
      own.sources = own.sources.filter((name) => !names.includes(name))
      if (own.sources.length === 0) state.leases = state.leases.filter((other) => other !== own)
    })
  }

  /** Stops the renewals and the reads. */
  stop(): void {
    clearInterval(this.#renewal)
    const problem = 'A refresh was dropped: it stalled and another took over, or the store lost its data.'
    const advice = 'If this recurs, check that the host lets work finish after a response.'
    this.#ended.abort(new SitemillError('STORE_FAILED', `${problem} ${advice}`))
  }

  async #whileHeld(
    change: (state: StoredState, own: StoredLease) => boolean,
  ): Promise<StoredState | undefined> {
    const { shared } = this.#instance
    this.#updates++
    const updating = shared.update((state) => {
      const own = state.leases.find(({ id }) => id === this.id)
      if (own === undefined) {
        this.isLost ||= !this.signal.aborted
        this.isErased ||= this.isLost && !shared.store.isAtomic && this.#stored.until > Date.now()
        this.stop()
        return false
      }
      own.until = Date.now() + LEASE.life
      own.booked = Math.max(own.booked ?? 0, 2 * this.written.length)
      return change(state, own)
    })
    const changed = await updating.finally(() => this.#updates--)
    this.#stored = changed?.leases.find(({ id }) => id === this.id) ?? this.#stored
    return changed
  }
}

function split(bytes: Bytes, size: number): Bytes[] {
  if (bytes.length <= size) return [bytes]
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.slice(at * size, (at + 1) * size),
  )
}
