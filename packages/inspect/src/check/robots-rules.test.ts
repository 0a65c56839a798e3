import { join } from 'node:path'
import { createSitemap, robotsTxt } from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'
import { createProject } from '@sitemill/testkit/cli'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { endlessResponse, serve } from '@sitemill/testkit/loopback'
import { sitemapIndex, urlset } from '@sitemill/testkit/sitemap-text'
import { describe, expect, test } from 'vitest'
import { checkSitemap } from './check-sitemap.ts'
import type { CheckResult } from './conclude.ts'

const naming = (...urls: string[]) => urls.map((url) => `Sitemap: ${url}`).join('\r\n')
const outline = ({ urlCount, findings }: CheckResult) => [urlCount, ...findings.map(({ code }) => code)]

describe('in a folder', () => {
  const FILES = {
    'sitemap.xml': sitemapIndex(['/pages.xml']),
    'sitemap.xml.gz': 'never read',
    'pages.xml': urlset(['/', '/account/orders']),
    'more/shop.xml': urlset(['/shoes']),
  }
  const [ROOT, SHOP] = [`${SITE}/sitemap.xml`, `${SITE}/more/shop.xml`]

  test.for<[string, string | Uint8Array, (string | number)[]]>([
    ['no line', 'User-agent: *\nDisallow:', [2]],
    ['more sitemaps', `${naming(ROOT, SHOP)} # the shop`, [3]],
    ["an index's file, and a packed copy", naming(`${SITE}/pages.xml`, ROOT, `${ROOT}.gz`), [2]],
    ['a relative one', naming('/sitemap.xml'), [2, 'INVALID_SITEMAP_LINE']],
    ['a local host', naming('http://localhost:3000/sitemap.xml'), [2, 'INVALID_SITEMAP_LINE']],
    ['a wrong host', naming('https://old.example.net/sitemap.xml'), [2, 'SITEMAP_ON_OTHER_HOST']],
    ['a wrong scheme', naming('http://example.com/more/shop.xml'), [3, 'SITEMAP_ON_OTHER_HOST']],
    ['one that a server makes', naming(`${SITE}/blog/sitemap.xml`, ROOT), [2, 'SITEMAP_NOT_READ']],
    ['one outside the folder', naming(`${SITE}/..%2Fpages.xml`), [2, 'SITEMAP_NOT_READ']],
    ['a rule against a listed page', 'User-agent: *\nDisallow: /account', [2, 'DISALLOWED_URL']],
    ['UTF-16', Buffer.from(`\uFEFF${naming(SHOP)}`, 'utf16le'), [3, 'ROBOTS_NOT_UTF8']],
    ['big-endian UTF-16', Buffer.from(naming(SHOP), 'utf16le').swap16(), [3, 'ROBOTS_NOT_UTF8']],
    ['a line that ends at the limit', naming(SHOP).padStart(500 * 1024, '\n'), [3]],
    ['a line that ends past it', naming(SHOP).padStart(500 * 1024 + 1, '\n'), [2]],
  ])('%s', async ([, robots, expected]) => {
    await using project = await createProject({ ...FILES, 'robots.txt': robots })
    expect(outline(await checkSitemap(project.path))).toEqual(expected)
    expect(outline(await checkSitemap(project.path, { site: SITE }))).toEqual(expected)
  })

  test.for([
    ['/server-sitemap.xml', true, 'SITEMAP_NOT_READ'],
    ['/server-sitemap.xml', false, 'UNREADABLE_SITEMAP'],
    ['/sitemap-1.xml', true, 'UNREADABLE_SITEMAP'],
  ] as const)("next-sitemap's index lacks %s (in robots.txt: %s)", async ([path, isNamed, code]) => {
    await using project = await createProject({
      'sitemap.xml': sitemapIndex(['/sitemap-0.xml', path]),
      'sitemap-0.xml': urlset(['/']),
      'robots.txt': naming(ROOT, ...(isNamed ? [SITE + path] : [])),
    })
    const { counts, ok } = await checkSitemap(project.path)
    expect([counts[code], ok]).toEqual([1, code === 'SITEMAP_NOT_READ'])
  })

  test('a finding has its line, and a file that is named alone is checked alone', async () => {
    await using project = await createProject({ ...FILES, 'robots.txt': naming(ROOT, SHOP, 'news.xml') })
    const { findings } = await checkSitemap(project.path)
    expect(findings).toMatchObject([{ file: join(project.path, 'robots.txt'), line: 3 }])
    expect(outline(await checkSitemap(join(project.path, 'sitemap.xml')))).toEqual([2])
  })

  test.for([
    ['/sitemaps', 'sitemaps', 3],
    ['/sitemaps', 'sitemaps', 50],
    ['https://cdn.example.org/maps', '.', 3],
  ] as const)(
    'filesUrl %s, written to %s with %i URLs a file, has no findings',
    async ([filesUrl, folder, maxUrls]) => {
      const sitemap = createSitemap({
        site: SITE,
        sources: { pages: numberedPaths(7) },
        filesUrl,
        shard: { maxUrls },
      })
      await using project = await createProject({ 'robots.txt': robotsTxt(sitemap) })
      await writeSitemap(sitemap, { outDir: join(project.path, folder) })
      for (const target of ['.', folder, `${folder}/sitemap.xml`]) {
        for (const site of [undefined, SITE]) {
          expect(outline(await checkSitemap(join(project.path, target), { site }))).toEqual([7])
        }
      }
    },
  )

  test("an index on the pages' host without its www is no CDN", async () => {
    await using project = await createProject({ ...FILES, 'pages.xml': urlset(['https://www.example.com/']) })
    expect(outline(await checkSitemap(project.path))).toEqual([1, 'OTHER_HOST'])
  })
})

