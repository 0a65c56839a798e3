import { isAddress, isDateOrFrequency, isSurelyUrl, isValue, mayBeUrl, withoutComment } from './cell.ts'
import { cellsOf, countFilled, dataRows, isComment, splitSample, type Sample } from './csv.ts'
import { findFields, isSlugName, isSureName, urlRank } from './fields.ts'

/** What stands above a list's rows, and how they are split. */
export interface Top {
  /** `undefined` for one URL a line, where a comma is part of the URL. */
  delimiter: string | undefined
  /** The first line below the titles and the headers, from 0. */
  start: number
  /** Empty if there are none. */
  headers: readonly string[]
}

interface Table {
  delimiter: string
  rows: Sample
}

export const DELIMITERS = ['\t', ';', ',', '|']
const SITE = /^https?:\/\/[^/]+$/
/** One word that is no label such as `Pages:`, perhaps with a comment after it. */
const LONE_WORD = /^\S*[^\s:](?:\s+#.*)?$/

/** A header such as "URL" settles the layout. Without one, the rows do. `isCsv` says that a table is promised. */
export function findTop(lines: readonly string[], isCsv: boolean, urlField: string | undefined): Top {
  // A delimiter that stands only inside quotes parts no cells. The tab stays, as the way to read a lone column.
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '')).join('')
  const used = DELIMITERS.filter((one) => one === '\t' || unquoted.includes(one))
  const tables = used.map((delimiter) => ({ delimiter, rows: splitSample(lines, delimiter) }))
  const named = topByName(tables, urlField)
  if (named !== undefined)
    return isTitle(named.headers) && !urlField ? (topOfTable(lines, tables, false) ?? named) : named
  const table = topOfTable(lines, tables, isCsv || urlField !== undefined)
  if (table !== undefined) return table
  const cells = tables[0]!.rows.map((row) => row.join(' ').trim())
  if (isCsv && isSlugName(cells[0]!) && !isAddress(cells[0]!))
    return { delimiter: undefined, headers: [cells[0]!], start: 1 }
  // A lone word may be a page as well as a title, so it stays, to be skipped with a warning.
  const start = cells.findIndex((cell) => isSurelyUrl(cell) || LONE_WORD.test(cell))
  return { delimiter: undefined, headers: [], start: Math.max(start, 0) }
}

/** A lone "Pages" or "Links" may stand above the headers, or above a table that has none. */
function isTitle(cells: readonly string[]): boolean {
  return /^(?:pages|links):?$/i.test(cells.join())
}

/** Of the rows that name the pages' column, the one that names the most. */
function topByName(tables: readonly Table[], urlField: string | undefined): Top | undefined {
  const [best] = tables
    .flatMap(({ delimiter, rows }) =>
      rows.flatMap((headers, at) =>
        namesPages(rows, at, urlField) ? { delimiter, headers, start: at + 1 } : [],
      ),
    )
    .sort(
      (one, other) =>
        weigh(other.headers, urlField) - weigh(one.headers, urlField) ||
        one.start - other.start ||
        other.headers.length - one.headers.length,
    )
  return best?.headers.length === 1 ? { ...best, delimiter: undefined } : best
}

/** How much a row looks like headers. Known fields count the most, then a sure name such as "URL", then a second cell. */
function weigh(cells: readonly string[], urlField: string | undefined): number {
  const forFields = findFields(cells).size * 4
  const forSureName = cells.some((cell) => isSureName(cell, urlField)) ? 2 : 0
  const forWidth = countFilled(cells) > 1 ? 1 : 0
  return forFields + forSureName + (isTitle(cells) ? -1 : forWidth)
}

/** Whether a row has a header such as "URL", with no page above it. */
function namesPages(rows: Sample, line: number, urlField: string | undefined): boolean {
  const cells = rows[line]!
  const ranks = cells.map((cell) => urlRank(cell, urlField))
  const at = ranks.indexOf(ranks.reduce((most, rank) => Math.max(most, rank), 1))
  if (at === -1 || cells.some(isSurelyUrl) || (cells.length === 1 && isComment(cells))) return false
  // A title above a table may name the site.
  const above = cellsOf(dataRows(rows.slice(0, line)), at).filter(
    (cell) => cells.length === 1 || !SITE.test(cell),
  )
  const below = cellsOf(rows.slice(line + 1), at)
  if (isSureName(cells[at]!, urlField) || findFields(cells).size > 0) return !above.some(isSurelyUrl)
  if (above.some((cell) => mayBeUrl(cell) && !isValue(cell)) || cells.some(isAddress)) return false
  // "links" or "page" may as well be a slug or a type in a row. A year may be a header.
  const isAmongWords = at > 0 && cells.every(mayBeUrl) && !below.some(isAddress)
  const hasValue = cells.some((cell) => isValue(cell) && !/^20\d\d$/.test(cell))
  const isRow = isAmongWords || hasValue || below.includes(cells[at]!)
  return !(isRow && /^(?:link|page)s?$/i.test(cells[at]!))
}

