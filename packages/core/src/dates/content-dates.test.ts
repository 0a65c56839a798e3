import { seeded } from '@sitemill/testkit/arbitraries'
import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { relocate } from '../normalise/checked-entry.ts'
import { digestContent } from '../normalise/content-hash.ts'
import { BuildLog } from '../report/build-log.ts'
import { ContentDates, memoryOf } from './content-dates.ts'
import { fromWords, toWords } from './date-words.ts'

const ORIGIN = 'https://example.com'
const day = (number) => new Date(Date.UTC(2030, 0, number)).toISOString()
const page = (path, text, lastModified, origin = ORIGIN) =>
  relocate({ contentHash: digestContent(text), lastModified }, { origin, path })
const pages = (count, textOf) => Array.from({ length: count }, (_, index) => page(`/${index}`, textOf(index)))

async function build(number, entries, memory, { listed, ...rules } = {}) {
  const warnings = []
  const log = new BuildLog({ strict: true, onWarning: ({ message }) => warnings.push(message) })
  const past = { memory: () => memory, listed: listed && (() => [listed]) }
  const dates = new ContentDates(past, { origin: ORIGIN, now: Date.parse(day(number)), ...rules })
  const [batch] = await Array.fromAsync(dates.date([{ source: 'blog', entries }], log))
  return { dates: batch.entries.map((entry) => entry.lastModified), memory: dates.toBytes(), warnings }
}

test('a first build invents no date, and later ones date what is changed or new', async () => {
  const first = await build(1, [page('/a', 'one'), page('/b', 'one')])
  expect(first).toMatchObject({ dates: [undefined, undefined], warnings: [] })
  const site = () => [page('/a', 'one'), page('/b', 'two'), page('/c', 'one')]
  const second = await build(2, site(), first.memory)
  expect(second.dates).toEqual([undefined, day(2), day(2)])
  expect(await build(3, site(), second.memory)).toEqual(second)
})

test("an entry's own date comes first, and stays when the entry stops giving it", async () => {
  const first = await build(1, [page('/a', 'one')])
  const second = await build(2, [page('/a', 'two', '2020-01-02')], first.memory)
  expect(second.dates).toEqual(['2020-01-02'])
  expect((await build(3, [page('/a', 'two')], second.memory)).dates).toEqual(['2020-01-02'])
})

test('a page that the old sitemap listed is not new, with a memory or without', async () => {
  const listed = [
    page('/a', undefined, '2020-01-02T03:04:05+05:30'),
    page('/b'),
    page('/c', undefined, '2021-01-01'),
  ]
  const first = await build(1, [page('/a', 'x'), page('/new', 'x')], undefined, { listed })
  expect(first.dates).toEqual(['2020-01-02T03:04:05+05:30', undefined])
  const all = ['/b', '/a', '/c', '/d'].map((path) => page(path, 'x'))
  const second = await build(2, all, first.memory, { listed })
  expect(second.dates).toEqual([undefined, '2020-01-02T03:04:05+05:30', '2021-01-01', day(2)])
})

test('listed pages that have their hashes stand in for the memory', async () => {
  const listed = [page('/a', 'one', day(1)), page('/b', 'one', day(1))]
  const { dates } = await build(2, [page('/a', 'two'), page('/b', 'one')], undefined, { listed })
  expect(dates).toEqual([day(2), day(1)])
})

test('dated entries are a memory in themselves', async () => {
  const site = () => [page('/a', 'two'), page('/b', 'one'), page('/c', 'one'), page('/d', 'one')]
  const old = [[page('/a', 'one', day(1)), page('/b', 'one', day(1))], [page('/c')]]
  const { dates } = await build(2, site(), await memoryOf(old, ORIGIN))
  expect(dates).toEqual([day(2), day(1), undefined, day(2)])
  expect((await build(2, site(), await memoryOf([], ORIGIN))).dates).toEqual([...Array(4)])
})

test('the memory outlasts another origin and another trailing slash, and tells domains apart', async () => {
  const other = 'https://example.de'
  const first = await build(1, [page('/a', 'en', day(1)), page('/a', 'de', day(2), other)])
  const moved = 'https://example.org'
  const entries = [page('/a/', 'en', undefined, moved), page('/a/', 'de', undefined, other)]
  expect((await build(3, entries, first.memory, { origin: moved })).dates).toEqual([day(1), day(2)])
})

