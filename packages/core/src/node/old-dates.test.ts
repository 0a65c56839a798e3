import { existsSync } from 'node:fs'
import { cp, mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { serve } from '@sitemill/testkit/loopback'
import { scratchFolder } from '@sitemill/testkit/process'
import { schemaErrors } from '@sitemill/testkit/xml'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSitemap } from '../index.ts'
import { writeSitemap } from './index.ts'

let live
let fresh
beforeEach(async () => {
  const folder = await scratchFolder()
  live = join(folder.path, 'live')
  fresh = join(folder.path, 'fresh')
  await Promise.all([mkdir(live), mkdir(fresh)])
  vi.useFakeTimers({ toFake: ['Date'] })
  return () => folder[Symbol.asyncDispose]()
})
afterEach(() => void vi.useRealTimers())

const MEMORY = 'sitemap.dates.bin'
const day = (number) => new Date(Date.UTC(2025, 0, number)).toISOString()
const urlset = (dates: Record<string, string>) =>
  `<urlset>${Object.entries(dates)
    .map(([url, date]) => `<url>\n<loc>${url}</loc>${date ? `<lastmod>${date}</lastmod>` : ''}</url>`)
    .join('')}</urlset>`
const serveLive = () =>
  serve(async ({ url }) => {
    const file = join(live, basename(url))
    return existsSync(file) ? new Response(await readFile(file)) : new Response('No', { status: 404 })
  })

/** Builds pages with these texts on that day, and gives the dates that were written, by path. */
async function build(number, texts, writing = {}, { source = 'pages', ...options } = {}) {
  vi.setSystemTime(day(number))
  const pages = Object.entries(texts).map(([url, contentHash]) => ({ url, contentHash }))
  const sitemap = createSitemap({
    site: SITE,
    sources: { [source]: pages },
    strict: true,
    onWarning() {},
    ...options,
  })
  const { outDir = live } = writing
  const { files, warnings } = await writeSitemap(sitemap, { outDir, ...writing })
  const bodies = await Promise.all(files.map(({ name }) => readFile(join(outDir, name))))
  const xml = bodies.map((body) => (body[0] === 0x1f ? gunzipSync(body) : body)).join('')
  const dated = xml.matchAll(/<url><loc>https:\/\/[^/]+([^<]+)<\/loc><lastmod>([^<]+)/g)
  const dates = Object.fromEntries(Array.from(dated, ([, path, date]) => [path, date]))
  return { dates, warnings: warnings.map(({ message }) => message) }
}

test.each([
  ['one file', {}, {}],
  ['gzipped shards', { gzip: true }, { shard: { maxUrls: 1 } }],
])(
  'in %s, a date moves only with its page, in the folder and from a fresh checkout',
  async (_, writing, options) => {
    const run = (number, texts, more = {}) => build(number, texts, { ...writing, ...more }, options)
    expect(await run(1, { '/a': 'one', '/b': 'one' })).toEqual({ dates: {}, warnings: [] })
    expect(await run(2, { '/a': 'two', '/b': 'one' })).toEqual({ dates: { '/a': day(2) }, warnings: [] })
    await using site = await serveLive()
    const checkout = { outDir: fresh, baseline: `${site.url}/sitemap.xml` }
    expect(await run(3, { '/a': 'two', '/b': 'one', '/c': 'one' }, checkout)).toEqual({
      dates: { '/a': day(2), '/c': day(3) },
      warnings: [],
    })
  },
)

test("the live site's memory comes before an older one in the checkout", async () => {
  await build(1, { '/a': Buffer.from([200]) })
  await cp(live, fresh, { recursive: true })
  const texts = { '/a': Buffer.from([201]) }
  await build(2, texts)
  await using site = await serveLive()
  expect(await build(3, texts, { outDir: fresh, baseline: `${site.url}/sitemap.xml` })).toEqual({
    dates: { '/a': day(2) },
    warnings: [],
  })
})

test('an unchanged site leaves its files untouched, and they are valid', async () => {
  await build(1, { '/a': 'one' })
  await build(2, { '/a': 'two' })
  const inodes = async () =>
    Promise.all(['sitemap.xml', MEMORY].map(async (name) => (await stat(join(live, name))).ino))
  const before = await inodes()
  await build(3, { '/a': 'two' })
  expect(await inodes()).toEqual(before)
  expect(await schemaErrors(await readFile(join(live, 'sitemap.xml'), 'utf8'))).toEqual([])
})

test('without hashes there is no memory, and a refused build changes none', async () => {
  const texts = (count, text) => Object.fromEntries(numberedPaths(count).map((path) => [path, text]))
  await build(1, texts(30))
  expect(await readdir(live)).toEqual(['sitemap.xml'])
  await build(2, texts(30, 'one'))
  await expect(build(3, texts(2, 'two'))).rejects.toMatchObject({ code: 'SHRANK' })
  expect(await build(4, texts(30, 'one'))).toEqual({ dates: {}, warnings: [] })
})

test('the memory outlasts a change of config', async () => {
  await build(1, { '/a': 'one', '/b': 'one', '/c': 'one' })
  await build(2, { '/a': 'two', '/b': 'one', '/c': 'one' })
  const options = { source: 'all', site: 'https://example.org', trailingSlash: true, shard: { maxUrls: 2 } }
  const { dates } = await build(3, { '/a': 'two', '/b': 'two', '/c': 'one' }, { gzip: true }, options)
  expect(dates).toEqual({ '/a/': day(2), '/b/': day(3) })
})

