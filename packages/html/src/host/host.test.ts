import { join } from 'node:path'
import { SITE } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { canonical, NOINDEX, writeSite } from '@sitemill/testkit/site'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { htmlFiles } from '../index.ts'

afterEach(() => void vi.unstubAllEnvs())

const PAGES = ['index.html', 'a.html', 'b/index.html', 'b/c/index.html', 'é/index.html']
const ALL = ['/', '/a.html', '/b/', '/b/c/', '/%C3%A9/']
const CLEAN = ALL.with(1, '/a')
const NETLIFY = { 'netlify.toml': '' }
const CLOUDFLARE = { 'wrangler.toml': 'pages_build_output_dir = "./dist"' }
const vercel = (config) => ({ 'vercel.json': JSON.stringify(config) })

/** A project whose build is in `dist`. */
async function read(files, { dir = 'dist', site = SITE, ...options } = {}) {
  const pages = Object.fromEntries(PAGES.map((file) => [`${dir}/${file}`, '<p>Text']))
  await using project = await writeSite({ '.git': '', 'package.json': '{}', ...pages, ...files })
  return await readSource(htmlFiles({ dir: join(project.path, dir), ...options }), { site })
}

async function expectGone(files, gone, all = ALL, reason = 'redirect') {
  const { urls, omitted, warnings } = await read(files)
  expect(urls).toEqual(all.filter((path) => !gone.includes(path)))
  expect([omitted, warnings]).toEqual([gone.length === 0 ? {} : { [reason]: gone.length }, []])
}

describe('Netlify', () => {
  test.for([
    ['/b /new 301!', ['/b/']],
    ['\ufeff# Old pages\r\n  /b/\t/new\t302! # since May\r\n', ['/b/']],
    ['/b/* /new/:splat 301!', ['/b/', '/b/c/']],
    ['/:section/c /new/:section 301!', ['/b/c/']],
    ['/:name* /new 301!', ['/a.html', '/b/', '/%C3%A9/']],
    ['/%C3%A9 /new 301!', ['/%C3%A9/']],
    ['https://example.com/a.html /new 301!', ['/a.html']],
    ['/b /de 302! Language=de\n/b /en 302!', ['/b/']],
    ['/b /new 301', []],
    ['/* /index.html 200', []],
    ['/* /404.html 404', []],
    ['/b /b/index.html 200!\n/b /new 301!', []],
    ['/b /b/index.html 200! Country=us\n/b /new 301!', []],
    ['/b id=:id /new 301!', []],
    ['/b /de 302! Country=de', []],
    ['/B /new 301!', []],
    ['/a /new 301!', []],
    ['/b /b/ 301!', []],
    ['/b\n/b new 301!\n/b /new soon!', []],
    ['http://example.com/* https://example.com/:splat 301!', []],
    ['https://old.netlify.app/* https://example.com/:splat 301!', []],
    ['/* https://example.com/:splat 301!', []],
  ])('%j redirects %j', ([rules, gone]) => expectGone({ ...NETLIFY, 'dist/_redirects': rules }, gone))

  test.for([
    ['/b /404.html 404!', 'not-found'],
    ['/b /404.html 410!', 'not-found'],
    ['/b /b 200! Role=admin\n/b /login 401!', 'protected'],
    ['/b 200! Role=admin,editor\n/* /index.html 200', 'protected'],
  ])('%j is %s', ([rules, reason]) => expectGone({ 'dist/_redirects': rules }, ['/b/'], ALL, reason))

  test('netlify.toml has rules too, after those of _redirects', async () => {
    const rule = (from, more = 'force = true') => `[[redirects]]\nfrom = "${from}"\nto = "/new"\n${more}\n`
    const conditional = rule('/', 'force = true\nconditions = { Country = ["de"] }')
    const toml = rule('/b/*') + rule('/a.html', '') + conditional
    await expectGone({ 'netlify.toml': toml, 'dist/_redirects': '/b/c /b/c/index.html 200' }, ['/b/'])
    const headers = '[[headers]]\nfor = "/b/*"\n[headers.values]\nX-Robots-Tag = ["nofollow", "noindex"]'
    await expectGone({ 'netlify.toml': headers }, ['/b/', '/b/c/'], ALL, 'noindex')
  })

  test('a redirect to another spelling moves the page', async () => {
    expect((await read({ 'dist/_redirects': '/a.html /a 301!' })).urls).toEqual(CLEAN)
    await expectGone({ 'dist/_redirects': '/b.html /b/ 301!', 'dist/b.html': '<p>Old' }, ['/b.html'])
  })
})

