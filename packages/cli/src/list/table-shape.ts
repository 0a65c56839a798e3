import { describeValue } from '@sitemill/core/adapter'
import { isFrequency } from './cell.ts'
import { dataRows, SAMPLE_ROWS, splitSample, type Sample } from './csv.ts'
import { looksLikeDate } from './dates.ts'
import { findFields, type Field, type Reading } from './fields.ts'
import { holdsData, topByValues } from './first-row.ts'
import { mayBeTitle, topByHeaders, type Tables, type Top } from './header-row.ts'
import { describeNames, listError } from './list-error.ts'
import { refuseShopExport } from './shop-exports.ts'
import { columnByName, columnByValues } from './url-column.ts'
import { isColumnNumber } from './url-names.ts'

/** How a table or a plain list is laid out. */
export interface Shape extends Top {
  fields: Map<Field, number>
  /** A table's first rows. */
  rows: Sample
}

const DELIMITERS = ['\t', ';', ',', '|']
/** Splitting every long line four ways is slow, and its start tells enough. */
const SAMPLE_WIDTH = 8192
/** But headers may run to hundreds of columns. */
const WHOLE_LINES = 3
const PRIORITY = /^(?:0?[.,]\d+|1[.,]0+)$/
const FIELD_TESTS: [Field, (cell: string) => boolean][] = [
  ['lastModified', looksLikeDate],
  ['changeFrequency', isFrequency],
  ['priority', (cell) => PRIORITY.test(cell)],
]

/** Works a list's layout out from its start. `isCsv` says that its name promises a table. */
export function findShape(head: string, isCsv: boolean, reading: Reading): Shape {
  const top = findTop(head, isCsv, reading.urlField)
  const body = head.split('\n').slice(top.skippedLines).join('\n')
  const rows = top.delimiter === undefined ? [] : dataRows(splitSample(body, top.delimiter))
  const urlAt = chooseColumn(top.headers, rows, reading)
  // Under headers, a date may be anything, such as the day of creation. So only a known header makes it lastmod.
  const others = top.headers === undefined ? fieldsByValues(rows, urlAt) : findFields(top.headers, urlAt)
  return { ...top, rows, fields: others.set('url', urlAt) }
}

function findTop(head: string, isCsv: boolean, urlField: string | undefined): Top {
  const lines = head
    .split('\n', SAMPLE_ROWS)
    .map((line, at) => (at < WHOLE_LINES ? line : line.slice(0, SAMPLE_WIDTH)))
  const tables = splitEachWay(head, lines)
  const named = topByHeaders(tables, urlField)
  if (named !== undefined && mayBeTitle(named.headers!) && urlField === undefined) {
    const below = topByValues(lines, tables, false)
    return below.delimiter === undefined ? named : below
  }
  const top = named ?? topByValues(lines, tables, isCsv || urlField !== undefined)
  if (!isColumnNumber(urlField)) refuseShopExport(top.headers ?? [], urlField)
  return top
}

/** Each line is split by itself, since a title may have a stray quote. An even table needs no such care. */
function splitEachWay(head: string, lines: readonly string[]): Tables {
  const tables = new Map<string, Sample>()
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '')).join('')
  // One that stands only inside quotes parts no cells. The tab stays, as the way to read a lone column.
  for (const delimiter of DELIMITERS.filter((one) => one === '\t' || unquoted.includes(one))) {
    const byLine = lines.map((line) => splitSample(line, delimiter)[0] ?? [])
    const hasOpenQuote = byLine.some((cells, at) => cells.length === 0 && lines[at] !== '')
    // The lines of an article in a cell would else pass for rows or headers.
    const rows = hasOpenQuote ? splitSample(head, delimiter) : []
    if (isEven(rows) && (byLine[0]!.length > 0 || holdsData(rows[0]!))) return new Map([[delimiter, rows]])
    tables.set(delimiter, byLine)
  }
  return tables
}

/** All rows are as wide as the first, but for the last, which may be cut off. */
function isEven(rows: Sample): boolean {
  const width = rows[0]?.length ?? 0
  const whole = dataRows(rows.length > 2 ? rows.slice(0, -1) : rows)
  return width > 1 && whole.length > 1 && whole.every((cells) => cells.length === width)
}

function chooseColumn(headers: Top['headers'], rows: Sample, reading: Reading): number {
  const { urlField } = reading
  if (isColumnNumber(urlField)) return Number(urlField) - 1
  const named = columnByName(headers ?? [], rows, reading)
  if (named !== undefined) return named
  if (urlField === undefined) return rows.length === 0 ? 0 : columnByValues(headers, rows, reading)
  const advice = headers ? `It has: ${describeNames(headers)}.` : "Give the column's number, from 1."
  throw listError(`The list has no header ${describeValue(urlField)}, which --url-field names. ${advice}`)
}

/** A field counts if one column alone has values of its kind. */
function fieldsByValues(rows: Sample, urlAt: number): Map<Field, number> {
  const fields = new Map<Field, number>()
  for (const [field, test] of FIELD_TESTS) {
    const found = rows.flatMap((cells) => cells.flatMap((cell, at) => (at !== urlAt && test(cell) ? at : [])))
    if (new Set(found).size === 1) fields.set(field, found[0]!)
  }
  return fields
}
