import { existsSync } from 'node:fs'
import { cp, mkdir, readdir, readFile, rm, stat, truncate, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { numberedPaths, SITE, toArray } from '@sitemill/testkit/collect'
import { serve } from '@sitemill/testkit/loopback'
import { scratchFolder } from '@sitemill/testkit/process'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createHandler, createSitemap } from '../index.ts'
import { writeSitemap } from './index.ts'

let live
let fresh
beforeEach(async () => {
  const folder = await scratchFolder()
  live = join(folder.path, 'live')
  fresh = join(folder.path, 'fresh')
  return () => folder[Symbol.asyncDispose]()
})

const sitemapOf = (blog, options = {}) =>
  createSitemap({
    site: SITE,
    sources: { shop: numberedPaths(600, 's'), 'blog-2': numberedPaths(blog) },
    onWarning() {},
    ...options,
  })
const SHRANK = { code: 'SHRANK', source: 'blog-2' }
const LAYOUTS = [
  ['one file', {}, {}],
  ['shards', { shard: { maxUrls: 100 } }, {}],
  ['stable shards in gzip', { shard: { maxUrls: 100, stable: true } }, { gzip: true }],
  ['shards in a folder', { shard: { maxUrls: 100 }, filesUrl: '/maps' }, {}],
]

test('a large shard is counted exactly, and replaced for a change at its end', async () => {
  const paths = numberedPaths(50_000)
  const write = (blog) =>
    writeSitemap(
      createSitemap({ site: SITE, index: 'always', sources: { blog }, shard: { maxUrls: 50_000 } }),
      {
        outDir: live,
      },
    )
  await write([...paths.slice(1), '/last-a'])
  await write([...paths.slice(1), '/last-b'])
  expect((await readFile(join(live, 'sitemap-blog-1.xml'), 'utf8')).slice(-50)).toContain('/last-b<')
  await expect(write(['/one'])).rejects.toThrow('from 50000 to 1 ')
})

test.each(LAYOUTS)("in %s, the guard knows each source's count", async (_, options, writing) => {
  const write = (blog) => writeSitemap(sitemapOf(blog, options), { outDir: live, ...writing })
  await write(500)
  await expect(write(0)).rejects.toMatchObject(SHRANK)
  await expect(write(249)).rejects.toMatchObject(SHRANK)
  expect((await write(250)).urlCount).toBe(850)
})

describe('after a build with shard.by', () => {
  const shard = { by: ({ url }) => url.at(-1) }

  test('a build without it still guards each source', async () => {
    await writeSitemap(sitemapOf(500, { shard }), { outDir: live })
    await expect(writeSitemap(sitemapOf(3), { outDir: live })).rejects.toMatchObject(SHRANK)
  })

  test('a source that is taken out is not taken for a group of another', async () => {
    const kept = { shop: numberedPaths(600, 's'), blog: numberedPaths(100, 'b') }
    await writeSitemap(sitemapOf(0, { shard, sources: { ...kept, 'blog-old': numberedPaths(500) } }), {
      outDir: live,
    })
    expect((await writeSitemap(sitemapOf(0, { shard, sources: kept }), { outDir: live })).urlCount).toBe(700)
  })
})

test('a single file with no counts, as the first release wrote it, guards the total', async () => {
  await writeSitemap(sitemapOf(700), { outDir: live })
  const root = join(live, 'sitemap.xml')
  await writeFile(root, (await readFile(root, 'utf8')).replace(/<!-- sitemill counts.*\n/, ''))
  await expect(writeSitemap(sitemapOf(0), { outDir: live })).rejects.toThrow('from 1300 to 600')
})

const serveLive = () =>
  serve(async ({ url }) => {
    const file = join(live, basename(url))
    return existsSync(file) ? new Response(await readFile(file)) : new Response('No', { status: 404 })
  })

