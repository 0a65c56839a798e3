import type { Batch, CheckedEntry } from '../normalise/checked-entry.ts'
import { sleep } from '../source/waiting.ts'
import { EntryLines } from './entry-lines.ts'

/** Linked entries are large. The less that outlives each collection, the less V8 grows its heap. */
const BATCH_SIZE = 100
const BLOCK_ENTRIES = 128
/** Blocks share their memory, since many small buffers leave gaps that the process never gives back. */
const SLAB_BYTES = 1 << 22
/** A few entries need no slab. */
const SMALL_SIZE = 2000
/** Nothing else makes a replay wait, and timers and sockets need their turn. */
const REST_AFTER = 20_000
/** A page's versions may be read from as many places as it has locales. */
const MAX_DECODED = 8
const LINE_FEED = 10
const encoder = new TextEncoder()
const decoder = new TextDecoder()

interface Block {
  bytes: Uint8Array
  /** Where each line starts, and where the last ends. */
  starts: Uint32Array
  lines: string[] | undefined
}

/** The number of a run of batches, and the place at which it ends. */
interface Part {
  part: number | undefined
  end: number
}

/** Entries that wait for a later one, by their place. As bytes they take less room, and cost the collector nothing. */
export class HeldEntries {
  #size = 0
  readonly #blocks: Block[] = []
  readonly #decoded: Block[] = []
  #room = new Uint8Array(0)
  /** The lines of the entries that are in no block yet. */
  #text = ''
  readonly #lines = new EntryLines((place) => this.#lineAt(place))
  readonly #spans: { source: string; end: number; parts: Part[] }[] = []

  get size(): number {
    return this.#size
  }

  add({ source, entries, part }: Batch): void {
    if (this.#spans.at(-1)?.source !== source) this.#spans.push({ source, end: this.#size, parts: [] })
    for (const entry of entries) {
      this.#text += `${this.#lines.write(entry, this.#size)}\n`
      if (++this.#size % BLOCK_ENTRIES === 0) this.#seal()
    }
    const span = this.#spans.at(-1)!
    span.end = this.#size
    if (span.parts.at(-1)?.part === part) span.parts.pop()
    span.parts.push({ part, end: this.#size })
  }

  /** For use in a replay. */
  get(place: number): CheckedEntry {
    return this.#lines.read(place)
  }

  sourceOf(place: number): string {
    return this.#spans.find(({ end }) => place < end)!.source
  }

  /** Visits each place in order, with its source's visitor, and gives the entries that those add as that source's. */
  async *replay(
    visitorOf: (source: string) => (place: number, entries: CheckedEntry[]) => void,
  ): AsyncGenerator<Batch> {
    this.#seal()
    let place = 0
    for (const { source, parts } of this.#spans) {
      const visit = visitorOf(source)
      for (const { part, end } of parts) {
        while (place < end) {
          const entries: CheckedEntry[] = []
          while (place < end && entries.length < BATCH_SIZE) {
            visit(place, entries)
            if (++place % REST_AFTER === 0) await sleep(0)
          }
          yield { source, entries, part }
        }
      }
    }
  }

  #seal(): void {
    const most = this.#text.length * 3
    const slab = this.#size < SMALL_SIZE ? most : SLAB_BYTES
    if (this.#room.length < most) this.#room = new Uint8Array(Math.max(most, slab))
    const bytes = this.#room.subarray(0, encoder.encodeInto(this.#text, this.#room).written)
    this.#room = this.#room.subarray(bytes.length)
    const starts = new Uint32Array(BLOCK_ENTRIES + 1)
    for (let index = 0; index < BLOCK_ENTRIES; index++)
      starts[index + 1] = bytes.indexOf(LINE_FEED, starts[index]) + 1
    this.#blocks.push({ bytes, starts, lines: undefined })
    this.#text = ''
  }

  /** A read at a block's start most likely goes on in order, so it decodes all the block's lines in one call. */
  #lineAt(place: number): string {
    const block = this.#blocks[Math.floor(place / BLOCK_ENTRIES)]!
    const { bytes, starts } = block
    const index = place % BLOCK_ENTRIES
    if (index === 0 && block.lines === undefined) {
      block.lines = decoder.decode(bytes).split('\n')
      if (this.#decoded.push(block) > MAX_DECODED) this.#decoded.shift()!.lines = undefined
    }
    return block.lines?.[index] ?? decoder.decode(bytes.subarray(starts[index], starts[index + 1]! - 1))
  }
}
