import { SitemillError } from '@sitemill/core'
import { walkPages, type PageOf } from '@sitemill/core/adapter'
import type { Client, Collection } from './client.ts'
import type { ContentType } from './content-types.ts'
import { linksToOwnItems, resolveLinks } from './links.ts'
import type { ContentfulEntry } from './options.ts'

const MAX_LIMIT = 1000
/** Contentful takes a URL of 7,600 characters, and an id has up to 64. */
const MAX_IDS = 50

export interface List {
  client: Client
  type: ContentType
  /** Reads the entries of these ids only. */
  ids?: readonly string[] | undefined
  signal: AbortSignal
}

/** A place in one locale's list. `skip` and `total` are for a proxy of the API that knows no cursors. */
export interface Position {
  pageNext?: string
  skip?: number
  total?: number
}

export type Pager = (position: Position) => Promise<PageOf<ContentfulEntry, Position>>

/** Reads the pages of one content type in one locale. `undefined` stands for the space's default locale. */
export function createPager({ client, type, ids, signal }: List, locale: string | undefined): Pager {
  let limit = MAX_LIMIT
  /** Going back by `skip` brings entries again. */
  const seen = new Set<string>()
  let lastIds: string | undefined

  async function ask({ pageNext, skip }: Position): Promise<Collection> {
    const query = new URLSearchParams({
      content_type: type.id,
      order: 'sys.createdAt,sys.id',
      include: `${type.include}`,
      limit: `${limit}`,
      ...(skip === undefined ? { cursor: 'true' } : { skip: `${skip}` }),
      ...(pageNext !== undefined && { pageNext }),
      ...(type.select !== undefined && { select: type.select }),
      ...(locale !== undefined && { locale }),
      ...(ids !== undefined && { 'sys.id[in]': ids.join() }),
    })
    for (;;) {
      const page = await client(query, signal)
      if (page !== 'too big') return page
      if (limit === 1)
        throw failure(
          `An entry of "${type.id}" is too big for Contentful to send. Name the fields that you need in "fields".`,
        )
      limit = Math.ceil(limit / 4)
      query.set('limit', `${limit}`)
    }
  }

  function bySkip(
    page: Collection,
    { skip = 0, total: before = 0 }: Position,
  ): PageOf<ContentfulEntry, Position> {
    const { total = 0, items } = page
    // Entries that went may have pulled others onto pages that were read already.
    if (total < before && skip > 0) {
      lastIds = undefined
      return { items: [], next: { skip: Math.max(skip - (before - total), 0), total } }
    }
    const pageIds = items.map(({ sys }) => sys.id).join()
    if (items.length === 0 ? skip < total : pageIds === lastIds) throw stuck()
    lastIds = pageIds
    const fresh = resolveLinks(page, type.include).filter(({ sys }) => !seen.has(sys.id))
    for (const { sys } of fresh) seen.add(sys.id)
    // A total may be stale, so a full page is never the last.
    const hasMore = skip + items.length < total || items.length >= Math.max(page.limit ?? limit, 1)
    return { items: fresh, next: hasMore ? { skip: skip + items.length, total } : undefined }
  }

  function byCursor(page: Collection): PageOf<ContentfulEntry, Position> {
    const link = page.pages?.next
    const pageNext = link ? new URLSearchParams(link.split('?')[1]).get('pageNext') : undefined
    if (link && !pageNext) throw stuck()
    return { items: resolveLinks(page, type.include), next: pageNext ? { pageNext } : undefined }
  }

  /** Entries with all their fields, since those that others link to came with the selected ones only. */
  async function readWhole(entries: readonly ContentfulEntry[]): Promise<ContentfulEntry[]> {
    const whole: ContentfulEntry[] = []
    for (const some of inGroups(entries.map(({ sys }) => sys.id))) {
      const list = { client, type: { ...type, select: undefined }, ids: some, signal }
      const pages = walkPages(
        { warn() {} },
        { service: 'Contentful', start: {}, page: createPager(list, locale) },
      )
      for await (const items of pages) whole.push(...items)
    }
    return whole
  }

  return async (position) => {
    const page = await ask(position)
    const { items, next } = page.pages ? byCursor(page) : bySkip(page, position)
    const isPartial = type.select !== undefined && type.readsUnselected && linksToOwnItems(page)
    return { items: isPartial ? await readWhole(items) : items, next }
  }
}

/** Cuts ids into groups that fit in a request. */
export function inGroups(ids: readonly string[]): string[][] {
  return Array.from({ length: Math.ceil(ids.length / MAX_IDS) }, (_, index) =>
    ids.slice(index * MAX_IDS, (index + 1) * MAX_IDS),
  )
}

function stuck(): SitemillError {
  return failure(
    'Contentful has more items, but its cursor does not advance, so the list cannot be completed. Check for a cache or proxy that answers every page alike.',
  )
}

function failure(message: string): SitemillError {
  return new SitemillError('SOURCE_FAILED', message)
}
