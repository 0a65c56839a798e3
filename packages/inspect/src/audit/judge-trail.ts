import { describeValue } from '@sitemill/core/adapter'
import type { Answered } from '@sitemill/html/internal/crawl'
import type { Code } from '../findings/codes.ts'
import { locate } from '../read/locate.ts'
import { MAX_HOPS, type Trail } from './follow-redirects.ts'
import { asListed, type Fault, type Viewpoint } from './judge-page.ts'
import { pageKey } from './page-key.ts'

const PERMANENT = new Set([301, 308])
/** What a page's fault is called when a redirect leads to that page. */
const AFTER_A_REDIRECT: Partial<Record<Code, Code>> = {
  PAGE_ERROR: 'REDIRECT_TO_MISSING',
  PAGE_NOINDEX: 'REDIRECT_TO_NOINDEX',
  BLOCKED_BY_ROBOTS: 'REDIRECT_TO_NOINDEX',
}

/** The faults of an old URL. `knowsSite` says that the user has named the new site's public address. */
export function judgeTrail({ hops, last, end }: Trail, knowsSite: boolean): Fault[] {
  const way = hops.map(({ status, url }) => `${url} (${status})`).join(', then to ')
  if (end.kind === 'loop') return [['REDIRECT_LOOP', `It redirects in a circle: to ${way}.`]]
  if (end.kind === 'endless')
    return [['REDIRECT_LOOP', `It still redirects after ${MAX_HOPS} hops, to ${last}`]]
  if (end.kind === 'no-address')
    return [['REDIRECT_TO_MISSING', `It redirects to ${describeValue(last)}, which is no web address.`]]

  const atEnd = judgeEnd(end, knowsSite)
  if (hops.length === 0) return atEnd
  const faults = atEnd.map(([code, message]): Fault => [
    AFTER_A_REDIRECT[code] ?? code,
    `It redirects to ${last}. ${message}`,
  ])
  if (hops.length > 1) faults.push(['REDIRECT_CHAIN', `It takes ${hops.length} hops: to ${way}.`])
  const temporary = hops.find(({ status }) => !PERMANENT.has(status))
  if (temporary !== undefined) {
    const how = temporary.status < 300 ? 'a refresh within the page' : `a ${temporary.status}`
    faults.push(['REDIRECT_TEMPORARY', `It is sent to ${temporary.url} by ${how}.`])
  }
  return faults
}

function judgeEnd(end: Trail['end'], knowsSite: boolean): Fault[] {
  if (end.kind === 'blocked') return [['BLOCKED_BY_ROBOTS', end.rule]]
  if (end.kind !== 'page')
    return [['REDIRECT_NOT_FOLLOWED', 'That origin was not named, so it was not asked.']]
  const { path, visit, server } = end
  const faults = server.judge(path, visit).filter(([code]) => code !== 'CANONICAL_ELSEWHERE')
  const canonical =
    'status' in visit ? findOtherCanonical(path, visit, server.viewpoint, knowsSite) : undefined
  if (canonical !== undefined) faults.push(['FINAL_NOT_CANONICAL', `The page's canonical is ${canonical}`])
  return faults
}

/** A canonical with the page's own path is right on any origin, until the user says where the new site is. */
function findOtherCanonical(
  path: string,
  { facts }: Answered,
  viewpoint: Viewpoint,
  knowsSite: boolean,
): string | undefined {
  const own = pageKey(locate(viewpoint.site + path)?.path ?? path)
  return facts.canonicals
    .map(({ href }) => asListed(href, viewpoint))
    .find((href) => {
      const named = locate(href)
      return !named || pageKey(named.path) !== own || (knowsSite && named.origin !== viewpoint.site)
    })
}
