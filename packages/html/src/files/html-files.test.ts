import { symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { canonical, NOINDEX, writeSite } from '@sitemill/testkit/site'
import { expect, test } from 'vitest'
import { htmlFiles, type HtmlFilesOptions } from '../index.ts'
import { MAX_PAGE_BYTES } from '../site/read-bytes.ts'

const PAGE = '<p>Text'
const pages = (...files: string[]) => Object.fromEntries(files.map((file) => [file, PAGE]))

async function read(
  files: Parameters<typeof writeSite>[0],
  site = SITE,
  options: Partial<HtmlFilesOptions> = {},
) {
  await using folder = await writeSite(files)
  return await readSource(htmlFiles({ dir: folder.path, ...options }), { site })
}

test('a file is listed where a host serves it, and other files are not', async () => {
  const files = pages('b.html', 'index.html', 'a/z.htm', 'a/index.html', 'a/reindex.html', '50% #1?/é.html')
  const { urls } = await read({
    ...files,
    ...pages('a.css', 'a.html.gz', '.git/a.html', 'node_modules/a.html'),
  })
  expect(urls).toEqual(['/', '/50%25%20%231%3F/%C3%A9.html', '/a/', '/a/reindex.html', '/a/z.htm', '/b.html'])
})

test.for([
  ['a/index.html', `${SITE}/a`, '/a'],
  ['a/index.html', 'index.html', '/a/index.html'],
  ['a.html', `${SITE}/a`, '/a'],
  ['a.html', '/a/', '/a/'],
  ['index.html', SITE, '/'],
  ['é.html', `${SITE}/%c3%a9#top`, '/%C3%A9'],
  ['@a,b.html', '/%40a%2Cb', '/%40a%2Cb'],
  ['a.html', 'http://example.com/a.html', '/a.html'],
  ['a.html', '/b.html', undefined],
  ['a.html', '/A.html', undefined],
  ['a.html', '/a.html?page=2', undefined],
  ['a.html', 'https://other.example/a.html', undefined],
] as const)('%s, with the canonical %s, is %s', async ([file, href, path]) => {
  const { urls, omitted } = await read({ [file]: canonical(href) })
  expect([urls, omitted]).toEqual(path === undefined ? [[], { canonical: 1 }] : [[path], {}])
})

test("a canonical that is another file's address is elsewhere", async () => {
  const { urls, omitted } = await read({ 'a.html': canonical('/a/'), 'a/index.html': canonical('/a/') })
  expect([urls, omitted]).toEqual([['/a/'], { canonical: 1 }])
})

test('under a base path, the folder is the site', async () => {
  await using folder = await writeSite({
    'index.html': canonical(`${SITE}/docs`),
    'a/index.html': canonical('/docs/a/'),
    'docs/index.html': PAGE,
    'b/index.html': canonical('/b/'),
  })
  const { paths } = await collectEntries(htmlFiles({ dir: folder.path }), { site: `${SITE}/docs` })
  expect(paths).toEqual(['/docs/', '/docs/a/', '/docs/docs/'])
})

test('read alone, a page is its own canonical on any host', async () => {
  await using folder = await writeSite({ 'a.html': canonical(`${SITE}/a`), 'b.html': canonical(`${SITE}/a`) })
  expect((await readSource(htmlFiles({ dir: folder.path }))).urls).toEqual(['/a'])
})

test('each page that is left out has its reason', async () => {
  const { urls, omitted, warnings } = await read(
    {
      ...pages('index.html', 'mine.html', 'google0123456789abcdef.html'),
      'a.html': NOINDEX,
      'z.html': `<body>${PAGE.repeat(999)}${NOINDEX}`,
      'alias.html': `${NOINDEX}${canonical('/')}<meta http-equiv=refresh content="0; url=/">`,
      'late.html': '<template data-dgst="NEXT_HTTP_ERROR_FALLBACK;404"></template>',
      'empty.html': '',
    },
    SITE,
    { entry: ({ file }, entry) => (file === 'mine.html' ? null : { ...entry, priority: 1 }) },
  )
  expect([urls, warnings]).toEqual([['/'], []])
  expect(omitted).toEqual({ noindex: 2, redirect: 1, 'not-found': 1, empty: 1, hidden: 1, option: 1 })
})

test('error pages are left out, and pages that only have such a number are not', async () => {
  const errors = [
    '404.html',
    '404/index.html',
    '500.html',
    '200.html',
    '_not-found.html',
    'pt-br/404/index.html',
    'docs/404.html',
  ]
  const kept = [
    '2024/index.html',
    'status/404/index.html',
    'status/500.html',
    'n/399.html',
    'n/404.html',
    'error-404.html',
  ]
  const { urls, omitted } = await read(pages(...errors, ...kept))
  expect([urls.length, omitted]).toEqual([kept.length, { 'not-found': errors.length }])
})

test('a series of numbered pages at the root is whole', async () => {
  const files = Array.from({ length: 320 }, (_, index) => `${190 + index}/index.html`)
  expect((await read(pages(...files))).urls).toHaveLength(files.length)
})

test('the date, the languages and the images come from the page', async () => {
  await using folder = await writeSite({
    'a/index.html': `<meta property="article:modified_time" content="2024-05-06T07:08:09Z">
      <link rel=alternate hreflang=en href=.><link rel=alternate hreflang=de href="https://example.de/a/">
      <img src=a.png><img src="//cdn.example/b.png">`,
    'b.html': PAGE,
  })
  const a = {
    url: `${SITE}/a/`,
    lastModified: '2024-05-06T07:08:09Z',
    alternates: { languages: { en: `${SITE}/a/`, de: 'https://example.de/a/' } },
  }
  expect((await collectEntries(htmlFiles({ dir: folder.path }))).entries).toEqual([
    a,
    { url: `${SITE}/b.html` },
  ])
  expect((await collectEntries(htmlFiles({ dir: folder.path, images: true }))).entries[0]).toEqual({
    ...a,
    images: [`${SITE}/a/a.png`, 'https://cdn.example/b.png'],
  })
})

test('a site that is noindex as a whole is a preview', async () => {
  const files = {
    'index.html': NOINDEX,
    'a.html': NOINDEX,
    'b.html': NOINDEX + canonical('/'),
    '404.html': PAGE,
  }
  const { urls, omitted, warnings } = await read(files)
  expect([urls, omitted]).toEqual([['/', '/a.html'], { canonical: 1, 'not-found': 1 }])
  expect(warnings).toEqual([expect.stringContaining('as on a preview')])
})

test.for([
  ['http://localhost:1313/', 'whose canonical is on http://localhost:1313, outside "site"'],
  ['/', 'whose canonical is the home page'],
] as const)('most pages with the canonical %s are a mistake to warn of', async ([href, warning]) => {
  const { warnings } = await read({
    'index.html': PAGE,
    'a.html': canonical(href),
    'b.html': canonical(href),
  })
  expect(warnings).toEqual([expect.stringContaining(`Left out 2 of 3 pages, ${warning}`)])
})

test('a page is read up to the limit, and skipped past it', async () => {
  const sized = (bytes: number) => '<div>'.repeat(bytes / 5).padEnd(bytes)
  const { urls, skipped } = await read({
    'a.html': sized(MAX_PAGE_BYTES),
    'b.html': sized(MAX_PAGE_BYTES + 1),
  })
  expect([urls, skipped]).toEqual([['/a.html'], [expect.stringMatching(/b\.html.*16 MiB/)]])
})

test('links are followed, but not round in a circle', async () => {
  await using folder = await writeSite(pages('v2/index.html'))
  await symlink('v2', join(folder.path, 'latest'))
  await symlink('..', join(folder.path, 'v2/up'))
  await symlink('nowhere', join(folder.path, 'broken'))
  expect((await readSource(htmlFiles({ dir: folder.path }))).urls).toEqual(['/latest/', '/v2/'])
})

test('a missing folder is an error, and one without pages a warning', async () => {
  await expect(readSource(htmlFiles({ dir: 'no-such-folder' }))).rejects.toThrow(
    /no-such-folder.*Build the site first/,
  )
  expect((await read(pages('a.md'))).warnings).toEqual([expect.stringContaining('holds no .html file')])
  expect(() => htmlFiles({ dir: undefined })).toThrow('"dir" is required')
})

const SHELL = '<!doctype html><title>App</title><div id=root><!-- app --></div><script src=/app.js></script>'

test('only documents that are pages are listed', async () => {
  const { urls, omitted, warnings } = await read({
    ...pages('index.html', '__spa-fallback.html', 'naver0123456789abcdef0123.html', 'pinterest-0a1b2.html'),
    'abcdefghij0123456789.html': 'abcdefghij0123456789',
    'app.html': `\ufeff${SHELL}<noscript>Turn scripts on.</noscript>`,
    'canonical.html': SHELL + canonical('/canonical.html'),
    'described.html': `<meta name="description" content="Prices">${SHELL}`,
    'game.html': `${SHELL}<canvas></canvas>`,
    'text.html': `${SHELL}<p>日本`,
  })
  expect(urls).toEqual(['/', '/canonical.html', '/described.html', '/game.html', '/text.html'])
  expect(omitted).toEqual({ empty: 3, hidden: 2 })
  expect(warnings).toEqual([expect.stringContaining("Left out /app.html as an app's empty shell")])
})

test('a site that renders in the browser keeps its pages', async () => {
  const { urls } = await read({ 'index.html': SHELL, 'a/index.html': SHELL, 'index.csr.html': SHELL })
  expect(urls).toEqual(['/', '/a/'])
})
