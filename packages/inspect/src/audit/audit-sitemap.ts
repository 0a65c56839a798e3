import { optionError } from '@sitemill/core/adapter'
import { checkTarget } from '../check/check-target.ts'
import { conclude, type CheckResult } from '../check/conclude.ts'
import type { Coverage } from '../findings/coverage.ts'
import { Findings } from '../findings/findings.ts'
import type { Redirect } from '../findings/redirect.ts'
import { openTarget } from '../read/open-target.ts'
import { auditMigration, isHarmlessInOldSitemap } from './audit-migration.ts'
import { crawlSite } from './crawl-site.ts'
import { ListedPages, type Listing } from './listed-pages.ts'
import { openServer } from './open-server.ts'
import { toAuditing, type Auditing, type AuditOptions } from './options.ts'
import { PageAudit } from './page-audit.ts'
import { allowedBy } from './tolerance.ts'

export interface AuditResult extends CheckResult {
  /** Of the URLs that the sitemap lists. */
  pages: { audited: number; broken: number; notAudited: number }
  /** With `crawl`, unless the sitemap has no page on the site. */
  coverage?: Coverage
  /** With `migration`: each old URL that was audited, in the sitemap's order. */
  redirects?: Redirect[]
}

const NO_SERVER =
  'Say where to fetch the pages of a local sitemap: pass the "site" option, or the "server" option.'

/**
 * Does all that `checkSitemap` does, then fetches the pages and reports what keeps them out of an index.
 * With `migration`, `target` is the old site's sitemap, and a URL also passes if it redirects to an indexable page.
 *
 * @example
 * const { ok } = await auditSitemap('public', { server: 'http://localhost:3000' })
 */
export async function auditSitemap(target: string | URL, options: AuditOptions = {}): Promise<AuditResult> {
  const auditing = toAuditing(options)
  const { migration } = auditing
  const opened = await openTarget(target, auditing)
  const origin = auditing.server?.origin ?? opened.server ?? auditing.site?.origin
  if (origin === undefined) throw optionError(auditing.caller, NO_SERVER)

  const drops = migration ? isHarmlessInOldSitemap : undefined
  const findings = new Findings({ ...auditing, drops, mask: opened.mask })
  const listed = new ListedPages(opened, auditing)
  const checked = await checkTarget(opened, {
    ...auditing,
    findings,
    auditedServer: origin,
    onPage: (...page) => listed.add(...page),
  })
  listed.reportOtherOrigins(findings)

  const [site, chosen] = [listed.site(), listed.chosen()]
  const audit = new PageAudit(chosen, site ?? '', findings)
  const fetchPages = migration ? auditMigration : auditPages
  const learnt = chosen.length > 0 ? await fetchPages(audit, listed.listing(checked), origin, auditing) : {}

  const subject = opened.mask(String(target))
  const { audited, broken, faults } = audit.tally
  const wantsPages = migration || checked.urlCount > 0 || !checked.isWhole
  if (audited === 0 && findings.total('error') === 0 && wantsPages) {
    const message = site === undefined ? 'It lists no page.' : `None of the pages is on ${site}.`
    findings.add('NOTHING_READ', { url: subject }, message)
  }
  const pages = { audited, broken, notAudited: checked.urlCount - audited }
  const found = { pages, ...(migration && { redirects: [] }), ...learnt }
  const excused = broken <= allowedBy(auditing.maxBroken, audited) ? faults : 0
  return {
    ...(await conclude({ command: 'audit', subject, ...checked, ...found }, auditing, excused)),
    ...found,
  }
}

/** The plain audit: each chosen page must be indexable at the address that the sitemap gives. */
async function auditPages(
  audit: PageAudit,
  listing: Listing,
  origin: string,
  auditing: Auditing,
): Promise<{ coverage?: Coverage }> {
  const server = await openServer(
    { site: listing.site, server: origin, base: listing.base },
    audit.findings,
    auditing,
  )
  const crawled = auditing.crawl ? { coverage: await crawlSite(listing, server, audit, auditing) } : {}
  await audit.fetchRest(server.fetch, server.client, auditing)
  return crawled
}
