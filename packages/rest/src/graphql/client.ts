import { SitemillError } from '@sitemill/core'
import { isRecord, passingError, shapeError, type Http, type Reply } from '@sitemill/core/adapter'

export const SERVICE = 'The GraphQL API'
const THROTTLED = /THROTTLED|RATE_?LIMIT|TOO_MANY_REQUESTS/i

/** Runs a query, and gives its `data`. */
export async function ask(
  http: Http,
  request: { url: URL; query: string; variables: object; signal: AbortSignal },
): Promise<unknown> {
  const { url, query, variables, signal } = request
  // It is loaded late, so that the package's other adapters start without it.
  const { GraphQLClient } = await import('graphql-request')
  // Replies pass through `http`, with its limits and retries, before graphql-request sees them.
  const client = new GraphQLClient(url.href, {
    fetch: (_, init) => http.request(url, { ...init, signal }, (reply) => Response.json(readResult(reply))),
  })
  return client.request(query, variables)
}

/** Data that comes with errors is an error, since it may lack items. */
function readResult(reply: Reply): { data: object } {
  const result = reply.json()
  const { data, errors } = isRecord(result) ? result : {}
  const all: unknown[] = [errors ?? []].flat()
  if (all.length > 0) {
    const { message = all[0], extensions, type } = Object(all[0]) as Record<string, unknown>
    const said = typeof message === 'string' ? message : JSON.stringify(message)
    // Between words, since half a secret could not be masked later.
    const short = said.length > 300 ? said.slice(0, 300).replace(/\S*$/, '…') : said
    const problem = `${SERVICE} answered with an error: "${short.replace(/\s+/g, ' ')}".`
    const code = isRecord(extensions) ? extensions.code : type
    if (THROTTLED.test(String(code))) throw passingError(`${problem} Try again later, or raise "retries".`)
    throw new SitemillError('SOURCE_FAILED', problem)
  }
  if (!isRecord(data)) throw shapeError(SERVICE, 'a GraphQL result', '"url"')
  return { data }
}
