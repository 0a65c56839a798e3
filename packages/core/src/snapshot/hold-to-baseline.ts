import type { BuildLog } from '../report/build-log.ts'
import { guard, hasHalved, sum, urlCountsOf, type FinalCounts } from './guard.ts'
import { addPeak, highestOf, type Peaks } from './peaks.ts'

/** What an output keeps of a published build, for the guard of its next. It is stored. */
export interface KeptCounts {
  total: number
  sources: Readonly<Record<string, number>>
  /** Each source's higher counts of the last seven days. */
  peaks?: Readonly<Record<string, Peaks>> | undefined
  /** Why some or all of the last sitemap could not be counted. It ends a sentence, after "because". */
  unknown?: string | undefined
}

interface Rules {
  allowShrink: boolean
  /** Ends the sentence "If you mean it, …". */
  wayThrough: string
  now: number
}

/**
 * The guard, for an output that publishes all of a build or nothing: the writer, and Next's `sitemap.ts`.
 * It throws a refusal, or gives the counts to keep. The pipeline has already held the build to `minUrls`.
 */
export function holdToBaseline(
  kept: KeptCounts | undefined,
  after: FinalCounts,
  { allowShrink, wayThrough, now }: Rules,
  log: Pick<BuildLog, 'warn'>,
): KeptCounts {
  const before = kept && withLoneSource(kept, after)
  const oldPeaks = new Map(Object.entries(before?.peaks ?? {}))
  // The old counts were published until now.
  const peaks = Object.entries(allowShrink ? {} : (before?.sources ?? {})).map(
    ([source, count]) => [source, addPeak(oldPeaks.get(source), count, now)] as const,
  )
  const highest = Object.fromEntries(peaks.map(([source, own]) => [source, highestOf(own, now)]))
  const rules = { minUrls: undefined, allowShrink, wayThrough: () => wayThrough }
  const { refusals, warnings } = guard(before && { ...before, highest }, after, rules)
  for (const warning of warnings) log.warn(warning)
  if (refusals[0] !== undefined) throw refusals[0]

  const sources = urlCountsOf(after)
  const higher = peaks
    .filter(([source]) => Object.hasOwn(sources, source))
    .map(([source, own]) => [source, own.filter(([, peak]) => peak > sources[source]!)] as const)
    .filter(([, own]) => own.length > 0)
  return { total: sum(Object.values(sources)), sources, peaks: Object.fromEntries(higher) }
}

/** A single file does not name its only source. A refusal stays one of the total, since another tool may have written it. */
function withLoneSource(before: KeptCounts, after: FinalCounts): KeptCounts {
  const [lone, ...others] = Object.entries(after)
  if (lone === undefined || others.length > 0 || Object.keys(before.sources).length > 0) return before
  return hasHalved(before.total, lone[1].urlCount)
    ? before
    : { ...before, sources: { [lone[0]]: before.total } }
}
