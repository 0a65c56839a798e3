import type { FinishedEntry } from '../entry.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { toFinishedEntry, type Batch } from '../normalise/checked-entry.ts'
import { isOnSite, type Location } from '../url/site.ts'
import type { Fate, Report } from '../report/report.ts'
import { lendFiles } from '../shard/lay-out.ts'
import { Groups } from '../shard/groups.ts'
import { stemOf } from '../shard/packer.ts'
import { buildEntries, layoutOf, startLog } from './build.ts'
import { planOf, type Sitemap } from './create-sitemap.ts'
import type { Plan } from './plan.ts'
import { Witness } from './witness.ts'

export interface Trace {
  url: string
  listed: boolean
  /** These three are set if it is listed. */
  source: string | undefined
  file: string | undefined
  entry: FinishedEntry | undefined
  /** What happened to it, in each source that gave it. */
  events: Fate[]
  /** About its fields. */
  warnings: string[]
  /** Items that were left out before they had a URL. These two are filled if no source gave it. */
  unnamedSkips: { source: string; count: number; first: string }[]
  unnamedOmissions: { source: string; omitted: Report['sources'][string]['omitted'] }[]
}

interface Observer {
  signal: AbortSignal | undefined
  /** Filled during the build with what was removed before the core saw it. */
  removed: readonly Fate[]
  onProgress: (progress: { source: string; urlCount: number }) => void
  /** Gets what becomes of every other URL. */
  onOther: (url: string, fate: Fate) => void
  warn: (message: string) => void
}

/** Runs a whole build without writing it, since only that shows duplicates and file names. */
export async function explainUrl(sitemap: Sitemap, target: Location, observer: Observer): Promise<Trace> {
  const url = target.origin + target.path
  const warnings = new Set<string>()
  const plan = keepingWarnings(planOf('explain', sitemap), target, warnings)
  const { site } = plan
  if (!isOnSite(target, site))
    observer.warn(`${url} is not on ${site.origin + site.basePath}, the site of this sitemap.`)
  const witness = new Witness(target, plan, observer.onOther)

  const layout = layoutOf(plan)
  const groups = layout.grouping && new Groups(layout.grouping)
  /** A file holds a run of one group's entries, or without groups a run of all. */
  const runOf = (source: string, group: string | undefined): string =>
    groups ? stemOf({ source, group }) : ''
  const counts = new Map<string, number>()
  let entry: FinishedEntry | undefined
  let found: { run: string; place: number } | undefined
  async function* watch(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    let urlCount = 0
    for await (const batch of batches) {
      for (const [index, one] of batch.entries.entries()) {
        const run = runOf(batch.source, groups?.nameOf(batch.source, one))
        const place = counts.get(run) ?? 0
        counts.set(run, place + 1)
        if (urlCount + index !== witness.position) continue
        entry = toFinishedEntry(one)
        found = { run, place }
      }
      urlCount += batch.entries.length
      observer.onProgress({ source: batch.source, urlCount })
      yield batch
    }
  }

  let file: string | undefined
  try {
    const log = startLog(plan, (fate) => witness.see(fate))
    const filed = new Map<string, number>()
    for await (const lent of lendFiles(watch(buildEntries(plan, log, observer.signal)), layout)) {
      lent.release()
      const run = runOf(lent.source ?? '', lent.group)
      filed.set(run, (filed.get(run) ?? 0) + lent.urlCount)
      if (run === found?.run && filed.get(run)! > found.place) file ??= lent.name
    }
  } catch (error) {
    // Too few URLs may be just what is being asked about.
    if (!(error instanceof SitemillError) || !['EMPTY', 'SHRANK'].includes(error.code)) throw error
    observer.warn(error.message)
  }
  for (const fate of observer.removed) witness.see(fate)

  const isUnknown = witness.fates.length === 0
  return {
    url,
    listed: entry !== undefined,
    source: witness.fates.find(({ outcome }) => outcome === 'listed')?.source,
    file,
    entry,
    events: witness.fates,
    warnings: [...warnings],
    unnamedSkips: isUnknown ? Array.from(witness.skips, ([source, skips]) => ({ source, ...skips })) : [],
    unnamedOmissions: isUnknown
      ? Array.from(witness.omissions, ([source, omitted]) => ({ source, omitted }))
      : [],
  }
}

/** A fault is an answer here, not a reason to stop. */
function keepingWarnings(plan: Plan, target: Location, warnings: Set<string>): Plan {
  const paths = [target.path.replace(/\/$/, ''), target.path.replace(/\/?$/, '/')]
  const marks = paths.flatMap((path) => [` of ${path}: `, ` of ${path}, `])
  const onWarning = ({ message }: { message: string }): unknown =>
    marks.some((mark) => message.includes(mark)) && warnings.add(message)
  return { ...plan, options: { ...plan.options, strict: false, onWarning } }
}
