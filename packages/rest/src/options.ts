import type { EntryInput } from '@sitemill/core'
import {
  adapterOptionRules,
  httpOptionRules,
  type AdapterOptions,
  type HttpOptions,
  type OptionRule,
} from '@sitemill/core/adapter'
import type { Pagination } from './paging/pagination.ts'
import type { Selector } from './selector.ts'

export interface RestOptions<Item = Record<string, unknown>, Body = unknown>
  extends HttpOptions, Pick<AdapterOptions, 'headers'> {
  /** The list's URL, with its own query: filters, a stable order, and a page size. */
  url: string | undefined
  /** Where a reply has its array of items, such as `'data'`. Default: the reply is that array. */
  items?: Selector<Body, readonly Item[]> | undefined
  /** Makes an item's entry or path. `null` leaves the item out. */
  entry: (item: Item) => EntryInput | null
  /** How the API pages. */
  pagination: Pagination<Body>
}

export const CALLER = 'rest()'

export const optionRules = {
  url: { is: 'string', required: "'https://api.example.com/posts'" },
  items: { is: ['string', 'function'] },
  entry: { is: 'function', required: '(post) => ({ url: `/blog/${post.slug}` })' },
  pagination: { is: ['object', 'string'], required: "{ type: 'page' }" },
  ...adapterOptionRules('headers'),
  ...httpOptionRules,
} as const satisfies Record<keyof RestOptions, OptionRule>
