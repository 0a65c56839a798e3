import { extensionsOf, LIMITS, URLSET_END, urlsetStart, USES } from '../encode/document.ts'
import { EntryWriter } from '../encode/entry-writer.ts'
import { encodeUsualEntries } from '../encode/usual-entries.ts'
import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { BlockPool } from './blocks.ts'
import { newestDate } from './newest-date.ts'
import type { Packer, Series, Shard } from './packer.ts'

/** A run of encoded entries that fits in a file. */
export interface XmlShard extends Shard {
  chunks: Uint8Array<ArrayBuffer>[]
  newsCount: number
  /** Of the entries alone. */
  bytes: number
  uses: number
  lastModified: string | undefined
}

/** Entries that are encoded together. The text of many more would get fresh pages of memory to itself. */
const RUN = 500
const TAG_BYTES = Array.from(
  { length: USES.all + 1 },
  (_, uses) => urlsetStart(uses).length + URLSET_END.length,
)

/** The size of a file around its entries, but for its prologue. */
export function tagBytes(uses: number): number {
  return TAG_BYTES[uses]!
}

/** Encodes entries into shards, as many as a file has bytes and news entries for. */
export class XmlPacker implements Packer<XmlShard> {
  readonly blocks = new BlockPool()
  readonly #maxBytes: number
  readonly #writer = new EntryWriter()

  /** `maxBytes` is what a file has left after its prologue. */
  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  open({ source, group }: Series, number: number): XmlShard {
    return {
      source,
      group,
      number,
      chunks: [],
      urlCount: 0,
      newsCount: 0,
      bytes: 0,
      uses: 0,
      lastModified: undefined,
    }
  }

  discard(shard: XmlShard): void {
    this.blocks.release(shard.chunks)
  }

  fill(shard: XmlShard, entries: readonly CheckedEntry[], from: number, end: number): number {
    for (let start = from; start < end; start += RUN) {
      const run = entries.slice(start, Math.min(start + RUN, end))
      const added = this.#addUsual(shard, run) ? run.length : this.#addEach(shard, run)
      shard.urlCount += added
      shard.lastModified = newestOf(shard.lastModified, run, added)
      if (added < run.length) return start + added
    }
    return end
  }

  /** Adds all of the entries or none. */
  #addUsual(shard: XmlShard, entries: readonly CheckedEntry[]): boolean {
    const text = encodeUsualEntries(entries)
    if (text === undefined || shard.bytes + text.length + tagBytes(shard.uses) > this.#maxBytes) return false
    this.blocks.appendAscii(shard.chunks, text)
    shard.bytes += text.length
    return true
  }

  /** Gives the number of entries that fit. */
  #addEach(shard: XmlShard, entries: readonly CheckedEntry[]): number {
    const writer = this.#writer
    let fitting = 0
    let count = 0
    for (const entry of entries) {
      const uses = shard.uses | extensionsOf(entry)
      const newsCount = shard.newsCount + (entry.news === undefined ? 0 : 1)
      writer.write(entry)
      if (newsCount > LIMITS.news || shard.bytes + writer.length + tagBytes(uses) > this.#maxBytes) break
      fitting = writer.length
      shard.uses = uses
      shard.newsCount = newsCount
      count++
    }
    this.blocks.append(shard.chunks, writer.take(fitting))
    shard.bytes += fitting
    return count
  }
}

function newestOf(
  known: string | undefined,
  entries: readonly CheckedEntry[],
  count: number,
): string | undefined {
  let newest = known
  for (let index = 0; index < count; index++) newest = newestDate(newest, entries[index]!.lastModified)
  return newest
}
