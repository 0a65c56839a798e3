import { seeded } from '@sitemill/testkit/arbitraries'
import { collectFiles, numberedPaths, SITE } from '@sitemill/testkit/collect'
import { crawl, get, keyedCms, openHandler } from '@sitemill/testkit/store-suite'
import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { createSitemap, defineSource, memoryStore } from '../../index.ts'
import { XmlPacker } from '../../shard/xml-packer.ts'
import { buildEntries, startLog } from '../../sitemap/build.ts'
import { planOf } from '../../sitemap/create-sitemap.ts'

const LOCALES = ['en', 'de', 'fr']
const i18n = { locales: LOCALES, defaultLocale: 'en' }
/** Long image URLs make chunks of about fifty entries, so that a page's translations often lie in several. */
const images = ['/a', '/b'].map((path) => path.padEnd(2000, 'x'))
const padded = (entries) => entries.map((entry) => ({ ...entry, images }))
/** Only a handler's index dates the shards that have changed. */
const tidy = (xml) => xml.replaceAll(/<lastmod>.*?<\/lastmod>|x{100,}/g, '')
const fullBuild = async (options) =>
  Object.fromEntries(Object.entries(await collectFiles(options)).map(([name, xml]) => [name, tidy(xml)]))

async function filesOf(handler, report) {
  const pairs = report.files.map(async ({ name }) => [name, tidy(await (await get(handler, name)).text())])
  return Object.fromEntries(await Promise.all(pairs))
}

async function countsOf(options) {
  const plan = planOf('test', createSitemap(options))
  const log = startLog(plan)
  for await (const _ of buildEntries(plan, log));
  return log.toReport().sources
}

afterEach(() => vi.restoreAllMocks())

test('after refreshes by key, the files and counts are those of a full build', async () => {
  const pick = (...values) => fc.constantFrom(...values)
  const entry = fc
    .tuple(
      pick('plain', 'plain', 'translation', 'translation', 'linked'),
      pick(...LOCALES),
      fc.nat(500),
      fc.nat(200),
      pick('', '', '', '/', '.pdf'),
    )
    .map(([kind, locale, page, of, ending]) => {
      const path = `/p/${page}${ending}`
      if (kind === 'translation') return { url: path, translation: { locale, of: of % 4 ? of : undefined } }
      const alternates =
        kind === 'linked' ? { languages: { de: `/de/p/${of}`, [locale]: `/${locale}${path}` } } : undefined
      return { url: page % 50 === 0 ? `/en/${locale}/p/${page + 1}` : `/${locale}${path}`, alternates }
    })
  const entries = (length) => fc.array(entry, { minLength: length, maxLength: length })
  // An entry that `exclude` removed has no place to come back to, so the random ones are only deleted.
  const edit = fc
    .tuple(pick('a', 'b'), fc.nat(32), fc.option(entry, { nil: undefined, freq: 2 }))
    .map(([name, key, changed]) => [name, key * 8 + (changed ? 1 : 0), changed])
  const settings = fc.record({
    shard: fc.record({ maxUrls: pick(15, 60), stable: fc.boolean(), by: pick(undefined, 'locale') }),
    exclude: pick([], ['/fr/p/1*', '/p/2?']),
    i18n: fc.record({
      expand: fc.boolean(),
      sources: pick(undefined, ['a'], ['b']),
      only: pick(undefined, undefined, ['de', 'en']),
      pathnames: pick(undefined, { '/p/[id]': { de: '/seite/[id]' } }),
    }),
  })
  // A change reaches far where all entries are random, so most are alone.
  const spread = (name, some) =>
    Array.from({ length: 240 }, (_, index) => [
      `${index}`,
      padded([index % 8 === 0 ? some[index / 8] : { url: `/${name}/${index}` }]),
    ])
  const dense = (one) => one && { ...one, url: one.url.replace(/\d+/, (page) => page % 60) }

  await fc.assert(
    fc.asyncProperty(
      entries(30),
      entries(30),
      fc.uniqueArray(edit, { minLength: 3, maxLength: 3, selector: ([, key]) => key }),
      settings,
      async (a, b, edits, given) => {
        const both = { a: keyedCms(spread('a', a.map(dense))), b: keyedCms(spread('b', b.map(dense))) }
        const omitting = ({ omit }) => (omit('noindex', '/de/a/1'), omit('noindex', '/fr/p/7'), ['/'])
        const sources = { a: both.a.source, omitting, b: both.b.source }
        const options = { ...given, i18n: { ...i18n, ...given.i18n }, onWarning() {} }
        const store = memoryStore()
        const open = () => openHandler(sources, { store, stylesheet: false }, options)
        const first = open()
        await first.refresh()
        for (const [round, [name, key, changed]] of edits.entries()) {
          if (changed === undefined) both[name].items.delete(`${key}`)
          else both[name].items.set(`${key}`, padded([dense(changed)]))
          const handler = round === 1 ? open() : first
          const report = await handler.refresh(name, { keys: [`${key}`] })
          const whole = { site: SITE, sources, ...options }
          expect(await filesOf(handler, report)).toEqual(await fullBuild(whole))
          const { urlCount, duplicates, excluded } = (await countsOf(whole))[name]
          // What `exclude` removed from a copy is counted at a full read only.
          const counts = { urlCount, duplicates, ...(options.exclude.length === 0 && { excluded }) }
          expect(report.sources[name]).toMatchObject(counts)
        }
      },
    ),
    // Shrinking such a case would take many minutes.
    { ...seeded(6), endOnFailure: true },
  )
}, 0)

