import type { Batch } from '../../normalise/checked-entry.ts'
import { BuildLog } from '../../report/build-log.ts'
import { mergeEntries } from '../../sitemap/finish-entries.ts'
import { isDamage } from '../blobs.ts'
import type { StoredChunk, StoredCopy, StoredPiece } from '../format/format.ts'
import { hashText, PRINT_WORDS, PrintSet } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'

/** What the files list for one chunk of a source, or with `i18n` for a part of one. */
export interface Piece {
  stored: StoredPiece
  read: () => AsyncIterable<Batch>
}

export type StoredPieces = Readonly<Record<string, readonly StoredPiece[]>>

/** A build's pieces. Where they are linked, their counts are known only after one of the two methods. */
export interface Pieces {
  bySource: ReadonlyMap<string, readonly Piece[]>
  /** Counts them for a patch of a build that had these. It says whether enough are the same for a patch to pay. */
  recount?: (old: StoredPieces) => Promise<boolean>
  /** Gives the finished entries of a full build, and counts the pieces as they pass. */
  finishAll?: (log: BuildLog) => AsyncIterable<Batch>
}

/**
 * Dedupes by the chunks' prints, without unpacking one. It gives `undefined` where a chunk has none, or where
 * an entry's place in the files depends on more than that.
 */
export async function findPlainPieces(
  work: Workspace,
  copies: ReadonlyMap<string, StoredCopy>,
): Promise<Pieces | undefined> {
  // Alternates follow what a function moves or removes in any other chunk.
  const { transform, exclude = [] } = work.plan.options
  const hasFunctions = transform !== undefined || exclude.some((rule) => typeof rule === 'function')
  if (hasFunctions && [...copies.values()].some(({ hasLinks }) => hasLinks)) return undefined

  const sources: { name: string; chunks: StoredChunk[]; prints: Int32Array[] }[] = []
  for (const [name, copy] of copies) {
    const chunks = await work.copies.chunksOf(name, copy)
    const prints = await work.copies.printsOf(name, chunks).catch((error: unknown) => {
      // The entries may be sound, and are all that a build needs.
      if (!isDamage(error)) throw error
      work.report(error)
    })
    if (prints === undefined) return undefined
    sources.push({ name, chunks, prints })
  }
  const words = sources.flatMap(({ prints }) => prints).reduce((sum, { length }) => sum + length, 0)
  const seen = new PrintSet(words / PRINT_WORDS)
  const bySource = new Map(
    sources.map(({ name, chunks, prints }) => [
      name,
      chunks.map((chunk, index) => toPiece(work, name, chunk, findRepeats(prints[index]!, seen))),
    ]),
  )
  return { bySource }
}

export function sumOf(pieces: readonly Piece[], count: keyof Omit<StoredPiece, 'id' | 'groups'>): number {
  return pieces.reduce((sum, { stored }) => sum + (stored[count] ?? 0), 0)
}

/** A stretch of the site would give wrong warnings. */
export function quietLog({ plan }: Workspace): BuildLog {
  return new BuildLog({ strict: plan.options.strict, onWarning() {} })
}

/** The places in a chunk of the entries whose URL came earlier, and the count of all. */
function findRepeats(prints: Int32Array, seen: PrintSet): { repeats: Set<number>; size: number } {
  const repeats = new Set<number>()
  for (let at = 0; at < prints.length; at += PRINT_WORDS) {
    if (!seen.add(prints, at)) repeats.add(at / PRINT_WORDS)
  }
  return { repeats, size: prints.length / PRINT_WORDS }
}

function toPiece(
  work: Workspace,
  source: string,
  chunk: StoredChunk,
  { repeats, size }: ReturnType<typeof findRepeats>,
): Piece {
  async function* readKept(): AsyncGenerator<Batch> {
    let place = 0
    for await (const line of work.copies.entriesOf(source, [chunk]))
      yield { source, entries: line.filter(() => !repeats.has(place++)) }
  }
  const id = chunk.digest.slice(0, 16) + (repeats.size > 0 ? `.${hashText([...repeats].join())}` : '')
  return {
    stored: { id, urlCount: size - repeats.size, duplicates: repeats.size || undefined },
    read: () => mergeEntries(work.plan, readKept(), quietLog(work)),
  }
}
