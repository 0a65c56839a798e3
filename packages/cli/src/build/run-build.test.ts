import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { createProject, runCli, sitemapConfig } from '@sitemill/testkit/cli'
import { serve } from '@sitemill/testkit/loopback'
import { readLocs } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'

const SITE = ['--site', 'example.com']
const withConfig = (options: string, files = {}, more = '') =>
  createProject({ 'sitemill.config.mjs': sitemapConfig(options) + more, ...files })
const paths = (count: number) => Array.from({ length: count }, (_, at) => `/${at}`).join('\n')

test('prints a table per source', async () => {
  await using project = await withConfig(
    `sources: { pages: ['/', '/a'], blog: ['/a/', '/b', '/x', 'ftp://b'] }, exclude: ['/x']`,
  )
  const { code, stdout, stderr } = await project.run(['build'])
  expect(code).toBe(0)
  expect(stdout).toMatch(/^pages +2 +0 +0 +0 .*\nblog +1 +1 +1 +1 /m)
  expect(stdout).toContain('Wrote 3 URLs to public/sitemap.xml')
  expect(stderr).toMatch(/^Warning: Source "blog": Skipped "ftp:\/\/b"[^\n]*\n$/)
})

test('--json prints the report alone, whatever the config logs', async () => {
  await using project = await withConfig(`sources: { pages: () => { console.log('hello'); return ['/'] } }`)
  const { json, stderr } = await project.run(['build', '--json', '--out', 'dist/site'])
  expect(json()).toMatchObject({ urlCount: 1, outDir: 'dist/site', files: [{ name: 'sitemap.xml' }] })
  expect(stderr).toBe('hello\n')
})

test.each([
  ['next-sitemap#245: a source throws', `() => { throw new Error('CMS is down') }`, 'SOURCE_FAILED'],
  [
    'nuxt-modules/sitemap#478: a source answers 404',
    `() => remoteSitemap({ url: process.env.CMS })`,
    'SOURCE_FAILED',
  ],
  ['nuxt-modules/sitemap#603, sitemap.js#361: no entries', '[]', 'EMPTY'],
])('%s, so the exit code is 1 and the old files are untouched', async (_, source, errorCode) => {
  await using cms = await serve(() => new Response('Not found', { status: 404 }))
  const old = { 'public/sitemap.xml': 'old index', 'public/robots.txt': 'old rules' }
  const more = `\nimport { remoteSitemap } from '${new URL('../../../remote/src/index.ts', import.meta.url).href}'`
  await using project = await withConfig(`sources: { cms: ${source} }`, old, more)
  const { code, json } = await project.run(['build', '--robots', '--json'], { env: { CMS: cms.url } })
  expect([code, json().error.code]).toEqual([1, errorCode])
  expect(await readdir(join(project.path, 'public'))).toEqual(['robots.txt', 'sitemap.xml'])
  for (const [name, text] of Object.entries(old)) expect(await project.read(name)).toBe(text)
})

test('a shrinking sitemap needs --allow-shrink', async () => {
  await using project = await createProject()
  await project.run(['build', '-', ...SITE], { stdin: paths(30) })
  expect(await project.run(['build', ...SITE], { stdin: paths(3) })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--allow-shrink'),
  })
  expect(readLocs(await project.read('public/sitemap.xml'))).toHaveLength(30)
  await project.run(['build', '-', ...SITE, '--allow-shrink'], { stdin: paths(3) })
  expect(readLocs(await project.read('public/sitemap.xml'))).toHaveLength(3)
})

test('--gzip, --max-urls and --report', async () => {
  await using project = await createProject({ 'a.txt': paths(3) })
  const { stdout } = await project.run([
    'build',
    'a.txt',
    ...SITE,
    '--gzip',
    '--max-urls',
    '2',
    '--report',
    'out/report.html',
  ])
  expect(stdout).toContain('public/sitemap.xml and 2 shards')
  expect(readLocs(gunzipSync(await readFile(join(project.path, 'public/sitemap-list-2.xml.gz'))))).toEqual([
    'https://example.com/2',
  ])
  expect(await project.read('out/report.html')).toContain('sitemap-list-2.xml.gz')
})

