import type { ExcludeRule } from '../filter/exclude.ts'
import type { I18nOptions } from '../languages/locales.ts'
import type { Transform } from '../filter/source-filter.ts'
import type { OptionRule } from '../options/check-options.ts'
import type { Warning } from '../report/report.ts'
import type { ShardBy } from '../shard/groups.ts'
import type { SourceInput } from '../source/to-source.ts'

interface ShardOptions {
  /** Default: 10,000. */
  maxUrls?: number | undefined
  /** Default: 52,428,800. */
  maxBytes?: number | undefined
  /** Lets the URLs decide where shards are cut and how they are named, so that a change leaves the other files as they are. */
  stable?: boolean | undefined
  /** Gives each locale, or each name that a function returns, shards of its own, such as `sitemap-blog-de-1.xml`. */
  by?: ShardBy | undefined
}

export interface SitemapOptions {
  /** The public address, with its base path if it has one. A bare host means https. */
  site: string | URL | undefined
  /** Read side by side, and listed in this order. The first wins a duplicate. A name becomes part of file names. */
  sources: Readonly<Record<string, SourceInput>>
  exclude?: readonly ExcludeRule[] | undefined
  transform?: Transform | undefined
  /** Adds or removes the slash at the end of each URL. Unset keeps URLs as given. */
  trailingSlash?: boolean | undefined
  i18n?: I18nOptions | undefined
  /** Makes a Google News sitemap: only entries with `news` of the last 48 hours. It may be empty, and may shrink. */
  newsOnly?: boolean | undefined
  shard?: ShardOptions | undefined
  /** `auto`, the default, makes an index only when one file is not enough. */
  index?: 'auto' | 'always' | undefined
  /** The root file's name, without `.xml`. Default: `sitemap`. */
  name?: string | undefined
  /** The folder that the files are served from, for the index and robots.txt: a path such as `/sitemaps`, or a CDN's URL. */
  filesUrl?: string | URL | undefined
  /** Other sitemaps' URLs or paths, for the index. */
  additionalSitemaps?: readonly string[] | undefined
  /**
   * Paths, each with all below it, that something other than this app's routes serves, such as a proxy or another
   * zone. `@sitemill/next` then gives no warning for them.
   */
  servedElsewhere?: readonly string[] | undefined
  /** The fewest URLs that each of these sources may have in the sitemap. Fewer is the error `SHRANK`. */
  minUrls?: Readonly<Record<string, number>> | undefined
  /** Makes a skipped entry or a dropped field an error. */
  strict?: boolean | undefined
  /** Gets every warning. Without it, a summary goes to the console. */
  onWarning?: ((warning: Warning) => unknown) | undefined
}

export const sitemapOptionRules = {
  site: { is: ['string', 'object'], required: "'https://example.com'" },
  sources: { is: 'object', required: "{ pages: ['/', '/about'] }" },
  exclude: { is: 'array' },
  transform: { is: 'function' },
  trailingSlash: { is: 'boolean' },
  i18n: { is: 'object' },
  newsOnly: { is: 'boolean' },
  shard: { is: 'object' },
  index: { is: 'string', oneOf: ['auto', 'always'] },
  name: { is: 'string' },
  filesUrl: { is: ['string', 'url'] },
  additionalSitemaps: { is: 'strings' },
  servedElsewhere: { is: 'strings' },
  minUrls: { is: 'object' },
  strict: { is: 'boolean' },
  onWarning: { is: 'function' },
} as const satisfies Record<keyof SitemapOptions, OptionRule>
