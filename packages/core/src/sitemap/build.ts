import { describeValue } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { whyNoMatch } from '../filter/exclude-advice.ts'
import type { Batch } from '../normalise/checked-entry.ts'
import { isPreviewHost } from '../url/site.ts'
import { isProductionBuild } from '../options/host-signals.ts'
import { BuildLog } from '../report/build-log.ts'
import type { Fate } from '../report/report.ts'
import { layOut, type Layout, type SitemapFile } from '../shard/lay-out.ts'
import { finishEntries } from './finish-entries.ts'
import { additionalSitemapUrls, filesFolder, routingOf, type Plan } from './plan.ts'
import { readSources } from './read-sources.ts'
import { findTooFew } from './min-urls.ts'

export function startLog({ options, site }: Plan, trace?: (fate: Fate) => void): BuildLog {
  const log = new BuildLog({ strict: options.strict, onWarning: options.onWarning, trace })
  if (isProductionBuild() && isPreviewHost(new URL(site.origin).hostname)) {
    const message = `This is a production build, but "site" is ${site.origin}. Set it to the public address.`
    log.warn({ code: 'SUSPICIOUS_SITE', message, value: site.origin })
  }
  for (const rule of options.exclude ?? []) {
    const advice = typeof rule === 'function' ? undefined : whyNoMatch(rule, site)
    if (advice === undefined) continue
    const shown = typeof rule === 'string' ? describeValue(rule) : String(rule)
    log.warn({ code: 'NOTICE', message: `The exclude rule ${shown} can't match. ${advice}` })
  }
  return log
}

/** The whole pipeline up to the encoder. */
export async function* buildEntries(
  plan: Plan,
  log: BuildLog,
  signal: AbortSignal | undefined,
): AsyncGenerator<Batch> {
  try {
    const finished = finishEntries(plan, readSources(plan, log, signal), log)
    for await (const batch of plan.dates?.date(finished, log) ?? finished) {
      yield batch
      // Entries that were held for their translations still come when the sources have ended.
      signal?.throwIfAborted()
    }
  } catch (error) {
    if (error instanceof SitemillError && error.code === 'EMPTY') refuseTooFew(plan, log)
    throw error
  } finally {
    log.printSummary()
  }
  refuseTooFew(plan, log)
}

function refuseTooFew({ options, sources }: Plan, log: BuildLog): void {
  for (const name of sources.keys()) {
    const error = findTooFew(options.minUrls, name, log.source(name).counts.urlCount)
    if (error !== undefined) throw error
  }
}

/** The plan for an output that makes one urlset, and so has no index to list other sitemaps in. */
export function forOneFile(plan: Plan, log: BuildLog, caller: string, advice: string): Plan {
  if (!plan.options.additionalSitemaps?.length) return plan
  log.warn({
    code: 'NOTICE',
    message: `"additionalSitemaps" is left out: ${caller} makes no index. ${advice}`,
  })
  return { ...plan, options: { ...plan.options, additionalSitemaps: undefined } }
}

export function layoutOf(plan: Plan): Layout {
  const { name, maxUrls, maxBytes, stable, options } = plan
  const by = options.shard?.by
  return {
    name,
    maxUrls,
    maxBytes,
    stable,
    folder: filesFolder(plan),
    grouping: by && { by, routing: routingOf(plan), sources: [...plan.sources.keys()] },
    index: by === undefined ? (options.index ?? 'auto') : 'always',
    additionalSitemaps: additionalSitemapUrls(plan),
    stylesheet: undefined,
    marksCounts: plan.sources.size > 1,
    shardName: (stem, number) => `${name}-${stem}-${number}.xml`,
    ...plan.layout,
  }
}

export async function* buildFiles(plan: Plan, signal: AbortSignal | undefined): AsyncGenerator<SitemapFile> {
  yield* layOut(buildEntries(plan, startLog(plan), signal), layoutOf(plan))
}