test.each(['/a,05/03/2024', 'https://other.example/,'])('--strict fails on the row %s', async (row) => {
  await using project = await createProject({ 'a.csv': `url,lastmod\n/b,\n${row}` })
  const { code, json } = await project.run(['build', 'a.csv', ...SITE, '--strict', '--json'])
  expect([code, json().error.code]).toEqual([1, 'INVALID_ENTRY'])
  expect(existsSync(join(project.path, 'public/sitemap.xml'))).toBe(false)
})

test('prints five warnings of a kind, or all on request', async () => {
  const rows = Array.from({ length: 8 }, (_, n) => `/a${n},05/03/2024\n`)
  await using project = await createProject({ 'a.csv': `url,lastmod\n${rows.join('')}` })
  const warnings = async (...flags: string[]) =>
    (await project.run(['build', 'a.csv', ...SITE, ...flags])).stderr.match(/^Warning: .*/gm)
  expect((await warnings())!.slice(4)).toEqual([
    expect.stringContaining('Line 6'),
    expect.stringContaining('3 more'),
  ])
  expect(await warnings('--all-warnings')).toHaveLength(8)
  expect(await warnings('--date-order', 'dmy')).toBeNull()
})

describe('robots.txt', () => {
  const SOURCES = "sources: { pages: ['/'] }"
  const LINE = 'Sitemap: https://example.com/sitemap.xml\n'

  test('is written only on request', async () => {
    await using project = await withConfig(SOURCES)
    await project.run(['build'])
    expect(await readdir(join(project.path, 'public'))).toEqual(['sitemap.xml'])
    await project.run(['build', '--robots'])
    expect(await project.read('public/robots.txt')).toBe(`User-agent: *\nAllow: /\n\n${LINE}`)
  })

  test('keeps the rules that are there, and gains the sitemap once', async () => {
    await using project = await withConfig(SOURCES, {
      'public/robots.txt': 'User-agent: *\nDisallow: /admin',
    })
    await project.run(['build', '--robots'])
    await project.run(['build', '--robots'])
    expect(await project.read('public/robots.txt')).toBe(`User-agent: *\nDisallow: /admin\n\n${LINE}`)
  })

  test("follows the config's robots export", async () => {
    await using project = await withConfig(
      SOURCES,
      {},
      "\nexport const robots = { rules: { disallow: '/cart' } }",
    )
    await project.run(['build'])
    expect(await project.read('public/robots.txt')).toBe(`User-agent: *\nDisallow: /cart\n\n${LINE}`)
  })
})

test('warns when public/sitemap.xml hides a route of a Next app', async () => {
  await using project = await withConfig("sources: { pages: ['/'] }", { 'src/app/sitemap.ts': '' })
  expect((await project.run(['build'])).stderr).toContain('src/app/sitemap.ts answer at the same address')
})

test.each([
  [['a.txt'], 'Add --site'],
  [['--out', ''], 'Name a folder'],
  [['a.txt', '--site', 'ftp://example.com'], '--site must be an address'],
  [['a.txt', ...SITE, '--config', 'b.ts'], "--config can't go with a list"],
  [['sitemill.config.ts'], 'write --config sitemill.config.ts'],
  [['a.txt', ...SITE, '--max-urls', '50001'], 'from 1 to 50000'],
])('%j is wrong usage', async (args, message) => {
  expect(await runCli(['build', ...args])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})

test("a folder is listed by its host's rules, and --clean-urls is for a folder only", async () => {
  await using project = await createProject({
    'dist/a.html': '<p>Text',
    'dist/old.html': '<p>Text',
    'dist/_redirects': '/old /a 301!',
    'urls.txt': '/a.html',
  })
  await project.run(['build', 'dist', ...SITE, '--clean-urls'])
  expect(readLocs(await readFile(join(project.path, 'dist/sitemap.xml'), 'utf8'))).toEqual([
    'https://example.com/a',
  ])
  expect(await project.run(['build', 'urls.txt', ...SITE, '--clean-urls'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is for a folder'),
  })
})
