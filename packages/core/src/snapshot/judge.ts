import { countCopies } from './build/make-build.ts'
import type { Snapshot, SourceRecord, StoredCopy } from './format/format.ts'
import { countMoved, guard, sum, type FinalCounts, type Verdict } from './guard.ts'
import { addPeak, highestOf } from './peaks.ts'
import type { Workspace } from './workspace.ts'

/** What has happened to a snapshot's sources. */
export interface Step {
  /** The sources that have given an answer, and whether each was read whole. */
  read: ReadonlyMap<string, { isWhole: boolean }>
  counts: FinalCounts
  allowShrink: boolean
  now: number
}

export function copiesOf({ sources }: Snapshot): Map<string, StoredCopy> {
  return new Map(Object.entries(sources).flatMap(([name, { copy }]) => (copy ? [[name, copy] as const] : [])))
}

/** Puts a step before the guard. Only the sources that were read can be refused. */
export async function judge(work: Workspace, before: Snapshot, step: Step): Promise<Verdict> {
  const { read, counts, allowShrink, now } = step
  const { minUrls = {}, newsOnly = false } = work.plan.options
  const records = Object.entries(before.sources)
  // Entries from another config or an older release come with no baseline.
  const needsCount = records.some(
    ([name, { copy, baseline }]) => read.has(name) && copy && baseline === undefined,
  )
  const counted = needsCount ? await countCopies(work, copiesOf(before), now) : counts
  const sources = Object.fromEntries(
    records.map(([name, { copy, baseline, guardCount = 0 }]) => [
      name,
      baseline ?? (copy ? counted[name]!.urlCount : guardCount),
    ]),
  )
  const total = sum(Object.values(sources))
  const highest = Object.fromEntries(records.map(([name, { peaks }]) => [name, highestOf(peaks, now)]))
  const { refusals, warnings } = guard({ total, sources, highest }, counts, {
    minUrls: Object.fromEntries(Object.entries(minUrls).filter(([name]) => read.has(name))),
    allowShrink: allowShrink || newsOnly,
    wayThrough: (source) => `call handler.refresh(${source && `'${source}'`}, { allowShrink: true }) once`,
  })
  const isAboutRead = ({ source }: { source?: string | undefined }): boolean =>
    source === undefined || read.has(source)
  return { refusals: refusals.filter(isAboutRead), warnings: warnings.filter(isAboutRead) }
}

/**
 * Sets each source's baseline after a step that is kept. Only a full read lowers it, so that deletions by key add up.
 * URLs that another source has taken over are no longer this one's to lose.
 */
export function moveBaselines({ sources }: Snapshot, { read, counts, allowShrink, now }: Step): void {
  const before = Object.entries(sources).map(([name, { baseline = 0 }]) => [name, baseline])
  const moved = countMoved(Object.fromEntries(before), counts)
  for (const [name, source] of Object.entries(sources)) {
    const { urlCount } = counts[name]!
    const { baseline = urlCount } = source
    const held = Math.max(baseline - moved.get(name)!, 0)
    if (source.copy === undefined) continue
    const isReset = read.has(name) && (read.get(name)!.isWhole || allowShrink)
    // What was added while a shrink was refused is no loss when it goes.
    setBaseline(source, isReset ? urlCount : Math.max(held, source.refusedSince === undefined ? urlCount : 0))
    if (read.has(name)) source.peaks = addPeak(allowShrink ? [] : source.peaks, urlCount, now)
  }
}

function setBaseline(source: SourceRecord, count: number): void {
  source.baseline = count
  source.guardCount = Math.min(count, source.copy!.urlCount)
}
