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
  /** The letters whose senders are waiting for an answer. */
  readonly #waiting = new Set<Letter>()
  readonly #inTurn = createQueue()
  readonly #shareRun = createSharing<unknown>()

  constructor(instance: Instance, runner: Runner) {
    this.#instance = instance
    this.#runner = runner
  }

  /** Says whether the store has taken them in time. If so, their refresh goes on after the answer. */
  async accept(deliveries: readonly Delivery[], invocation: Invocation): Promise<boolean> {
    const receivedAt = Date.now()
    const letters = await Promise.all(deliveries.map((delivery) => toLetter(delivery, receivedAt)))
    await this.#record(letters, invocation)
    if (!letters.every(({ isRecorded }) => isRecorded)) return false
    const { background } = this.#instance.settings
    // Whoever booked the read sees it through. If the whole crowd did, it would swamp the store.
    if (background && letters.every(({ isCovered }) => isCovered)) return true
    const names = deliveries.map(({ source }) => source)
    // The host gets the two looks apart, so that a framework can act on the first. Without it, a request takes the second.
    const delays = background ? [0, WEBHOOK.secondLook] : [0]
    await Promise.all(
      delays.map((delay) => invocation.finish(this.#seeThrough(names, { receivedAt, delay }, invocation))),
    )
    return true
  }

  async #record(letters: readonly Letter[], { startedAt }: Invocation): Promise<void> {
    for (const letter of letters) this.#waiting.add(letter)
    // The first of a burst to get its turn records them all, and the rest leave the store alone.
    const recording = this.#inTurn(
      async () => letters.some((one) => this.#waiting.has(one)) && this.#recordAll(),
    )
    const isInTime = await finishesWithin(recording, startedAt + WEBHOOK.recordWithin - Date.now())
    if (!isInTime) this.#instance.report(slowStoreError(WEBHOOK.recordWithin))
    for (const letter of letters) this.#waiting.delete(letter)
  }

  async #recordAll(): Promise<void> {
    let taken: Letter[] = []
    try {
      await this.#instance.shared.update((state, losses) => {
        taken = [...this.#waiting]
        return taken.filter((letter) => addLetter(state, letter, losses)).length > 0
      })
      for (const letter of taken) letter.isRecorded = true
    } catch (error) {
      this.#instance.report(error)
    }
    for (const letter of taken) this.#waiting.delete(letter)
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
      const { done } = await this.#runner.run({
        scope: 'changed',
        isOpen: ({ sources, remakeAt }, started) =>
          Date.now() <= waitsUntil &&
          (names.some((name) => sources[name]!.changes.some((change) => isOpen(name, change))) ||
            (remakeAt === 0 && started.length > 0)),
        waitsUntil,
        stopAt,
      })
      return done
    }
    return this.#shareRun(JSON.stringify([delay, ...latest]), run).result
  }
}

async function toLetter({ source, id, keys }: Delivery, receivedAt: number): Promise<Letter> {
  const digest = id && (await sha256(`${source} ${id}`)).slice(0, 16)
  return { source, id: digest, keys, receivedAt, isRecorded: false, isCovered: false }
}

/** Says whether the state has changed. In a crowd it books a full read for all that follow, so that they need not write. */
function addLetter(state: StoredState, letter: Letter, losses: number): boolean {
  const { id, keys } = letter
  const [source, now] = [state.sources[letter.source]!, Date.now()]
  letter.isCovered = isBooked(source, letter.receivedAt)
  if (letter.isCovered || (id && state.deliveries.includes(id))) return false
  if (id) state.deliveries = [...state.deliveries, id].slice(-WEBHOOK.keptDeliveries)
  const { crowded } = WEBHOOK
  const isCrowded = losses >= crowded.losses || (losses > 0 && now - letter.receivedAt > crowded.wait)
  if (isCrowded) addChange(source, undefined, now, now + crowded.window)
  else addChange(source, keys, now)
  return true
}