/** The delimiter is the one that gives the most rows of one width. `undefined` if the list is no table. */
function topOfTable(lines: readonly string[], tables: readonly Table[], isCsv: boolean): Top | undefined {
  const first = lines.findIndex((_, line) => tables.some(({ rows }) => rows[line]!.some(isSurelyUrl)))
  const body = linesWithUrls(lines.slice(Math.max(first, 0)))
  const hasHeaders = (rows: Sample): boolean =>
    first > 0 && rows[first - 1]!.length === rows[first]!.length && !rows[first - 1]!.some(isValue)
  const table = tables
    .toSorted((one, other) => countAlike(other.rows) - countAlike(one.rows))
    .find(({ delimiter, rows }) => isTable(body, delimiter, isCsv || hasHeaders(rows)))
  return table && { delimiter: table.delimiter, ...findHeaders(table.rows) }
}

export function linesWithUrls(lines: readonly string[]): string[] {
  return lines.map((line) => withoutComment(line).trim()).filter((line) => /^[^#]/.test(line))
}

/** How many rows have one width. Of two that are as even, the wider table counts for more. */
function countAlike(rows: Sample): number {
  const widths = dataRows(rows).flatMap(({ length }) => (length > 1 ? length : []))
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length - 1 / width))
}

/** URLs may hold any delimiter but a tab. So a table that is not promised needs a line that can't be one URL. */
function isTable(lines: readonly string[], delimiter: string, isPromised: boolean): boolean {
  const tails = splitSample(lines, delimiter).flatMap((cells) => (cells.length > 1 ? [cells.slice(1)] : []))
  if (tails.length === 0 || delimiter === '\t') return tails.length > 0
  if (tails.length * 2 <= lines.length)
    return isPromised && tails.every((tail) => tail.some(isDateOrFrequency))
  const isCell = (cell: string): boolean => cell === '' || isSurelyUrl(cell) || isDateOrFrequency(cell)
  return (
    isPromised ||
    tails.flat().some(isCell) ||
    lines.some((line) => line.includes(delimiter) && /["\s]/.test(line))
  )
}

/** Headers are a row of words above the first row that holds data. Titles have fewer cells, a year, or a gap below. */
function findHeaders(rows: Sample): Pick<Top, 'headers' | 'start'> {
  const firstData = rows.findIndex(holdsData)
  const width = rows[firstData]?.length ?? 2
  const wide = (firstData === -1 ? rows : rows.slice(0, firstData)).flatMap((cells, at) =>
    countFilled(cells) > 1 && cells.length >= width && !isComment(cells) && !cells.some(isValue) ? at : [],
  )
  const line = wide.find((at) => rows[at + 1]?.length) ?? wide[0]
  if (line === undefined) return { headers: [], start: Math.max(firstData, 0) }
  return areHeaders(rows[line]!, dataRows(rows.slice(line + 1)))
    ? { headers: rows[line]!, start: line + 1 }
    : { headers: [], start: line }
}

/** An address, or a slug beside a value. */
function holdsData(cells: readonly string[]): boolean {
  const hasSlug = cells.some((cell) => cell !== '' && mayBeUrl(cell) && !isValue(cell))
  return !isComment(cells) && (cells.some(isAddress) || (hasSlug && cells.some(isValue)))
}

/** Tells a row of words that are headers from one such as `about,About us`. */
function areHeaders(words: readonly string[], below: Sample): boolean {
  // "news" and "videos" are fields in JSON alone, and common slugs.
  const isNamed =
    findFields(words.filter((word) => !/^(?:news|videos)$/i.test(word))).size > 0 || words.some(isSlugName)
  const standsOut = below
    .flat()
    .some((cell) => isSurelyUrl(cell) || /^\S+\.[a-z]+\//.test(cell) || isValue(cell))
  if (isNamed || standsOut || !mayBeUrl(words[0]!)) return true
  // Headers are all in one letter case, as a slug and its title are not.
  return words.every(mayBeUrl) ? below.some(holdsData) : !cellsOf(below, 0).every(mayBeUrl)
}
