import type { Plan } from '../../sitemap/plan.ts'
import { isDamage } from '../blobs.ts'
import type { StoredChunk, StoredCopy, StoredPiece } from '../format/format.ts'
import { hashText, PRINT_WORDS, PrintSet } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'

export interface Piece extends StoredPiece {
  chunk: StoredChunk
  /** The places in the chunk of the entries whose URL came earlier. */
  duplicates: number[]
}

/**
 * Dedupes by the chunks' prints, without unpacking one. It gives `undefined` where a chunk has none, or where
 * an entry's place in the files depends on more than that.
 */
export async function findPieces(
  work: Workspace,
  copies: ReadonlyMap<string, StoredCopy>,
): Promise<Map<string, Piece[]> | undefined> {
  if (dependsOnOthers(work.plan, [...copies.values()])) return undefined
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
  return new Map(
    sources.map(({ name, chunks, prints }) => [
      name,
      chunks.map((chunk, index) => toPiece(chunk, prints[index]!, seen)),
    ]),
  )
}

export function countUrls(pieces: readonly Pick<StoredPiece, 'urlCount'>[]): number {
  return pieces.reduce((sum, { urlCount }) => sum + urlCount, 0)
}

/** Translations are linked across entries, and so are alternates that a function may move or remove. */
function dependsOnOthers({ locales, options }: Plan, copies: readonly StoredCopy[]): boolean {
  const { newsOnly = false, transform, exclude = [] } = options
  const hasFunctions = transform !== undefined || exclude.some((rule) => typeof rule === 'function')
  return locales !== undefined || newsOnly || (hasFunctions && copies.some(({ hasLinks }) => hasLinks))
}

function toPiece(chunk: StoredChunk, prints: Int32Array, seen: PrintSet): Piece {
  const duplicates: number[] = []
  for (let at = 0; at < prints.length; at += PRINT_WORDS) {
    if (!seen.add(prints, at)) duplicates.push(at / PRINT_WORDS)
  }
  const id = chunk.digest.slice(0, 16) + (duplicates.length > 0 ? `.${hashText(duplicates.join())}` : '')
  return { id, urlCount: prints.length / PRINT_WORDS - duplicates.length, chunk, duplicates }
}
