import { join } from 'node:path'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import {
  canonical,
  htmlResponse,
  NOINDEX,
  redirect,
  serveSite,
  writeSite,
  type SitePage,
} from '@sitemill/testkit/site'
import { expect, test } from 'vitest'
import { auditSitemap, type AuditOptions } from '../index.ts'

const NEW = 'https://new.invalid'

/** Audits example.com's old sitemap against a local copy of the new site. */
async function migrate(listed: string[], pages: Record<string, SitePage>, options: AuditOptions = {}) {
  await using old = await writeSite({ 'sitemap.xml': urlset(listed) })
  await using server = await serveSite({ '/': 'Home', '/new': 'New', ...pages })
  const result = await auditSitemap(join(old.path, 'sitemap.xml'), {
    server: server.url,
    migration: true,
    ...options,
  })
  expect(JSON.stringify(result)).not.toContain(server.url)
  return { ...result, asked: server.asked }
}

const chain = (length: number) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [
      at ? `/${at}` : '/old',
      redirect(at + 1 < length ? `/${at + 1}` : '/new'),
    ]),
  )

test('a perfect migration passes under strict, and a plain audit of it fails', async () => {
  const pages = { '/a': redirect('/new'), '/b': redirect(`${SITE}/new#top`, 308) }
  const result = await migrate(['/', '/a', '/b'], pages, { strict: true })
  expect(result).toMatchObject({ ok: true, findings: [], pages: { audited: 3, broken: 0 } })
  const final = `${SITE}/new`
  expect(result.redirects).toEqual([
    { url: `${SITE}/`, hops: [], final: `${SITE}/`, status: 200, verdict: 'kept', codes: [] },
    {
      url: `${SITE}/a`,
      hops: [{ status: 301, url: final }],
      final,
      status: 200,
      verdict: 'moved',
      codes: [],
    },
    {
      url: `${SITE}/b`,
      hops: [{ status: 308, url: final }],
      final,
      status: 200,
      verdict: 'moved',
      codes: [],
    },
  ])
  const plain = await migrate(['/', '/a', '/b'], pages, { migration: false })
  expect([plain.counts, 'redirects' in plain]).toEqual([{ PAGE_REDIRECTS: 2 }, false])
})

test.for<[string, Record<string, SitePage>, string, string[]]>([
  ['is missing', {}, 'broken', ['PAGE_ERROR']],
  ['stays, with noindex', { '/old': NOINDEX }, 'broken', ['PAGE_NOINDEX']],
  ['stays, with a slash in its canonical', { '/old': canonical('/old/') }, 'kept', []],
  ['stays, with another canonical', { '/old': canonical('/new') }, 'kept', ['FINAL_NOT_CANONICAL']],
  [
    'is missing, on a page with a canonical',
    { '/old': () => htmlResponse(canonical('/'), {}, 404) },
    'broken',
    ['PAGE_ERROR'],
  ],
  ['leads to itself', { '/old': redirect('/old') }, 'broken', ['REDIRECT_LOOP']],
  ['leads into a circle', { ...chain(3), '/2': redirect('/1') }, 'broken', ['REDIRECT_LOOP']],
  ['takes 2 hops', chain(2), 'moved', ['REDIRECT_CHAIN']],
  ['takes 10 hops', chain(10), 'moved', ['REDIRECT_CHAIN']],
  ['takes 11 hops', chain(11), 'broken', ['REDIRECT_LOOP']],
  ['leads to a 404', { '/old': redirect('/gone') }, 'broken', ['REDIRECT_TO_MISSING']],
  ['leads to a 500', { ...chain(1), '/new': 500 }, 'broken', ['REDIRECT_TO_MISSING']],
  ['leads to no address', { '/old': redirect('mailto:a@example.com') }, 'broken', ['REDIRECT_TO_MISSING']],
  ['leads to noindex', { ...chain(1), '/new': NOINDEX }, 'broken', ['REDIRECT_TO_NOINDEX']],
  [
    'leads to a forbidden page',
    { ...chain(1), '/robots.txt': 'User-agent: *\nDisallow: /new' },
    'broken',
    ['REDIRECT_TO_NOINDEX'],
  ],
  ['leads on by a 302', { '/old': redirect('/new', 302) }, 'moved', ['REDIRECT_TEMPORARY']],
  [
    'has a 307 second',
    { ...chain(2), '/1': redirect('/new', 307) },
    'moved',
    ['REDIRECT_CHAIN', 'REDIRECT_TEMPORARY'],
  ],
  [
    'refreshes',
    { '/old': '<meta http-equiv="refresh" content="0;url=/new">' },
    'moved',
    ['REDIRECT_TEMPORARY'],
  ],
  [
    'leads to the same path in lower-case escapes',
    { '/old': redirect('/caf%c3%a9'), '/caf%c3%a9': canonical('/café') },
    'moved',
    [],
  ],
])('an old URL that %s', async ([, pages, verdict, codes]) => {
  const { ok, redirects, counts } = await migrate(['/old'], pages)
  expect([ok, redirects![0], Object.keys(counts)]).toMatchObject([
    verdict !== 'broken',
    { verdict, codes },
    codes,
  ])
  expect(redirects![0]!.final === null).toBe(codes.includes('REDIRECT_LOOP'))
})

