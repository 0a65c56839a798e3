import { hasHalved } from '../snapshot/guard.ts'
import type { SourceRecord } from '../snapshot/format/format.ts'
import type { StoredSource, StoredState } from './state.ts'

/** What an instance remembers of each source, for when the store loses it. */
export class LastGood {
  readonly #seen: Map<string, { source: StoredSource; createdAt: number }>

  /** With `from`, it starts with all that the other remembers. */
  constructor(from?: LastGood) {
    this.#seen = new Map(from ? from.#seen : [])
  }

  learn(state: StoredState): void {
    for (const [name, source] of Object.entries(state.sources)) {
      if (source.copy !== undefined && this.lostFrom(state, name) === undefined) {
        this.#seen.set(name, { source, createdAt: state.createdAt })
      }
    }
  }

  /**
   * The source as it was before the store lost it. That includes a loss which a new instance, with nothing to
   * compare with, has since filled with under half of the URLs.
   */
  lostFrom(state: StoredState, name: string): StoredSource | undefined {
    const [seen, own] = [this.#seen.get(name), state.sources[name]!]
    if (seen === undefined || own.copy === undefined) return seen?.source
    const isUnguarded = seen.createdAt !== state.createdAt && !own.wasShrinkAllowed
    return isUnguarded && hasHalved(sizeOf(seen.source), sizeOf(own)) ? seen.source : undefined
  }

  forget(name: string): void {
    this.#seen.delete(name)
  }
}

/** A count of URLs that does not depend on how many locales a config has. */
export function sizeOf({ guardCount, copy }: SourceRecord): number {
  return guardCount ?? copy?.urlCount ?? 0
}
