import { checksumOf } from '../format/bytes.ts'

/** Digests are stored, so this must not follow the size of the encoder's blocks. */
const PART_BYTES = 1 << 20

/**
 * The digest of a file's head, entries and end. Web Crypto takes no stream, so it hashes parts and then their
 * hashes. The parts are the same however the entries lie in memory.
 */
export async function digestOf(chunks: readonly Uint8Array[]): Promise<string> {
  const parts = chunks.length < 3 ? chunks : [chunks[0]!, ...inParts(chunks.slice(1, -1)), chunks.at(-1)!]
  return checksumOf((await Promise.all(parts.map(checksumOf))).join(''))
}

function inParts(chunks: readonly Uint8Array[]): Uint8Array[][] {
  const parts: Uint8Array[][] = []
  let offset = 0
  for (let rest of chunks) {
    while (rest.length > 0) {
      const piece = rest.subarray(0, PART_BYTES - (offset % PART_BYTES))
      ;(parts[Math.floor(offset / PART_BYTES)] ??= []).push(piece)
      offset += piece.length
      rest = rest.subarray(piece.length)
    }
  }
  return parts
}
