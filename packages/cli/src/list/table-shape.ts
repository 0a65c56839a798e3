import { describeValue } from '@sitemill/core/adapter'
import { isFrequency } from './cell.ts'
import { dataRows, sampleLines, splitSample, type Sample } from './csv.ts'
import { looksLikeDate } from './dates.ts'
import { findFields, isColumnNumber, plainName, type Field, type Reading } from './fields.ts'
import { describeNames, listError } from './list-error.ts'
import { describeDoubts } from './shape-doubts.ts'
import { findTop, type Top } from './table-top.ts'
import { columnByName, columnByValues } from './url-column.ts'

/** How a table or a plain list is laid out. */
export interface Shape extends Top {
  /** How many lines of titles and headers stand above the first row. */
  skippedLines: number
  fields: Map<Field, number>
}

const FIELD_TESTS: [Field, (cell: string) => boolean][] = [
  ['lastModified', looksLikeDate],
  ['changeFrequency', isFrequency],
  ['priority', (cell) => /^(?:0?[.,]\d+|1[.,]0+)$/.test(cell)],
]
/** Shopify's and WooCommerce's product exports hold no address, and a row per variant. */
const SHOP_EXPORTS = [
  { adapter: 'shopify()', signs: [/^(?:url)?handle$/, /^(?:vendor|option1name|variantsku|bodyhtml)$/] },
  { adapter: 'wordpress()', signs: [/^sku$/, /^visibilityincatalog$/] },
]

/** Works a list's layout out from its start. `isCsv` says that its name promises a table. */
export function findShape(head: string, isCsv: boolean, reading: Reading): Shape {
  const lines = sampleLines(head)
  const top = findTop(lines, isCsv, reading.urlField)
  const skippedLines = lines.slice(0, top.start).flatMap((line) => line.split('\r')).length
  const rows = top.delimiter === undefined ? [] : dataRows(splitSample(lines.slice(top.start), top.delimiter))
  const urlAt = chooseColumn(top.headers, rows, reading)
  // Under headers, a date may be anything, such as the day of creation. So only a known header makes it lastmod.
  const others = top.headers.length === 0 ? fieldsByValues(rows, urlAt) : findFields(top.headers, urlAt)
  const shape = { ...top, skippedLines, fields: others.set('url', urlAt) }
  for (const doubt of describeDoubts(shape, lines.slice(top.start), rows)) reading.warn(doubt)
  return shape
}

function chooseColumn(headers: Top['headers'], rows: Sample, reading: Reading): number {
  const { urlField } = reading
  if (isColumnNumber(urlField)) return Number(urlField) - 1
  const named = columnByName(headers, rows, reading)
  if (named !== undefined) return named
  const shop = SHOP_EXPORTS.find(({ signs }) =>
    signs.every((sign) => headers.some((one) => sign.test(plainName(one)))),
  )
  if (shop !== undefined)
    throw listError(
      `This is a shop's product export, which doesn't hold the products' addresses. Read the shop itself with ${shop.adapter} in a config ("sitemill init" writes one), or add a column "URL".`,
    )
  if (urlField === undefined) return rows.length === 0 ? 0 : columnByValues(headers, rows, reading)
  const advice =
    headers.length > 0 ? `It has: ${describeNames(headers)}.` : "Give the column's number, from 1."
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
