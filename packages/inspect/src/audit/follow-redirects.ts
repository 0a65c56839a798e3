import { describeValue } from '@sitemill/core/adapter'
import type { Code } from '../findings/codes.ts'
import { MAX_URL_SHOWN } from '../findings/findings.ts'
import type { Redirect } from '../findings/redirect.ts'
import { locate } from '../read/locate.ts'
import { asListed, type Fault } from './judge-page.ts'
import type { Ask, NewSite } from './new-site.ts'
import { pageKey } from './page-key.ts'

/** Where Googlebot gives up. */
const MAX_HOPS = 10
const PERMANENT = new Set([301, 308])
/** What a page's fault is called when a redirect leads to that page. */
const AFTER_A_REDIRECT: Partial<Record<Code, Code>> = {
  PAGE_ERROR: 'REDIRECT_TO_MISSING',
  PAGE_NOINDEX: 'REDIRECT_TO_NOINDEX',
  BLOCKED_BY_ROBOTS: 'REDIRECT_TO_NOINDEX',
}

/** The way from an old URL to its end, and what is wrong with it. */
export interface Trail extends Pick<Redirect, 'hops' | 'final' | 'status'> {
  faults: Fault[]
}

export async function followRedirects(start: Ask, site: NewSite): Promise<Trail> {
  const hops: Trail['hops'] = []
  const asked = new Set<string>()
  const lost = (final: string | null, fault: Fault): Trail => ({ hops, final, status: null, faults: [fault] })

  for (let ask = start; ;) {
    asked.add(ask.server + ask.path)
    const server = await site.open(ask.server)
    const { answer, faults } = await server.fetch(ask.path)
    // Next.js sends a redirect() as a refresh once the page has begun to stream, and crawlers see only the 200.
    const href = answer?.location ?? answer?.facts.refresh
    if (answer === undefined || href === undefined) {
      const final = server.viewpoint.site + ask.path
      const canonicals = answer?.facts.canonicals.map((link) => asListed(link.href, server.viewpoint)) ?? []
      const atEnd = faults.flatMap((fault) =>
        fault[0] === 'CANONICAL_ELSEWHERE' ? judgeCanonicals(final, canonicals, site.isNamed) : [fault],
      )
      const status = answer?.facts.lateStatus ?? answer?.status ?? null
      return { hops, final, status, faults: judgeHops(hops, atEnd) }
    }

    const url = URL.parse(href)
    const next = url && site.next(ask, url)
    const to = next ? site.publicOrigin(next.server) + next.path : href.slice(0, MAX_URL_SHOWN)
    hops.push({ status: answer.status, url: to })
    if (!/^https?:$/.test(url?.protocol ?? ''))
      return lost(to, [
        'REDIRECT_TO_MISSING',
        `It redirects to ${describeValue(to)}, which is no web address.`,
      ])
    if (!next) {
      const fault: Fault = ['REDIRECT_NOT_FOLLOWED', 'That origin was not named, so it was not asked.']
      return { hops, final: to, status: null, faults: judgeHops(hops, [fault]) }
    }
    if (asked.has(next.server + next.path))
      return lost(null, ['REDIRECT_LOOP', `It redirects in a circle: ${describeHops(hops)}.`])
    if (hops.length > MAX_HOPS)
      return lost(null, ['REDIRECT_LOOP', `It still redirects after ${MAX_HOPS} hops, to ${to}`])
    ask = next
  }
}

/** The faults of the page at the end, worded for the old URL, and those of the hops themselves. */
function judgeHops(hops: Trail['hops'], atEnd: Fault[]): Fault[] {
  if (hops.length === 0) return atEnd
  const faults = atEnd.map(([code, message]): Fault => [
    AFTER_A_REDIRECT[code] ?? code,
    `It redirects to ${hops.at(-1)!.url}. ${message}`,
  ])
  if (hops.length > 1) faults.push(['REDIRECT_CHAIN', `It takes ${hops.length} hops: ${describeHops(hops)}.`])
  const temporary = hops.find(({ status }) => !PERMANENT.has(status))
  if (temporary !== undefined) {
    const how = temporary.status < 300 ? 'a refresh within the page' : `a ${temporary.status}`
    faults.push(['REDIRECT_TEMPORARY', `It is sent to ${temporary.url} by ${how}.`])
  }
  return faults
}

function describeHops(hops: Trail['hops']): string {
  return hops.map(({ status, url }) => `to ${url} (${status})`).join(', then ')
}

/** A canonical with the page's own path is right on any origin, until the user says where the new site is. */
function judgeCanonicals(page: string, canonicals: readonly string[], isSiteNamed: boolean): Fault[] {
  const keyOf = (url: string): string | undefined => {
    const location = locate(url)
    return location && (isSiteNamed ? location.origin : '') + pageKey(location.path)
  }
  const other = canonicals.find((href) => keyOf(href) !== keyOf(page))
  return other === undefined ? [] : [['FINAL_NOT_CANONICAL', `The page's canonical is ${other}`]]
}