describe('baseline', () => {
  test.each(LAYOUTS)('guards a fresh checkout against %s', async (_, options, writing) => {
    await writeSitemap(sitemapOf(500, options), { outDir: live, ...writing })
    await using site = await serveLive()
    const write = (blog) =>
      writeSitemap(sitemapOf(blog, options), { outDir: fresh, baseline: `${site.url}/sitemap.xml` })
    await expect(write(249)).rejects.toMatchObject(SHRANK)
    expect(await readdir(fresh)).toEqual([])
    expect((await write(250)).warnings).toEqual([])
    // The folder's own sitemap comes first.
    expect((await write(125)).urlCount).toBe(725)
  })

  test.each([
    [() => new Response('No', { status: 404 }), 'answered 404'],
    [() => new Response('<html></html>'), 'is no XML sitemap'],
  ])('that cannot be read is a warning, also under strict', async (answer, cause) => {
    await using site = await serve(answer)
    const baseline = `${site.url}/sitemap.xml?token=hunter2`
    const { warnings } = await writeSitemap(sitemapOf(1, { strict: true }), { outDir: fresh, baseline })
    expect(warnings).toEqual([{ code: 'NOTICE', message: expect.stringContaining(cause) }])
    expect(warnings[0].message).not.toContain('hunter2')
  })
})

describe('minUrls', () => {
  test.each([
    ['entries', (sitemap) => toArray(sitemap.entries())],
    ['files', (sitemap) => toArray(sitemap.files())],
    ['stream', (sitemap) => new Response(sitemap.stream()).text()],
    ['the writer', (sitemap) => writeSitemap(sitemap, { outDir: fresh, allowShrink: true })],
    ['the handler', (sitemap) => createHandler(sitemap, { onError() {} }).refresh()],
  ])('holds in %s', async (_, output) => {
    const minUrls = { 'blog-2': 400 }
    await expect(output(sitemapOf(399, { minUrls }))).rejects.toMatchObject(SHRANK)
    await expect(output(sitemapOf(400, { minUrls }))).resolves.toBeDefined()
  })

  test('comes before EMPTY, and names only sources', async () => {
    const sitemap = createSitemap({ site: SITE, sources: { blog: [] }, minUrls: { blog: 1 } })
    await expect(toArray(sitemap.entries())).rejects.toMatchObject({ code: 'SHRANK' })
    expect(() => sitemapOf(1, { minUrls: { shpo: 1 } })).toThrow('Did you mean "shop"?')
  })
})

test.each([false, true])(
  'with gzip %s, a deletion leaves all but two stable shards untouched',
  async (gzip) => {
    const write = (pages) =>
      writeSitemap(createSitemap({ site: SITE, sources: { pages }, shard: { maxUrls: 50, stable: true } }), {
        outDir: live,
        gzip,
      })
    const inodes = async () =>
      Promise.all(
        (await readdir(live))
          .filter((name) => name !== 'sitemap.xml')
          .map(async (name) => `${name} ${(await stat(join(live, name))).ino}`),
      )
    const pages = numberedPaths(1000)
    await write(pages)
    const before = await inodes()
    await write(pages.toSpliced(100, 1))
    const after = await inodes()
    expect(before.length).toBeGreaterThan(20)
    expect([1, 2]).toContain(before.filter((file) => !after.includes(file)).length)
  },
)

