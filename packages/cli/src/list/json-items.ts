import { describeValue, isRecord } from '@sitemill/core/adapter'
import { cleanCell, isSurelyUrl } from './cell.ts'
import { findFields, pickValues, plainName, type Field, type Reading, type Row } from './fields.ts'
import { Evidence, isContainer, kindOf, pathsIn, weigh } from './json-evidence.ts'
import { describeNames } from './list-error.ts'
import { columnByName } from './url-column.ts'
import { isSlugName } from './url-names.ts'

/** A page's own arrays are mostly its links, unless they have one of these names. */
const BELOW_A_PAGE = new Set(['children', 'pages', 'subpages', 'items', 'routes'])
/** Where APIs keep an item's fields. Under another key, such as `author`, stands something else. */
const WRAPPERS = new Set([
  'node',
  'attributes',
  'fields',
  'data',
  'page',
  'params',
  'source',
  'url',
  'urlset',
])
const MAX_LAYOUTS = 100
const MAX_MESSAGES = 10

/** What follows from an item's keys. */
interface Layout {
  fields: Map<Field, number>
  /** Else it is a group or a wrapper of pages, if anything. */
  isPage: boolean
  /** Where it has arrays and objects that are no field. */
  inner: number[]
}

/** Turns the items of JSON into rows. */
export class ItemReader {
  readonly #reading: Reading
  readonly #said = new Set<string>()
  /** A list's items have few different sets of keys, and matching them is slow. */
  readonly #layouts = new Map<string, Layout>()

  constructor(reading: Reading) {
    this.#reading = reading
  }

  read(item: unknown, place: string): Row[] {
    if (Array.isArray(item) && item.every((inner) => typeof inner !== 'string' || isSurelyUrl(inner)))
      return item.flatMap((inner) => this.read(inner, place))
    if (!isRecord(item)) return [{ place, values: { url: item } }]
    const [keys, values] = [Object.keys(item), Object.values(item)]
    const { fields, isPage, inner } = this.#layoutOf(keys, values)
    const isMap = !isPage && values.every(isContainer)
    const below = inner.flatMap((at) => {
      const [key, value] = [keys[at]!, values[at]]
      if (Array.isArray(value)) return this.#pagesOfArray(key, value, isPage)
      const isWrapper = isMap || (!isPage && WRAPPERS.has(plainName(key)))
      return isWrapper ? this.#pagesOfArray(key, [value], false) : []
    })
    const rows = below.flatMap((page) => this.read(page, place))
    if (fields.has('url')) return [{ place, values: pickValues(fields, values) }, ...rows]
    if (!isPage && rows.length > 0) return rows
    const fault = `it has no URL, only ${describeNames(keys) || 'braces'}. Call one "url", or choose it with --url-field.`
    return [{ place, values: {}, fault }, ...rows]
  }

  #layoutOf(keys: readonly string[], values: readonly unknown[]): Layout {
    // An array or an object is no URL, whatever it is called.
    const signature = keys.map((key, at) => (isContainer(values[at]) ? `${key}[]` : key)).join()
    const known = this.#layouts.get(signature)
    if (known !== undefined) return known
    if (this.#layouts.size === MAX_LAYOUTS) this.#layouts.clear()
    const layout = this.#match(keys, values)
    this.#layouts.set(signature, layout)
    return layout
  }

  #match(keys: readonly string[], values: readonly unknown[]): Layout {
    const names = keys.map((key, at) => (isContainer(values[at]) ? '' : key))
    const cells = values.map((value) => (typeof value === 'string' ? (cleanCell(value) ?? '') : ''))
    const warn = (message: string): void => this.#sayOnce(this.#reading.warn, message)
    const urlAt = columnByName(names, [cells], { ...this.#reading, warn })
    const fields = findFields(keys, urlAt)
    const isPage = urlAt !== undefined || keys.some(isSlugName)
    const taken = new Set(isPage ? fields.values() : [])
    if (urlAt !== undefined) {
      fields.set('url', urlAt)
      this.#sayOnce(this.#reading.tell, `Read each item's URL from ${describeValue(keys[urlAt])}.`)
    }
    const inner = [...keys.keys()].filter((at) => isContainer(values[at]) && !taken.has(at))
    return { fields, isPage, inner }
  }

  /** Those of an array's items that are pages, which is all or none. */
  #pagesOfArray(key: string, items: readonly unknown[], isOfPage: boolean): readonly unknown[] {
    const evidence = weigh(items, this.#reading)
    const kind = kindOf(key, evidence)
    if (kind === 'pages' && (!isOfPage || BELOW_A_PAGE.has(plainName(key)))) return items
    const mayBePages = isOfPage
      ? kind === 'pages' && evidence === Evidence.page
      : evidence === Evidence.address
    if (mayBePages)
      this.#sayOnce(
        this.#reading.warn,
        `The paths in each item's ${describeValue(key)} are not listed. If they are pages, make items of them.`,
      )
    else if (!isOfPage) for (const path of pathsIn(items)) this.#reading.omit('option', path)
    return []
  }

  #sayOnce(say: (message: string) => void, message: string): void {
    if (this.#said.has(message) || this.#said.size === MAX_MESSAGES) return
    this.#said.add(message)
    say(message)
  }
}
