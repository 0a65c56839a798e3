import { SitemillError } from '@sitemill/core'
import { describeError, isRecord } from '@sitemill/core/adapter'
import type { Page } from '../selector.ts'
import type { Walk } from './walk.ts'

/** Where a walk stands once it has as many items or pages as the API states. */
export interface StatedEnd {
  count: number
  total: number | undefined
  last: Page
  /** Whether the list may well end here: the count is met exactly, or the last page was short. */
  isLikely: boolean
}

/** Search engines stop both counting and paging at numbers such as 1,000 or 10,000. */
export function looksCapped({ count, total = count }: StatedEnd): boolean {
  return [count, total].some((number) => number >= 1000 && number % 500 === 0)
}

/**
 * Gives the page after the stated end, if there is one. APIs answer there in any way, so where the end is likely,
 * a failure is only a warning. `check` throws for a page that can't be used.
 */
export async function readPastTheEnd(
  walk: Walk,
  url: URL,
  end: StatedEnd,
  check: (page: Page) => unknown,
): Promise<Page | undefined> {
  const { service } = walk
  try {
    const page = await walk.probe(url)
    if (page === 'refused' && looksCapped(end)) {
      walk.warn(
        `${service} refuses to page past ${end.count} items, which looks like a cap. If it has more, split the list by a filter, into several sources.`,
      )
    }
    if (typeof page === 'string') return undefined
    check(page)
    if (isAlike(page, end.last)) return page
    throw new SitemillError('SOURCE_FAILED', `${service} sent items that have no field of the earlier ones.`)
  } catch (error) {
    if (!end.isLikely || walk.signal.aborted) throw error
    warnOfUnconfirmedEnd(walk, end, describeError(error))
    return undefined
  }
}

export function warnOfUnconfirmedEnd({ service, warn }: Walk, { count }: StatedEnd, cause: string): void {
  warn(
    `${service}'s own count ends its list after ${count} items, but the next page did not confirm that. If it has no more, nothing is missing. ${cause}`,
  )
}

/** Tells items from a notice in their place, such as `[{ "message": "No results" }]`. */
function isAlike(page: Page, last: Page): boolean {
  const known = new Set(last.items.flatMap(listFields))
  return known.size === 0 || page.items.flatMap(listFields).some((field) => known.has(field))
}

function listFields(item: unknown): string[] {
  return isRecord(item) ? Object.keys(item) : item === null ? [] : [typeof item]
}
