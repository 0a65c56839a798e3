import { describeValue, isRecord } from '@sitemill/core/adapter'
import { cleanCell, isSurelyUrl, Likeness } from './cell.ts'
import {
  findFields,
  isSlugName,
  pickValues,
  plainName,
  type Field,
  type Reading,
  type Row,
} from './fields.ts'
import { holdsPages, isContainer, pathsIn, weigh } from './json-arrays.ts'
import { describeNames } from './list-error.ts'
import { columnByName } from './url-column.ts'

/** A page's own arrays are mostly its links, unless they have one of these names. */
const BELOW_A_PAGE = /^(?:children|pages|subpages|items|routes)$/
/** Where APIs keep an item's fields. Under another key, such as `author`, stands something else. */
const WRAPPER = /^(?:node|attributes|fields|data|page|params|source|url|urlset)$/
const MAX_LAYOUTS = 100

/** Makes the function that turns an item of JSON into rows. */
export function createItemReader(reading: Reading): (item: unknown, place: string) => Row[] {
  /** A list's items have few different sets of keys, and matching them is slow. */
  const layouts = new Map<string, Map<Field, number>>()

  function fieldsOf(keys: readonly string[], values: readonly unknown[]): Map<Field, number> {
    const layout = keys.map((key, at) => (isContainer(values[at]) ? `${key}[]` : key)).join()
    const known = layouts.get(layout)
    if (known !== undefined) return known
    // An array or an object is no URL, whatever it is called.
    const names = keys.map((key, at) => (isContainer(values[at]) ? '' : key))
    const cells = values.map((value) => (typeof value === 'string' ? (cleanCell(value) ?? '') : ''))
    const urlAt = columnByName(names, [cells], reading)
    const fields = findFields(keys, urlAt)
    if (urlAt !== undefined) {
      fields.set('url', urlAt)
      reading.tell(`Read each item's URL from ${describeValue(keys[urlAt])}.`)
    }
    if (layouts.size === MAX_LAYOUTS) layouts.clear()
    layouts.set(layout, fields)
    return fields
  }

  /** An array's items are all pages, or none. */
  function pagesIn(key: string, items: readonly unknown[], isOfPage: boolean): readonly unknown[] {
    const likeness = weigh(items, reading)
    const arePages = holdsPages(key, likeness)
    if (arePages && (!isOfPage || BELOW_A_PAGE.test(plainName(key)))) return items
    const mayBePages = isOfPage ? arePages && likeness === Likeness.page : likeness === Likeness.address
    if (mayBePages)
      reading.warn(
        `The paths in each item's ${describeValue(key)} are not listed. If they are pages, make items of them.`,
      )
    else if (!isOfPage) for (const path of pathsIn(items)) reading.omit('option', path)
    return []
  }

  return function read(item, place): Row[] {
    if (Array.isArray(item) && item.every((inner) => typeof inner !== 'string' || isSurelyUrl(inner)))
      return item.flatMap((inner) => read(inner, place))
    if (!isRecord(item)) return [{ place, values: { url: item } }]
    const [keys, values] = [Object.keys(item), Object.values(item)]
    const fields = fieldsOf(keys, values)
    // Else it is a group or a wrapper of pages, if anything.
    const isPage = fields.has('url') || keys.some(isSlugName)
    const below = values.flatMap((value, at) => {
      if (!isContainer(value) || (isPage && [...fields.values()].includes(at))) return []
      if (Array.isArray(value)) return pagesIn(keys[at]!, value, isPage)
      const isWrapper = !isPage && (values.every(isContainer) || WRAPPER.test(plainName(keys[at]!)))
      return isWrapper ? pagesIn(keys[at]!, [value], false) : []
    })
    const rows = below.flatMap((page) => read(page, place))
    if (fields.has('url')) return [{ place, values: pickValues(fields, values) }, ...rows]
    if (!isPage && rows.length > 0) return rows
    const fault = `it has no URL, only ${describeNames(keys) || 'braces'}. Call one "url", or choose it with --url-field.`
    return [{ place, values: {}, fault }, ...rows]
  }
}
