import type { Mask } from '../text/mask.ts'
import type { Location } from './locate.ts'

/** A sitemap file that can be read. */
export interface SitemapRef {
  /** The path or URL that it is read from, with secrets masked. */
  name: string
  /** The URL with its secrets, which may be all that tells two files apart. */
  address?: string
  /** Where crawlers find it, if that is known. */
  location: Location | undefined
  /** Whether robots.txt names it, which lets it and its files list pages outside their folder. */
  isNamed?: boolean
  open(): Promise<AsyncIterable<Uint8Array>>
}

/** Why a file that an index lists is left alone, though nothing is wrong with it. */
export interface OutOfReach {
  reason: string
}

/** Finds a file that an index lists. */
export type Finder = (file: Location) => SitemapRef | OutOfReach

/** A `Sitemap:` line. */
export interface SitemapLine {
  line: number
  text: string
  /** `undefined` if the text is no whole URL. */
  location: Location | undefined
  /** Whether the file that it names is among the target's. */
  isFound: boolean
}

/** The robots.txt of a target's site. */
export interface RobotsFile {
  /** The path or URL that it was read from. */
  name: string
  text: string
  isUtf16: boolean
  sitemaps: SitemapLine[]
}

/** What a function was pointed at: a file, a folder or a URL. */
export interface Target {
  roots: SitemapRef[]
  /** The origin that the site's URLs are on, if the caller tells it. */
  origin: string | undefined
  /** The origin that the files are fetched from, unless they are local. */
  server?: string
  robots?: RobotsFile
  /** Why the server gave neither a robots.txt nor a 4xx. */
  robotsFailure?: string
  mask: Mask
  /** Whether the site as a whole was named, by its folder or its root URL, and so all that robots.txt says counts. */
  isSite?: boolean
  /** `listed` is all that `index` lists. */
  finderFor(index: SitemapRef, listed: readonly Location[]): Promise<Finder>
}
