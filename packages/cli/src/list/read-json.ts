import { describeValue, isRecord } from '@sitemill/core/adapter'
import { Likeness } from './cell.ts'
import { urlRank, type Reading, type Row } from './fields.ts'
import {
  chooseArrays,
  holdsPages,
  isChosenArray,
  isContainer,
  pathsIn,
  weigh,
  type Arrays,
} from './json-arrays.ts'
import { createItemReader } from './json-items.ts'
import { JsonScanner, parseJson, type Element } from './json-scanner.ts'
import { MAX_ROW, tooLong } from './list-error.ts'
import { readLines } from './read-lines.ts'
import { withoutFences, type ListText } from './read-text.ts'

const WHOLE_VALUE = /^(?:\{.*\}|".*")$/

/** Reads an array, an object that holds arrays, or one value a line. Rows come some at a time. */
export async function* readJson(text: ListText, reading: Reading): AsyncGenerator<Row[]> {
  const [first = '', second] = text.head.split('\n').flatMap((line) => line.trim() || [])
  if (first.startsWith('[')) return yield* readArrays(text, [''], reading)
  if ((second !== undefined || first.startsWith('"')) && WHOLE_VALUE.test(first))
    return yield* readEachLine(text, reading)

  // A first pass holds no item, since a document may have any number of arrays.
  const scanner = new JsonScanner()
  const arrays = new Map<string, number>()
  for await (const chunk of text.chunks()) {
    for (const element of scanner.scan(chunk)) {
      const best = arrays.get(element.array) ?? Likeness.none
      if (best < Likeness.page) arrays.set(element.array, Math.max(best, weigh(parseItem(element), reading)))
    }
    if (scanner.objectCount > 1) return yield* readEachLine(text, reading)
  }
  const frame = scanner.finish()
  if (isOneItem(frame, arrays, reading))
    return yield createItemReader(reading)(await parseWhole(text), 'Item 1')

  const chosen = chooseArrays(arrays, reading)
  const [stray] = textsIn(frame).filter((value) => value.startsWith('/'))
  if (stray !== undefined)
    reading.warn(`Paths that stand in no array, such as ${describeValue(stray)}, are not listed.`)
  const namesArray = chosen.some((name) => isChosenArray(name, reading.urlField))
  yield* readArrays(text, chosen, namesArray ? { ...reading, urlField: undefined } : reading)
}

async function* readArrays(
  text: ListText,
  chosen: readonly string[],
  reading: Reading,
): AsyncGenerator<Row[]> {
  const readItem = createItemReader(reading)
  const scanner = new JsonScanner()
  for await (const chunk of text.chunks()) {
    yield scanner.scan(chunk).flatMap((element) => {
      const item = parseItem(element)
      if (chosen.includes(element.array)) return readItem(item, placeOf(element))
      for (const path of pathsIn(item)) reading.omit('option', path)
      return []
    })
  }
  scanner.finish()
}

async function* readEachLine(text: ListText, reading: Reading): AsyncGenerator<Row[]> {
  const readItem = createItemReader(reading)
  let count = 0
  for await (const lines of readLines(text)) {
    yield lines.flatMap((line) => {
      const place = `Line ${++count}`
      // The scanner refuses an item that goes too deep, which a short one can't.
      if (line.length > 200) new JsonScanner().scan(line)
      return line.trim() === '' ? [] : readItem(parseJson(line, place), place)
    })
  }
}

/** `{ "url": "/a", "tags": [] }` is a page. Beside `"pages"`, even if that is empty, a URL is the site's. */
function isOneItem(frame: unknown, arrays: Arrays, { urlField }: Reading): boolean {
  const hasPages = [...arrays].some(
    ([name, likeness]) => isChosenArray(name, urlField) || holdsPages(name, likeness),
  )
  const namesPages =
    isRecord(frame) && Object.entries(frame).some(([key, value]) => Array.isArray(value) && urlRank(key) > 0)
  return !hasPages && !namesPages && pathsIn(frame, urlField).length > 0
}

async function parseWhole(text: ListText): Promise<unknown> {
  let json = ''
  for await (const chunk of text.chunks()) {
    json += chunk
    if (json.length > MAX_ROW) throw tooLong('Item 1')
  }
  return parseJson(withoutFences(json), 'The list')
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return isContainer(value) ? Object.values(value).flatMap(textsIn) : []
}

function parseItem(element: Element): unknown {
  return parseJson(element.json, `${placeOf(element)} of the list`)
}

function placeOf({ array, number }: Element): string {
  return `Item ${number}${array && ` of ${describeValue(array)}`}`
}
