import { setTimeout as sleep } from 'node:timers/promises'
import { createProject, runCli, type CliResult } from '@sitemill/testkit/cli'
import { numberedPaths } from '@sitemill/testkit/collect'
import { serve, type StandIn } from '@sitemill/testkit/loopback'
import { alternateLinks, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { expect, test } from 'vitest'

const html = (text = '', headers = {}) =>
  new Response(text, { headers: { 'content-type': 'text/html', ...headers } })
const status = (code: number, headers = {}) => new Response(null, { status: code, headers })
const found = (result: CliResult) =>
  result
    .json()
    .findings.map(({ code, url }: { code: string; url: string }) => `${code} ${new URL(url).pathname}`)
const pagesOf = (paths: string[], page: StandIn) => Object.fromEntries(paths.map((path) => [path, page]))

/** A site whose sitemap lists these pages, and `more`. */
async function startSite(
  pages: Record<string, StandIn>,
  { robots = () => status(404), more = [] }: { robots?: StandIn; more?: string[] } = {},
) {
  const asked: string[] = []
  const server = await serve((request) => {
    const { origin, pathname } = new URL(request.url)
    if (pathname === '/sitemap.xml')
      return new Response(urlset([...Object.keys(pages).map((path) => origin + path), ...more]))
    if (pathname.endsWith('/robots.txt')) return robots(request)
    if (!pathname.endsWith('no-such-page')) asked.push(pathname)
    return pages[pathname]?.(request) ?? status(404)
  })
  return {
    ...server,
    asked,
    audit: (...flags: string[]) => runCli(['audit', `${server.url}/sitemap.xml`, '--json', ...flags]),
  }
}

test('each kind of broken page is reported, and no other origin or blocked page is asked', async () => {
  await using other = await startSite({ '/a': () => html() })
  await using site = await startSite(
    {
      '/fine': () => html('<link rel="canonical" href="/fine">'),
      '/gone': () => status(404),
      '/dropped': () => Promise.reject(new Error('drops the connection')),
      '/away': () => Response.redirect(`${other.url}/a`),
      '/hidden': () => html('<meta name="robots" content="noindex">'),
      '/paper.pdf': () => html('', { 'content-type': 'application/pdf', 'x-robots-tag': 'noindex' }),
      '/source.txt': () => new Response('<meta name="robots" content="noindex">'),
      '/copy': () => html('<link rel="canonical" href="/fine">'),
      '/private': () => html(),
    },
    { robots: () => new Response('User-agent: *\nDisallow: /private'), more: [`${other.url}/a`] },
  )
  const result = await site.audit()
  expect(found(result)).toEqual([
    'OTHER_HOST /a',
    'PAGE_ERROR /gone',
    'PAGE_UNREACHABLE /dropped',
    'PAGE_REDIRECTS /away',
    'PAGE_NOINDEX /hidden',
    'PAGE_NOINDEX /paper.pdf',
    'CANONICAL_ELSEWHERE /copy',
    'BLOCKED_BY_ROBOTS /private',
    'PREVIEW_HOST /a',
    'PAGES_NOT_AUDITED /',
  ])
  expect([result.code, result.json().pages]).toEqual([1, { audited: 9, broken: 7, notAudited: 1 }])
  expect([other.asked, site.asked.includes('/private')]).toEqual([[], false])
})

test('a sound site passes, with no more requests at a time than allowed', async () => {
  let [open, most] = [0, 0]
  await using site = await startSite(
    pagesOf(numberedPaths(24), async () => {
      most = Math.max(most, ++open)
      await sleep(40)
      open--
      return html()
    }),
  )
  expect((await site.audit('--concurrency', '3')).json()).toMatchObject({ ok: true, findings: [] })
  expect(site.asked.toSorted()).toEqual(numberedPaths(24).toSorted())
  expect([2, 3]).toContain(most)
})

test('Retry-After is waited out', async () => {
  const times: number[] = []
  await using site = await startSite({
    '/a': () => (times.push(Date.now()) === 1 ? status(429, { 'retry-after': '1' }) : html()),
  })
  expect((await site.audit()).code).toBe(0)
  expect(times[1]! - times[0]!).toBeGreaterThanOrEqual(1000)
})

test('a wait that is too long stops the audit, whatever --max-broken allows', async () => {
  await using site = await startSite(pagesOf(numberedPaths(9), () => status(503, { 'retry-after': '3600' })))
  const result = await site.audit('--concurrency', '1', '--max-broken', '100%')
  expect([result.code, found(result), site.asked]).toEqual([
    1,
    ['AUDIT_STOPPED /', 'PAGE_ERROR /p/0'],
    ['/p/0'],
  ])
})

test('an endless page is read no further than its start, and a silent one times out', async () => {
  const chunk = new TextEncoder().encode('<meta name="robots" content="noindex">'.padEnd(65_536))
  await using endless = await startSite({
    '/endless': () => new Response(new ReadableStream({ pull: (body) => body.enqueue(chunk) }), html()),
  })
  await using site = await startSite({ '/silent': () => new Promise(() => {}) })
  expect(found(await site.audit('--timeout', '3'))).toEqual(['PAGE_UNREACHABLE /silent'])
  expect(found(await endless.audit())).toEqual(['PAGE_NOINDEX /endless', 'PAGE_TOO_LARGE /endless'])
})

test.for<[string, StandIn, string[]]>([
  ['a 403 allows all', () => status(403), []],
  ['a 429 allows all, with a warning', () => status(429), ['ROBOTS_NOT_READ /robots.txt']],
  ['a 500 forbids all', () => status(500), ['ROBOTS_UNREACHABLE /robots.txt', 'BLOCKED_BY_ROBOTS /a']],
  [
    'a redirect is followed',
    ({ url }) =>
      url.includes('/static/')
        ? new Response('User-agent: *\nDisallow: /')
        : status(301, { location: '/static/robots.txt' }),
    ['BLOCKED_BY_ROBOTS /a', 'DISALLOWED_SITEMAP /sitemap.xml'],
  ],
  [
    'but not to another origin',
    () => status(301, { location: 'https://site.invalid/robots.txt' }),
    ['ROBOTS_NOT_READ /robots.txt'],
  ],
  ['a loop allows all', () => status(301, { location: '/robots.txt' }), []],
])('robots.txt: %s', async ([, robots, expected]) => {
  await using site = await startSite({ '/a': () => html() }, { robots })
  expect(found(await site.audit())).toEqual(expected)
})

test('--crawler chooses whose rules apply', async () => {
  const robots = () => new Response('User-agent: bingbot\nDisallow: /b')
  await using site = await startSite(
    { '/a': () => html('', { 'x-robots-tag': 'bingbot: noindex' }), '/b': () => html() },
    { robots },
  )
  expect(found(await site.audit())).toEqual([])
  expect(found(await site.audit('--crawler', 'Bingbot'))).toEqual(['PAGE_NOINDEX /a', 'BLOCKED_BY_ROBOTS /b'])
})

test('--max-broken counts pages rather than findings, and excuses no fault of the sitemap', async () => {
  const pages = {
    ...pagesOf(numberedPaths(19), () => html()),
    '/bad': () => html('<link rel=canonical href=/>', { 'x-robots-tag': 'none' }),
  }
  await using site = await startSite(pages)
  await using faulty = await startSite(pages, { more: ['no-url'] })
  const runs = [
    ...['5%', '4%', '1', '0'].map((limit) => site.audit('--max-broken', limit)),
    faulty.audit('--max-broken', '5'),
  ]
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 1, 0, 1, 1])
})

