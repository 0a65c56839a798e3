import { isRecord, type Http, type Reply } from '@sitemill/core/adapter'
import { SitemillError } from '@sitemill/core'
import { findJson, isRestError, readJson, type Explain } from './replies.ts'

/** What a security plugin, a firewall or a web server answers for a route that it has closed. */
export const CLOSED = [400, 401, 403, 404, 405, 406, 410, 501]

export type Query = Readonly<Record<string, string | number>>

/** One site's REST API, for the length of one read. */
export interface Client {
  get(route: string, query?: Query, accept?: readonly number[]): Promise<Reply>
  stream(route: string, query: Query): Promise<AsyncIterable<Uint8Array>>
}

/** Where the REST API is, and what its index says. */
export interface ApiIndex {
  home: string
  backends: string[]
  /** It answers at `/wp-json/`, and not at `?rest_route=`. */
  isByPath: boolean
  /** They tell what plugins are active. Empty if the index is closed. */
  namespaces: readonly unknown[]
  /** What the sitemill plugin says of itself, if it is installed. */
  plugin: unknown
}

/** The index is not needed, and a web server may close it alone. Then a list shows where the API is. */
const PROBES: readonly { route: string; query: Query; isAnswer: (json: unknown) => boolean }[] = [
  { route: '/', query: { _fields: 'home,url,namespaces,sitemill' }, isAnswer: isRecord },
  { route: '/wp/v2/posts', query: { _fields: 'id', per_page: 1 }, isAnswer: Array.isArray },
]

export function createClient(http: Http, url: URL, isByPath: boolean, signal: AbortSignal): Client {
  const root = rootOf(url)
  const locate = (route: string, query?: Query): URL =>
    isByPath ? withQuery(`${root}wp-json${route}`, query) : withQuery(root, { rest_route: route, ...query })
  const headers = { accept: 'application/json' }
  return {
    get: (route, query, accept) =>
      http.request(locate(route, query), { signal, accept, headers }, (reply) => reply),
    stream: async (route, query) => (await http.stream(locate(route, query), { signal })).body,
  }
}

/** Finds the REST API. */
export async function findApi(
  http: Http,
  url: URL,
  explain: Explain,
  signal: AbortSignal,
): Promise<ApiIndex> {
  const root = rootOf(url)
  // The query works with any permalinks. The path works behind a proxy that passes on nothing else.
  const forms = url.pathname.includes('/wp-json') ? [true, false] : [false, true]
  let firstMiss: Reply | SitemillError | undefined
  for (const { route, query, isAnswer } of PROBES) {
    for (const isByPath of forms) {
      const reply = await createClient(http, url, isByPath, signal)
        .get(route, query, CLOSED)
        .catch(keepRedirectError)
      firstMiss ??= reply
      if (reply instanceof SitemillError) continue
      const json = findJson(reply.text)
      // WordPress's own error shows that the API is here too.
      if (reply.status === 200 ? isAnswer(json) : isRestError(json))
        return { isByPath, ...readIndex(json, root) }
    }
  }
  throw notFound(firstMiss!, root, explain)
}

function rootOf({ origin, pathname }: URL): string {
  return `${origin}${/^(.*?)(?:\/wp-json(?:\/.*)?|\/index\.php)?\/*$/.exec(pathname)![1]}/`
}

function readIndex(index: unknown, root: string): Omit<ApiIndex, 'isByPath'> {
  const { home, url, namespaces, sitemill } = isRecord(index) ? index : ({} as Record<string, unknown>)
  return {
    home: URL.parse(String(home))?.href ?? root,
    backends: [...new Set([root, URL.parse(String(url))?.href ?? root])],
    namespaces: Array.isArray(namespaces) ? namespaces : [],
    plugin: sitemill,
  }
}

/** A headless site often sends all but one form of its API's address to the front end. */
function keepRedirectError(error: unknown): SitemillError {
  if (error instanceof SitemillError && isRecord(error.cause) && error.cause.code === 'NOT_FOLLOWED')
    return error
  throw error
}

function notFound(reply: Reply | SitemillError, root: string, explain: Explain): SitemillError {
  if (reply instanceof SitemillError) return reply
  // This throws if the body is no JSON, with an error that says what came instead.
  if (reply.status === 200) readJson(reply)
  const general = `Found no WordPress REST API at ${root} (${reply.status}). Check "url", with WordPress's folder if it has one, and that the API is not disabled.`
  return new SitemillError('SOURCE_FAILED', explain(reply) ?? general)
}

function withQuery(address: string, query: Query = {}): URL {
  const url = new URL(address)
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, String(value))
  return url
}
