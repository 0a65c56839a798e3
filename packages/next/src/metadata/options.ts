import type { SitemillError } from '@sitemill/core'
import type { OptionRule } from '@sitemill/core/adapter'

export interface NextSitemapOptions {
  /** Seconds after which Next renders it again. Unlike `export const revalidate`, it works with `cacheComponents`. */
  revalidate?: number | undefined
  /** Seconds that a source may take for one page. Default: 900, or in a build, nearly as long as Next waits. */
  sourceTimeout?: number | undefined
  /**
   * Gets each failed or refused read. A running server then serves its last good sitemap, and a build fails.
   * Without it, such an error goes to the console.
   */
  onError?: ((error: SitemillError) => unknown) | undefined
}

export const nextSitemapOptionRules = {
  revalidate: { is: 'integer', min: 1 },
  sourceTimeout: { is: 'number', min: 0.001 },
  onError: { is: 'function' },
} as const satisfies Record<keyof NextSitemapOptions, OptionRule>
