import { EntryLines } from '../languages/entry-lines.ts'
import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { pack, unpack, type Bytes } from './gzip.ts'

/** In characters. Larger blocks compress faster, but each group has one that is being filled. */
const BLOCK_SIZE = 48_000
const utf8 = new TextEncoder()

/** Entries that wait for their turn, compressed to about a tenth. */
export class ParkedEntries {
  readonly #blocks: { bytes: Bytes; lines: EntryLines }[] = []
  #bytes = new Uint8Array(0)
  #size = 0
  #count = 0
  /** The lines of the block that is being read. */
  #text: string[] = []
  #lines = this.#startLines()

  async add(entries: readonly CheckedEntry[]): Promise<void> {
    let text = ''
    for (const entry of entries) text += `${this.#lines.write(entry, this.#count++)}\n`
    this.#append(text)
    if (this.#size >= BLOCK_SIZE) this.#seal(await pack([this.#bytes.subarray(0, this.#size)], true))
  }

  async *take(): AsyncGenerator<CheckedEntry[]> {
    this.#seal(this.#bytes.subarray(0, this.#size))
    for (const { bytes, lines } of this.#blocks) {
      this.#text = new TextDecoder()
        .decode(await unpack(bytes))
        .split('\n')
        .slice(0, -1)
      yield this.#text.map((_, place) => lines.read(place))
    }
  }

  /** As bytes, waiting lines cost the collector nothing. */
  #append(text: string): void {
    const most = this.#size + text.length * 3
    if (most > this.#bytes.length) {
      const larger = new Uint8Array(most * 2)
      larger.set(this.#bytes)
      this.#bytes = larger
    }
    this.#size += utf8.encodeInto(text, this.#bytes.subarray(this.#size)).written
  }

  #seal(bytes: Bytes): void {
    this.#blocks.push({ bytes, lines: this.#lines })
    this.#lines = this.#startLines()
    this.#size = this.#count = 0
  }

  #startLines(): EntryLines {
    return new EntryLines((place) => this.#text[place]!)
  }
}
