import { SitemillError } from '@sitemill/core'
import type { ByOffset, ByPage } from './pagination.ts'
import { isAmong, isSame, takeUnlessRepeat, type Seen } from './same-page.ts'
import { describeSelector, select, type Page, type Selector } from '../selector.ts'
import { looksCapped, readPastTheEnd, warnOfUnconfirmedEnd, type StatedEnd } from './stated-end.ts'
import { Trail } from './trail.ts'
import { ENDED, WENT_BACK, type Pager, type Turn } from './walk-list.ts'
import { withParam, type Walk } from './walk.ts'

/** With what a preset knows of its service. */
export type Counting = (ByPage<never> | ByOffset<never>) & {
  /** Where a reply says how many items a full page has. */
  size?: string
}

/**
 * Pages by number or by offset. Servers cut the page size without saying so, and their counts are capped, cached or
 * estimated. So neither a short page nor a count is the end: both together are, and so is an empty page.
 */
export function pageByCounting(walk: Walk, paging: Counting): Pager {
  const { service, advice } = walk
  const { param = paging.type } = paging
  const start = paging.type === 'page' ? (paging.start ?? 1) : 0
  const trail = new Trail(start)
  /** The first page and the last one, which are what APIs repeat past their end. */
  let earlier: Seen[] = []
  let round = 0
  let largest = 0
  let end: StatedEnd | undefined

  function read(): Promise<Page | undefined> {
    const { here, firstLength, isAtStart } = trail
    // Some servers that cut the size still count where a page starts by the size that was asked for.
    const sizeParam = paging.type === 'page' && !isAtStart && firstLength > 0 && paging.sizeParam
    const url = withParam(sizeParam ? withParam(walk.url, sizeParam, firstLength) : walk.url, param, here.at)
    return end
      ? readPastTheEnd(walk, url, end, (found) => readCounts(service, paging, found))
      : walk.read(url)
  }

  /** A page's entries, or `undefined` if it only repeats others past the stated end. */
  async function take(page: Page): Promise<Seen | undefined> {
    if (end === undefined) {
      const seen = await takeUnlessRepeat(walk, page, earlier.slice(-1), isSame)
      if (seen !== undefined) return seen
      const problem = `${service} answered ${param}=${trail.here.at} with the items of the page before`
      throw new SitemillError('SOURCE_FAILED', `${problem}, so paging does not advance. ${advice.stuck}`)
    }
    const seen = await takeUnlessRepeat(walk, page, earlier, isAmong)
    if (!end.isLikely || !seen?.names.length || !earlier.some(({ names }) => isAmong(seen.names, names)))
      return seen
    warnOfUnconfirmedEnd(walk, end, 'Its items have no id, and no new URL.')
    return undefined
  }

  async function step(): Promise<Turn> {
    // Going back leaves nothing to compare a page with.
    if (trail.round !== round) {
      round = trail.round
      earlier = []
      end = undefined
    }
    const page = await read()
    if (page === undefined) return ENDED
    const { total, pageCount } = readCounts(service, paging, page)
    if (trail.goBackIfShrunk(total)) return WENT_BACK
    const seen = await take(page)
    if (seen === undefined) return ENDED
    earlier = [earlier[0] ?? seen, seen]

    const { length } = page.items
    const { at, offset } = trail.here
    const count = offset + length
    largest = Math.max(largest, length, trail.firstLength)
    /** How far the walk is past the end that the API states. */
    const beyond = pageCount === undefined ? count - (total ?? Infinity) : Number(at) - start + 1 - pageCount
    const isShort = length < Number((paging.size && select(paging.size, page)) || largest)
    trail.goOn({ at: paging.type === 'page' ? Number(at) + 1 : count, offset: count })
    end = beyond < 0 ? undefined : { count, total, last: page, isLikely: beyond === 0 || isShort }
    const isLast =
      (length === 0 && (end !== undefined || pageCount === undefined)) ||
      (end !== undefined && isShort && beyond === 0 && !looksCapped(end))
    return { ...seen, isLast }
  }

  async function turn(): Promise<Turn> {
    const result = await step()
    const { total, here } = trail
    if (!result.isLast || here.offset >= total) return result
    throw new SitemillError(
      'SOURCE_FAILED',
      `${service} counts ${total} items, but its pages end after ${here.offset}. ${advice.short}`,
    )
  }

  return { trail, turn, advice: advice.stuck }
}

function readCounts(
  service: string,
  paging: Counting,
  page: Page,
): Record<'total' | 'pageCount', number | undefined> {
  function readCount(option: string, selector: Selector<never, unknown> | undefined): number | undefined {
    if (selector === undefined) return undefined
    const value = select(selector, page)
    if ((typeof value === 'string' || typeof value === 'number') && /^\d+$/.test(`${value}`))
      return Number(value)
    throw new SitemillError(
      'SOURCE_FAILED',
      `${service} has no count at ${describeSelector(`pagination.${option}`, selector)}, so the list's end is unknown. Compare that with a reply.`,
    )
  }
  return {
    total: readCount('total', paging.total),
    pageCount: readCount('pageCount', paging.type === 'page' ? paging.pageCount : undefined),
  }
}
