// What `init` met in public apps, gathered in two small ones.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runCli } from '@sitemill/testkit/cli'
import { serve } from '@sitemill/testkit/loopback'
import { createNextApp, type NextApp } from '@sitemill/testkit/next-app'
import { run } from '@sitemill/testkit/process'
import { wordpressStandIn } from '@sitemill/testkit/wordpress'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'
import { browse, SITE } from './browse.ts'

const PAGE = 'export default function Page() { return <p>Hello</p> }'
const LAYOUT = 'export default function Layout({ children }) { return <html><body>{children}</body></html> }'
const manifest = (...names: string[]) =>
  JSON.stringify({
    type: 'module',
    scripts: { build: 'next build' },
    dependencies: Object.fromEntries(['next', '@sitemill/core', ...names].map((name) => [name, '*'])),
  })
const sitemillIn =
  (app: NextApp, env = {}) =>
  (...args: string[]) =>
    runCli(args, { cwd: app.path, built: true, env })

describe('an app with its own sitemap.ts, a login and WordPress', () => {
  const stack = new AsyncDisposableStack()
  const LISTED = ['/blog/post-1', '/blog/post-2', '/', '/notes/first', '/about', '/setup']
  let app: NextApp
  let sitemill: ReturnType<typeof sitemillIn>
  let wordpress

  beforeAll(async () => {
    wordpress = await serve(wordpressStandIn({ posts: 2 }))
    app = stack.use(
      await createNextApp({
        packages: ['@sitemill/wordpress'],
        files: {
          'package.json': manifest('@sitemill/wordpress'),
          'tsconfig.json': '{ "compilerOptions": { "module": "esnext", "moduleResolution": "bundler" } }',
          'next.config.js': 'export default { trailingSlash: true, experimental: { useCache: true } }',
          '.env.example': 'WP_API_URL=',
          'app/layout.tsx': LAYOUT,
          'app/page.tsx': `import { redirect } from 'next/navigation'
            export const dynamic = 'force-dynamic'
            export default function Home() { return process.env.DATABASE_URL ? <p>Home</p> : redirect('/setup') }`,
          ...Object.fromEntries(
            [
              'about',
              'setup',
              'blog/[slug]',
              'notes/[slug]',
              'admin',
              'members/[id]',
              'sign-in/[[...step]]',
            ].map((route) => [`app/${route}/page.tsx`, PAGE]),
          ),
          'app/admin/layout.tsx': `import { notFound } from 'next/navigation.js'
            export default function Admin({ children }) { return children ?? notFound() }`,
          'app/robots.ts': `import { baseUrl } from './sitemap'
            export default () => ({ rules: { userAgent: '*', disallow: '/members' }, sitemap: baseUrl + '/sitemap.xml' })`,
          'app/sitemap.ts': `import type { MetadataRoute } from 'next'
            import { cacheTag } from 'next/cache'
            import { cookies } from 'next/headers'
            export const baseUrl = '${SITE}'
            async function getNotes() {
              'use cache'
              cacheTag('notes')
              return [{ url: baseUrl + '/notes/first', lastModified: '2024-03-05' }]
            }
            export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
              await cookies()
              return [{ url: baseUrl, lastModified: new Date() }, ...(await getNotes())]
            }`,
        },
      }),
    )
    sitemill = sitemillIn(app, { WP_API_URL: wordpress.url })
    await sitemill('init', '--yes')
  })
  afterAll(() => Promise.all([stack.disposeAsync(), wordpress.stop()]))

  test('what init wrote loads in plain Node and in Vitest', async () => {
    const check =
      "const { sitemap } = await import('./lib/sitemap.ts')\nif (!sitemap.entries) throw new Error('No sitemap')"
    await run(process.execPath, ['--input-type=module', '--eval', check], { cwd: app.path })
    await app.write({ 'load.test.js': `test('loads', async () => { ${check} })` })
    const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs')
    expect(await run(process.execPath, [vitest, 'run', '--globals'], { cwd: app.path })).toContain('1 passed')
  })

  test('next dev works before any snapshot, and shows a new page at once', async () => {
    await app.write({ '.env.development': `WP_API_URL=${wordpress.url}` })
    await using server = await app.dev()
    const site = browse(server, { trailingSlash: true })
    expect(await site.urls('/sitemap.xml')).toEqual(LISTED.map(site.toUrl))
    await app.write({ 'app/team/page.tsx': PAGE })
    expect(await site.urls('/sitemap.xml')).toEqual([...LISTED, '/team'].map(site.toUrl))
    expect(server.output()).not.toContain('sitemill:')
  })

  test('the build passes with no WordPress, and the server keeps every URL and real date from the snapshot', async () => {
    expect(await readFile(join(app.path, 'package.json'), 'utf8')).toContain(
      '"sitemill snapshot && next build"',
    )
    expect(await sitemillIn(app)('snapshot')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('"wordpress"'),
    })
    expect(await sitemill('snapshot')).toMatchObject({ code: 0, stderr: '' })
    const output = await app.build()
    await using server = await app.start()
    const site = browse(server, { trailingSlash: true })
    expect(await site.urls('/sitemap.xml')).toEqual([...LISTED, '/team'].map(site.toUrl))
    expect(await site.text('/sitemap.xml')).toMatch(
      /com\/<\/loc>\s*<\/url>.*first\/<\/loc>\s*<lastmod>2024-03-05</s,
    )
    expect(output + server.output()).not.toContain('sitemill:')
  })

  test('explain agrees with the server', async () => {
    const explain = async (path) => (await sitemill('explain', path, '--json')).json()
    expect(await explain('/notes/first')).toMatchObject({ listed: true, source: 'previous', caveats: [] })
    expect(await explain('/admin')).toMatchObject({ listed: false, events: [{ outcome: 'excluded' }] })
  })
})

test('in Next 15, pages that an unknown CMS publishes after the build are listed, and so are those of a second sitemap', async () => {
  await using app = await createNextApp({
    version: 15,
    packages: ['@sitemill/remote'],
    files: {
      'package.json': manifest(),
      'slugs.txt': 'old',
      'app/layout.js': LAYOUT,
      'app/page.js': PAGE,
      'app/(site)/team-sitemap.xml/route.js': `export function GET() {
          return new Response('<urlset><url><loc>${SITE}/team/ada</loc><lastmod>2024-03-05</lastmod></url></urlset>')
        }`,
      'app/team/[name]/page.js': PAGE,
      'app/news/[slug]/page.js': `import { readFile } from 'node:fs/promises'
        export const revalidate = 60
        export async function generateStaticParams() {
          return (await readFile('slugs.txt', 'utf8')).split(' ').map((slug) => ({ slug }))
        }
        ${PAGE}`,
    },
  })
  const sitemill = sitemillIn(app)
  await sitemill('init', '--site', SITE, '--yes')
  expect(await sitemill('snapshot')).toMatchObject({ code: 0, stderr: '' })
  await app.build()
  await app.write({ 'slugs.txt': 'old new' })
  const site = browse(await app.start())
  expect(await site.urls('/sitemap.xml')).toEqual(
    ['/team/ada', '/', '/news/old', '/news/new'].map(site.toUrl),
  )
  expect(await site.text('/sitemap.xml')).toContain('<lastmod>2024-03-05<')
  expect(await site.text('/robots.txt')).toContain(`Sitemap: ${SITE}/sitemap.xml`)
})
