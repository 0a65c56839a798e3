// The two ways in which a list is seen to have no end: its cursor comes round again, or its pages bring nothing new.
import { SitemillError } from '../errors/sitemill-error.ts'

const ALIKE = 'Check for a cache or proxy that answers every page alike.'

/** How long a list may go on with nothing new. */
export interface Patience {
  /** Pages that hold known items only, and how many items those must hold together. */
  repeatedPages: number
  repeatedItems: number
  /** Such pages and empty ones. */
  pages: number
}

/** A service's access checks can empty a long run of pages. */
const USUAL_PATIENCE: Patience = { repeatedPages: 50, repeatedItems: 0, pages: 2000 }
/** Enough for any loop that a stuck cursor makes. A longer one meets the limit on a list's length. */
const REMEMBERED = 100_000

/**
 * Makes a check for one walk: call it with each next cursor. A missing or repeated one, which would
 * end the walk early or never, is an error. `walkPages` has this check.
 */
export function createCursorGuard(
  service: string,
  advice = ALIKE,
): <Cursor extends string | number>(cursor: Cursor | null | undefined) => Cursor {
  const seen = new Set<string | number>()
  return (cursor) => {
    if (cursor === null || cursor === undefined || cursor === '' || seen.has(cursor)) {
      throw new SitemillError(
        'SOURCE_FAILED',
        `${service} has more items, but its cursor does not advance, so the list cannot be completed. ${advice}`,
      )
    }
    seen.add(cursor)
    return cursor
  }
}

/**
 * Makes a check for one walk whose cursor may advance for ever: call it with each page's URLs, or its items' ids.
 * Too many pages in a row that bring no new one are an error. `walkPages` has this check as `identify`.
 */
export function createProgressGuard(service: string, advice?: string): (urls: readonly string[]) => void {
  return guardProgress({ service, advice }, (url) => url)
}

export function guardProgress<Item>(
  { service, advice = ALIKE }: { service: string; advice?: string | undefined },
  identify: (item: Item) => string | number,
  patience = USUAL_PATIENCE,
): (page: readonly Item[]) => void {
  const known = new Set<number>()
  const run = { pages: 0, repeatedPages: 0, repeatedItems: 0 }

  function hasNews(page: readonly Item[]): boolean {
    if (known.size > REMEMBERED + page.length) known.clear()
    const before = known.size
    // After the first page, one that ends in a new item costs one hash.
    if (before > 0 && page.length > 0 && known.add(hash(identify(page.at(-1)!))).size > before) return true
    for (const item of page) known.add(hash(identify(item)))
    return known.size > before
  }

  return (page) => {
    if (hasNews(page)) {
      run.pages = run.repeatedPages = run.repeatedItems = 0
      return
    }
    run.pages++
    if (page.length > 0) run.repeatedPages++
    run.repeatedItems += page.length
    const isRepeating =
      run.repeatedPages >= patience.repeatedPages && run.repeatedItems >= patience.repeatedItems
    if (!isRepeating && run.pages < patience.pages) return
    throw new SitemillError(
      'SOURCE_FAILED',
      `${service} sent ${run.pages} pages in a row with no new URL, so its list seems to have no end. ${advice}`,
    )
  }
}

/** FNV-1a. The names themselves are not kept, since each may be a slice that holds a whole reply in memory. */
function hash(name: string | number): number {
  const text = String(name)
  let sum = 0x811c9dc5
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193)
  return sum
}
