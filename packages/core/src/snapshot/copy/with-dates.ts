import { ContentDates, memoryOf, type Memory } from '../../dates/content-dates.ts'
import type { Batch, CheckedEntry } from '../../normalise/checked-entry.ts'
import { unlessDamaged } from '../blobs.ts'
import type { Workspace } from '../workspace.ts'

export interface Dating {
  /** The last good entries. They hold their hashes and dates, so they are all the memory that is needed. */
  past: () => AsyncIterable<CheckedEntry[]>
  /** Other sources' entries, which may have had some of this source's pages. */
  listed?: (() => AsyncIterable<CheckedEntry[]>) | undefined
  now: number
  isPartial: boolean
}

/** Dates the entries that have a `contentHash`. */
export function withDates(
  { plan, log }: Workspace,
  batches: AsyncIterable<Batch> | Iterable<Batch>,
  { past, listed, now, isPartial }: Dating,
): AsyncGenerator<Batch> {
  const { origin } = plan.site
  const memory = async (): Promise<Memory> =>
    memoryOf(past(), origin).catch(
      (error: unknown) => unlessDamaged(error) ?? { lost: 'is missing from the store' },
    )
  // Another source's damage is reported by that source's own read.
  async function* listedUnlessDamaged(): AsyncGenerator<CheckedEntry[]> {
    try {
      yield* listed?.() ?? []
    } catch (error) {
      unlessDamaged(error)
    }
  }
  return new ContentDates({ memory, listed: listedUnlessDamaged }, { origin, now, isPartial }).date(
    batches,
    log,
  )
}
