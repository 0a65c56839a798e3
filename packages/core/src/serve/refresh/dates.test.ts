import { fakeClock } from '@sitemill/testkit/simulation'
import { get, keyedCms, openHandler } from '@sitemill/testkit/store-suite'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { memoryStore } from '../../index.ts'

let clock, store, pages
const edit = (key, text) => pages.items.set(key, [{ url: `/${key}`, contentHash: text }])
beforeEach(async () => {
  clock = fakeClock()
  store = memoryStore()
  pages = keyedCms([])
  for (const key of ['a', 'b', 'c']) edit(key, 'first')
})
afterEach(() => clock[Symbol.dispose]())

/** Each page's day of the month after one more day and a refresh by a new instance, and the warnings. */
async function nextDay({ name = 'pages', keys, ...config } = {}) {
  await clock.pass(86_400)
  const handler = openHandler({ [name]: pages.source }, { store }, { onWarning() {}, ...config })
  const { warnings } = await clock.until(handler.refresh(name, { keys }))
  const xml = await (await clock.until(get(handler, 'sitemap.xml'))).text()
  const days = Array.from(
    xml.matchAll(/\/(\w)<\/loc>(?:<lastmod>2026-01-(\d\d))?/g),
    ([, key, day = '']) => key + day,
  )
  return [...days, ...warnings.map(({ message }) => message)]
}

test.each([{}, { keys: ['a', 'd'] }])(
  'read with %j, only a changed page and a new one get the date',
  async (how) => {
    expect(await nextDay()).toEqual(['a', 'b', 'c'])
    edit('a', 'second')
    edit('d', 'first')
    expect(await nextDay(how)).toEqual(['a03', 'b', 'c', 'd03'])
    expect(await nextDay(how)).toEqual(['a03', 'b', 'c', 'd03'])
  },
)

test.each([{ exclude: ['/other'] }, { name: 'renamed' }])(
  'the dates outlast the change of config %j',
  async (config) => {
    await nextDay()
    edit('a', 'second')
    await nextDay()
    edit('b', 'second')
    expect(await nextDay(config)).toEqual(['a03', 'b04', 'c'])
  },
)

test('a page keeps its date when a new source takes it over', async () => {
  await nextDay()
  edit('a', 'second')
  await nextDay()
  pages.items.delete('a')
  await clock.pass(86_400)
  const handler = openHandler(
    { pages: pages.source, more: [{ url: '/a', contentHash: 'second' }] },
    { store },
  )
  await clock.until(handler.refresh())
  const xml = await (await clock.until(get(handler, 'sitemap.xml'))).text()
  expect(xml).toContain('/a</loc><lastmod>2026-01-03')
})

test('when the stored entries are lost, dates are left out with a warning, and none is set to now', async () => {
  await nextDay()
  for (const key of await store.keys()) if (/\d$/.test(key)) await store.delete(key)
  edit('a', 'second')
  expect(await nextDay()).toEqual(['a', 'b', 'c', expect.stringContaining('The memory of dates is missing')])
})
