import { pipeline, Readable } from 'node:stream'
import { parse } from 'csv-parse'
import { parse as parseWhole } from 'csv-parse/sync'
import { cleanCell } from './cell.ts'
import { MAX_ROW } from './list-error.ts'

/** The first rows of a table. A cell with no value is empty. */
export type Sample = readonly (readonly string[])[]

/** A row's cells, or why they can't be split. */
export type Split = string[] | 'open quote' | 'too long'

const SAMPLE_LINES = 100
const QUOTED_CELL = /(?<=^|[\t;,|] ?)"[^"]*(?:""[^"]*)*"(?= ?(?:$|[\t;,|]))/gm

const OPTIONS = {
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  skip_records_with_error: true,
  record_delimiter: '\n',
} as const

/** The first lines. A line break inside a quoted cell ends no line, and is kept as a carriage return. */
export function sampleLines(head: string): string[] {
  return head.replace(QUOTED_CELL, (cell) => cell.replaceAll('\n', '\r')).split('\n', SAMPLE_LINES)
}

/** Each line is split by itself, since a title may have a stray quote. */
export function splitSample(lines: readonly string[], delimiter: string): Sample {
  return lines.map((line) =>
    (parseWhole(line, { ...OPTIONS, delimiter })[0] ?? []).map((cell) => cleanCell(cell) ?? ''),
  )
}

export function splitRows(lines: AsyncIterable<string[]>, delimiter: string): AsyncIterable<Split> {
  async function* chunks(): AsyncGenerator<string> {
    for await (const some of lines) if (some.length > 0) yield `${some.join('\n')}\n`
  }
  const parser = parse({ ...OPTIONS, delimiter, max_record_size: MAX_ROW })
  // An error event would overtake the rows before it, and so lose count of the lines.
  parser.on('skip', ({ code }: { code: string }) =>
    parser.push(code === 'CSV_MAX_RECORD_SIZE' ? 'too long' : 'open quote'),
  )
  // A failure of the lines destroys the parser, and so reaches its reader.
  return pipeline(Readable.from(chunks(), { highWaterMark: 1 }), parser, () => {})
}

/** `#12` may be a row's number. Excel may start a file with `sep=;`. */
export function isComment([first = '']: readonly string[]): boolean {
  return /^\s*(?:#(?!\d)|sep=.?$)/.test(first)
}

/** Without empty rows and comments. */
export function dataRows(rows: Sample): Sample {
  return rows.filter((cells) => cells.some(Boolean) && !isComment(cells))
}

/** The cells of a column that have a value. */
export function cellsOf(rows: Sample, at: number): string[] {
  return rows.flatMap((cells) => cells[at] || [])
}

export function countFilled(cells: readonly string[]): number {
  return cells.filter(Boolean).length
}
