import { stemOf } from '@sitemill/html/internal/crawl'
import { withoutQuery } from '../read/locate.ts'

/**
 * The same for all the ways that hosts spell one page: `/a`, `/a/`, `/a.html` and `/a/index.html`.
 * It is the page as a folder, and then its query: `/a/?page=2`.
 */
export function pageKey(path: string): string {
  const pathname = withoutQuery(path)
  return `${stemOf(pathname)}/${path.slice(pathname.length)}`
}

/** The folders that hold a page, from the root down to the page's own. */
export function foldersOf(path: string): string[] {
  const key = pageKey(withoutQuery(path))
  return Array.from(key.matchAll(/\//g), ({ index }) => key.slice(0, index + 1))
}
