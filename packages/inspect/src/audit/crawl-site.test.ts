import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { serve, type StandIn } from '@sitemill/testkit/loopback'
import { alternateLinks, sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { expect, test } from 'vitest'
import { auditSitemap, type AuditOptions, type Progress } from '../index.ts'
import { groupByFolder } from './group-by-folder.ts'

type Pages = Record<string, string | StandIn>

const links = (...paths: string[]) => paths.map((path) => `<a href="${path}">a</a>`).join('')
const atRoot = (count: number) => Array.from({ length: count }, (_, index) => `/${index}`)
const blank = (paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']))
const answer =
  (status: number, headers = {}) =>
  () =>
    new Response(null, { status, headers })

/** Audits a local copy of example.com. The page `*` answers for every other path. */
async function crawl(listed: string[], pages: Pages, options: AuditOptions = {}, sitemap = '/sitemap.xml') {
  const asked: string[] = []
  await using server = await serve((request) => {
    const path = request.url.replace(server.url, '')
    const page = { [sitemap]: urlset(listed), '/robots.txt': '', ...pages }[path] ?? pages['*'] ?? answer(404)
    if (!/\.(?:xml|txt)$|no-such-page$/.test(path)) asked.push(path)
    return typeof page === 'string'
      ? new Response(page, { headers: { 'content-type': 'text/html' } })
      : page(request)
  })
  const result = await auditSitemap(server.url + sitemap, { site: SITE, crawl: true, ...options })
  return {
    ...result,
    asked,
    found: result.findings.map(({ code, url }) => `${code} ${url.replace(SITE, '')}`),
  }
}

test('a linked page that may be indexed is missing, and no other is', async () => {
  const result = await crawl(['/', '/a/', '/paper.pdf'], {
    '/': links(
      '/a',
      '/a/index.html',
      '/new',
      '/hidden',
      '/copy',
      '/old',
      '/gone',
      '/cart',
      '/data',
      '/paper.pdf',
    ),
    '/robots.txt': 'User-agent: *\nDisallow: /cart',
    '/a/': `<a rel="nofollow" href="/login">a</a>${links('https://other.invalid/b', 'mailto:a@example.com')}`,
    '/hidden': `<meta name="robots" content="noindex">${links('/behind#top')}`,
    '/copy': '<link rel="canonical" href="/a/">',
    '/old': answer(301, { location: '/moved' }),
    '/data': () => Response.json({}),
    ...blank(['/a', '/a/index.html', '/new', '/behind', '/moved', '/login', '/cart', '/paper.pdf']),
  })
  expect(result.findings.map(({ code, pages }) => [code, pages])).toEqual([
    ['MISSING_PAGE', [{ url: `${SITE}/new`, linkedFrom: `${SITE}/` }]],
    ['MISSING_PAGE', [{ url: `${SITE}/behind`, linkedFrom: `${SITE}/hidden` }]],
    ['MISSING_PAGE', [{ url: `${SITE}/moved`, linkedFrom: `${SITE}/` }]],
    ['BROKEN_LINK', undefined],
  ])
  expect(result).toMatchObject({
    ok: false,
    pages: { audited: 3, broken: 0 },
    coverage: { isComplete: true, linked: 3, unlinked: 0, missing: 3 },
  })
  expect(result.asked).toEqual([...new Set(result.asked)])
  expect(result.asked.filter((path) => ['/cart', '/login'].includes(path))).toEqual([])
})

test('a missing folder is one finding, which --max-broken does not excuse', async () => {
  const tags = numberedPaths(30, 'tag')
  const progress: Progress[] = []
  const options = {
    maxBroken: '100%',
    maxFindings: 20,
    onProgress: (step: Progress) => progress.push(step),
  } as const
  const { ok, findings } = await crawl(['/'], { '/': links(...tags), ...blank(tags) }, options)
  expect([ok, findings.length, findings[0]!.pages!.length]).toEqual([false, 1, 20])
  expect(findings[0]).toMatchObject({
    url: `${SITE}/tag/`,
    message: `The sitemap lacks all 30 pages of /tag/, such as ${SITE}/tag/0, which is linked from ${SITE}/.`,
  })
  expect(progress.at(-1)).toEqual({ stage: 'crawl', count: 31, broken: 0, missing: 30 })
})

test.for<[string, string[], string[], string[]]>([
  ['a folder with its own page', ['/tag', '/tag/a/', '/tag/a/page/2'], ['/'], ['all 3 /tag/']],
  ['below a locale', ['/en/tag/a', '/en/tag/b', '/en/x'], ['/en/y'], ['all 2 /en/tag/', 'all 1 /en/x/']],
  ['some of a folder', ['/en/blog/a', '/en/blog/b'], ['/en/blog/c'], ['2 /en/blog/']],
  ['one below each', ['/p/1/reviews', '/p/2/reviews'], ['/p/1', '/p/2'], ['2 /p/']],
  ['queries', ['/list?page=2', '/list?page=3/4'], ['/list'], ['2 /list/']],
  ['ten at the root', atRoot(10), ['/'], atRoot(10).map((path) => `all 1 ${path}/`)],
  ['eleven at the root', atRoot(11), ['/'], ['11 /']],
])('grouping: %s', ([, paths, others, expected]) => {
  const groups = groupByFolder(paths, others, '/')
  expect(groups.map(({ isWhole, pages, path }) => `${isWhole ? 'all ' : ''}${pages.length} ${path}`)).toEqual(
    expected,
  )
})

test('a page that only links to itself is information, and its own links are followed', async () => {
  const pages = {
    '/': links('/a?utm_source=home', '/short'),
    '/short': answer(302, { location: '/b' }),
    '/alone': links('/alone#top', '/c'),
    ...blank(['/a', '/b', '/c']),
  }
  const result = await crawl(['/', '/a', '/b', '/alone', '/c'], pages, { strict: true })
  expect(result).toMatchObject({
    ok: true,
    found: ['UNLINKED_PAGE /alone', 'UNLINKED_PAGE /c'],
    warningCount: 0,
    findings: [{ severity: 'info' }, { severity: 'info' }],
  })
  expect((await crawl(['/', '/a', '/b', '/alone'], pages)).found).toEqual([
    'MISSING_PAGE /c',
    'UNLINKED_PAGE /alone',
  ])
})

test.for<[string, Record<string, string>, string | undefined]>([
  ['the same, spelt otherwise', { EN: '/', 'fr-ca': `${SITE}/café`, 'x-default': '/' }, undefined],
  ['none', {}, undefined],
  [
    'another URL',
    { en: '/', 'fr-CA': '/tea' },
    `"fr-CA" alternate is ${SITE}/caf%C3%A9 in the sitemap, and ${SITE}/tea in`,
  ],
  ['one fewer', { en: '/' }, 'and absent in the page'],
  [
    'one more',
    { en: '/', 'fr-CA': '/café', de: 'https://example.de/' },
    '"de" alternate is absent in the sitemap',
  ],
])("a page's own hreflang: %s", async ([, own, difference]) => {
  const both = alternateLinks({ en: '/', 'fr-CA': '/caf%C3%A9' })
  const tags = Object.entries(own).map(
    ([code, href]) => `<link rel="alternate" hreflang="${code}" href="${href}">`,
  )
  const { findings } = await crawl([urlElement('/', both), urlElement('/caf%C3%A9', both)], {
    '/': `<meta charset="utf-8">${tags.join('')}${links('/café')}`,
    '/caf%C3%A9': '',
    '/tea': '<meta name="robots" content="noindex">',
  })
  const expected = [{ code: 'HREFLANG_MISMATCH', message: expect.stringContaining(difference ?? '') }]
  expect(findings).toMatchObject(difference === undefined ? [] : expected)
})

test('two pages that link only to each other are not reached', async () => {
  const pages = { '/': links('/a'), '/a': '', '/x': links('/y', '/a'), '/y': links('/x') }
  expect(await crawl(['/', '/x', '/y', '/a'], pages)).toMatchObject({
    found: ['UNLINKED_PAGE /x', 'UNLINKED_PAGE /y'],
    coverage: { isComplete: true, crawled: 4, linked: 2, unlinked: 2 },
  })
})

test('a link or an hreflang to a missing page is a warning that strict lets pass', async () => {
  const home = `<link rel="alternate" hreflang="de" href="/de">${links('/gone', '/account')}`
  const result = await crawl(
    ['/'],
    { '/': home, '/gone': answer(410), '/account': answer(401) },
    { strict: true },
  )
  expect(result).toMatchObject({ ok: true, found: ['BROKEN_LINK /gone', 'BROKEN_LINK /de'] })
  expect(result.findings[0]!.message).toBe(`It answers 410 Gone, and ${SITE}/ leads to it.`)
})

test('maxPages counts from the number listed', async () => {
  const paths = numberedPaths(5)
  const run = async (maxPages: number) =>
    (await crawl(['/'], { '/': links(...paths), ...blank(paths) }, { maxPages })).coverage
  expect([await run(4), await run(5), await run(6)]).toMatchObject([
    { isComplete: false, missing: 4 },
    { isComplete: true, missing: 5 },
    { isComplete: true, missing: 5 },
  ])
})

const page = (text: string) => new Response(text, { headers: { 'content-type': 'text/html' } })

test.for<[string, Pages, string]>([
  ['a calendar', { '*': ({ url }) => page(links(`/day/${Number(/\d+$/.exec(url)) + 1}`)) }, 'under /day/*'],
  ['a relative link that grows', { '*': links('a/') }, 'grow without end'],
  ['a page that fails', { '/day/1': answer(500) }, 'For /day/1: The server answered 500'],
  ['a long wait', { '/day/1': answer(429, { 'retry-after': '3600' }) }, 'a long wait'],
  ['a robots.txt that blocks all', { '/robots.txt': 'User-agent: *\nDisallow: /' }, 'No page could be read'],
])('%s leaves the crawl incomplete, and no page is called unlinked', async ([, pages, cause]) => {
  const result = await crawl(
    ['/', '/alone'],
    { '/': links('/day/1'), '/alone': '', ...pages },
    { maxPages: 60 },
  )
  expect(result.findings.find(({ code }) => code === 'CRAWL_INCOMPLETE')?.message).toContain(cause)
  expect(JSON.stringify(result.findings)).not.toContain('lacks all')
  expect([result.coverage!.isComplete, result.counts.UNLINKED_PAGE]).toEqual([false, undefined])
})

test('a site in a folder is crawled there alone', async () => {
  const pages = {
    '/docs': links('/', '/docs/a', '/docs-old'),
    '/docs/': answer(308, { location: '/docs' }),
    '/docs/a': '',
  }
  for (const site of [SITE, `${SITE}/docs`]) {
    const { found, asked } = await crawl(['/docs'], pages, { site }, '/docs/sitemap.xml')
    expect([found, asked.toSorted()]).toEqual([['MISSING_PAGE /docs/a'], ['/docs', '/docs/', '/docs/a']])
  }
})

test('a page outside the sample is not missing', async () => {
  const paths = numberedPaths(9)
  const result = await crawl(['/', ...paths], { '/': links(...paths), ...blank(paths) }, { sample: 2 })
  expect(result).toMatchObject({ found: [], pages: { audited: 2 }, coverage: { linked: 10 } })
})

test('a finding says so if a file that was not read may list the page', async () => {
  const { findings } = await crawl([], {
    '/sitemap.xml': sitemapIndex(['/pages.xml', 'https://cdn.invalid/more.xml']),
    '/pages.xml': urlset(['/']),
    '/': links('/a'),
    '/a': '',
  })
  expect(findings[0]!.message).toContain('a sitemap file that was not read')
})

test.for([false, true])('2 MiB of unclosed elements is a finding, with crawl: %s', async (isCrawl) => {
  const result = await crawl(['/'], { '/': '<div>'.repeat(420_000) }, { crawl: isCrawl })
  expect(result).toMatchObject({ found: ['PAGE_TOO_LARGE /'], pages: { audited: 1, broken: 0 } })
})

test('an empty news sitemap passes', async () => {
  expect(await crawl([], {}, {}, '/news-sitemap.xml')).toMatchObject({ ok: true, found: [] })
})
