import { SitemillError } from '@sitemill/core'
import {
  createHttp,
  isRecord,
  optionError,
  parseRetryAfter,
  parseUrlOption,
  passingError,
  shapeError,
  type HttpOptions,
  type Reply,
} from '@sitemill/core/adapter'
import { CALLER, type ContentfulEntry } from './options.ts'

export interface Collection {
  items: ContentfulEntry[]
  includes?: Partial<Record<string, ContentfulEntry[]>>
  pages?: { next?: string | null }
  total?: number
  limit?: number
}

/** Gives `'too big'` for a page that would pass the limit on a response's size. */
export type Client = (query: URLSearchParams, signal: AbortSignal) => Promise<Collection | 'too big'>

interface Settings extends HttpOptions {
  space: string
  accessToken: string
  environment?: string | undefined
  host?: string | undefined
  headers?: Readonly<Record<string, string>> | undefined
}

export function createClient(settings: Settings): { client: Client; secrets: string[] } {
  const host = parseUrlOption(CALLER, 'host', settings.host || 'cdn.contentful.com')
  if (/^(?:preview|api)\.(?:\w+\.)?contentful\.com$/.test(host.hostname)) {
    throw optionError(
      CALLER,
      `${host.hostname} lists drafts too. Leave "host" out, and use a Content Delivery API token.`,
    )
  }
  const space = settings.space.trim()
  const environment = settings.environment?.trim() || 'master'
  const path = ['spaces', space, 'environments', environment, 'entries'].map(encodeURIComponent).join('/')
  const entries = `${host.origin}${host.pathname.replace(/\/$/, '')}/${path}`
  const explanations: Record<number, string> = {
    401: 'Contentful refused the access token (401). Check that "accessToken" is a Content Delivery API token of this space; a preview or management token won\'t work.',
    404: `Contentful has no environment "${environment}" in the space "${space}" that this token may read (404). Check "space" and "environment", the token's environments, and "host" for a space in the EU.`,
  }
  const headers = { ...settings.headers, authorization: `Bearer ${settings.accessToken.trim()}` }
  const http = createHttp(
    { name: 'Contentful', origin: host, headers, explain: ({ status }) => explanations[status] },
    settings,
  )
  const client: Client = (query, signal) =>
    http.request(new URL(`${entries}?${query}`), { signal, accept: [400, 422, 429] }, (reply) =>
      readReply(reply, query),
    )
  return { client, secrets: http.secrets }
}

function readReply(reply: Reply, query: URLSearchParams): Collection | 'too big' {
  const { status, headers } = reply
  if (status === 429) {
    const waits = ['x-contentful-ratelimit-reset', 'retry-after'].map(
      (name) => parseRetryAfter(headers.get(name)) ?? 0,
    )
    throw passingError('Contentful\'s rate limit is reached (429). Try again later, or raise "retries".', {
      retryAfterMs: Math.max(...waits),
    })
  }
  const body = reply.json()
  if (status < 400) {
    if (isCollection(body)) return body
    throw shapeError('Contentful', 'a list of entries', '"host"')
  }
  const { message, details } = (body ?? {}) as {
    message?: unknown
    details?: { errors?: { name?: string; details?: string }[] }
  }
  if (/response size too big/i.test(String(message))) return 'too big'
  const type = query.get('content_type')
  const reason = details?.errors?.[0]
  if (reason?.name === 'unknownContentType') {
    const advice = 'The keys of "paths" are content type ids, such as blogPost, not their names.'
    throw new SitemillError('SOURCE_FAILED', `Contentful has no content type "${type}". ${advice}`)
  }
  const said = [message, reason?.details]
    .filter((text) => typeof text === 'string')
    .join(' ')
    .replace(/\.$/, '')
  const advice = /locale/i.test(said)
    ? ' Check the codes in "locales".'
    : /field|select/i.test(said)
      ? ' Check the field ids in "paths" and "fields".'
      : ''
  throw new SitemillError(
    'SOURCE_FAILED',
    `Contentful refused the query${type === null ? '' : ` for "${type}"`} (${status}): ${said}.${advice}`,
  )
}

function isCollection(body: unknown): body is Collection {
  if (!isRecord(body) || !Array.isArray(body.items)) return false
  const isPaged = isRecord(body.pages) || typeof body.total === 'number'
  return (
    isPaged &&
    body.items.every((item) => isRecord(item) && isRecord(item.sys) && typeof item.sys.id === 'string')
  )
}
