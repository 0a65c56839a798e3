// The bytes of a memory of dates, version 1. See docs/stored-formats.md.

/** Two for the URL, the content's digest or 0, and the date's two. */
export const RECORD_WORDS = 5

const MAGIC = new TextEncoder().encode('sitemill dates ')
const VERSION = '1'.charCodeAt(0)
/** The magic and the version, the number of records, and the checksum. */
const HEAD_BYTES = 24

/** Makes the bytes for `count` records, which `fill` writes in place. */
export function encodeMemory(count: number, fill: (records: Uint32Array) => void): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEAD_BYTES + count * RECORD_WORDS * 4)
  const records = new Uint32Array(bytes.buffer, HEAD_BYTES)
  fill(records)
  bytes.set([...MAGIC, VERSION])
  new Uint32Array(bytes.buffer, MAGIC.length + 1, 2).set([count, checksumOf(records)])
  return bytes
}

/** Gives a copy of the records, in a buffer with room for a quarter more. Or it ends the sentence "The memory of dates…". */
export function decodeMemory(bytes: Uint8Array): Uint32Array<ArrayBuffer> | string {
  if (bytes.length < HEAD_BYTES || MAGIC.some((byte, index) => bytes[index] !== byte)) return 'is damaged'
  if (bytes[MAGIC.length] !== VERSION) return 'is of a later version'
  const head = new DataView(bytes.buffer, bytes.byteOffset + MAGIC.length + 1, 8)
  const words = head.getUint32(0, true) * RECORD_WORDS
  if (bytes.length !== HEAD_BYTES + words * 4) return 'is damaged'
  const records = new Uint32Array(words + Math.ceil(words / 4)).subarray(0, words)
  new Uint8Array(records.buffer).set(bytes.subarray(HEAD_BYTES))
  return checksumOf(records) === head.getUint32(4, true) ? records : 'is damaged'
}

/** Each step is a bijection, so any one changed word changes the result. */
function checksumOf(records: Uint32Array): number {
  let sum = 0x811c9dc5
  for (let index = 0; index < records.length; index++) {
    sum = Math.imul(sum ^ records[index]!, 0x9e3779b1)
    sum ^= sum >>> 15
  }
  return sum >>> 0
}
