import { CODES, SITEMAP_CODES, type Code } from '../findings/codes.ts'
import type { Findings } from '../findings/findings.ts'
import type { Redirect } from '../findings/redirect.ts'
import { locate, withoutQuery } from '../read/locate.ts'
import { plural } from '../text/format.ts'
import { followRedirects, type Trail } from './follow-redirects.ts'
import type { Listing } from './listed-pages.ts'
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
  'SITEMAP_NOT_READ',
  'SITEMAP_ON_OTHER_HOST',
  'SITEMAP_AS_PAGE',
  'ROBOTS_UNAVAILABLE',
]

/** No one mends a sitemap that is about to go, so a migration reports only the faults that hide some of its URLs. */
export function isHarmlessInOldSitemap(code: Code, url?: string): boolean {
  if (code === 'INVALID_URL') return url !== undefined && locate(url) !== undefined
  return SITEMAP_CODES.has(code) && !HIDES_URLS.includes(code)
}

/** Asks the new site for each old URL, which must answer or redirect to an indexable page. */
export async function auditMigration(
  audit: PageAudit,
  { site: old, base }: Listing,
  server: string,
  auditing: Auditing,
): Promise<{ redirects: Redirect[] }> {
  const { findings } = audit
  const site = new NewSite({ old, server, base }, findings, auditing)
  const paths = audit.waitingPaths()
  const byPath = new Map<string, Redirect>()

  async function judge(path: string): Promise<Trail> {
    const trail = await followRedirects({ server, path }, site)
    byPath.set(path, toRedirect(old + path, trail, findings))
    return trail
  }
  await audit.fetchRest(judge, site, auditing)

  const redirects = paths.flatMap((path) => byPath.get(path) ?? [])
  const moved = redirects.filter(({ url, verdict }) => verdict === 'moved' && pageKey(url) !== old + base)
  if (moved.length >= MIN_SENT_HOME && site.refusedFor === undefined) {
    // The home page may itself redirect, to a language.
    const { final: landing } = await followRedirects({ server, path: base }, site)
    const homes = [site.origin + base, landing ?? '']
    const sentHome = moved.filter(({ final }) => homes.some((home) => isAt(final!, home)))
    reportSentHome(sentHome, findings)
  }
  return { redirects }
}

function toRedirect(url: string, { hops, final, status, faults }: Trail, findings: Findings): Redirect {
  const { mask } = findings
  const codes = faults.map(([code]) => code).filter((code) => !findings.ignores(code))
  const isLost = final === null || (status !== null && status >= 300)
  const isBroken = isLost || codes.some((code) => CODES[code].severity === 'error')
  let verdict: Redirect['verdict'] = hops.length > 0 ? 'moved' : 'kept'
  if (isBroken) verdict = 'broken'
  else if (status === null) verdict = 'unknown'
  return {
    url: mask(url),
    hops: hops.map((hop) => ({ ...hop, url: mask(hop.url) })),
    final: final && mask(final),
    status,
    verdict,
    codes,
  }
}

/** Whatever the queries, since a redirect often passes on the one that it got. */
function isAt(url: string, page: string): boolean {
  return pageKey(withoutQuery(url)) === pageKey(withoutQuery(page))
}

function reportSentHome(redirects: readonly Redirect[], findings: Findings): void {
  if (redirects.length < MIN_SENT_HOME || findings.ignores('REDIRECT_TO_HOME')) return
  const message = `It is one of ${plural(redirects.length, 'page')} that redirect to the home page.`
  for (const { url, codes } of redirects) {
    codes.push('REDIRECT_TO_HOME')
    findings.add('REDIRECT_TO_HOME', { url }, message)
  }
}