test('any damage is a warning, and the dates come from the old sitemap', async () => {
  const { memory } = await build(1, [page('/a', 'one', day(1)), page('/b', 'one', day(1))])
  const flipped = Array.from(memory, (byte, index) => memory.with(index, byte ^ 4))
  const cut = Array.from(memory, (_, index) => memory.subarray(0, index))
  for (const bad of [...flipped, ...cut, { lost: 'is missing' }]) {
    const listed = [page('/a', undefined, '2020-01-02')]
    const { dates, warnings } = await build(2, [page('/a', 'two'), page('/b', 'two')], bad, { listed })
    expect(dates).toEqual(['2020-01-02', undefined])
    expect(warnings).toEqual([expect.stringMatching(/^The memory of dates is /)])
  }
})

test.each([
  [100, 89, 0],
  [100, 90, 1],
  [5, 5, 1],
  [4, 4, 0],
])('of %i pages, %i changed ones give %i warnings', async (count, changed, expected) => {
  const first = await build(
    1,
    pages(count, () => 'one'),
  )
  const second = await build(
    2,
    pages(count, (index) => (index < changed ? 'two' : 'one')),
    first.memory,
  )
  expect(second.warnings).toHaveLength(expected)
})

test('a partial read keeps the other pages, where a whole one forgets them', async () => {
  const first = await build(
    1,
    pages(20, () => 'one'),
  )
  const partial = await build(
    2,
    pages(10, () => 'two'),
    first.memory,
    { isPartial: true },
  )
  expect(partial).toMatchObject({ dates: Array(10).fill(day(2)), warnings: [] })
  const all = () => pages(20, (index) => (index < 10 ? 'two' : 'one'))
  expect((await build(3, all(), partial.memory)).dates).toEqual([...Array(10).fill(day(2)), ...Array(10)])
  const whole = await build(
    3,
    pages(10, () => 'two'),
    partial.memory,
  )
  expect((await build(4, all(), whole.memory)).dates).toEqual([
    ...Array(10).fill(day(2)),
    ...Array(10).fill(day(4)),
  ])
})

test.each([false, true])(
  'a repeated URL with another hash moves no date (partial: %s)',
  async (isPartial) => {
    const site = () => [page('/a', 'one'), page('/a/', 'two')]
    const first = await build(1, site())
    const second = await build(2, site(), first.memory, { isPartial })
    expect(second).toEqual(first)
  },
)

test('without a hash, nothing is read and nothing is kept', async () => {
  const memory = vi.fn()
  const dates = new ContentDates({ memory }, { origin: ORIGIN, now: 0 })
  const entries = [page('/a')]
  await Array.fromAsync(dates.date([{ source: 'blog', entries }], new BuildLog({})))
  expect(memory).not.toHaveBeenCalled()
  expect(dates.toBytes()).toBeUndefined()
})

test('a memory of all pages stands in for the old sitemap', async () => {
  const first = await build(1, [page('/a', undefined, '2020-01-02'), page('/b')], undefined, {
    remembersAll: true,
  })
  const second = await build(2, [page('/a', 'x'), page('/b', 'x'), page('/c', 'x')], first.memory)
  expect(second.dates).toEqual(['2020-01-02', undefined, undefined])
})

test('200,000 similar URLs each keep their own hash', async () => {
  const first = await build(
    1,
    pages(200_000, (index) => index),
  )
  const second = await build(
    2,
    pages(200_001, (index) => (index === 7 ? 'new' : index)),
    first.memory,
  )
  expect(second.dates.flatMap((date, index) => (date ? index : []))).toEqual([7, 200_000])
})

test('a date keeps its spelling', async () => {
  const moment = fc.date({ min: new Date('1970-01-03'), max: new Date('2105-12-31'), noInvalidDate: true })
  const zone = fc.constantFrom('Z', '+00:00', '-08:00', '+05:45', '+14:00')
  await fc.assert(
    fc.asyncProperty(moment, fc.constantFrom(10, 19, 23), zone, (date, length, suffix) => {
      const text = date.toISOString().slice(0, length) + (length > 10 ? suffix : '')
      expect(fromWords(toWords(text))).toBe(text)
    }),
    seeded(500),
  )
  expect(['1951-01-01', '2929-01-01'].map((date) => fromWords(toWords(date)))).toEqual([undefined, undefined])
})