test.each([
  ['expanded', undefined, (index) => [{ url: `/p/${index}` }]],
  ['expanded, by locale', 'locale', (index) => [{ url: `/p/${index}` }]],
  [
    'translated',
    undefined,
    (of) => LOCALES.map((locale) => ({ url: `/${locale}-${of}`, translation: { locale, of } })),
  ],
])('a deletion among pages that are %s encodes a small part of them', async (_, by, entriesOf) => {
  const cms = keyedCms(Array.from({ length: 1000 }, (_, index) => [`${index}`, padded(entriesOf(index))]))
  const options = { i18n, shard: { maxUrls: 60, stable: true, by } }
  const handler = openHandler({ cms: cms.source }, { stylesheet: false }, options)
  await handler.refresh()
  cms.items.delete('700')
  const fill = vi.spyOn(XmlPacker.prototype, 'fill')
  const report = await handler.refresh('cms', { keys: ['700'] })
  const encoded = fill.mock.calls.reduce((sum, [, , start, end]) => sum + end - start, 0)
  expect([report.urlCount, cms.reads, encoded > 0, encoded < 2997 / 4]).toEqual([2997, 1, true, true])
  expect(await filesOf(handler, report)).toEqual(
    await fullBuild({ ...options, sources: { cms: cms.source } }),
  )
})

test('a translation that a lookup omits is not invented, and is listed once it is given again', async () => {
  let isHidden = false
  const entriesOf = ({ omit }) =>
    (isHidden ? (omit('noindex', '/de/a'), ['/a']) : ['/a', '/de/a']).map((url) => ({ url, key: 1 }))
  const read = vi.fn((context) => [entriesOf(context)])
  const handler = openHandler(
    { cms: defineSource(read, { lookup: (_, context) => entriesOf(context) }) },
    {},
    { i18n },
  )
  await handler.refresh()
  for (const paths of [
    ['/a', '/fr/a'],
    ['/a', '/de/a', '/fr/a'],
    ['/a', '/fr/a'],
  ]) {
    isHidden = !isHidden
    await handler.refresh('cms', { keys: [1] })
    expect(await crawl(handler)).toEqual(paths)
  }
  // A URL that comes back is read whole, which also clears what was omitted.
  expect(read).toHaveBeenCalledTimes(2)
  await handler.refresh()
  expect(await crawl(handler)).toEqual(['/a', '/fr/a'])
})

test("a function's groups are served, and a refresh by key changes only its own group's file", async () => {
  const cms = keyedCms(numberedPaths(40).map((url, index) => [`${index}`, [{ url }]]))
  const handler = openHandler(
    { cms: cms.source },
    {},
    { shard: { stable: true, by: ({ url }) => `g${url.at(-1)}` } },
  )
  const before = await filesOf(handler, await handler.refresh())
  cms.items.delete('23')
  const after = await filesOf(handler, await handler.refresh('cms', { keys: [23] }))
  expect(Object.keys(after).filter((name) => after[name] !== before[name])).toEqual(['sitemap-cms-g3-1.xml'])
  expect([(await crawl(handler)).length, cms.reads]).toEqual([39, 1])
})

test('an index of additionalSitemaps alone is served', async () => {
  const response = await get(openHandler({}, {}, { additionalSitemaps: ['/shop.xml'] }), 'sitemap.xml')
  expect(await response.text()).toContain(`<sitemap><loc>${SITE}/shop.xml</loc></sitemap>`)
})
