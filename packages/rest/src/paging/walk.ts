import type { Entry } from '@sitemill/core'
import type { Page } from '../selector.ts'

/** What a way of paging needs in order to read one list. */
export interface Walk {
  /** How messages name the API. */
  service: string
  url: URL
  signal: AbortSignal
  /** `undefined` says that the list has no items. */
  read: (url: URL) => Promise<Page | undefined>
  /** Reads a page that may be past the end, where a reply without items and a refusal are answers too. */
  probe: (url: URL) => Promise<Page | 'empty' | 'refused'>
  toEntries: (page: Page) => Entry[] | Promise<Entry[]>
  warn: (message: string) => void
  /** What to do about numbered pages that repeat, links that never end, and pages that end before the total. */
  advice: { stuck: string; endless: string; short: string }
}

export function withParam(url: URL, name: string, value: string | number): URL {
  const next = new URL(url)
  next.searchParams.set(name, String(value))
  return next
}

/** The ids of a page's items, if each has one. */
export function findIds({ items }: Page): string[] | undefined {
  const ids = items.map((item) => {
    const { id, _id } = (item ?? {}) as Record<string, unknown>
    return id ?? _id
  })
  return ids.some((id) => id === undefined || id === null) ? undefined : ids.map((id) => JSON.stringify(id))
}

/** What tells a page's items from all others. Their other fields may change from one request to the next. */
export function identify(page: Page, entries: readonly Entry[]): string[] {
  return findIds(page) ?? entries.map(({ url }) => String(url))
}
