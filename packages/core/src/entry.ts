export type ChangeFrequency = 'always' | 'hourly' | 'daily' | 'weekly' | 'monthly' | 'yearly' | 'never'

/** A `Date`, a date as text, or epoch seconds or milliseconds. Text with no zone means UTC. */
export type DateInput = Date | string | number

/** A video on a page, with the field names of Next's `MetadataRoute.Sitemap`. */
export interface Video {
  title: string
  thumbnail_loc: string
  description: string
  /** One of `content_loc` and `player_loc` is required. */
  content_loc?: string | undefined
  player_loc?: string | undefined
  /** In seconds, from 1 to 28,800. */
  duration?: number | undefined
  expiration_date?: DateInput | undefined
  rating?: number | undefined
  view_count?: number | undefined
  publication_date?: DateInput | undefined
  tag?: string | readonly string[] | undefined
  family_friendly?: 'yes' | 'no' | boolean | undefined
  restriction?: { relationship: 'allow' | 'deny'; content: string } | undefined
  requires_subscription?: 'yes' | 'no' | boolean | undefined
  uploader?: { info?: string | undefined; content?: string | undefined } | undefined
  platform?: { relationship: 'allow' | 'deny'; content: string } | undefined
  live?: 'yes' | 'no' | boolean | undefined
}

export interface News {
  publication: { name: string; language: string }
  publishedAt: DateInput
  title: string
}

/** One page of the site. Every item of Next's `MetadataRoute.Sitemap` is an `Entry`. */
export interface Entry {
  /** A path, which resolves under `site`, or an absolute URL on the site. */
  url: string
  /** The stable id of the page's item, which its locales share. It is for a source's `lookup`, and never reaches the XML. */
  key?: string | number | undefined
  lastModified?: DateInput | null | undefined
  /**
   * Any text that changes when the page does, such as its body or its revision. An entry with no `lastModified`
   * is then dated by the build in which that text changed. It never reaches the XML.
   */
  contentHash?: string | number | null | undefined
  changeFrequency?: ChangeFrequency | undefined
  priority?: number | undefined
  images?: readonly string[] | undefined
  videos?: readonly Video[] | undefined
  news?: News | undefined
  alternates?: { languages?: Readonly<Record<string, string | undefined>> | undefined } | undefined
  /**
   * Says that `url` is the internal path of one language's version of a page. The sitemap's `i18n` gives it its prefix,
   * domain and translated path, and links it to the entries of all sources that have the same `of`. It invents no other.
   */
  translation?: { locale: string; of?: string | number | null | undefined } | null | undefined
}

/** A plain string stands for `{ url }`. */
export type EntryInput = Entry | string

export interface FinishedVideo extends Video {
  expiration_date?: string | undefined
  publication_date?: string | undefined
  tag?: readonly string[] | undefined
  family_friendly?: 'yes' | 'no' | undefined
  requires_subscription?: 'yes' | 'no' | undefined
  live?: 'yes' | 'no' | undefined
}

export interface FinishedNews extends News {
  publishedAt: string
}

/** An entry as it is written: absolute, encoded URLs and W3C dates. */
export interface FinishedEntry extends Entry {
  lastModified?: string
  images?: string[]
  videos?: FinishedVideo[]
  news?: FinishedNews
  alternates?: { languages: Record<string, string> }
}
