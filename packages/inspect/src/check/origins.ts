import { isPreviewHost } from '@sitemill/core/internal'
import type { Findings, Place } from '../findings/findings.ts'

/** Past so many, an origin is no locale's domain, and is reported at once. */
const MAX_ORIGINS = 250

interface Tally {
  count: number
  first: Place[]
}

/** Tells which URLs are on another host. That waits for the end, since a later hreflang link may vouch for one. */
export class Origins {
  readonly #findings: Findings
  readonly #given: string | undefined
  readonly #homes = new Set<string>()
  readonly #fileOrigins = new Set<string>()
  readonly #linked = new Set<string>()
  readonly #others = new Map<string, Tally>()
  #hasPageAtHome = false
  #last = { origin: '', isPreview: false }

  /** `given` is the site's origin, if the caller tells it. */
  constructor(findings: Findings, given: string | undefined) {
    this.#findings = findings
    this.#given = given
    if (given !== undefined) this.#homes.add(given)
  }

  /** Failing a given origin, a sitemap is at home where its index says that it is. */
  addFile(origin: string): void {
    this.#fileOrigins.add(origin)
    if (this.#given === undefined) this.#homes.add(origin)
  }

  addLink(from: string, to: string): void {
    if (from !== to && this.#linked.size < MAX_ORIGINS) this.#linked.add(from).add(to)
  }

  addPage(origin: string, place: Place): void {
    if (this.#homes.has(origin)) {
      this.#hasPageAtHome = true
      return
    }
    let tally = this.#others.get(origin)
    if (tally === undefined) {
      if (this.#others.size === MAX_ORIGINS) return this.#report(place)
      this.#others.set(origin, (tally = { count: 0, first: [] }))
    }
    if (++tally.count <= this.#findings.maxPerCode) tally.first.push(place)
  }

  /** Whoever checks a preview by its own URL knows what it is. */
  checkPreview(origin: string, place: Place): void {
    if (origin === this.#given) return
    if (origin !== this.#last.origin) this.#last = { origin, isPreview: isPreview(origin) }
    if (this.#last.isPreview)
      this.#findings.add('PREVIEW_HOST', place, `${origin} is a local or preview host.`)
  }

  finish(): void {
    const home = this.home()
    for (const [origin, { count, first }] of this.#others) {
      if (origin === home || this.#homes.has(origin) || this.#linked.has(origin)) continue
      for (const place of first) this.#report(place, home)
      this.#findings.countOnly('OTHER_HOST', count - first.length)
    }
  }

  /** Whether the site's pages or the sitemap's files are on this origin. */
  has(origin: string): boolean {
    return origin === this.home() || this.#fileOrigins.has(origin) || this.#linked.has(origin)
  }

  /**
   * The site's origin: the given one, or that of the sitemap's files if a page is on it too. Otherwise it is the
   * origin that most pages have, since the files may be on a CDN. But if the two differ only in the scheme or in
   * `www`, the files' origin counts, and the pages are misspelt.
   */
  home(): string | undefined {
    const [known] = this.#homes
    if (this.#given !== undefined || this.#hasPageAtHome) return known
    const most = [...this.#others].toSorted(([, one], [, other]) => other.count - one.count)[0]?.[0]
    return most === undefined || (known !== undefined && bareHost(known) === bareHost(most)) ? known : most
  }

  #report(place: Place, home: string | undefined = this.#homes.values().next().value): void {
    this.#findings.add('OTHER_HOST', place, `It is not on ${home ?? "the sitemap's origin"}.`)
  }
}

export function isPreview(origin: string): boolean {
  return isPreviewHost(new URL(origin).hostname)
}

function bareHost(origin: string): string {
  return origin.replace(/^https?:\/\/(?:www\.)?/, '')
}
