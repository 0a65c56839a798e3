import {
  readRobots,
  SiteClient,
  type Answered,
  type RobotsRules,
  type Visit,
} from '@sitemill/html/internal/crawl'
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
  /** Fetches a listed page, unless robots.txt forbids that, and judges it. */
  fetch: (path: string) => Promise<{ answer?: Answered; faults: Fault[] }>
}

/** Reads robots.txt, and asks for a page in `base` that can't exist. What is wrong with either is a finding. */
export async function openServer(
  { base, ...viewpoint }: Viewpoint & { base: string },
  findings: Findings,
  { signal, headers, timeout, crawler, migration }: Auditing,
): Promise<AuditedServer> {
  const settings = { ...viewpoint, signal, headers, timeout, crawler, checksDepth: true }
  const plain = new SiteClient(settings)
  const { findBlock, problem } = await readRobots(plain)
  // In a migration a redirected robots.txt is no fault, since an old domain hands every path on to the new one.
  const hasMoved = migration && problem?.answer === undefined
  if (problem !== undefined && !hasMoved) {
    const code = problem.kind === 'unreachable' ? 'ROBOTS_UNREACHABLE' : 'ROBOTS_NOT_READ'
    findings.add(code, { url: `${viewpoint.site}/robots.txt` }, problem.message)
  }

  // A staging site often forbids everything. Whoever ignores that wants its pages fetched, not passed unseen.
  const forbids: RobotsRules = findings.ignores('BLOCKED_BY_ROBOTS') ? () => undefined : findBlock

  const missing = base + NO_SUCH_PAGE
  const mayAsk = !findings.ignores('SOFT_404') && plain.refusedFor === undefined && !forbids(missing)
  // A client of its own, so that a firewall's Retry-After for this one address holds up no page.
  const prober = new SiteClient({ ...settings, retries: 0, dates: 'content' })
  const soft404 = mayAsk ? await readIfFound(missing, prober) : undefined
  if (soft404 !== undefined) {
    const message = 'No such page exists, yet the server answers 200. So a lost page passes for a real one.'
    findings.add('SOFT_404', { url: viewpoint.site + missing }, message)
  }
  const client = soft404 === undefined ? plain : new SiteClient({ ...settings, dates: 'content' })

  function judge(path: string, visit: Visit): Fault[] {
    const faults = judgePage(viewpoint.site + path, visit, viewpoint)
    const hash = 'status' in visit && visit.status < 300 ? visit.facts.contentHash : undefined
    // Many hosts show the home page in place of a missing one.
    if (hash !== undefined && hash === soft404?.contentHash && pageKey(path) !== base)
      faults.push(['SOFT_404', 'It has the same title and text as a page that does not exist.'])
    return faults
  }

  const fetch: AuditedServer['fetch'] = async (path) => {
    const rule = forbids(path)
    if (rule !== undefined) return { faults: [['BLOCKED_BY_ROBOTS', rule]] }
    const visit = await client.visit(path)
    return { ...('status' in visit && { answer: visit }), faults: judge(path, visit) }
  }
  return { viewpoint, client, findBlock, judge, fetch }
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
