import { defineSource, type Entry, type Source } from '@sitemill/core'
import {
  applyEntryOption,
  checkOptions,
  deferUnset,
  parseUrlOption,
  type Reply,
} from '@sitemill/core/adapter'
import { checkPagination } from './check-pagination.ts'
import { createClient, quote, type List } from './client.ts'
import { CALLER, optionRules, type RestOptions } from './options.ts'
import type { PaginationSettings } from './paging/pagination.ts'

const ADVICE = {
  stuck: 'Check "pagination.param". If the API repeats its last page, set "pagination.total".',
  endless: 'Check "pagination.next". If the API leads on from its last page, set "pagination.hasMore".',
  short: 'Check "pagination", whether pages start at 0, and that the API does not cap how deep it pages.',
  noItems: ([array]: string[]) =>
    array === undefined ? 'Check "url" and "items".' : `Should "items" be "${array}"?`,
}

/**
 * Lists the items of any paged JSON API.
 *
 * @example
 * rest({
 *   url: 'https://api.example.com/posts?status=published&limit=100',
 *   items: 'data',
 *   pagination: { type: 'cursor', next: 'meta.nextCursor' },
 *   entry: (post: Post) => ({ url: `/blog/${post.slug}`, lastModified: post.updatedAt }),
 * })
 */
export function rest<Item = Record<string, unknown>, Body = unknown>(
  options: RestOptions<Item, Body>,
): Source {
  return deferUnset(() => createSource(options))
}

function createSource<Item, Body>(options: RestOptions<Item, Body>): Source {
  const settings = checkOptions(CALLER, options, optionRules)
  const { items, entry, headers } = settings
  const url = parseUrlOption(CALLER, 'url', settings.url)
  const pagination = checkPagination(settings.pagination)
  const explain = (reply: Reply, reason?: string): string | undefined =>
    explainPastTheEnd(pagination, reply, reason)
  const client = createClient({ name: 'The API', url, headers, advice: ADVICE, explain }, settings)
  const list: List<Item> = {
    url,
    items,
    pagination,
    toEntries: (page, { omit }) =>
      page.items.flatMap((item) => {
        // There is no entry to start from, so this one only names the item if `entry` returns nothing.
        const made = applyEntryOption((one) => entry(one) as Entry | null, item, { url: 'an item' })
        if (made === null) omit('option')
        return made ?? []
      }),
  }
  return defineSource((context) => client.read(list, context), { secrets: client.secrets })
}

/** Some APIs refuse a page past the last. That can't be taken as the end, since a real fault looks the same. */
function explainPastTheEnd(
  paging: PaginationSettings,
  { status, url }: Reply,
  reason: string | undefined,
): string | undefined {
  if (paging.type !== 'page' || (paging.total ?? paging.pageCount) !== undefined) return undefined
  const page = Number(url.searchParams.get(paging.param ?? 'page'))
  if (![400, 404, 416, 422].includes(status) || !(page > (paging.start ?? 1))) return undefined
  return `The API answered ${status} for page ${page}${quote(reason)}. If that is past its last page, set "pagination.total" or "pagination.pageCount".`
}
