import type { Visit } from '@sitemill/html/internal/crawl'
import { MAX_URL_SHOWN } from '../findings/findings.ts'
import type { Redirect } from '../findings/redirect.ts'
import type { Ask, NewSite } from './new-site.ts'
import type { AuditedServer } from './open-server.ts'

/** Where Googlebot gives up. */
export const MAX_HOPS = 10

/** The way from an old URL to its end. */
export interface Trail {
  hops: Redirect['hops']
  /** The public address of the last stop. */
  last: string
  end:
    | { kind: 'page'; path: string; visit: Visit; server: AuditedServer }
    | { kind: 'blocked'; rule: string }
    | { kind: 'loop' | 'endless' | 'elsewhere' | 'no-address' }
}

export async function followRedirects(start: Ask, site: NewSite): Promise<Trail> {
  const hops: Trail['hops'] = []
  const asked = new Set<string>()
  for (let ask = start; ;) {
    const { path } = ask
    const server = await site.open(ask.server)
    const last = server.viewpoint.site + path
    const rule = server.findBlock(path)
    if (rule !== undefined) return { hops, last, end: { kind: 'blocked', rule } }
    asked.add(ask.server + path)
    const visit = await server.client.visit(path)
    const away = leadsAway(visit)
    if (away === undefined) return { hops, last, end: { kind: 'page', path, visit, server } }

    const url = URL.parse(away.href)
    const next = url === null ? undefined : site.next(ask, url)
    const to = next ? site.publicOrigin(next.server) + next.path : away.href.slice(0, MAX_URL_SHOWN)
    hops.push({ status: away.status, url: to })
    const stop = (kind: 'loop' | 'endless' | 'elsewhere' | 'no-address'): Trail => ({
      hops,
      last: to,
      end: { kind },
    })
    if (next === undefined) return stop(/^https?:$/.test(url?.protocol ?? '') ? 'elsewhere' : 'no-address')
    if (asked.has(next.server + next.path)) return stop('loop')
    if (hops.length > MAX_HOPS) return stop('endless')
    ask = next
  }
}

function leadsAway(visit: Visit): { status: number; href: string } | undefined {
  if ('failure' in visit) return undefined
  const { status, location, facts } = visit
  const href = location ?? facts.refresh
  // Next.js sends a redirect() as a refresh once the page has begun to stream, and crawlers see only the 200.
  return href === undefined ? undefined : { status, href }
}
