// Tuned: one test proves a usual entry clean, in place of all the checks. The rest of entry-checker.ts defines the result.
import type { CheckedEntry } from './checked-entry.ts'
import { digestContent } from './content-hash.ts'
import { parseDate } from './date.ts'
import { keyText } from './fields.ts'
import { applyTrailingSlash, MAX_URL_LENGTH, type Site } from '../url/site.ts'

const PLAIN_WORDS = /^(?:\/(?!undefined|null|NaN)[\w-]+)+\/?$/

/** A path of plain words with at most a good date, checked. Any other entry gives `undefined`. */
export function checkUsualEntry(
  url: unknown,
  fields: Readonly<Record<string, unknown>>,
  site: Site,
): CheckedEntry | undefined {
  const {
    lastModified: date,
    changeFrequency,
    priority,
    images,
    videos,
    news,
    alternates,
    translation,
  } = fields
  if ((changeFrequency ?? priority ?? images ?? videos ?? news ?? alternates ?? translation) !== undefined)
    return undefined
  if (typeof url !== 'string' || url.length > MAX_URL_LENGTH || !PLAIN_WORDS.test(url)) return undefined
  const lastModified = date === undefined ? undefined : parseDate(date)
  if (lastModified === undefined && date !== undefined) return undefined
  const path = applyTrailingSlash(site.basePath + url, site.trailingSlash)
  if (site.origin.length + path.length > MAX_URL_LENGTH) return undefined
  return {
    origin: site.origin,
    path,
    lastModified,
    changeFrequency: undefined,
    priority: undefined,
    images: undefined,
    videos: undefined,
    news: undefined,
    languages: undefined,
    key: keyText(fields.key),
    contentHash: digestContent(fields.contentHash),
    translation: undefined,
    isAsGiven: undefined,
  }
}
