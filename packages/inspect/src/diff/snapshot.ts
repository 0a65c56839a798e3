import { parseDate, parseHreflang } from '@sitemill/core/adapter'
import type { SitemapItem } from '@sitemill/remote'
import { fingerprint } from '../packed/fingerprint.ts'
import { hrefOf, locate } from '../read/locate.ts'
import { FIELDS, SHOWN_FIELDS } from './names.ts'

/** No date or frequency is nearly so long. */
const MAX_FIELD_LENGTH = 200

export interface Change {
  field: (typeof FIELDS)[number]
  /** `null` for a field that is absent. Neither is given for an extension. */
  old?: string | number | null
  new?: string | number | null
}

/** Two spellings of one URL are the same URL. */
export function respell(url: string): string {
  const location = locate(url)
  return location === undefined ? url : hrefOf(location)
}

/** What is kept of an entry to tell whether it changed: `FIELDS` between tabs, with extensions as fingerprints. */
export function snapshotOf(item: SitemapItem): string {
  const { lastModified, changeFrequency, priority, images, videos, news, alternates } = item
  const links = alternates && Object.entries(alternates.languages)
  const values = [
    shorten(lastModified),
    shorten(changeFrequency),
    priority,
    hash(images?.map(respell).toSorted()),
    hash(videos),
    hash(news),
    hash(links?.map(([code, url]) => `${parseHreflang(code) ?? code} ${respell(url)}`).toSorted()),
  ]
  return values.join('\t').trimEnd()
}

export function changesBetween(oldSnapshot: string, newSnapshot: string): Change[] {
  if (oldSnapshot === newSnapshot) return []
  const [before, after] = [oldSnapshot.split('\t'), newSnapshot.split('\t')]
  const changes: Change[] = []
  for (const [index, field] of FIELDS.entries()) {
    const [old, next] = [before[index] || null, after[index] || null]
    if (old === next || (field === 'lastModified' && timeOf(old) === timeOf(next))) continue
    const shown = (text: string | null): string | number | null =>
      field === 'priority' && text ? Number(text) : text
    changes.push(index < SHOWN_FIELDS.length ? { field, old: shown(old), new: shown(next) } : { field })
  }
  return changes
}

/** `NaN`, which equals nothing, for a date that is absent or unreadable. */
function timeOf(date: string | null): number {
  return Date.parse(parseDate(date) ?? '')
}

function shorten(text: string | undefined): string | undefined {
  return text?.slice(0, MAX_FIELD_LENGTH).replace(/\p{Cc}/gu, ' ')
}

function hash(value: object | undefined): string | undefined {
  return value && fingerprint(JSON.stringify(value)).toString(36)
}
