import type { Checked } from '../check/check-target.ts'
import type { Coverage } from '../findings/coverage.ts'
import { crawlSite } from './crawl-site.ts'
import type { Fault } from './judge-page.ts'
import type { ListedPages } from './listed-pages.ts'
import { openServer } from './open-server.ts'
import type { Auditing } from './options.ts'
import type { PageAudit } from './page-audit.ts'

/** The plain audit: each chosen page must be indexable at the address that the sitemap gives. */
export async function auditPages(
  audit: PageAudit,
  { listed, checked, origin }: { listed: ListedPages; checked: Checked; origin: string },
  auditing: Auditing,
): Promise<{ coverage?: Coverage }> {
  const listing = listed.listing(checked)
  const site = listed.site()!
  const server = await openServer({ site, server: origin, base: listing.base }, audit.findings, auditing)
  const { client, findBlock } = server

  async function judge(path: string): Promise<Fault[]> {
    const block = findBlock(path)
    return block === undefined ? server.judge(path, await client.visit(path)) : [['BLOCKED_BY_ROBOTS', block]]
  }

  const crawled = auditing.crawl ? { coverage: await crawlSite(listing, server, audit, auditing) } : {}
  await audit.fetchRest({ judge, refusedFor: () => client.refusedFor }, auditing)
  return crawled
}
