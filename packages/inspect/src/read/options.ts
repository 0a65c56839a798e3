import { optionError, parseUrlOption, type OptionRule } from '@sitemill/core/adapter'

/** How far a function has come. `count` is of URLs read, or of pages fetched. */
export type Progress =
  | { stage: 'read'; count: number; file: string }
  | { stage: 'audit'; count: number; total: number; broken: number }
  | { stage: 'crawl'; count: number; broken: number; missing: number }

/** The options of every function that reads sitemaps. */
export interface ReadOptions {
  /** The public address or domain, with any base path, when a local folder or server is read. */
  site?: string | URL | undefined
  /** Sent with each request, such as a preview's password. */
  headers?: Readonly<Record<string, string>> | Headers | undefined
  /** Milliseconds to wait for an answer. Default: 15,000. */
  timeout?: number | undefined
  signal?: AbortSignal | undefined
  onProgress?: ((progress: Progress) => void) | undefined
}

export const READ_RULES = {
  site: { is: ['string', 'url'] },
  headers: { is: 'object' },
  timeout: { is: 'number', min: 1, max: 2 ** 31 - 1 },
  signal: { is: 'signal' },
  onProgress: { is: 'function' },
} as const satisfies Record<keyof ReadOptions, OptionRule>

/** `ReadOptions`, parsed and with their defaults. */
export interface Reading {
  /** The function that was called, as its errors name it. */
  caller: string
  site: URL | undefined
  headers: Record<string, string>
  timeout: number
  signal: AbortSignal
  onProgress: (progress: Progress) => void
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const HEADER_VALUE = /^[\t -~]*$/

export function toReading(caller: string, options: ReadOptions): Reading {
  const { site, timeout = 15_000, signal = new AbortController().signal, onProgress = () => {} } = options
  return {
    caller,
    site: parseAddress(caller, 'site', site),
    headers: toHeaders(caller, options.headers),
    timeout,
    signal,
    onProgress,
  }
}

export function parseAddress(caller: string, name: string, value: string | URL | undefined): URL | undefined {
  if (value === undefined) return undefined
  const text = typeof value === 'string' ? value : `${value.protocol}//${value.host}${value.pathname}`
  return parseUrlOption(caller, name, text)
}

/** Checks the headers by hand, since the error of `new Headers()` quotes the value, which may be a secret. */
function toHeaders(caller: string, given: ReadOptions['headers'] = {}): Record<string, string> {
  const headers: Record<string, string> = { 'user-agent': 'sitemill' }
  const pairs = Symbol.iterator in given ? (given as Iterable<[string, unknown]>) : Object.entries(given)
  for (const [name, value] of pairs) {
    if (!HEADER_NAME.test(name) || typeof value !== 'string' || !HEADER_VALUE.test(value.trim())) {
      throw optionError(
        caller,
        '"headers" must hold names and values of HTTP headers, each on one line of ASCII.',
      )
    }
    headers[name.toLowerCase()] = value.trim()
  }
  return headers
}
