import type { SourceContext } from '@sitemill/core'
import { parseDate } from '@sitemill/core/adapter'
import { toBoolean, describeField, type Field, type FrontMatter } from './front-matter.ts'
import { namesOf } from './sitemap-fields.ts'

/** In each list, the first field that a file has counts. */
const PUBLISHED = [
  'publishDate',
  'publishedDate',
  'publishedAt',
  'publishAt',
  'publishedOn',
  'datePublished',
  'pubDate',
  'pubDatetime',
  'published',
  'publish',
  'date',
]
const CHANGED = [
  ...namesOf('lastModified'),
  'lastmod',
  'lastModified',
  'lastModifiedAt',
  'lastUpdated',
  'lastUpdate.date',
  'updated',
  'updatedAt',
  'updatedOn',
  'updatedDate',
  'dateUpdated',
  'modified',
  'modifiedAt',
  'modifiedDate',
  'dateModified',
  'modDatetime',
]
const EXPIRES = ['expiryDate', 'unpublishDate']

const YEAR = /\b(?:19|2\d)\d\d\b/g
const FIX = 'Write it as YYYY-MM-DD.'

export interface Clock extends Pick<SourceContext, 'warn' | 'skip'> {
  now: Date
}

/**
 * A file is `unpublished` before its date and after its expiry.
 * One whose date is unclear, and may be in the future, is `skipped`.
 */
export function whyNotLive(
  frontMatter: FrontMatter,
  { now, skip, warn }: Clock,
): 'unpublished' | 'skipped' | undefined {
  const expiry = readOrWarn(frontMatter, findDate(frontMatter, EXPIRES), warn)
  if (expiry !== undefined && new Date(expiry) <= now) return 'unpublished'
  const field = findDate(frontMatter, PUBLISHED)
  if (field === undefined) return undefined
  const published = readDate(field)
  if (published !== undefined) return new Date(published) <= now ? undefined : 'unpublished'
  // 05/03/2019 is past, whichever of its numbers is the month.
  const years = field.text?.match(YEAR)
  if (years?.every((year) => Number(year) < now.getUTCFullYear())) return undefined
  skip(
    `Skipped ${frontMatter.locate(field)}: ${describeUnclear(field)}, so the page may be scheduled. ${FIX}`,
  )
  return 'skipped'
}

/** When the front matter says that the file changed, else its last commit, else when it was published. */
export function findLastModified(
  frontMatter: FrontMatter,
  committed: string | undefined,
  { warn }: Clock,
): string | undefined {
  const changed = findDate(frontMatter, CHANGED)
  if (changed === undefined && committed !== undefined) return committed
  return readOrWarn(frontMatter, changed ?? findDate(frontMatter, PUBLISHED), warn)
}

function readOrWarn(
  frontMatter: FrontMatter,
  field: Field | undefined,
  warn: Clock['warn'],
): string | undefined {
  const date = readDate(field)
  if (field !== undefined && date === undefined) {
    warn(`${frontMatter.locate(field)}: ${describeUnclear(field)}, so it is ignored. ${FIX}`)
  }
  return date
}

/** `published: true` and `lastUpdated: false` are switches, not dates. */
function findDate(frontMatter: FrontMatter, names: readonly string[]): Field | undefined {
  return frontMatter.find(...names).find((field) => toBoolean(field) === undefined)
}

function readDate(field: Field | undefined): string | undefined {
  return field?.text === undefined ? undefined : parseDate(field.text)
}

function describeUnclear(field: Field): string {
  return `${describeField(field)}, which is not a clear date`
}
