import { createHash } from 'node:crypto'
import { DEFAULT_CRAWLER } from '../reader/directives.ts'
import { nestsTooDeep } from '../reader/nesting.ts'
import { hasScript } from '../reader/no-page.ts'
import type { Wanted } from '../reader/skim.ts'
import { decode, findEncoding, MAX_PAGE_BYTES, readBytes } from '../site/read-bytes.ts'
import { Site, type Page } from '../site/site.ts'
import { Fetcher, type FetcherOptions, type NoAnswer } from './fetcher.ts'

export interface SiteClientOptions extends FetcherOptions {
  /** The origin and base path that the sitemap lists, with no slash at its end. */
  site: string | undefined
  /** The address that is asked in its place, or the same. */
  server: string
  /** Whose rules apply, in lower case. Default: `googlebot`. */
  crawler?: string | undefined
  /** Sets `isTooDeep`, at the cost of parsing each page whole. */
  checksDepth?: boolean | undefined
  dates?: Wanted['dates']
}

export interface Answered extends Page {
  isHtml: boolean
  /** It goes on past `MAX_PAGE_BYTES`, and the facts are those of its start. */
  isTooLarge: boolean
  isTooDeep: boolean
  /** Only where links are wanted: a digest of its bytes, and whether it has a script. */
  body?: { digest: string; hasScript: boolean } | undefined
}

export type Visit = Answered | NoAnswer

const isHtmlType = (contentType: string): boolean => /^$|html/i.test(contentType)
const htmlOnly = (contentType: string): number => (isHtmlType(contentType) ? MAX_PAGE_BYTES : 0)

/** Asks a site's server for its pages, and no other origin. */
export class SiteClient extends Site {
  readonly crawler: string
  readonly fetcher: Fetcher
  readonly #checksDepth: boolean
  readonly #dates: Wanted['dates']

  constructor(options: SiteClientOptions) {
    super(options.site, options.server)
    this.crawler = options.crawler ?? DEFAULT_CRAWLER
    this.fetcher = new Fetcher(options)
    this.#checksDepth = options.checksDepth ?? false
    this.#dates = options.dates
  }

  /** The wait in seconds that the server asked for, once it is too long to sit out. */
  get refusedFor(): number | undefined {
    return this.fetcher.refusedFor
  }

  /** It follows no redirect, and throws only when aborted. */
  async visit(path: string, wanted: Wanted = {}): Promise<Visit> {
    const visit = await this.#read(this.server + path, wanted)
    // Under a base path, "/docs/" and "/docs" are both the path "/", and the server says which it is.
    const isBare = path === '/' && 'location' in visit && visit.location === this.server
    return isBare ? this.#read(this.server, wanted) : visit
  }

  async #read(url: string, wanted: Wanted): Promise<Visit> {
    const answer = await this.fetcher.get(url, htmlOnly)
    if ('failure' in answer) return answer
    const { status, headers, body, isCut } = answer
    const contentType = headers['content-type']?.[0] ?? ''
    const location = status >= 300 && status < 400 ? headers.location?.[0] : undefined
    return {
      status,
      location: location === undefined ? undefined : (URL.parse(location, url)?.href ?? location),
      isHtml: isHtmlType(contentType),
      isTooLarge: isCut,
      isTooDeep: this.#checksDepth && nestsTooDeep(decode(body, findEncoding(body, contentType))),
      body: wanted.links
        ? { digest: createHash('sha1').update(body).digest('base64'), hasScript: hasScript(body) }
        : undefined,
      facts: readBytes(body, { ...wanted, url, headers, crawler: this.crawler, dates: this.#dates }),
    }
  }
}