describe('Cloudflare', () => {
  const filler = (count, from = '/old') =>
    Array.from({ length: count }, (_, at) => `${from}/${at} /\n`).join('')

  test.for([
    ['a rule', '/a /new', ['/a']],
    ['a splat', '/b/* /new/:splat 301', ['/b/', '/b/c/']],
    ['a letter that is not escaped', '/é/ /new', ['/%C3%A9/']],
    ['another spelling', '/b /new\n/a.html /new', []],
    ['what only Netlify knows', '/a /new 301!\n/a /new 404\n/a /new 302 Country=de', []],
    ['a fallback', '/* /index.html 200\n/* /index.html', []],
    ['the last static rule', `${filler(1999)}/a /new`, ['/a']],
    ['a static rule too many', `${filler(2000)}/a /new`, []],
    ['the last dynamic rule', `${filler(99, '/:old')}/a /new`, ['/a']],
    ['a dynamic rule too many', `${filler(100, '/:old')}/a /new`, []],
  ])('%s', ([, rules, gone]) => expectGone({ ...CLOUDFLARE, 'dist/_redirects': rules }, gone, CLEAN))

  test('is known by the variables of its builds, where no other host counts', async () => {
    vi.stubEnv('CF_PAGES', '1')
    const other = vercel({ redirects: [{ source: '/b/', destination: '/' }] })
    await expectGone({ 'dist/_redirects': '/a /new', ...other }, ['/a'], CLEAN)
  })
})

test('a rule that depends on an unknown host leaves the page listed, with a warning', async () => {
  const { urls, warnings } = await read({
    'dist/_redirects': '/b/* /new 301\n/gone /new\n/* /index.html 200',
  })
  expect([urls, warnings]).toEqual([ALL, [expect.stringMatching(/^Listed \/b\/ and 1 more despite a rule/)]])
})

describe('_headers', () => {
  const BELOW = '/b/*\n  X-Robots-Tag: noindex\n'

  test.for([
    [BELOW, ['/b/', '/b/c/']],
    ['/*.html\n  x-robots-tag: googlebot: none', ['/a.html']],
    ['/b\n  X-Robots-Tag: noindex\n  X-Robots-Tag: nofollow\n/a.html\n  Cache-Control: noindex', ['/b/']],
    [`${BELOW}/b/c/\n  ! X-Robots-Tag`, ['/b/']],
    [`${BELOW}/b/c/\n  X-Robots-Tag: all`, ['/b/']],
    ['https://example.com/b/\n  X-Robots-Tag: noindex', ['/b/']],
    ['/b/\n  X-Frame-Options: DENY\nhttps://:project.pages.dev/*\n  X-Robots-Tag: noindex', []],
    ['/b/*\n  X-Robots-Tag: bingbot: noindex', []],
  ])('%j keeps %j out', ([rules, gone]) => expectGone({ 'dist/_headers': rules }, gone, ALL, 'noindex'))

  test('Cloudflare joins the values of several rules', () =>
    expectGone(
      { ...CLOUDFLARE, 'dist/_headers': `${BELOW}/b/c/\n  X-Robots-Tag: all` },
      ['/b/', '/b/c/'],
      CLEAN,
      'noindex',
    ))

  test('Cloudflare asks for no password', () =>
    expectGone({ ...CLOUDFLARE, 'dist/_headers': '/b/\n  Basic-Auth: name:word' }, [], CLEAN))

  test.for([
    ['Link: <https://example.com/>; rel="canonical"', 'canonical'],
    ['Basic-Auth: name:word', 'protected'],
  ])('%s counts', ([header, reason]) =>
    expectGone({ 'dist/_headers': `/b/\n  ${header}` }, ['/b/'], ALL, reason),
  )
})

