import type { Row } from '../../normalise/checked-entry.ts'
import { parseSite, type Plan } from '../../sitemap/plan.ts'
import { applyTrailingSlash, isUnder, pathBelow, type Location, type Site } from '../../url/site.ts'
import { resolveUrl } from '../../url/url.ts'

export type Home = Pick<Site, 'origin' | 'basePath'>

const VIDEO_LINKS = ['thumbnail_loc', 'content_loc', 'player_loc'] as const

/** Takes entries from where a site lived to where it lives now, and gives them its `trailingSlash`. */
export class Move {
  /** The warning, if a URL could be read in two ways. */
  doubt: string | undefined
  readonly #from: Home
  readonly #to: Site
  /** Whether the site has not moved, and a framework has only told a base path that a source's whole URLs hold already. */
  readonly #learnsBasePath: boolean

  constructor(from: Home, { site, options }: Plan) {
    this.#from = from
    this.#to = site
    this.#learnsBasePath = from.basePath === '' && site.basePath !== parseSite(options.site!).basePath
  }

  entry(entry: Row): void {
    const { trailingSlash } = this.#to
    Object.assign(entry, this.#location(entry, trailingSlash))
    entry.movedTo &&= this.#link(entry.movedTo, trailingSlash)
    entry.images &&= entry.images.map((url) => this.#link(url, undefined))
    for (const video of entry.videos ?? []) {
      for (const field of VIDEO_LINKS) video[field] &&= this.#link(video[field], undefined)
    }
    entry.languages &&= Object.fromEntries(
      Object.entries(entry.languages).map(([code, url]) => [code, this.#link(url, trailingSlash)]),
    )
  }

  #link(url: string, trailingSlash: boolean | undefined): string {
    const link = resolveUrl(url, this.#from)
    const moved = link && this.#location(link, trailingSlash)
    return moved ? moved.origin + moved.path : url
  }

  /** Gives `undefined` for a URL of another site. */
  #location({ origin, path }: Location, trailingSlash: boolean | undefined): Location | undefined {
    const [from, to] = [this.#from, this.#to]
    const isHome = origin === from.origin
    if (!(isHome || to.localeOrigins.includes(origin)) || !isUnder(path, from.basePath)) return undefined
    const mayHoldBasePath = this.#learnsBasePath && isUnder(path, to.basePath)
    if (mayHoldBasePath) this.doubt ??= doubtOf(path, to)
    const isPlaced = from.basePath === to.basePath || mayHoldBasePath
    const placed = isPlaced ? path : to.basePath + pathBelow(path, from.basePath)
    return { origin: isHome ? to.origin : origin, path: applyTrailingSlash(placed, trailingSlash) }
  }
}

function doubtOf(path: string, { origin, basePath }: Site): string {
  const guess = `the snapshot was written without the app's base path, so ${path} is taken to hold that base path already.`
  return `${guess} To leave no doubt, set "site" to ${origin}${basePath}.`
}
