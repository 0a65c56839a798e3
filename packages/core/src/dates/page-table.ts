import { fromWords, toWords } from './date-words.ts'
import { encodeMemory, RECORD_WORDS } from './memory-format.ts'

const [HIGH, LOW, HASH, TIME, FORM] = [0, 1, 2, 3, 4]
const FIRST_ROWS = 1024

/** A page whose content is not known, as when it comes from a sitemap's XML. */
export const NO_HASH = 0

/** Each page's content hash and date, in typed arrays: a million pages take 30 MB. A page is known by its row. */
export class PageTable {
  #records: Uint32Array
  /** Whether this build has met each row's page. */
  #seen: Uint8Array
  /** An open-addressed index, of each row plus 1. */
  #slots = new Uint32Array(0)
  #size: number
  /** Most pages share the date of some build, which is then converted once. */
  #last = { date: undefined as string | undefined, words: toWords(undefined) }

  constructor(records = new Uint32Array(0)) {
    // The rest of their buffer takes new pages, so that one new page does not copy a million.
    this.#records = new Uint32Array(records.buffer)
    this.#size = records.length / RECORD_WORDS
    this.#seen = new Uint8Array(Math.floor(this.#records.length / RECORD_WORDS))
    this.#index(this.#seen.length)
  }

  get size(): number {
    return this.#size
  }

  /** Gives a page's row. A new page gets the next row, with no hash and no date. */
  rowOf(key: string): number {
    // These 64 bits are stored, so the arithmetic must never change.
    let high = 0x243f6a88
    let low = 0x13198a2e
    for (let index = 0; index < key.length; index++) {
      low = Math.imul(low ^ key.charCodeAt(index), 0x9e3779b1)
      high = Math.imul(high + (low ^ (low >>> 15)), 0xc2b2ae35)
      low ^= high >>> 13
    }
    const known = this.#slots[this.#find(high >>> 0, low >>> 0)]!
    return known === 0 ? this.#add(high >>> 0, low >>> 0) : known - 1
  }

  hashAt(row: number): number {
    return this.#records[row * RECORD_WORDS + HASH]!
  }

  hasHashes(): boolean {
    return this.#records.some((word, index) => index % RECORD_WORDS === HASH && word !== NO_HASH)
  }

  dateAt(row: number): string | undefined {
    const time = this.#records[row * RECORD_WORDS + TIME]!
    const form = this.#records[row * RECORD_WORDS + FORM]!
    const { words } = this.#last
    if (words[0] !== time || words[1] !== form)
      this.#last = { date: fromWords([time, form]), words: [time, form] }
    return time === 0 ? undefined : this.#last.date
  }

  set(row: number, hash: number, date: string | undefined): void {
    const words = date === this.#last.date ? this.#last.words : toWords(date)
    this.#records[row * RECORD_WORDS + HASH] = hash
    this.#records[row * RECORD_WORDS + TIME] = words[0]
    this.#records[row * RECORD_WORDS + FORM] = words[1]
  }

  see(row: number): void {
    this.#seen[row] = 1
  }

  isSeen(row: number): boolean {
    return this.#seen[row] === 1
  }

  /** The bytes of the first `keptRows` rows, and of every row that was seen. */
  encode(keptRows: number): Uint8Array<ArrayBuffer> {
    const kept = this.#seen.slice().fill(1, 0, keptRows)
    const count = kept.reduce((sum, isKept) => sum + isKept, 0)
    return encodeMemory(count, (records) => {
      for (let word = 0, next = 0; next < records.length; word++) {
        if (kept[Math.floor(word / RECORD_WORDS)]) records[next++] = this.#records[word]!
      }
    })
  }

  #add(high: number, low: number): number {
    if (this.#size === this.#seen.length) this.#grow()
    const row = this.#size++
    this.#records[row * RECORD_WORDS + HIGH] = high
    this.#records[row * RECORD_WORDS + LOW] = low
    this.#slots[this.#find(high, low)] = row + 1
    return row
  }

  #grow(): void {
    const rows = Math.max(FIRST_ROWS, this.#size * 2)
    const [records, seen] = [new Uint32Array(rows * RECORD_WORDS), new Uint8Array(rows)]
    records.set(this.#records)
    seen.set(this.#seen)
    this.#records = records
    this.#seen = seen
    this.#index(rows)
  }

  /** Makes an index with room for so many rows. */
  #index(rows: number): void {
    this.#slots = new Uint32Array(2 ** Math.ceil(Math.log2(rows * 1.25 + 1)))
    for (let row = 0; row < this.#size; row++) {
      const at = row * RECORD_WORDS
      this.#slots[this.#find(this.#records[at + HIGH]!, this.#records[at + LOW]!)] = row + 1
    }
  }

  /** The slot that holds a page, or the free one that would. */
  #find(high: number, low: number): number {
    const mask = this.#slots.length - 1
    for (let slot = low & mask; ; slot = (slot + 1) & mask) {
      const at = (this.#slots[slot]! - 1) * RECORD_WORDS
      if (at < 0 || (this.#records[at + HIGH] === high && this.#records[at + LOW] === low)) return slot
    }
  }
}