describe('Vercel', () => {
  test.for<[object, string[]]>([
    [{ source: '/b/' }, ['/b/']],
    [{ source: '/b/(.*)' }, ['/b/', '/b/c/']],
    [{ source: '/:section(b|x)/:rest+/' }, ['/b/c/']],
    [{ source: '/((?!b|%).+)' }, ['/a.html']],
    [{ source: '/b/', has: [{ type: 'host', value: 'example.com' }] }, ['/b/']],
    [{ source: '/b' }, []],
    [{ source: '/(.*)', has: [{ type: 'host', value: 'www.example.com' }] }, []],
    [{ source: '/b/', missing: [{ type: 'cookie', key: 'seen' }] }, []],
    [{ source: '/(.*)', destination: 'https://example.com/$1' }, []],
  ])('%j redirects %j', ([rule, gone]) =>
    expectGone(vercel({ redirects: [{ destination: '/new', ...rule }] }), gone),
  )

  test('rules are for the address as it is served, and a rewrite yields to a file', () =>
    expectGone(
      vercel({
        cleanUrls: true,
        trailingSlash: false,
        rewrites: [{ source: '/(.*)', destination: '/' }],
        headers: [{ source: '/b/:path*', headers: [{ key: 'X-Robots-Tag', value: 'noindex' }] }],
      }),
      ['/b', '/b/c'],
      ['/', '/a', '/%C3%A9'],
      'noindex',
    ))

  test.for([
    [{ 'vercel.json': '{ "env": { "KEY": hunter2 } }' }, /vercel\.json are not followed/],
    [{ 'netlify.toml': 'KEY = hunter2' }, /netlify\.toml are not followed/],
    [vercel({ redirects: [{ source: '/b/*', destination: '/' }] }), /"\/b\/\*" in vercel\.json/],
  ])('%j is not understood, and says so', async ([files, warning]) => {
    const { urls, warnings } = await read(files)
    expect([urls, warnings]).toEqual([ALL, [expect.stringMatching(warning)]])
    expect(warnings[0]).not.toContain('hunter2')
  })
})

describe('spelling', () => {
  const assets = (handling) => ({
    'wrangler.jsonc': `{ // The site\n"assets": { "directory": "dist", "html_handling": "${handling}", }, }`,
  })

  test.for([
    [{}, { cleanUrls: true }, '/a /b/ /v1.2/'],
    [vercel({ cleanUrls: true }), {}, '/a /b/ /v1.2/'],
    [vercel({ cleanUrls: true }), { cleanUrls: false }, '/a.html /b/ /v1.2/'],
    [vercel({ cleanUrls: true, trailingSlash: true }), {}, '/a/ /b/ /v1.2'],
    [vercel({ trailingSlash: true }), {}, '/a.html /b/ /v1.2'],
    [vercel({ trailingSlash: false }), {}, '/a.html /b /v1.2'],
    [{ 'netlify.toml': '[build.processing.html]\npretty_urls = true' }, {}, '/a /b/ /v1.2/'],
    [CLOUDFLARE, {}, '/a /b/ /v1.2/'],
    [assets('force-trailing-slash'), {}, '/a/ /b/ /v1.2/'],
    [assets('drop-trailing-slash'), {}, '/a /b /v1.2'],
    [{ 'wrangler.toml': 'main = "api.js"' }, {}, '/a.html /b/ /v1.2/'],
  ])('%j with %j gives %s', async ([files, options, paths]) => {
    const { urls } = await read({ ...files, 'dist/v1.2/index.html': '<p>Text' }, options)
    expect([urls[0], [urls[1], urls[2], urls[4]].join(' ')]).toEqual(['/', paths])
  })

  test("Netlify's pretty URLs redirect no .html, so a page keeps the address that it names", async () => {
    const page = `${canonical('/a.html')}<link rel=alternate hreflang=de href=/de/a.html>`
    const config = { 'netlify.toml': '[build.processing.html]\npretty_urls = true' }
    const { entries, warnings } = await read({ ...config, 'dist/a.html': page })
    expect([entries[1], warnings]).toEqual([
      { url: '/a.html', alternates: { languages: { de: '/de/a.html' } } },
      [],
    ])
  })

  test('a canonical or a translation that the host redirects is listed as served', async () => {
    const page = `${canonical('/a.html')}<link rel=alternate hreflang=de href=/de/a.html>`
    const { entries, warnings } = await read({ 'dist/a.html': page }, { cleanUrls: true })
    expect(entries[1]).toEqual({ url: '/a', alternates: { languages: { de: '/de/a' } } })
    expect(warnings).toEqual([expect.stringContaining('The canonical of /a redirects back to it')])
  })
})

