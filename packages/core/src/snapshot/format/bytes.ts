import { borrowFromNode } from '../../options/host-signals.ts'
import { joinChunks } from '../../shard/blocks.ts'
import { pack, type Bytes } from '../../shard/gzip.ts'

export { isGzip, pack, unpack, type Bytes } from '../../shard/gzip.ts'

type NodeCrypto = ReturnType<typeof process.getBuiltinModule<'node:crypto'>>

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

/** Several parts are hashed as if they were joined. */
type Hashed = Uint8Array | string | Uint8Array[]

export async function sha256(data: Hashed): Promise<string> {
  // Node's own takes a third of the CPU time, and need not join the parts.
  const hash = (borrowFromNode('node:crypto') as NodeCrypto | undefined)?.createHash?.('sha256')
  if (hash === undefined) return webSha256(data)
  for (const part of Array.isArray(data) ? data : [data]) hash.update(part)
  return hash.digest('hex')
}

export async function webSha256(data: Hashed): Promise<string> {
  const joined = Array.isArray(data) ? joinChunks(data) : data
  const bytes = typeof joined === 'string' ? new TextEncoder().encode(joined) : (joined as Bytes)
  let hex = ''
  for (const byte of new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))) hex += HEX[byte]
  return hex
}

export const CHECKSUM_DIGITS = 32

export async function checksumOf(data: Hashed): Promise<string> {
  return (await sha256(data)).slice(0, CHECKSUM_DIGITS)
}

export function packJson(value: unknown): Promise<Bytes> {
  return pack([new TextEncoder().encode(JSON.stringify(value))])
}
