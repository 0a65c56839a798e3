import {
  auditSitemap,
  type AuditOptions,
  type CheckOptions,
  type Coverage,
  type Redirect,
} from '@sitemill/inspect'
import { allowedBy } from '@sitemill/inspect/internal'
import type { CheckFlags } from '../check/flags.ts'
import { printVerdict, toCheckOptions } from '../check/run-check.ts'
import { formatCount, plural } from '../terminal/format.ts'
import { namingFlags } from '../terminal/naming-flags.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { redirectsCsv } from './redirects-csv.ts'

export type AuditFlags = CheckFlags & Omit<AuditOptions, keyof CheckOptions>

export async function runAudit(sitemap: string, flags: AuditFlags, terminal: Terminal): Promise<void> {
  const { server, sample, seed, concurrency, crawler, maxBroken, crawl, maxPages, migration } = flags
  const ofPages = { server, sample, seed, concurrency, crawler, maxBroken, crawl, maxPages, migration }
  const result = await namingFlags(auditSitemap(sitemap, { ...toCheckOptions(flags, terminal), ...ofPages }))
  const { pages, coverage, redirects, findings } = result
  const { audited, broken } = pages
  const limit =
    maxBroken === undefined ? '' : `, and --max-broken allows ${formatCount(allowedBy(maxBroken, audited))}`
  const notes = [
    `Audited ${formatCount(audited)} of ${plural(result.urlCount, 'page')}: ${formatCount(broken)} broken${limit}.`,
    ...(coverage ? [describeCoverage(coverage)] : []),
    ...(redirects ? [describeMigration(redirects)] : []),
  ]
  await printVerdict(result, flags, terminal, {
    notes,
    ...(redirects && { csv: redirectsCsv(redirects, findings) }),
  })
}

function describeMigration(redirects: readonly Redirect[]): string {
  const count = (wanted: Redirect['verdict']): string =>
    formatCount(redirects.filter(({ verdict }) => verdict === wanted).length)
  return `Old URLs: ${count('kept')} kept, ${count('moved')} moved, ${count('broken')} broken, ${count('unknown')} not followed.`
}

function describeCoverage({ isComplete, crawled, missing, unlinked }: Coverage): string {
  const start = `Crawled ${plural(crawled, 'address', 'addresses')}`
  return isComplete
    ? `${start}: ${plural(missing, 'page')} missing from the sitemap, ${formatCount(unlinked)} listed but not linked.`
    : `${start}, which is not the whole site: ${plural(missing, 'page')} missing so far.`
}
