import type { Entry, Video } from '@sitemill/core'
import { measure, pack, unpack, type Packed, type Size } from './pack.ts'

/** What is held back at most, and again what is kept of the files that are read ahead. */
const MAX_ENTRIES = 100_000
const MAX_CHARACTERS = 32_000_000

type Pages = AsyncIterable<Entry[]>

/** What is known of a URL that has news or videos. An entry may be the user's own object, so none is changed. */
interface Gathered {
  entry: Entry
  /** How many held pages and early reads list it. It is forgotten after the last. */
  uses: number
  /** The entry that has left for this URL. */
  keeper?: Entry
}

/**
 * The core keeps the first entry of a URL, but CMSs list a page again, with its news or videos, in a later file. So pages
 * are held back, and such a duplicate is joined with the first entry. Only URLs with news or videos are indexed,
 * so the other pages cost no more than their wait.
 *
 * Past the limit, the oldest page must leave. `readAhead` then gives the files that are likely to add to it.
 */
export async function* joinDuplicates(
  pages: Pages,
  readAhead: () => Pages,
  site: string | undefined,
): AsyncGenerator<Entry[]> {
  const held: { page: Packed; keys: string[] }[] = []
  const gathered = new Map<string, Gathered>()
  const room = new Room()
  const roomAhead = new Room()
  const onSite = `${site}/`

  /** One file may have a page on the CMS, which makes it a path, and another on the site. */
  function keyOf({ url }: Entry): string {
    return site !== undefined && String(url).startsWith(onSite) ? url.slice(site.length) : url
  }

  /** Takes note of the entries that have, or add to, news or videos, and gives their keys. */
  function gather(page: readonly Entry[]): string[] {
    const keys: string[] = []
    for (const entry of page) {
      if (gathered.size === 0 && !hasExtras(entry)) continue
      const key = keyOf(entry)
      const known = gathered.get(key)
      if (known !== undefined) {
        known.entry = join(known.entry, entry)
        known.uses++
      } else if (hasExtras(entry)) gathered.set(key, { entry, uses: 1 })
      else continue
      keys.push(key)
    }
    return keys
  }

  function hold(entries: Entry[]): void {
    const page = pack(entries)
    room.take(page)
    held.push({ page, keys: gather(entries) })
  }

  function complete(entry: Entry): Entry | undefined {
    const known = gathered.get(keyOf(entry))
    if (known === undefined) return entry
    if (known.keeper !== undefined) return findLeftOver(entry, known.keeper)
    known.keeper = join(entry, known.entry)
    return known.keeper
  }

  function release(): Entry[] {
    const { page, keys } = held.shift()!
    room.free(page)
    if (gathered.size === 0) return unpack(page)
    const entries = unpack(page).flatMap((entry) => complete(entry) ?? [])
    for (const key of keys) if (--gathered.get(key)!.uses === 0) gathered.delete(key)
    return entries
  }

  async function lookAhead(): Promise<void> {
    for await (const page of readAhead()) {
      const rich = page.filter(hasExtras)
      roomAhead.take(measure(rich))
      if (roomAhead.isOver) return
      gather(rich)
    }
  }

  for await (const page of pages) {
    if (page.length > 0) hold(page)
    if (room.isOver && !roomAhead.isOver) await lookAhead()
    while (room.isOver) yield release()
  }
  while (held.length > 0) yield release()
}

class Room {
  readonly #used: Size = { entries: 0, characters: 0 }

  get isOver(): boolean {
    return this.#used.entries > MAX_ENTRIES || this.#used.characters > MAX_CHARACTERS
  }

  take(size: Size): void {
    this.#used.entries += size.entries
    this.#used.characters += size.characters
  }

  free(size: Size): void {
    this.#used.entries -= size.entries
    this.#used.characters -= size.characters
  }
}

function hasExtras({ news, videos }: Entry): boolean {
  return Boolean(news) || (Array.isArray(videos) && videos.length > 0)
}

/** The first entry's fields win. A news file may come first, so the second fills in what that lacks. */
function join(first: Entry, second: Entry): Entry {
  if (first === second) return first
  const news = first.news ?? second.news
  const videos = [...(first.videos ?? []), ...otherVideos(second, first)]
  return { ...second, ...first, ...(news && { news }), ...(videos.length > 0 && { videos }) }
}

/** What goes on to the core: news and videos that `keeper` lacks, of which it warns. */
function findLeftOver(duplicate: Entry, keeper: Entry): Entry | undefined {
  const { url, news } = duplicate
  const videos = otherVideos(duplicate, keeper)
  const isOtherNews = Boolean(news) && JSON.stringify(news) !== JSON.stringify(keeper.news)
  if (!isOtherNews && videos.length === 0) return undefined
  return { url, news: isOtherNews ? news : undefined, videos }
}

function otherVideos({ videos }: Entry, known: Entry): Video[] {
  const identify = (video: Video): string => video.content_loc ?? video.player_loc ?? video.title
  const has = new Set(known.videos?.map(identify))
  return videos?.filter((video) => !has.has(identify(video))) ?? []
}
