// The types of format.ts, as checks. A value that fails one counts as damaged.
import { amount, fields, flag, listOf, matching, optional, recordOf, text, type Shape } from './shape.ts'

export const keyShape: Shape = matching(/^v\d+(?:\.[\da-z]+)+$/)
const blobFields = { key: keyShape, sha256: matching(/^[\da-f]{32,64}$/), more: optional(listOf(keyShape)) }

export const blobShape: Shape = fields(blobFields)

export const buildShape: Shape = fields({
  files: listOf(
    fields({ ...blobFields, name: text, bytes: amount, changedAt: optional(matching(/^[\d:.TZ-]+$/)) }),
  ),
  heirs: optional(listOf(fields({ name: text, files: listOf(text), until: amount }))),
  urlCounts: recordOf(amount),
  details: optional(blobShape),
})

export const chunksShape: Shape = listOf(
  fields({ ...blobFields, digest: text, bytes: amount, prints: optional(blobShape), cursor: optional(text) }),
)

const pieceShape = fields({
  id: text,
  urlCount: amount,
  duplicates: optional(amount),
  excluded: optional(amount),
  translatedElsewhere: optional(amount),
  groups: optional(recordOf(amount)),
})

export const detailsShape: Shape = fields({
  files: listOf(
    fields({
      digest: text,
      urlCount: amount,
      source: optional(text),
      group: optional(text),
      isSettled: optional(flag),
      lastModified: optional(text),
    }),
  ),
  counts: recordOf(fields({ duplicates: amount, excluded: amount })),
  maxBytes: amount,
  pieces: optional(recordOf(listOf(pieceShape))),
})

export const copyShape: Shape = fields({
  readAt: amount,
  chunks: (value) => blobShape(value) || listOf(blobShape)(value),
  bytes: amount,
  urlCount: amount,
  excluded: amount,
  invalid: amount,
  omitted: recordOf(amount),
  isKeyed: flag,
  hasLinks: flag,
})

export const recordShape: Shape = fields({
  copy: optional(copyShape),
  baseline: optional(amount),
  peaks: optional(listOf(listOf(amount))),
  guardCount: optional(amount),
  refusedSince: optional(amount),
})
