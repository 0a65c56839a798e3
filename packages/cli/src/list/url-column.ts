import { describeValue } from '@sitemill/core/adapter'
import { isAddress, isAsset, isDateOrFrequency, isOnSite, isSurelyUrl, isValue, mayBeUrl } from './cell.ts'
import { cellsOf, type Sample } from './csv.ts'
import { findFields, plainName, type Reading } from './fields.ts'
import { describeNames, listError } from './list-error.ts'
import { isSlugName, isVagueName, placeAmongNames, Rank, urlRank } from './url-names.ts'

type Headers = readonly string[] | undefined

/** What a column holds, from the least to the most like pages. */
const Holds = { other: 0, numbers: 1, words: 2, addresses: 3, urlsOnSite: 4 } as const

interface Column {
  at: number
  /** Empty in a table with no headers. */
  header: string
  /** Those that have a value. */
  cells: readonly string[]
  holds: number
}

const MAX_CANDIDATES = 8

/** The column that its header names as the pages'. Of two that are as likely, the surer name wins, with a warning. */
export function columnByName(headers: readonly string[], rows: Sample, reading: Reading): number | undefined {
  const { urlField, site } = reading
  if (urlField !== undefined && headers.includes(urlField)) return headers.indexOf(urlField)
  const columns = toColumns(headers, rows, site)
  const named = columns
    .filter(({ header }) => urlRank(header, urlField) > Rank.none)
    .sort((one, other) => placeAmongNames(one.header) - placeAmongNames(other.header))
  const sure = named.filter(
    ({ header, holds }) => urlRank(header, urlField) === Rank.sure && holds > Holds.other,
  )
  if (sure[0]?.cells.length && plainName(sure[0].header) === 'url') return sure[0].at

  // Among headers of one rank, and where no sure one fits, the values count for more than the name.
  const [first, ...equals] = fullest(sure.length > 0 ? sure : named)
  if (first === undefined) return undefined
  if (urlField === undefined && isVagueName(first.header) && first.holds <= Holds.words) {
    // "Page" may be a name, a count or a slug, beside the column that has its whole address.
    const whole = openColumns(columns).find(({ holds }) => holds === Holds.urlsOnSite)
    const mayBeSlugs = first.holds === Holds.words && plainName(first.header) !== 'location'
    if (whole && (!mayBeSlugs || completes(whole, first, rows))) return undefined
    if (whole) return takeWithWarning(headers, first, [whole], reading)
  }
  const surer = named.slice(0, named.indexOf(first)).filter(({ holds }) => holds >= Holds.words)
  const differing = [...surer, ...equals].filter(
    (rival) => rival.cells.length > 0 && !completes(first, rival, rows),
  )
  return differing.length > 0 ? takeWithWarning(headers, first, differing, reading) : first.at
}

/** Where no header names it: the one column of URLs, or else the first. It fails if that can't hold the pages. */
export function columnByValues(headers: Headers, rows: Sample, reading: Reading): number {
  const columns = toColumns(headers, rows, reading.site)
  const open = openColumns(columns)
  const candidates = open.filter(({ holds }) => holds >= Holds.words)
  const withUrls = candidates.filter(
    ({ cells, holds }) => holds === Holds.urlsOnSite || cells.some(isSurelyUrl),
  )
  const isFirst = withUrls.length === 0 && candidates[0]?.at === 0
  const [chosen, ...equals] = isFirst ? candidates.slice(0, 1) : fullest(candidates)
  if (chosen === undefined) {
    const last = columns.find(mayHoldPages)
    if (last === undefined) throw unclear(headers, columns)
    return takeWithWarning(headers, last, [], reading)
  }
  if (equals.some((other) => !completes(chosen, other, rows))) throw unclear(headers, [chosen, ...equals])

  const rivals = candidates.filter((other) => other !== chosen && !completes(chosen, other, rows))
  if (chosen.holds === Holds.urlsOnSite) {
    const likely = rivals.filter(
      ({ at, header, holds }) => at === 0 || isSlugName(header) || holds === chosen.holds,
    )
    return likely.length > 0 ? takeWithWarning(headers, chosen, likely, reading) : chosen.at
  }
  // Under headers, words may be tags or queries, unless all else is a sitemap's own fields.
  const mayBeTags =
    chosen.holds === Holds.words &&
    headers !== undefined &&
    open.some((other) => other !== chosen && !other.cells.every(isDateOrFrequency))
  if (mayBeTags && !isFirst) throw unclear(headers, candidates)
  return mayBeTags || rivals.length > 0 ? takeWithWarning(headers, chosen, rivals, reading) : chosen.at
}

