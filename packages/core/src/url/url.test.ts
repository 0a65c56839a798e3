import { awkwardUrl, seeded } from '@sitemill/testkit/arbitraries'
import { collectEntries } from '@sitemill/testkit/collect'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { resolvePlainly } from './url-plain.ts'
import { resolveLink, resolveUrl } from './url.ts'

const site = { origin: 'https://example.com', basePath: '' }

test.each([
  ['about', '/about'],
  [' /padded ', '/padded'],
  ['/a b', '/a%20b'],
  ['/a%20b', '/a%20b'],
  ['/100%', '/100%25'],
  ['/caf%c3%a9', '/caf%C3%A9'],
  ['/%7Euser/%41', '/~user/A'],
  ['/a%2fb', '/a%2Fb'],
  ['/a?x[]=1|2', '/a?x%5B%5D=1%7C2'],
  ['/a#top', '/a'],
  ['/a/./b/../c', '/a/c'],
  ['HTTPS://Example.COM:443/Case', '/Case'],
  ['https://example.com', '/'],
  ['//example.com/a', '/a'],
  ['https://user:password@example.com/a', '/a'],
])('%s is listed as %s', async (url, path) => {
  expect(await collectEntries([url])).toMatchObject({ paths: [path], warnings: [] })
})

test('nuxt-modules/sitemap#390: two spellings of one URL are listed once', async () => {
  expect((await collectEntries(['/Bücher', '/B%C3%BCcher', '/B%c3%bccher/'])).paths).toEqual(['/B%C3%BCcher'])
})

test('path case and queries count, and a trailing slash does not', async () => {
  const { paths } = await collectEntries(['/a/', '/a', '/A', '/a?x=1', '/a/?x=1', '/a?x=1/'])
  expect(paths).toEqual(['/a/', '/A', '/a?x=1', '/a?x=1/'])
})

test('a bare international host means https and punycode', async () => {
  const { paths } = await collectEntries(['/a', 'https://BÜCHER.example/b'], { site: 'bücher.example' })
  expect(paths).toEqual(['https://xn--bcher-kva.example/a', 'https://xn--bcher-kva.example/b'])
})

test('paths resolve under the base path, and nothing outside it is listed', async () => {
  const urls = ['/', '/a', 'https://example.com/docs/b', 'https://example.com/docs-old', '/../c']
  const { paths, warnings } = await collectEntries(urls, { site: 'https://example.com/docs/' })
  expect(paths).toEqual(['/docs/', '/docs/a', '/docs/b'])
  expect(warnings).toHaveLength(2)
})

test.each([
  [true, ['/', '/a/', '/b/', '/c/?x=1', '/d/?x=/', '/file.pdf']],
  [false, ['/', '/a', '/b', '/c?x=1', '/d?x=/', '/file.pdf']],
])('trailingSlash: %s', async (trailingSlash, paths) => {
  const urls = ['/', '/a', '/b/', '/c?x=1', '/d/?x=/', '/file.pdf']
  expect((await collectEntries(urls, { trailingSlash })).paths).toEqual(paths)
})

test('the fast path agrees with the plain one', async () => {
  const host = fc.constantFrom(
    'a.b',
    'a-b.c1',
    'xn--a.b',
    '1.2',
    'a.0x7f',
    'a..b',
    'a.b:443',
    'example.com.evil',
  )
  const elsewhere = fc.tuple(host, awkwardUrl).map(([name, path]) => `https://${name}${path}`)
  await fc.assert(
    fc.asyncProperty(fc.oneof(awkwardUrl, elsewhere), fc.constantFrom('', '/docs'), (url, basePath) => {
      const plain = resolvePlainly(url, { ...site, basePath })
      expect(resolveUrl(url, { ...site, basePath })).toEqual(plain)
      expect(resolveLink(url, { ...site, basePath })).toBe(plain && plain.origin + plain.path)
    }),
    seeded(10_000),
  )
})

test('the fast path agrees with the plain one on every single character', () => {
  const urls = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).flatMap((character) =>
    character < '\u0100' ? [`/a${character}`, `/${character}/b`, `/a?${character}`] : `/a${character}`,
  )
  expect(urls.filter((url) => resolveUrl(url, site)?.path !== resolvePlainly(url, site)?.path)).toEqual([])
})
