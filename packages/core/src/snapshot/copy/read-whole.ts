import type { SourceReport } from '../../report/report.ts'
import { readSources } from '../../sitemap/read-sources.ts'
import { rowsOf } from '../../sitemap/rows.ts'
import { decodeCursor, encodeCursor } from '../../source/cursor.ts'
import { damaged, unlessDamaged } from '../blobs.ts'
import type { StoredChunk, StoredCopy } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'
import { withDates, type Dating } from './with-dates.ts'

interface WholeRead extends Omit<Dating, 'isPartial'> {
  old: StoredCopy | undefined
  /** An unfinished read to go on from: the entries up to a checkpoint. Its `readAt` is when it began. */
  walk: StoredCopy | undefined
  /** Is called at each checkpoint with a way to store the walk, and with nothing once the read has moved on. */
  onPosition: (storeWalk?: () => Promise<StoredCopy>) => void
}

/** Reads one source into a new copy. It takes over the chunks of `old` and `walk` that have not changed. */
export async function readWhole(work: Workspace, name: string, read: WholeRead): Promise<StoredCopy> {
  const { plan, log, signal, copies } = work
  const { old, walk, onPosition } = read
  const { counts } = log.source(name)
  Object.assign(counts, countsOf(walk))
  const [oldChunks, walked] = await Promise.all([old, walk].map((copy) => chunksOf(work, name, copy)))
  const writer = new ChunkWriter(work, [...(oldChunks ?? []), ...(walked ?? [])])
  const describe = (): Omit<StoredCopy, 'chunks' | 'bytes'> => ({
    ...countsOf(counts),
    readAt: walk?.readAt ?? read.now,
    urlCount: writer.urlCount,
    isKeyed: plan.sources.get(name)!.lookup !== undefined && (writer.hasKeys || writer.urlCount === 0),
    hasLinks: writer.hasLinks,
    hasHashes: writer.hasHashes || undefined,
  })

  const from = walk && (walked?.at(-1)?.cursor ?? damaged(name))
  for await (const entries of copies.entriesOf(name, walked ?? [])) await writer.add(entries)
  const rest = readSources(plan, log, signal, [name], new Map([[name, from && decodeCursor(from)]]))
  for await (const batch of withDates(work, rest, { ...read, isPartial: walk !== undefined })) {
    onPosition()
    await writer.add(rowsOf(batch))
    if (batch.checkpoint === undefined) continue
    const cursor = encodeCursor(batch.checkpoint.cursor)
    onPosition(async () => ({ ...describe(), ...(await writer.storeSoFar(cursor)) }))
  }
  onPosition()
  const stored = await writer.finish(oldChunks && { copy: old!, chunks: oldChunks })
  return { ...describe(), ...stored }
}

type Counts = Pick<SourceReport, 'excluded' | 'invalid' | 'omitted'>

function countsOf({ excluded, invalid, omitted }: Counts = { excluded: 0, invalid: 0, omitted: {} }): Counts {
  return { excluded, invalid, omitted: { ...omitted } }
}

async function chunksOf(
  { copies }: Workspace,
  name: string,
  copy: StoredCopy | undefined,
): Promise<StoredChunk[] | undefined> {
  return copy && copies.chunksOf(name, copy).catch(unlessDamaged)
}
