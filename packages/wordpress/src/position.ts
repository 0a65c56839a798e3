import type { Cursor, ReadContext } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import type { Row } from './item.ts'
import type { Api, Survey } from './listing.ts'
import type { Notes } from './notes.ts'

/** A cursor holds the rows that wait for their translations. Up to so many groups of them, every checkpoint is set. */
const FEW_GROUPS = 200

export interface Position<Found extends Survey> {
  /** A cursor that another source or another site has left is not followed. */
  reader: string
  survey: Found
  /** What the survey has warned of. */
  warnings: string[]
  notes: Notes
  at?: Cursor
}

/** The position that the context resumes from, or else the start, for which the site is surveyed. */
export async function findPosition<Found extends Survey>(
  caller: string,
  api: Api<Found>,
  context: ReadContext,
): Promise<Position<Found>> {
  const reader = `${caller} ${api.url.origin}${api.url.pathname}`
  const { resumeFrom } = context
  if (isRecord(resumeFrom) && resumeFrom.reader === reader)
    return structuredClone(resumeFrom) as unknown as Position<Found>
  const warnings: string[] = []
  const survey = await api.survey({ ...context, warn: (message) => warnings.push(message) })
  return { reader, survey, warnings, notes: { seen: {}, isBlanket: {}, firstPosts: {}, waiting: {} } }
}

/** Reads rows from a position, and makes each of the list's checkpoints one of the whole read. */
export async function* readFrom(
  position: Position<Survey>,
  context: ReadContext,
  read: (context: ReadContext) => AsyncIterable<Row[]>,
): AsyncGenerator<Row[]> {
  let rowsSince = 0
  function checkpoint(at: Cursor): void {
    // Each checkpoint copies the waiting rows. So the more rows wait, the more must be read before the next one.
    if (Object.keys(position.notes.waiting).length > FEW_GROUPS + 4 * rowsSince) return
    rowsSince = 0
    context.checkpoint?.({ ...position, at })
  }
  for await (const rows of read({ ...context, resumeFrom: position.at, checkpoint })) {
    rowsSince += rows.length
    yield rows
  }
}
