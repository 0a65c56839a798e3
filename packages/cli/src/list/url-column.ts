import { describeValue } from '@sitemill/core/adapter'
import { isAsset, isDateOrFrequency, Likeness, likenessOf, mayBeUrl } from './cell.ts'
import { cellsOf, type Sample } from './csv.ts'
import { findFields, isSlugName, isSureName, urlRank, type Reading } from './fields.ts'
import { describeNames, listError } from './list-error.ts'

interface Column {
  at: number
  /** Empty in a table with no headers. */
  header: string
  /** Its first rows' cells, one for each. */
  cells: readonly string[]
  likeness: number
  /** Its header names another field, such as the canonical URL. */
  isTaken: boolean
}

/** Of the columns with a header such as "URL", the one most like pages. The surer name wins a tie. */
export function columnByName(headers: readonly string[], rows: Sample, reading: Reading): number | undefined {
  const { urlField, site } = reading
  if (urlField !== undefined && headers.includes(urlField)) return headers.indexOf(urlField)
  const columns = toColumns(headers, rows, site)
  const pages = columns.filter(({ likeness, isTaken }) => likeness === Likeness.page && !isTaken)
  const named = columns
    .filter((one) => urlRank(one.header, urlField) > 0)
    .filter((one) => urlField !== undefined || !pages.some((other) => givesWay(one, other)))
    .sort((one, other) => urlRank(other.header) - urlRank(one.header))
  const sure = named.filter(
    ({ header, likeness }) => isSureName(header, urlField) && likeness > Likeness.none,
  )
  if (/^url$/i.test(sure[0]?.header ?? '')) return sure[0]!.at
  if (sure.length > 0) return take(likeliest(sure)[0]!, sure, reading)
  const [chosen] = likeliest(named)
  if (chosen === undefined) return undefined
  const rivals = chosen.likeness < Likeness.address ? [...new Set([...named, ...pages])] : named
  return take(chosen, rivals, reading)
}

/** "Page" may be a name, a count or a slug, and "Location" a city, beside the column that has the whole address. */
function givesWay(column: Column, pages: Column): boolean {
  const { header, likeness } = column
  if (likeness > Likeness.word || !/^(?:links?|pages?|location)$/i.test(header)) return false
  return likeness < Likeness.word || /location/i.test(header) || completes(pages, column)
}

/** Where no header names it: the one column of the site's URLs, or else the first. */
export function columnByValues(headers: readonly string[], rows: Sample, reading: Reading): number {
  const columns = toColumns(headers, rows, reading.site)
  const possible = columns.filter(({ likeness }) => likeness > Likeness.number)
  const free = possible.filter(({ isTaken }) => !isTaken)
  const open = free.length > 0 ? free : possible
  const best = likeliest(open)
  const isFirst = open[0]?.at === 0 && open[0].likeness >= Likeness.word && best[0]!.likeness < Likeness.page
  const [chosen, ...equals] = isFirst ? open.slice(0, 1) : best
  if (chosen === undefined) throw unclear(headers, columns)
  // Under headers, words may be tags or queries, unless all else is a sitemap's own fields.
  const mayBeTags =
    chosen.likeness === Likeness.word && columns.some((one) => one !== chosen && isUnknownField(one))
  if ((mayBeTags && !isFirst) || equals.some((other) => !completes(chosen, other)))
    throw unclear(headers, [chosen, ...equals])
  const rivals = open.filter(
    ({ at, header }) => chosen.likeness < Likeness.page || at === 0 || isSlugName(header),
  )
  return take(chosen, rivals, reading, mayBeTags || chosen.isTaken)
}

/** Whether a column has a header, and neither that nor its cells are those of a sitemap's field. */
function isUnknownField({ header, isTaken, cells }: Column): boolean {
  return header !== '' && !isTaken && !cells.every((cell) => isDateOrFrequency(cell) || isAsset(cell))
}

/** A column is as much like pages as its best cell, unless half of it is text and it has no address. */
function toColumns(headers: readonly string[], rows: Sample, site: URL): Column[] {
  const taken = new Set(findFields(headers).values())
  return Array.from({ length: Math.max(headers.length, ...rows.map(({ length }) => length)) }, (_, at) => {
    const filled = cellsOf(rows, at)
    const best = Math.max(...filled.map((cell) => likenessOf(cell, site)))
    const isText = best < Likeness.address && filled.filter(mayBeUrl).length * 2 <= filled.length
    const [header, cells] = [headers[at] ?? '', rows.map((row) => row[at] ?? '')]
    return { at, header, cells, likeness: isText ? Likeness.none : best, isTaken: taken.has(at) }
  })
}

function likeliest(columns: readonly Column[]): Column[] {
  const most = Math.max(...columns.map(({ likeness }) => likeness))
  return columns.filter(({ likeness }) => likeness === most)
}

/** Whether one column only completes another in every row, as a URL does its path or its slug. */
function completes(whole: Column, part: Column): boolean {
  const bare = (cell = ''): string =>
    cell.replace(/^https?:\/\/[^/]+|^[\w.-]+\.[a-z]+(?=\/)|(?:\/|\.html)$/gi, '')
  return whole.cells.every((cell, row) => {
    const [long, short] = [bare(cell), bare(part.cells[row])]
    return long === short || (/^[^/]/.test(short) && long.endsWith(short)) || !part.cells[row]
  })
}

/** Warns if one of the other columns could hold other pages. */
function take(chosen: Column, others: readonly Column[], { warn }: Reading, isDoubtful = false): number {
  const rivals = others.filter((other) => other.likeness >= Likeness.word && !completes(chosen, other))
  const rest = rivals.length > 0 ? `, and not from ${describeColumns(rivals)}` : ''
  if (rest || isDoubtful)
    warn(
      `The pages are read from ${chosen.header ? '' : 'column '}${describeColumns([chosen])}${rest}. Confirm or change that with --url-field.`,
    )
  return chosen.at
}

function unclear(headers: readonly string[], candidates: readonly Column[]): Error {
  const all = headers.length > 0 ? ` There are: ${describeNames(headers)}.` : ''
  const { header, at } = candidates[0]!
  return listError(
    `It is not clear which column holds the pages: ${describeColumns(candidates)}.${all} Choose with --url-field ${describeColumn(header, at)}, or call it "url".`,
  )
}

export function describeColumn(header: string | undefined, at: number): string {
  return header ? describeValue(header) : String(at + 1)
}

function describeColumns(columns: readonly Column[]): string {
  return columns
    .slice(0, 8)
    .map(({ at, header, cells }) => `${describeColumn(header, at)} (${describeValue(cells[0] ?? '')})`)
    .join(' or ')
}