describe('a last sitemap that is not whole', () => {
  const shards = { shard: { maxUrls: 100 } }
  const write = (blog, options = {}) => writeSitemap(sitemapOf(blog, shards), { outDir: fresh, ...options })
  const NOTHING = { code: 'NOTICE', message: expect.stringMatching(/^Nothing guards this build/) }

  test('an index without its shards gives way to the baseline, or is a warning', async () => {
    await write(500, { outDir: live })
    await cp(join(live, 'sitemap.xml'), join(fresh, 'sitemap.xml'))
    await using site = await serveLive()
    await expect(write(3, { baseline: `${site.url}/sitemap.xml` })).rejects.toMatchObject(SHRANK)
    expect((await write(3)).warnings).toEqual([NOTHING])
  })

  test.each([
    ['missing', (path) => rm(path)],
    ['cut short', (path) => truncate(path, 500)],
    ['corrupt gzip', (path) => writeFile(path, Buffer.from([0x1f, 0x8b, 1, 2, 3]))],
  ])('with a shard that is %s, the rest still guards', async (_, damage) => {
    await write(500)
    await damage(join(fresh, 'sitemap-shop-1.xml'))
    await expect(write(3)).rejects.toMatchObject(SHRANK)
    const message = expect.stringMatching(/^Only a part of the last sitemap guards.*sitemap-shop-1\.xml/)
    expect((await write(500)).warnings).toEqual([{ code: 'NOTICE', message }])
  })

  test.each(['<urlset/>', '<sitemapindex></sitemapindex>'])(
    'the empty %s gives way to the baseline',
    async (text) => {
      await write(500, { outDir: live })
      await mkdir(fresh)
      await writeFile(join(fresh, 'sitemap.xml'), text)
      await using site = await serveLive()
      await expect(write(3, { baseline: `${site.url}/sitemap.xml` })).rejects.toMatchObject(SHRANK)
    },
  )

  test('the live shards after a missing one still guard', async () => {
    await write(500, { outDir: live })
    await rm(join(live, 'sitemap-shop-1.xml'))
    await using site = await serveLive()
    await expect(write(3, { baseline: `${site.url}/sitemap.xml` })).rejects.toMatchObject(SHRANK)
  })

  test.each([
    '',
    '<html></html>',
    '<sitemapindex><sitemap>',
    '<sitemapindex><sitemap><loc >/a.xml</loc></sitemap></sitemapindex>',
  ])('a root file of %j is a warning', async (text) => {
    await mkdir(fresh)
    await writeFile(join(fresh, 'sitemap.xml'), text)
    expect((await write(3)).warnings).toEqual([NOTHING])
  })

  test.each(['https://www.example.com', 'http://example.com'])(
    'live shards on %s are counted',
    async (old) => {
      await writeSitemap(sitemapOf(500, { ...shards, site: old }), { outDir: live })
      await using site = await serveLive()
      await expect(write(3, { baseline: `${site.url}/sitemap.xml` })).rejects.toMatchObject(SHRANK)
    },
  )

  test('live shards on another host are not asked for, and are a warning', async () => {
    await writeSitemap(sitemapOf(500, { ...shards, filesUrl: 'https://cdn.example' }), { outDir: live })
    await using site = await serveLive()
    expect((await write(3, { baseline: `${site.url}/sitemap.xml` })).warnings).toEqual([NOTHING])
  })

  test("another tool's index is counted in its folders", async () => {
    await write(500, { outDir: join(fresh, 'de') })
    const sitemap = `<sitemap><loc>${SITE}/de/sitemap-shop-1.xml?a&amp;b</loc></sitemap>`
    await cp(join(fresh, 'de/sitemap-shop-1.xml'), join(fresh, 'de/sitemap.xml'))
    await writeFile(
      join(fresh, 'sitemap.xml'),
      `<sitemapindex>${sitemap.replace('-shop-1', '')}</sitemapindex>`,
    )
    const small = createSitemap({ site: SITE, sources: { pages: ['/'] } })
    await expect(writeSitemap(small, { outDir: fresh })).rejects.toThrow('from 100 to 1 ')
  })
})

describe('a slow decline', () => {
  afterEach(() => void vi.useRealTimers())
  const DECLINE = {
    code: 'NOTICE',
    source: 'blog-2',
    message: expect.stringContaining('under half of the 500'),
  }

  test.each(LAYOUTS)('is a warning in %s, also from a fresh checkout', async (_, options, writing) => {
    const write = (blog, more = {}) =>
      writeSitemap(sitemapOf(blog, options), { outDir: live, ...writing, ...more })
    await write(500)
    expect((await write(300)).warnings).toEqual([])
    await using site = await serveLive()
    const report = await write(200, { outDir: fresh, baseline: `${site.url}/sitemap.xml` })
    expect(report.warnings).toEqual([DECLINE])
    expect(report.files.at(-1).bytes).toBe((await stat(join(fresh, 'sitemap.xml'))).size)
    expect((await write(200)).warnings).toEqual([DECLINE])
  })

  test('leaves its comment only for seven days, and none for a few pages or with allowShrink', async () => {
    const write = async (blog, options = {}) => {
      await writeSitemap(sitemapOf(blog), { outDir: live, ...options })
      return /<!-- sitemill peaks.*/.exec(await readFile(join(live, 'sitemap.xml'), 'utf8'))?.[0]
    }
    vi.useFakeTimers({ toFake: ['Date'], now: 20_000 * 86_400_000 })
    await write(500)
    expect(await write(480)).toBeUndefined()
    expect(await write(400)).toBe('<!-- sitemill peaks: blog-2=20000:480 -->')
    vi.setSystemTime(20_007 * 86_400_000)
    expect(await write(400)).toBe('<!-- sitemill peaks: blog-2=20000:480 -->')
    vi.setSystemTime(20_008 * 86_400_000)
    expect(await write(400)).toBeUndefined()
    expect(await write(300, { allowShrink: true })).toBeUndefined()
  })
})
