import type { Checked } from '../check/check-target.ts'
import { CODES, SITEMAP_CODES, type Code } from '../findings/codes.ts'
import type { Findings } from '../findings/findings.ts'
import type { Redirect } from '../findings/redirect.ts'
import { plural } from '../text/format.ts'
import { followRedirects, type Trail } from './follow-redirects.ts'
import type { Fault } from './judge-page.ts'
import { judgeTrail } from './judge-trail.ts'
import type { ListedPages } from './listed-pages.ts'
import { NewSite } from './new-site.ts'
import type { Auditing } from './options.ts'
import type { PageAudit } from './page-audit.ts'
import { pageKey } from './page-key.ts'

/** A page or two, such as `/home`, may rightly go there. */
const MIN_SENT_HOME = 3

/** These mean that some old URLs went unaudited. */
const HIDES_URLS: readonly Code[] = [
  'UNREADABLE_SITEMAP',
  'MALFORMED_SITEMAP',
  'NOTHING_READ',
  'FILE_TOO_LARGE',
  'INVALID_URL',
  'SITEMAP_NOT_READ',
  'SITEMAP_ON_OTHER_HOST',
  'SITEMAP_AS_PAGE',
  'ROBOTS_UNAVAILABLE',
]

/** No one mends a sitemap that is about to go, so a migration does not report these. */
export const FAULTS_OF_AN_OLD_SITEMAP: readonly Code[] = SITEMAP_CODES.filter(
  (code) => !HIDES_URLS.includes(code),
)

/** Asks the new site for each old URL, which must answer or redirect to an indexable page. */
export async function auditMigration(
  audit: PageAudit,
  { listed, checked, origin: server }: { listed: ListedPages; checked: Checked; origin: string },
  auditing: Auditing,
): Promise<{ redirects: Redirect[] }> {
  const { findings } = audit
  const old = listed.site()!
  const { base } = listed.listing(checked)
  const site = new NewSite({ old, server, base }, findings, auditing)
  const paths = audit.waitingPaths()
  const byPath = new Map<string, Redirect>()

  async function judge(path: string): Promise<Fault[]> {
    const trail = await followRedirects({ server, path }, site)
    const faults = judgeTrail(trail, auditing.site !== undefined).filter(([code]) => !findings.ignores(code))
    byPath.set(path, toRedirect(old + path, trail, faults))
    return faults
  }
  await audit.fetchRest({ judge, refusedFor: () => site.refusedFor() }, auditing)

  const redirects = paths.flatMap((path) => byPath.get(path) ?? [])
  const moved = redirects.filter(({ url, verdict }) => verdict === 'moved' && !isAt(url, old + base))
  if (moved.length >= MIN_SENT_HOME && site.refusedFor() === undefined) {
    // The home page may itself redirect, to a language.
    const landing = (await followRedirects({ server, path: base }, site)).last
    const sentHome = moved.filter(({ final }) => isAt(final!, site.origin + base) || isAt(final!, landing))
    reportSentHome(sentHome, findings)
  }
  return { redirects }
}

function toRedirect(url: string, { hops, last, end }: Trail, faults: readonly Fault[]): Redirect {
  const codes = faults.map(([code]) => code)
  const isLoop = end.kind === 'loop' || end.kind === 'endless'
  const answer = end.kind === 'page' && 'status' in end.visit ? end.visit : undefined
  const status = answer ? (answer.facts.lateStatus ?? answer.status) : null
  const isLost = isLoop || (end.kind === 'page' && (status === null || status >= 300))
  const isBroken = isLost || codes.some((code) => CODES[code].severity === 'error')
  const reached = status === null ? 'unknown' : hops.length > 0 ? 'moved' : 'kept'
  return { url, hops, final: isLoop ? null : last, status, verdict: isBroken ? 'broken' : reached, codes }
}

function isAt(url: string, page: string): boolean {
  return pageKey(url.split('?')[0]!) === pageKey(page.split('?')[0]!)
}

function reportSentHome(redirects: readonly Redirect[], findings: Findings): void {
  if (redirects.length < MIN_SENT_HOME || findings.ignores('REDIRECT_TO_HOME')) return
  const message = `It is one of ${plural(redirects.length, 'page')} that redirect to the home page.`
  for (const { url, codes } of redirects) {
    codes.push('REDIRECT_TO_HOME')
    findings.add('REDIRECT_TO_HOME', { url }, message)
  }
}
