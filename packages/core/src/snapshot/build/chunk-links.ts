// Tuned: it finds the few rows of other chunks that have a say in what `i18n` lists for a chunk.
import { itemOf } from '../../languages/link-locales.ts'
import { findPage, splitLocale, type Routing } from '../../languages/localise.ts'
import { PlaceGroups, printNames, type Chains } from '../../languages/place-groups.ts'
import { routingOf, type Plan } from '../../sitemap/plan.ts'
import type { Location } from '../../url/site.ts'
import type { StoredChunk } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'

/** A chunk, and the places of its rows among those of all sources. */
export interface PlacedChunk {
  source: string
  chunk: StoredChunk
  start: number
  end: number
}

/** The fingerprints of each row's page, and of its `translation.of` if any row has one. */
interface ChunkNames {
  pages: Int32Array
  items: Int32Array | undefined
  hasAlternates: boolean
}

/** Those of the last build, by each chunk's digest. A new instance reads all chunks once. */
const remembered = new WeakMap<Plan, Map<string, ChunkNames>>()

export class ChunkLinks {
  readonly chunks: readonly PlacedChunk[]
  readonly hasAlternates: boolean
  readonly #pages: Chains
  readonly #items: Chains

  static async find(
    work: Workspace,
    all: readonly Pick<PlacedChunk, 'source' | 'chunk'>[],
  ): Promise<ChunkLinks> {
    const known = remembered.get(work.plan)
    const names = new Map<string, ChunkNames>()
    for (const { source, chunk } of all)
      names.set(chunk.digest, known?.get(chunk.digest) ?? (await readNames(work, source, chunk)))
    remembered.set(work.plan, names)
    return new ChunkLinks(all, names)
  }

  private constructor(
    all: readonly Pick<PlacedChunk, 'source' | 'chunk'>[],
    names: ReadonlyMap<string, ChunkNames>,
  ) {
    const [pages, items] = [new PlaceGroups(), new PlaceGroups()]
    let end = 0
    this.chunks = all.map(({ source, chunk }) => {
      const own = names.get(chunk.digest)!
      const start = end
      pages.set(start, own.pages)
      if (own.items !== undefined) items.set(start, own.items)
      end += own.pages.length / 2
      return { source, chunk, start, end }
    })
    this.hasAlternates = [...names.values()].some(({ hasAlternates }) => hasAlternates)
    this.#pages = pages.link(end)
    this.#items = items.link(end)
  }

  /** The rows elsewhere that have one of this chunk's pages, and the translations of those rows and of its own. */
  placesFor({ start, end }: PlacedChunk): Set<number> {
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

  /** A chunk, and those that hold any of these places, in order. */
  chunksWith(own: PlacedChunk, places: ReadonlySet<number>): PlacedChunk[] {
    const sorted = Int32Array.from(places).sort()
    let next = 0
    return this.chunks.filter((chunk) => {
      const first = next
      while (next < sorted.length && sorted[next]! < chunk.end) next++
      return next > first || chunk === own
    })
  }
}

async function readNames(
  { plan, copies }: Workspace,
  source: string,
  chunk: StoredChunk,
): Promise<ChunkNames> {
  const routing = routingOf(plan)!
  const pages: string[] = []
  const items: (string | undefined)[] = []
  let hasAlternates = false
  for await (const rows of copies.entriesOf(source, [chunk])) {
    for (const row of rows) {
      pages.push(barePage(row, routing))
      items.push(itemOf(row))
      hasAlternates ||= row.languages !== undefined
    }
  }
  return {
    pages: printNames(pages),
    items: items.some(Boolean) ? printNames(items) : undefined,
    hasAlternates,
  }
}

/** The page of `/en/de/a` is `/de/a`, which is also a URL of the page `/a`. Rows that may share a URL must share this. */
function barePage(location: Location, routing: Routing): string {
  const { site, locales } = routing
  const { path } = findPage(location, routing)
  const internal = { origin: site.origin, path: site.basePath + path }
  return splitLocale(internal, locales, site).path === path ? path : barePage(internal, routing)
}
