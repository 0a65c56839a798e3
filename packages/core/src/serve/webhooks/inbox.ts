import { WEBHOOK } from '../../policy.ts'
import { sha256 } from '../../snapshot/format/bytes.ts'
import { finishesWithin } from '../../source/waiting.ts'
import { createQueue, createSharing } from '../../store/patience.ts'
import type { StoredChange, StoredState } from '../../store/state.ts'
import { slowStoreError } from '../../store/steady-store.ts'
import type { Instance } from '../instance/instance.ts'
import type { Invocation } from '../instance/invocation.ts'
import { addChange, isBooked } from '../refresh/changes.ts'
import type { Runner } from '../refresh/runner.ts'
import type { Delivery } from './verify-webhook.ts'

/** A delivery, with a digest for its id. */
interface Letter extends Delivery {
  receivedAt: number
  isRecorded: boolean
  /** Whether another has booked a read that takes it in. */
  isCovered: boolean
}

/** Records changes in the store, where they outlive this instance, and sees them through. */
export class Inbox {
  readonly #instance: Instance
  readonly #runner: Runner
  /** The letters that the next write takes. */
  readonly #waiting: Letter[] = []
  readonly #inTurn = createQueue()
  readonly #shareRun = createSharing<unknown>()

  constructor(instance: Instance, runner: Runner) {
    this.#instance = instance
    this.#runner = runner
  }

  /** Says whether the store has taken them in time. Their refresh goes on after the answer. */
  async accept(deliveries: readonly Delivery[], invocation: Invocation): Promise<boolean> {
    const { settings, report } = this.#instance
    const receivedAt = Date.now()
    const letters = await Promise.all(deliveries.map((delivery) => toLetter(delivery, receivedAt)))
    const recording = this.#record(letters)
    if (await finishesWithin(recording, invocation.startedAt + WEBHOOK.recordWithin - Date.now())) {
      await Promise.all(this.#looksFor(letters, invocation).map(invocation.finish))
      return letters.every(({ isRecorded }) => isRecorded)
    }
    report(slowStoreError(WEBHOOK.recordWithin))
    // The write may still land, and book a read that others rely on.
    if (settings.background) {
      await invocation.finish(recording.then(() => Promise.all(this.#looksFor(letters, invocation))))
    }
    return false
  }

  /** The first of a burst to get its turn records them all, and the rest leave the store alone. It never rejects. */
  #record(letters: readonly Letter[]): Promise<void> {
    const { shared, settings, report } = this.#instance
    const booking = WEBHOOK.booking[settings.background ? 'background' : 'foreground']
    this.#waiting.push(...letters)
    return this.#inTurn(async () => {
      const taken = this.#waiting.splice(0)
      if (taken.length === 0) return
      await shared.update(
        (state, losses) => taken.filter((one) => addLetter(state, one, losses, booking)).length > 0,
      )
      for (const letter of taken) letter.isRecorded = true
    }).catch(report)
  }

  /** The host gets the two looks apart, so that a framework can act on the first. Without it, a request takes the second. */
  #looksFor(letters: readonly Letter[], invocation: Invocation): Promise<unknown>[] {
    const { background } = this.#instance.settings
    // Whoever booked a read sees it through. If the whole crowd did, it would swamp the store.
    const own = letters.filter(({ isRecorded, isCovered }) => isRecorded && !(isCovered && background))
    if (own.length === 0) return []
    const names = own.map(({ source }) => source)
    const { receivedAt } = own[0]!
    const delays = background ? [0, WEBHOOK.secondLook] : [0]
    return delays.map((delay) => this.#seeThrough(names, { receivedAt, delay }, invocation))
  }

  /**
   * Resolves when the changes that these sources have so far have had a look, by this instance or another, at least
   * `delay` after they came. It gives up when the store fails or the time is up, since a later request goes on with them.
   */
  #seeThrough(
    names: readonly string[],
    { receivedAt, delay }: { receivedAt: number; delay: number },
    { startedAt, stopAt }: Invocation,
  ): Promise<unknown> {
    const { shared, settings } = this.#instance
    const latest = new Map(
      names.map((name) => [name, shared.current.sources[name]!.changes.at(-1)?.firstAt ?? -1]),
    )
    const isOpen = (name: string, { firstAt, lastAt, lookedAt = -1 }: StoredChange): boolean =>
      firstAt <= latest.get(name)! && lookedAt < (delay > 0 ? lastAt + delay : Math.min(lastAt, receivedAt))
    const waitsUntil = settings.background ? Infinity : startedAt + WEBHOOK.answerWithin
    const run = async (): Promise<unknown> => {
      const { announced, done } = await this.#runner.run({
        scope: 'changed',
        isOpen: ({ sources, remakeAt }, started) =>
          Date.now() <= waitsUntil &&
          (names.some((name) => sources[name]!.changes.some((change) => isOpen(name, change))) ||
            (remakeAt === 0 && started.length > 0)),
        waitsUntil,
        stopAt,
      })
      await announced
      // The deletes are noted in the state, so an answer that is late leaves them to the next refresh.
      return settings.background ? done : finishesWithin(done, waitsUntil - Date.now())
    }
    return this.#shareRun(JSON.stringify([delay, ...latest]), run).result
  }
}

async function toLetter({ source, id, keys }: Delivery, receivedAt: number): Promise<Letter> {
  const digest = id && (await sha256(`${source} ${id}`)).slice(0, 16)
  return { source, id: digest, keys, receivedAt, isRecorded: false, isCovered: false }
}

/** Says whether the state has changed. In a crowd it books a full read for all that follow, so that they need not write. */
function addLetter(state: StoredState, letter: Letter, losses: number, booking: number): boolean {
  const { id, keys } = letter
  const [source, now] = [state.sources[letter.source]!, Date.now()]
  letter.isCovered = isBooked(source, letter.receivedAt)
  if (letter.isCovered || (id && state.deliveries.includes(id))) return false
  if (id) state.deliveries = [...state.deliveries, id].slice(-WEBHOOK.keptDeliveries)
  if (isInCrowd(state, letter, losses)) addChange(source, undefined, now, now + booking)
  else addChange(source, keys, now)
  return true
}

/** Whether the store is slow to take this webhook, and has just taken another. */
function isInCrowd({ sources }: StoredState, { receivedAt }: Letter, losses: number): boolean {
  const isHeldUp = losses >= WEBHOOK.crowded.losses || Date.now() - receivedAt > WEBHOOK.crowded.wait
  const changes = Object.values(sources).flatMap((source) => source.changes)
  return isHeldUp && changes.some(({ lastAt }) => lastAt > receivedAt - WEBHOOK.burst)
}
