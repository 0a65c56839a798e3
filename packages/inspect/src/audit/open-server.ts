import { readRobots, SiteClient, type RobotsRules, type Visit } from '@sitemill/html/internal/crawl'
import type { Findings } from '../findings/findings.ts'
import { judgePage, type Fault, type Viewpoint } from './judge-page.ts'
import type { Auditing } from './options.ts'
import { pageKey } from './page-key.ts'

const NO_SUCH_PAGE = 'sitemill-no-such-page'

/** A server, and what an audit learns of it before the first page. */
export interface AuditedServer {
  viewpoint: Viewpoint
  client: SiteClient
  /** Says why robots.txt blocks a path, if it does. */
  findBlock: RobotsRules
  /** All that keeps a page out of a search engine's index. */
  judge: (path: string, visit: Visit) => Fault[]
}

/** Reads robots.txt, and asks for a page in `base` that can't exist. What is wrong with either is a finding. */
export async function openServer(
  { base, ...viewpoint }: Viewpoint & { base: string },
  findings: Findings,
  { signal, headers, timeout, crawler }: Auditing,
): Promise<AuditedServer> {
  const settings = { ...viewpoint, signal, headers, timeout, crawler, checksDepth: true }
  const plain = new SiteClient(settings)
  const { findBlock, problem } = await readRobots(plain)
  if (problem !== undefined) {
    const code = problem.kind === 'unreachable' ? 'ROBOTS_UNREACHABLE' : 'ROBOTS_NOT_READ'
    findings.add(code, { url: `${viewpoint.site}/robots.txt` }, problem.message)
  }

  const missing = base + NO_SUCH_PAGE
  const mayAsk = !findings.ignores('SOFT_404') && plain.refusedFor === undefined && !findBlock(missing)
  // A client of its own, so that a firewall's Retry-After for this one address holds up no page.
  const shown =
    mayAsk && (await readIfFound(missing, new SiteClient({ ...settings, retries: 0, dates: 'content' })))
  const judge = (path: string, visit: Visit): Fault[] => judgePage(viewpoint.site + path, visit, viewpoint)
  if (!shown) return { viewpoint, client: plain, findBlock, judge }

  const message = 'No such page exists, yet the server answers 200. So a lost page passes for a real one.'
  findings.add('SOFT_404', { url: viewpoint.site + missing }, message)
  return {
    viewpoint,
    client: new SiteClient({ ...settings, dates: 'content' }),
    findBlock,
    judge(path, visit) {
      const faults = judge(path, visit)
      const hash = 'status' in visit && visit.status < 300 ? visit.facts.contentHash : undefined
      // Many hosts show the home page in place of a missing one.
      if (hash !== undefined && hash === shown.contentHash && pageKey(path) !== base)
        faults.push(['SOFT_404', 'It has the same title and text as a page that does not exist.'])
      return faults
    },
  }
}

/** The page at `path`, or at `path` with a slash, if the server gives one that a crawler would index. */
async function readIfFound(path: string, client: SiteClient): Promise<{ contentHash?: string } | undefined> {
  const first = await client.visit(path)
  const isSlashed = 'status' in first && first.location?.endsWith(`${path}/`)
  const visit = isSlashed ? await client.visit(`${path}/`) : first
  if ('failure' in visit || visit.status >= 300) return undefined
  const { noindex, lateStatus, refresh } = visit.facts
  return (noindex ?? lateStatus ?? refresh) === undefined ? visit.facts : undefined
}
