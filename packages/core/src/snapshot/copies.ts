import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { MEMORY, STORE } from '../policy.ts'
import { mapLimited } from '../source/taking-turns.ts'
import { damaged, readBlob, type Blobs } from './blobs.ts'
import { unpack, type Bytes } from './format/bytes.ts'
import { decodeEntries, linesOf } from './format/entry-format.ts'
import { chunksShape, detailsShape } from './format/format-shapes.ts'
import type { BuildDetails, StoredBlob, StoredBuild, StoredChunk, StoredCopy } from './format/format.ts'
import { PRINT_WORDS } from './format/prints.ts'
import { RecentBytes } from './recent-bytes.ts'
import { parseAs } from './format/shape.ts'

/**
 * Reads the sources' copies. What it is given or told to `load` stays in memory, up to a limit, and so outlasts
 * a flush of the store. A damaged copy's error names its source.
 */
export class Copies {
  readonly #blobs: Blobs
  readonly #chunks: RecentBytes
  readonly #unpacked = new RecentBytes(MEMORY.unpackedEntries)
  readonly #prints = new RecentBytes(MEMORY.prints)

  /** With `memory`, it has all that the other has in memory. */
  constructor(blobs: Blobs, memory?: Copies) {
    this.#blobs = blobs
    this.#chunks = memory ? memory.#chunks : new RecentBytes(MEMORY.entries + MEMORY.lists)
  }

  remember(kind: 'chunk' | 'prints', blob: StoredBlob, bytes: Bytes): void {
    ;(kind === 'chunk' ? this.#chunks : this.#prints).set(blob.key, bytes)
  }

  /** Spares the build that follows a read from loading a chunk which that read has found unchanged. */
  rememberUnpacked(chunk: StoredBlob, plain: Bytes): void {
    if (this.#chunks.get(chunk.key) === undefined) this.#unpacked.set(chunk.key, plain.slice())
  }

  /** Borrowed chunks have no digest, so nothing is taken over from them. */
  async chunksOf(source: string, { chunks }: Pick<StoredCopy, 'chunks'>): Promise<StoredChunk[]> {
    if (Array.isArray(chunks)) return chunks.map((blob) => ({ ...blob, digest: '', bytes: 0 }))
    const plain = await this.#unpack(chunks)
    return (plain && parseAs<StoredChunk[]>(chunksShape, plain)) ?? damaged(source)
  }

  /** A few at a time, so that they die young. */
  async *entriesOf(source: string, chunks: readonly StoredBlob[]): AsyncGenerator<CheckedEntry[]> {
    for (const chunk of chunks) {
      for (const line of await this.linesOf(source, chunk)) yield decodeEntries(line) ?? damaged(source)
    }
  }

  async linesOf(source: string, chunk: StoredBlob): Promise<Iterable<Uint8Array>> {
    // A build reads each chunk once. Kept even briefly, they would outlive the cheap, frequent collections.
    const kept = this.#chunks.get(chunk.key) ?? this.#unpacked.get(chunk.key)
    return linesOf(await unpack(kept ?? (await readBlob(this.#blobs, chunk)) ?? damaged(source)))
  }

  async *entriesOfCopy(source: string, copy: StoredCopy): AsyncGenerator<CheckedEntry[]> {
    yield* this.entriesOf(source, await this.chunksOf(source, copy))
  }

  /** Each chunk's prints, or `undefined` if one was stored without. */
  async printsOf(source: string, chunks: readonly StoredChunk[]): Promise<Int32Array[] | undefined> {
    if (chunks.some(({ prints }) => prints === undefined)) return undefined
    return mapLimited(chunks, STORE.callsAtOnce, async ({ prints }) => {
      const bytes = await this.#read(this.#prints, prints!)
      if (bytes === undefined || bytes.length % (PRINT_WORDS * 4) !== 0) return damaged(source)
      const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes)
      return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4)
    })
  }

  /** Gives `undefined` if they are missing or damaged: a build can do without. */
  async detailsOf(build: StoredBuild | undefined): Promise<BuildDetails | undefined> {
    const plain = build?.details && (await this.#unpack(build.details))
    const details = plain && parseAs<BuildDetails>(detailsShape, plain)
    return details?.files.length === build?.files.length ? details : undefined
  }

  /** It asks the store, whatever is in memory. */
  async isStored(blob: StoredBlob): Promise<boolean> {
    return (await readBlob(this.#blobs, blob)) !== undefined
  }

  async load(chunks: readonly StoredBlob[]): Promise<void> {
    await mapLimited(chunks, STORE.callsAtOnce, (chunk) => this.#read(this.#chunks, chunk))
  }

  async #unpack(blob: StoredBlob): Promise<Bytes | undefined> {
    const packed = await this.#read(this.#chunks, blob)
    return packed && unpack(packed)
  }

  async #read(kept: RecentBytes, blob: StoredBlob): Promise<Bytes | undefined> {
    const bytes = kept.get(blob.key) ?? (await readBlob(this.#blobs, blob))
    if (bytes !== undefined) kept.set(blob.key, bytes)
    return bytes
  }
}
