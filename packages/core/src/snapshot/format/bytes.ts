import { borrowFromNode } from '../../options/host-signals.ts'
import { pack, type Bytes } from '../../shard/gzip.ts'

export { isGzip, pack, unpack, type Bytes } from '../../shard/gzip.ts'

type NodeCrypto = ReturnType<typeof process.getBuiltinModule<'node:crypto'>>

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

export async function sha256(data: Uint8Array | string): Promise<string> {
  // Node's own takes a third of the CPU time.
  const native = borrowFromNode('node:crypto') as NodeCrypto | undefined
  return native?.createHash?.('sha256').update(data).digest('hex') ?? webSha256(data)
}

export async function webSha256(data: Uint8Array | string): Promise<string> {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : (data as Bytes)
  let hex = ''
  for (const byte of new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))) hex += HEX[byte]
  return hex
}

export const CHECKSUM_DIGITS = 32

export async function checksumOf(data: Uint8Array | string): Promise<string> {
  return (await sha256(data)).slice(0, CHECKSUM_DIGITS)
}

export function packJson(value: unknown): Promise<Bytes> {
  return pack([new TextEncoder().encode(JSON.stringify(value))])
}
