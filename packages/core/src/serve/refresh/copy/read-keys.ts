import { urlKey } from '../../../url/url-key.ts'
import type { EntryInput } from '../../../entry.ts'
import { isMarker, type CheckedEntry } from '../../../normalise/checked-entry.ts'
import { blame, contextOf, createFilter } from '../../../sitemap/read-sources.ts'
import { unlessStalled } from '../../../source/stall-watch.ts'
import { childController, untilAborted } from '../../../source/waiting.ts'
import type { StoredCopy } from '../../../store/format.ts'
import { hashText, KEY_WORD, PRINT_WORDS, PrintSet, printsOf } from '../../../store/prints.ts'
import type { Workspace } from '../../instance/workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'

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
  keys: readonly string[],
): Promise<StoredCopy | undefined> {
  const { copies } = work
  const found = await lookUp(work, name, keys)
  if (found === undefined) return undefined
  const chunks = await copies.chunksOf(name, old)
  const prints = await copies.printsOf(name, chunks)
  if (prints === undefined) return undefined

  const hashes = new Set(Array.from(found.keys(), hashText))
  const writer = new ChunkWriter(work, chunks)
  const unplaced = new Map(found)
  const replaced: CheckedEntry[] = []
  for (const [index, chunk] of chunks.entries()) {
    const holdsKey = holdsAny(prints[index]!, hashes)
    const takesNew = index === chunks.length - 1 && [...unplaced.values()].some(({ length }) => length > 0)
    if (!holdsKey && !takesNew) {
      await writer.endChunk()
      writer.chunks.push(chunk)
      continue
    }
    for await (const entries of copies.entriesOf(name, [chunk])) {
      await writer.add(replaceIn(entries, found, unplaced, replaced))
    }
    if (!takesNew) await writer.endChunk()
  }
  await writer.add([...unplaced.values()].flat())

  const gain = countGain(replaced, [...found.values()].flat(), prints, hashes)
  if (gain === undefined) return undefined
  return {
    ...old,
    ...(await writer.finish({ copy: old, chunks })),
    urlCount: Math.max(old.urlCount + gain, 0),
    hasLinks: old.hasLinks || writer.hasLinks,
  }
}

/** A lookup may give other keys too, such as those of translations. An entry with no key can't be placed. */
async function lookUp(work: Workspace, name: string, keys: readonly string[]): Promise<Found | undefined> {
  const { plan } = work
  const log = work.log.source(name)
  const reading = childController(work.signal)
  const { signal } = reading
  const startedAt = performance.now()
  try {
    const asking = plan.sources.get(name)!.lookup!(keys, contextOf(plan, log, signal))
    const inputs = await unlessStalled(untilAborted(asking, signal), plan.sourceTimeout, 'answer to a lookup')
    if (inputs === null || inputs.some((input) => keyOf(input) === undefined)) return undefined
    const found: Found = new Map([...keys, ...inputs.map(keyOf)].map((key) => [key!, []]))
    for (const entry of await createFilter(plan, log).filter(inputs, signal)) {
      if (found.get(entry.key!)?.push(entry) === undefined) return undefined
    }
    return found
  } catch (error) {
    throw blame(name, error)
  } finally {
    reading.abort()
    log.counts.ms = Math.round(performance.now() - startedAt)
  }
}

function keyOf(input: EntryInput): string | undefined {
  const { key } = Object(input) as { key?: string | number | null }
  return key === undefined || key === null ? undefined : String(key)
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

/**
 * By how many URLs the source grows. It gives `undefined` if two keys would have one URL, since only a full read
 * tells which of them comes first.
 */
function countGain(
  removed: readonly CheckedEntry[],
  added: readonly CheckedEntry[],
  prints: readonly Int32Array[],
  hashes: ReadonlySet<number>,
): number | undefined {
  const [gone, fresh] = [removed, added].map((entries) => entries.filter((entry) => !isMarker(entry)))
  const keyByUrl = new Map(fresh!.map((entry) => [urlKey(entry), entry.key]))
  if (fresh!.some((entry) => keyByUrl.get(urlKey(entry)) !== entry.key)) return undefined

  const own = printsOf([...fresh!, ...gone!])
  const room = own.length / PRINT_WORDS
  const [touched, alsoElsewhere] = [new PrintSet(room), new PrintSet(room)]
  for (let at = 0; at < own.length; at += PRINT_WORDS) touched.add(own, at)
  for (const words of prints) {
    for (let at = 0; at < words.length; at += PRINT_WORDS) {
      if (touched.has(words, at) && !hashes.has(words[at + KEY_WORD]!)) alsoElsewhere.add(words, at)
    }
  }
  const isShared = (index: number): boolean => alsoElsewhere.has(own, index * PRINT_WORDS)
  if (fresh!.some((_, index) => isShared(index))) return undefined
  return (
    keyByUrl.size - new Set(gone!.filter((_, index) => !isShared(fresh!.length + index)).map(urlKey)).size
  )
}
