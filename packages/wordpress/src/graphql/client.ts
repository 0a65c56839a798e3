import { SitemillError } from '@sitemill/core'
import { isRecord, type Http, type Reply } from '@sitemill/core/adapter'
import { GraphQLClient } from 'graphql-request'
import { CHECK_AUTH, createExplain, findJson, readJson, wrongShape } from '../replies.ts'

/** Runs a query and gives its data. Data that comes with errors is an error, since it may lack items. */
export type Query = (document: string, variables: object) => Promise<Record<string, unknown>>

export interface Client {
  query: Query
  /** Like `query`, but gives `undefined` if the schema lacks a field. A visitor may not read the schema itself. */
  probe: (document: string) => Promise<Record<string, unknown> | undefined>
}

export function createClient(
  http: Http,
  endpoint: URL,
  hasCredentials: boolean,
  signal: AbortSignal,
): Client {
  // Replies pass through `http`, with its limits, before graphql-request sees them.
  const open = (read: (reply: Reply) => object, accept?: number[]): GraphQLClient =>
    new GraphQLClient(endpoint.href, {
      fetch: (_, init) =>
        http.request(endpoint, { ...init, signal, accept }, (reply) => Response.json(read(reply))),
    })
  const strict = open((reply) => readResult(reply, hasCredentials))
  const lenient = open(
    (reply) => (lacksField(reply) ? { data: { isLacking: true } } : readResult(reply, hasCredentials)),
    [400],
  )
  return {
    query: (document, variables) => strict.request(document, variables),
    async probe(document) {
      const data = await lenient.request<Record<string, unknown>>(document)
      return data.isLacking ? undefined : data
    },
  }
}

function lacksField(reply: Reply): boolean {
  return firstError(findJson(reply.text))?.startsWith('Cannot query field') ?? false
}

/** The cause of an error status and its fix. */
export function explainGraphql(reply: Reply, hasCredentials: boolean): string | undefined {
  if (reply.status !== 404)
    return explainErrors(findJson(reply.text), hasCredentials) ?? createExplain(hasCredentials)(reply)
  return `Found no WPGraphQL at ${reply.url.origin}${reply.url.pathname} (404). Check "endpoint", and that the plugin is active. With plain permalinks it ends in /index.php?graphql.`
}

function readResult(reply: Reply, hasCredentials: boolean): object {
  const result = readJson(reply)
  const problem = explainErrors(result, hasCredentials)
  if (problem !== undefined) throw new SitemillError('SOURCE_FAILED', problem)
  if (!isRecord(result) || !isRecord(result.data)) throw wrongShape('a GraphQL result')
  return { data: result.data }
}

function firstError(result: unknown): string | undefined {
  const error: unknown = isRecord(result) && Array.isArray(result.errors) ? result.errors[0] : undefined
  return isRecord(error) ? String(error.message).slice(0, 300) : undefined
}

function explainErrors(result: unknown, hasCredentials: boolean): string | undefined {
  const said = firstError(result)
  if (said === undefined) return undefined
  return `WPGraphQL answered with an error: ${JSON.stringify(said)}. ${adviceFor(said, hasCredentials)}`.trim()
}

function adviceFor(message: string, hasCredentials: boolean): string {
  if (message.includes('"seo"'))
    return 'Install the WPGraphQL Yoast SEO add-on, or leave out "respectNoindex".'
  if (/logged in|authenticat|application password/i.test(message))
    return hasCredentials
      ? `It refused the credentials. ${CHECK_AUTH}`
      : 'Pass "auth" with an application password.'
  if (/^(?:Cannot query field|Unknown (?:type|argument))/.test(message))
    return 'Update WPGraphQL and its add-ons.'
  return /internal server error/i.test(message) ? "Check WordPress's error log." : ''
}
