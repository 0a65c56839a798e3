// Tuned: fresh memory costs more than encoding does, so a build writes into the same blocks over and over.
const BLOCK_BYTES = 1 << 20
/** Full blocks for a sitemap of a few URLs would set off one major collection after another. */
const SMALL_BYTES = 1 << 13
const EMPTY = new Uint8Array(0)
const utf8 = new TextEncoder()

/** A place outside memory for the first entries of a shard that is still being filled. */
export interface Spill {
  /** Resolves when it can take more, and calls `release` when it has no more need of the chunks. */
  add(chunks: readonly Uint8Array[], release: () => void): Promise<void>
}

export class BlockPool {
  readonly #free: ArrayBuffer[] = []

  /** Copies bytes to the end of a list of chunks, each of which starts a block. All but the last fill theirs. */
  append(chunks: Uint8Array<ArrayBuffer>[], bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const room = this.#makeRoom(chunks, bytes.length - done)
      room.set(bytes.subarray(done, (done += room.length)))
    }
  }

  /** The same for text in which a character is a byte. */
  appendAscii(chunks: Uint8Array<ArrayBuffer>[], text: string): void {
    for (let done = 0; done < text.length;) {
      const room = this.#makeRoom(chunks, text.length - done)
      utf8.encodeInto(text.slice(done, (done += room.length)), room)
    }
  }

  /** The chunks must not be read afterwards. */
  release(chunks: readonly Uint8Array<ArrayBuffer>[]): void {
    for (const { buffer } of chunks) if (buffer.byteLength === BLOCK_BYTES) this.#free.push(buffer)
  }

  /** Gives a copy that takes no more room than it needs, for the chunks. */
  shrink(chunks: readonly Uint8Array<ArrayBuffer>[]): Uint8Array<ArrayBuffer>[] {
    const copy = joinChunks(chunks)
    this.release(chunks)
    return [copy]
  }

  /** Lengthens the chunks by as many of the bytes as one block takes, and gives that part. */
  #makeRoom(chunks: Uint8Array<ArrayBuffer>[], bytes: number): Uint8Array {
    const last = (chunks.at(-1)?.length ?? BLOCK_BYTES) < BLOCK_BYTES ? chunks.pop()! : EMPTY
    const chunk = this.#extend(last, Math.min(last.length + bytes, BLOCK_BYTES))
    chunks.push(chunk)
    return chunk.subarray(last.length)
  }

  /** A chunk that outgrows its block moves to a larger one. */
  #extend(chunk: Uint8Array<ArrayBuffer>, length: number): Uint8Array<ArrayBuffer> {
    if (length <= chunk.buffer.byteLength) return new Uint8Array(chunk.buffer, 0, length)
    const block = this.#free.pop() ?? new ArrayBuffer(length <= SMALL_BYTES ? SMALL_BYTES : BLOCK_BYTES)
    const moved = new Uint8Array(block, 0, length)
    moved.set(chunk)
    return moved
  }
}

export function sizeOf(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0)
}

export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(sizeOf(chunks))
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined
}
