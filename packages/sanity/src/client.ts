import type { SitemillError } from '@sitemill/core'
import { createHttp, isRecord, shapeError, type HttpOptions, type Reply } from '@sitemill/core/adapter'
import { asFetch, type SanityClient } from './transport.ts'

/** Runs a GROQ query on the published documents, and gives its `result`. */
export type Ask = (
  query: string,
  params: Readonly<Record<string, unknown>>,
  signal: AbortSignal,
) => Promise<unknown>

/** The first version whose `published` perspective is the default and knows of releases. */
const MIN_API_VERSION = '2025-02-19'
/** Sanity takes a query in the URL up to about this length. */
const MAX_QUERY_STRING = 11_000

/** A copy of the settings. Spreading leaves out the getters that warn when `auth` takes the place of a token. */
function readConfig(client: SanityClient): ReturnType<SanityClient['config']> {
  return { ...client.config() }
}

/** The client's token, whether it is set as such or in a header. */
export function readTokens(client: SanityClient): (string | undefined)[] {
  const { token, headers = {} } = readConfig(client)
  const header = Object.entries(headers).find(([name]) => name.toLowerCase() === 'authorization')
  return [token, header?.[1].trim().split(/\s/).at(-1)]
}

export function createClient(given: SanityClient, options: HttpOptions): Ask {
  const { apiVersion, token, headers, timeout, maxRetries } = readConfig(given)
  const client = given.withConfig({
    apiVersion: apiVersion > MIN_API_VERSION ? apiVersion : MIN_API_VERSION,
    perspective: 'published',
    variant: undefined,
    useCdn: false,
    resultSourceMap: false,
    ...(token && { token: token.trim() }),
  })
  const path = client.getDataUrl('query')
  const endpoint = new URL(client.getUrl(path))
  const http = createHttp(
    {
      name: 'Sanity',
      origin: endpoint,
      headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }) },
      explain,
    },
    {
      fetch: options.fetch ?? asFetch(client, path),
      timeout: options.timeout ?? (timeout || undefined),
      retries: options.retries ?? maxRetries,
    },
  )

  return (query, params, signal) => {
    const always = { perspective: 'published', returnQuery: 'false' }
    const bound = Object.entries(params).flatMap(([name, value]) =>
      value === undefined ? [] : [[`$${name}`, JSON.stringify(value)]],
    )
    const search = String(new URLSearchParams([...Object.entries({ query, ...always }), ...bound]))
    if (search.length <= MAX_QUERY_STRING)
      return http.request(new URL(`?${search}`, endpoint), { signal }, readResult)
    const body = JSON.stringify({ query, params })
    const post = { signal, method: 'POST', headers: { 'content-type': 'application/json' }, body }
    return http.request(new URL(`?${new URLSearchParams(always)}`, endpoint), post, readResult)
  }
}

function readResult(reply: Reply): unknown {
  const body = reply.json()
  if (!isRecord(body) || !('result' in body)) throw wrongShape()
  return body.result
}

export function wrongShape(): SitemillError {
  return shapeError('Sanity', 'a list of documents', "the client's apiHost")
}

function explain({ status }: Reply, reason: string | undefined): string | undefined {
  const advice: Record<number, [problem: string, fix: string]> = {
    400: ['rejected the query', 'Check "filter", "projection" and "params".'],
    401: [
      'refused the token',
      "Check the client's token: it must be of this project, and a Viewer token will do.",
    ],
    402: ['has blocked the project', "Check its plan's quota and its bills."],
    403: ['denied access', 'Give the client a token that may read this dataset.'],
    404: ['has no such project or dataset', "Check the client's projectId and dataset."],
  }
  // A refusal without a reason in JSON comes from something in front of Sanity.
  if (!(status in advice) || (reason === undefined && status !== 404)) return undefined
  const [problem, fix] = advice[status]!
  return `Sanity ${problem} (${status})${reason === undefined ? '' : `: "${reason}"`}. ${fix}`
}
