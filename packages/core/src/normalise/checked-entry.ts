import type { ChangeFrequency, FinishedEntry, FinishedNews, FinishedVideo } from '../entry.ts'
import type { Location } from '../url/site.ts'
import type { Cursor } from '../source/cursor.ts'
import type { CheckedTranslation } from './translation.ts'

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
  /** Past the filter, the entry is at its public URL, and `locale` is the hreflang of one of the sitemap's. */
  translation?: CheckedTranslation | undefined
  /** Its source saw it on the site, so `i18n` links it, but neither moves nor expands it. */
  isAsGiven?: true | undefined
}

/** Word of a URL that is not listed, so that it is neither linked to nor invented. */
export interface Removal extends Location {
  key?: string | undefined
  /** Where `transform` moved it, or `''` if it was removed or omitted. */
  movedTo: string
}

/** An entry or a removal, as the handler stores them. */
export interface Row extends CheckedEntry {
  movedTo?: string | undefined
}

/** Entries of one source, in order. */
export interface Batch {
  source: string
  entries: CheckedEntry[]
  removals?: Removal[] | undefined
  /** Tells a stretch of the source from the others. What is listed for its entries comes in batches with the same number. */
  part?: number | undefined
  /** On a batch with no entries: all that the source yielded or omitted before this cursor is in the batches before. */
  checkpoint?: { cursor: Cursor } | undefined
}

/** Gives the rule that excludes an entry, in words, or `undefined`. `isInternal` marks a page's path that is no locale's. */
export type Excluder = (entry: CheckedEntry, isInternal?: boolean) => string | undefined

export const isRemoval = (row: Row): boolean => row.movedTo !== undefined

/** Whether its source has said which translations it has, so that `i18n` invents none. */
export const isLinkedBySource = (entry: CheckedEntry): boolean =>
  entry.languages !== undefined || entry.translation !== undefined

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
    translation: entry.translation,
    isAsGiven: entry.isAsGiven,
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
