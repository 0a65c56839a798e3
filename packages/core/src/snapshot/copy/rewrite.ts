import { BuildLog } from '../../report/build-log.ts'
import { excludeAgain } from '../../sitemap/read-sources.ts'
import { batchOf, rowsOf } from '../../sitemap/rows.ts'
import { unlessDamaged } from '../blobs.ts'
import type { StoredCopy } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'
import { Move, type Home } from './move.ts'

/** How entries that were read under another config are fitted to this one. */
export interface Refit {
  /** Where the site lived. Its URLs move to where it lives now, and take its `trailingSlash`. */
  home?: Home | undefined
}

/** Stores a copy's entries again. With `refit` they go through this `exclude`. It gives `undefined` if they are not all there. */
export function rewrite(
  work: Workspace,
  source: string,
  old: StoredCopy,
  refit: Refit | undefined,
): Promise<StoredCopy | undefined> {
  const { plan, copies } = work
  const log = new BuildLog({})
  const exclude = refit && excludeAgain(plan, log)
  const writer = new ChunkWriter(work)
  const move = refit?.home && new Move(refit.home, plan)
  const write = async (): Promise<StoredCopy> => {
    for await (const entries of copies.entriesOfCopy(source, old)) {
      for (const entry of entries) move?.entry(entry)
      await writer.add(exclude ? rowsOf(exclude(batchOf(source, entries))) : entries)
    }
    if (move?.doubt !== undefined) work.log.source(source).notice(move.doubt)
    const excluded = old.excluded + log.source(source).counts.excluded
    return {
      ...old,
      ...(await writer.finish()),
      urlCount: writer.urlCount,
      hasLinks: writer.hasLinks,
      excluded,
    }
  }
  return write().catch(unlessDamaged)
}
