import { checkOptions, optionError } from '@sitemill/core/adapter'
import { CHECK_RULES, checkReportPath, type CheckOptions } from '../check/options.ts'
import { parseAddress, toReading, type Reading } from '../read/options.ts'
import { isTolerance, type Tolerance } from './tolerance.ts'

export interface AuditOptions extends CheckOptions {
  /** Fetches the pages and robots.txt from this origin instead of the sitemap's. */
  server?: string | URL | undefined
  /** Fetches only so many pages, the same ones each time. */
  sample?: number | undefined
  /** Draws another sample. */
  seed?: string | undefined
  /** Passes with up to so many broken pages: a count, or a share such as `'1%'`. Default: 0. */
  maxBroken?: Tolerance | undefined
  /** Requests at a time. Default: 6. */
  concurrency?: number | undefined
  /** Whose robots.txt group and noindex rules apply. Default: `'googlebot'`. */
  crawler?: string | undefined
  /** Takes the sitemap for an old site's: each URL must answer 200, or redirect to an indexable page. */
  migration?: boolean | undefined
  /** Also follows links, and reports the pages that the sitemap lacks. */
  crawl?: boolean | undefined
  /** How many pages a crawl fetches beyond the number listed, before it is cut short. Default: 10,000. */
  maxPages?: number | undefined
}

/** `AuditOptions`, parsed and with their defaults. */
export interface Auditing extends Reading, Omit<AuditOptions, keyof Reading> {
  server: URL | undefined
  maxBroken: Tolerance
  concurrency: number
  maxPages: number
  /** In lower case. */
  crawler: string
}

const CALLER = 'auditSitemap()'

export function toAuditing(options: AuditOptions): Auditing {
  const given = checkOptions(CALLER, options, {
    ...CHECK_RULES,
    server: { is: ['string', 'url'] },
    sample: { is: 'integer', min: 1 },
    seed: { is: 'string' },
    maxBroken: { is: ['number', 'string'] },
    concurrency: { is: 'integer', min: 1 },
    crawler: { is: 'string' },
    migration: { is: 'boolean' },
    crawl: { is: 'boolean' },
    maxPages: { is: 'integer', min: 1 },
  })
  const { maxBroken = 0, concurrency = 6, crawler = 'googlebot', maxPages = 10_000 } = given
  checkReportPath(CALLER, given.report)
  if (!isTolerance(maxBroken)) {
    throw optionError(CALLER, `"maxBroken" must be a count such as 5, or a percentage such as '1%'.`)
  }
  if (given.maxPages !== undefined && !given.crawl) {
    throw optionError(CALLER, 'Give the "maxPages" option together with the "crawl" option.')
  }
  if (given.migration && given.crawl) {
    const advice = "Crawl with the new site's own sitemap, in a run of its own."
    throw optionError(CALLER, `Give either the "migration" option or the "crawl" option. ${advice}`)
  }
  return {
    ...given,
    ...toReading(CALLER, given),
    server: parseAddress(CALLER, 'server', given.server),
    maxBroken,
    concurrency,
    maxPages,
    crawler: crawler.toLowerCase(),
  }
}
