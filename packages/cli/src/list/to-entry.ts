import type { Entry, ReadContext } from '@sitemill/core'
import { describeValue } from '@sitemill/core/adapter'
import { cleanCell, mayBeUrl, withoutComment } from './cell.ts'
import { readDate, type DateOrder } from './dates.ts'
import type { Row } from './fields.ts'
import { findUnknown, judgeRow } from './verdict.ts'

export interface RowContext {
  site: URL
  dateOrder: DateOrder | undefined
  skip: (message: string) => void
  omit: ReadContext['omit']
  drop: (message: string) => void
  /** Gives a warning, unless one with the same topic came before. */
  warnOnce: (message: string, topic: string) => void
}

const clean = (value: unknown): unknown =>
  typeof value === 'string' ? cleanCell(value) : (value ?? undefined)

/** Undoes how people and spreadsheets spell values. The core checks the result. */
export function toEntry({ place, values, fault }: Row, context: RowContext): Entry | undefined {
  const given = clean(values.url)
  const url = typeof given === 'string' ? withoutComment(given) : given
  if (fault !== undefined || typeof url !== 'string' || !mayBeUrl(url)) {
    const reason =
      url === undefined
        ? 'it has no URL. Give it one, under "url".'
        : `${describeValue(url)} is no URL. Start a path with "/".`
    context.skip(`${place} is skipped: ${fault ?? reason}`)
    return undefined
  }
  const address = withScheme(url, context.site)
  const verdict = findSlip(url) ?? judgeRow(values, address, context.site)
  if (verdict !== undefined) {
    if ('omit' in verdict) context.omit(verdict.omit, address)
    else context.skip(`${place} is skipped: ${verdict.fault}`)
    return undefined
  }
  const unknown = findUnknown(values)
  if (unknown !== undefined) {
    const value = describeValue(unknown.value)
    context.warnOnce(
      `${place} is listed, but its ${value} under "${unknown.field}" is not understood. Write true or false for a flag, and a word such as "published" or "draft" for a status.`,
      unknown.field + value,
    )
  }
  const priority = clean(values.priority)
  const images = clean(values.images)
  return {
    url: address,
    lastModified: toDate(clean(values.lastModified), place, context),
    changeFrequency: clean(values.changeFrequency),
    priority: typeof priority === 'string' ? priority.replace(',', '.') : priority,
    images: typeof images === 'string' ? splitImages(images) : images,
    videos: clean(values.videos),
    news: clean(values.news),
    alternates: clean(values.alternates),
  } as Entry
}

function findSlip(url: string): { fault: string } | undefined {
  if (/^["'`‘“]/.test(url)) return { fault: 'its URL starts with a stray quote. Take it away.' }
  if (/^[[(<*]/.test(url)) return { fault: 'its URL stands in markup. Give the address alone.' }
  if (/\s(?:\/|https?:)/.test(url))
    return { fault: 'it holds more than one URL. Give each a line of its own.' }
  if (url.includes('\t')) return { fault: 'its URL has a tab. If that starts a column, add --url-field 1.' }
  return undefined
}

function splitImages(cell: string): string[] {
  return cell
    .replace(/\s+/g, (gap) => (gap.includes('\n') ? '|' : ' '))
    .split(/ ?\| ?|(?:[,;] ?| )(?=\/|https?:)/)
}

/** `example.com/about`, as copied from an address bar, is no path. */
function withScheme(url: string, site: URL): string {
  if (url.startsWith('/')) return url
  const host = /^[^/?#]*/.exec(url)![0].toLowerCase()
  const isHost = host.startsWith('www.') || `.${host}`.endsWith(`.${site.host.replace(/^www\./, '')}`)
  return isHost ? `${site.protocol}//${url}` : url
}

function toDate(value: unknown, place: string, context: RowContext): string | undefined {
  if (value === undefined) return undefined
  const read = readDate(value, context.dateOrder)
  if ('date' in read) return read.date
  context.drop(`${place} loses its date: ${describeValue(value)} ${read.problem}`)
  return undefined
}
