import { Copies } from './copies.ts'
import { findPattern } from './find-pattern.ts'
import type { Answered, SiteClient, Visit } from './site-client.ts'

/** Results are taken in order, and so many may wait behind a slow page. */
export const MAX_WAITING = 256
/** A link that adds a folder or a parameter to its own page goes past these. No real page does. */
const MAX_FOLDERS = 40
const MAX_PATH_LENGTH = 4096
const MAX_KNOWN_LINKS = 100_000
/**
 * Files that are never asked for. XML is among them, since a sitemap may be waiting for this very walk.
 * `.js`, `.json` and `.txt` are not, since the names of pages may end so too.
 */
const NO_PAGE =
  /\.(?:xml|xsl|gz|rss|atom|css|png|jpe?g|gif|webp|avif|svg|ico|mp[34]|webm|mov|pdf|docx?|xlsx?|pptx?|epub|zip|tgz|dmg|exe|woff2?)$/i
const TRACKING = /^(?:utm_\w+|gclid|fbclid|msclkid)(?:=|$)/

export interface WalkOptions {
  start: readonly string[]
  /** Asked once for each path. */
  isBlocked: (path: string) => boolean
  maxPages: number
  concurrency: number
  images?: boolean | undefined
}

export interface Step {
  path: string
  /** The first page that leads to it. A start has none. */
  from: string | undefined
  visit: Visit
}

export interface CutShort {
  /** What most of the last paths share, as robots.txt would write it. */
  pattern: string
  example: string
  /** The page that leads to the example. */
  from: string | undefined
  /** Its paths grow without end. Otherwise there were more than `maxPages`. */
  isEndless: boolean
}

/**
 * Visits each path that links, redirects, canonicals and hreflang lead to, breadth first. The order is that of a
 * walk with one request at a time, whichever answer comes first.
 */
export class LinkWalk implements AsyncIterable<Step> {
  /** Once it is set, the walk takes on no new path. */
  cutShort: CutShort | undefined
  readonly #client: SiteClient
  readonly #options: WalkOptions
  readonly #queue: Omit<Step, 'visit'>[] = []
  readonly #paths = new Set<string>()
  /** Most links are on every page, and need placing only once. */
  readonly #links = new Set<string>()
  readonly #copies = new Copies()
  #hasIndexable = false

  constructor(client: SiteClient, options: WalkOptions) {
    this.#client = client
    this.#options = options
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Step> {
    const { start, concurrency, images } = this.#options
    const waiting: Promise<Step>[] = []
    let started = 0
    let running = 0
    let isOver = false

    const startMore = (): void => {
      if (isOver || this.#client.refusedFor !== undefined) return
      while (
        running < concurrency &&
        waiting.length < concurrency + MAX_WAITING &&
        started < this.#queue.length
      ) {
        const next = this.#queue[started++]!
        const step = this.#client
          .visit(next.path, { links: true, images })
          .then((visit) => ({ ...next, visit }))
        running++
        waiting.push(step)
        void Promise.allSettled([step]).then(() => {
          running--
          startMore()
        })
      }
    }

    try {
      for (const path of start) this.#add(path, undefined)
      while (started < this.#queue.length || waiting.length > 0) {
        startMore()
        const step = await waiting.shift()
        if (step === undefined) {
          if (this.#client.refusedFor !== undefined) return
          continue
        }
        if ('status' in step.visit) this.#follow(step, step.visit)
        startMore()
        yield step
      }
    } finally {
      isOver = true
    }
  }

  #follow({ path, from }: Step, page: Answered): void {
    const { status, isHtml, facts } = page
    const verdict = this.#client.judge(path, page)
    if (verdict?.target !== undefined) this.#add(withoutTracking(verdict.target), path)
    // A copy's links are known, except that relative ones such as "..//" would lead to ever more copies.
    if (status >= 300 || !isHtml || this.#copies.isCopy(path, page.body?.digest)) return
    this.#copies.add(path, page.body?.digest)
    if (path.length > MAX_PATH_LENGTH || path.split('?')[0]!.split('/').length > MAX_FOLDERS) {
      this.cutShort ??= { pattern: findPattern([path]), example: path, from, isEndless: true }
    }
    this.#hasIndexable ||= facts.noindex === undefined && verdict?.reason !== 'redirect'
    // A preview says "noindex, nofollow" on every page, and is walked as the site that it will be.
    if (facts.isNofollow && this.#hasIndexable) return
    for (const href of facts.links) this.#addLink(href, path)
    for (const { href } of facts.alternates) this.#addLink(href, path)
  }

  #addLink(href: string, from: string): void {
    if (this.#links.has(href)) return
    if (this.#links.size === MAX_KNOWN_LINKS) this.#links.clear()
    this.#links.add(href)
    const path = this.#client.pathOf(href)
    if (path !== undefined) this.#add(withoutTracking(path), from)
  }

  #add(path: string, from: string | undefined): void {
    if (this.cutShort !== undefined || this.#paths.has(path)) return
    this.#paths.add(path)
    if (!mayBePage(path) || this.#options.isBlocked(path)) return
    const queue = this.#queue
    if (queue.length < this.#options.maxPages) return void queue.push({ path, from })
    const latest = [...queue.slice(queue.length >> 1), { path, from }]
    const pattern = findPattern(latest.map((one) => one.path))
    const example = latest.findLast((one) => one.path.startsWith(pattern.slice(0, -1)))!
    this.cutShort = { pattern, example: example.path, from: example.from, isEndless: false }
  }
}

export function mayBePage(path: string): boolean {
  return !NO_PAGE.test(path.split('?')[0]!)
}

export function withoutTracking(path: string): string {
  const mark = path.indexOf('?')
  if (mark === -1) return path
  const kept = path
    .slice(mark + 1)
    .split('&')
    .filter((pair) => !TRACKING.test(pair))
  return kept.length === 0 ? path.slice(0, mark) : `${path.slice(0, mark)}?${kept.join('&')}`
}
