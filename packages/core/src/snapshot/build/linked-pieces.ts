import type { Batch } from '../../normalise/checked-entry.ts'
import type { BuildLog } from '../../report/build-log.ts'
import { Groups, type Grouping } from '../../shard/groups.ts'
import { layoutOf } from '../../sitemap/build.ts'
import { finishEntries, mergeEntries } from '../../sitemap/finish-entries.ts'
import { batchOf } from '../../sitemap/rows.ts'
import type { StoredCopy, StoredPiece } from '../format/format.ts'
import { hashText } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'
import { quietLog, type Piece, type Pieces, type StoredPieces } from './pieces.ts'
import { RowRuns, type SourceChunk } from './row-runs.ts'

/** Goes into each id. Raise it when `i18n` lists anything else for the same rows. */
const LINKING_VERSION = 1
const COUNTS = ['duplicates', 'excluded', 'translatedElsewhere'] as const
/** A patch reads the pieces around a change once to count them, and once for each locale's shards. */
const KEPT_PIECES = 64
/** So few are linked one by one in no time, whatever their share. */
const FEW_PIECES = 16
const NO_PIECE = -1

/** The pieces of a sitemap with `i18n`. It gives `undefined` where no source has `lookup`, or a function has a say in the links. */
export async function findLinkedPieces(
  work: Workspace,
  copies: ReadonlyMap<string, StoredCopy>,
): Promise<Pieces | undefined> {
  const { transform, exclude = [] } = work.plan.options
  if (exclude.some((rule) => typeof rule === 'function')) return undefined
  const chunks: SourceChunk[] = []
  for (const [source, copy] of copies) {
    for (const chunk of await work.copies.chunksOf(source, copy)) chunks.push({ source, chunk })
  }
  if (chunks.some(({ chunk }) => chunk.prints === undefined)) return undefined
  const rows = await RowRuns.find(work, chunks)
  if (transform !== undefined && rows.hasAlternates) return undefined
  return new LinkedPieces(work, rows, [...copies.keys()])
}

/**
 * A piece is what `i18n` lists for a run of rows, and a batch's `part` is the number of both. The piece's id names
 * the run, and every other run that has a say in it.
 */
class LinkedPieces implements Pieces {
  readonly bySource: Map<string, Piece[]>
  readonly #work: Workspace
  readonly #rows: RowRuns
  readonly #grouping: Grouping | undefined
  readonly #pieces: Piece[]
  readonly #kept = new Map<number, Batch[]>()

  constructor(work: Workspace, rows: RowRuns, sources: readonly string[]) {
    this.#work = work
    this.#rows = rows
    this.#grouping = layoutOf(work.plan).grouping
    this.bySource = new Map(sources.map((source) => [source, []]))
    this.#pieces = rows.runs.map((own, part) => {
      const others = rows
        .runsWith(own, rows.placesFor(own))
        .map((run) => (run === own ? '' : run.source + run.digest))
      const id = `${own.digest.slice(0, 16)}+${LINKING_VERSION}.${hashText(others.join())}`
      const piece = { stored: { id, urlCount: 0 }, read: () => this.#read(part) }
      this.bySource.get(own.source)!.push(piece)
      return piece
    })
  }

  async recount(old: StoredPieces): Promise<boolean> {
    const pairs = [...this.bySource].flatMap(([source, pieces]) => {
      const byId = new Map(old[source]?.map((stored) => [stored.id, stored]))
      return pieces.map((piece) => ({ piece, known: byId.get(piece.stored.id) }))
    })
    const changed = pairs.filter(({ known }) => known === undefined)
    if (changed.length > Math.max(FEW_PIECES, pairs.length / 4)) return false
    for (const { piece, known } of pairs) piece.stored = known ?? piece.stored
    for (const { piece } of changed) for await (const _ of piece.read());
    return true
  }

  finishAll(log: BuildLog): AsyncGenerator<Batch> {
    return this.#count(finishEntries(this.#work.plan, this.#allRows(), log), log)
  }

  async *#read(part: number): AsyncGenerator<Batch> {
    let batches = this.#kept.get(part)
    if (batches === undefined) {
      const log = quietLog(this.#work)
      const merged = mergeEntries(this.#work.plan, this.#rowsFor(part), log)
      batches = []
      for await (const batch of this.#count(merged, log)) if (batch.part === part) batches.push(batch)
      if (this.#kept.set(part, batches).size > KEPT_PIECES) this.#kept.delete(this.#kept.keys().next().value!)
    }
    yield* batches
  }

  async *#allRows(): AsyncGenerator<Batch> {
    for (const [part, run] of this.#rows.runs.entries())
      yield { ...batchOf(run.source, await this.#rows.rowsOf(run)), part }
  }

  /** A run's own rows, among those of other runs that have a say. */
  async *#rowsFor(part: number): AsyncGenerator<Batch> {
    const own = this.#rows.runs[part]!
    const places = this.#rows.placesFor(own)
    for (const run of this.#rows.runsWith(own, places)) {
      const rows = (await this.#rows.rowsOf(run)).filter(
        (_, index) => run === own || places.has(run.start + index),
      )
      yield { ...batchOf(run.source, rows), part: run === own ? part : NO_PIECE }
    }
  }

  /** Each stage works on a batch only when it is asked for, so the log's growth since the last batch is this one's. */
  async *#count(batches: AsyncIterable<Batch>, log: BuildLog): AsyncGenerator<Batch> {
    const groups = this.#grouping && new Groups(this.#grouping)
    let last: (Pick<Batch, 'source' | 'part'> & Pick<StoredPiece, (typeof COUNTS)[number]>) | undefined
    for await (const batch of batches) {
      const { source, part = NO_PIECE, entries } = batch
      const now = { ...log.source(source).counts, source, part }
      const piece = this.#pieces[part]
      if (piece !== undefined) {
        if (last?.part !== part) piece.stored = { id: piece.stored.id, urlCount: 0 }
        const { stored } = piece
        stored.urlCount += entries.length
        for (const name of COUNTS) {
          const more = (now[name] ?? 0) - (last?.source === source ? (last[name] ?? 0) : 0)
          if (more > 0) stored[name] = (stored[name] ?? 0) + more
        }
        for (const [group, { length }] of groups?.split(batch) ?? []) {
          stored.groups ??= {}
          stored.groups[group!] = (stored.groups[group!] ?? 0) + length
        }
      }
      last = now
      yield batch
    }
  }
}
