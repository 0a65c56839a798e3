import {
  cleanCell,
  isAddress,
  isDateOrFrequency,
  isSurelyUrl,
  isValue,
  mayBeUrl,
  withoutComment,
} from './cell.ts'
import { cellsOf, countFilled, dataRows, isComment, type Sample } from './csv.ts'
import { findFields } from './fields.ts'
import type { Tables, Top } from './header-row.ts'
import { isSlugName } from './url-names.ts'

/** One word that is no label such as `Pages:`, perhaps with a comment after it. */
const LONE_WORD = /^\S*[^\s:](?:\s+#.*)?$/

/** The top of a list in which no header names the URLs, by where its rows start. */
export function topByValues(lines: readonly string[], tables: Tables, isCsv: boolean): Top {
  const hasUrl = (line: number): boolean => [...tables.values()].some((rows) => rows[line]?.some(isSurelyUrl))
  const start = Math.max(
    lines.findIndex((_, line) => hasUrl(line)),
    0,
  )
  const bare = lines
    .slice(start)
    .map((line) => withoutComment(line).trim())
    .filter((line) => /^[^#]/.test(line))
  // A delimiter that the headers have too comes first.
  const fits = ([, rows]: [string, Sample]): number => Number(hasHeaders(rows, start))
  for (const [delimiter, rows] of [...tables].sort((one, other) => fits(other) - fits(one))) {
    const body = dataRows(rows.slice(start))
    const isMarked = isCsv || hasMarksOfTable(bare, delimiter) || hasHeaders(rows, start)
    if (isTable(body, delimiter, isMarked)) return { delimiter, ...topOfTable(rows) }
  }
  const doubtedDelimiter = [...tables.keys()].find((one) => areMostSplit(bare.map((line) => line.split(one))))
  return { delimiter: undefined, doubtedDelimiter, ...topOfPlainList(lines, isCsv) }
}

/** URLs may hold any delimiter but a tab. With no other mark of a table, it takes a date, a frequency or a URL after one. */
function isTable(rows: Sample, delimiter: string, isMarked: boolean): boolean {
  if (delimiter === '\t') return rows.some((cells) => countFilled(cells) > 1 && !isComment(cells.slice(1)))
  const tails = rows.filter((cells) => cells.length > 1).map((cells) => cells.slice(1))
  if (areMostSplit(rows))
    return isMarked || tails.flat().some((cell) => isSurelyUrl(cell) || isDateOrFrequency(cell))
  return isMarked && tails.length > 0 && tails.every((cells) => cells.some(isDateOrFrequency))
}

function areMostSplit(rows: Sample): boolean {
  return rows.filter((cells) => cells.length > 1).length * 2 > rows.length
}

/** Whether a quarter of the lines have what URLs don't: a space after the delimiter, a quote beside it, or an empty last cell. */
function hasMarksOfTable(lines: readonly string[], delimiter: string): boolean {
  const marked = lines.filter((line) => {
    const [first = '', ...rest] = line.split(delimiter)
    return (
      rest.length > 0 &&
      (/["\s]$/.test(first) || rest.some((cell) => /^"|\s/.test(cell)) || rest.at(-1) === '')
    )
  })
  return marked.length * 4 >= lines.length
}

/** Whether words in as many cells stand right above the first row. */
function hasHeaders(rows: Sample, start: number): boolean {
  const above = rows[start - 1] ?? []
  return above.length > 1 && above.length === rows[start]!.length && !isTitle(above)
}

function topOfPlainList(lines: readonly string[], isCsv: boolean): Omit<Top, 'delimiter'> {
  const cells = lines.map((line) => cleanCell(line) ?? '')
  if (isCsv && isSlugName(cells[0]!) && !isAddress(cells[0]!))
    return { headers: [cells[0]!], skippedLines: 1 }
  // A lone word may be a page as well as a title, so it stays, to be skipped with a warning.
  const first = cells.findIndex((cell) => isSurelyUrl(cell) || LONE_WORD.test(cell))
  return { headers: undefined, skippedLines: Math.max(first, 0) }
}

function topOfTable(rows: Sample): Omit<Top, 'delimiter'> {
  const firstData = rows.findIndex(holdsData)
  const above = firstData === -1 ? rows : rows.slice(0, firstData)
  const width = rows[firstData]?.length ?? 2
  // Most titles have fewer cells than a row, or empty ones.
  const line = above.findIndex((cells) => countFilled(cells) > 1 && cells.length >= width && !isTitle(cells))
  if (line === -1) return { headers: undefined, skippedLines: Math.max(firstData, 0) }
  return areHeaders(rows[line]!, dataRows(rows.slice(line + 1)))
    ? { headers: rows[line], skippedLines: line + 1 }
    : { headers: undefined, skippedLines: line }
}

/** An address, or a slug beside a value. */
export function holdsData(cells: readonly string[]): boolean {
  const hasSlug = cells.some((cell) => cell !== '' && mayBeUrl(cell) && !isValue(cell))
  return !isComment(cells) && (cells.some(isAddress) || (hasSlug && cells.some(isValue)))
}

/** Such as `My export, 2024`. */
function isTitle(cells: readonly string[]): boolean {
  return isComment(cells) || cells.some(isValue)
}

/** Tells a row of words that are headers from one such as `about,About us`. */
function areHeaders(words: readonly string[], below: Sample): boolean {
  const isNamed = findFields(words).size > 0 || words.some(isSlugName)
  const standsOut = below.flat().some((cell) => isSurelyUrl(cell) || isValue(cell))
  if (isNamed || standsOut || !mayBeUrl(words[0]!)) return true
  // Headers are all in one letter case, as a slug and its title are not.
  return words.every(mayBeUrl) ? below.some(holdsData) : !cellsOf(below, 0).every(mayBeUrl)
}
