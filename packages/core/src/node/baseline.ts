import { readCountsMark } from '../encode/document.ts'
import { describeError } from '../errors/describe.ts'
import { sourceOfShard } from '../shard/groups.ts'
import type { Layout } from '../shard/lay-out.ts'
import type { KeptCounts } from '../snapshot/hold-to-baseline.ts'
import { countUrls } from './count-urls.ts'
import { headOf, isIndex, listedFiles, type Pieces, type Place } from './place.ts'
import { readPeaksMark } from './root-marks.ts'

interface OldCounts extends KeptCounts {
  /** How many of its URLs have a date. */
  dated: number
  place: Place
}

/**
 * Counts the first of these places that holds a whole sitemap with URLs. If none does, it gives the largest part
 * that it could count, and the reason. With no sitemap anywhere, this is a first build.
 */
export async function readBaseline(places: readonly Place[], layout: Layout): Promise<OldCounts | undefined> {
  let best: OldCounts | undefined
  for (const place of places) {
    const counts = await countPlace(place, layout)
    if (counts === undefined) continue
    if (counts.unknown === undefined && counts.total > 0) return counts
    if (counts.total >= (best?.total ?? 0)) best = counts
  }
  return best
}

/** Sources are told by the root file's comment, or else by the shards' names. */
async function countPlace(place: Place, layout: Layout): Promise<OldCounts | undefined> {
  const sources = new Map<string, number>()
  let marked: Map<string, number> | undefined
  const counts: OldCounts = { total: 0, dated: 0, sources: {}, place }
  const noteFailure = (error: unknown): void => {
    counts.unknown ??= `the last sitemap could not be counted. ${describeError(error)}`
  }
  async function add(file: string, xml: Pieces, source: string | undefined): Promise<void> {
    const { urls, dates, isWhole } = await countUrls(xml)
    counts.total += urls
    counts.dated += dates
    if (source !== undefined) sources.set(source, (sources.get(source) ?? 0) + urls)
    if (!isWhole) throw new Error(`Its file ${fileName(file)} is not a whole list of URLs.`)
  }

  try {
    const root = await place.readRoot()
    if (root === undefined) return undefined
    counts.peaks = readPeaksMark(root)
    marked = readCountsMark(headOf(root))
    if (!isIndex(root)) await add(`${layout.name}.xml`, [root], undefined).catch(noteFailure)
    else if (!root.includes('</sitemapindex')) noteFailure(new Error('Its index is cut short.'))
    else if (root.includes('</sitemap>') && listedFiles(root, []).length === 0)
      noteFailure(new Error('Its index has no plain <loc> element.'))
    for (const shard of await place.listShards(root))
      await add(shard, place.readShard(shard), sourceOf(shard, layout)).catch(noteFailure)
  } catch (error) {
    noteFailure(error)
  }
  return { ...counts, sources: Object.fromEntries(marked ?? sources) }
}

/** From `sitemap-blog-1.xml`, as a file or in a query, or from Next's `sitemap/blog-1.xml`. */
function sourceOf(file: string, { name, grouping }: Layout): string | undefined {
  const found = /([\w-]+)-\d+\.xml(?:\.gz)?$/.exec(file)?.[1]
  const stem = found?.startsWith(`${name}-`) ? found.slice(name.length + 1) : found
  return (stem && grouping && sourceOfShard(stem, grouping.sources, true)) ?? stem
}

/** A URL's query may hold a secret. */
const fileName = (file: string): string => file.split('?')[0]!.split('/').at(-1)!
