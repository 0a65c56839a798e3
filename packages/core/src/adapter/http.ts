import { describeError } from '../errors/describe.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import type { OptionRule } from '../options/check-options.ts'
import { childController, untilAborted } from '../source/waiting.ts'
import { adviseOnConnection, adviseOnStatus } from './advice.ts'
import { findSecrets, toHeaders } from './headers.ts'
import { openBody } from './open-body.ts'
import { fetchWithinOrigins, type Route } from './redirects.ts'
import { findReason } from './refusal-reason.ts'
import {
  createTextReader,
  MAX_REFUSAL_BYTES,
  MAX_REPLY_BYTES,
  MAX_STREAM_BYTES,
  tooLarge,
} from './reply-limit.ts'
import { createReply, describeUrl, discardBody, type Reply } from './reply.ts'
import { parseRetryAfter, passingError, retryPassingErrors } from './retry.ts'

/** The options that every HTTP adapter takes. */
export interface HttpOptions {
  /** Used in place of the global `fetch`. */
  fetch?: typeof fetch | undefined
  /** Milliseconds that one try may take, its body included. Default: 30,000. */
  timeout?: number | undefined
  /** How often a network error, a timeout, a 408, a 429 or a 5xx is tried again. Default: 3. */
  retries?: number | undefined
}

export const httpOptionRules = {
  fetch: { is: 'function' },
  timeout: { is: 'number', min: 1, max: 2 ** 31 - 1 },
  retries: { is: 'integer', min: 0 },
} as const satisfies Record<keyof HttpOptions, OptionRule>

interface Service {
  /** How messages name it, such as "WordPress". */
  name: string
  /** Any URL on the one origin that is asked, and that gets `headers`. */
  origin: URL
  headers?: Readonly<Record<string, string>> | undefined
  /** The user's `allowOrigins`, if the adapter has that option: origins that may be asked too, without `headers`. */
  allowOrigins?: readonly string[] | undefined
  /**
   * The cause of an error status and its fix, as a whole message. `undefined` keeps the general one.
   * `reason` is what a JSON body says, ready to be shown.
   */
  explain?: ((reply: Reply, reason: string | undefined) => string | undefined) | undefined
}

interface Call extends RequestInit {
  signal: AbortSignal
  /** Statuses beside 2xx that are answers, not errors. */
  accept?: readonly number[] | undefined
  /** The most that the body may hold after unzipping. Default: 128 MiB, and 2 GiB for a stream. */
  maxBytes?: number | undefined
}

/** A response whose body is still to be read, and the URL that gave it. */
interface Opened {
  url: URL
  response: Response
  reader: ReadableStreamDefaultReader<Uint8Array>
}

export interface Http {
  /** Asks, with retries. `read` runs within the try, so a `passingError` that it throws is retried too. */
  request<T>(url: URL, call: Call, read: (reply: Reply) => T | Promise<T>): Promise<T>
  /** Like `request`, for a large body. Retries end with the headers; then `timeout` bounds each wait for a chunk. */
  stream(url: URL, call: Call): Promise<Omit<Reply, 'text' | 'json'> & { body: AsyncIterable<Uint8Array> }>
  /** What the service's `headers` may hold of credentials, for `defineSource`'s `secrets`. */
  secrets: string[]
}

/**
 * HTTP for one service, with timeouts, retries, and credentials that stay on its origin.
 *
 * @example
 * const http = createHttp({ name: 'Ghost', origin: url }, options)
 * const body = await http.request(url, { signal }, (reply) => reply.json())
 */
