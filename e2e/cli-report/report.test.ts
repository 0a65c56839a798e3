import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchChromium } from '@sitemill/testkit/browser'
import { createProject, type Project } from '@sitemill/testkit/cli'
import { numberedPaths } from '@sitemill/testkit/collect'
import { serve } from '@sitemill/testkit/loopback'
import { redirect, serveSite } from '@sitemill/testkit/site'
import { sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'

let browser: Browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser.close())

/** Runs a command with --report, and opens the page. `noise` gets its errors, and requests for anything else. */
async function openReport(project: Project, args: string[], options: BrowserContextOptions = {}) {
  await project.run([...args, '--report', 'reports/report.html'], { built: true })
  const path = join(project.path, 'reports/report.html')
  const url = pathToFileURL(path).href
  const page = await browser.newPage({ offline: true, ...options })
  const noise: string[] = []
  page.on('request', (request) => request.url() === url || noise.push(request.url()))
  page.on('console', (message) => noise.push(message.text()))
  page.on('pageerror', (error) => noise.push(error.message))
  await page.goto(url)
  return { page, noise, bytes: (await stat(path)).size, [Symbol.asyncDispose]: () => page.close() }
}

const chart = async (page: Page, name: string) =>
  (await page.getByRole('group', { name }).locator('tbody tr').allInnerTexts()).map((row) =>
    row.replace(/\s+/g, ' ').trim(),
  )
const shownUrls = (page: Page) => page.locator('li:visible > code').allInnerTexts()
const aged = (path: string, days: number) =>
  urlElement(path, `<lastmod>${new Date(Date.now() - days * 86_400_000).toISOString()}</lastmod>`)

const SHOP = {
  'sitemap.xml': sitemapIndex(['/sitemap-blog-1.xml', '/sitemap-shop-1.xml', '/sitemap-shop-2.xml']),
  'sitemap-blog-1.xml': urlset([
    aged('/a', 0.1),
    aged('/b', 3),
    aged('/c', 4),
    aged('/d', 2000),
    aged('/e', -9),
  ]),
  'sitemap-shop-1.xml': urlset(numberedPaths(150, 'red shoes')),
  'sitemap-shop-2.xml': urlset(['/a', `/${'long'.repeat(600)}`]),
}

test("check's report shows sources, files and ages, and loads nothing", async () => {
  await using project = await createProject(SHOP)
  await using report = await openReport(project, ['check', '.'])
  const { page, noise } = report
  expect(await chart(page, 'URLs per source')).toEqual(['blog 5', 'shop 152'])
  expect(await chart(page, 'URLs per file')).toContainEqual(
    expect.stringMatching(/^sitemap-shop-1.xml [\d.]+ KB 150$/),
  )
  expect((await chart(page, 'Age of lastmod')).filter((row) => !row.endsWith(' 0'))).toEqual([
    'In the future 1',
    'Under a day 1',
    '1 to 7 days 2',
    'Over 3 years 1',
    'No date 152',
  ])
  expect(noise).toEqual([])
})

test('findings can be searched and unfolded', async () => {
  await using project = await createProject(SHOP)
  await using report = await openReport(project, ['check', '.'])
  const { page } = report
  expect(await shownUrls(page)).toHaveLength(6)
  await page.getByRole('button', { name: 'Show 100 more' }).click()
  await page.getByRole('button', { name: 'Show 47 more' }).click()
  expect(await shownUrls(page)).toHaveLength(153)
  await page.getByRole('searchbox').fill('SHOES/149 invalid_url')
  expect(await shownUrls(page)).toEqual(['https://example.com/red shoes/149'])
  await page.getByRole('searchbox').fill('(nothing')
  expect([await shownUrls(page), await page.getByRole('status').innerText()]).toEqual([
    [],
    '0 matches on this page',
  ])
})

test('text from a site stays text, and the policy would stop it if it did not', async () => {
  const text = `</script></title></code><img src=x onerror="document.title=1"><!--$&'`
  await using project = await createProject({
    '<b>.xml': urlset([
      urlElement(`<![CDATA[https://example.com/${text}]]>`, `<lastmod><![CDATA[${text}]]></lastmod>`),
    ]),
  })
  await using report = await openReport(project, ['check', '<b>.xml'])
  const { page, noise } = report
  expect(await shownUrls(page)).toEqual(Array(2).fill(`https://example.com/${text}`))
  expect([await page.title(), await page.locator('img, b').count(), noise]).toEqual([
    'Sitemap report: https://example.com',
    0,
    [],
  ])
  await expect(page.addScriptTag({ content: 'document.title = 1' })).rejects.toThrow(
    'Content Security Policy',
  )
})

test('http and https URLs are links, and no others are', async () => {
  const urls = ['/a?b="c"', 'javascript:alert(1)', 'ftp://example.com/a']
  await using project = await createProject({ 'a.xml': urlset(urls) })
  await using report = await openReport(project, ['check', 'a.xml'])
  const hrefs = await report.page
    .getByRole('link')
    .evaluateAll((all) => all.map((a) => a.getAttribute('href')))
  expect(await shownUrls(report.page)).toHaveLength(3)
  expect(hrefs).toEqual(['https://example.com', 'https://example.com/a?b="c"'])
})

