import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { ContentDates } from '../dates/content-dates.ts'
import { countsMark, LIMITS } from '../encode/document.ts'
import { STYLESHEET } from '../encode/stylesheet.ts'
import { describeError } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import type { Batch } from '../normalise/checked-entry.ts'
import { checkOptions } from '../options/check-options.ts'
import { parseUrlOption } from '../options/parse-url-option.ts'
import type { Report } from '../report/report.ts'
import type { Layout } from '../shard/lay-out.ts'
import { buildEntries, layoutOf, startLog } from '../sitemap/build.ts'
import { planOf, type Sitemap } from '../sitemap/create-sitemap.ts'
import { holdToBaseline } from '../snapshot/hold-to-baseline.ts'
import { DEFAULT_SOURCE_TIMEOUT } from '../source/stall-watch.ts'
import { readBaseline } from './baseline.ts'
import { toFolderPath } from './folder-path.ts'
import { onLiveSite } from './live-files.ts'
import { inFolder } from './old-files.ts'
import { pastOf, warnOfLostDates } from './old-dates.ts'
import { publish } from './publish.ts'
import { addMarks, datesMark, memoryName, peaksMark } from './root-marks.ts'
import { stageFiles } from './stage-files.ts'
import { openStaging } from './staging.ts'

export interface WriteOptions {
  /** The folder that the site serves at `site`, or at `filesUrl`. It is made if it is missing. */
  outDir: string | URL | undefined
  /** Writes the shards as `.xml.gz`. The root file stays plain, so it is always an index. */
  gzip?: boolean | undefined
  /** Also writes `sitemap.css`, and links it, so that the files are readable in a browser. */
  stylesheet?: boolean | undefined
  /** Lets a sitemap or a source lose over half of its URLs. */
  allowShrink?: boolean | undefined
  /** The URL of the live sitemap. When `outDir` holds none, the guard compares with it, and dates are remembered from it. */
  baseline?: string | URL | undefined
  /** Seconds that a source may take for one page, or one call of `transform`. Default: 900. */
  sourceTimeout?: number | undefined
  /** Called after each batch, with the source being read and the URLs so far from all sources. */
  onProgress?: ((progress: { source: string; urlCount: number }) => void) | undefined
  signal?: AbortSignal | undefined
}

const CALLER = 'writeSitemap()'
const WAY_THROUGH = 'write once with allowShrink: true (--allow-shrink on the command line)'

/**
 * Writes a sitemap's files to a folder. After a failure, or a kill, the folder holds a whole sitemap still.
 * A sitemap or a source that would lose over half of its URLs is refused with the error `SHRANK`.
 *
 * @example
 * const report = await writeSitemap(sitemap, { outDir: 'public' })
 */
export async function writeSitemap(sitemap: Sitemap, given: WriteOptions): Promise<Report> {
  const plan = planOf(CALLER, sitemap)
  const options = checkOptions(CALLER, given, {
    outDir: { is: ['string', 'url'], required: "'public'" },
    gzip: { is: 'boolean' },
    stylesheet: { is: 'boolean' },
    allowShrink: { is: 'boolean' },
    baseline: { is: ['string', 'url'] },
    sourceTimeout: { is: 'number', min: 0.001 },
    onProgress: { is: 'function' },
    signal: { is: 'signal' },
  })
  const { signal, onProgress, sourceTimeout = DEFAULT_SOURCE_TIMEOUT } = options
  const baseline = options.baseline ? parseUrlOption(CALLER, 'baseline', String(options.baseline)) : undefined
  const outDir = toFolderPath(CALLER, 'outDir', options.outDir)
  const layout = adjustLayout(layoutOf(plan), options)
  const onDisk = <T>(work: Promise<T>): Promise<T> =>
    work.catch((cause: unknown) => {
      if (cause instanceof SitemillError || cause === signal?.reason) throw cause
      const problem = `Could not write the sitemap to ${outDir}: ${describeError(cause)}.`
      throw new SitemillError(
        'WRITE_FAILED',
        `${problem} Check that it is a writable folder with free space.`,
        { cause },
      )
    })

  const log = startLog(plan)
  const now = Date.now()
  const folder = inFolder(outDir, layout)
  const places = baseline ? [folder, onLiveSite(baseline, layout, signal)] : [folder]
  const dates = new ContentDates(pastOf(places, plan, log), { origin: plan.site.origin, now })
  const staging = await onDisk(openStaging(outDir))
  try {
    const seen = { urlCount: 0, dated: 0 }
    const entries = watch(buildEntries({ ...plan, sourceTimeout, dates }, log, signal), seen, onProgress)
    const staged = await stageFiles(entries, layout, staging.path, onDisk)
    const memory = dates.toBytes()
    const beside = new Map<string, string | Uint8Array>()
    if (layout.stylesheet !== undefined) beside.set(layout.stylesheet, STYLESHEET)
    if (memory !== undefined) beside.set(memoryName(layout.name), memory)
    for (const [name, content] of beside) await onDisk(writeFile(join(staging.path, name), content))

    await onDisk(staging.takeTurn(signal))
    const allowShrink = Boolean(options.allowShrink || plan.options.newsOnly)
    const before = await readBaseline(allowShrink ? [folder] : places, layout)
    signal?.throwIfAborted()
    const rules = { allowShrink, wayThrough: WAY_THROUGH, now }
    const counts = holdToBaseline(before, log.toReport().sources, rules, log)
    if (before !== undefined) await warnOfLostDates(before, seen, plan.site, log)

    // The name `blog-de` does not say whether it is a source's, or a group's of the source `blog`.
    const named = layout.grouping === undefined ? '' : countsMark(new Map(Object.entries(counts.sources)))
    const marks = named + peaksMark(counts) + (memory === undefined ? '' : datesMark(layout.name))
    const root = staged.find(({ name }) => name === `${layout.name}.xml`)
    if (marks !== '' && root !== undefined) {
      const maxBytes = root.urlCount > 0 ? layout.maxBytes : LIMITS.bytes
      root.bytes = await onDisk(addMarks(join(staging.path, root.name), marks, maxBytes))
    }
    const names = [...staged.map(({ name }) => name), ...beside.keys()]
    await onDisk(publish(staging.path, outDir, names, layout.name))
    return log.toReport(staged)
  } finally {
    log.printSummary()
    await onDisk(staging.remove())
  }
}

function adjustLayout(layout: Layout, options: WriteOptions): Layout {
  const styled = options.stylesheet ? { ...layout, stylesheet: `${layout.name}.css` } : layout
  if (!options.gzip) return styled
  return {
    ...styled,
    index: 'always',
    shardName: (source, number) => `${layout.shardName(source, number)}.gz`,
  }
}

/** Counts the URLs and their dates into `seen` as they pass. */
async function* watch(
  batches: AsyncIterable<Batch>,
  seen: { urlCount: number; dated: number },
  onProgress: WriteOptions['onProgress'],
): AsyncGenerator<Batch> {
  for await (const batch of batches) {
    seen.urlCount += batch.entries.length
    seen.dated += countDated(batch)
    onProgress?.({ source: batch.source, urlCount: seen.urlCount })
    yield batch
  }
}

function countDated({ entries }: Batch): number {
  let count = 0
  for (const { lastModified } of entries) if (lastModified !== undefined) count++
  return count
}