export function createHttp(service: Service, options: HttpOptions): Http {
  const { timeout = 30_000, retries = 3 } = options
  const route: Route = {
    service: service.name,
    origin: service.origin.origin,
    allowOrigins: service.allowOrigins,
    credentials: toHeaders(service.name, service.headers),
    send: (url, init) => overNetwork(url, async () => (options.fetch ?? fetch)(url.href, init)),
  }
  const secrets = findSecrets(route.credentials)
  const readText = createTextReader()

  async function overNetwork<T>(url: URL, work: () => Promise<T>): Promise<T> {
    try {
      return await work()
    } catch (cause) {
      // A `fetch` that itself sends through this layer has said what failed, and whether to try again.
      if (cause instanceof SitemillError) throw cause
      const problem = `The connection to ${service.name} at ${describeUrl(url)} failed: ${describeError(cause)}.`
      throw passingError(problem + adviseOnConnection(cause), { cause })
    }
  }

  async function inTime<T>(controller: AbortController, work: Promise<T>): Promise<T> {
    const late = `${service.name} timed out after ${timeout} ms. Check that it is up, or raise "timeout".`
    const timer = setTimeout(() => controller.abort(passingError(late)), timeout)
    try {
      return await untilAborted(work, controller.signal)
    } finally {
      clearTimeout(timer)
    }
  }

  /** A body's chunks, up to a limit. `bound` ends a wait for one that is too long. */
  async function* readBody(
    { url, reader }: Opened,
    maxBytes: number,
    bound: <T>(next: Promise<T>) => Promise<T>,
  ): AsyncGenerator<Uint8Array> {
    try {
      for (let size = 0; ;) {
        const { done, value } = await bound(overNetwork(url, () => reader.read()))
        if (done) return
        size += value.length
        if (size > maxBytes) throw tooLarge(service.name, url, maxBytes)
        yield value
      }
    } finally {
      discardBody(reader)
    }
  }

  async function readWhole(opened: Opened, { signal, maxBytes = MAX_REPLY_BYTES }: Call): Promise<Reply> {
    const text = await readText(readBody(opened, maxBytes, (next) => untilAborted(next, signal)))
    return createReply(service.name, opened.url, opened.response, text)
  }

  async function open(start: URL, call: Call): Promise<Opened> {
    const { accept, maxBytes: _, ...init } = call
    const { url, response } = await fetchWithinOrigins(route, start, init)
    const opened = { url, response, reader: await overNetwork(url, () => openBody(response)) }
    const { ok, status, headers } = response
    if (ok || accept?.includes(status)) return opened
    // The status is the news, so a body that breaks off or has no end only costs the reason.
    const reply = await readWhole(opened, { signal: init.signal, maxBytes: MAX_REFUSAL_BYTES }).catch(() =>
      createReply(service.name, url, response, ''),
    )
    const reason = findReason(reply.text, url, secrets)
    const isPassing = status === 408 || status === 429 || status >= 500
    const message =
      service.explain?.(reply, reason) ??
      `${service.name} answered ${status} for ${describeUrl(url)}${reason ? `: "${reason}"` : ''}.${adviseOnStatus(status)}`
    if (!isPassing) throw new SitemillError('SOURCE_FAILED', message)
    throw passingError(message, { retryAfterMs: parseRetryAfter(headers.get('retry-after')) })
  }

  async function* streamBody(
    opened: Opened,
    { maxBytes = MAX_STREAM_BYTES }: Call,
    controller: AbortController,
  ): AsyncGenerator<Uint8Array> {
    try {
      yield* readBody(opened, maxBytes, (next) => inTime(controller, next))
    } finally {
      controller.abort()
    }
  }

  return {
    secrets,
    request: (start, call, read) =>
      retryPassingErrors(
        async () => {
          const controller = childController(call.signal)
          const attempt = { ...call, signal: controller.signal }
          const reading = open(start, attempt).then(async (opened) => read(await readWhole(opened, attempt)))
          try {
            return await inTime(controller, reading)
          } finally {
            controller.abort()
          }
        },
        retries,
        call.signal,
      ),
    stream: (start, call) =>
      retryPassingErrors(
        async () => {
          const controller = childController(call.signal)
          try {
            const opened = await inTime(controller, open(start, { ...call, signal: controller.signal }))
            const { status, headers } = opened.response
            return { url: opened.url, status, headers, body: streamBody(opened, call, controller) }
          } catch (error) {
            controller.abort()
            throw error
          }
        },
        retries,
        call.signal,
      ),
  }
}
