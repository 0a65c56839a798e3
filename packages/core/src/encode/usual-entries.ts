// Tuned: entries with no more than a URL and a date are joined from as few pieces as can be, and escaped together.
// entry-plain.ts defines the result.
import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { escapeUrl } from './escape.ts'

/** The lines of one or more entries, in ASCII, or `undefined` if one has another field or another origin. */
export function encodeUsualEntries(entries: readonly CheckedEntry[]): string | undefined {
  const { origin } = entries[0]!
  // join() gives one piece of text, where "+" would give two to copy for every entry.
  const start = ['<url><loc>', origin].join('')
  const afterPath = ['</loc></url>\n', start].join('')
  const afterDate = ['</lastmod></url>\n', start].join('')
  let text = start
  for (const entry of entries) {
    const { path, lastModified, changeFrequency, priority, languages, images, videos, news } = entry
    const other = changeFrequency ?? priority ?? languages ?? images ?? videos ?? news
    if (other !== undefined || entry.origin !== origin) return undefined
    if (lastModified === undefined) text = text + path + afterPath
    else text = text + path + '</loc><lastmod>' + lastModified + afterDate
  }
  return escapeUrl(text.slice(0, -start.length))
}
