// Hashes that stand in for a chunk's entries, so that a refresh by key unpacks only the chunks that it changes.
// They are stored, so these functions must give the same numbers in every release.
import { urlKey } from '../../url/url-key.ts'
import type { CheckedEntry } from '../../normalise/checked-entry.ts'
import type { Location } from '../../url/site.ts'

/** An entry takes three 32-bit words: two of its URL, equal for duplicates, and one of its key. */
export const PRINT_WORDS = 3
export const KEY_WORD = 2

export function printsOf(entries: readonly CheckedEntry[]): Int32Array<ArrayBuffer> {
  const prints = new Int32Array(entries.length * PRINT_WORDS)
  for (const [index, entry] of entries.entries()) {
    stir(urlKey(entry), prints, index * PRINT_WORDS)
    prints[index * PRINT_WORDS + KEY_WORD] = entry.key === undefined ? 0 : hashText(entry.key)
  }
  return prints
}

const scratch = new Int32Array(2)

export function hashText(text: string): number {
  stir(text, scratch, 0)
  return scratch[0]!
}

/** From 0 to 1, evenly spread. */
export function rankOf({ path }: Location): number {
  return (hashText(path) >>> 0) / 2 ** 32
}

/** The second word is never 0. */
function stir(text: string, words: Int32Array, at: number): void {
  let high = 0x243f6a88
  let low = 0x13198a2e
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1)
    high = Math.imul(high + (low ^ (low >>> 15)), 0xc2b2ae35)
    low ^= high >>> 13
  }
  high = Math.imul(high ^ (high >>> 16), 0x85ebca6b)
  words[at] = high ^ (high >>> 13)
  words[at + 1] = low || 1
}

/** A set of URLs, by their prints. */
export class PrintSet {
  readonly #slots: Int32Array

  /** `room` is the most that it will be given. */
  constructor(room: number) {
    this.#slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(Math.max(room * 1.5, 1024))))
  }

  /** Adds the print that starts at `at`, and says whether it is new. */
  add(prints: Int32Array, at: number): boolean {
    const slot = this.#slotOf(prints, at)
    if (this.#slots[slot + 1] !== 0) return false
    this.#slots[slot] = prints[at]!
    this.#slots[slot + 1] = prints[at + 1]!
    return true
  }

  has(prints: Int32Array, at: number): boolean {
    return this.#slots[this.#slotOf(prints, at) + 1] !== 0
  }

  #slotOf(prints: Int32Array, at: number): number {
    const slots = this.#slots
    const mask = slots.length - 1
    const high = prints[at]!
    const low = prints[at + 1]!
    let slot = (high << 1) & mask
    while (slots[slot + 1] !== 0 && (slots[slot] !== high || slots[slot + 1] !== low))
      slot = (slot + 2) & mask
    return slot
  }
}
