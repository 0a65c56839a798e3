import type { Batch, CheckedEntry } from '../normalise/checked-entry.ts'
import type { Location } from '../url/site.ts'

/** The entries of one stable shard. `number` goes into its name. */
export interface Run extends Batch {
  number: number
}

/** Makes a run's shard, or gives how many of its entries fit in a file, if not all do: at least one. */
type Pack<Shard> = (run: Run) => Shard | number

// Changing these would rename every user's shards.
const RANK_SEED = 0x811c9dc5
const NAME_SEEDS = [0x243f6a88, 0x13198a2e] as const
const NAME_HALF = 1_000_000

/**
 * Cuts shards where the URLs themselves say. Each URL has a rank, its hash. Of every stretch of URLs that would
 * fill a file, the lowest starts a shard. So no shard overflows, they are half full on average, and a deletion
 * touches two at most. A shard is named by its first URL, since counting them would rename all after a new one.
 *
 * With `isResumed`, the batches begin where a shard of an earlier build began, and not with their source.
 */
export async function* cutStably<Shard extends object>(
  batches: AsyncIterable<Batch>,
  maxUrls: number,
  pack: Pack<Shard>,
  isResumed = false,
): AsyncGenerator<Shard> {
  let waiting: Waiting<Shard> | undefined
  for await (const { source, entries } of batches) {
    if (waiting?.source !== source) {
      if (waiting !== undefined) yield* waiting.cutDownTo(0)
      waiting = new Waiting(source, maxUrls, pack, isResumed && waiting === undefined)
    }
    waiting.add(entries)
    yield* waiting.cutDownTo(maxUrls)
  }
  if (waiting !== undefined) yield* waiting.cutDownTo(0)
}

/** One source's entries that are in no shard yet. */
class Waiting<Shard extends object> {
  readonly source: string
  readonly #maxUrls: number
  readonly #pack: Pack<Shard>
  readonly #entries: CheckedEntry[] = []
  readonly #ranks: number[] = []
  readonly #numbers = new Set<number>()
  #isAtStart: boolean

  constructor(source: string, maxUrls: number, pack: Pack<Shard>, isResumed: boolean) {
    this.source = source
    this.#maxUrls = maxUrls
    this.#pack = pack
    this.#isAtStart = !isResumed
  }

  add(entries: readonly CheckedEntry[]): void {
    for (const entry of entries) {
      this.#entries.push(entry)
      this.#ranks.push(hash(entry, RANK_SEED))
    }
  }

  *cutDownTo(count: number): Generator<Shard> {
    while (this.#entries.length > count) {
      const number = this.#nextNumber()
      let packed: Shard | number = this.#maxUrls
      let length = 0
      while (typeof packed === 'number') {
        length = this.#nextLength(packed)
        packed = this.#pack({ source: this.source, number, entries: this.#entries.slice(0, length) })
      }
      this.#entries.splice(0, length)
      this.#ranks.splice(0, length)
      this.#isAtStart = false
      yield packed
    }
  }

  /** A shard ends before the first URL that ranks below its own first, or else before the lowest in its reach. */
  #nextLength(fitting: number): number {
    const ranks = this.#ranks
    let lowest = 1
    for (let index = 1; index <= fitting; index++) {
      if (index === ranks.length || (!this.#isAtStart && ranks[index]! < ranks[0]!)) return index
      if (ranks[index]! < ranks[lowest]!) lowest = index
    }
    return lowest
  }

  #nextNumber(): number {
    const [high, low] = NAME_SEEDS.map((seed) => hash(this.#entries[0]!, seed) % NAME_HALF)
    let number = this.#isAtStart ? 1 : 2 + high! * NAME_HALF + low!
    while (this.#numbers.has(number)) number++
    this.#numbers.add(number)
    return number
  }
}

function hash({ origin, path }: Location, seed: number): number {
  const mixed = Math.imul(stir(stir(seed, origin), path), 0x85ebca6b)
  return (mixed ^ (mixed >>> 13)) >>> 1
}

function stir(seed: number, text: string): number {
  let state = seed
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 0x9e3779b1)
    state ^= state >>> 15
  }
  return state
}