test('--sample fetches the same few pages each time', async () => {
  await using site = await startSite(pagesOf(numberedPaths(100), () => html()))
  expect((await site.audit('--sample', '5')).json().pages).toEqual({ audited: 5, broken: 0, notAudited: 95 })
  await site.audit('--sample', '5')
  expect([site.asked.length, new Set(site.asked).size]).toEqual([10, 5])
})

test("--server asks a local server for a live sitemap's pages", async () => {
  await using live = await startSite({ '/kept': () => html(), '/lost': () => html() })
  await using local = await startSite({
    '/kept': () => html(`<link rel="canonical" href="${live.url}/kept">`),
  })
  const { findings } = (await live.audit('--server', local.url)).json()
  expect([findings, live.asked]).toMatchObject([[{ code: 'PAGE_ERROR', url: `${live.url}/lost` }], []])
})

test("--site and --server audit a local copy, but not its locales' domains", async () => {
  const links = alternateLinks({ en: 'https://site.invalid/a', fr: 'https://fr.site.invalid/a' })
  const more = [urlElement('https://site.invalid/a', links), urlElement('https://fr.site.invalid/a', links)]
  await using local = await startSite({}, { more })
  await using project = await createProject({ 'sitemap.xml': urlset(more) })
  const expected = ['PAGE_ERROR /a', 'PAGES_NOT_AUDITED /']
  expect(found(await local.audit('--site', 'https://site.invalid'))).toEqual(expected)
  expect(found(await project.run(['audit', '.', '--json', '--server', local.url]))).toEqual(expected)
  expect(found(await local.audit())).toContain('NOTHING_READ /sitemap.xml')
  expect(await project.run(['audit', '.'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--server'),
  })
})

test('--crawl prints a missing folder as one finding, and says when it was cut short', async () => {
  const tags = numberedPaths(5, 'tag')
  await using site = await serve(({ url }) => {
    if (url.endsWith('.xml')) return new Response(urlset(['/', '/alone']))
    if (url.endsWith('no-such-page')) return status(404)
    return html(url === `${site.url}/` ? tags.map((tag) => `<a href="${tag}">a</a>`).join('') : '')
  })
  const audit = (...flags: string[]) => runCli(['audit', site.url, '--site', 'example.com', ...flags])
  const { code, stdout } = await audit('--crawl', '--max-findings', '2')
  expect([code, stdout.split('\n').filter((line) => !line.includes('Fix:'))]).toEqual([
    1,
    [
      'error MISSING_PAGE (1)',
      '  https://example.com/tag/',
      '    The sitemap lacks all 5 pages of /tag/, such as https://example.com/tag/0, which is linked from https://example.com/.',
      '      https://example.com/tag/0  from https://example.com/',
      '      https://example.com/tag/1  from https://example.com/',
      '',
      'info UNLINKED_PAGE (1)',
      '  https://example.com/alone',
      '    No chain of links leads from the home page to it.',
      '',
      'Audited 2 of 2 pages: 0 broken.',
      'Crawled 7 addresses: 5 pages missing from the sitemap, 1 listed but not linked.',
      'Checked 2 URLs in 1 file: 1 error, 0 warnings.',
      '',
    ],
  ])
  expect((await audit('--crawl', '--max-pages', '3')).stdout).toContain(
    'not the whole site: 4 pages missing so far',
  )
  expect(await audit('--max-pages', '3')).toMatchObject({
    code: 2,
    stderr: 'Error: Give --max-pages together with --crawl.\n',
  })
})

test('--format csv has a row for each finding, and with --migration for each old URL', async () => {
  await using site = await startSite({
    ...pagesOf(numberedPaths(5), () => status(404)),
    '/new': () => html(),
    '/old': () => status(302, { location: '/new' }),
  })
  const rows = async (...flags: string[]) => {
    const { code, stdout } = await runCli(['audit', site.url, '--format', 'csv', ...flags])
    return [code, ...stdout.trimEnd().replaceAll(site.url, '').split('\n')]
  }
  const plain = await rows('--ignore', 'PAGE_REDIRECTS')
  expect([plain.length, ...plain.slice(0, 3)]).toEqual([
    7,
    1,
    'severity,code,url,message,fix,file,line,linkedFrom',
    'error,PAGE_ERROR,/p/0,The server answered 404 Not Found.,"Mend the page, or take it out of the sitemap. In a migration, redirect it.",/sitemap.xml,,',
  ])
  expect((await rows('--migration')).toSpliced(3, 4)).toEqual([
    1,
    'url,verdict,hops,final,status,via,codes,message',
    '/p/0,broken,0,/p/0,404,,PAGE_ERROR,The server answered 404 Not Found.',
    '/new,kept,0,/new,200,,,',
    '/old,moved,1,/new,200,302 /new,REDIRECT_TEMPORARY,It is sent to /new by a 302.',
  ])
})
