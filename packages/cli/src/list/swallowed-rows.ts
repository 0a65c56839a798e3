import { isAddress, isSurelyUrl, mayBeUrl } from './cell.ts'
import type { Shape } from './table-shape.ts'

/**
 * A stray quote that another one closes further down makes one cell of all the rows between.
 * Tells whether a row of several lines is such a one, or only has a cell of text.
 */
export function swallowsRows(
  cells: readonly string[],
  { fields, delimiter, headers }: Shape,
): 'surely' | 'perhaps' | 'no' {
  const lines = cells.join(delimiter).split('\n')
  const urlAt = fields.get('url')!
  const width = headers.length || lines[0]!.split(delimiter!).length
  const urlIn = (line: string): string => line.split(delimiter!, urlAt + 1)[urlAt]?.trim() ?? ''
  const isRow = (line: string, isUrl: (text: string) => boolean): boolean =>
    isUrl(urlIn(line)) && line.split(delimiter!).length === width
  if (lines.every((line) => isRow(line, isAddress))) return 'surely'

  const isUrl = isAddress(cells[urlAt] ?? '') ? isAddress : mayBeUrl
  const cellAt = cells.findIndex((cell) => cell.includes('\n'))
  if (cellAt === fields.get('images')) return 'no'
  // The last line holds the row's own later cells.
  const inside = lines.slice(1, cellAt < urlAt ? -1 : undefined)
  return inside.some((line) => isSurelyUrl(urlIn(line)) || isRow(line, isUrl)) ? 'perhaps' : 'no'
}
