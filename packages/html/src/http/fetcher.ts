import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { describeError, parseRetryAfter, type HttpOptions } from '@sitemill/core/adapter'
import { request, type Answer, type Call } from './request.ts'

const BACKOFF_MS = 250
const MAX_BACKOFF_MS = 10_000
/** A longer wait would look like a hang. */
const MAX_WAIT_MS = 120_000
/** An audit reports a 500 or a slow page as it is, and asks again only for what is sure to pass. */
const AUDIT_RETRIES = 2
const AUDIT_PASSING_STATUSES = new Set([429, 502, 503, 504])
const UNREACHED = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH/

export interface NoAnswer {
  failure: string
  isTimeout: boolean
  /** No server is at that address. */
  isUnreached?: boolean
}

export interface FetcherOptions extends HttpOptions {
  /** With it, every 5xx and timeout is tried again. Without it, only an overloaded server or a lost connection. */
  retries?: number | undefined
  headers?: Readonly<Record<string, string>> | undefined
  signal: AbortSignal
}

/** Whether a status tells of the server's state, and nothing of the page. */
export function isServerTrouble(status: number): boolean {
  return status >= 500 || status === 429 || status === 408
}

/** GETs, follows no redirect, and holds every request back while the server asks for a wait. */
export class Fetcher {
  /** The wait in seconds that the server asked for, once it is too long to sit out. */
  refusedFor: number | undefined
  readonly #options: FetcherOptions
  readonly #headers: Record<string, string>
  /** Follows the caller's signal, which would warn of so many listeners. */
  readonly #signal: AbortSignal
  #resumeAt = 0

  constructor(options: FetcherOptions) {
    this.#options = options
    this.#headers = { accept: 'text/html, */*', 'user-agent': 'sitemill', ...options.headers }
    this.#signal = AbortSignal.any([options.signal])
    setMaxListeners(0, this.#signal)
  }

  async get(url: string, limit: Call['limit']): Promise<Answer | NoAnswer> {
    const signal = this.#signal
    for (let retry = 0; ; retry++) {
      while (Date.now() < this.#resumeAt) await sleep(this.#resumeAt - Date.now(), undefined, { signal })
      const answer = await this.#try(url, limit)
      if (!this.#mayPass(answer)) return answer
      const wait = 'failure' in answer ? 0 : (parseRetryAfter(answer.headers['retry-after']?.[0]) ?? 0)
      if (wait > MAX_WAIT_MS) this.refusedFor = Math.ceil(wait / 1000)
      else this.#resumeAt = Math.max(this.#resumeAt, Date.now() + wait)
      if (retry === (this.#options.retries ?? AUDIT_RETRIES) || this.refusedFor !== undefined) return answer
      await sleep(Math.min(BACKOFF_MS * 2 ** retry, MAX_BACKOFF_MS), undefined, { signal })
    }
  }

  #mayPass(answer: Answer | NoAnswer): boolean {
    if (this.#options.retries !== undefined) return 'failure' in answer || isServerTrouble(answer.status)
    return 'failure' in answer ? !answer.isTimeout : AUDIT_PASSING_STATUSES.has(answer.status)
  }

  async #try(url: string, limit: Call['limit']): Promise<Answer | NoAnswer> {
    const { timeout = 30_000, fetch } = this.#options
    const signal = this.#signal
    signal.throwIfAborted()
    // Not AbortSignal.any, which on Node 20 keeps something of each request for as long as the parent lives.
    const attempt = new AbortController()
    const stop = (): void => attempt.abort()
    const timer = setTimeout(stop, timeout)
    signal.addEventListener('abort', stop)
    try {
      return await request(url, { headers: this.#headers, limit, signal: attempt.signal, fetch })
    } catch (error) {
      signal.throwIfAborted()
      const isTimeout = attempt.signal.aborted
      const failure = isTimeout
        ? `No whole answer came in ${timeout / 1000} s.`
        : `The request failed: ${describeError(error)}.`
      return { failure, isTimeout, isUnreached: UNREACHED.test(failure) }
    } finally {
      clearTimeout(timer)
      signal.removeEventListener('abort', stop)
    }
  }
}
