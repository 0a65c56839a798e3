import { joinChunks } from '../../shard/blocks.ts'

export type Bytes = Uint8Array<ArrayBuffer>

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

export async function sha256(data: Uint8Array | string): Promise<string> {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : (data as Bytes)
  let hex = ''
  for (const byte of new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))) hex += HEX[byte]
  return hex
}

export const CHECKSUM_DIGITS = 32

export async function checksumOf(data: Uint8Array | string): Promise<string> {
  return (await sha256(data)).slice(0, CHECKSUM_DIGITS)
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

/** Gzips, where the runtime can. */
export async function pack(parts: readonly Bytes[]): Promise<Bytes> {
  let gzip: CompressionStream
  try {
    gzip = new CompressionStream('gzip')
  } catch {
    // Next's edge runtime has none.
    return joinChunks(parts)
  }
  const pieces: Bytes[] = []
  await passThrough(parts, gzip, (piece) => pieces.push(piece))
  return joinChunks(pieces)
}

export function packJson(value: unknown): Promise<Bytes> {
  return pack([new TextEncoder().encode(JSON.stringify(value))])
}

/** Only for bytes whose checksum is right: it trusts the size that a gzip ends with. */
export async function unpack(bytes: Bytes): Promise<Bytes> {
  if (!isGzip(bytes)) return bytes
  const plain = new Uint8Array(
    new DataView(bytes.buffer).getUint32(bytes.byteOffset + bytes.length - 4, true),
  )
  let offset = 0
  // Each piece is copied as it comes, so that it dies young.
  await passThrough([bytes], new DecompressionStream('gzip'), (piece) => {
    plain.set(piece, offset)
    offset += piece.length
  })
  return plain
}

async function passThrough(
  parts: readonly Bytes[],
  stream: CompressionStream,
  take: (piece: Bytes) => void,
): Promise<void> {
  const [reader, writer] = [stream.readable.getReader(), stream.writable.getWriter()]
  const drain = async (): Promise<void> => {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) take(piece.value)
  }
  await Promise.all([drain(), ...parts.map((part) => writer.write(part)), writer.close()])
}
