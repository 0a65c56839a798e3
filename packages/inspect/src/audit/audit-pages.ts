import type { Coverage } from '../findings/coverage.ts'
import { crawlSite } from './crawl-site.ts'
import type { Listing } from './listed-pages.ts'
import { openServer } from './open-server.ts'
import type { Auditing } from './options.ts'
import type { PageAudit } from './page-audit.ts'

/** The plain audit: each chosen page must be indexable at the address that the sitemap gives. */
export async function auditPages(
  audit: PageAudit,
  listing: Listing,
  origin: string,
  auditing: Auditing,
): Promise<{ coverage?: Coverage }> {
  const { site, base } = listing
  const server = await openServer({ site, server: origin, base }, audit.findings, auditing)
  const crawled = auditing.crawl ? { coverage: await crawlSite(listing, server, audit, auditing) } : {}
  await audit.fetchRest(
    { judge: async (path) => (await server.fetch(path)).faults, refusedFor: () => server.client.refusedFor },
    auditing,
  )
  return crawled
}
