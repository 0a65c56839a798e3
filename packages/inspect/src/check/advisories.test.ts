import { join } from 'node:path'
import { SITE } from '@sitemill/testkit/collect'
import { sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { serveSite, writeSite } from '@sitemill/testkit/site'
import { expect, test } from 'vitest'
import { auditSitemap, checkSitemap, type CheckOptions } from '../index.ts'

const dated = (date: string) => urlElement('/a', `<lastmod>${date}</lastmod>`)

async function check(files: Record<string, string>, options?: CheckOptions) {
  await using folder = await writeSite(files)
  return await checkSitemap(join(folder.path), options)
}

test.for<[string, string?]>([
  ['/post-sitemap.xml', 'SITEMAP_AS_PAGE'],
  ['/sitemaps/a.xml.gz', 'SITEMAP_AS_PAGE'],
  ['/sitemap_products_1.xml?from=1', 'SITEMAP_AS_PAGE'],
  ['/sitemap'],
  ['/blog/what-is-sitemap.xml/'],
  ['/caf%25C3%25A9', 'TWICE_ENCODED_URL'],
  ['/a%2520b', 'TWICE_ENCODED_URL'],
  ['/100%25cotton'],
  ['/50%25-off'],
  ['/go?to=a%2520b'],
  ['/404.html', 'ERROR_PAGE_URL'],
  ['/pt-BR/404/', 'ERROR_PAGE_URL'],
  ['/500.html', 'ERROR_PAGE_URL'],
  ['/500'],
  ['/issues/404'],
  ['/404-explained'],
  [dated('1951-06-01'), 'EARLY_DATE'],
  [dated('1969-12-31T23:59:59Z'), 'EARLY_DATE'],
  [dated('1970-01-01')],
])('%s passes under strict, with the finding %s', async ([entry, code]) => {
  const { ok, findings } = await check({ 'sitemap.xml': urlset([entry]) }, { strict: true })
  expect([ok, findings]).toMatchObject([true, code ? [{ code, severity: 'warning', isAdvisory: true }] : []])
})

test("a date in 2929 is in the future, and an error page may lie in the site's folder", async () => {
  const files = { 'sitemap.xml': urlset([dated('2929-01-01').replace('/a<', '/docs/a<'), '/docs/404.html']) }
  expect((await check(files, { site: `${SITE}/docs` })).counts).toEqual({ FUTURE_DATE: 1, ERROR_PAGE_URL: 1 })
})

test('an index that lists only itself is an error', async () => {
  const itself = sitemapIndex(['/sitemap.xml'])
  expect(await check({ 'sitemap.xml': itself })).toMatchObject({ ok: false, counts: { EMPTY_SITEMAP: 1 } })
  await using server = await serveSite({ '/sitemap.xml': itself })
  expect((await auditSitemap(server.url, { site: SITE })).ok).toBe(false)
  const more = { 'sitemap.xml': sitemapIndex(['/sitemap.xml', '/a.xml']), 'a.xml': urlset(['/a']) }
  expect(await check(more)).toMatchObject({ ok: true, counts: { DUPLICATE_SITEMAP: 1 } })
})

test.for([
  ['/*.xml$', ['sitemap.xml', 'a.xml']],
  ['/a.xml', ['a.xml']],
  ['/b.xml', []],
] as const)('"Disallow: %s" forbids %j', async ([rule, names]) => {
  const files = {
    'robots.txt': `User-agent: *\nDisallow: ${rule}`,
    'sitemap.xml': sitemapIndex(['/a.xml']),
    'a.xml': urlset(['/page']),
  }
  await using server = await serveSite({
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`/${name}`, () => new Response(text)]),
    ),
    '/page': '',
  })
  for (const { findings } of [
    await check(files),
    await checkSitemap(`${server.url}/sitemap.xml`, { site: SITE }),
    await auditSitemap(server.url, { site: SITE }),
  ]) {
    expect(findings.map(({ code, url }) => `${code} ${url.split('/').at(-1)}`)).toEqual(
      names.map((name) => `DISALLOWED_SITEMAP ${name}`),
    )
  }
})

test.for([
  [503, 1],
  [429, 1],
  [403, undefined],
])('a robots.txt that answers %i', async ([status, count]) => {
  await using server = await serveSite({
    '/robots.txt': status!,
    '/sitemap.xml': () => new Response(urlset(['/'])),
  })
  const { ok, counts } = await checkSitemap(server.url, { site: SITE, strict: true })
  expect([ok, counts.ROBOTS_UNAVAILABLE]).toEqual([true, count])
})

test('an ignored code is neither listed nor counted, and cannot hide that nothing was read', async () => {
  const files = { 'sitemap.xml': urlset(['/a', '/a', 'https://other.example/']) }
  expect(await check(files, { ignore: ['DUPLICATE_URL', 'OTHER_HOST'] })).toMatchObject({
    ok: true,
    errorCount: 0,
    omittedFindings: 0,
    findings: [],
  })
  await using server = await serveSite({})
  expect((await checkSitemap(server.url, { ignore: ['UNREADABLE_SITEMAP'] })).counts).toEqual({
    NOTHING_READ: 1,
  })
  await expect(check(files, { ignore: ['DUPLICATE_URLS' as never] })).rejects.toThrow(
    'Did you mean "DUPLICATE_URL"?',
  )
})
