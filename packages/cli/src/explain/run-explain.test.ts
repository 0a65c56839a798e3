import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, sitemapConfig, type Project } from '@sitemill/testkit/cli'
import { afterAll, beforeAll, expect, test } from 'vitest'

let project: Project

beforeAll(async () => {
  project = await createProject({
    'sitemill.config.mjs': sitemapConfig(`
      strict: true,
      shard: { maxUrls: 2 },
      exclude: ['/admin/**'],
      transform: (entry) => entry.url.endsWith('/draft') ? null : { ...entry, url: entry.url.replace('/old', '/new') },
      sources: {
        pages: ['/', '/about', '/admin/users', '/draft', '/old'],
        blog: ({ skip }) => {
          skip('Skipped post 7: it has no slug.')
          return ['/blog/a', '/about/', '/blog/b', { url: '/blog/bücher', priority: 0.5, lastModified: '05/03/2024' }, 'https://cms.example.com/blog/lost']
        },
      }`),
    'i18n.mjs': sitemapConfig(
      "sources: { pages: ['/a', '/b'] }, exclude: ['/b'], i18n: { locales: ['en', 'fr'], defaultLocale: 'en' }",
    ),
    'empty.mjs': sitemapConfig("sources: { pages: ['/a'] }, exclude: [/a/]"),
    'broken.mjs': sitemapConfig("sources: { pages: ['/a'], cms: () => { throw new Error('down') } }"),
  })
})
afterAll(() => project[Symbol.asyncDispose]())

test.concurrent.each([
  [
    ['https://example.com/about'],
    /is listed.*"pages" gave it, and sitemap-pages-1.xml holds it.*"blog" gave https:\/\/example.com\/about\/ too.*duplicate/s,
  ],
  [['/admin/users'], /not listed.*"pages" gave it, but the exclude rule "\/admin\/\*\*" removed it/s],
  [['example.com/draft'], /not listed.*but transform removed it/s],
  [['/old'], /not listed.*transform changed it to https:\/\/example.com\/new/s],
  [['/new'], /is listed.*gave https:\/\/example.com\/old, and transform.*sitemap-pages-2.xml/s],
  [
    ['/blog/lost'],
    /not listed.*"blog" gave https:\/\/cms.example.com\/blog\/lost.*is not on https:\/\/example.com/s,
  ],
  [
    ['/About'],
    /No source gave it.*Near misses:\n {2}https:\/\/example.com\/about \(source "pages", listed\)/s,
  ],
  [['/abuot'], /Near misses:\n {2}https:\/\/example.com\/about /],
  [['http://www.example.com/about'], /Near misses:\n {2}https:\/\/example.com\/about /],
  [['/users'], /Near misses:\n {2}https:\/\/example.com\/admin\/users \(source "pages", excluded\)/],
  [
    ['/nothing-like-it'],
    /No source gave it. Read: pages, blog.\n.*never sends its drafts.*It may be.*post 7/s,
  ],
  [['/fr/a', '-c', 'i18n.mjs'], /is listed.*alternates: en, fr, x-default/s],
  [['/fr/b', '-c', 'i18n.mjs'], /gave https:\/\/example.com\/b, but the exclude rule/],
  [['/a', '-c', 'empty.mjs'], /the exclude rule \/a\/ removed it/],
])('explain %j', async (args, answer) => {
  expect(await project.run(['explain', ...args])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(answer),
  })
})

test('--json gives the source, the file, the entry and its warnings, and nothing is written', async () => {
  expect((await project.run(['explain', '/blog/bücher', '--json'])).json()).toMatchObject({
    listed: true,
    source: 'blog',
    file: 'sitemap-blog-2.xml',
    entry: { url: 'https://example.com/blog/b%C3%BCcher', priority: 0.5 },
    warnings: [expect.stringContaining('"05/03/2024" is ambiguous')],
  })
  expect(existsSync(join(project.path, 'public'))).toBe(false)
})

test('a failed source fails the command, and a value that is no URL is wrong usage', async () => {
  expect(await project.run(['explain', '/a', '-c', 'broken.mjs'])).toMatchObject({
    code: 1,
    stderr: 'Error: Source "cms": down\n',
  })
  expect((await project.run(['explain', 'mailto:a@example.com'])).code).toBe(2)
})

test('says what it cannot know without the bundler', async () => {
  await using app = await createProject({
    'node_modules/@sitemill/next/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/@sitemill/next/index.js': `export * from '${new URL('../../../next/src/index.ts', import.meta.url).href}'`,
    '.next/routes-manifest.json': '{ "basePath": "", "redirects": [], "headers": [] }',
    '.next/app-path-routes-manifest.json': '{ "/page": "/", "/live/page": "/live" }',
    '.next/prerender-manifest.json': '{ "routes": {}, "dynamicRoutes": {}, "notFoundRoutes": [] }',
    '.next/server/app/index.html': '<p>Home</p>',
    'modules.mjs': `import { nextRoutes } from '@sitemill/next'
      ${sitemapConfig("sources: { pages: nextRoutes({ modules: import.meta.glob('./app/**/page.js') }) }")}`,
    'page.css': 'p { color: red }',
    'params.mjs': `import { nextRoutes } from '@sitemill/next'
      ${sitemapConfig("sources: { pages: nextRoutes({ params: { '/[a]': () => import('./page.css') } }) }")}`,
    'previous.mjs': `import { fromSitemapTs } from '@sitemill/next'
      ${sitemapConfig("sources: { pages: ['/'], old: fromSitemapTs(() => import('./post.mdx')) }")}`,
  })
  const explain = async (path, config) => (await app.run(['explain', path, '--config', config])).stdout
  expect(await explain('/', 'modules.mjs')).toMatch(/^https:\/\/example.com\/ is listed\.\n/)
  expect(await explain('/live', 'modules.mjs')).toMatch(
    /is listed, as far as this command can tell[^]*rendered for each request/,
  )
  expect(await explain('/', 'params.mjs')).toMatch(/as far as[^]*Source "pages" was not read.*"\.css"/)
  expect(await explain('/post', 'previous.mjs')).toMatch(/not listed, as far as[^]*Source "old" was not read/)
})
