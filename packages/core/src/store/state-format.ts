import { sha256 } from '../snapshot/format/bytes.ts'
import { blobShape, buildShape, copyShape, keyShape, recordShape } from '../snapshot/format/format-shapes.ts'
import {
  amount,
  fields,
  flag,
  listOf,
  optional,
  parseAs,
  recordOf,
  text,
  type Shape,
} from '../snapshot/format/shape.ts'
import type { StoredState } from './state.ts'

const HEADER_BYTES = 'sitemill 2 \n'.length + 64
const decoder = new TextDecoder()

const texts = optional(listOf(text))
const rest = optional(fields({ until: amount, streak: amount }))
export const failureShape: Shape = fields({
  code: text,
  message: text,
  at: amount,
  count: amount,
  retryAt: amount,
})
const source = fields({
  asOf: optional(amount),
  failure: optional(failureShape),
  walk: optional(fields({ copy: copyShape, reader: amount })),
  changes: listOf(fields({ keys: texts, firstAt: amount, lastAt: amount, lookedAt: optional(amount) })),
  rest,
  lookupRest: rest,
  newestReader: optional(amount),
  doubt: optional(fields({ keys: texts, after: amount, dueAt: amount })),
})
const lease = fields({
  id: text,
  until: amount,
  sources: listOf(text),
  isPublishing: flag,
  walks: texts,
  booked: optional(amount),
})
const trash = fields({
  at: amount,
  keys: listOf(keyShape),
  lists: listOf(blobShape),
  leases: listOf(fields({ id: text, booked: amount })),
})
const stateShape = fields({
  createdAt: amount,
  term: amount,
  leases: listOf(lease),
  build: optional(buildShape),
  remakeAt: optional(amount),
  retired: listOf(keyShape),
  sources: recordOf((value) => recordShape(value) && source(value)),
  deliveries: listOf(text),
  deployments: listOf(fields({ id: text, since: amount })),
  trash: optional(listOf(trash)),
  writes: texts,
  sweptAt: optional(amount),
})

/** The first line of an encoded state. It differs between any two states. */
export function headerOf(bytes: Uint8Array): string {
  return decoder.decode(bytes.subarray(0, HEADER_BYTES))
}

export async function encodeState(state: StoredState): Promise<Uint8Array> {
  const json = JSON.stringify(state)
  return new TextEncoder().encode(`sitemill 2 ${await sha256(json)}\n${json}`)
}

/** Gives `undefined` for a damaged state, or one of another version. */
export async function decodeState(bytes: Uint8Array): Promise<StoredState | undefined> {
  const state = await decodeVersion<StoredState>(bytes, 2, stateShape)
  for (const source of Object.values(state?.sources ?? {})) {
    // The second release reads a source and moves neither `asOf` nor `baseline`. Its entries are then counted afresh.
    if (source.asOf && source.copy && source.copy.readAt > source.asOf) source.baseline = undefined
  }
  return state
}

export async function decodeVersion<State>(
  bytes: Uint8Array,
  version: number,
  shape: Shape,
): Promise<State | undefined> {
  const json = bytes.subarray(HEADER_BYTES)
  return headerOf(bytes) === `sitemill ${version} ${await sha256(json)}\n`
    ? parseAs<State>(shape, json)
    : undefined
}
