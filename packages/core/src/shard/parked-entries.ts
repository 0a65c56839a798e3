import { EntryLines } from '../languages/entry-lines.ts'
import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { BATCH_SIZE } from '../source/gather.ts'
import { pack, unpack, type Bytes } from './gzip.ts'

/** Each compression has a fixed cost, so larger blocks are cheaper. But each group has one that is being filled. */
const BLOCK_BYTES = 64_000
const utf8 = new TextEncoder()

/** The entries of one group, which wait for their turn, compressed to about a tenth. */
export class ParkedEntries {
  readonly #blocks: { bytes: Bytes; lines: EntryLines }[] = []
  #bytes = new Uint8Array(0)
  #size = 0
  #count = 0
  /** The lines of the block that is being read. */
  #text: string[] = []
  #lines = this.#startLines()

  /** Says whether it is time to `compress`. */
  add(entries: readonly CheckedEntry[]): boolean {
    let text = ''
    for (const entry of entries) text += `${this.#lines.write(entry, this.#count++)}\n`
    this.#append(text)
    return this.#size >= BLOCK_BYTES
  }

  async compress(): Promise<void> {
    this.#seal(await pack([this.#bytes.subarray(0, this.#size)], true))
  }

  async *take(): AsyncGenerator<CheckedEntry[]> {
    this.#seal(this.#bytes.subarray(0, this.#size))
    for (const { bytes, lines } of this.#blocks) {
      this.#text = new TextDecoder().decode(await unpack(bytes)).split('\n')
      const count = this.#text.length - 1
      for (let start = 0; start < count; start += BATCH_SIZE) {
        const entries: CheckedEntry[] = []
        for (let place = start; place < Math.min(start + BATCH_SIZE, count); place++)
          entries.push(lines.read(place))
        yield entries
      }
    }
  }

  /** As bytes, waiting lines cost the collector nothing. */
  #append(text: string): void {
    const most = this.#size + text.length * 3
    if (most > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(most * 4, Math.max(most, BLOCK_BYTES) + text.length * 6))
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
