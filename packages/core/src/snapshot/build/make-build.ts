import { SitemillError } from '../../errors/sitemill-error.ts'
import { NewsWindow } from '../../filter/news-window.ts'
import type { Batch } from '../../normalise/checked-entry.ts'
import { BuildLog } from '../../report/build-log.ts'
import { indexFile, lendFiles, type Layout } from '../../shard/lay-out.ts'
import { layoutOf } from '../../sitemap/build.ts'
import { finishEntries } from '../../sitemap/finish-entries.ts'
import { batchOf } from '../../sitemap/rows.ts'
import { packJson } from '../format/bytes.ts'
import type { BuildDetails, StoredBuild, StoredCopy } from '../format/format.ts'
import type { FinalCounts } from '../guard.ts'
import type { Workspace } from '../workspace.ts'
import { createFileWriter, type BuiltFile, type FileWriter } from './file-writer.ts'
import { findHeirs } from './heirs.ts'
import { patchShards } from './patch-shards.ts'
import { countUrls, findPieces, type Piece } from './pieces.ts'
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
  counts: Map<string, { urlCount: number; duplicates: number; excluded: number }>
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
  const oldPieces = mayPatch && before?.maxBytes === layout.maxBytes ? before.pieces : undefined
  const { shards, root, counts, expiresAt } =
    pieces && oldPieces && countUrls([...pieces.values()].flat()) > layout.maxUrls
      ? await patchFiles(work, { layout, writeFile }, pieces, { pieces: oldPieces, files: old })
      : await makeFiles(work, { layout, writeFile }, recipe)

  const dated = dateShards(
    shards,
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
  if (pieces && [...pieces].every(([name, own]) => countUrls(own) === counts.get(name)!.urlCount)) {
    details.pieces = mapValues(pieces, (own) => own.map(({ id, urlCount }) => ({ id, urlCount })))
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
    for await (const entries of work.copies.entriesOfCopy(source, copy)) yield batchOf(source, entries)
  }
}

async function makeFiles(
  work: Workspace,
  { layout, writeFile }: Output,
  { copies, now }: Recipe,
): Promise<Files> {
  // The refresh's own log may still be counting a slower source.
  const log = new BuildLog({ ...work.log.options, onWarning: (warning) => work.log.warn(warning) })
  const news = new NewsWindow(now)
  const shards: BuiltFile[] = []
  let root: BuiltFile | undefined
  for await (const file of lendFiles(finishEntries(work.plan, readCopies(work, copies), log, news), layout)) {
    if (file.source !== undefined) shards.push(await writeFile(file))
    else if (shards.length === 0) root = await writeFile(file)
  }
  const counts = new Map([...copies.keys()].map((name) => [name, log.source(name).counts]))
  return { shards, root, counts, expiresAt: news.nextExpiry }
}

async function patchFiles(
  work: Workspace,
  output: Output,
  pieces: ReadonlyMap<string, Piece[]>,
  old: { pieces: NonNullable<BuildDetails['pieces']>; files: readonly BuiltFile[] },
): Promise<Files> {
  const shards: BuiltFile[] = []
  const counts: Files['counts'] = new Map()
  for (const [source, own] of pieces) {
    const before = {
      pieces: old.pieces[source] ?? [],
      shards: old.files.filter(({ details }) => details.source === source),
    }
    shards.push(...(await patchShards(work, { ...output, source, pieces: own, old: before })))
    const duplicates = own.reduce((sum, piece) => sum + piece.duplicates.length, 0)
    counts.set(source, { urlCount: countUrls(own), duplicates, excluded: 0 })
  }
  return { shards, counts }
}

function mapValues<Value, Result>(
  map: ReadonlyMap<string, Value>,
  change: (value: Value) => Result,
): Record<string, Result> {
  return Object.fromEntries(Array.from(map, ([name, value]) => [name, change(value)]))
}
