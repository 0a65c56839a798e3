import { cellsOf, type Sample } from './csv.ts'
import { looksLikeDate } from './dates.ts'
import type { Field } from './fields.ts'
import { DELIMITERS, linesWithUrls, type Top } from './table-top.ts'
import { describeColumn } from './url-column.ts'
import { LISTED } from './verdict.ts'

const LEFT_OUT = /^(?:30[1278]|40[134]|410|50[0234]|draft|private|trash|unpublished|noindex\b.*)$/i

/** What a list's start seems to hold, but is not read so, since that would be a guess. */
export function* describeDoubts(
  { delimiter, headers, fields }: Top & { fields: ReadonlyMap<Field, number> },
  lines: readonly string[],
  rows: Sample,
): Generator<string> {
  const urls = delimiter === undefined && headers.length === 0 ? linesWithUrls(lines) : []
  const doubted = DELIMITERS.find((one) => urls.filter((url) => url.includes(one)).length * 2 > urls.length)
  if (doubted !== undefined)
    yield `Most lines have a "${doubted}", which is kept as a part of their URLs. If it starts a column, add --url-field 1. If not, put the header "url" above them.`

  const [first = []] = rows
  const datesAt = first.findIndex(looksLikeDate)
  if (datesAt !== -1 && !fields.has('lastModified'))
    yield `The dates in column ${describeColumn(headers[datesAt], datesAt)} are not used. If they tell when a page last changed, give it the header "lastmod".`

  const used = new Set(fields.values())
  const statusAt = first.findIndex((_, at) => !used.has(at) && areStatuses(cellsOf(rows, at)))
  if (statusAt !== -1 && !fields.has('status') && !fields.has('statusCode'))
    yield `Column ${describeColumn(headers[statusAt], statusAt)} is not used. If it tells which rows are gone or not public, give it the header "status".`
}

function areStatuses(cells: readonly string[]): boolean {
  const others = cells.filter((cell) => !LISTED.test(cell))
  return others.length > 0 && others.length < cells.length && others.every((cell) => LEFT_OUT.test(cell))
}
