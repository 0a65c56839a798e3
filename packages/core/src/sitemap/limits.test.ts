import { collectEntries, collectFiles, numberedPaths, SITE } from '@sitemill/testkit/collect'
import { readLocs } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'
import { createSitemap } from '../index.ts'

describe('additionalSitemaps', () => {
  const additionalSitemaps = ['/shop/sitemap.xml', 'https://blog.example.com/sitemap.xml']

  test.each([
    { sources: {} },
    { sources: { pages: [] } },
    { sources: { pages: () => [] }, minUrls: { pages: 0 } },
  ])('may be all that an index lists: %o', async (options) => {
    const files = await collectFiles({ ...options, additionalSitemaps, onWarning() {} })
    expect(Object.keys(files)).toEqual(['sitemap.xml'])
    expect(readLocs(files['sitemap.xml'])).toEqual([`${SITE}/shop/sitemap.xml`, additionalSitemaps[1]])
  })

  test('do not excuse a source that turns out empty', async () => {
    const building = collectFiles({ sources: { pages: () => [] }, additionalSitemaps, onWarning() {} })
    await expect(building).rejects.toMatchObject({ code: 'EMPTY' })
  })

  test('get a warning in stream(), which has no index and never ends without a URL', async () => {
    const warnings = []
    const options = {
      site: SITE,
      additionalSitemaps,
      strict: true,
      onWarning: ({ message }) => warnings.push(message),
    }
    const read = (sources) => new Response(createSitemap({ ...options, sources }).stream()).text()
    expect(readLocs(await read({ pages: ['/a'] }))).toEqual([`${SITE}/a`])
    expect(warnings).toEqual([
      expect.stringContaining('"additionalSitemaps" is left out: stream() makes no index'),
    ])
    await expect(read({})).rejects.toMatchObject({ code: 'EMPTY' })
  })
})

test('50,000 files are the limit, and more are refused before most are handed out', async () => {
  let count = 0
  const read = async (urls) => {
    const sitemap = createSitemap({
      site: SITE,
      sources: { pages: numberedPaths(urls) },
      shard: { maxUrls: 1 },
    })
    for await (const { urlCount } of sitemap.files()) count += urlCount
  }
  await expect(read(50_001)).rejects.toMatchObject({ code: 'TOO_LARGE' })
  expect(count).toBe(500)
  await read(50_000)
  expect(count).toBe(50_500)
})

test('a very long video description is cut at a whole character, and is in no warning whole', async () => {
  const video = {
    title: 'T',
    thumbnail_loc: '/t.jpg',
    content_loc: '/v.mp4',
    description: '😀'.repeat(5_000_000),
  }
  const { entries, warnings } = await collectEntries([{ url: '/a', videos: [video] }])
  expect(entries[0].videos[0].description).toBe(`${'😀'.repeat(2047)}…`)
  expect(JSON.stringify(warnings).length).toBeLessThan(10_000)
})

test('other text of a video or of news is cut at 65,536 characters', async () => {
  const read = async (text) => {
    const video = { title: 'T', description: 'D', thumbnail_loc: '/t.jpg', content_loc: '/v.mp4' }
    const news = { title: text, publication: { name: text, language: 'en' }, publishedAt: new Date() }
    const page = { url: '/a', news, videos: [{ ...video, tag: text, uploader: text }] }
    const {
      entries: [entry],
      warnings,
    } = await collectEntries([page])
    const [{ tag, uploader }] = entry.videos
    const texts = [tag[0], uploader.content, entry.news.title, entry.news.publication.name]
    return { lengths: new Set(texts.map(({ length }) => length)), warnings: warnings.length }
  }
  expect(await read('&'.repeat(65_536))).toEqual({ lengths: new Set([65_536]), warnings: 0 })
  expect(await read('&'.repeat(65_537))).toEqual({ lengths: new Set([65_536]), warnings: 4 })
})
