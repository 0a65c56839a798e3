import type { Batch } from '../../normalise/checked-entry.ts'
import type { BuildLog } from '../../report/build-log.ts'
import { Groups } from '../../shard/groups.ts'
import { layoutOf } from '../../sitemap/build.ts'
import { mergeEntries } from '../../sitemap/finish-entries.ts'
import { batchOf } from '../../sitemap/rows.ts'
import type { StoredCopy } from '../format/format.ts'
import { hashText } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'
import { ChunkLinks, type PlacedChunk } from './chunk-links.ts'
import { quietLog, type Piece, type Pieces, type StoredPieces } from './pieces.ts'

/** Goes into each id. Raise it when `i18n` lists anything else for the same rows. */
const LINKING_VERSION = 1
const COUNTS = ['duplicates', 'excluded', 'translatedElsewhere'] as const
/** A patch reads the pieces around a change once to count them, and once for each locale's shards. */
const KEPT_PIECES = 8
/** So few are linked one by one in no time, whatever their share. */
const FEW_PIECES = 12

/** The pieces of a sitemap with `i18n`. It gives `undefined` where no source has `lookup`, or a function has a say in the links. */
export async function findLinkedPieces(
  work: Workspace,
  copies: ReadonlyMap<string, StoredCopy>,
): Promise<Pieces | undefined> {
  const { transform, exclude = [] } = work.plan.options
  if (exclude.some((rule) => typeof rule === 'function')) return undefined
  const all = []
  for (const [source, copy] of copies) {
    for (const chunk of await work.copies.chunksOf(source, copy)) all.push({ source, chunk })
  }
  if (all.some(({ chunk }) => chunk.prints === undefined)) return undefined
  const links = await ChunkLinks.find(work, all)
  return transform !== undefined && links.hasAlternates
    ? undefined
    : new LinkedPieces(work, links, [...copies.keys()])
}

/** A piece is what `i18n` lists for a chunk. Its id names the chunk, and every other that has a say in that. */
class LinkedPieces implements Pieces {
  readonly bySource: Map<string, Piece[]>
  readonly #work: Workspace
  readonly #links: ChunkLinks
  readonly #kept = new Map<PlacedChunk, Batch[]>()

  constructor(work: Workspace, links: ChunkLinks, sources: readonly string[]) {
    this.#work = work
    this.#links = links
    this.bySource = new Map(sources.map((source) => [source, []]))
    for (const own of links.chunks) {
      const pieces = this.bySource.get(own.source)!
      const part = pieces.length
      const others = links
        .chunksWith(own, links.placesFor(own))
        .map((other) => (other === own ? '' : other.source + other.chunk.digest))
      const id = `${own.chunk.digest.slice(0, 16)}+${LINKING_VERSION}.${hashText(others.join())}`
      pieces.push({ stored: { id, urlCount: 0 }, read: () => this.#read(own, part) })
    }
  }

  async recount(old: StoredPieces): Promise<boolean> {
    const pairs = [...this.bySource].flatMap(([source, pieces]) => {
      const byId = new Map(old[source]?.map((stored) => [stored.id, stored]))
      return pieces.map((piece) => ({ piece, known: byId.get(piece.stored.id) }))
    })
    if (pairs.filter(({ known }) => known === undefined).length > Math.max(FEW_PIECES, pairs.length / 2))
      return false
    for (const { piece, known } of pairs) {
      if (known !== undefined) piece.stored = known
      else for await (const _ of piece.read());
    }
    return true
  }

  /** Each stage works on a batch only when it is asked for, so the log's growth since the last batch is this one's. */
  async *count(batches: AsyncIterable<Batch>, log: BuildLog): AsyncGenerator<Batch> {
    const { grouping } = layoutOf(this.#work.plan)
    const groups = grouping && new Groups(grouping)
    const counted = new Set<Piece>()
    let last = { source: '', duplicates: 0, excluded: 0, translatedElsewhere: 0 }
    for await (const batch of batches) {
      const { source, part, entries } = batch
      const now = { source, translatedElsewhere: 0, ...log.source(source).counts }
      const piece = this.bySource.get(source)![part!]
      if (piece !== undefined) {
        if (!counted.has(piece)) piece.stored = { id: piece.stored.id, urlCount: 0 }
        counted.add(piece)
        const { stored } = piece
        stored.urlCount += entries.length
        for (const name of COUNTS) {
          const more = now[name] - (last.source === source ? last[name] : 0)
          if (more > 0) stored[name] = (stored[name] ?? 0) + more
        }
        for (const [group, { length }] of groups?.split(batch) ?? [])
          (stored.groups ??= {})[group!] = (stored.groups[group!] ?? 0) + length
      }
      last = now
      yield batch
    }
  }

  async *#read(own: PlacedChunk, part: number): AsyncGenerator<Batch> {
    let batches = this.#kept.get(own)
    if (batches === undefined) {
      const log = quietLog(this.#work)
      const merged = mergeEntries(this.#work.plan, this.#rowsFor(own, part), log)
      batches = []
      for await (const batch of this.count(merged, log)) if (batch.part === part) batches.push(batch)
      if (this.#kept.set(own, batches).size > KEPT_PIECES) this.#kept.delete(this.#kept.keys().next().value!)
    }
    yield* batches
  }

  /** The chunk's own rows, among those of other chunks that have a say. Those belong to no piece. */
  async *#rowsFor(own: PlacedChunk, part: number): AsyncGenerator<Batch> {
    const places = this.#links.placesFor(own)
    for (const other of this.#links.chunksWith(own, places)) {
      let place = other.start
      for await (const rows of this.#work.copies.entriesOf(other.source, [other.chunk])) {
        if (other === own) yield { ...batchOf(own.source, rows), part }
        else
          yield {
            ...batchOf(
              other.source,
              rows.filter(() => places.has(place++)),
            ),
            part: -1,
          }
      }
    }
  }
}