test("a migration's report has the hops and the end of each old URL, which can be searched", async () => {
  await using site = await serveSite({ '/': '', '/a': redirect('/b'), '/b': redirect('/c', 308), '/c': '' })
  await using project = await createProject({ 'a.xml': urlset(['/', '/a', '/gone']) })
  const args = ['audit', 'a.xml', '--server', site.url, '--migration']
  await using report = await openReport(project, args, { viewport: { width: 320, height: 640 } })
  const { page, noise } = report
  expect(await chart(page, 'What became of the old URLs')).toEqual([
    'Kept 1',
    'Moved 1',
    'Not followed 0',
    'Broken 1',
  ])
  expect([await page.evaluate(() => document.documentElement.scrollWidth), noise]).toEqual([320, []])
  await page.getByRole('searchbox').fill('moved')
  expect(await page.locator('#redirects li:visible').innerText()).toContain(
    '301 → https://example.com/b 308 → https://example.com/c (200)',
  )
})

test('it fits a phone, in light and in dark', async () => {
  await using project = await createProject(SHOP)
  await using report = await openReport(project, ['check', '.'], { viewport: { width: 320, height: 640 } })
  const { page } = report
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  const isDark = async (colorScheme: 'light' | 'dark') => {
    await page.emulateMedia({ colorScheme })
    const { color, backgroundColor } = await page.evaluate(() => {
      const style = getComputedStyle(document.body)
      return { color: style.color, backgroundColor: style.backgroundColor }
    })
    return [color, backgroundColor].map((rgb) => Number(/\d+/.exec(rgb)) < 128)
  }
  expect([await isDark('light'), await isDark('dark')]).toEqual([
    [true, false],
    [false, true],
  ])
})

test('it stays small however many findings there are, and says what it leaves out', async () => {
  await using project = await createProject({ 'a.xml': urlset(numberedPaths(40_000, 'a b')) })
  await using report = await openReport(project, ['check', 'a.xml', '--max-findings', 'all'])
  expect(report.bytes).toBeLessThan(200_000)
  expect(await report.page.locator('footer').innerText()).toContain('the first 1,000 of 40,000')
})

test("build's report has each source's losses and its warnings", async () => {
  await using project = await createProject({
    'sitemill.config.mjs': `import { createSitemap, defineSource } from '@sitemill/core'
      const blog = defineSource(async function* ({ omit }) {
        for (const reason of ['noindex', 'canonical', 'noindex']) omit(reason)
        yield ['/post']
      })
      export default createSitemap({
        site: 'https://example.com',
        sources: { pages: ['/', { url: '/a', lastModified: '2001-01-01' }], shop: ['/a', '/b', 'https://cms.example/c'], blog },
      })`,
  })
  await using report = await openReport(project, ['build', '--out', 'out'])
  expect(await chart(report.page, 'URLs per source')).toEqual([
    'pages 2',
    'shop 1 duplicate, 1 invalid 1',
    'blog 2 omitted (noindex), 1 omitted (canonical) 1',
  ])
  expect(await chart(report.page, 'Age of lastmod')).toContain('Over 3 years 1')
  expect(await shownUrls(report.page)).toEqual(['https://cms.example/c'])
})

test("audit's report has the broken pages", async () => {
  await using site = await serve(({ url }) =>
    url.endsWith('.xml')
      ? new Response(urlset([`${new URL(url).origin}/gone`]))
      : new Response(null, { status: 404 }),
  )
  await using project = await createProject()
  await using report = await openReport(project, ['audit', site.url])
  expect(await report.page.locator('dl').innerText()).toMatch(/Broken pages\s+1/)
  expect(await shownUrls(report.page)).toEqual([`${site.url}/gone`])
})

test("a crawl's report has its coverage, and each missing page with its link", async () => {
  await using site = await serve(({ url }) => {
    if (url.endsWith('.xml')) return new Response(urlset(['/', '/alone']))
    if (url.endsWith('no-such-page')) return new Response(null, { status: 404 })
    return new Response('<a href="/tag/a">a</a><a href="/tag/b">b</a>', {
      headers: { 'content-type': 'text/html' },
    })
  })
  await using project = await createProject()
  const args = ['audit', site.url, '--site', 'example.com', '--crawl']
  await using report = await openReport(project, args, { viewport: { width: 320, height: 640 } })
  const { page, noise } = report
  expect(await chart(page, 'Coverage')).toEqual([
    'Listed and linked 1',
    'Listed, not linked 1',
    'Linked, not listed 2',
  ])
  await page.getByText('List 2 pages').click()
  expect(await page.locator('details p:visible').last().innerText()).toMatch(
    /\/tag\/b\s+from https:\/\/example.com\/$/,
  )
  expect([await page.evaluate(() => document.documentElement.scrollWidth), noise]).toEqual([320, []])

  await using cut = await openReport(project, [...args, '--max-pages', '1'])
  expect(await cut.page.locator('.charts').innerText()).toMatch(/^(?!.*%).*is incomplete/s)
})

test('a report that cannot be written fails the command, which still gives its result', async () => {
  await using project = await createProject({ 'a.xml': urlset(['/a']) })
  const result = await project.run(['check', 'a.xml', '--json', '--report', 'a.xml/report.html'], {
    built: true,
  })
  expect([result.code, result.json(), result.stderr]).toMatchObject([
    1,
    { ok: false, error: { code: 'WRITE_FAILED' }, urlCount: 1 },
    expect.stringContaining('Could not write the report'),
  ])
})
