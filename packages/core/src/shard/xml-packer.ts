import { extensionsOf, LIMITS, URLSET_END, urlsetStart, USES } from '../encode/document.ts'
import { EntryWriter } from '../encode/entry-writer.ts'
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
    const maxBytes = this.#maxBytes
    const writer = this.#writer
    let { lastModified } = shard
    let fitting = 0
    let index = from
    for (; index < end; index++) {
      const entry = entries[index]!
      const uses = shard.uses | extensionsOf(entry)
      const newsCount = shard.newsCount + (entry.news === undefined ? 0 : 1)
      writer.write(entry)
      if (newsCount > LIMITS.news || shard.bytes + writer.length + tagBytes(uses) > maxBytes) break
      fitting = writer.length
      shard.uses = uses
      shard.newsCount = newsCount
      lastModified = newestDate(lastModified, entry.lastModified)
    }
    this.blocks.append(shard.chunks, writer.take(fitting))
    shard.urlCount += index - from
    shard.bytes += fitting
    shard.lastModified = lastModified
    return index
  }
}
