import type { Sitemap } from '@sitemill/core'
import { checkOptions } from '@sitemill/core/adapter'
import { LIMITS, outlineOf } from '@sitemill/core/internal'
import type { MetadataRoute } from 'next/types.js'
import { followNext } from '../served/follow-next.ts'
import { VERCEL_PRERENDER_BYTES } from '../app/host-limits.ts'
import { acceptRead } from './accept-read.ts'
import { nextSitemapOptionRules, type NextSitemapOptions } from './options.ts'
import { readItems } from './read-items.ts'
import { SharedRead } from './shared-read.ts'

const CALLER = 'nextSitemap()'

/**
 * The default export of `app/sitemap.ts`: one file of up to 50,000 URLs. If a source fails or loses over half of
 * its URLs, a build fails, and a running server goes on serving its last good sitemap.
 *
 * @example
 * export default nextSitemap(sitemap)
 */
export function nextSitemap(
  sitemap: Sitemap,
  options: NextSitemapOptions = {},
): () => Promise<MetadataRoute.Sitemap> {
  const fitted = followNext(CALLER, sitemap)
  const checked = checkOptions(CALLER, options, nextSitemapOptionRules)
  const { name } = outlineOf(CALLER, fitted)
  const advice =
    'Use sitemapRoute() in app/sitemap.xml/route.ts, or nextSitemaps(), which make shards and an index.'
  const maxBytes = process.env.VERCEL ? VERCEL_PRERENDER_BYTES : LIMITS.bytes
  // A dynamic route may serve several sitemaps, and one must never stand in for another.
  const read = new SharedRead(
    (page) => (page.includes('[') ? undefined : `${page} ${name}`),
    (page) => readItems(fitted, page, checked, { caller: CALLER, maxBytes, advice }),
    (...given) => acceptRead(fitted, ...given),
  )
  // A copy, since the caller may sort or add to it.
  return async () => [...((await read.get(checked)).shards[0]?.items ?? [])]
}