export function describeColumn(headers: Headers, at: number): string {
  return headers?.[at] ? describeValue(headers[at]) : String(at + 1)
}

function toColumns(headers: Headers, rows: Sample, site: URL): Column[] {
  const width = Math.max(headers?.length ?? 1, ...rows.map((cells) => cells.length))
  return Array.from({ length: width }, (_, at) => {
    const cells = cellsOf(rows, at)
    return { at, header: headers?.[at] ?? '', cells, holds: judgeCells(cells, site) }
  })
}

function judgeCells(cells: readonly string[], site: URL): number {
  if (cells.some((cell) => isOnSite(cell, site))) return Holds.urlsOnSite
  if (cells.some(isAddress)) return Holds.addresses
  if (!cells.every(mayBeUrl)) return Holds.other
  return cells.length > 0 && cells.every(isValue) ? Holds.numbers : Holds.words
}

/** Those that are no other field, and hold more than images and the like. */
function openColumns(columns: readonly Column[]): Column[] {
  const taken = new Set(findFields(columns.map(({ header }) => header)).values())
  return columns.filter(({ at, cells }) => !taken.has(at) && !cells.every(isAsset))
}

/** The last resort: URLs under another field's name, such as "Canonical", or a first column with a total in it. */
function mayHoldPages({ at, cells }: Column): boolean {
  const isPage = (cell: string): boolean =>
    (at === 0 ? mayBeUrl : isSurelyUrl)(cell) && !isValue(cell) && !isAsset(cell)
  return cells.filter(isPage).length * 2 > cells.length
}

function fullest(columns: readonly Column[]): Column[] {
  const most = Math.max(...columns.map(({ holds }) => holds))
  return columns.filter(({ holds }) => holds === most)
}

/** Whether one column only completes another in every row, as a URL does its path or its slug. */
function completes(whole: Column, part: Column, rows: Sample): boolean {
  const bare = (cell = ''): string =>
    cell.replace(/^https?:\/\/[^/]+|^[\w.-]+\.[a-z]+(?=\/)|(?:\/|\.html)$/gi, '')
  return rows.every((cells) => {
    const [long, short] = [bare(cells[whole.at]), bare(cells[part.at])]
    return long === short || (!short.startsWith('/') && long.endsWith(short))
  })
}

function takeWithWarning(
  headers: Headers,
  chosen: Column,
  rivals: readonly Column[],
  { warn }: Reading,
): number {
  const others = rivals.length > 0 ? `, and not from ${describeColumns(headers, rivals)}` : ''
  warn(
    `The pages are read from ${headers ? '' : 'column '}${describeColumns(headers, [chosen])}${others}. Confirm or change that with --url-field.`,
  )
  return chosen.at
}

function describeColumns(headers: Headers, columns: readonly Column[]): string {
  const shown = columns.slice(0, MAX_CANDIDATES)
  return shown
    .map(({ at, cells }) => `${describeColumn(headers, at)} (${describeValue(cells[0] ?? '')})`)
    .join(' or ')
}

function unclear(headers: Headers, candidates: readonly Column[]): Error {
  const all = headers === undefined ? '' : ` There are: ${describeNames(headers)}.`
  return listError(
    `It is not clear which column or key holds the pages: ${describeColumns(headers, candidates)}.${all} Choose with --url-field ${describeColumn(headers, candidates[0]!.at)}, or call it "url".`,
  )
}
