import { joinChunks } from './blocks.ts'
import { nativeGzip, type Gzip } from './native-gzip.ts'

export type Bytes = Uint8Array<ArrayBuffer>

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

/** Gzips, where the runtime can. `isQuick` is for bytes that no crawler downloads, and may leave them a little larger. */
export async function pack(parts: readonly Bytes[], isQuick = false): Promise<Bytes> {
  // Next's edge runtime has none.
  const canCompress = 'readable' in Object(globalThis.CompressionStream?.prototype)
  return canCompress ? (nativeGzip() ?? webGzip).pack(parts, isQuick) : joinChunks(parts)
}

/** Only for bytes whose checksum is right: it trusts the size that a gzip ends with. */
export async function unpack(bytes: Bytes): Promise<Bytes> {
  if (!isGzip(bytes)) return bytes
  const size = new DataView(bytes.buffer).getUint32(bytes.byteOffset + bytes.length - 4, true)
  return (nativeGzip() ?? webGzip).unpack(bytes, size)
}

export const webGzip: Gzip = {
  async pack(parts) {
    const pieces: Bytes[] = []
    await passThrough(parts, new CompressionStream('gzip'), (piece) => pieces.push(piece))
    return joinChunks(pieces)
  },
  async unpack(packed, size) {
    const plain = new Uint8Array(size)
    let offset = 0
    // Each piece is copied as it comes, so that it dies young.
    await passThrough([packed], new DecompressionStream('gzip'), (piece) => {
      plain.set(piece, offset)
      offset += piece.length
    })
    return plain
  },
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
