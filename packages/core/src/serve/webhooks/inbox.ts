import { WEBHOOK } from '../../policy.ts'
import { sha256 } from '../../snapshot/format/bytes.ts'
import { finishesWithin, sleep } from '../../source/waiting.ts'
import { createSharing } from '../../store/patience.ts'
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
}

/** Records changes in the store, where they outlive this instance, and sees them through. */
export class Inbox {
  readonly #instance: Instance
  readonly #runner: Runner
  readonly #shareRun = createSharing<unknown>()

  constructor(instance: Instance, runner: Runner) {
    this.#instance = instance
    this.#runner = runner
  }

  /** Says whether the store has taken them in time. Their refresh goes on after the answer. */
  async accept(deliveries: readonly Delivery[], invocation: Invocation): Promise<boolean> {
    const { shared, settings, report } = this.#instance
    const letters = await Promise.all(deliveries.map((one) => toLetter(one, shared.store.isAtomic)))
    const recording = this.#record(letters).catch(report)
    if (await finishesWithin(recording, invocation.startedAt + WEBHOOK.recordWithin - Date.now())) {
      const own = await recording
      await Promise.all(this.#looksFor(own ?? [], invocation).map(invocation.finish))
      return own !== undefined
    }
    report(slowStoreError(WEBHOOK.recordWithin))
    // The write may still land, and book a read that others rely on.
    if (settings.background) {
      await invocation.finish(recording.then((own) => Promise.all(this.#looksFor(own ?? [], invocation))))
    }
    return false
  }

  /** Gives the letters that this instance is to see through. */
  async #record(letters: readonly Letter[]): Promise<readonly Letter[]> {
    const { shared, settings } = this.#instance
    const booking = WEBHOOK.booking[settings.background ? 'background' : 'foreground']
    let unbooked = letters
    await shared.update((state, losses) => {
      unbooked = letters.filter(({ source, receivedAt }) => !isBooked(state.sources[source]!, receivedAt))
      return unbooked.filter((letter) => addLetter(state, letter, losses, booking)).length > 0
    })
    // Whoever booked a read sees it through. If the whole crowd did, it would swamp the store.
    return settings.background ? unbooked : letters
  }

  /** The host gets the two looks apart, so that a framework can act on the first. Without it, a request takes the second. */
  #looksFor(letters: readonly Letter[], invocation: Invocation): Promise<unknown>[] {
    const { shared, settings } = this.#instance
    if (letters.length === 0) return []
    const look = (delay: number): Promise<unknown> => this.#seeThrough(letters, delay, invocation)
    if (!settings.background) return [look(0)]
    if (shared.store.isAtomic) return [look(0), look(WEBHOOK.secondLook)]
    // Without a swap, a rival's slow write may erase these, and with them a read that was booked for others.
    const whole = letters.map((letter) => ({ ...letter, keys: undefined }))
    const repeated = sleep(WEBHOOK.repeatAfter).then(() => this.#record(whole))
    return [look(0), repeated.then(() => look(WEBHOOK.secondLook))]
  }

  /**
   * Resolves when the changes that these sources have so far have had a look, by this instance or another, at least
   * `delay` after they came. It gives up when the store fails or the time is up, since a later request goes on with them.
   */
  #seeThrough(
    letters: readonly Letter[],
    delay: number,
    { startedAt, stopAt }: Invocation,
  ): Promise<unknown> {
    const { shared, settings } = this.#instance
    const [names, { receivedAt }] = [letters.map(({ source }) => source), letters[0]!]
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

/** Without a swap, each letter needs an id, by which its repeat is known. */
async function toLetter({ source, id, keys }: Delivery, isAtomic: boolean): Promise<Letter> {
  const receivedAt = Date.now()
  const unique = id || (isAtomic ? undefined : crypto.randomUUID())
  return { source, id: unique && (await sha256(`${source} ${unique}`)).slice(0, 16), keys, receivedAt }
}

/** Says whether the state has changed. In a crowd it books a full read for all that follow, so that they need not write. */
function addLetter(state: StoredState, letter: Letter, losses: number, booking: number): boolean {
  const { id, keys } = letter
  const [source, now] = [state.sources[letter.source]!, Date.now()]
  if (id && state.deliveries.includes(id)) return false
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
