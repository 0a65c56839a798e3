import { cleanCell, isAddress, isSurelyUrl } from './cell.ts'
import { isComment, splitRows, type Split } from './csv.ts'
import { pickValues, type Reading, type Row } from './fields.ts'
import { listError, tooLong } from './list-error.ts'
import { readLines } from './read-lines.ts'
import type { ListText } from './read-text.ts'
import { swallowsRows } from './swallowed-rows.ts'
import { findShape, type Shape } from './table-shape.ts'
import { describeColumn } from './url-column.ts'

/** Reads a table, or one URL a line. `isCsv` says that the list's name promises a table. */
export async function* readTable(text: ListText, isCsv: boolean, reading: Reading): AsyncGenerator<Row> {
  const shape = findShape(text.head, isCsv, reading)
  const { delimiter, headers, skippedLines, fields } = shape
  const urlAt = fields.get('url')!
  const column = `the pages from column ${describeColumn(headers[urlAt], urlAt)}`
  const what = delimiter || headers.length > 0 ? column : 'one page a line'
  reading.tell(`Read ${what}, from line ${skippedLines + 1} on.`)
  const lines = readLines(text, skippedLines)
  let line = skippedLines + 1
  for await (const cells of delimiter ? splitRows(lines, delimiter) : splitList(lines)) {
    const place = `Line ${line}`
    if (cells === 'too long') throw tooLong(`The row on line ${line}, or a quote there that is not closed,`)
    if (cells === 'open quote')
      throw listError(`${place} has a quote that is not closed. Close it, or export the list again.`)
    const lastLine = line + cells.join().split('\n').length - 1
    if (lastLine > line) {
      const swallows = swallowsRows(cells, shape)
      const problem = `${line} has a quoted cell that runs on to line ${lastLine}. If those lines are rows, close its quote.`
      if (swallows === 'surely') yield { place: `Line ${line + 1}`, values: {}, fault: `line ${problem}` }
      if (swallows === 'perhaps') reading.warn(`Line ${problem}`)
    }
    line = lastLine + 1
    if (isFiller(cells, shape)) continue
    if (!cells.some(cleanCell)) {
      reading.omit('empty')
      continue
    }
    yield { place, values: pickValues(fields, cells), fault: findFault(cells, shape) }
  }
}

async function* splitList(lines: AsyncIterable<string[]>): AsyncGenerator<Split> {
  for await (const some of lines) for (const line of some) yield [line]
}

/** An empty row, a comment, or the headers again, as where two exports were joined. */
function isFiller(cells: readonly string[], { fields, headers }: Shape): boolean {
  const urlAt = fields.get('url')!
  const url = cells[urlAt] ?? ''
  // A title in the first column may start with "#" too.
  if (isSurelyUrl(url) || (urlAt > 0 && isAddress(url))) return false
  return (
    cells.every((cell) => !/[\p{L}\d/]/u.test(cell)) ||
    isComment(cells) ||
    cleanCell(url) === (headers[urlAt] ?? '')
  )
}

function findFault(cells: readonly string[], { headers, delimiter, fields }: Shape): string | undefined {
  if (cells[fields.get('url')!]?.trim().includes('\n'))
    return 'its URL runs over several lines. Close its quote.'
  if (headers.length === 0 || !cells.slice(headers.length).some(cleanCell)) return undefined
  return `it has more cells than there are headers. Put quotes around a value that holds "${delimiter}".`
}
