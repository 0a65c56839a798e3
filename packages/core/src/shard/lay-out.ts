import {
  countsMark,
  encodeIndex,
  LIMITS,
  prologue,
  shardMark,
  URLSET_END,
  urlsetStart,
  USES,
} from '../encode/document.ts'
import type { Batch } from '../normalise/checked-entry.ts'
import { joinChunks, type Spill } from './blocks.ts'
import { cutShards, inIndexOrder, refuseTooManyFiles, type CutRules } from './cut-shards.ts'
import { stemOf, type Series } from './packer.ts'
import { tagBytes, XmlPacker, type XmlShard as Shard } from './xml-packer.ts'

export interface SitemapFile {
  name: string
  body: Uint8Array<ArrayBuffer>
  /** 0 for an index, which lists files. */
  urlCount: number
}

export interface Layout extends CutRules {
  maxBytes: number
  /** The root file's name, without `.xml`. */
  name: string
  /** The URL of the folder that the files are served from, with no slash at its end. */
  folder: string
  /** `never` leaves it to `shardName` to make one shard the root file. */
  index: 'auto' | 'always' | 'never'
  additionalSitemaps: readonly string[]
  stylesheet: string | undefined
  /** Whether a one-file sitemap says how many URLs each source gave, as the names of shards do. */
  marksCounts: boolean
  /** `stem` is a source's name, with any group's. `number` counts from 1. With `stable`, all but the first have up to 13 digits, in no order. */
  shardName: (stem: string, number: number) => string
}

/** The shrink guard leaves a smaller sitemap alone. */
const MIN_MARKED_URLS = 20
/** Past this many files, those of a few URLs wait for the last, so that too many are refused before they are written. */
const EAGER_FILES = 500
const TINY_FILE_BYTES = 2048
const utf8 = new TextEncoder()

/** A file whose memory is lent: `release` hands it back for later files. */
export interface LentFile<Spilled = never> extends Omit<SitemapFile, 'body'> {
  /** The first is the file's head, up to its first entry. */
  chunks: (Uint8Array<ArrayBuffer> | Spilled)[]
  /** These four are for a shard. */
  source?: string
  group?: string | undefined
  isSettled?: boolean | undefined
  lastModified?: string | undefined
  release(): void
}

type Listed = Pick<LentFile, 'name' | 'lastModified'>

/** Turns deduped batches into one file if they fit, else into shards and then their index. */
export async function* layOut(batches: AsyncIterable<Batch>, layout: Layout): AsyncGenerator<SitemapFile> {
  for await (const file of lendFiles(batches, layout)) {
    const body = joinChunks(file.chunks)
    file.release()
    yield { name: file.name, body, urlCount: file.urlCount }
  }
}

