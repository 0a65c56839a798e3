import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { numberedPaths, SITE, toArray } from '@sitemill/testkit/collect'
import { sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { serveSite, writeSite } from '@sitemill/testkit/site'
import { expect, test } from 'vitest'
import { auditSitemap, checkSitemap, diffSitemaps, listUrls } from '../index.ts'

const xml = (text: string) => () => new Response(text)
const siteWith = (shop: string[]) => ({
  'robots.txt': `Sitemap: ${SITE}/sitemap.xml\nSitemap: ${SITE}/shop/map.xml`,
  'sitemap.xml': urlset([urlElement('/', '<lastmod>2024-03-05</lastmod>')]),
  'shop/map.xml': urlset(shop),
})
const served = (files: Record<string, string>) =>
  serveSite(Object.fromEntries(Object.entries(files).map(([name, text]) => [`/${name}`, xml(text)])))

test('all four functions read a second sitemap that robots.txt names', async () => {
  await using live = await served(siteWith(['/a', '/b', '/c']))
  await using built = await writeSite(siteWith(['/a']))
  const options = { site: SITE }
  expect((await diffSitemaps(live.url, built.path, options)).removed).toEqual([`${SITE}/b`, `${SITE}/c`])
  expect((await checkSitemap(live.url, options)).urlCount).toBe(4)
  expect((await auditSitemap(live.url, options)).pages.audited).toBe(4)
  expect(await toArray(listUrls(built.path))).toEqual([
    { url: `${SITE}/`, lastModified: '2024-03-05', file: join(built.path, 'sitemap.xml') },
    { url: `${SITE}/a`, file: join(built.path, 'shop/map.xml') },
  ])
})

test('a sitemap that robots.txt names, or might, is not left out without a warning', async () => {
  const { 'shop/map.xml': _, ...partial } = siteWith([])
  await using built = await writeSite(partial)
  await using live = await serveSite({ '/robots.txt': 503, '/sitemap.xml': xml(urlset(['/'])) })
  const warnings: string[] = []
  await diffSitemaps(live.url, built.path, { onWarning: (message) => warnings.push(message) })
  expect(warnings).toEqual([
    expect.stringContaining('answered 503'),
    expect.stringContaining('/shop/map.xml'),
  ])
})

test('a further sitemap that robots.txt names may be gone, but may not fail', async () => {
  let status = 404
  await using live = await serveSite({
    '/robots.txt': siteWith([])['robots.txt'],
    '/sitemap.xml': xml(urlset(['/'])),
    '/shop/map.xml': () => new Response(null, { status }),
  })
  const warnings: string[] = []
  const compare = () =>
    diffSitemaps(live.url, live.url, { site: SITE, onWarning: (text) => warnings.push(text) })
  expect((await compare()).unchangedCount).toBe(1)
  expect(warnings[0]).toMatch(/map\.xml.*answered 404/)
  status = 503
  await expect(compare()).rejects.toThrow('answered 503')
})

test('files whose addresses differ only in a secret are both read', async () => {
  await using live = await serveSite({
    '/sitemap.xml': xml(sitemapIndex(['/part.xml?token=a', '/part.xml?token=b'])),
    '*': ({ url }) => new Response(urlset([`/${url.at(-1)}`])),
  })
  expect(await toArray(listUrls(live.url, { site: SITE }))).toEqual(
    ['a', 'b'].map((name) => ({ url: `${SITE}/${name}`, file: `${live.url}/part.xml?token=***` })),
  )
})

test('an index that lists only itself is no list', async () => {
  await using folder = await writeSite({ 'sitemap.xml': sitemapIndex(['/sitemap.xml']) })
  await expect(toArray(listUrls(folder.path))).rejects.toThrow('lists itself')
})

test('listUrls reads no further than its caller, and gives all that came before a fault', async () => {
  await using live = await served({
    'sitemap.xml': sitemapIndex(['/a.xml', '/b.xml']),
    'a.xml': urlset(numberedPaths(101)),
  })
  for await (const _ of listUrls(live.url, { site: SITE })) break
  expect(live.asked).not.toContain('/b.xml')
  let count = 0
  const readAll = async () => {
    for await (const _ of listUrls(live.url, { site: SITE })) count++
  }
  await expect(readAll()).rejects.toThrow(/Could not read .*b\.xml/)
  expect(count).toBe(101)
})

test.for(['token=hunter2', 'x-vercel-protection-bypass=hunter2&lang=en', 'k=hunter2%2b%7e|', 'hunter2'])(
  'the query ?%s reaches the server, and no result, error or report',
  async (query) => {
    await using folder = await writeSite({})
    await using server = await serveSite({
      '*': ({ url }) => {
        const { pathname, search } = new URL(url)
        if (pathname === '/a.xml') return new Response(urlset(['/a', '/a']))
        if (pathname !== '/sitemap.xml' || !search.includes('hunter2'))
          return new Response('', { status: 404 })
        const files = ['/a.xml', '/gone.xml', 'https://cdn.invalid/b.xml']
        return new Response(sitemapIndex(files.map((file) => file + search.replaceAll('&', '&amp;'))))
      },
    })
    const [target, report] = [`${server.url}/sitemap.xml?${query}`, join(folder.path, 'report.html')]
    const checked = await checkSitemap(target, { site: SITE, report })
    expect(checked).toMatchObject({ urlCount: 2, counts: { UNREADABLE_SITEMAP: 1, SITEMAP_NOT_READ: 1 } })
    const shown = [
      checked,
      await readFile(report, 'utf8'),
      await auditSitemap(target, { site: SITE, report, migration: true }),
      await readFile(report, 'utf8'),
      await diffSitemaps(target, target, { site: SITE }).catch((error) => error),
      await checkSitemap(`example.com/sitemap.xml?${query}`).catch((error) => error),
    ].map((value) => inspect(value, { depth: null, maxStringLength: null }))
    for (const text of shown) expect([text.includes('hunter2'), text.includes('***')]).toEqual([false, true])
  },
)

test('a query that chooses a file is shown', async () => {
  await using server = await serveSite({ '*': xml(urlset(['/a'])) })
  const target = `${server.url}/sitemap.xml?file=sitemap-blog-1.xml&page=2`
  expect((await checkSitemap(target, { site: SITE })).files[0]!.name).toBe(target)
})
