import { numberedPaths, SITE, toArray } from '@sitemill/testkit/collect'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSitemap, defineSource } from '../index.ts'

const NOW = Date.UTC(2025, 5, 15, 12)
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: NOW }))
afterEach(() => void vi.useRealTimers())

async function read(pages, options = {}) {
  const warnings = []
  const onWarning = (warning) => warnings.push(warning)
  const sitemap = createSitemap({ site: SITE, sources: { pages }, strict: true, onWarning, ...options })
  const entries = await toArray(sitemap.entries())
  return { dates: entries.map(({ lastModified }) => lastModified), warnings }
}
const dated = (...dates) => dates.map((lastModified, index) => ({ url: `/${index}`, lastModified }))
const thrice = (date) => dated(date, date, date)
const asAdapter = (pages) =>
  defineSource(async function* () {
    yield pages
  })

test.each([
  ['1951-03-04', 'before 1970'],
  ['1969-12-31T23:59:59Z', 'before 1970'],
  ['2026-06-16', 'over a year ahead'],
  ['2929-01-01T00:00:00Z', 'over a year ahead'],
])('%s is kept with one warning, under strict too', async (date, problem) => {
  const { dates, warnings } = await read(dated('2024-01-01', date, date))
  expect(dates).toEqual(['2024-01-01', date, date])
  const message = expect.stringMatching(new RegExp(`of /1, but "${date}" is ${problem}.* 1 more`))
  expect(warnings).toEqual([{ code: 'SUSPICIOUS_ENTRY', source: 'pages', value: date, message }])
})

test.each([
  ['a list', () => [thrice(new Date(NOW - 5000))]],
  ['a function', () => [() => thrice(new Date().toISOString())]],
  ['the day alone', () => [thrice('2025-06-15')]],
  ['an adapter', () => [asAdapter(thrice(Date.now()))]],
  [
    'a transform',
    () => [numberedPaths(3), { transform: (entry) => ({ ...entry, lastModified: new Date() }) }],
  ],
])('the time of the build, from %s, is one warning', async (_, given) => {
  expect((await read(...given())).warnings).toMatchObject([
    { code: 'NOTICE', source: 'pages', message: expect.stringContaining('All 3 of its dates are the time') },
  ])
})

test.each([
  ['the first and last believable days', dated('1970-01-02', '2026-06-15')],
  ['two fresh pages', dated(NOW, NOW)],
  ['fresh pages beside an old one', dated(NOW, NOW, NOW, '2024-01-01')],
  ['pages of one earlier moment', thrice(NOW - 61_000)],
  ["an adapter's items that were just imported", asAdapter(thrice(NOW - 1))],
])('%s give none', async (_, pages) => {
  expect((await read(pages)).warnings).toEqual([])
})