/** With `openSpill`, a shard's full blocks leave memory early. It gets the head and name that the file will likely have. */
export async function* lendFiles<Spilled extends Spill = never>(
  batches: AsyncIterable<Batch>,
  layout: Layout,
  openSpill?: (head: Uint8Array, name: string) => Spilled,
): AsyncGenerator<LentFile<Spilled>> {
  const shardPrologue = prologue(layout.stylesheet) + shardMark(layout.name)
  const listed: (Listed & Series)[] = []
  // Shards wait here for as long as all of them together could still be one file.
  const held: Shard[] = []
  let mayBeOneFile = layout.index === 'auto' && layout.additionalSitemaps.length === 0
  const packer = new XmlPacker(layout.maxBytes - shardPrologue.length)
  const spills = new WeakMap<Shard, Spilled>()

  async function spill(shard: Shard): Promise<void> {
    if (openSpill === undefined || shard.chunks.length < 2) return
    const name = layout.shardName(stemOf(shard), shard.number)
    if (!spills.has(shard)) spills.set(shard, openSpill(headOf(shardPrologue, [shard]), name))
    const full = shard.chunks.splice(0, shard.chunks.length - 1)
    await spills.get(shard)!.add(full, () => packer.blocks.release(full))
  }

  function toFile(name: string, before: string, shards: readonly Shard[]): LentFile<Spilled> {
    const entries = shards.flatMap((shard) => [
      ...(spills.has(shard) ? [spills.get(shard)!] : []),
      ...shard.chunks,
    ])
    return {
      name,
      chunks: [headOf(before, shards), ...entries, utf8.encode(URLSET_END)],
      urlCount: total(shards, 'urlCount'),
      release: () => packer.blocks.release(shards.flatMap(({ chunks }) => chunks)),
    }
  }

  function* release(): Generator<LentFile<Spilled>> {
    for (const shard of held.splice(0)) {
      const { source, group, number, lastModified, isSettled } = shard
      const name = layout.shardName(stemOf(shard), number)
      listed.push({ name, source, group, lastModified })
      yield { ...toFile(name, shardPrologue, [shard]), source, group, lastModified, isSettled }
    }
  }

  for await (const shard of cutShards(batches, layout, packer, spill)) {
    refuseTooManyFiles(listed.length + held.push(shard))
    mayBeOneFile &&= fitInOneFile(held, layout)
    if (listed.length >= EAGER_FILES && shard.bytes < TINY_FILE_BYTES)
      shard.chunks = packer.blocks.shrink(shard.chunks)
    else if (!mayBeOneFile) yield* release()
  }

  if (!mayBeOneFile) yield* release()
  if (mayBeOneFile) yield toFile(`${layout.name}.xml`, oneFilePrologue(held, layout), held)
  else if (layout.index !== 'never')
    yield indexFile(
      inIndexOrder(listed, (shard) => shard),
      layout,
    )
}

/** The root file that lists shards. Search engines refuse an empty index, so with none it is an empty urlset. */
export function indexFile(shards: readonly Listed[], layout: Layout): LentFile {
  const ours = shards.map(({ name, lastModified }) => ({ url: `${layout.folder}/${name}`, lastModified }))
  const urls = new Set(ours.map(({ url }) => url))
  const others = layout.additionalSitemaps.filter((url) => !urls.has(url)).map((url) => ({ url }))
  const listed = [...ours, ...others]
  const xml = listed.length > 0 ? encodeIndex(listed) : urlsetStart(USES.news) + URLSET_END
  const body = utf8.encode(prologue(layout.stylesheet) + xml)
  refuseTooManyFiles(listed.length, body.length)
  return { name: `${layout.name}.xml`, chunks: [body], urlCount: 0, release() {} }
}

const total = (shards: readonly Shard[], field: 'urlCount' | 'newsCount' | 'bytes'): number =>
  shards.reduce((sum, shard) => sum + shard[field], 0)
const usesOf = (shards: readonly Shard[]): number => shards.reduce((uses, shard) => uses | shard.uses, 0)

function fitInOneFile(shards: readonly Shard[], layout: Layout): boolean {
  const around = oneFilePrologue(shards, layout).length + tagBytes(usesOf(shards))
  return (
    total(shards, 'urlCount') <= layout.maxUrls &&
    total(shards, 'newsCount') <= LIMITS.news &&
    total(shards, 'bytes') + around <= layout.maxBytes
  )
}

function oneFilePrologue(shards: readonly Shard[], { stylesheet, marksCounts }: Layout): string {
  const counts = new Map<string, number>()
  for (const { source, urlCount } of shards)
    if (urlCount > 0) counts.set(source, (counts.get(source) ?? 0) + urlCount)
  const isMarked = marksCounts && total(shards, 'urlCount') >= MIN_MARKED_URLS
  return prologue(stylesheet) + (isMarked ? countsMark(counts) : '')
}

/** Only a news sitemap can be empty, and its namespace tells readers that it is one. */
function headOf(before: string, shards: readonly Shard[]): Uint8Array<ArrayBuffer> {
  return utf8.encode(before + urlsetStart(shards.length > 0 ? usesOf(shards) : USES.news))
}