test.for([
  [2, '/', undefined],
  [3, '/?from=old', 3],
  [4, '/en', 4],
  [4, '/new', undefined],
] as const)('%i pages that are sent to %s', async ([count, to, warned]) => {
  const paths = numberedPaths(count)
  const pages = Object.fromEntries(paths.map((path) => [path, redirect(to)]))
  const result = await migrate(['/', ...paths], {
    ...pages,
    '/': redirect('/en'),
    '/?from=old': '',
    '/en': '',
  })
  expect([result.ok, result.counts.REDIRECT_TO_HOME]).toEqual([true, warned])
})

test("WordPress's plain permalinks count as pages that are sent home", async () => {
  const paths = ['/?p=1', '/?p=2', '/?p=3']
  const { counts } = await migrate(paths, Object.fromEntries(paths.map((path) => [path, redirect('/')])))
  expect(counts).toEqual({ REDIRECT_TO_HOME: 3 })
})

test('a whole domain that redirects, robots.txt included, passes under strict', async () => {
  await using next = await serveSite({ '/a': '' })
  await using old = await serveSite({
    '/a': redirect(`${next.url}/a`),
    '/robots.txt': redirect(`${next.url}/robots.txt`),
  })
  await using saved = await writeSite({ 'old.txt': `${old.url}/a` })
  const options = { server: old.url, site: next.url, migration: true, strict: true }
  expect(await auditSitemap(join(saved.path, 'old.txt'), options)).toMatchObject({ ok: true, findings: [] })
})

test.for([true, false])(
  'with BLOCKED_BY_ROBOTS ignored, the pages of a staging site are fetched (migration: %s)',
  async (migration) => {
    const pages = { '/robots.txt': 'User-agent: *\nDisallow: /' }
    const { counts } = await migrate(['/', '/lost'], pages, { migration, ignore: ['BLOCKED_BY_ROBOTS'] })
    expect(counts).toEqual({ PAGE_ERROR: 1 })
  },
)

test.for([true, false])('a secret in a redirect is not shown (migration: %s)', async (migration) => {
  const pages = {
    '/a': redirect('https://bob:hunter2@else.invalid/'),
    '/b': redirect('/new?x-vercel-protection-bypass=hunter2&page=2', 307),
    '/c': redirect('https://else.invalid/login?next=%2Fc%3Faccess_token%3Dhunter2'),
  }
  const { asked: _, ...result } = await migrate(Object.keys(pages), pages, { migration })
  expect(JSON.stringify(result)).not.toContain('hunter2')
  expect(JSON.stringify(result)).toContain('/new?x-vercel-protection-bypass=***&page=2')
})