test('pages that were listed before they had a hash are not new', async () => {
  await build(1, { '/a': 'one', '/b': undefined })
  expect((await build(2, { '/a': 'one', '/b': 'one', '/c': 'one' })).dates).toEqual({ '/c': day(2) })
})

test("a first build keeps another tool's dates, as they were spelt", async () => {
  const old = {
    'http://www.example.com/caf%c3%a9/': '2020-01-02T03:04:05+01:00',
    [`${SITE}/a?b=1&amp;c=&#50;`]: '2020-02-03',
    [`<![CDATA[${SITE}/é]]>`]: '2020-03-04',
    [`${SITE}/bad`]: 'yesterday',
  }
  await writeFile(join(live, 'sitemap.xml'), urlset(old))
  const texts = { '/café': 'x', '/a?b=1&c=2': 'x', '/é': 'x', '/bad': 'x', '/new': 'x' }
  const dates = {
    '/caf%C3%A9': '2020-01-02T03:04:05+01:00',
    '/a?b=1&amp;c=2': '2020-02-03',
    '/%C3%A9': '2020-03-04',
  }
  expect(await build(1, texts)).toEqual({ dates, warnings: [] })
  expect(await build(2, texts)).toEqual({ dates, warnings: [] })
})

test("a site generator's fresh sitemap hides neither the memory nor a new page", async () => {
  await build(1, { '/a': 'one' })
  const generated = urlset({ [`${SITE}/a`]: '', [`${SITE}/b`]: '' })
  await writeFile(join(fresh, 'sitemap.xml'), generated)
  await using site = await serveLive()
  const texts = { '/a': 'one', '/b': 'one' }
  const expected = { dates: { '/b': day(2) }, warnings: [] }
  expect(await build(2, texts, { outDir: fresh, baseline: `${site.url}/sitemap.xml` })).toEqual(expected)
  await writeFile(join(live, 'sitemap.xml'), generated)
  expect(await build(2, texts)).toEqual(expected)
})

test.each([
  ['deleted', (path) => rm(path)],
  ['overwritten', (path) => writeFile(path, '<html>Not found</html>')],
])('if the memory is %s, the old dates stay, with a warning', async (_, damage) => {
  await build(1, { '/a': 'one', '/b': 'one' })
  await build(2, { '/a': 'two', '/b': 'one' })
  await damage(join(live, MEMORY))
  const texts = { '/a': 'two', '/b': 'two', '/c': 'one' }
  const expected = { dates: { '/a': day(2) }, warnings: [expect.stringMatching(/^The memory of dates/)] }
  await using site = await serveLive()
  expect(await build(3, texts, { outDir: fresh, baseline: `${site.url}/sitemap.xml` })).toEqual(expected)
  expect(await build(3, texts)).toEqual(expected)
  expect(await build(4, { ...texts, '/c': 'two' })).toEqual({
    dates: { '/a': day(2), '/c': day(4) },
    warnings: [],
  })
})

test("with no memory, a generator's undated sitemap does not hide the live one's dates", async () => {
  await writeFile(
    join(live, 'sitemap.xml'),
    urlset({ [`${SITE}/a`]: '2020-01-02', [`${SITE}/b`]: '2020-01-02' }),
  )
  await writeFile(join(fresh, 'sitemap.xml'), urlset({ [`${SITE}/a`]: '', [`${SITE}/b`]: '2021-01-02' }))
  await using site = await serveLive()
  const { dates } = await build(
    1,
    { '/a': 'x', '/b': 'x' },
    { outDir: fresh, baseline: `${site.url}/sitemap.xml` },
  )
  expect(dates).toEqual({ '/a': '2020-01-02', '/b': '2021-01-02' })
})

test('a build that drops the dates of the last sitemap is a warning', async () => {
  const paths = numberedPaths(100)
  const old = Object.fromEntries(paths.map((path, index) => [SITE + path, index < 40 ? '2020-01-02' : '']))
  await writeFile(join(live, 'sitemap.xml'), urlset(old))
  const texts = Object.fromEntries(paths.map((path) => [path, undefined]))
  expect((await build(1, texts)).warnings).toEqual([expect.stringMatching(/40 URLs a date.*--dates content/)])
  expect((await build(2, texts)).warnings).toEqual([])
})

test("the time of another tool's build is no loss", async () => {
  const paths = numberedPaths(30)
  const stamps = paths.map((path, index) => [SITE + path, new Date(1.7e12 + index).toISOString()])
  await writeFile(join(live, 'sitemap.xml'), urlset(Object.fromEntries(stamps)))
  expect((await build(1, Object.fromEntries(paths.map((path) => [path, undefined])))).warnings).toEqual([])
})

test('it opens the memory that version 1 stored', async () => {
  await cp(new URL('../dates/samples/version-1.bin', import.meta.url), join(live, MEMORY))
  expect(await build(9, { '/same': 'one', '/edited': 'two', '/own': 'one', '/changed': 'two' })).toEqual({
    dates: { '/edited': day(2), '/own': '2020-01-02T03:04:05+05:30', '/changed': day(9) },
    warnings: [],
  })
})
