import {
  isServerTrouble,
  LinkWalk,
  type Answered,
  type CutShort,
  type Step,
} from '@sitemill/html/internal/crawl'
import type { Coverage } from '../findings/coverage.ts'
import type { Findings } from '../findings/findings.ts'
import { plural } from '../text/format.ts'
import { compareAlternates } from './compare-alternates.ts'
import { asListed, judgeSize, nameStatus, type Fault, type Viewpoint } from './judge-page.ts'
import { LinkMap } from './link-map.ts'
import type { Listing } from './listed-pages.ts'
import type { AuditedServer } from './open-server.ts'
import type { Auditing } from './options.ts'
import type { PageAudit } from './page-audit.ts'
import { pageKey } from './page-key.ts'
import { reportMissing, reportUnlinked } from './report-gaps.ts'

interface Walked {
  crawled: number
  links: LinkMap
  /** The listed pages that no chain of links leads to from the home page. */
  unlinked: string[]
  /** By key, each with the page that the walk came from. */
  missing: Map<string, Omit<Step, 'visit'>>
  /** Each reason why some links were not followed. */
  gaps: string[]
}

/** Compares the sitemap with the pages that links lead to, and audits the chosen pages on the way. */
export async function crawlSite(
  listing: Listing,
  server: AuditedServer,
  audit: PageAudit,
  auditing: Auditing,
): Promise<Coverage> {
  const { findings } = audit
  const { site } = listing
  const { crawled, links, unlinked, missing, gaps } = await walkSite(listing, server, audit, auditing)
  for (const gap of gaps)
    findings.add('CRAWL_INCOMPLETE', { url: site + listing.base }, `${gap} More pages may be missing.`)

  const isComplete = gaps.length === 0
  const context = { ...listing, findings, isComplete }
  const linkers = new Map(
    Array.from(missing.values(), ({ path, from }) => [path, links.linkerOf(path) ?? from]),
  )
  reportMissing(linkers, context)
  if (isComplete) reportUnlinked(unlinked, context)
  return {
    isComplete,
    crawled,
    linked: listing.pages.size - unlinked.length,
    unlinked: unlinked.length,
    missing: missing.size,
  }
}

/** Walks from the home page, and then from the chosen pages that were not reached, since those may link to others. */
async function walkSite(
  listing: Listing,
  server: AuditedServer,
  audit: PageAudit,
  { concurrency, maxPages, signal, onProgress }: Auditing,
): Promise<Walked> {
  const { client, viewpoint, findBlock } = server
  const { findings, tally } = audit
  const { pages, base } = listing
  const listed = new Set(Array.from(pages.keys(), pageKey))
  const links = new LinkMap(client)
  const missing = new Map<string, Omit<Step, 'visit'>>()
  const failures: { path: string; cause: string }[] = []
  const visited = new Set<string>()
  let hasReadPage = false

  function take({ path, from, visit }: Step): void {
    const isAudited = audit.isWaiting(path)
    if (isAudited) audit.record(path, server.judge(path, visit))
    if ('failure' in visit) return void failures.push({ path, cause: visit.failure })
    if (isServerTrouble(visit.status))
      return void failures.push({ path, cause: `The server answered ${nameStatus(visit.status)}.` })

    const verdict = client.judge(path, visit)
    const key = pageKey(path)
    links.add(path, visit, verdict?.target)
    hasReadPage ||= visit.status < 300 && visit.isHtml
    if (visit.isTooLarge) failures.push({ path, cause: 'It is too large to read to its end.' })
    const faults = isAudited ? [] : [...judgeSize(visit), ...judgeLink(visit, from && viewpoint.site + from)]
    for (const [code, message] of faults) findings.add(code, { url: viewpoint.site + path }, message)
    if (verdict !== undefined || !visit.isHtml) return
    if (listed.has(key)) checkAlternates(path, visit, listing, viewpoint, findings)
    else if (!missing.has(key)) missing.set(key, { path, from })
  }

  async function walkFrom(start: readonly string[]): Promise<CutShort | undefined> {
    const walk = new LinkWalk(client, {
      start,
      isBlocked: (path) =>
        visited.has(path) || !pageKey(path).startsWith(base) || findBlock(path) !== undefined,
      maxPages: pages.size + maxPages - visited.size,
      concurrency,
    })
    for await (const step of walk) {
      signal.throwIfAborted()
      visited.add(step.path)
      take(step)
      onProgress({ stage: 'crawl', count: visited.size, broken: tally.broken, missing: missing.size })
    }
    return walk.cutShort
  }

  let cutShort = await walkFrom([base])
  const unlinked = [...pages.keys()].filter(
    (path) => pageKey(path) !== base && links.linkerOf(path) === undefined,
  )
  cutShort ??= await walkFrom(audit.waitingPaths())

  const gaps = [
    cutShort && describeCut(cutShort, maxPages),
    client.refusedFor !== undefined && 'The server asked for a long wait.',
    failures[0] &&
      `The links of ${plural(failures.length, 'page')} were not read. For ${failures[0].path}: ${failures[0].cause}`,
    !hasReadPage && failures.length === 0 && 'No page could be read for its links.',
  ].filter((gap) => typeof gap === 'string')
  return { crawled: visited.size, links, unlinked, missing, gaps }
}

/** `from` is the page whose link, hreflang, canonical or redirect leads here. */
function judgeLink({ status, facts }: Answered, from: string | undefined): Fault[] {
  const meant = facts.lateStatus ?? status
  if (from === undefined || (meant !== 404 && meant !== 410)) return []
  return [['BROKEN_LINK', `It answers ${nameStatus(meant)}, and ${from} leads to it.`]]
}

function checkAlternates(
  path: string,
  { facts }: Answered,
  { pages }: Listing,
  viewpoint: Viewpoint,
  findings: Findings,
): void {
  const page = pages.get(path)
  if (page?.versions === undefined) return
  const own = facts.alternates.map(({ hreflang, href }) => ({ hreflang, href: asListed(href, viewpoint) }))
  const difference = compareAlternates(page.versions, own)
  if (difference !== undefined)
    findings.add('HREFLANG_MISMATCH', { url: viewpoint.site + path, file: page.file }, difference)
}

function describeCut({ pattern, example, isEndless }: CutShort, maxPages: number): string {
  const cause = isEndless
    ? 'at paths that grow without end'
    : `${plural(maxPages, 'page')} past the number listed`
  return `The crawl was cut short ${cause}. Most of the last were under ${pattern}, such as ${example.slice(0, 200)}.`
}
