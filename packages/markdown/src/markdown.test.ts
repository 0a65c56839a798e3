import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createSitemap } from '@sitemill/core'
import { readSource } from '@sitemill/testkit/conformance'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { markdown, type MarkdownOptions } from './index.ts'

type Files = Record<string, string | Uint8Array>

function folder(files: Files) {
  const dir = mkdtempSync(join(tmpdir(), 'sitemill-markdown-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true })
    writeFileSync(join(dir, file), content)
  }
  return dir
}

const read = (files: Files, options: Partial<MarkdownOptions> = {}) =>
  readSource(markdown({ dir: folder(files), ...options }))
const readPost = (content: string | Uint8Array) => read({ 'post.md': content })
const yaml = (fields: string) => `---\n${fields}\n---\n\n# Title\n`
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']))

describe('files', () => {
  test('lists .md and .mdx in any letter case, in a stable order', async () => {
    const { urls } = await read(
      empty('b.MD', 'a.mdx', 'deep/er/c.Mdx', 'v1.2.md', 'd.txt', 'md', 'folder.md/e.md'),
    )
    expect(urls).toEqual(['/a', '/b', '/deep/er/c', '/folder.md/e', '/v1.2'])
  })

  test('leaves out hidden files, node_modules and _drafts', async () => {
    const { urls } = await read(
      empty('a.md', '._a.md', '.trash/b.md', 'node_modules/c/README.md', '_drafts/d.md'),
    )
    expect(urls).toEqual(['/a'])
  })

  test('follows links, but not in circles', async () => {
    const dir = folder(empty('a.md'))
    symlinkSync(folder(empty('b.md')), join(dir, 'shared'))
    symlinkSync(dir, join(dir, 'loop'))
    expect((await readSource(markdown({ dir }))).urls).toEqual(['/a', '/shared/b'])
  })

  test('fails on a missing folder, a file for a folder and a broken link', async () => {
    const dir = folder(empty('a.md'))
    symlinkSync(join(dir, 'unmounted'), join(dir, 'shared'))
    for (const wrong of [join(dir, 'missing'), join(dir, 'a.md'), dir]) {
      await expect(readSource(markdown({ dir: wrong }))).rejects.toThrow(`Could not read ${wrong}`)
    }
  })

  test('warns of a folder with no Markdown', async () => {
    expect((await read(empty('a.txt'))).warnings).toEqual([expect.stringContaining('no .md or .mdx file')])
  })

  test.each([
    [{ dir: undefined }, '"dir" is required'],
    [{ dir: 'content', paths: {} }, 'Did you mean "path"'],
    [{ dir: 'content', path: 'blog/:slug' }, 'starts with a slash'],
  ])('rejects %j', (options, message) => {
    expect(() => markdown(options)).toThrow(message)
  })

  test('feeds a sitemap', async () => {
    const dir = folder({ 'index.md': '', 'Bücher & mehr.md': yaml('date: 5 March 2024') })
    const sitemap = createSitemap({
      site: 'https://example.com/docs',
      sources: { docs: markdown({ dir, path: '/en/:slug' }) },
    })
    expect(await Array.fromAsync(sitemap.entries())).toEqual([
      { url: 'https://example.com/docs/en/B%C3%BCcher%20%26%20mehr', lastModified: '2024-03-05' },
      { url: 'https://example.com/docs/en' },
    ])
  })
})

describe('paths', () => {
  test.each([
    ['/:slug', ['/a', '/b', '/', '/reindex']],
    ['/docs/:slug', ['/docs/a', '/docs/b', '/docs', '/docs/reindex']],
    ['/docs/:slug*/', ['/docs/a/', '/docs/b/', '/docs/', '/docs/reindex/']],
    ['/:slug.html', ['/a.html', '/b.html', '/', '/reindex.html']],
  ])('an index stands for its folder in %s', async (path, urls) => {
    expect(
      (await read(empty('a/INDEX.mdx', 'b/_index.md', 'index.md', 'reindex.md'), { path })).urls,
    ).toEqual(urls)
  })

  test.each([
    ['slug: other', '/other'],
    ['Slug: " /guides/setup/ "', '/guides/setup'],
    ['slug: /', '/'],
    ['slug: 007', '/007'],
    ['slug: 1.10', '/1.10'],
    ['slug: a?b#c', '/a%3Fb%23c'],
    ['slug: cafe\u0301', '/caf%C3%A9'],
    ['slug:', '/post'],
    ['slug: ""', '/post'],
  ])('%j gives %s', async (fields, url) => {
    expect((await readPost(yaml(fields))).urls).toEqual([url])
  })

  test('skips a slug that climbs out of its path', async () => {
    expect(await readPost(yaml('slug: ../admin'))).toMatchObject({
      urls: [],
      skipped: [expect.stringContaining('post.md')],
    })
  })

  test('a template reads the front matter, and names a file that lacks a field', async () => {
    const files = {
      'a.md': yaml('Category: Tea & cake\nauthor: { id: 7 }'),
      'b.md': yaml('author: { id: 7 }'),
    }
    expect(await read(files, { path: '/:category/:author.id/:slug' })).toMatchObject({
      urls: ['/Tea%20%26%20cake/7/a'],
      skipped: [expect.stringMatching(/b\.md.*"category"/)],
    })
  })

  test('path and entry get each published file, and may leave it out', async () => {
    const files = {
      'a/b.md': yaml('cover: /b.png'),
      'README.md': '',
      'c.md': '',
      'd.md': yaml('draft: true'),
    }
    const path = vi.fn(({ file, slug }) => (file === 'README.md' ? null : `/x/${slug}`))
    const { entries, skipped } = await read(files, {
      path,
      entry: ({ frontMatter: { cover } }, entry) =>
        typeof cover === 'string' ? { ...entry, images: [cover] } : null,
    })
    expect({ entries, skipped }).toEqual({ entries: [{ url: '/x/a/b', images: ['/b.png'] }], skipped: [] })
    expect(path).toHaveBeenCalledTimes(3)
    expect(path).toHaveBeenCalledWith({ file: 'a/b.md', slug: 'a/b', frontMatter: { cover: '/b.png' } })
  })
})

describe('content folders of generators', () => {
  async function account(files: Files, options = {}) {
    const omitted = []
    const warnings = []
    const urls = []
    const context = {
      signal: new AbortController().signal,
      site: 'https://example.com',
      warn: (message) => warnings.push(message),
      skip: (message) => warnings.push(message),
      omit: (reason, url) => omitted.push(`${reason} ${url}`),
    }
    for await (const page of markdown({ dir: folder(files), ...options }).pages(context))
      urls.push(...page.map(({ url }) => url))
    return { urls, omitted, warnings }
  }

  test("takes Markdown's other extensions, and names pages in other formats", async () => {
    expect(
      await account(empty('a.markdown', 'b.mdown', 'c.mdoc', 'd.adoc', '_layouts/e.html')),
    ).toMatchObject({
      urls: ['/a', '/b', '/c'],
      warnings: [expect.stringMatching(/d\.adoc \(1 in all\).*htmlFiles/)],
    })
  })

  test.each([
    ['permalink: /docs/start/', '/docs/start/'],
    ['permalink: docs/index.html', '/docs/'],
    ['url: /b/', '/b/'],
    ['url: https://example.com/b', '/b'],
    ['url: https://other.example/b', '/post'],
    ['url: other.example', '/post'],
  ])('%j is at %s', async (fields, url) => {
    expect(await account({ 'post.md': yaml(fields) })).toEqual({ urls: [url], omitted: [], warnings: [] })
  })

  test.each([
    ['404.md', '', 'not-found /404'],
    ['404/index.md', '', 'not-found /404'],
    ['de/404.mdx', '', 'not-found /de/404'],
    ['missing.md', 'permalink: /404.html', 'not-found /404.html'],
    ['_note.mdx', '', 'hidden /_note'],
    ['_partials/note.md', '', 'hidden /_partials/note'],
    ['a.md', 'headless: true', 'hidden /a'],
    ['a.md', 'build: { render: never }', 'hidden /a'],
    ['a.md', '_build: { render: false }', 'hidden /a'],
    ['a.md', 'permalink: false', 'hidden /a'],
    ['a.md', 'redirect_to: /b', 'redirect /a'],
    ['a.md', 'draft: true', 'unpublished /a'],
    ['a.md', 'draft: true\nslug: [x]', 'unpublished undefined'],
    ['a.md', 'date: 2999-01-01', 'unpublished /a'],
    ['a.md', 'head: [{ tag: meta, attrs: { name: robots, content: noindex } }]', 'noindex /a'],
  ])('%s with %j is omitted', async (file, fields, omitted) => {
    expect(await account({ [file]: yaml(fields) })).toEqual({ urls: [], omitted: [omitted], warnings: [] })
  })

  test('an article on the status 404 is a page', async () => {
    expect((await account(empty('400.md', '404.md', 'http/404.md'))).urls).toEqual([
      '/400',
      '/404',
      '/http/404',
    ])
  })

  test.each([
    [
      { 'ios/a.md': yaml('slug: setup'), 'android/a.md': yaml('slug: setup') },
      /android.a\.md and .*ios.a\.md both give \/setup/,
    ],
    [empty('a.md', 'a/index.md'), /a\.md and .*index\.md both give \/a/],
    [{ 'docs/a.md': yaml('slug: index') }, /docs.a\.md:2: the slug "index"/],
    [empty('_posts/a.md'), /starts with "_".*htmlFiles/],
    [empty('2024-03-05-a.md'), /a date in front.*htmlFiles/],
    [empty('01-intro.md'), /a number in front/],
    [{ 'a.md': yaml('id: start') }, /Docusaurus takes/],
    [empty('a.fr.md'), /a language at its end/],
    [{ '_index.md': yaml('cascade: { draft: true }') }, /"cascade"/],
    [
      empty('_index.md', 'post/index.md', 'post/parts/a.md'),
      /Hugo takes .*a\.md for a resource of .*index\.md/,
    ],
    [empty('Getting Started.md', 'astro.config.mjs'), /Starlight change.*htmlFiles/],
    [empty('v1.2.md', 'astro.config.mjs'), /Starlight change/],
    [empty('a.md', 'hugo.toml'), /a Hugo site.*htmlFiles/],
    [{ 'a.md': yaml('permalink: /:year/:title') }, /only its generator can fill in/],
  ])('%j gets one warning', async (files, warning) => {
    expect((await account(files)).warnings).toEqual([expect.stringMatching(warning)])
  })

  test('the files of a headless bundle are no pages', async () => {
    const files = { ...empty('a.md', 'b/a.md', 'b/c/index.md'), 'b/index.md': yaml('headless: true') }
    expect(await account(files)).toEqual({
      urls: ['/a'],
      omitted: ['hidden /b/a', 'hidden /b/c', 'hidden /b'],
      warnings: [],
    })
  })

  test.each([
    [empty('docs/a.md', 'docs/index.md', 'astro.config.mjs'), ['/docs/a', '/docs']],
    [empty('_index.md', 'a/index.fr.md', 'a/index.md'), ['/', '/a/index.fr', '/a']],
    [{ '404.md': yaml('slug: fixing-404s') }, ['/fixing-404s']],
  ])('%j are all pages', async (files, urls) => {
    expect(await account(files, { path: ({ slug }) => `/${slug}` })).toEqual({
      urls,
      omitted: [],
      warnings: [],
    })
  })

  test('front matter may have 100 aliases', async () => {
    const aliases = (length) =>
      Array.from({ length }, (_, at) => `a${at}: &x${at} 1\nb${at}: *x${at}`).join('\n')
    expect((await account({ 'a.md': yaml(aliases(100)) })).urls).toEqual(['/a'])
    await expect(account({ 'a.md': yaml(aliases(101)) })).rejects.toThrow('a.md:203: it has over 100 aliases')
  })

  test.each([
    ['keys', `---\n${Array.from({ length: 60_000 }, (_, at) => `k${at}: 1\n`).join('')}---\n`],
    ['spaces after a fence', `---${' '.repeat(2 ** 19)}!`],
    ['dashes', `${'—'.repeat(2 ** 18)}!`],
  ])('a file full of %s is read', { timeout: 120_000 }, async (_, content) => {
    expect((await account({ 'a.md': content })).urls).toEqual(['/a'])
  })

  test('a path function is the last word on the paths', async () => {
    const files = { '2024-03-05-a.md': yaml('permalink: /x'), 'b.md': '', '_config.yml': '' }
    const path = ({ slug }) => (slug === 'b' ? null : `/${slug}`)
    expect(await account(files, { path })).toEqual({
      urls: ['/2024-03-05-a'],
      omitted: ['option undefined'],
      warnings: [],
    })
  })

  test('front matter that is nested thousands deep is refused', async () => {
    await expect(account({ 'a.md': yaml(`a: { ${'b: '.repeat(20_000)}1 }\nc: 1`) })).rejects.toThrow(
      'Broken front matter',
    )
  })

  test("a missing folder names Next's file tracing", async () => {
    await expect(readSource(markdown({ dir: 'no/content' }))).rejects.toThrow(
      "outputFileTracingIncludes: { '/**': ['./no/content/**'] }",
    )
  })

  test('a file may be of any size, and its front matter up to 1 MiB', async () => {
    const withFields = (bytes) => `---\nnote: ${'x'.repeat(bytes - 14)}\n---\n${'é'.repeat(2 ** 20)}`
    expect((await account({ 'a.md': withFields(2 ** 20) })).urls).toEqual(['/a'])
    await expect(account({ 'a.md': withFields(2 ** 20 + 1) })).rejects.toThrow('not within 1 MiB')
  })
})

test('a folder in parentheses is no part of the path', async () => {
  const files = empty('(guide)/start.mdx', '(guide)/index.mdx', 'api/(a)/(b)/c.md', 'd (old)/e.md', '(f).md')
  const { urls } = await read(files, { path: '/docs/:slug' })
  expect(urls.map(decodeURI).sort()).toEqual([
    '/docs',
    '/docs/(f)',
    '/docs/api/c',
    '/docs/d (old)/e',
    '/docs/start',
  ])
})

describe('a canonical in the front matter', () => {
  const readWith = (fields: string, site = 'https://example.com', options = {}) =>
    readSource(markdown({ dir: folder({ 'café.md': yaml(fields) }), ...options }), { site })

  test.each([
    'canonical_url: https://dev.example/café',
    'canonicalURL: https://example.com/other',
    'canonical: /other',
    'head:\n  - [link, { rel: canonical, href: /other }]',
    'head:\n  - { tag: link, attrs: { rel: canonical, href: /other } }',
    'seo:\n  canonical: //dev.example/a',
  ])('%j leaves the page out', async (fields) => {
    expect(await readWith(fields)).toMatchObject({ urls: [], omitted: { canonical: 1 } })
  })

  test.each([
    ['https://example.com/caf%C3%A9/'],
    ['http://example.com/café.html#top'],
    ['/café'],
    ['/en/café'],
    ['false'],
    ['"/{{ page.slug }}"'],
    ['/café', 'https://example.com/docs'],
    ['/docs/café', 'https://example.com/docs'],
  ])('%s is the page itself, or says nothing', async (canonical, site?) => {
    expect((await readWith(`canonical_url: ${canonical}`, site)).urls).toHaveLength(1)
  })

  test('is compared with the address that entry gives', async () => {
    const entry = () => ({ url: '/moved' })
    expect((await readWith('canonical: /moved', undefined, { entry })).urls).toEqual(['/moved'])
  })
})

describe("the front matter's settings for the sitemap", () => {
  test.each([
    'sitemap_exclude: true',
    'sitemapExclude: yes',
    'exclude_from_sitemap: true',
    'sitemap:\n  ignore: true',
  ])('%j leaves the page out', async (fields) => {
    expect(await readPost(yaml(fields))).toMatchObject({ urls: [], omitted: { hidden: 1 } })
  })

  test.each([
    yaml(
      'updated: 2020-01-01\nsitemap:\n  priority: 0.0\n  changefreq: Weekly\n  lastmod: 2024-03-05\n  exclude: no',
    ),
    yaml('sitemap_priority: 0\nsitemap_changefreq: weekly\nsitemap_lastmod: 2024-03-05'),
    '+++\n[sitemap]\npriority = 0\nchangeFreq = "weekly"\nlastmod = "2024-03-05"\n+++\n',
  ])('%j is followed', async (content) => {
    expect(await readPost(content)).toMatchObject({
      entries: [{ url: '/post', priority: 0, changeFrequency: 'weekly', lastModified: '2024-03-05' }],
      warnings: [],
    })
  })

  test('a word that is neither true nor false is reported', async () => {
    expect((await readPost(yaml('sitemap: exclude'))).warnings).toEqual([
      expect.stringContaining('"exclude" is ignored. Write true or false'),
    ])
    expect((await readPost(yaml('sitemap: true'))).warnings).toEqual([])
  })

  test.each(['priority: high', 'priority: 1.1', 'changefreq: often', 'loc: /other'])(
    '%s is reported',
    async (field) => {
      const { entries, warnings } = await readPost(yaml(`sitemap:\n  ${field}`))
      expect(entries).toEqual([{ url: '/post' }])
      expect(warnings).toEqual([
        expect.stringMatching(`post.md:2: the sitemap's "?${field.split(':')[0]}"? is ignored`),
      ])
    },
  )
})
