import type { CheckedEntry } from '../normalise/checked-entry.ts'
import type { Location } from '../url/site.ts'
import { tooLargeAlone, type Lane, type Packer, type Series, type Shard } from './packer.ts'

// Changing these would rename every user's shards.
const RANK_SEED = 0x811c9dc5
const NAME_SEEDS = [0x243f6a88, 0x13198a2e] as const
const NAME_HALF = 1_000_000

/**
 * Cuts shards where the URLs themselves say. Each URL has a rank, its hash. Of every stretch of URLs that would
 * fill a file, the lowest starts a shard. So no shard overflows, they are half full on average, and a deletion
 * touches two at most. A shard is named by its first URL, since counting them would rename all after a new one.
 */
export class StableLane<Packed extends Shard> implements Lane<Packed> {
  readonly #series: Series
  readonly #maxUrls: number
  readonly #packer: Packer<Packed>
  /** The entries that are in no shard yet. */
  readonly #entries: CheckedEntry[] = []
  readonly #ranks: number[] = []
  readonly #numbers = new Set<number>()
  #isAtStart: boolean

  /** With `isResumed`, the entries begin where a shard of an earlier build began, and not with their series. */
  constructor(series: Series, maxUrls: number, packer: Packer<Packed>, isResumed: boolean) {
    this.#series = series
    this.#maxUrls = maxUrls
    this.#packer = packer
    this.#isAtStart = !isResumed
  }

  *add(entries: readonly CheckedEntry[]): Generator<Packed> {
    for (const entry of entries) {
      this.#entries.push(entry)
      this.#ranks.push(hash(entry, RANK_SEED))
    }
    while (this.#entries.length > this.#maxUrls) yield this.#cut()
  }

  *end(): Generator<Packed> {
    while (this.#entries.length > 0) yield this.#cut()
  }

  /** A stretch that takes too many bytes is cut again, within what did fit. */
  #cut(number = this.#nextNumber(), fitting = this.#maxUrls): Packed {
    const length = this.#nextLength(fitting)
    const shard = this.#packer.open(this.#series, number)
    const filled = this.#packer.fill(shard, this.#entries, 0, length)
    if (filled === 0) throw tooLargeAlone(this.#entries[0]!, shard)
    if (filled < length) {
      this.#packer.discard?.(shard)
      return this.#cut(number, filled)
    }
    // With no doubt about its bytes, a shard that a lower rank ends is the same whatever comes after that URL.
    shard.isSettled = !this.#isAtStart && fitting === this.#maxUrls && this.#ranks[length]! < this.#ranks[0]!
    this.#entries.splice(0, length)
    this.#ranks.splice(0, length)
    this.#isAtStart = false
    return shard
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
