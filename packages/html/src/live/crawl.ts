import { defineSource, SitemillError, type Entry, type ReadContext, type Source } from '@sitemill/core'
import {
  applyEntryOption,
  checkOptions,
  deferUnset,
  describeValue,
  optionError,
} from '@sitemill/core/adapter'
import { LinkWalk, mayBePage, type CutShort } from '../http/link-walk.ts'
import { parseRobots, readRobots, type RobotsRules } from '../http/robots.ts'
import type { Answered, SiteClient } from '../http/site-client.ts'
import { crawlRules, DEFAULT_CONCURRENCY, type CrawledPage, type CrawlOptions } from '../options.ts'
import { Listing, toEntry } from '../site/listing.ts'
import { basePathOf } from '../site/site.ts'
import { explain, isPreview, prepareClient, requireAnswer } from './client.ts'
import { Spellings } from './spellings.ts'

const CALLER = 'crawl()'
const NO_LINKS =
  'No page has a link to another, so only the start is listed. The crawl runs no scripts: ' +
  'if the site renders in the browser, list its pages from their data, or prerender them.'

type Found = [page: CrawledPage, entry: Entry]

/**
 * Lists the indexable pages that links lead to, from the home page or `start`.
 *
 * @example
 * createSitemap({ site: 'https://example.com', sources: { pages: crawl({ url: 'http://localhost:3000' }) } })
 */
export function crawl(options: CrawlOptions = {}): Source {
  return deferUnset(() => createSource(checkOptions(CALLER, options, crawlRules)))
}

function createSource(checked: CrawlOptions): Source {
  const { start = '/', maxPages = 25_000, concurrency = DEFAULT_CONCURRENCY, images, entry } = checked
  if (start.length === 0) throw optionError(CALLER, `"start" is empty. Write, for example, start: ['/'].`)
  const openClient = prepareClient(CALLER, checked)

  return defineSource(async function* (context) {
    context.i18n?.keepAsGiven()
    const client = await openClient(context)
    const starts = [start].flat().map((one) => placeStart(client, one))
    const isBlocked = obey(await readRules(client, context), starts, context)
    const walk = new LinkWalk(client, { start: starts, isBlocked, maxPages, concurrency, images })
    const listing = new Listing<Found>(context)
    const spellings = new Spellings(listing, context)
    const finish = (found: Found[]): Entry[] =>
      found.flatMap(([page, own]) => applyEntryOption(entry, page, own, context.omit) ?? [])
    let deadEnd: string | undefined
    let hasPage = false
    let hasScript = false
    let hasLinkedPage = false

    for await (const { path, from, visit } of walk) {
      if (walk.cutShort !== undefined)
        throw new SitemillError('SOURCE_FAILED', describeCut(client, walk.cutShort, maxPages))
      const page = requireAnswer(client, path, visit, from)
      const verdict = client.judge(path, page)
      if (!hasPage) deadEnd = describeDeadEnd(client.server + path, page)
      if (from === undefined && page.status >= 400 && starts.length > 1)
        context.warn(`The start page ${path} answered ${page.status}. Check "start".`)
      if (page.status < 300 && !page.isHtml) continue
      hasPage ||= page.status < 300
      hasScript ||= page.body?.hasScript === true
      hasLinkedPage ||= page.facts.links
        .map((href) => client.pathOf(href) ?? path)
        .some((to) => to !== path && mayBePage(to))
      // An empty page of entries still tells the reader that the source is alive.
      yield finish(spellings.take(path, verdict, page, [{ path, from }, toEntry(client, path, page.facts)]))
    }
    if (!hasPage) {
      const problem = `There is no page to start from: ${deadEnd ?? `${starts[0]} is a file`}.`
      throw new SitemillError('SOURCE_FAILED', `${problem} Check "site", "url" and "start".`)
    }
    if (hasScript && !hasLinkedPage) context.warn(NO_LINKS)
    const last = spellings.finish()
    yield finish([...last, ...listing.finish(await isPreview(client, listing.heldBack))])
  })
}

function placeStart(client: SiteClient, start: string): string {
  const path = client.place(start)
  if (path !== undefined) return path
  throw optionError(
    CALLER,
    `"start" must hold paths, or URLs on ${client.address}, not ${describeValue(start)}.`,
  )
}

/** The rules for this crawler, which does the asking, and those for Google's, which the sitemap is for. */
async function readRules(client: SiteClient, { warn }: ReadContext): Promise<RobotsRules> {
  const { findBlock, text, problem } = await readRobots(client)
  const file = `${new URL(client.server).origin}/robots.txt`
  if (problem?.answer !== undefined) {
    throw new SitemillError('SOURCE_FAILED', `Could not read ${file}. ${explain(client, problem.answer)}`)
  }
  if (problem !== undefined) warn(`Could not read ${file}. ${problem.message}`)
  const findOwnBlock = parseRobots(text, client.address, 'sitemill')
  return (path) => findOwnBlock(path) ?? findBlock(path)
}

function obey(
  findBlock: RobotsRules,
  starts: readonly string[],
  { omit }: ReadContext,
): (path: string) => boolean {
  if (starts.every(findBlock)) {
    const problem = `The crawl may not start at ${starts[0]}. ${findBlock(starts[0]!)}`
    throw new SitemillError('SOURCE_FAILED', `${problem}. Allow it there, or choose another "start".`)
  }
  return (path) => {
    if (findBlock(path) === undefined) return false
    omit('hidden', path)
    return true
  }
}

function describeDeadEnd(url: string, { status, location }: Answered): string {
  if (location !== undefined) return `${url} redirects to ${location.split('?')[0]}`
  return status < 300 ? `${url} is not HTML` : `${url} answered ${status}`
}

function describeCut({ address }: SiteClient, cut: CutShort, maxPages: number): string {
  const pattern = basePathOf(address) + cut.pattern
  const example = describeValue(cut.example) + (cut.from ? `, which ${describeValue(cut.from)} links to` : '')
  const cure = `write "User-agent: sitemill" and below it "Disallow: ${pattern}" in robots.txt, which leaves search engines free`
  const tooMany = `Links lead to more than ${maxPages.toLocaleString('en-US')} pages`
  if (cut.isEndless)
    return `Links lead to ever longer paths that match ${pattern}, such as ${example}. Mend that link, or ${cure}.`
  if (cut.pattern === '/*')
    return `${tooMany}, such as ${example}. Raise "maxPages", or leave some out under "User-agent: sitemill" in robots.txt.`
  return (
    `${tooMany}. Most of the last match ${pattern}, such as ${example}. ` +
    `If they have no end, as in a calendar or a filter, ${cure}. If not, raise "maxPages".`
  )
}
