import { SitemillError, type ReadContext } from '@sitemill/core'
import { optionError, parseUrlOption } from '@sitemill/core/adapter'
import { isServerTrouble, type NoAnswer } from '../http/fetcher.ts'
import type { Answered, SiteClient, Visit } from '../http/site-client.ts'
import type { VerifyOptions } from '../options.ts'
import { TOO_LARGE } from '../site/read-bytes.ts'
import { basePathOf, type Verdict } from '../site/site.ts'
import { IF_IT_READS_THE_SITEMAP, Readings } from './readings.ts'

export const MAX_HOPS = 10
/** Tells a handler not to make this request wait for a build, since the build is waiting for the request. */
const HEADERS = { 'x-sitemill-reader': 'pages' }

/** Checks `url` at once, and gives what opens a client for each reading. */
export function prepareClient(
  caller: string,
  { url, fetch, timeout, retries = 3, dates }: VerifyOptions,
): (context: ReadContext) => Promise<SiteClient> {
  const given = url === undefined ? undefined : parseUrlOption(caller, 'url', url)
  const readings = new Readings()

  return async ({ site, signal }) => {
    await readings.waitForOthers(signal)
    const open = (server: string): SiteClient =>
      readings.open({ site, server, signal, headers: HEADERS, fetch, timeout, retries, dates })
    if (given === undefined) {
      if (site !== undefined) return open(site)
      throw optionError(caller, 'a source that is read outside a sitemap has no "site". Give it "url".')
    }
    const atUrl = open(given.origin + given.pathname.replace(/\/+$/, ''))
    const basePath = basePathOf(atUrl.address)
    if (basePath === '' || given.pathname !== '/') return atUrl
    // A bare origin may serve the site under its base path, as `next start` does, or at its root.
    const atBase = open(given.origin + basePath)
    const isAtRoot = (await ask(atBase, '/')).status === 404 && (await ask(atUrl, '/')).status < 300
    return isAtRoot ? atUrl : atBase
  }
}

export async function ask(client: SiteClient, path: string): Promise<Answered> {
  return requireAnswer(client, path, await client.visit(path))
}

/** A page that can't be told about fails the source, since the list would be short without a word. */
export function requireAnswer(client: SiteClient, path: string, visit: Visit, from?: string): Answered {
  if ('status' in visit && !isServerTrouble(visit.status) && !visit.isTooLarge) return visit
  const page = client.server + path + (from === undefined ? '' : `, which ${from} leads to`)
  const isTooLarge = 'status' in visit && visit.isTooLarge
  const problem = isTooLarge
    ? `It ${TOO_LARGE}. Make it smaller, or keep this source from it.`
    : explain(client, visit)
  throw new SitemillError('SOURCE_FAILED', `Could not read ${page}. ${problem}`)
}

/** Where the cause is not known, it gives the server's or the system's words, and no advice. */
export function explain({ refusedFor }: SiteClient, answer: NoAnswer | { status: number }): string {
  if ('failure' in answer) {
    if (answer.isTimeout)
      return `${answer.failure} Raise "timeout", or lower "concurrency". ${IF_IT_READS_THE_SITEMAP}`
    return answer.isUnreached ? `${answer.failure} Check "url", and that the site is up.` : answer.failure
  }
  const answered = `The server answered ${answer.status}`
  if (refusedFor !== undefined) return `${answered}, and asks for a wait of ${refusedFor} s: try again then.`
  return answer.status === 429 ? `${answered}. Lower "concurrency", or raise "retries".` : `${answered}.`
}

/** The verdict on the home page, past its redirects. It tells a preview or a locked site from a few such pages. */
export async function judgeHome(client: SiteClient): Promise<Verdict['reason'] | undefined> {
  let path = '/'
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const verdict = client.judge(path, await ask(client, path))
    if (verdict?.target === undefined) return verdict?.reason
    path = verdict.target
  }
  return 'redirect'
}

/** Whether `count` pages that are all noindex stand for the whole site. */
export async function isPreview(client: SiteClient, count: number): Promise<boolean> {
  if (count === 0) return false
  const home = await judgeHome(client)
  return home === 'noindex' || (home === 'not-found' && count > 1)
}
