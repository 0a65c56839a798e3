import type { Entry, EntryInput } from '../entry.ts'
import { describeKind } from '../errors/describe.ts'
import { checkOptions, type OptionRule } from '../options/check-options.ts'
import type { OmitReason } from '../report/report.ts'
import type { ReadContext } from './context.ts'
import { defineSource, type Source, type SourceOptions } from './define-source.ts'
import { missingEntryError } from './missing-entry.ts'
import { walkPages, type PageOf } from './walk-pages.ts'

/** What `entry` gets beside its item. */
interface ItemContext extends Pick<ReadContext, 'site' | 'warn'> {
  /** Counts the item as rightly left out. It returns `null`, so `entry` can return its result. */
  omit: (reason: OmitReason, url?: string) => null
  /** Reports the item as left out for a fault, which `strict` makes an error. It returns `null`. */
  skip: (message: string) => null
}

type PageContext = Omit<ReadContext, 'resumeFrom' | 'checkpoint'>
type Awaitable<Value> = Value | PromiseLike<Value>
/** A list that starts with no cursor has text for the others, unless `start` has a wider type. */
type CursorOf<Start> = [Start] extends [null | undefined] ? Start | string : Start
/** A row's id may be a bigint. */
type ItemEntry = string | (Omit<Entry, 'key'> & { key?: Entry['key'] | bigint })

export interface PagedOptions<Item, Position> extends Pick<SourceOptions, 'secrets' | 'webhook'> {
  /** The first page's cursor, which also gives the cursors their type. */
  start: Position
  /** Reads the page at a cursor. */
  page: (
    cursor: CursorOf<Position>,
    context: PageContext,
  ) => Awaitable<PageOf<Item, NoInfer<CursorOf<Position>>>>
  /** Makes an item's path, entry or entries. `null` leaves the item out. */
  entry: (item: Item, context: ItemContext) => ItemEntry | readonly ItemEntry[] | null
  /**
   * Reads the published items that have these keys, for a refresh by key. `entry` must then give each entry a `key`.
   * `null` asks for a full read.
   */
  lookup?: ((keys: string[], context: PageContext) => Awaitable<readonly NoInfer<Item>[] | null>) | undefined
}

const RULES = {
  page: { is: 'function', required: 'async (after) => ({ items, next: items.at(-1)?.id })' },
  entry: { is: 'function', required: '(post) => `/blog/${post.slug}`' },
  lookup: { is: 'function' },
  secrets: { is: 'array' },
  webhook: { is: 'function' },
} as const satisfies Record<Exclude<keyof PagedOptions<never, never>, 'start'>, OptionRule>

/**
 * Makes a source of any list that is read a page at a time, such as a table. The walk ends only when `next` is `null`
 * or `undefined`, and a handler with a shared store goes on with a walk that was cut short.
 *
 * @example
 * const posts = paged({
 *   start: 0,
 *   page: async (after) => {
 *     const items = await db.post.findMany({ where: { id: { gt: after } }, orderBy: { id: 'asc' }, take: 1000 })
 *     return { items, next: items.at(-1)?.id }
 *   },
 *   entry: (post) => ({ url: `/blog/${post.slug}`, lastModified: post.updatedAt }),
 * })
 */
export function paged<Item, Position>(options: PagedOptions<Item, Position>): Source {
  const { start, ...others } = options ?? {}
  const { page, entry, lookup, secrets, webhook } = checkOptions('paged()', others, RULES)

  async function* read(context: ReadContext): AsyncGenerator<EntryInput[]> {
    const pages = walkPages(context, {
      service: '"page"',
      advice: 'Check that "page" uses its cursor, and that "next" is null or undefined after the last item.',
      start: start as CursorOf<Position>,
      page: (cursor) => page(cursor, context),
    })
    for await (const items of pages) yield toEntries(items, entry, context)
  }

  async function lookUp(keys: readonly string[], context: ReadContext): Promise<EntryInput[] | null> {
    const items = await lookup!([...keys], context)
    if (items === null) return null
    if (Array.isArray(items)) return toEntries(items, entry, context)
    throw new Error(
      `"lookup" gave ${describeKind(items)}. Return an array of items, or null for a full read.`,
    )
  }

  return defineSource(read, { secrets, webhook, lookup: lookup && lookUp })
}

/**
 * Takes items through an `entry` option like that of `paged`. An item that gives no entry is counted once, with its reason.
 *
 * @example
 * for await (const items of walkPages(context, walk)) yield toEntries(items, options.entry, context)
 */
export function toEntries<Item>(
  items: readonly Item[],
  entry: PagedOptions<Item, never>['entry'],
  { site, warn, omit, skip }: ReadContext,
): EntryInput[] {
  let isCounted = false
  const context: ItemContext = {
    site,
    warn,
    omit(reason, url) {
      isCounted = true
      omit(reason, url)
      return null
    },
    skip(message) {
      isCounted = true
      skip(message)
      return null
    },
  }
  const entries: EntryInput[] = []
  for (const item of items) {
    isCounted = false
    const made = entry(item, context)
    if (made === null || (made === undefined && isCounted)) {
      if (!isCounted) omit('option')
    } else if (made === undefined || made instanceof Promise) throw missingEntryError(made, 'an item')
    else if (Array.isArray(made)) for (const one of made) entries.push(one)
    else entries.push(made as EntryInput)
  }
  return entries
}
