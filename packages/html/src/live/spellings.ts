import type { ReadContext } from '@sitemill/core'
import { Copies, plainPath } from '../http/copies.ts'
import type { Answered } from '../http/site-client.ts'
import { warnOfLoops, type Listing } from '../site/listing.ts'
import { isSamePage, type Verdict } from '../site/site.ts'

interface Met<Item> {
  path: string
  verdict: Verdict | undefined
  isNoindex: boolean
  digest: string | undefined
  item: Item
}

const COPY: Verdict = { reason: 'canonical' }

/** Lists once a page that a crawl meets under several spellings. */
export class Spellings<Item> {
  readonly #listing: Listing<Item>
  readonly #context: ReadContext
  readonly #folders = new Set<string>()
  readonly #redirects = new Map<string, string | undefined>()
  readonly #plainPaths = new Set<string>()
  readonly #copies = new Copies()
  /** Pages whose fate hangs on another spelling, which may come later. */
  readonly #undecided: Met<Item>[] = []

  constructor(listing: Listing<Item>, context: ReadContext) {
    this.#listing = listing
    this.#context = context
  }

  take(path: string, verdict: Verdict | undefined, { facts, body }: Answered, item: Item): Item[] {
    const plain = plainPath(path)
    if (plain === path) this.#plainPaths.add(path)
    if (verdict?.reason === 'redirect') this.#redirects.set(path, verdict.target)
    if (verdict === undefined && path.endsWith('/')) this.#folders.add(path)
    const isBareIndex = path.endsWith('/index.html') && facts.canonicals.length === 0
    const mayBeCopy = verdict === undefined && (isBareIndex || !this.#plainPaths.has(plain))
    const namesOwnTwin =
      verdict?.reason === 'canonical' && verdict.target !== undefined && isSamePage(path, verdict.target)
    const page = { path, verdict, isNoindex: facts.noindex !== undefined, digest: body?.digest, item }
    if (!mayBeCopy && !namesOwnTwin) return this.#list(page)
    this.#undecided.push(page)
    return []
  }

  finish(): Item[] {
    const looping = this.#undecided.filter(
      ({ path, verdict }) => this.#redirects.get(verdict?.target ?? '') === path,
    )
    warnOfLoops(
      looping.map(({ path }) => path),
      this.#context.warn,
    )
    const loops = new Set(looping)
    return this.#undecided.flatMap((page) => {
      const { path, verdict, isNoindex } = page
      if (loops.has(page))
        return this.#list({ ...page, verdict: isNoindex ? { reason: 'noindex' } : undefined })
      const isFolder = path.endsWith('/index.html') && this.#folders.has(path.replace(/index\.html$/, ''))
      return this.#list({ ...page, verdict: verdict ?? (isFolder ? COPY : undefined) })
    })
  }

  #list({ path, verdict, digest, item }: Met<Item>): Item[] {
    if (verdict !== undefined && verdict.reason !== 'noindex') return this.#listing.take(path, verdict, item)
    if (this.#copies.isCopy(path, digest)) return this.#listing.take(path, COPY, item)
    this.#copies.add(path, digest)
    return this.#listing.take(path, verdict, item)
  }
}