describe('which files belong to the build', () => {
  const pretty = (build) => `[build]\n${build}\n[build.processing.html]\npretty_urls = true`
  const APP = { 'apps/web/package.json': '{}' }

  test.for([
    [{ 'apps/web/dist/vercel.json': '{"cleanUrls":true}' }, true],
    [{ 'apps/web/vercel.json': '{"cleanUrls":true}' }, true],
    [vercel({ cleanUrls: true }), false],
    [vercel({ cleanUrls: true, outputDirectory: 'apps/web/dist' }), true],
    [{ 'apps/web/vercel.json': '{"cleanUrls":true,"outputDirectory":"storybook"}' }, false],
    [{ 'netlify.toml': pretty('base = "apps/web"\npublish = "dist/"') }, true],
    [{ 'netlify.toml': pretty('publish = "apps/docs/dist"') }, false],
  ])('%j: %s', async ([files, belongs]) => {
    expect((await read({ ...APP, ...files }, { dir: 'apps/web/dist' })).urls).toEqual(belongs ? CLEAN : ALL)
  })

  test('under a base path, they are those at the root, and name whole paths', async () => {
    const files = {
      'dist/robots.txt': 'User-agent: *\nDisallow: /docs/a',
      'dist/_redirects': '/docs/b / 301!',
    }
    const site = `${SITE}/docs`
    expect((await read(files, { dir: 'dist/docs', site })).omitted).toEqual({ hidden: 1, redirect: 1 })
    expect((await read(files, { site })).omitted).toEqual({ redirect: 1 })
  })
})

describe('robots.txt', () => {
  test.for([
    ['User-agent: *\nDisallow: /b/\nAllow: /b/c', ['/b/']],
    ['User-agent: Googlebot\nDisallow: /*.html$\nDisallow: /é', ['/a.html', '/%C3%A9/']],
    ['User-agent: *\nDisallow: /\nAllow: /b/', ['/', '/a.html', '/%C3%A9/']],
    ['User-agent: GPTBot\nDisallow: /\n\nUser-agent: *\nDisallow:', []],
  ])('%j forbids %j', ([rules, gone]) => expectGone({ 'dist/robots.txt': rules }, gone, ALL, 'hidden'))

  test.for([
    [{ 'dist/robots.txt': 'User-agent: *\nDisallow: /', 'dist/z.html': NOINDEX }],
    [{ 'dist/_headers': '/*\n  X-Robots-Tag: noindex' }],
  ])('%j is a preview', async ([files]) => {
    const { urls, warnings } = await read(files)
    expect([urls, warnings]).toEqual([ALL, [expect.stringContaining('as on a preview')]])
  })
})
