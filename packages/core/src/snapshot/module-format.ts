// A snapshot as an ES module, which ships inside a function. See docs/stored-formats.md.
import { borrowFromNode } from '../options/host-signals.ts'
import type { Blobs } from './blobs.ts'
import { checksumOf, type Bytes } from './format/bytes.ts'
import { buildShape, recordShape } from './format/format-shapes.ts'
import type { Snapshot } from './format/format.ts'
import { amount, fields, listOf, optional, parseAs, recordOf, text } from './format/shape.ts'

type NodeBuffer = ReturnType<typeof process.getBuiltinModule<'node:buffer'>>

const VERSION = 1

/** The default export of the file that `writeSnapshot` writes. Its insides are no API. */
export interface SnapshotExport {
  version: number
  checksum: string
  data: string
}

interface SnapshotHead extends Snapshot {
  /** When the sources began to be read. */
  writtenAt: number
  /** Names the options that shaped the entries and the files. */
  configId: string
  home: { origin: string; basePath: string }
  /** Whether it was written with `allowShrink`, which then holds for the store's entries too. */
  allowsShrink?: boolean | undefined
}

export type ShippedSnapshot = SnapshotHead & Blobs

const headShape = fields({
  writtenAt: amount,
  configId: text,
  home: fields({ origin: text, basePath: text }),
  sources: recordOf(recordShape),
  build: optional(buildShape),
  keys: listOf(text),
})

/** The text is valid as JavaScript and as TypeScript, and linters and formatters are told to leave it alone. */
export async function encodeModule(
  head: SnapshotHead,
  blobs: ReadonlyMap<string, Uint8Array>,
): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify({ ...head, keys: [...blobs.keys()] }))
  const data = [json, ...blobs.values()].map(toBase64).join('.')
  const value: SnapshotExport = { version: VERSION, checksum: await checksumOf(data), data }
  const comments = [
    '/* eslint-disable */',
    '// Written by sitemill. Each build replaces it.',
    '// prettier-ignore',
  ]
  return `${comments.join('\n')}\nexport default ${JSON.stringify(value)}\n`
}

/** The default export of a module's text, without running it. A file with no snapshot yet exports `null`. */
export function parseModule(source: string): unknown {
  if (/^export default (?:null|undefined)\b/m.test(source)) return null
  const field = (name: string): string | undefined => {
    const start = new RegExp(`\\b${name}["']?:\\s*["']?`).exec(source)
    const rest = start === null ? undefined : source.slice(start.index + start[0].length)
    return rest?.slice(0, rest.search(/["',\s]|$/))
  }
  return { version: Number(field('version')), checksum: field('checksum'), data: field('data') }
}

/** Gives the snapshot, or the words that end the sentence "The snapshot…". Blobs are decoded only when they are asked for. */
export async function openExport(value: unknown): Promise<ShippedSnapshot | string> {
  const { version, checksum, data } = Object(value) as Partial<SnapshotExport>
  if (typeof version === 'number' && version > VERSION) return 'is from a later release of sitemill'
  if (version !== VERSION || typeof data !== 'string' || checksum !== (await checksumOf(data)))
    return 'is damaged'
  const [first, ...blobs] = data.split('.')
  const head = parseAs<SnapshotHead & { keys: string[] }>(headShape, fromBase64(first!))
  if (head?.keys.length !== blobs.length) return 'is damaged'
  const texts = new Map(head.keys.map((key, index) => [key, blobs[index]!]))
  return { ...head, get: async (key) => (texts.has(key) ? fromBase64(texts.get(key)!) : undefined) }
}

function toBase64(bytes: Uint8Array): string {
  // More arguments at once would overflow the stack.
  const step = 8192
  let binary = ''
  for (let at = 0; at < bytes.length; at += step)
    binary += String.fromCharCode(...bytes.subarray(at, at + step))
  return btoa(binary)
}

function fromBase64(base64: string): Bytes {
  // Node's own is many times as fast, and a cold start waits for this.
  const native = (borrowFromNode('node:buffer') as NodeBuffer | undefined)?.Buffer.from(base64, 'base64')
  if (native !== undefined) return new Uint8Array(native)
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at)
  return bytes
}
