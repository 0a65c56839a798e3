// What replies say under their usual names, where no option tells where to look.
import { findPaths, select, type Page } from '../selector.ts'

const COUNT =
  /(?:^|\.)(?:count|total|total_?(?:count|docs|items|results|entries|records|elements|hits)|nbHits)$/i
const COUNT_HEADERS = ['x-total-count', 'x-total', 'x-wp-total', 'content-range']
const PAGE_COUNT = /(?:^|\.)(?:(?:total|nb|num)_?pages|page_?count|last_?page)$/i
const HAS_MORE = /(?:^|\.)(?:has_?(?:next|more)\w*|more)$/i
const OFFSET = /offset|skip|^(?:_?start|from|_?page|page_?(?:number|no|index)|page\[number\])$/i

/** How many items the whole list has, and where the reply says so. The largest is taken, since one may be the page's own. */
export function findCount(page: Page): { name: string; count: number } | undefined {
  const inBody = findPaths(page.body, (_, path) => COUNT.test(path)).map(
    (name) => [name, select(name, page)] as const,
  )
  const inHeaders = COUNT_HEADERS.map((name) => [name, page.headers.get(name)?.split('/').at(-1)] as const)
  return [...inBody, ...inHeaders]
    .filter(([, value]) => Number.isInteger(value) || (typeof value === 'string' && /^\d+$/.test(value)))
    .map(([name, value]) => ({ name, count: Number(value) }))
    .sort((one, other) => other.count - one.count)[0]
}

/** Where a reply seems to have the next page's token or link. */
export function findLead({ body }: Page): string | undefined {
  return findPaths(
    body,
    (value, path) =>
      (typeof value === 'string' || typeof value === 'number') &&
      Boolean(value) &&
      /next|after|cursor/i.test(path) &&
      !/prev|before|start/i.test(path),
  )[0]
}

/** What in a list's first reply says that more pages follow, as a message shows it. */
export function findSignOfMore(page: Page): string | undefined {
  const [flag] = findPaths(page.body, (value, path) => typeof value === 'boolean' && HAS_MORE.test(path))
  if (flag !== undefined) return select(flag, page) ? `"${flag}": true` : undefined
  const { name, count = 0 } = findCount(page) ?? {}
  if (count > page.items.length) return `"${name}": ${count}`
  const [pages] = findPaths(page.body, (value, path) => PAGE_COUNT.test(path) && Number(value) > 1)
  if (pages !== undefined) return `"${pages}": ${Number(select(pages, page))}`
  if (/rel="?[^";]*\bnext\b/.test(page.headers.get('link') ?? '')) return 'a Link header to a next page'
  const lead = findLead(page)
  return lead !== undefined && /next/i.test(lead) ? `"${lead}"` : undefined
}

/** Whether a URL asks for its page by position, so that a deletion shifts what it gives. */
export function holdsOffset({ pathname, searchParams }: URL): boolean {
  const isPosition = ([name, value]: [string, string]): boolean => OFFSET.test(name) && /^\d+$/.test(value)
  return /\/page\/\d+\/?$/.test(pathname) || [...searchParams].some(isPosition)
}
