import { describeKind, describeValue } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { isRecord } from '../options/check-options.ts'
import type { SourceContext } from './context.ts'
import { encodeCursor } from './cursor.ts'
import { createCursorGuard, guardProgress } from './end-guards.ts'

/** Far above real sites, and low enough that a list with no end is refused before it fills a store. */
const MAX_ITEMS = 20_000_000
const MAX_PAGES = 200_000

/** One page of a list. */
export interface PageOf<Item, Position> {
  items: readonly Item[]
  /** The cursor of the next page. Only `null` or `undefined` ends the walk. */
  next: Position | null | undefined
  /** How many items the whole list has, where that is known. */
  total?: number | bigint | null | undefined
}

export interface Walk<Item, Position> {
  /** The first page's cursor. */
  start: Position
  page: (cursor: Position) => PageOf<Item, Position> | PromiseLike<PageOf<Item, Position>>
  /** How messages name what is read, such as "Sanity". */
  service: string
  /** What to do about a cursor that comes round again, or pages that bring nothing new. */
  advice?: string | undefined
  /** An item's id, for a list whose cursor may advance for ever. Many pages in a row with no new id are then an error. */
  identify?: ((item: Item) => string | number) | undefined
}

/** Where a walk stands. The counts go with the cursor, so that a walk that resumes is held to the same checks. */
interface Progress<Position> {
  next: Position
  pages: number
  items: number
  /** The lowest that was stated, since items come and go meanwhile. */
  total?: number | undefined
}

/**
 * The one paging loop. It yields each page's items, and sets a checkpoint when it is asked for the page after.
 * So whoever reads it must have yielded the entries of one page before asking for the next.
 * A cursor that comes round again, a list with no end, and an end well before `total` are errors.
 *
 * @example
 * for await (const posts of walkPages(context, { service: 'Ghost', start: '', page: readPosts }))
 *   yield posts.map(toEntry)
 */
export async function* walkPages<Item, Position>(
  context: Pick<SourceContext, 'warn' | 'resumeFrom' | 'checkpoint'>,
  walk: Walk<Item, Position>,
): AsyncGenerator<readonly Item[], undefined> {
  const { service, advice, identify } = walk
  const { resumeFrom } = context
  let progress = isProgress<Position>(resumeFrom) ? resumeFrom : { next: walk.start, pages: 0, items: 0 }
  const checkCursor = createCursorGuard(service, advice)
  const checkNews = identify && guardProgress(walk, identify)
  // A start such as -Infinity is never stored, so it need not be a cursor that could be.
  if (typeof progress.next !== 'number' || Number.isFinite(progress.next))
    checkCursor(encodeCursor([progress.next ?? null]))

  for (;;) {
    const { items, next, total } = checkPage(service, await walk.page(progress.next))
    const counts = {
      pages: progress.pages + 1,
      items: progress.items + items.length,
      total:
        total === undefined || total === null
          ? progress.total
          : Math.min(Number(total), progress.total ?? Infinity),
    }
    if (next === undefined || next === null) {
      checkEnd(service, counts, context.warn)
      yield items
      return
    }
    checkCursor(encodeCursor([next]))
    checkNews?.(items)
    checkLength(service, counts)
    yield items
    progress = { next, ...counts }
    context.checkpoint?.(progress)
  }
}

/** A cursor of another shape was left by the code that read this source before, so the walk starts again. */
function isProgress<Position>(cursor: unknown): cursor is Progress<Position> {
  return isRecord(cursor) && 'next' in cursor && typeof cursor.pages === 'number'
}

function checkPage<Page extends PageOf<unknown, unknown>>(service: string, page: Page): Page {
  if (!isRecord(page)) throw failure(`${service} gave ${describeKind(page)}. Return { items, next }.`)
  const { items, total } = page
  if (!Array.isArray(items)) {
    throw failure(
      `${service} gave ${describeKind(items)} as "items", which must be an array. If the query failed, throw its error.`,
    )
  }
  const misnamed =
    'next' in page ? undefined : Object.keys(page).find((name) => name.startsWith('next') && page[name])
  if (misnamed !== undefined)
    throw failure(
      `${service} gave "${misnamed}" and no "next", which would end the list. Return { items, next }.`,
    )
  if (!(Number(total ?? 0) >= 0))
    throw failure(`${service} gave ${describeValue(total)} as "total", which must be a count.`)
  return page
}

function checkLength(service: string, { items, pages }: Omit<Progress<never>, 'next'>): void {
  if (items <= MAX_ITEMS && pages < MAX_PAGES) return
  const limit = items > MAX_ITEMS ? '20 million items' : '200,000 pages'
  throw failure(
    `${service} has no end after ${limit}, which is the limit for one list. If the list really is so long, split it into several sources.`,
  )
}

/** Items that are deleted during a walk may explain a small gap, but not a large one. */
function checkEnd(
  service: string,
  { items, total = 0 }: Omit<Progress<never>, 'next'>,
  warn: SourceContext['warn'],
): void {
  const missing = total - items
  const problem = `${service} counts ${total} items, but its pages end after ${items}.`
  const advice = 'Check for a cap on the list, and that the count has the same filter as the pages.'
  if (missing > Math.max(total / 10, 2)) throw failure(`${problem} ${advice}`)
  if (missing > total / 100)
    warn(`${problem} Unless items were deleted meanwhile, some are missing. ${advice}`)
}

function failure(message: string): SitemillError {
  return new SitemillError('SOURCE_FAILED', message)
}
