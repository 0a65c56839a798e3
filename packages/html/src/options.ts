import {
  adapterOptionRules,
  httpOptionRules,
  type AdapterOptions,
  type HttpOptions,
  type OptionRule,
} from '@sitemill/core/adapter'

/** A page of a static build, as `entry` gets it. */
export interface HtmlFile {
  /** Its path under `dir`, with forward slashes: `blog/hello/index.html`. */
  file: string
  /** Its path on the site: `/blog/hello/`. */
  path: string
}

/** A page that links lead to, as `entry` gets it. */
export interface CrawledPage {
  /** Its path on the site, with its query. */
  path: string
  /** The path of the first page that leads to it. A start page has none. */
  from: string | undefined
}

export interface DateOptions {
  /** With `'content'`, a page that gives no date of its own is dated by the build in which its title or main text changed. */
  dates?: 'content' | undefined
}

export interface HtmlFilesOptions extends DateOptions, Pick<AdapterOptions<HtmlFile>, 'entry' | 'images'> {
  /** The folder that is served at `site`, absolute or relative to the working directory. */
  dir: string | undefined
  /** Lists `a.html` as `/a`, for a host that strips `.html`. Default: as the host's config in the project says. */
  cleanUrls?: boolean | undefined
}

export interface VerifyOptions extends HttpOptions, DateOptions {
  /** A server that stands for `site`, such as `next start` on localhost. Default: `site`. */
  url?: string | undefined
  /** Requests at a time. Default: 6. */
  concurrency?: number | undefined
}

export interface CrawlOptions extends VerifyOptions, Pick<AdapterOptions<CrawledPage>, 'entry' | 'images'> {
  /** The paths to start from. Default: the home page. */
  start?: string | readonly string[] | undefined
  /** The source fails if links lead to more addresses than this. Default: 25,000. */
  maxPages?: number | undefined
}

export const DEFAULT_CONCURRENCY = 6

const dates = { is: 'string', oneOf: ['content'] } as const

export const htmlFilesRules = {
  dir: { is: 'string', required: "'dist'" },
  cleanUrls: { is: 'boolean' },
  dates,
  ...adapterOptionRules('images', 'entry'),
} as const satisfies Record<keyof HtmlFilesOptions, OptionRule>

export const verifyRules = {
  url: { is: 'string' },
  concurrency: { is: 'integer', min: 1 },
  dates,
  ...httpOptionRules,
} as const satisfies Record<keyof VerifyOptions, OptionRule>

export const crawlRules = {
  start: { is: ['string', 'strings'] },
  maxPages: { is: 'integer', min: 1 },
  ...adapterOptionRules('images', 'entry'),
  ...verifyRules,
} as const satisfies Record<keyof CrawlOptions, OptionRule>
