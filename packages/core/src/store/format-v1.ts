// All that is known of version 1 of the stored format. It is only ever read, since its instances may still be running.
import { escapeXml } from '../encode/escape.ts'
import { readBlob, type Blobs } from '../snapshot/blobs.ts'
import { CHECKSUM_DIGITS, unpack } from '../snapshot/format/bytes.ts'
import { blobShape, buildShape } from '../snapshot/format/format-shapes.ts'
import type { StoredBlob, StoredFile } from '../snapshot/format/format.ts'
import { amount, fields, listOf, optional, recordOf, text } from '../snapshot/format/shape.ts'
import type { Identity } from './keys.ts'
import { decodeState, decodeVersion, failureShape } from './state-format.ts'
import { emptyState, type StoredFailure, type StoredSource, type StoredState } from './state.ts'

interface SourceV1 {
  copy?: { readAt: number; chunks: StoredBlob[]; urlCount: number; excluded: number; invalid: number }
  failure?: StoredFailure
  changes: number
  changesRead: number
}

interface StateV1 {
  term: number
  build?: { files: StoredFile[]; urlCounts: Record<string, number> }
  sources: Record<string, SourceV1>
  deliveries: string[]
}

const copy = fields({
  readAt: amount,
  chunks: listOf(blobShape),
  urlCount: amount,
  excluded: amount,
  invalid: amount,
})
const source = fields({
  copy: optional(copy),
  failure: optional(failureShape),
  changes: amount,
  changesRead: amount,
})
const stateShape = fields({
  term: amount,
  build: optional(buildShape),
  sources: recordOf(source),
  deliveries: listOf(text),
})

/** Where the state of this config lay before the upgrade. It stands in until the config has a state of its own. */
export function formerStateKey({ configId }: Identity): string {
  return `v1.${configId}.state`
}

/** Opens a state of any version so far. The first refresh stores the chunks that one of version 1 lends it. */
export async function openState(bytes: Uint8Array): Promise<StoredState | undefined> {
  const state = await decodeState(bytes)
  const old = state ? undefined : await decodeVersion<StateV1>(bytes, 1, stateShape)
  return state ?? (old && upgrade(old))
}

/**
 * Gives a state that names no sitemap in its key as one of this sitemap's, with its `version` option, or else `undefined`.
 * Version 1 did not say whose a state is, so its root file has to. It hid `version` in the config's id.
 */
export async function claimState(
  blobs: Blobs,
  own: Identity,
  configId: string,
  state: StoredState,
): Promise<StoredState | undefined> {
  const claimed = { ...state, version: own.formerIds?.includes(configId) === false ? '' : own.version }
  if (configId === own.configId) return claimed
  const root = state.build?.files.at(-1)
  const packed = root?.name === `${own.name}.xml` ? await readBlob(blobs, root) : undefined
  const first = packed && /<(url|sitemap)><loc>([^<]+)/.exec(new TextDecoder().decode(await unpack(packed)))
  const start = first?.[1] === 'url' ? `${own.folder}/` : `${own.folder}/${own.name}-`
  return first && `${first[2]}/`.startsWith(escapeXml(start)) ? claimed : undefined
}

/** Whether instances of version 1 may still take webhooks, which they record in their own state. */
export function hasFormerState({ createdAt, sources }: StoredState): boolean {
  return createdAt > 0 && Object.values(sources).some(({ v1Mark }) => v1Mark !== undefined)
}

/** Notes how far `former` has come, and gives the sources on which it has moved since the last time. */
export function followFormerState(state: StoredState, former: StoredState | undefined): StoredSource[] {
  return Object.entries(state.sources).flatMap(([name, own]) => {
    const mark = former?.sources[name]?.v1Mark
    return own.v1Mark === mark ? [] : Object.assign(own, { v1Mark: mark })
  })
}

function upgrade({ term, build, sources, deliveries }: StateV1): StoredState {
  return {
    ...emptyState([]),
    term,
    build: build && { files: build.files.map(shorten), urlCounts: build.urlCounts },
    remakeAt: 0,
    sources: Object.fromEntries(Object.entries(sources).map(([name, old]) => [name, upgradeSource(old)])),
    deliveries,
  }
}

function upgradeSource({ copy: old, failure, changes, changesRead }: SourceV1): StoredSource {
  const unknown = { bytes: 0, omitted: {}, isKeyed: false, hasLinks: true }
  return {
    copy: old && { ...old, ...unknown, chunks: old.chunks.map(shorten) },
    failure,
    refusedSince: failure?.code === 'SHRANK' ? failure.at : undefined,
    changes: changes > changesRead ? [{ firstAt: 0, lastAt: 0 }] : [],
    v1Mark: `${changes} ${old?.readAt}`,
  }
}

function shorten<Blob extends StoredBlob>(blob: Blob): Blob {
  return { ...blob, sha256: blob.sha256.slice(0, CHECKSUM_DIGITS) }
}
