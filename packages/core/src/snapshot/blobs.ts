import { SitemillError } from '../errors/sitemill-error.ts'
import { joinChunks } from '../shard/blocks.ts'
import { checksumOf, type Bytes } from './format/bytes.ts'
import { keysOf, type StoredBlob } from './format/format.ts'

/** Where a snapshot's blobs lie. */
export interface Blobs {
  get(key: string): Promise<Uint8Array | undefined>
}

/** Gives `undefined` for a blob that is missing or damaged. */
export async function readBlob(blobs: Blobs, blob: StoredBlob): Promise<Bytes | undefined> {
  const parts = await Promise.all(keysOf(blob).map((key) => blobs.get(key)))
  if (!parts.every((part) => part !== undefined)) return undefined
  const packed = parts.length === 1 ? (parts[0] as Bytes) : joinChunks(parts)
  return (await checksumOf(packed)) === blob.sha256 ? packed : undefined
}

export function damageError(what: string, source?: string): SitemillError {
  const advice = 'If this recurs, check that nothing else changes or evicts what the store holds.'
  return new SitemillError('STORE_FAILED', `${what} is missing or damaged in the store. ${advice}`, {
    source,
  })
}

export function damaged(source: string): never {
  throw damageError('its last good copy', source)
}

/** Whether an error says that a source's copy is damaged. The store's other errors name no source. */
export function isDamage(error: unknown): error is SitemillError & { source: string } {
  return error instanceof SitemillError && error.code === 'STORE_FAILED' && error.source !== undefined
}

/** For `catch`: damage gives `undefined`, and any other error goes on. */
export function unlessDamaged(error: unknown): undefined {
  if (!isDamage(error)) throw error
}
