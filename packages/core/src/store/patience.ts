import { STORE } from '../policy.ts'
import { finishesWithin } from '../source/waiting.ts'

// Neither of the two below waits for ever on a promise: a Workers request that is cancelled leaves its own unsettled.

/** Makes a function that runs jobs one after the other. */
export function createQueue(): <T>(job: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve()
  return (job) => {
    const result = finishesWithin(last, STORE.callTimeout).then(job)
    last = Promise.allSettled([result])
    return result
  }
}

/** Makes a function by which callers that want the same key at once share one job. */
export function createSharing<T>(): (
  key: string,
  job: () => Promise<T>,
) => { result: Promise<T>; startedAt: number } {
  const running = new Map<string, { result: Promise<T>; startedAt: number }>()
  return (key, job) => {
    const known = running.get(key)
    if (known !== undefined && Date.now() - known.startedAt <= STORE.callTimeout) return known
    const started = { result: job().finally(() => running.delete(key)), startedAt: Date.now() }
    running.set(key, started)
    return started
  }
}
