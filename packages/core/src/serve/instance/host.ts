import type { Identity } from '../../store/keys.ts'
import type { BasicStore } from '../../store/store.ts'

/**
 * What a serverless host offers a handler. `@sitemill/hosts` has one for Vercel, Netlify and Cloudflare.
 * Every part is optional. The methods are called during a request.
 *
 * @example
 * const host: Host = { deadline: (startedAt) => startedAt + 30_000 }
 */
export interface Host {
  /** The host's own store. The handler's `store` option replaces it. */
  readonly store?: BasicStore | undefined
  /** When the host will end the invocation whose request came at `startedAt`. Both are epoch milliseconds. */
  deadline?(startedAt: number): number | undefined
  /** The response headers that give a file this tag in the host's CDN. */
  tag?(tag: string): Record<string, string>
  /** Removes the files with this tag from the CDN. */
  purge?(tag: string): Promise<void>
  /** Keeps the invocation alive for this work. It is used where the caller passes no `waitUntil`. */
  waitUntil?(work: Promise<unknown>): void
}

/** All files of a sitemap share one tag, whatever config made them. */
export function cacheTagOf({ sitemapId }: Identity): string {
  return `sitemill-${sitemapId}`
}
