import { SitemillError } from '@sitemill/core'
import { parseSitemap, type ParseOptions } from '@sitemill/remote'
import { formatCount } from '../text/format.ts'
import { locate, type Location } from './locate.ts'
import type { Reading } from './options.ts'
import type { SitemapRef, Target } from './target.ts'

/** One level is all that crawlers follow. The rest is so that a wrongly nested index is still read. */
const MAX_DEPTH = 4
/** Twice what an index may list. */
const MAX_FILES = 100_000
/** A hundred times what a file may hold, so that a pipe or a reply that never ends is soon refused. */
const MAX_ENTRIES = 5_000_000
const PIECE_BYTES = 8 * 1024
const URLS_PER_PROGRESS = 500
const URLS_PER_STEP = 50

export interface Visitor {
  /** Gives the callbacks for one file. `index` is the one that lists it. */
  read(file: SitemapRef, index: SitemapRef | undefined): Pick<ParseOptions, 'onStart' | 'onEntry' | 'onEnd'>
  /** The file is missing, cut or malformed, or is an index that leads only to itself. The entries before the fault have been given. */
  failed(file: SitemapRef, error: SitemillError): void
  outOfReach(listed: Location, index: SitemapRef, reason: string): void
  repeated?(listed: Location, index: SitemapRef): void
}

type Walking = Partial<Pick<Reading, 'signal' | 'onProgress'>>

/** Reads a target's files one at a time, and each once, in the order that its indexes list them. */
export async function walk(target: Target, visitor: Visitor, walking: Walking): Promise<void> {
  for await (const _ of walkInSteps(target, visitor, walking)) continue
}

/** `walk`, with a pause after every few URLs and after each file, for a caller who streams. */
export async function* walkInSteps(
  target: Target,
  visitor: Visitor,
  { signal, onProgress }: Walking,
): AsyncGenerator<void> {
  const read = new Set<string>()
  let urlCount = 0
  let fileCount = 0
  let isRepeating = false
  /** Whether every file so far has listed other files. */
  let hasOnlyIndexes = true

  /** Gives the files that `file` lists. */
  async function* readFile(
    file: SitemapRef,
    index: SitemapRef | undefined,
  ): AsyncGenerator<void, Location[]> {
    const listed: Location[] = []
    let entryCount = 0
    try {
      for await (const { type, url } of parseSitemap(
        inPieces(await file.open()),
        visitor.read(file, index),
      )) {
        signal?.throwIfAborted()
        if (++entryCount > MAX_ENTRIES) throw tooLarge(`It has over ${formatCount(MAX_ENTRIES)} entries`)
        if (type === 'url') {
          if (urlCount++ % URLS_PER_PROGRESS === 0)
            onProgress?.({ stage: 'read', count: urlCount, file: file.name })
          if (urlCount % URLS_PER_STEP === 0) yield
          continue
        }
        if (++fileCount > MAX_FILES) throw tooLarge(`The indexes list over ${formatCount(MAX_FILES)} files`)
        const location = locate(url)
        if (location !== undefined) listed.push(location)
      }
    } catch (error) {
      if (!(error instanceof SitemillError)) throw error
      visitor.failed(file, error)
    }
    yield
    return listed
  }

  /** `reached` has the files that this root has led to. Another root may rightly lead to the same. */
  async function* visit(
    file: SitemapRef,
    indexes: readonly SitemapRef[],
    reached: Set<string>,
  ): AsyncGenerator<void> {
    reached.add(idOf(file))
    if (read.has(idOf(file))) return
    read.add(idOf(file))
    const listed = yield* readFile(file, indexes.at(-1))
    hasOnlyIndexes &&= listed.length > 0
    if (listed.length === 0) return
    const find = await target.finderFor(file, listed)
    for (const location of listed) {
      if (fileCount > MAX_FILES) return
      const child =
        indexes.length < MAX_DEPTH ? find(location) : { reason: 'Its index is nested too deeply.' }
      if ('reason' in child) visitor.outOfReach(location, file, child.reason)
      else if (reached.has(idOf(child))) {
        isRepeating = true
        visitor.repeated?.(location, file)
      } else yield* visit({ ...child, isNamed: file.isNamed === true }, [...indexes, file], reached)
    }
  }

  for (const root of target.roots) yield* visit(root, [], new Set())
  if (isRepeating && hasOnlyIndexes && urlCount === 0)
    visitor.failed(
      target.roots[0]!,
      new SitemillError('EMPTY', 'The index lists itself, and no file of pages.'),
    )
}

function idOf({ address, name }: SitemapRef): string {
  return address ?? name
}

/** A chunk's entries are all alive at once, and V8 grows its young heap, up to 128 MiB, by how much stays alive. */
async function* inPieces(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES)
  }
}

function tooLarge(problem: string): SitemillError {
  return new SitemillError('TOO_LARGE', `${problem}, which is the most that is read.`)
}
