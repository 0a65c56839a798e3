import { symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createHandler, createSitemap } from '@sitemill/core'
import { createProject, type Project } from '@sitemill/testkit/cli'
import { readLocs } from '@sitemill/testkit/xml'
import { expect, test } from 'vitest'

const site = 'https://example.com'
const NEXT = {
  'node_modules/@sitemill/next/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/@sitemill/next/index.js': `export * from '${new URL('../../../next/src/index.ts', import.meta.url).href}'`,
}
const appWith = (sources: string, files = {}) =>
  createProject({
    ...NEXT,
    'lib/sitemap.js': `import { createSitemap } from '@sitemill/core'
      import { fromSitemapTs, nextRoutes } from '@sitemill/next'
      export const sitemap = createSitemap({ site: '${site}', sources: { ${sources} }, minUrls: { pages: 1 } })`,
    'lib/sitemap-snapshot.js': 'export default null',
    ...files,
  })
const linkNext = ({ path }: Project) =>
  symlink(
    fileURLToPath(new URL('../../../next/node_modules/next', import.meta.url)),
    join(path, 'node_modules/next'),
  )
const POSTS = `posts: () => {
  if (process.env.DOWN) throw new Error('down')
  return Array.from({ length: Number(process.env.POSTS ?? 4) }, (_, n) => '/post-' + n)
}, pages: nextRoutes()`

/** What a new server answers from the snapshot, while that source is down. */
async function served(project: Project, name: string) {
  const sources = { [name]: () => Promise.reject(new Error('down')), pages: ['/'] }
  const snapshot = () =>
    import(`${pathToFileURL(join(project.path, 'lib/sitemap-snapshot.js')).href}?${Math.random()}`)
  const handler = createHandler(createSitemap({ site, sources }), { snapshot })
  return readLocs(await (await handler.fetch(new Request(`${site}/sitemap.xml`))).text()).map(
    (url) => new URL(url).pathname,
  )
}

test("before any build, it keeps every source but the app's own pages, and outlasts an outage", async () => {
  await using project = await appWith(POSTS)
  expect(await project.run(['snapshot'])).toMatchObject({
    code: 0,
    stdout: 'Wrote 4 URLs to lib/sitemap-snapshot.js.\n',
    stderr: '',
  })
  const { code, stderr } = await project.run(['snapshot'], { env: { DOWN: '1' } })
  expect([code, stderr.match(/Warning: .*down/g)]).toEqual([0, [expect.stringContaining('"posts"')]])
  expect(await served(project, 'posts')).toEqual(['/post-0', '/post-1', '/post-2', '/post-3', '/'])
})

test('a source that is down in the first run fails no build', async () => {
  await using project = await appWith(POSTS)
  expect(await project.run(['snapshot'], { env: { DOWN: '1' } })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('down'),
  })
})

test.each([
  [[], {}, 31],
  [['--allow-shrink'], {}, 2],
  [[], { SITEMILL_ALLOW_SHRINK: '1' }, 2],
])('after a loss of most URLs, with %j and %j, %i are served', async (flags, env, count) => {
  await using project = await appWith(POSTS)
  await project.run(['snapshot'], { env: { POSTS: '30' } })
  await project.run(['snapshot', ...flags], { env: { POSTS: '1', ...env } })
  expect(await served(project, 'posts')).toHaveLength(count)
})

test.each([
  [
    "console.log('a plugin'); setInterval(() => {}, 1000); export default () => ({ trailingSlash: true })",
    '/',
  ],
  ["throw new Error('broken')", ''],
])('takes the URL style of next.config, where that loads: %s', async (config, end) => {
  await using project = await appWith(POSTS, { 'app/page.js': '', 'next.config.mjs': config })
  await linkNext(project)
  expect(await project.run(['snapshot'], { env: { POSTS: '1' } })).toMatchObject({ code: 0, stderr: '' })
  expect(await served(project, 'posts')).toEqual([`/post-0${end}`, '/'])
})

const PREVIOUS = "previous: fromSitemapTs(() => import('../app/previous-sitemap.js')), pages: nextRoutes()"

test("runs an old sitemap.ts that uses Next's cache, cookies and connection()", async () => {
  await using project = await appWith(PREVIOUS, {
    'app/previous-sitemap.js': `import { cacheLife, unstable_cache } from 'next/cache'
      import { cookies } from 'next/headers'
      import { connection, NextRequest } from 'next/server'
      export default async function sitemap() {
        'use cache'
        await connection()
        const { pathname } = new NextRequest('https://example.com/public').nextUrl
        cacheLife('days')
        const session = (await cookies()).get('session')
        return unstable_cache(async () => [{ url: session ? '/private' : pathname }])()
      }`,
  })
  await linkNext(project)
  expect(await project.run(['snapshot'])).toMatchObject({ code: 0, stderr: '' })
  expect(await served(project, 'previous')).toEqual(['/public', '/'])
})

test('leaves an old sitemap.ts that needs the bundler to the server, with no warning', async () => {
  await using project = await appWith(PREVIOUS, {
    'app/previous-sitemap.js': "import 'contentlayer/generated'",
  })
  const { code, stderr, json } = await project.run(['snapshot', '--json'])
  expect([code, stderr, json().leftToServer]).toEqual([0, '', ['pages', 'previous']])
  expect(await project.read('lib/sitemap-snapshot.js')).toBe('export default null')
})

test('leaves it to the server too if it needs the bundler only as it runs', async () => {
  await using project = await appWith(PREVIOUS, {
    'app/previous-sitemap.js': "export default async () => [(await import('./post.mdx')).metadata]",
    'app/post.mdx': '# A post',
  })
  const { code, stderr, json } = await project.run(['snapshot', '--json'])
  expect([code, stderr, json().leftToServer]).toEqual([0, '', ['pages', 'previous']])
})

test('writes over no file that is not a snapshot', async () => {
  await using project = await appWith(POSTS)
  const before = await project.read('lib/sitemap.js')
  expect((await project.run(['snapshot', '--out', 'lib'])).code).toBe(2)
  expect((await project.run(['snapshot', '--out', 'lib/sitemap.js'])).code).not.toBe(0)
  expect(await project.read('lib/sitemap.js')).toBe(before)
})
