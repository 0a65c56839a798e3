import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runCli } from '@sitemill/testkit/cli'
import { contentfulStandIn } from '@sitemill/testkit/contentful'
import { drupalStandIn } from '@sitemill/testkit/drupal'
import { ghostStandIn } from '@sitemill/testkit/ghost'
import { serve, type StandIn } from '@sitemill/testkit/loopback'
import { createNextApp } from '@sitemill/testkit/next-app'
import { startPglite } from '@sitemill/testkit/postgres'
import { run } from '@sitemill/testkit/process'
import { sanityStandIn } from '@sitemill/testkit/sanity'
import { shopifyStandIn } from '@sitemill/testkit/shopify'
import { strapiStandIn } from '@sitemill/testkit/strapi'
import { wordpressStandIn } from '@sitemill/testkit/wordpress'
import { readLocs } from '@sitemill/testkit/xml'
import { expect, test } from 'vitest'

const PAGE = 'export default function Page() { return <p>Hello</p> }'
const LAYOUT =
  'export default function Layout({ children }: { children: React.ReactNode }) { return <html><body>{children}</body></html> }'
const SITE = ['--site', 'https://example.com']
const pathsIn = (xml: string) => readLocs(xml).map((url) => new URL(url).pathname)

const STRICT = {
  'tsconfig.json':
    '{ "compilerOptions": { "strict": true, "module": "esnext", "moduleResolution": "bundler" } }',
}
const APP_ROUTER = {
  ...STRICT,
  'src/app/layout.tsx': LAYOUT,
  'src/app/page.tsx': PAGE,
  'src/app/[slug]/page.tsx': `${PAGE}\nexport const generateStaticParams = () => [{ slug: 'about' }]`,
  'src/app/secret/page.tsx': `${PAGE}\nexport const metadata = { robots: { index: false } }`,
}

test.each([
  ['the App Router, in TypeScript under src', 16, APP_ROUTER, ['/robots.txt']],
  ['the Pages Router', 16, { 'pages/index.js': PAGE, 'pages/about.js': PAGE }, []],
  [
    'the Pages Router, in TypeScript with a next.config',
    16,
    { ...STRICT, 'next.config.js': 'module.exports = {}', 'pages/index.tsx': PAGE, 'pages/about.tsx': PAGE },
    [],
  ],
] as const)('its files serve a sitemap in %s', async (_, version, files, pointers) => {
  await using app = await createNextApp({
    version,
    files: { 'package.json': '{ "dependencies": { "next": "*" } }', ...files, 'content/hello.md': '# Hello' },
    packages: ['@sitemill/markdown'],
  })
  const sitemill = (...args: string[]) => runCli(args, { cwd: app.path, built: true })
  expect((await sitemill('init', ...SITE, '--sources', 'markdown')).code).toBe(0)
  expect(await sitemill('snapshot')).toMatchObject({ code: 0, stderr: '' })
  await app.build()
  const server = await app.start()
  const get = async (path: string) => (await fetch(server.url + path)).text()
  expect(pathsIn(await get('/sitemap.xml'))).toEqual(['/hello', '/', '/about'])
  for (const path of pointers) expect(await get(path)).toContain('Sitemap: https://example.com/sitemap.xml')
  expect((await sitemill('explain', '/hello', '--json')).json()).toMatchObject({
    listed: true,
    source: 'markdown',
  })
})

test('the config for every source type-checks, and builds against their stand-ins', async () => {
  const standIns: Record<string, StandIn> = {
    wordpress: wordpressStandIn({ posts: 1 }),
    shopify: shopifyStandIn({ products: ['chair'] }),
    sanity: sanityStandIn({
      documents: [
        { _id: 'a', _type: 'post', _updatedAt: '2024-03-05T10:00:00Z', slug: { current: 'sanity' } },
      ],
    }),
    contentful: contentfulStandIn({
      id: 'space',
      accessToken: 'token',
      contentTypes: { blogPost: ['slug'] },
      entries: [{ id: 'a', type: 'blogPost', fields: { slug: 'contentful' } }],
    }),
    ghost: ghostStandIn({ key: 'a'.repeat(26), content: [{ slug: 'ghost' }] }),
    strapi: strapiStandIn({ collections: { articles: [{ slug: 'strapi' }] } }),
    drupal: drupalStandIn({ resources: { 'node--article': [{ alias: '/drupal' }], 'node--page': [] } }),
    remote: ({ url }) => new Response(new URL('/remote', url).href),
  }
  await using stack = new AsyncDisposableStack()
  const urls: Record<string, string> = {}
  for (const [name, standIn] of Object.entries(standIns)) urls[name] = stack.use(await serve(standIn)).url
  const database = stack.use(await startPglite())
  await database.sql("create table posts as select 1 id, 'postgres' slug, now() updated_at, true published")

  const adapters = ['wordpress', 'shopify', 'sanity', 'contentful', 'rest', 'postgres', 'markdown', 'remote']
  await using app = await createNextApp({
    packages: ['@sanity/client', ...adapters.map((name) => `@sitemill/${name}`)],
    files: {
      'tsconfig.json':
        '{ "compilerOptions": { "strict": true, "module": "preserve", "skipLibCheck": true, "noEmit": true, "types": ["node"] } }',
      'content/markdown.md': '# Hello',
      '.env.local': `WORDPRESS_URL=${urls.wordpress}
        SHOPIFY_STORE_DOMAIN=${urls.shopify}
        SHOPIFY_STOREFRONT_TOKEN=token
        SANITY_PROJECT_ID=standin
        SANITY_DATASET=production
        CONTENTFUL_SPACE_ID=space
        CONTENTFUL_ACCESS_TOKEN=token
        GHOST_URL=${urls.ghost}
        GHOST_CONTENT_KEY=${'a'.repeat(26)}
        STRAPI_URL=${urls.strapi}
        DRUPAL_URL=${urls.drupal}
        DATABASE_URL=${database.url}
        REMOTE_SITEMAP_URL=${urls.remote}`,
    },
  })
  const sitemill = (...args: string[]) => runCli(args, { cwd: app.path, built: true })
  await sitemill('init', ...SITE, '--sources', [...Object.keys(standIns), 'postgres', 'markdown'].join())
  await run(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: app.path })

  // Sanity and Contentful have hosts of their own, so the config is pointed at their stand-ins.
  const written = await readFile(join(app.path, 'sitemill.config.ts'), 'utf8')
  const pointed = written
    .replace('createClient({', `createClient({ apiHost: '${urls.sanity}', useProjectHostname: false,`)
    .replace('contentful({', `contentful({ host: '${urls.contentful}',`)
  expect(pointed.match(/127\.0\.0\.1/g)).toHaveLength(2)
  await app.write({ 'sitemill.config.ts': pointed })
  expect(await sitemill('build')).toMatchObject({ code: 0, stderr: '' })
  expect(pathsIn(await readFile(join(app.path, 'public/sitemap.xml'), 'utf8'))).toEqual([
    '/post-1/',
    '/products/chair',
    '/blog/sanity',
    '/blog/contentful',
    '/ghost/',
    '/blog/strapi',
    '/drupal',
    '/remote',
    '/blog/postgres',
    '/markdown',
    '/',
  ])
})
