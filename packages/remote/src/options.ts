import {
  adapterOptionRules,
  checkOptions,
  httpOptionRules,
  optionError,
  parseUrlOption,
  type AdapterOptions,
  type HttpOptions,
  type OptionRule,
} from '@sitemill/core/adapter'
import type { SitemapItem } from './parser/shapes.ts'

const CALLER = 'remoteSitemap()'

export interface RemoteSitemapOptions
  extends HttpOptions, Pick<AdapterOptions<SitemapItem>, 'entry' | 'headers'> {
  /** The address of a sitemap, an index, a text list or a feed. */
  url: string | undefined
  /** Other origins that an index or a redirect may lead to, such as a CDN. */
  allowOrigins?: readonly string[] | undefined
  /** Files of an index that are not read: a name or path, such as `author-sitemap.xml`, or a pattern for the URL. */
  excludeFiles?: readonly (string | RegExp)[] | undefined
}

export interface Settings extends Omit<RemoteSitemapOptions, 'url'> {
  url: URL
  allowOrigins: string[]
  excludeFiles: readonly (string | RegExp)[]
}

const optionRules = {
  url: { is: 'string', required: "'https://cms.example.com/sitemap.xml'" },
  allowOrigins: { is: 'strings' },
  excludeFiles: { is: 'array' },
  ...adapterOptionRules('entry', 'headers'),
  ...httpOptionRules,
} as const satisfies Record<keyof RemoteSitemapOptions, OptionRule>

export function readOptions(options: RemoteSitemapOptions): Settings {
  const { url, allowOrigins = [], excludeFiles = [], ...rest } = checkOptions(CALLER, options, optionRules)
  if (allowOrigins.some((origin) => origin.includes('*'))) {
    throw optionError(CALLER, '"allowOrigins" takes no wildcards. List each origin.')
  }
  const isRule = (rule: unknown): boolean =>
    rule instanceof RegExp || (typeof rule === 'string' && /^[^*]+$/.test(rule))
  if (!excludeFiles.every(isRule)) {
    throw optionError(
      CALLER,
      `"excludeFiles" takes names such as 'author-sitemap.xml', or patterns such as /author/.`,
    )
  }
  return {
    ...rest,
    excludeFiles,
    url: parseUrlOption(CALLER, 'url', url),
    allowOrigins: allowOrigins.map((origin) => parseUrlOption(CALLER, 'allowOrigins', origin).origin),
  }
}
