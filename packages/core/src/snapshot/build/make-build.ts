import { SitemillError } from '../../errors/sitemill-error.ts'
import { NewsWindow } from '../../filter/news-window.ts'
import type { Batch } from '../../normalise/checked-entry.ts'
import { BuildLog } from '../../report/build-log.ts'
import { inIndexOrder } from '../../shard/cut-shards.ts'
import { indexFile, lendFiles, type Layout } from '../../shard/lay-out.ts'
import { layoutOf } from '../../sitemap/build.ts'
import { finishEntries } from '../../sitemap/finish-entries.ts'
import { batchOf } from '../../sitemap/rows.ts'
import { packJson } from '../format/bytes.ts'
import { fitsLimit, type BuildDetails, type StoredBuild, type StoredCopy } from '../format/format.ts'
import type { FinalCounts } from '../guard.ts'
import type { Workspace } from '../workspace.ts'
import { createFileWriter, type BuiltFile, type FileWriter } from './file-writer.ts'
import { findHeirs } from './heirs.ts'
import { findLinkedPieces } from './linked-pieces.ts'
import { patchShards } from './patch-shards.ts'
import { findPlainPieces, sumOf, type Pieces, type StoredPieces } from './pieces.ts'
import { asListed, dateShards } from './shard-dates.ts'

export interface Made {
  build: StoredBuild
  details: BuildDetails
  counts: FinalCounts
  /** When the first article leaves a news sitemap. */
  expiresAt: number | undefined
}

interface Recipe {
  copies: ReadonlyMap<string, StoredCopy>
  /** The build whose files may be taken over. */
  previous: StoredBuild | undefined
  /** The build that crawlers have seen, which may be another config's. */
  served: StoredBuild | undefined
  now: number
  /** Whether to make only the shards that changed. That gives none of the warnings about the whole site. */
  mayPatch: boolean
}

interface Output {
  layout: Layout
  writeFile: FileWriter
}

interface Files {
  shards: BuiltFile[]
  /** Set if the sitemap is one file, which needs no index. */
  root?: BuiltFile | undefined
  counts: Map<string, FinalCounts[string] & { excluded: number }>
  expiresAt?: number | undefined
}

/** Runs the rest of the pipeline on the stored copies, and stores the files that are new. */
export async function makeBuild(work: Workspace, recipe: Recipe): Promise<Made> {
  const { plan, stylesheet } = work
  const { copies, previous, served, now, mayPatch } = recipe
  const layout = { ...layoutOf(plan), stylesheet: stylesheet ? `${plan.name}.css` : undefined }
  const before = await work.copies.detailsOf(previous)
  const old = before?.files.map((details, index) => ({ details, stored: previous!.files[index]! })) ?? []
  const writeFile = createFileWriter(work, old)
  const pieces = await findPieces(work, copies)
  // A snapshot is cut without knowing a host's limit.
  const cutsHold = before && before.maxBytes >= layout.maxBytes && fitsLimit(previous!, layout.maxBytes)
  const oldPieces = mayPatch && cutsHold ? before.pieces : undefined
  const { shards, root, counts, expiresAt } =
    pieces && oldPieces && (await isWorthPatching(pieces, oldPieces, layout))
      ? await patchFiles({ layout, writeFile }, pieces, { pieces: oldPieces, files: old })
      : await makeFiles(work, { layout, writeFile }, recipe, pieces)

  const dated = dateShards(
    inIndexOrder(shards, ({ details }) => details),
    served && { build: served, details: await work.copies.detailsOf(served) },
    now,
  )
  const files = [...dated, root ?? (await writeFile(indexFile(dated.map(asListed), layout)))]
  const details: BuildDetails = {
    files: files.map((file) => file.details),
    counts: mapValues(counts, ({ duplicates, excluded }) => ({ duplicates, excluded })),
    maxBytes: layout.maxBytes,
  }
  // Prints and fingerprints are different hashes, so a collision in one would part the two counts.
  if (
    pieces &&
    [...pieces.bySource].every(([name, own]) => sumOf(own, 'urlCount') === counts.get(name)!.urlCount)
  ) {
    details.pieces = mapValues(pieces.bySource, (own) => own.map(({ stored }) => stored))
  }
  const build: StoredBuild = {
    files: files.map(({ stored }) => stored),
    urlCounts: mapValues(counts, ({ urlCount }) => urlCount),
    details: previous?.details,
    heirs: findHeirs(
      served,
      files.map(({ stored }) => stored.name),
      now,
    ),
  }
  if (JSON.stringify(details) !== JSON.stringify(before)) {
    const packed = await packJson(details)
    build.details = await work.write(packed)
    work.copies.remember('chunk', build.details, packed)
  }
  return { build, details, counts: Object.fromEntries(counts), expiresAt }
}