describe('on a server', () => {
  async function check(files: Record<string, string | (() => Response)>, path = '/') {
    await using server = await serve(({ url }) => {
      const file = files[url.replace(server.url, '')] ?? (() => new Response(null, { status: 404 }))
      return typeof file === 'string' ? new Response(file) : file()
    })
    return outline(await checkSitemap(server.url + path, { site: SITE }))
  }
  const wordpress = { '/robots.txt': naming(`${SITE}/maps/index.xml`), '/maps/index.xml': urlset(['/a']) }
  const redirect = () => new Response(null, { status: 301, headers: { location: '/maps/index.xml' } })

  test("a site's sitemaps are those that robots.txt names, and /sitemap.xml if it is another", async () => {
    expect(await check(wordpress)).toEqual([1])
    expect(await check({ ...wordpress, '/sitemap.xml': redirect })).toEqual([1])
    expect(await check({ ...wordpress, '/sitemap.xml': urlset(['/b']) })).toEqual([2])
    expect(await check({ '/robots.txt': naming('/a.xml') })).toEqual([
      0,
      'UNREADABLE_SITEMAP',
      'INVALID_SITEMAP_LINE',
    ])
  })

  test('a sitemap in a folder may list any page once robots.txt names it', async () => {
    expect(await check(wordpress, '/maps/index.xml')).toEqual([1])
    expect(await check({ ...wordpress, '/robots.txt': '' }, '/maps/index.xml')).toEqual([1, 'OUT_OF_SCOPE'])
  })

  test('a CDN has no robots.txt to name its sitemap', async () => {
    expect(await check({ '/maps/index.xml': urlset(['/a']) }, '/maps/index.xml')).toEqual([1])
  })

  test('a robots.txt that fails or never ends holds nothing up', async () => {
    const files = { '/sitemap.xml': urlset(['/a']) }
    expect(await check({ ...files, '/robots.txt': () => new Response(null, { status: 500 }) })).toEqual([
      1,
      'ROBOTS_UNAVAILABLE',
    ])
    expect(await check({ ...files, '/robots.txt': () => endlessResponse('#', 'gzip') })).toEqual([1])
  })

  test('shards behind a query are files of their own', async () => {
    const files = {
      '/sitemap.xml': sitemapIndex(['/sitemap.xml?file=a/1', '/sitemap.xml?file=b']),
      '/sitemap.xml?file=a/1': urlset(['/a']),
      '/sitemap.xml?file=b': urlset(['/b']),
    }
    expect(await check(files)).toEqual([2])
    await using saved = await createProject({ 'sitemap.xml': files['/sitemap.xml'] })
    expect((await checkSitemap(saved.path)).counts).toEqual({ NOTHING_READ: 1, SITEMAP_NOT_READ: 2 })
  })
})
