import { safeText } from './safe-text.ts'

export type CsvCell = string | number | null | undefined

/** What makes a spreadsheet run a cell, also after spaces, in full width, or where it splits a row at semicolons. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g

/** One line of CSV, whose text stays text in a spreadsheet and in a terminal. */
export function csvRow(cells: readonly CsvCell[]): string {
  return cells.map(toField).join(',')
}

function toField(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '')
  const text = safeText(cell).replace(FORMULA, "$1'")
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
