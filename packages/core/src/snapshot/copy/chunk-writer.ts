import { isRemoval, type CheckedEntry } from '../../normalise/checked-entry.ts'
import { MEMORY } from '../../policy.ts'
import { joinChunks } from '../../shard/blocks.ts'
import { damageError } from '../blobs.ts'
import { checksumOf, pack, packJson, type Bytes } from '../format/bytes.ts'
import { encodeEntries } from '../format/entry-format.ts'
import type { StoredBlob, StoredChunk, StoredCopy } from '../format/format.ts'
import { printsOf, rankOf } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'

/** A line is read back as one batch. The less that outlives each collection, the less V8 grows its heap. */
const LINE_ENTRIES = { usual: 40, most: 120 }
const CHUNK_BYTES = { least: 128_000, usualMore: 200_000, most: 1_000_000 }
const MAX_BYTES_PER_UNIT = 3
const utf8 = new TextEncoder()

/**
 * Stores entries as chunks. The URLs decide where lines and chunks end, so a change leaves the chunks around it
 * as they were, and those are not compressed or stored again.
 */
export class ChunkWriter {
  readonly chunks: StoredChunk[] = []
  urlCount = 0
  hasKeys = false
  hasLinks = false
  hasHashes = false
  readonly #work: Workspace
  readonly #reusable: Map<string, StoredChunk>
  #line: CheckedEntry[] = []
  /** Every chunk's lines go here in turn: a buffer for each would wait long for a collection. */
  #buffer = new Uint8Array(0)
  readonly #prints: Bytes[] = []
  #size = 0
  #storedBytes = 0
  #isWalk = false
  /** The new chunks, for as long as the instance could keep them all. Only all of them can refill a store. */
  #keepable: [StoredChunk, Bytes][] = []

  constructor(work: Workspace, reusable: readonly StoredChunk[] = []) {
    this.#work = work
    const fitting = reusable.filter(({ prints }) => prints !== undefined || !work.wantsPrints)
    this.#reusable = new Map(fitting.map((chunk) => [chunk.digest, chunk]))
  }

  async add(entries: readonly CheckedEntry[]): Promise<void> {
    for (const entry of entries) {
      if (!isRemoval(entry)) this.urlCount++
      this.hasKeys ||= entry.key !== undefined
      this.hasHashes ||= entry.contentHash !== undefined
      this.hasLinks ||= entry.languages !== undefined || isRemoval(entry)
      const draw = rankOf(entry) * LINE_ENTRIES.usual
      if (this.#line.push(entry) < LINE_ENTRIES.most && draw >= 1) continue
      const mayEnd = draw < this.#endLine() / CHUNK_BYTES.usualMore
      if (this.#size >= (mayEnd ? CHUNK_BYTES.least : CHUNK_BYTES.most)) await this.endChunk()
    }
  }

  /** Adds a line of another chunk as it is, which it can only where a line has just ended. It counts no entries. */
  takeLine(line: Uint8Array, prints: Int32Array): boolean {
    if (this.#line.length > 0) return false
    this.#prints.push(new Uint8Array(prints.slice().buffer))
    this.#room(line.length).set(line)
    this.#size += line.length
    return true
  }

  async endChunk(): Promise<void> {
    if (this.#line.length > 0) this.#endLine()
    if (this.#size === 0) return
    const [plain, prints] = [this.#buffer.subarray(0, this.#size), this.#prints.splice(0)]
    this.#size = 0
    const digest = await checksumOf(plain)
    const same = this.#reusable.get(digest)
    if (same !== undefined) this.#work.copies.rememberUnpacked(same, plain)
    this.chunks.push(same ?? (await this.#store(digest, plain, prints)))
  }

  /** Stores the list of the chunks, unless it is that of `old`, and gives what a copy says of them. */
  async finish(old?: {
    copy: StoredCopy
    chunks: readonly StoredChunk[]
  }): Promise<Pick<StoredCopy, 'chunks' | 'bytes'>> {
    await this.endChunk()
    const { copies } = this.#work
    for (const [chunk, packed] of this.#keepable) copies.remember('chunk', chunk, packed)
    const { chunks } = this
    const bytes = chunks.reduce((sum, chunk) => sum + chunk.bytes, 0)
    const isSame =
      old?.chunks.length === chunks.length && old.chunks.every(({ key }, at) => key === chunks[at]!.key)
    if (isSame) return { chunks: old.copy.chunks, bytes }

    const packed = await packJson(chunks)
    const list = await this.#write(packed)
    // All else is read from memory here, so this is where a store that forgets its values shows.
    if (!(await copies.isStored(list))) throw damageError('What was just stored')
    copies.remember('chunk', list, packed)
    return { chunks: list, bytes }
  }

  /** Stores all that was added before this call as a copy of its own, which ends at `cursor`. Entries may be added meanwhile. */
  async storeSoFar(cursor: string): Promise<Pick<StoredCopy, 'chunks' | 'bytes'>> {
    this.#isWalk = true
    const chunks = [...this.chunks]
    const rest = joinChunks([this.#buffer.subarray(0, this.#size), utf8.encode(encodeEntries(this.#line))])
    const packed = await pack([rest], true)
    chunks.push({ ...(await this.#write(packed)), digest: '', bytes: packed.length, cursor })
    const bytes = chunks.reduce((sum, chunk) => sum + chunk.bytes, 0)
    return { chunks: await this.#write(await packJson(chunks)), bytes }
  }

  #write(bytes: Bytes): Promise<StoredBlob> {
    return this.#work.write(bytes, this.#isWalk)
  }

  /** Gives the line's size. */
  #endLine(): number {
    const line = encodeEntries(this.#line)
    if (this.#work.wantsPrints) this.#prints.push(new Uint8Array(printsOf(this.#line).buffer))
    this.#line = []
    const { written } = utf8.encodeInto(line, this.#room(line.length * MAX_BYTES_PER_UNIT))
    this.#size += written
    return written
  }

  /** The free end of the buffer, with at least this many bytes. */
  #room(bytes: number): Uint8Array {
    if (this.#size + bytes > this.#buffer.length) {
      const larger = new Uint8Array((this.#size + bytes) * 2)
      larger.set(this.#buffer)
      this.#buffer = larger
    }
    return this.#buffer.subarray(this.#size)
  }

  async #store(digest: string, plain: Bytes, prints: Bytes[]): Promise<StoredChunk> {
    const { copies } = this.#work
    const packed = await pack([plain], true)
    const chunk: StoredChunk = { ...(await this.#write(packed)), digest, bytes: packed.length }
    this.#storedBytes += packed.length
    if (this.#storedBytes <= MEMORY.entries) this.#keepable.push([chunk, packed])
    else this.#keepable = []
    if (prints.length > 0) {
      const joined = joinChunks(prints)
      chunk.prints = await this.#write(joined)
      copies.remember('prints', chunk.prints, joined)
    }
    return chunk
  }
}