test('a local server stands for the new domain, once that is named', async () => {
  const pages = { '/a': redirect(`${NEW}/new`), '/b': redirect('/new'), '/new': canonical(`${NEW}/new`) }
  const named = await migrate(['/a', '/b', '/'], pages, { site: NEW, strict: true })
  expect([named.ok, named.redirects!.map(({ url, final }) => `${url} ${final}`)]).toEqual([
    true,
    [`${SITE}/a ${NEW}/new`, `${SITE}/b ${NEW}/new`, `${SITE}/ ${NEW}/`],
  ])
  expect((await migrate(['/a', '/b'], pages)).counts).toEqual({ REDIRECT_NOT_FOLLOWED: 1 })
  const stale = await migrate(['/b'], { ...pages, '/new': canonical(`${SITE}/new`) }, { site: NEW })
  expect(stale.counts).toEqual({ FINAL_NOT_CANONICAL: 1 })
})

test('the old server may send visitors to a new domain, which is asked only if it is named', async () => {
  await using next = await serveSite({ '/a': '', '/b': redirect('/c'), '/c': '' })
  await using old = await serveSite({
    '/sitemap.xml': ({ url }) => new Response(urlset(['a', 'b', 'x'].map((name) => new URL(name, url).href))),
    '/a': redirect(`${next.url}/a`),
    '/b': redirect(`${next.url}/b`),
    '/x': redirect(`${next.url}/gone`),
  })
  const verdicts = async (options: AuditOptions) =>
    (await auditSitemap(old.url, { migration: true, ...options })).redirects!.map(
      ({ verdict, final }) => `${verdict} ${final!.replace(next.url, '')}`,
    )
  expect([await verdicts({}), next.asked]).toEqual([['unknown /a', 'unknown /b', 'unknown /gone'], []])
  expect(await verdicts({ site: next.url })).toEqual(['moved /a', 'moved /c', 'broken /gone'])
})

test('a server that hands each path on to the new domain is no loop', async () => {
  await using next = await serveSite({ '/a': '' })
  const { ok, redirects } = await migrate(['/a'], { '/a': redirect(`${next.url}/a`) }, { site: next.url })
  expect([ok, redirects![0]!.final]).toEqual([true, `${next.url}/a`])
})

test("of the old sitemap's own faults, only those that hide URLs count", async () => {
  const sloppy = [urlElement('/', '<lastmod>yesterday</lastmod><priority>7</priority>'), '/']
  expect(await migrate(sloppy, {}, { strict: true })).toMatchObject({ ok: true, findings: [] })
  expect((await migrate(['/a b'], { '/a%20b': redirect('/new') })).counts).toEqual({})
  expect((await migrate(['/', 'no-url'], {})).counts).toEqual({ INVALID_URL: 1 })
  expect((await migrate(['/', '<url><loc>'], {})).counts).toEqual({ MALFORMED_SITEMAP: 1 })
  expect(await migrate([], {})).toMatchObject({ counts: { NOTHING_READ: 1 }, redirects: [] })
})

test('maxBroken, ignore and sample apply, and crawl does not', async () => {
  const pages = { '/a': redirect('/gone'), '/b': redirect('/new', 302) }
  const run = (options: AuditOptions) => migrate(['/a', '/b'], pages, options)
  expect((await run({ maxBroken: 1 })).ok).toBe(true)
  expect(await run({ strict: true, ignore: ['REDIRECT_TO_MISSING', 'REDIRECT_TEMPORARY'] })).toMatchObject({
    ok: true,
    pages: { broken: 0 },
  })
  expect((await run({ sample: 1 })).redirects).toHaveLength(1)
  await expect(run({ crawl: true })).rejects.toThrow('either the "migration" option or the "crawl" option')
})
