import { LIMITS } from '../encode/document.ts'
import type { FinishedEntry } from '../entry.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { toFinishedEntry, type Batch } from '../normalise/checked-entry.ts'
import type { Report } from '../report/report.ts'
import { joinChunks } from '../shard/blocks.ts'
import { indexFile } from '../shard/lay-out.ts'
import { cutShards, inIndexOrder, refuseTooManyFiles } from '../shard/cut-shards.ts'
import { ItemPacker, type PackedItems } from '../shard/item-packer.ts'
import { stemOf } from '../shard/packer.ts'
import { DEFAULT_SOURCE_TIMEOUT } from '../source/stall-watch.ts'
import { buildEntries, forOneFile, layoutOf, startLog } from './build.ts'
import { planOf, type Sitemap } from './create-sitemap.ts'
import type { Plan } from './plan.ts'

/** How a framework that writes the XML itself takes entries. */
interface Format<Item> {
  toItem: (entry: FinishedEntry, drop: (field: string, reason: string, value: unknown) => void) => Item
  bytesOf: (item: Item) => number
  /** The most bytes that it writes around a file's items. */
  envelopeBytes: number
  /** For a single file that holds all sources: its size limit, and the way to more files. */
  oneFile?: { caller: string; maxBytes: number; advice: string }
}

interface Shard<Item> {
  /** `<source>-<n>`, or `<source>-<group>-<n>`. */
  id: string
  items: Item[]
  lastModified: string | undefined
}

export interface ItemShards<Item> {
  shards: Shard<Item>[]
  /** The counts that the shrink guard holds it to: none for `newsOnly`. */
  sources: Report['sources']
}

/** Reads a sitemap into a framework's own items, cut by count and by the bytes that it will write for them. */
export async function readItemShards<Item>(
  sitemap: Sitemap,
  format: Format<Item>,
): Promise<ItemShards<Item>> {
  const plan = planOf('readItemShards()', sitemap)
  const { oneFile } = format
  const log = startLog(plan)
  const room = (oneFile?.maxBytes ?? plan.maxBytes) - format.envelopeBytes
  const packer = new ItemPacker(room, (source, entry) => {
    const item = format.toItem(toFinishedEntry(entry), (field, reason, value) =>
      log.source(source).drop(`Dropped the ${field} of ${entry.path}: ${reason}`, value),
    )
    return { item, bytes: format.bytesOf(item) }
  })
  const fitted = oneFile ? forOneFile(plan, log, oneFile.caller, oneFile.advice) : plan
  const sourceTimeout = plan.sourceTimeout ?? DEFAULT_SOURCE_TIMEOUT
  const batches = buildEntries({ ...fitted, sourceTimeout }, log, undefined)
  let shards: Shard<Item>[]
  try {
    shards = await (oneFile ? joinAll(batches, packer, oneFile) : cutAll(batches, packer, plan))
  } finally {
    log.printSummary()
  }
  return { shards, sources: plan.options.newsOnly ? {} : log.toReport().sources }
}

/** The index of such shards. A framework serves them in a `folder` of its own below the site, whatever `filesUrl` says. */
export function indexOfShards(
  sitemap: Sitemap,
  shards: readonly Shard<unknown>[],
  folder: string,
): Uint8Array<ArrayBuffer> {
  const given = planOf('indexOfShards()', sitemap)
  const plan: Plan = { ...given, options: { ...given.options, filesUrl: undefined } }
  const listed = shards.map(({ id, lastModified }) => ({ name: `${id}.xml`, lastModified }))
  const layout = layoutOf(plan)
  return joinChunks(indexFile(listed, { ...layout, folder: layout.folder + folder }).chunks)
}

function toShard<Item>(shard: PackedItems<Item>): Shard<Item> {
  return { id: `${stemOf(shard)}-${shard.number}`, items: shard.items, lastModified: shard.lastModified }
}

async function cutAll<Item>(
  batches: AsyncIterable<Batch>,
  packer: ItemPacker<Item>,
  plan: Plan,
): Promise<Shard<Item>[]> {
  const shards: PackedItems<Item>[] = []
  for await (const shard of cutShards(batches, layoutOf(plan), packer)) refuseTooManyFiles(shards.push(shard))
  return inIndexOrder(shards, (shard) => shard).map(toShard)
}

async function joinAll<Item>(
  batches: AsyncIterable<Batch>,
  packer: ItemPacker<Item>,
  { caller, maxBytes, advice }: NonNullable<Format<Item>['oneFile']>,
): Promise<Shard<Item>[]> {
  let shard: PackedItems<Item> | undefined
  for await (const { source, entries } of batches) {
    shard ??= packer.open({ source }, 1)
    shard.source = source
    if (packer.fill(shard, entries, 0, entries.length) === entries.length && shard.urlCount <= LIMITS.urls)
      continue
    const limits = `50,000 URLs and ${Math.floor(maxBytes / 1e6)} MB`
    throw new SitemillError(
      'TOO_LARGE',
      `${caller} makes one file, which holds at most ${limits} here. ${advice}`,
    )
  }
  return shard ? [toShard(shard)] : []
}
