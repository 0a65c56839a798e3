import { placeLink } from '@sitemill/core/adapter'
import type { PageFacts } from '../reader/read-page.ts'

/** What a page's address answered, be it by a server or a file. */
export interface Page {
  status: number
  /** Where a redirect leads. */
  location?: string | undefined
  facts: PageFacts
}

/** Why a page is not listed. */
export interface Verdict {
  reason: 'noindex' | 'canonical' | 'redirect' | 'not-found' | 'protected'
  /** The address that it names in its place. */
  href?: string | undefined
  /** That address as a path, if it is on the site. */
  target?: string | undefined
}

/** A site, and the server that stands for it. Paths are below the site's base path, and spelt as the core does. */
export class Site {
  /** The origin and base path. */
  readonly address: string
  readonly server: string
  readonly #isKnown: boolean

  /** Neither address ends in a slash. A source that is read alone knows no `site`. */
  constructor(site: string | undefined, server: string) {
    this.address = site ?? server
    this.server = server
    this.#isKnown = site !== undefined
  }

  /** The path of an absolute URL on the site or on its server. */
  pathOf(href: string): string | undefined {
    return placeLink(href, { site: this.address, home: this.server })
  }

  /** The path of what an entry may have as its `url`. */
  place(url: string): string | undefined {
    const text = url.trim()
    return this.pathOf(
      /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(text) ? text : `${this.address}/${text.replace(/^\//, '')}`,
    )
  }

  /** With no known site, a canonical on any host counts if it has the page's own path. */
  pathOfCanonical(href: string, path: string): string | undefined {
    const onSite = this.pathOf(href)
    if (onSite !== undefined || this.#isKnown) return onSite
    const onItsHost = placeLink(href, { site: URL.parse('/', href)?.href, home: undefined })
    return onItsHost !== undefined && isSamePage(onItsHost, path) ? onItsHost : undefined
  }

  /** What keeps the page at `path` out of the sitemap. Noindex comes last, since a preview ignores only that. */
  judge(path: string, { status: sent, location, facts }: Page): Verdict | undefined {
    const status = sent < 300 ? (facts.lateStatus ?? sent) : sent
    if (status >= 400) return { reason: status === 401 || status === 403 ? 'protected' : 'not-found' }
    const away = location ?? facts.refresh
    const target = away === undefined ? undefined : this.pathOf(away)
    if (status >= 300 || (away !== undefined && target !== path))
      return { reason: 'redirect', href: away, target: target && withoutWayBack(target, path) }
    for (const { href } of facts.canonicals) {
      if (href === this.address + path) continue
      const canonical = this.pathOfCanonical(href, path)
      if (canonical === undefined || plain(canonical) !== plain(path))
        return { reason: 'canonical', href, target: canonical }
    }
    return facts.noindex && { reason: 'noindex' }
  }
}

/** The path of a site's address: `/docs`, or empty at a host's root. */
export function basePathOf(address: string): string {
  return address.slice(new URL(address).origin.length)
}

/** What the ways in which hosts spell one file have in common: `/a` for `/a/`, `/a.html` and `/a/index.html`. */
export function stemOf(path: string): string {
  return plain(path).replace(/(?:\/index)?\.html?$|\/$/i, '')
}

export function isSamePage(one: string, other: string): boolean {
  return stemOf(one) === stemOf(other)
}

/** `/login?next=/account` is the page `/login`, and no page of its own for each that leads there. */
function withoutWayBack(target: string, path: string): string {
  const [pathname = '', query] = target.split(/\?(.*)/s)
  const values = [...new URLSearchParams(query).values()]
  return values.some((value) => value.endsWith(path) || encodeURI(value).endsWith(path)) ? pathname : target
}

/** Generators differ in which marks they escape, such as `@` and `,`. */
function plain(path: string): string {
  return path.includes('%') ? path.replace(/%(?:2[1-24-9A-C]|3[ABD]|40)/g, decodeURIComponent) : path
}
