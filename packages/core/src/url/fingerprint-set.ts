// Tuned: 64-bit fingerprints in one typed array, for 8 bytes a slot and no garbage.
// A Set of url-key.ts's keys defines the result.
import type { Location } from './site.ts'
import { fingerprintAll } from './fingerprint.ts'

const FIRST_SLOTS = 1 << 12
/** Fresh memory is the cost of growing, so up to this size a table grows eightfold, not twofold. */
const LARGE_SLOTS = 1 << 21
/** Takes what is read only to bring it into the cache, so that the compiler keeps the read. */
const touched = new Int32Array(1)

/** The URLs seen so far. */
export class FingerprintSet {
  /** Pairs of high and low halves. A low half is never 0, so 0 marks a free slot. */
  #slots = new Int32Array(FIRST_SLOTS * 2)
  #size = 0
  #prints = new Int32Array(2)
  readonly #seeds = new Map<string, number>()

  /** Adds a URL, and says whether it is new. */
  add(url: Location): boolean {
    return this.addAll([url]).length > 0
  }

  has(url: Location): boolean {
    if (!this.#seeds.has(url.origin)) return false
    fingerprintAll([url], this.#prints, 0, this.#seedOf)
    return this.#slots[find(this.#slots, this.#prints[0]!, this.#prints[1]!) + 1] !== 0
  }

  /** Adds URLs, and gives those that are new. */
  addAll<Url extends Location>(urls: Url[]): Url[] {
    while ((this.#size + urls.length) * 4 > (this.#slots.length / 2) * 3) this.#grow()
    if (this.#prints.length < urls.length * 2) this.#prints = new Int32Array(urls.length * 2)
    const slots = this.#slots
    const prints = this.#prints
    fingerprintAll(urls, prints, 0, this.#seedOf)
    const known = insertAll(slots, prints.subarray(0, urls.length * 2))
    this.#size += urls.length - known.size
    return known.size === 0 ? urls : urls.filter((_, index) => !known.has(index))
  }

  readonly #seedOf = (origin: string): number => {
    if (!this.#seeds.has(origin)) this.#seeds.set(origin, this.#seeds.size)
    return this.#seeds.get(origin)!
  }

  #grow(): void {
    const old = this.#slots
    // Filling touches each page of memory once, where a read and then a write would touch it twice.
    this.#slots = new Int32Array(old.length * (old.length / 2 < LARGE_SLOTS ? 8 : 2)).fill(0)
    moveAll(old, this.#slots)
  }
}

/** The slot that holds a fingerprint, or the free one that would. */
function find(slots: Int32Array, high: number, low: number): number {
  const mask = slots.length - 1
  let index = (high << 1) & mask
  while (slots[index + 1] !== 0 && (slots[index] !== high || slots[index + 1] !== low))
    index = (index + 2) & mask
  return index
}

function insert(slots: Int32Array, high: number, low: number): boolean {
  const index = find(slots, high, low)
  if (slots[index + 1] !== 0) return false
  slots[index] = high
  slots[index + 1] = low
  return true
}

/** Gives the places of the fingerprints that were there already. */
function insertAll(slots: Int32Array, prints: Int32Array): Set<number> {
  const known = new Set<number>()
  const mask = slots.length - 1
  // Nearly every slot is outside the CPU's cache. In a loop that decides nothing, the waits for them overlap.
  for (let at = 0; at < prints.length; at += 2) touched[0] = slots[(prints[at]! << 1) & mask]!
  for (let at = 0; at < prints.length; at += 2)
    if (!insert(slots, prints[at]!, prints[at + 1]!)) known.add(at / 2)
  return known
}

function moveAll(from: Int32Array, slots: Int32Array): void {
  for (let index = 0; index < from.length; index += 2) {
    if (from[index + 1] !== 0) insert(slots, from[index]!, from[index + 1]!)
  }
}
