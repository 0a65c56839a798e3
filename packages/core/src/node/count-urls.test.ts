import { expect, test } from 'vitest'
import { countUrls } from './count-urls.ts'

const url = '<url><loc>https://example.com/é</loc></url>'
const xml = Buffer.from(`<urlset>${url.repeat(3)}<url><loc>/</loc><lastmod>2024</lastmod></url></urlset>`)

test.each([1, 2, 5, 6, 7, 44, xml.length])('a shard that comes in pieces of %i bytes', async (size) => {
  const pieces = Array.from({ length: Math.ceil(xml.length / size) }, (_, index) =>
    xml.subarray(index * size, (index + 1) * size),
  )
  expect(await countUrls(pieces)).toEqual({ urls: 4, dates: 1, isWhole: true })
})

test.each([
  ['<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"/>', true],
  [`<urlset>${url}`, false],
  ['<sitemapindex></sitemapindex>', false],
  ['<urlset><url><loc>/</loc></url ></urlset>', false],
  ['', false],
])('%j is whole: %s', async (text, isWhole) => {
  expect(await countUrls([Buffer.from(text)])).toMatchObject({ isWhole })
})
