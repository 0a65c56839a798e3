// Tuned: it parts the stored rows into short runs, and finds the few rows elsewhere that have a say in what `i18n`
// lists for each. Linking all rows at once, in make-build.ts, defines the result.
import { itemOf } from '../../languages/link-locales.ts'
import { findPage, splitLocale, type Routing } from '../../languages/localise.ts'
import { PlaceGroups, printNames, type Chains } from '../../languages/place-groups.ts'
import type { Row } from '../../normalise/checked-entry.ts'
import { routingOf, type Plan } from '../../sitemap/plan.ts'
import type { Location } from '../../url/site.ts'
import { damaged } from '../blobs.ts'
import { checksumOf } from '../format/bytes.ts'
import { decodeEntries } from '../format/entry-format.ts'
import type { StoredChunk } from '../format/format.ts'
import { rankOf } from '../format/prints.ts'
import type { Workspace } from '../workspace.ts'

/** The URLs decide where runs end, so a change leaves the runs around it as they were. */
const USUAL_ROWS = 400
/** A run may have translations in a chunk of each locale. */
const KEPT_CHUNKS = 16

export interface SourceChunk {
  source: string
  chunk: StoredChunk
}

/** Some rows of one chunk. `start` and `end` are places among the rows of all sources, as is the chunk's `offset`. */
export interface Run extends SourceChunk {
  digest: string
  offset: number
  start: number
  end: number
}

interface Outline {
  runs: { digest: string; length: number }[]
  /** The fingerprints of each row's page, and of its `translation.of` if any row has one. */
  pages: Int32Array
  items: Int32Array | undefined
  hasAlternates: boolean
}

/** Those of the last build, by each chunk's digest. A new instance reads all chunks once. */
const remembered = new WeakMap<Plan, Map<string, Outline>>()

export class RowRuns {
  readonly runs: Run[] = []
  readonly hasAlternates: boolean
  readonly #work: Workspace
  readonly #pages: Chains
  readonly #items: Chains
  readonly #kept = new Map<StoredChunk, Row[]>()

  static async find(work: Workspace, chunks: readonly SourceChunk[]): Promise<RowRuns> {
    const known = remembered.get(work.plan)
    const outlines = new Map<string, Outline>()
    for (const one of chunks) {
      const { digest } = one.chunk
      outlines.set(digest, known?.get(digest) ?? (await toOutline(work, one)))
    }
    remembered.set(work.plan, outlines)
    return new RowRuns(work, chunks, outlines)
  }

  private constructor(
    work: Workspace,
    chunks: readonly SourceChunk[],
    outlines: ReadonlyMap<string, Outline>,
  ) {
    const [pages, items] = [new PlaceGroups(), new PlaceGroups()]
    let end = 0
    for (const { source, chunk } of chunks) {
      const outline = outlines.get(chunk.digest)!
      const offset = end
      pages.set(offset, outline.pages)
      if (outline.items !== undefined) items.set(offset, outline.items)
      for (const { digest, length } of outline.runs)
        this.runs.push({ source, chunk, digest, offset, start: end, end: (end += length) })
    }
    this.hasAlternates = [...outlines.values()].some(({ hasAlternates }) => hasAlternates)
    this.#work = work
    this.#pages = pages.link(end)
    this.#items = items.link(end)
  }

  async rowsOf(run: Run): Promise<Row[]> {
    const rows = this.#kept.get(run.chunk) ?? (await readChunk(this.#work, run))
    if (this.#kept.set(run.chunk, rows).size > KEPT_CHUNKS) this.#kept.delete(this.#kept.keys().next().value!)
    return rows.slice(run.start - run.offset, run.end - run.offset)
  }

  /** The rows elsewhere that have one of this run's pages, and the translations of those rows and of its own. */
  placesFor({ start, end }: Run): Set<number> {
    const [pages, items] = [this.#pages, this.#items]
    const places = new Set<number>()
    const [donePages, doneItems] = [new Set<number>(), new Set<number>()]
    const addItem = (place: number): void => {
      if (items.isAlone(place) || doneItems.has(items.firstOf(place))) return
      doneItems.add(items.firstOf(place))
      for (const other of items.placesWith(place)) places.add(other)
    }
    for (let place = start; place < end; place++) {
      if (items.leaves(place, start, end)) addItem(place)
      if (!pages.leaves(place, start, end) || donePages.has(pages.firstOf(place))) continue
      donePages.add(pages.firstOf(place))
      for (const other of pages.placesWith(place)) {
        places.add(other)
        addItem(other)
      }
    }
    return places
  }

  /** A run, and those that hold any of these places, in order. */
  runsWith(own: Run, places: ReadonlySet<number>): Run[] {
    const found = new Set([own])
    for (const place of places) {
      let [low, high] = [0, this.runs.length - 1]
      while (low < high) {
        const middle = (low + high) >> 1
        if (place < this.runs[middle]!.end) high = middle
        else low = middle + 1
      }
      found.add(this.runs[low]!)
    }
    return [...found].sort((one, other) => one.start - other.start)
  }
}

async function readChunk({ copies }: Workspace, { source, chunk }: SourceChunk): Promise<Row[]> {
  const rows: Row[] = []
  for await (const line of copies.entriesOf(source, [chunk])) rows.push(...line)
  return rows
}

/** A run is some whole lines of the chunk, so their stored bytes give its digest. */
async function toOutline({ plan, copies }: Workspace, { source, chunk }: SourceChunk): Promise<Outline> {
  const routing = routingOf(plan)!
  const lines = [...(await copies.linesOf(source, chunk))]
  const rows: Row[] = []
  const runs: Outline['runs'] = []
  let start = { line: 0, row: 0 }
  for (const [index, line] of lines.entries()) {
    rows.push(...(decodeEntries(line) ?? damaged(source)))
    if (rankOf(rows.at(-1)!) * USUAL_ROWS >= 1 && index < lines.length - 1) continue
    const digest = await checksumOf(lines.slice(start.line, index + 1))
    runs.push({ digest, length: rows.length - start.row })
    start = { line: index + 1, row: rows.length }
  }
  const items = rows.map(itemOf)
  return {
    pages: printNames(rows.map((row) => barePage(row, routing))),
    items: items.some(Boolean) ? printNames(items) : undefined,
    hasAlternates: rows.some(({ languages }) => languages !== undefined),
    runs,
  }
}

/** The page of `/en/de/a` is `/de/a`, which is also a URL of the page `/a`. Rows that may share a URL must share this. */
function barePage(location: Location, routing: Routing): string {
  const { site, locales } = routing
  const { path } = findPage(location, routing)
  const internal = { origin: site.origin, path: site.basePath + path }
  return splitLocale(internal, locales, site).path === path ? path : barePage(internal, routing)
}
