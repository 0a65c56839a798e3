import type { ChangeFrequency, FinishedEntry, FinishedNews, FinishedVideo } from '../entry.ts'
import type { Location } from '../url/site.ts'
import type { Cursor } from '../source/cursor.ts'

/** An entry inside the pipeline. Every one has every field, which keeps the hot path on one object shape. */
export interface CheckedEntry extends Location {
  lastModified: string | undefined
  changeFrequency: ChangeFrequency | undefined
  priority: number | undefined
  images: string[] | undefined
  videos: FinishedVideo[] | undefined
  news: FinishedNews | undefined
  languages: Record<string, string> | undefined
  /** The source's id for its item. It is for the handler alone, so a finished entry has none. */
  key?: string | undefined
  /** The digest of the entry's `contentHash`. A finished entry has the date that follows from it instead. */
  contentHash?: number | undefined
  /**
   * Makes this a marker, and no URL to list: `transform` moved its URL there, or with `''`, the URL was removed or
   * omitted. Markers last until translations are linked, so that such a URL is neither linked to nor invented.
   */
  movedTo?: string | undefined
}

/** Entries of one source, in order. */
export interface Batch {
  source: string
  entries: CheckedEntry[]
  /** On a batch with no entries: all that the source yielded or omitted before this cursor is in the batches before. */
  checkpoint?: { cursor: Cursor } | undefined
}

/** Gives the rule that excludes an entry, in words, or `undefined`. `isInternal` marks a page's path that is no locale's. */
export type Excluder = (entry: CheckedEntry, isInternal?: boolean) => string | undefined

export function toMarker(location: Location & Pick<CheckedEntry, 'key'>, movedTo: string): CheckedEntry {
  return { ...relocate({ key: location.key }, location), movedTo }
}

export const isMarker = (entry: CheckedEntry): boolean => entry.movedTo !== undefined

/** A copy at another URL. Spelt out, since a spread is several times slower. */
export function relocate(entry: Partial<CheckedEntry>, { origin, path }: Location): CheckedEntry {
  const { lastModified, changeFrequency, priority, images, videos, news, languages, key, contentHash } = entry
  return {
    origin,
    path,
    lastModified,
    changeFrequency,
    priority,
    images,
    videos,
    news,
    languages,
    key,
    contentHash,
  }
}

export function toFinishedEntry(checked: CheckedEntry): FinishedEntry {
  const { lastModified, changeFrequency, priority, images, videos, news, languages } = checked
  const entry: FinishedEntry = { url: checked.origin + checked.path }
  if (lastModified !== undefined) entry.lastModified = lastModified
  if (changeFrequency !== undefined) entry.changeFrequency = changeFrequency
  if (priority !== undefined) entry.priority = priority
  // Copied, because the locales of one page share them and the caller may change them.
  if (images !== undefined) entry.images = [...images]
  if (videos !== undefined) entry.videos = structuredClone(videos)
  if (news !== undefined) entry.news = news
  if (languages !== undefined) entry.alternates = { languages: { ...languages } }
  return entry
}
