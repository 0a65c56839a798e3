import {
  createHandler,
  createSitemap,
  type BasicStore,
  type Handler,
  type HandlerOptions,
  type SitemapOptions,
  type SitemillError,
} from '@sitemill/core'
import { onTestFinished, vi } from 'vitest'
import { readLocs } from '../xml/index.ts'

export const SITE = 'https://example.com'

/** `/post-1`, `/post-2` and so on. */
export function paths(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `/${stem}-${index + 1}`)
}

/** A handler with shards of ten URLs, and the errors that it has reported. */
export function openHandler(
  sources: SitemapOptions['sources'],
  options: HandlerOptions<BasicStore> = {},
  sitemapOptions: Partial<SitemapOptions> = {},
): Handler & { errors: SitemillError[] } {
  const errors: SitemillError[] = []
  const sitemap = createSitemap({ site: SITE, sources, shard: { maxUrls: 10 }, ...sitemapOptions })
  return Object.assign(createHandler(sitemap, { onError: (error) => errors.push(error), ...options }), {
    errors,
  })
}

export function get(handler: Handler, name: string, init?: RequestInit): Promise<Response> {
  return handler.fetch(new Request(`${SITE}/${name}`, init))
}

/** The paths that a crawler finds, in order. Any answer but a 200 with well-formed XML is an error. */
export async function crawl(handler: Handler, name = 'sitemap.xml'): Promise<string[]> {
  const response = await get(handler, name)
  if (response.status !== 200) throw new Error(`${name} gave ${response.status}`)
  const xml = await response.text()
  const found = readLocs(xml).map((url) => new URL(url).pathname)
  if (!xml.includes('<sitemapindex')) return found
  return (await Promise.all(found.map((path) => crawl(handler, path.slice(1))))).flat()
}

interface Host {
  waitUntil: (work: Promise<unknown>) => void
}

/** Collects what a handler leaves for after its responses. */
export function inBackground(): Host & {
  /** For one webhook: collects its refresh, and not the second look that follows some seconds later. */
  firstOnly: () => Host
  done: () => Promise<unknown>
} {
  const pending: Promise<unknown>[] = []
  return {
    waitUntil: (work) => void pending.push(work),
    firstOnly() {
      let calls = 0
      return { waitUntil: (work) => void pending.push(calls++ === 0 ? work : Promise.resolve()) }
    },
    done: () => Promise.all(pending),
  }
}

/** Moves the clock on, until the end of the test. It keeps ticking, and timers are not touched. */
export function skipAhead(seconds: number): void {
  const start = Date.now() + seconds * 1000 - performance.now()
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => Math.round(start + performance.now()))
  onTestFinished(() => clock.mockRestore())
}
