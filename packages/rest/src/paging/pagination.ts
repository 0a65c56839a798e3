import type { Selector } from '../selector.ts'

/** `?page=1`, `?page=2` and so on, until an empty page, or a short one where `total` or `pageCount` puts the end. */
export interface ByPage<Body> {
  type: 'page'
  /** The query parameter. Default: `page`. */
  param?: string | undefined
  /** The parameter of the page size. With it, later pages ask for as many items as the first one had. */
  sizeParam?: string | undefined
  /** The first page's number. Default: 1. */
  start?: number | undefined
  /** Where a reply has the number of all items. With it, items that are deleted mid-walk hide no others. */
  total?: Selector<Body, number | string> | undefined
  /** Where a reply has the number of pages. */
  pageCount?: Selector<Body, number | string> | undefined
}

/** `?offset=0`, then on by as many items as came, until an empty page, or a short one at `total`. */
export interface ByOffset<Body> {
  type: 'offset'
  /** The query parameter. Default: `offset`. */
  param?: string | undefined
  /** Where a reply has the number of all items. With it, items that are deleted mid-walk hide no others. */
  total?: Selector<Body, number | string> | undefined
}

/** Each reply has a token that asks for the next page, until one has none. */
export interface ByCursor<Body> {
  type: 'cursor'
  /** Where a reply has the token. */
  next: Selector<Body, string | number>
  /** The query parameter. Default: `cursor`. */
  param?: string | undefined
  /** Where a reply says whether more follow, for an API whose last page has a token too. */
  hasMore?: Selector<Body, boolean> | undefined
}

/** Each reply has the next page's URL, until one has none. */
export interface ByNextLink<Body> {
  type: 'next-link'
  /** Where a reply has the URL, which may be relative. */
  next: Selector<Body, string | { href: string }>
}

/**
 * How an API pages. With `link-header`, a `Link: <…>; rel="next"` header leads on; with `none`, one reply holds
 * everything. A type that needs no settings may be given alone, as `'page'`.
 */
export type Pagination<Body = unknown> = PaginationSettings<Body> | 'page' | 'offset' | 'link-header' | 'none'

export type PaginationSettings<Body = never> =
  | ByPage<Body>
  | ByOffset<Body>
  | ByCursor<Body>
  | ByNextLink<Body>
  | { type: 'link-header' | 'none' }
