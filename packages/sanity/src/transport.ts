import { createHttp } from '@sitemill/core/adapter'

/** The part of a client from `@sanity/client` 6, 7 or 8 that the adapter uses. */
export interface SanityClient {
  config(): {
    apiVersion: string
    token?: string | undefined
    headers?: Record<string, string> | undefined
    timeout?: number | undefined
    maxRetries?: number | undefined
  }
  withConfig(config: object): SanityClient
  getUrl(path: string): string
  getDataUrl(operation: string): string
  request(options: { url?: string; method?: string }): Promise<unknown>
}

/** The settings by which a client sends. */
interface Transport {
  proxy?: string
  fetch?: unknown
  /** Clients 6 and 7 send through `requester`, if there is one. */
  requester?: unknown
  _requestHandler?: unknown
  /** Client 8 sends through `fetch` if that is a function, else through what this gives. */
  resolveFetch?: (proxy?: string) => typeof fetch
  requestHandler?: unknown
}

/** What clients 6 and 7 hand to a `requester`. */
interface OldRequest extends Pick<RequestInit, 'method' | 'headers'> {
  url: string
  query?: Record<string, string>
  body?: unknown
  fetch?: unknown
}

interface Observer {
  next(event: object): void
  error(error: unknown): void
  complete(): void
}

interface HttpError {
  response?: { statusCode?: number; headers?: Record<string, unknown>; body?: unknown }
}

const PROXY_VARIABLES = ['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY', 'http_proxy']
const REFUSALS = Array.from({ length: 200 }, (_, index) => 400 + index)
const NO_TIMEOUT = 2 ** 31 - 1

/**
 * Sends through the client, with its token, proxy and tags. Its `request` is used rather than its `fetch`, which adds
 * stega, and whose retries ignore `Retry-After` and can't be switched off.
 *
 * A client reads a body without any limit. So the response is taken from it unread, and it sees the status alone.
 * Only a request handler, which may change the result, gets the body, once that has been read within the limit.
 */
export function asFetch(client: SanityClient, path: string): typeof fetch {
  return async (url, { method = 'GET', headers, body, signal = null } = {}) => {
    const transport = { ...client.config() } as Transport
    let taken: Response | undefined
    const takeFrom =
      (send: typeof fetch): typeof fetch =>
      async (target, init) => {
        if (transport.requestHandler) return readWithinLimit(send, target, { ...init, signal: signal! })
        taken = await send(target, { ...init, signal, redirect: 'manual' })
        return new Response(null, { status: taken.status, headers: taken.headers })
      }
    const request = {
      url: path,
      method,
      headers: { 'user-agent': new Headers(headers).get('user-agent') },
      query: Object.fromEntries(new URL(url as string).searchParams),
      body: typeof body === 'string' ? JSON.parse(body) : undefined,
      signal,
      maxRetries: 0,
      timeout: 0,
    }
    try {
      const result = await client.withConfig(reroute(transport, takeFrom)).request(request)
      return taken ?? new Response(toText(result))
    } catch (error) {
      return taken ?? toRefusal(error)
    }
  }
}

/** Timeouts, retries and the meaning of a status are left to the caller. */
function readWithinLimit(
  send: typeof fetch,
  target: Parameters<typeof fetch>[0],
  init: RequestInit & { signal: AbortSignal },
): Promise<Response> {
  const url = new URL(target as string)
  const http = createHttp({ name: 'Sanity', origin: url }, { fetch: send, retries: 0, timeout: NO_TIMEOUT })
  return http.request(
    url,
    { ...init, accept: REFUSALS },
    ({ text, status, headers }) => new Response(text || null, { status, headers }),
  )
}

/** The settings that make a client send through `wrap`. None, where it sends in a way of its own that would be lost. */
function reroute(transport: Transport, wrap: (send: typeof fetch) => typeof fetch): Transport {
  const { proxy, requester, resolveFetch, _requestHandler } = transport
  if (_requestHandler) return {}
  if (requester !== undefined) {
    if (typeof transport.fetch === 'function') return { fetch: wrap(transport.fetch as typeof fetch) }
    return { resolveFetch: (through) => wrap(resolveFetch?.(through) ?? fetch) }
  }
  const hasProxy = proxy || PROXY_VARIABLES.some((name) => globalThis.process?.env?.[name])
  return hasProxy ? {} : { requester: asRequester(wrap(fetch)) }
}

function asRequester(send: typeof fetch): (request: OldRequest) => { subscribe(observer: Observer): void } {
  return ({ url, query, method = 'GET', headers, body, fetch: init }) => ({
    subscribe(observer) {
      const json = body !== undefined && { body: JSON.stringify(body) }
      const all = new Headers(headers)
      if (json) all.set('content-type', 'application/json')
      const request = { ...(typeof init === 'object' && init), method, headers: all, ...json }
      send(`${url}?${new URLSearchParams(query)}`, request).then(
        () => {
          observer.next({ type: 'response' })
          observer.complete()
        },
        (error: unknown) => observer.error(error),
      )
    },
  })
}

function toRefusal(error: unknown): Response {
  const { statusCode, headers, body } = (error as HttpError | undefined)?.response ?? {}
  if (statusCode === undefined || statusCode < 400) throw error
  const wait = headers?.['retry-after']
  return new Response(toText(body), {
    status: statusCode,
    headers: typeof wait === 'string' ? { 'retry-after': wait } : {},
  })
}

function toText(body: unknown): string | undefined {
  return typeof body === 'string' ? body : JSON.stringify(body)
}
