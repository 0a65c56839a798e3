import { SitemillError } from '../errors/sitemill-error.ts'
import type { SourceReport, Warning } from '../report/report.ts'
import { findTooFew } from '../sitemap/min-urls.ts'

/** A smaller site or source halves too easily for that to mean anything. */
const MIN_GUARDED_URLS = 20

/** The URLs of the last good sitemap, after dedupe. */
interface Baseline {
  total: number
  /** Empty if the sitemap doesn't say which source gave which URL. */
  sources: Readonly<Record<string, number>>
  /** Each source's highest count of the last seven days, where that is remembered. */
  highest?: Readonly<Record<string, number>> | undefined
  /** Why only a part of the sitemap, or none, could be counted. It ends a sentence, after "because". */
  unknown?: string | undefined
}

/** Each source's counts in the new build, in the order of the sources. */
export type FinalCounts = Readonly<
  Record<string, Pick<SourceReport, 'urlCount' | 'duplicates' | 'translatedElsewhere'>>
>

interface GuardRules {
  minUrls: Readonly<Record<string, number>> | undefined
  /** Waives the comparison with the baseline, but not `minUrls`. A news sitemap always sets it. */
  allowShrink: boolean
  /** Ends the sentence "If you mean it, …", for one source or for the whole sitemap. */
  wayThrough: (source: string | undefined) => string
}

export interface Verdict {
  /** Each is a `SHRANK`. One with no `source` is about the total, and is given only if no source is at fault. */
  refusals: SitemillError[]
  warnings: Warning[]
}

/**
 * Judges a new build, for every output. Losing over half of the URLs is more often an outage or a lost permission
 * than a wish, so it is refused. A first build has no baseline, and passes `undefined`.
 */
export function guard(before: Baseline | undefined, after: FinalCounts, rules: GuardRules): Verdict {
  const counts: Baseline = before && !rules.allowShrink ? before : { total: 0, sources: {} }
  const verdict: Verdict = { refusals: [], warnings: [] }
  if (counts.unknown !== undefined) {
    const guarded = counts.total > 0 ? 'Only a part of the last sitemap guards' : 'Nothing guards'
    const message = `${guarded} this build against losing URLs, because ${counts.unknown}`
    verdict.warnings.push({ code: 'NOTICE', message })
  }

  const moved = countMoved(counts.sources, after)
  for (const [source, { urlCount }] of Object.entries(after)) {
    const old = countOf(counts.sources, source)
    const kept = urlCount + moved.get(source)!
    const highest = countOf(counts.highest, source)
    const refusal = findTooFew(rules.minUrls, source, urlCount) ?? findShrink(old, kept, rules, source)
    if (refusal !== undefined) verdict.refusals.push(refusal)
    else if (kept < old && hasHalved(highest, kept)) verdict.warnings.push(declineOf(source, highest, kept))
  }
  if (verdict.refusals.length > 0) return verdict

  const urlCounts = urlCountsOf(after)
  const shrink = findShrink(counts.total, sum(Object.values(urlCounts)), rules)
  const lost = findLostSources(counts.sources, urlCounts)
  if (shrink !== undefined) verdict.refusals.push(shrink)
  else if (lost !== undefined) verdict.warnings.push(lost)
  return verdict
}

/**
 * A source that is gone has no count to be held to. This warns if over half of all URLs went with it, or if a new
 * source, which may be the old one renamed, makes up for under half of its URLs.
 */
export function findLostSources(
  before: Baseline['sources'],
  after: Baseline['sources'],
): Warning | undefined {
  const gone = Object.keys(before).filter((source) => !Object.hasOwn(after, source))
  const hasNew = Object.keys(after).some((source) => !Object.hasOwn(before, source))
  const [had, has] = [sum(Object.values(before)), sum(Object.values(after))]
  const atStake = hasNew ? sum(gone.map((source) => before[source]!)) : had
  if (gone.length === 0 || !hasHalved(atStake, atStake - (had - has))) return undefined
  const change = `The sitemap has shrunk from ${had} to ${has} URLs, and has no source "${gone.join('" or "')}" any more.`
  return { code: 'NOTICE', message: `${change} If a source was renamed, check what it gives now.` }
}

/** Warns if new options, such as a wider `exclude`, take over half of a source's URLs or of the sitemap's. */
export function findNarrowing(before: Baseline['sources'], after: Baseline['sources']): Warning | undefined {
  const [had, has] = [sum(Object.values(before)), sum(Object.values(after))]
  const hasSourceHalved = Object.entries(after).some(([source, count]) =>
    hasHalved(countOf(before, source), count),
  )
  if (has >= had || !(hasSourceHalved || hasHalved(had, has))) return undefined
  const change = `With its new options, the sitemap has shrunk from ${had} to ${has} URLs.`
  return { code: 'NOTICE', message: `${change} If you don't mean that, check "exclude" and "i18n".` }
}

/**
 * How many of each source's URLs now count for another, and so are not lost: those that an earlier source gives too,
 * and translations that any other gives. No more can have moved than those sources have gained.
 */
export function countMoved(before: Baseline['sources'], after: FinalCounts): Map<string, number> {
  const gains = Object.entries(after).map(([source, { urlCount }]) =>
    Math.max(urlCount - countOf(before, source), 0),
  )
  const gainedByAll = sum(gains)
  const moved = new Map<string, number>()
  let gainedByEarlier = 0
  for (const [index, [source, { duplicates, translatedElsewhere = 0 }]] of Object.entries(after).entries()) {
    const gainedByOthers = gainedByAll - gains[index]!
    moved.set(source, Math.min(Math.min(duplicates, gainedByEarlier) + translatedElsewhere, gainedByOthers))
    gainedByEarlier += gains[index]!
  }
  return moved
}

export function hasHalved(before: number, after: number): boolean {
  return before >= MIN_GUARDED_URLS && after * 2 < before
}

export function urlCountsOf(counts: FinalCounts): Record<string, number> {
  return Object.fromEntries(Object.entries(counts).map(([source, { urlCount }]) => [source, urlCount]))
}

export function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0)
}

function countOf(counts: Baseline['sources'] | undefined, source: string): number {
  return counts !== undefined && Object.hasOwn(counts, source) ? counts[source]! : 0
}

function findShrink(
  before: number,
  after: number,
  rules: GuardRules,
  source?: string,
): SitemillError | undefined {
  if (!hasHalved(before, after)) return undefined
  const change = `${source === undefined ? 'The sitemap' : 'it'} would shrink from ${before} to ${after} URLs`
  const message = `${change}, so the last good ones are kept. If you mean it, ${rules.wayThrough(source)}.`
  return new SitemillError('SHRANK', message, { source })
}

function declineOf(source: string, highest: number, count: number): Warning {
  const change = `it has ${count} URLs, under half of the ${highest} that it had within the last seven days`
  const advice = 'No single step was large enough to be refused. Check the source, or set "minUrls".'
  return { code: 'NOTICE', source, message: `Source "${source}": ${change}. ${advice}` }
}
