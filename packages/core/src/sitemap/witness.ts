import { urlKey } from '../url/url-key.ts'
import { findPage } from '../languages/localise.ts'
import type { Location } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import type { Fate } from '../report/report.ts'
import { routingOf, type Plan } from './plan.ts'

const MAX_FATES = 20

/** Watches a whole build, and keeps only what concerns one URL. */
export class Witness {
  /** The first of each kind of thing that happened to the URL, in order. */
  readonly fates: Fate[] = []
  /** Items that a source skipped or omitted before they had a URL. The one asked for may be among them. */
  readonly skips = new Map<string, { count: number; first: string }>()
  readonly omissions = new Map<string, Record<string, number>>()
  /** The URL's place in the sitemap, from 0. */
  position: number | undefined
  readonly #plan: Plan
  readonly #onOther: (url: string, fate: Fate) => void
  readonly #key: string
  /** The URL before i18n gives it a locale, which is when most rules see it. */
  readonly #bareKey: string
  #listed = 0

  constructor(target: Location, plan: Plan, onOther: (url: string, fate: Fate) => void) {
    const { origin, basePath } = plan.site
    const routing = routingOf(plan)
    this.#plan = plan
    this.#key = urlKey(target)
    this.#bareKey = urlKey(routing ? { origin, path: basePath + findPage(target, routing).path } : target)
    this.#onOther = onOther
  }

  see(fate: Fate): void {
    const { url, outcome, source, detail = '' } = fate
    if (outcome === 'listed') this.#listed++
    if (url === undefined && outcome === 'omitted') {
      const counts = this.omissions.get(source) ?? {}
      this.omissions.set(source, { ...counts, [detail]: (counts[detail] ?? 0) + 1 })
    } else if (url === undefined) {
      const { count = 0, first = detail } = this.skips.get(source) ?? {}
      this.skips.set(source, { count: count + 1, first })
    } else if (this.#concerns(fate, url)) {
      if (outcome === 'listed') this.position = this.#listed - 1
      const isKnown = this.fates.some(
        (known) => known.source === source && known.outcome === outcome && known.url === url,
      )
      if (outcome === 'listed' || (!isKnown && this.fates.length < MAX_FATES)) this.fates.push(fate)
    } else if (outcome !== 'duplicate') this.#onOther(url, fate)
  }

  #concerns({ outcome, detail }: Fate, url: string): boolean {
    const location = resolveUrl(url, this.#plan.site)
    if (location === undefined) return false
    const key = urlKey(location)
    if (key === this.#key) return true
    if (outcome === 'listed' || outcome === 'duplicate') return false
    // The usual fault is the right path on the CMS's host.
    const isRaw = outcome === 'invalid' || outcome === 'omitted'
    const keys = [key, isRaw ? urlKey({ ...location, origin: this.#plan.site.origin }) : key]
    if (outcome === 'moved') keys.push(urlKey(resolveUrl(detail!, this.#plan.site)!))
    return keys.includes(this.#key) || keys.includes(this.#bareKey)
  }
}
