import { ANSWER } from '../../policy.ts'
import type { Report } from '../../report/report.ts'
import { findUrlChanges } from '../../snapshot/url-changes.ts'
import { sleep } from '../../source/waiting.ts'
import { cacheTagOf } from '../instance/host.ts'
import { asSitemillError } from '../instance/report-errors.ts'
import type { Job } from './job.ts'
import type { Published } from './publish.ts'

/** The report of the build that is served, or `undefined` if that is yet to be made from the sources' copies. */
export async function reportOf(
  { log, copies }: Job,
  { state, made }: Published,
): Promise<Report | undefined> {
  const { build, remakeAt, sources } = state
  const details = made?.details ?? (remakeAt === 0 ? undefined : await copies.detailsOf(build))
  if (build === undefined || details === undefined) return undefined
  const files = build.files.map(({ name, bytes }, at) => ({
    name,
    urlCount: details.files[at]!.urlCount,
    bytes,
  }))
  const counts = Object.entries(sources).map(([name, { copy }]) => {
    const { duplicates = 0, excluded = 0 } = details.counts[name] ?? {}
    const own = {
      urlCount: build.urlCounts[name] ?? 0,
      duplicates,
      excluded: excluded + (copy?.excluded ?? 0),
      invalid: copy?.invalid ?? 0,
      omitted: { ...copy?.omitted },
      ms: log.source(name).counts.ms,
    }
    return [name, own] as const
  })
  const urlCount = counts.reduce((sum, [, own]) => sum + own.urlCount, 0)
  return { ...log.toReport(files), urlCount, sources: Object.fromEntries(counts) }
}

/** Purges the host's CDN if a file has changed, and calls `onRefresh`. */
export async function announce(
  job: Job,
  { state, previous, served }: Published,
  report: Report,
): Promise<void> {
  const { settings, identity, deployment, blobs } = job
  const { files } = state.build!
  // After this, every instance serves the new build.
  await sleep(ANSWER.recentState)
  const isSame =
    served?.files.length === files.length &&
    files.every(({ sha256 }, at) => sha256 === served.files[at]!.sha256)
  // An instance that starts with no shared store makes a build of its own, which is no news.
  const isNews = !isSame && (job.isShared || served !== undefined)
  try {
    if (isNews) await settings.host?.purge?.(cacheTagOf(identity))
  } catch (error) {
    job.report(asSitemillError(error, "Purging the host's CDN"))
  }
  try {
    await settings.onRefresh?.({
      report,
      isFirstBuild: previous === undefined,
      isPreview: deployment.preview !== undefined,
      changes: () => findUrlChanges(blobs, previous?.files ?? [], files),
    })
  } catch (error) {
    throw asSitemillError(error, 'onRefresh')
  }
}
