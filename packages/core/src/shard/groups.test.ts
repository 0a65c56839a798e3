import { seeded } from '@sitemill/testkit/arbitraries'
import { collectEntries, collectFiles, numberedPaths, SITE } from '@sitemill/testkit/collect'
import { readLocs } from '@sitemill/testkit/xml'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSitemap } from '../index.ts'
import { explainUrl, readItemShards } from '../internal.ts'

const numberOf = ({ url }) => Number(/\d+$/.exec(url)[0])
const pathsIn = (xml) => readLocs(xml).map((url) => url.replace(SITE, ''))

test("by: 'locale' gives each source's locales files of their own, however small the site", async () => {
  const locales = ['en', 'de', { prefix: 'ca/fr', hreflang: 'fr-CA' }]
  const files = await collectFiles({
    sources: { blog: ['/a', '/b'], shop: ['/c.pdf'] },
    i18n: { locales, defaultLocale: 'en' },
    shard: { by: 'locale' },
  })
  const names = ['blog-ca-fr', 'blog-de', 'blog-en', 'shop-en'].map((stem) => `sitemap-${stem}-1.xml`)
  expect(pathsIn(files['sitemap.xml'])).toEqual(names.map((name) => `/${name}`))
  expect(pathsIn(files['sitemap-blog-de-1.xml'])).toEqual(['/de/a', '/de/b'])
  expect(files['sitemap-blog-de-1.xml']).toContain(`hreflang="fr-CA" href="${SITE}/ca/fr/a"`)
})

test('each group has the shards that it would have as a source, in files and as items', async () => {
  const options = fc.record({
    count: fc.constantFrom(1, 40, 2500),
    groups: fc.constantFrom(1, 8, 9, 12),
    stable: fc.boolean(),
    maxUrls: fc.constantFrom(30, 1000),
    maxBytes: fc.constantFrom(9000, undefined),
  })
  const format = { toItem: (entry) => entry, bytesOf: () => 400, envelopeBytes: 0 }
  await fc.assert(
    fc.asyncProperty(options, async ({ count, groups, ...shard }) => {
      const pages = numberedPaths(count).map((url, index) => ({
        url,
        images: [`/${'ü'.repeat(40)}.jpg`],
        alternates: { languages: { de: `/de/${index >> 5}` } },
      }))
      const by = (entry) => numberOf(entry) % groups || null
      const sources = {}
      for (const page of pages) (sources[by(page) ? `pages-${by(page)}` : 'pages'] ??= []).push(page)
      const both = [
        { sources: { pages }, shard: { ...shard, by } },
        { sources, shard, index: 'always' },
      ]
      const [grouped, apart] = await Promise.all(both.map(collectFiles))
      expect({ ...grouped, 'sitemap.xml': readLocs(grouped['sitemap.xml']).sort() }).toEqual({
        ...apart,
        'sitemap.xml': readLocs(apart['sitemap.xml']).sort(),
      })
      const itemsOf = async (given) => {
        const { shards } = await readItemShards(createSitemap({ site: SITE, ...given }), format)
        return Object.fromEntries(shards.map(({ id, items }) => [id, JSON.stringify(items)]))
      }
      expect(await itemsOf(both[0])).toEqual(await itemsOf(both[1]))
    }),
    seeded(20),
  )
})

test.each([
  '../a',
  'a/b',
  'a b',
  'a.xml',
  '',
  '-a',
  'ü',
  'a'.repeat(65),
  undefined,
  true,
  NaN,
  Promise.resolve('a'),
])('the name %s is an error', async (name) => {
  await expect(collectFiles({ sources: { pages: ['/a'] }, shard: { by: () => name } })).rejects.toThrow(
    /^Source "pages": "shard.by" gave .* for \/a\. It goes into file names/,
  )
})

test.each([
  [{ pages: ['/de', '/DE'] }, 'only in case'],
  [{ pages: ['/de'], 'pages-DE': ['/x'] }, 'those of the source "pages-DE"'],
  [{ pages: ['/de-at'], 'pages-de': ['/at'] }, 'those of the source "pages-de"'],
])('groups whose files would be mistaken for others are an error: %j', async (sources, message) => {
  const by = ({ url }) => url.split('/')[3]
  await expect(collectFiles({ sources, shard: { by } })).rejects.toThrow(message)
})

test('1,000 groups are the limit', async () => {
  const build = (count) => collectFiles({ sources: { pages: numberedPaths(count) }, shard: { by: numberOf } })
  expect(Object.keys(await build(1000))).toHaveLength(1001)
  await expect(build(1001)).rejects.toThrow('more than 1,000 groups')
})

test.each([
  ['locale', 'needs "i18n"'],
  ['language', "'locale' or a function"],
])('by: %s is refused here', async (by, message) => {
  await expect(collectEntries(['/'], { shard: { by } })).rejects.toThrow(message)
})

test("explain names the file of a URL's group", async () => {
  const shard = { maxUrls: 2, by: (entry) => numberOf(entry) % 10 }
  const sitemap = createSitemap({ site: SITE, sources: { first: ['/9'], pages: numberedPaths(50) }, shard })
  const observer = { removed: [], onProgress() {}, onOther() {}, warn() {} }
  const { file } = await explainUrl(sitemap, { origin: SITE, path: '/p/29' }, observer)
  expect(file).toBe('sitemap-pages-9-2.xml')
})

test('a group that waits through several blocks comes back whole, and in order', async () => {
  const pages = numberedPaths(12_000)
  const by = (entry) => Math.min(numberOf(entry), 20)
  const files = await collectFiles({ sources: { pages }, shard: { by, maxUrls: 20_000 } })
  expect(pathsIn(files['sitemap-pages-20-1.xml'])).toEqual(pages.filter((url) => by({ url }) === 20))
})
