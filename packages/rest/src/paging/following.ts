import { SitemillError } from '@sitemill/core'
import { describeError, isRecord } from '@sitemill/core/adapter'
import LinkHeader from 'http-link-header'
import { findCount, findLead, findSignOfMore, holdsOffset } from './hints.ts'
import type { ByCursor, ByNextLink } from './pagination.ts'
import { describeSelector, select, type Page, type Selector } from '../selector.ts'
import { Trail } from './trail.ts'
import { ENDED, WENT_BACK, type Pager, type Turn } from './walk-list.ts'
import { identify, withParam, type Walk } from './walk.ts'

/** With what a preset knows of its service. */
export type Following = (ByCursor<never> | ByNextLink<never> | { type: 'link-header' | 'none' }) & {
  /** Each page is asked for by the last id, so no item shifts, and counts don't matter. */
  isById?: boolean
}

/** Pages for as long as each reply leads to another. A short or empty page is not the end. */
export function pageByFollowing(walk: Walk, paging: Following): Pager {
  const trail = new Trail('')

  function toUrl(at: string): URL {
    if (at === '') return walk.url
    return paging.type === 'cursor' ? withParam(walk.url, paging.param ?? 'cursor', at) : new URL(at)
  }

  /** Any link or token may hide an offset, so a drop counts unless the count seems to be of something else. */
  function goBackIfShrunk(count: number, url: URL, { items }: Page): boolean {
    const isOfRest = !holdsOffset(url) && trail.isOnePageLess(count)
    const isOfPage = count > 0 && count === items.length
    if (!isOfRest && !isOfPage) return trail.goBackIfShrunk(count)
    trail.total = count
    return false
  }

  async function turn(): Promise<Turn> {
    const { here, isAtStart } = trail
    const url = toUrl(String(here.at))
    const page = await walk.read(url)
    if (page === undefined) return ENDED
    const count = paging.isById ? undefined : findCount(page)?.count
    if (count !== undefined && goBackIfShrunk(count, url, page)) return WENT_BACK
    const entries = await walk.toEntries(page)
    const next = findNext(walk, paging, page)
    const offset = here.offset + page.items.length
    if (next !== undefined)
      trail.goOn({ at: paging.type === 'cursor' ? next : resolveLink(walk, next, page).href, offset })
    else {
      const doubt = (isAtStart && doubtOnlyPage(paging, page)) || doubtCount(count, offset)
      if (doubt) walk.warn(`${walk.service} ${doubt}`)
    }
    return { entries, names: identify(page, entries), isLast: next === undefined }
  }

  return { trail, turn, advice: walk.advice.endless }
}

/** The next cursor or link, or `undefined` at the end. */
function findNext({ service }: Walk, paging: Following, page: Page): string | undefined {
  if (!('next' in paging)) return paging.type === 'none' ? undefined : readLinkHeader(service, page)
  const unusable = (option: string, selector: Selector<never, unknown>, wanted: string): Error =>
    new SitemillError(
      'SOURCE_FAILED',
      `${service} has no ${wanted} at ${describeSelector(`pagination.${option}`, selector)}. Compare that with a reply.`,
    )
  const hasMore = paging.type === 'cursor' && paging.hasMore
  const isMore = hasMore ? select(hasMore, page) : undefined
  if (hasMore && typeof isMore !== 'boolean') throw unusable('hasMore', hasMore, 'true or false')
  if (isMore === false) return undefined

  const found = select(paging.next, page)
  const next = isRecord(found) && 'href' in found ? found.href : found
  if (next === undefined || next === null || next === '' || next === false) {
    if (!isMore) return undefined
    const problem = `${service} has more items, but its cursor does not advance`
    throw new SitemillError(
      'SOURCE_FAILED',
      `${problem}: there is none at ${describeSelector('pagination.next', paging.next)}.`,
    )
  }
  if (typeof next === 'string' || (typeof next === 'number' && paging.type === 'cursor')) return String(next)
  throw unusable('next', paging.next, paging.type === 'cursor' ? 'cursor' : 'link')
}

function readLinkHeader(service: string, { headers }: Page): string | undefined {
  try {
    return LinkHeader.parse(headers.get('link') ?? '').rel('next')[0]?.uri
  } catch (cause) {
    const problem = `${service} sent a Link header that cannot be read: ${describeError(cause)}.`
    throw new SitemillError('SOURCE_FAILED', `${problem} Page it in another way.`, { cause })
  }
}

function resolveLink({ service, url }: Walk, link: string, page: Page): URL {
  const next = URL.parse(link, page.url)
  if (next === null) throw new SitemillError('SOURCE_FAILED', `${service} gives a next link that is no URL.`)
  // A server behind a proxy that ends TLS often takes itself for plain http, on another port.
  return next.hostname === url.hostname && next.protocol !== url.protocol
    ? new URL(url.origin + next.pathname + next.search)
    : next
}

/** The wrong kind of paging, or a misspelt `next`, looks just like a list that fits on one page. */
function doubtOnlyPage(paging: Following, page: Page): string | undefined {
  if ('next' in paging) {
    const { next } = paging
    if (typeof next !== 'string' || select(next, page) !== undefined) return undefined
    const likely = findLead(page)
    if (likely !== undefined)
      return `has nothing at "${next}", so only one page was read. Should "pagination.next" be "${likely}"?`
  }
  const sign = findSignOfMore(page)
  return (
    sign &&
    `seems to have more than the ${page.items.length} items that were read, since its reply has ${sign}. Set "pagination" to the way that it pages.`
  )
}

/** Items that come during a walk may explain a small gap. */
function doubtCount(count = 0, read: number): string | undefined {
  if (count - read <= Math.max(count / 10, 2)) return undefined
  return `counts ${count} items, but its pages end after ${read}. Check "pagination", and that the API does not cap how deep it pages.`
}
