// A stored chunk of entries. Version 2 adds `key`, `movedTo`, `hash`, `translation` and `asGiven` to version 1. See format.ts.
import type { Row } from '../../normalise/checked-entry.ts'
import { fields, listOf, optional, parseAs, recordOf, text } from './shape.ts'

const LINE_FEED = 10
const decoder = new TextDecoder()
const richShape = fields({
  images: optional(listOf(text)),
  videos: optional(listOf(fields({ title: text, thumbnail_loc: text, description: text }))),
  news: optional(
    fields({ publication: fields({ name: text, language: text }), publishedAt: text, title: text }),
  ),
  languages: optional(recordOf(text)),
  translation: optional(fields({ locale: text, of: optional(text) })),
})
// Every entry of a build passes here, and most have none of those.
const lineShape = listOf((entry) => {
  const {
    origin,
    path,
    lastmod = '',
    images,
    videos,
    news,
    languages,
    translation,
  } = Object(entry) as StoredEntry
  const isPlain =
    images === undefined &&
    videos === undefined &&
    news === undefined &&
    languages === undefined &&
    translation === undefined
  return text(origin) && text(path) && text(lastmod) && (isPlain || richShape(entry))
})

interface StoredEntry {
  origin: string
  path: string
  lastmod?: string | undefined
  changefreq?: 'always' | 'hourly' | 'daily' | 'weekly' | 'monthly' | 'yearly' | 'never' | undefined
  priority?: number | undefined
  images?: string[] | undefined
  videos?: StoredVideo[] | undefined
  news?: { publication: { name: string; language: string }; publishedAt: string; title: string } | undefined
  languages?: Record<string, string> | undefined
  key?: string | undefined
  movedTo?: string | undefined
  /** The digest of a `contentHash`. */
  hash?: number | undefined
  /** The hreflang of an entry that is at its public URL, and the id that links it to its translations. */
  translation?: { locale: string; of: string | undefined } | undefined
  /** Set on an entry that `i18n` neither moves nor expands. */
  asGiven?: true | undefined
}

interface StoredVideo {
  title: string
  thumbnail_loc: string
  description: string
  content_loc?: string | undefined
  player_loc?: string | undefined
  duration?: number | undefined
  expiration_date?: string | undefined
  rating?: number | undefined
  view_count?: number | undefined
  publication_date?: string | undefined
  tag?: readonly string[] | undefined
  family_friendly?: 'yes' | 'no' | undefined
  restriction?: { relationship: 'allow' | 'deny'; content: string } | undefined
  requires_subscription?: 'yes' | 'no' | undefined
  uploader?: { info?: string | undefined; content?: string | undefined } | undefined
  platform?: { relationship: 'allow' | 'deny'; content: string } | undefined
  live?: 'yes' | 'no' | undefined
}

/** One line of a chunk. */
export function encodeEntries(entries: readonly Row[]): string {
  return `${JSON.stringify(entries.map(toStored))}\n`
}

export function* linesOf(chunk: Uint8Array): Generator<Uint8Array> {
  for (let start = 0, end; (end = chunk.indexOf(LINE_FEED, start) + 1) > 0; start = end)
    yield chunk.subarray(start, end)
}

/** A line that is no list of entries gives `undefined`. */
export function decodeEntries(line: Uint8Array): Row[] | undefined {
  return parseAs<StoredEntry[]>(lineShape, line)?.map(fromStored)
}

/** Without parsing the line. Only an entry starts like this, since a quote inside a text is escaped. */
export function countEntries(line: Uint8Array): number {
  return decoder.decode(line).split('{"origin":').length - 1
}

function toStored(entry: Row): StoredEntry {
  const { origin, path, lastModified, changeFrequency, priority, images, videos, news, languages } = entry
  return {
    origin,
    path,
    lastmod: lastModified,
    changefreq: changeFrequency,
    priority,
    images,
    videos,
    news,
    languages,
    key: entry.key,
    hash: entry.contentHash,
    movedTo: entry.movedTo,
    translation: entry.translation,
    asGiven: entry.isAsGiven,
  }
}

function fromStored(stored: StoredEntry): Row {
  const { origin, path, lastmod, changefreq, priority, images, videos, news, languages } = stored
  return {
    origin,
    path,
    lastModified: lastmod,
    changeFrequency: changefreq,
    priority,
    images,
    videos,
    news,
    languages,
    key: stored.key,
    contentHash: stored.hash,
    translation: stored.translation,
    isAsGiven: stored.asGiven,
    movedTo: stored.movedTo,
  }
}
