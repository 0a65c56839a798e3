/** Lets one side of a queue sleep until the other has something to tell it. */
export class Bell {
  #wake: (() => void) | undefined

  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve
    })
  }

  ring(): void {
    this.#wake?.()
    this.#wake = undefined
  }
}

/** Waits, and throws the signal's reason if it aborts first. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', stop)
      resolve()
    }, ms)
    const stop = (): void => {
      clearTimeout(timer)
      reject(signal?.reason)
    }
    signal?.addEventListener('abort', stop, { once: true })
  })
}

/** Waits for `work`, but no longer than `ms`, and says whether it finished. Its rejection passes through. */
export function finishesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(false), Math.max(ms, 0))
    void work.then(() => resolve(true), reject).finally(() => clearTimeout(timer))
  })
}

/** Settles like `work`, or with the signal's reason if it aborts first, even when `work` ignores it. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason)
    if (signal.aborted) stop()
    signal.addEventListener('abort', stop, { once: true })
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop))
  })
}

const families = new WeakMap<AbortSignal, Set<AbortController>>()

/**
 * A controller that also aborts when `parent` does. Aborting it lets go of the parent.
 * Edge runtimes lack `AbortSignal.any`, and Node warns past ten listeners, so all children share one.
 */
export function childController(parent: AbortSignal | undefined): AbortController {
  const child = new AbortController()
  if (parent?.aborted) child.abort(parent.reason)
  else if (parent !== undefined) {
    const family = families.get(parent) ?? startFamily(parent)
    family.add(child)
    child.signal.addEventListener('abort', () => family.delete(child), { once: true })
  }
  return child
}

function startFamily(parent: AbortSignal): Set<AbortController> {
  const family = new Set<AbortController>()
  families.set(parent, family)
  parent.addEventListener('abort', () => family.forEach((child) => child.abort(parent.reason)), {
    once: true,
  })
  return family
}
