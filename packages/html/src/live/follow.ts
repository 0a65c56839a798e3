import type { SiteClient } from '../http/site-client.ts'
import type { PageFacts } from '../reader/read-page.ts'
import { isSamePage, type Verdict } from '../site/site.ts'
import { ask, MAX_HOPS } from './client.ts'

/** The answer to a request for a sitemap file may be waiting for this very source. */
const SITEMAP_FILE = /\/sitemap(?:[-/][^/?]*)?\.(?:xml|css)(?:\.gz)?(?:\?|$)/

export interface Hop {
  path: string
  verdict: Verdict | undefined
  isHtml: boolean
  facts: PageFacts
  /** Its canonical redirects back to it, and is ignored. */
  isLoop?: boolean
}

/**
 * What a path answers, and then each page on the site that its redirects and canonicals lead to.
 * A sitemap file is never asked for, so it gives no hop.
 */
export async function follow(client: SiteClient, start: string): Promise<Hop[]> {
  const hops: Hop[] = []
  let path: string | undefined = start
  while (path !== undefined && !SITEMAP_FILE.test(path) && hops.length < MAX_HOPS) {
    const page = await ask(client, path)
    const hop: Hop = { path, verdict: client.judge(path, page), isHtml: page.isHtml, facts: page.facts }
    const before = hops.at(-1)
    hops.push(hop)
    path = hop.verdict?.target
    if (before !== undefined && before.path === path) return settleLoop(hops, before, hop)
  }
  return hops
}

/** Where two spellings of one page name each other, the one that is served stands. */
function settleLoop(hops: Hop[], one: Hop, other: Hop): Hop[] {
  const [served, ...more] = [one, other].filter(({ verdict }) => verdict?.reason === 'canonical')
  if (served === undefined || more.length > 0 || !isSamePage(one.path, other.path)) return hops
  const verdict: Verdict | undefined = served.facts.noindex && { reason: 'noindex' }
  return [...hops.slice(0, hops.indexOf(served)), { ...served, verdict, isLoop: true }]
}
