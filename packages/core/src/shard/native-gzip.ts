// Tuned: where the runtime lends its zlib, that takes far less CPU time than the web's streams in gzip.ts, which
// define the result.
import { borrowFromNode } from '../options/host-signals.ts'
import { joinChunks } from './blocks.ts'

type Zlib = ReturnType<typeof process.getBuiltinModule<'node:zlib'>>
type Bytes = Uint8Array<ArrayBuffer>

/** Each full buffer is a trip to another thread. */
const OUTPUT_BYTES = 1 << 17
const QUICKEST = 1

export interface Gzip {
  pack(parts: readonly Bytes[], isQuick: boolean): Promise<Bytes>
  unpack(packed: Bytes, size: number): Promise<Bytes>
}

export function nativeGzip(): Gzip | undefined {
  const zlib = borrowFromNode('node:zlib') as Zlib | undefined
  if (typeof zlib?.createGzip !== 'function') return undefined
  return {
    pack: (parts, isQuick) =>
      new Promise((resolve, reject) => {
        const pieces: Bytes[] = []
        const gzip = zlib.createGzip({ chunkSize: OUTPUT_BYTES, ...(isQuick && { level: QUICKEST }) })
        gzip.on('data', (piece: Bytes) => pieces.push(piece)).on('error', reject)
        gzip.on('end', () => resolve(joinChunks(pieces)))
        for (const part of parts) gzip.write(part)
        gzip.end()
      }),
    unpack: (packed, size) =>
      new Promise((resolve, reject) => {
        // With a byte to spare, it fills one buffer and copies nothing.
        zlib.gunzip(packed, { chunkSize: Math.max(size + 1, 64) }, (error, plain) =>
          error ? reject(error) : resolve(new Uint8Array(plain.buffer, plain.byteOffset, plain.length)),
        )
      }),
  }
}
