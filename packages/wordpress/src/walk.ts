import { SitemillError, type SourceContext } from '@sitemill/core'
import { walkPages, type PageOf } from '@sitemill/core/adapter'

/** The most that WordPress gives at once. */
export const PAGE_SIZE = 100
/** How many items each page repeats of the one before. So many may vanish between the two at no cost. */
const OVERLAP = 5
const CONCURRENCY = 3
const FIRST_STEP_BACK = 50
/** How often the walk may step back, or get the same page again, with no new item in between. */
const MAX_SETBACKS = 16
const ADVICE = 'Check for a cache or proxy that ignores the query, or install the sitemill plugin.'

export interface Page<Item> {
  items: readonly Item[]
  /** What the headers say, if they arrived. Hidden items count, and a cache may make them wrong. */
  total: number | undefined
  totalPages: number | undefined
}

/** A run of a list that can be asked for. */
export interface Window {
  offset: number
  size: number
}

/** Where a walk stands. */
interface Place {
  /** The offset to ask for. */
  wanted: number
  lastId: number
  setbacks: number
  /** While the walk crosses items that are counted but not shown, only a steady total vouches for a page. */
  trustedTotal?: number | undefined
  previousFirstId?: number | undefined
}

const atOffset = (offset: number): Window => ({ offset, size: PAGE_SIZE })

/** For a list that ignores `offset`: the largest numbered page that starts at it, or just before. */
export function atPageBreak(offset: number): Window {
  let size = PAGE_SIZE
  while (offset % size >= OVERLAP) size--
  return { offset: offset - (offset % size), size }
}

/**
 * Yields each item of a list that is ordered by id, once, while others are deleted or published.
 *
 * The REST API pages only by offset, and a deletion moves every later item forward. But each page is an
 * unbroken run of the list at some moment, so one that starts at or before the last id yielded leaves no gap,
 * whenever it was fetched. Pages are therefore asked for ahead and overlapping, and the walk steps back
 * from any that starts too late.
 */
export function walk<Item extends { id: number }>(
  context: Pick<SourceContext, 'warn' | 'resumeFrom' | 'checkpoint'>,
  name: string,
  readPage: (window: Window) => Promise<Page<Item>>,
  windowAt = atOffset,
): AsyncIterable<readonly Item[]> {
  const pages = readAhead((offset) => readPage(windowAt(offset)))

  async function step(place: Place): Promise<PageOf<Item, Place>> {
    const { wanted, lastId, setbacks } = place
    if (setbacks > MAX_SETBACKS) throw stuck(name)
    const { offset, size } = windowAt(wanted)
    const page = await pages.take(wanted)
    const { items, total } = page
    checkOrder(name, items)
    const firstId = items[0]?.id
    const isVouchedFor = total !== undefined && total === place.trustedTotal
    if (offset > 0 && (firstId ?? Infinity) > lastId && !isVouchedFor) {
      const earlier = Math.max(offset - FIRST_STEP_BACK * 2 ** setbacks, 0)
      return {
        items: [],
        next: { ...place, wanted: earlier, setbacks: setbacks + 1, trustedTotal: undefined },
      }
    }

    const fresh = items.filter(({ id }) => id > lastId)
    if (isLastPage(page, { offset, size }, fresh.length > 0)) return { items: fresh, next: null }
    const endsHidden = fresh.length === 0 && items.length < widthOf(page, size)
    const isRepeat = firstId !== undefined && firstId === place.previousFirstId
    const next = {
      wanted: Math.max(offset + stride(endsHidden ? widthOf(page, size) : items.length), wanted + 1),
      lastId: fresh.at(-1)?.id ?? lastId,
      setbacks: fresh.length > 0 ? 0 : setbacks + Number(isRepeat),
      trustedTotal: endsHidden ? total : undefined,
      previousFirstId: firstId,
    }
    if (items.length === PAGE_SIZE && windowAt === atOffset) pages.expect(next.wanted, total ?? 0)
    return { items: fresh, next }
  }

  const start: Place = { wanted: 0, lastId: 0, setbacks: 0 }
  return walkPages(context, {
    service: 'WordPress',
    advice: ADVICE,
    start,
    page: step,
    identify: ({ id }) => id,
  })
}

/** Neither a short page nor the total can be trusted alone, so the end is where they agree. */
function isLastPage(page: Page<unknown>, { offset, size }: Window, hasFreshItems: boolean): boolean {
  const { items, total } = page
  if (items.length >= size) return false
  if (hasFreshItems) return offset + items.length >= (total ?? Infinity)
  return (offset === 0 || items.length < widthOf(page, size)) && offset + widthOf(page, size) >= (total ?? 0)
}

/** At least so many items, hidden ones included, fit on a page. A plugin may have lowered the limit. */
function widthOf({ total, totalPages = 0 }: Page<unknown>, size: number): number {
  return total && totalPages > 1 ? Math.min(Math.ceil(total / totalPages), size) : size
}

function stride(length: number): number {
  return length - Math.min(OVERLAP, Math.floor(length / 2))
}

/** Keeps a few pages on their way, at the offsets that the walk will reach if nothing changes. */
function readAhead<Result>(read: (offset: number) => Promise<Result>): {
  expect(next: number, total: number): void
  take(offset: number): Promise<Result>
} {
  const coming = new Map<number, Promise<Result>>()
  return {
    expect(next, total) {
      for (let ahead = 0; ahead < CONCURRENCY; ahead++) {
        const offset = next + ahead * stride(PAGE_SIZE)
        if (offset >= total || coming.has(offset)) continue
        coming.set(offset, read(offset))
        // Its failure is thrown by `take`, and matters only if the walk gets there.
        void Promise.allSettled([coming.get(offset)])
      }
    },
    async take(offset) {
      const expected = coming.get(offset)
      if (coming.delete(offset)) return expected!
      await Promise.allSettled(coming.values())
      coming.clear()
      return read(offset)
    },
  }
}

function checkOrder(name: string, items: readonly { id: number }[]): void {
  if (items.every(({ id }, index) => index === 0 || id >= items[index - 1]!.id)) return
  throw new SitemillError(
    'SOURCE_FAILED',
    `WordPress does not order "${name}" by id when asked to, so paging would lose items. Turn off the automatic sorting of the plugin that reorders them, or install the sitemill plugin.`,
  )
}

function stuck(name: string): SitemillError {
  return new SitemillError(
    'SOURCE_FAILED',
    `WordPress has more of "${name}", but its pages do not advance, so the list cannot be completed. ${ADVICE}`,
  )
}