/** What the guard needs of a build, without making its files. */
export async function countCopies(
  work: Workspace,
  copies: Recipe['copies'],
  now: number,
): Promise<FinalCounts> {
  const log = new BuildLog({ onWarning() {} })
  const plan = { ...work.plan, watch: undefined }
  try {
    for await (const _ of finishEntries(plan, readCopies(work, copies), log, new NewsWindow(now)));
  } catch (error) {
    if (!isEmptyError(error)) throw error
  }
  return Object.fromEntries(Array.from(plan.sources.keys(), (name) => [name, log.source(name).counts]))
}

export function isEmptyError(error: unknown): error is SitemillError {
  return error instanceof SitemillError && error.code === 'EMPTY'
}

async function* readCopies(work: Workspace, copies: Recipe['copies']): AsyncGenerator<Batch> {
  for (const [source, copy] of copies) {
    for await (const rows of work.copies.entriesOfCopy(source, copy)) yield batchOf(source, rows)
  }
}

async function makeFiles(
  work: Workspace,
  { layout, writeFile }: Output,
  { copies, now }: Recipe,
  pieces: Pieces | undefined,
): Promise<Files> {
  // The refresh's own log may still be counting a slower source.
  const log = new BuildLog({ ...work.log.options, onWarning: (warning) => work.log.warn(warning) })
  const news = new NewsWindow(now)
  const shards: BuiltFile[] = []
  let root: BuiltFile | undefined
  const finished = pieces?.finishAll?.(log) ?? finishEntries(work.plan, readCopies(work, copies), log, news)
  for await (const file of lendFiles(finished, layout)) {
    if (file.source !== undefined) shards.push(await writeFile(file))
    else if (shards.length === 0) root = await writeFile(file)
  }
  const counts = new Map([...copies.keys()].map((name) => [name, log.source(name).counts]))
  return { shards, root, counts, expiresAt: news.nextExpiry }
}

/** A news sitemap follows the clock, and a function's groups may differ from one deploy to the next. */
async function findPieces(work: Workspace, copies: Recipe['copies']): Promise<Pieces | undefined> {
  const { newsOnly, shard, i18n } = work.plan.options
  if (newsOnly || typeof shard?.by === 'function') return undefined
  return i18n === undefined ? findPlainPieces(work, copies) : findLinkedPieces(work, copies)
}

async function isWorthPatching(pieces: Pieces, old: StoredPieces, { maxUrls }: Layout): Promise<boolean> {
  if ((await pieces.recount?.(old)) === false) return false
  return sumOf([...pieces.bySource.values()].flat(), 'urlCount') > maxUrls
}

async function patchFiles(
  output: Output,
  pieces: Pieces,
  old: { pieces: StoredPieces; files: readonly BuiltFile[] },
): Promise<Files> {
  const shards: BuiltFile[] = []
  const counts: Files['counts'] = new Map()
  for (const [source, own] of pieces.bySource) {
    const before = { pieces: old.pieces[source] ?? [], shards: old.files }
    shards.push(...(await patchShards({ ...output, source, pieces: own, old: before })))
    counts.set(source, {
      urlCount: sumOf(own, 'urlCount'),
      duplicates: sumOf(own, 'duplicates'),
      excluded: sumOf(own, 'excluded'),
      translatedElsewhere: sumOf(own, 'translatedElsewhere'),
    })
  }
  return { shards, counts }
}

function mapValues<Value, Result>(
  map: ReadonlyMap<string, Value>,
  change: (value: Value) => Result,
): Record<string, Result> {
  return Object.fromEntries(Array.from(map, ([name, value]) => [name, change(value)]))
}
