import { SitemillError, type Entry, type ReadContext } from '@sitemill/core'
import { createHttp, type Http, type HttpOptions, type Reply } from '@sitemill/core/adapter'
import { pageByCounting, type Counting } from './paging/counting.ts'
import { pageByFollowing, type Following } from './paging/following.ts'
import { describeSelector, findPaths, select, type Page, type Selector } from './selector.ts'
import { walkList } from './paging/walk-list.ts'
import type { Walk } from './paging/walk.ts'

export interface List<Item> {
  url: URL
  items: Selector<never, unknown> | undefined
  pagination: Counting | Following
  toEntries: (page: Page<Item>, context: ReadContext) => Entry[] | Promise<Entry[]>
  /** Brings a reply's JSON into the shape that the selectors expect. */
  reshape?: (body: unknown) => unknown
  /** Whether the list's 404 only means that it has no items. */
  isEmptyWhenNotFound?: (signal: AbortSignal) => Promise<boolean>
}

/** An API with one or more paged lists, on the origin of `url`. */
export interface Api {
  name: string
  url: URL
  headers?: Readonly<Record<string, string>> | undefined
  /** The cause of an error status and its fix, as a whole message. */
  explain: (reply: Reply, reason?: string) => string | undefined
  /** What to do about replies that don't fit, where the user's options say what they look like. */
  advice?: Walk['advice'] & { noItems: (arrays: string[]) => string }
}

export interface Client {
  http: Http
  read: <Item>(list: List<Item>, context: ReadContext) => AsyncGenerator<Entry[]>
  secrets: string[]
}

const ALIKE = 'Check for a cache or proxy that answers every page alike.'
const PRESET_ADVICE = {
  stuck: ALIKE,
  endless: ALIKE,
  short: 'Check for a cache that holds old pages, or custom code that drops items.',
  noItems: () => 'Check "url".',
}
/** How APIs refuse a page past their last. */
const PAST_THE_END = [400, 404, 409, 410, 416, 422]
export const ACCEPT_JSON = { accept: 'application/json, application/vnd.api+json' }

/** The client behind `rest()` and its presets. */
export function createClient(api: Api, options: HttpOptions): Client {
  const { name, headers, explain, advice = PRESET_ADVICE } = api
  const http = createHttp({ name, origin: api.url, headers, explain }, options)

  function open<Item>(reply: Reply, list: List<Item>): Omit<Page, 'items'> & { items: unknown } {
    const { url, headers } = reply
    const body = list.reshape ? list.reshape(reply.json()) : reply.json()
    const items = list.items === undefined ? body : select(list.items, { body, headers })
    return { url, headers, body, items }
  }

  function toPage<Item>(reply: Reply, list: List<Item>): Page {
    const { url, headers, body, items } = open(reply, list)
    if (Array.isArray(items)) return { url, headers, body, items }
    const place = list.items === undefined ? 'the top of its reply' : describeSelector('items', list.items)
    const fix = advice.noItems(findPaths(body, Array.isArray))
    throw new SitemillError(
      'SOURCE_FAILED',
      `${name} answered ${url.origin + url.pathname} with no array at ${place}. ${fix}`,
    )
  }

  function read<Item>(list: List<Item>, context: ReadContext): AsyncGenerator<Entry[]> {
    const { pagination, isEmptyWhenNotFound } = list
    const { signal, warn } = context
    const call = { signal, headers: ACCEPT_JSON }
    const walk: Walk = {
      service: name,
      url: list.url,
      signal,
      warn,
      advice,
      toEntries: (page) => list.toEntries(page as Page<Item>, context),
      read: (url) =>
        http.request(url, { ...call, accept: isEmptyWhenNotFound && [404] }, async (reply) => {
          if (reply.status < 400) return toPage(reply, list)
          if (await isEmptyWhenNotFound?.(signal)) return undefined
          throw new SitemillError('SOURCE_FAILED', explain(reply) ?? `${name} answered ${reply.status}.`)
        }),
      probe: (url) =>
        http.request(url, { ...call, accept: PAST_THE_END }, (reply) => {
          if (reply.status >= 400) return 'refused'
          if (reply.text.trim() === '') return 'empty'
          const { items, ...page } = open(reply, list)
          return Array.isArray(items) && items.length > 0 ? { ...page, items } : 'empty'
        }),
    }
    const isCounted = pagination.type === 'page' || pagination.type === 'offset'
    const pager = isCounted ? pageByCounting(walk, pagination) : pageByFollowing(walk, pagination)
    return walkList(name, pager, context)
  }

  return { http, read, secrets: [...http.secrets, ...findKeys([...api.url.searchParams])] }
}

/** What an API says of its refusal, after a colon. */
export function quote(reason: string | undefined): string {
  return reason === undefined ? '' : `: ${reason}`
}

/** The values of the parameters that are named like credentials. */
export function findKeys(parameters: readonly (readonly [string, unknown])[]): string[] {
  return parameters.flatMap(([name, value]) =>
    typeof value === 'string' && /auth(?!or\b)|key|token|secret|sig|pass|session|credential/i.test(name)
      ? value
      : [],
  )
}
