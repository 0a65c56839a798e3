import {
  checkOptions,
  httpOptionRules,
  optionError,
  parseUrlOption,
  type HttpOptions,
} from '@sitemill/core/adapter'

export interface IndexNowOptions extends HttpOptions {
  /** 8 to 128 letters, digits and dashes, which each host serves at `/<key>.txt`. A dry run needs none. */
  key: string | undefined
  /** The absolute URLs that were added, changed or removed, on any hosts. */
  urls: Iterable<string | URL> | AsyncIterable<string | URL>
  /** Where the key file is, if not at `/<key>.txt`: a path for every host, or a URL for its own host. */
  keyLocation?: string | URL | undefined
  /** Default: `https://api.indexnow.org/indexnow`, which passes URLs on to every engine that takes part. */
  endpoint?: string | URL | undefined
  /** Checks the input and gives the batches, but sends nothing. */
  dryRun?: boolean | undefined
  /** How often a 429, a 5xx or a network error is tried again. Default: 6, which takes up to 25 seconds. */
  retries?: number | undefined
  signal?: AbortSignal | undefined
}

export const CALLER = 'submitToIndexNow()'
const KEY = /^[a-z\d-]{8,128}$/i
const KEY_LOCATION = /^(?:\/(?!\/)|https?:\/\/[^/])/i
/** More than a source gets, since a source is read again later, and a change is told only once. */
const DEFAULT_RETRIES = 6
const DEFAULT_ENDPOINT = 'https://api.indexnow.org/indexnow'

export function checkIndexNowOptions(given: IndexNowOptions): IndexNowOptions & { endpoint: URL } {
  const options = checkOptions(CALLER, given, {
    key: given?.dryRun ? { is: 'string' } : { is: 'string', required: 'process.env.INDEXNOW_KEY' },
    urls: { is: ['array', 'object'], required: "['https://example.com/new-page']" },
    keyLocation: { is: ['string', 'object'] },
    endpoint: { is: ['string', 'object'] },
    dryRun: { is: 'boolean' },
    signal: { is: 'signal' },
    ...httpOptionRules,
  })
  const { key, urls, keyLocation, endpoint = DEFAULT_ENDPOINT, retries = DEFAULT_RETRIES } = options
  if (key && !KEY.test(key)) throw optionError(CALLER, '"key" must be 8 to 128 letters, digits and dashes.')
  if (!(Symbol.iterator in urls || Symbol.asyncIterator in urls)) {
    throw optionError(CALLER, '"urls" must be an array of URLs, or another iterable.')
  }
  if (
    keyLocation !== undefined &&
    !(KEY_LOCATION.test(String(keyLocation)) && URL.canParse(keyLocation, DEFAULT_ENDPOINT))
  ) {
    throw optionError(CALLER, `"keyLocation" must be a path such as '/indexnow.txt', or a whole URL.`)
  }
  return { ...options, retries, endpoint: parseUrlOption(CALLER, 'endpoint', String(endpoint)) }
}
