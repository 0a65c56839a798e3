import { urlKey } from '../../url/url-key.ts'
import { isRemoval, type CheckedEntry } from '../../normalise/checked-entry.ts'
import { batchOf, lookUpRows } from '../../sitemap/rows.ts'
import { damaged } from '../blobs.ts'
import { countEntries, decodeEntries } from '../format/entry-format.ts'
import type { StoredCopy } from '../format/format.ts'
import { hashText, KEY_WORD, PRINT_WORDS, PrintSet, printsOf } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'
import { withDates } from './with-dates.ts'

/** Each key's present entries. One with none is gone. */
type Found = Map<string, CheckedEntry[]>

/**
 * Replaces some keys' entries in a copy with what the source's `lookup` gives, and stores only the chunks that
 * change. It gives `undefined` when in doubt, for the whole source to be read.
 */
export async function readKeys(
  work: Workspace,
  name: string,
  old: StoredCopy,
  { keys, now }: { keys: readonly string[]; now: number },
): Promise<StoredCopy | undefined> {
  const { copies } = work
  const found = await lookUpRows(work.plan, work.log.source(name), keys, work.signal)
  if (found === undefined) return undefined
  const chunks = await copies.chunksOf(name, old)
  const prints = await copies.printsOf(name, chunks)
  if (prints === undefined) return undefined

  const hashes = new Set(Array.from(found.keys(), hashText))
  const touched = chunks.filter((_, index) => holdsAny(prints[index]!, hashes))
  const fresh = [...found.values()].flat()
  // Any one chunk shows that hashes were kept, so that a new page gets a date.
  const past = (): AsyncIterable<CheckedEntry[]> =>
    copies.entriesOf(name, [...touched, ...chunks.slice(0, 1)])
  for await (const _ of withDates(work, [batchOf(name, fresh)], { past, now, isPartial: true }));

  const writer = new ChunkWriter(work, chunks)
  const unplaced = new Map(found)
  const replaced: CheckedEntry[] = []
  for (const [index, chunk] of chunks.entries()) {
    const holdsKey = touched.includes(chunk)
    const takesNew = index === chunks.length - 1 && [...unplaced.values()].some(({ length }) => length > 0)
    if (!holdsKey && !takesNew) {
      await writer.endChunk()
      writer.chunks.push(chunk)
      continue
    }
    let rest = prints[index]!
    for (const line of await copies.linesOf(name, chunk)) {
      const own = rest.subarray(0, countEntries(line) * PRINT_WORDS)
      rest = rest.subarray(own.length)
      // A line that holds none of the keys is not parsed, but for the last, which new entries may continue.
      if (rest.length > 0 && !holdsAny(own, hashes) && writer.takeLine(line, own)) continue
      await writer.add(replaceIn(decodeEntries(line) ?? damaged(name), found, unplaced, replaced))
    }
    if (!takesNew) await writer.endChunk()
  }
  await writer.add([...unplaced.values()].flat())

  const [urls, gone] = [fresh, replaced].map((entries) => entries.filter((entry) => !isRemoval(entry)))
  if (sharesUrl(urls!, prints, hashes)) return undefined
  return {
    ...old,
    ...(await writer.finish({ copy: old, chunks })),
    urlCount: Math.max(old.urlCount + urls!.length - gone!.length, 0),
    hasLinks: old.hasLinks || writer.hasLinks,
  }
}

function holdsAny(prints: Int32Array, hashes: ReadonlySet<number>): boolean {
  for (let at = KEY_WORD; at < prints.length; at += PRINT_WORDS) if (hashes.has(prints[at]!)) return true
  return false
}

/** A key's new entries take the places of its old ones, so that no other entry moves to another shard. */
function replaceIn(
  entries: readonly CheckedEntry[],
  found: Found,
  unplaced: Found,
  replaced: CheckedEntry[],
): CheckedEntry[] {
  return entries.flatMap((entry) => {
    const { key } = entry
    if (key === undefined || !found.has(key)) return entry
    replaced.push(entry)
    const [next, ...rest] = unplaced.get(key)!
    unplaced.set(key, rest)
    return next ?? []
  })
}

/** Whether two keys would have one URL. Only a full read tells which of them comes first. */
function sharesUrl(
  fresh: readonly CheckedEntry[],
  prints: readonly Int32Array[],
  hashes: ReadonlySet<number>,
): boolean {
  const keyByUrl = new Map(fresh.map((entry) => [urlKey(entry), entry.key]))
  if (fresh.some((entry) => keyByUrl.get(urlKey(entry)) !== entry.key)) return true

  const own = printsOf(fresh)
  const urls = new PrintSet(fresh.length)
  for (let at = 0; at < own.length; at += PRINT_WORDS) urls.add(own, at)
  for (const words of prints) {
    for (let at = 0; at < words.length; at += PRINT_WORDS) {
      if (urls.has(words, at) && !hashes.has(words[at + KEY_WORD]!)) return true
    }
  }
  return false
}
