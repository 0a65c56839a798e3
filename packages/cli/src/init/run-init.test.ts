import { createProject, runCli } from '@sitemill/testkit/cli'
import { readLocs } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'

const NEXT = { 'package.json': '{ "dependencies": { "next": "16", "@sitemill/core": "1" } }' }

test('without Next, it writes a config that builds', async () => {
  await using project = await createProject()
  const { stdout } = await project.run(['init', '--site', 'shop.example/docs'])
  expect(stdout).toContain('Created sitemill.config.mjs')
  await project.run(['build'])
  expect(readLocs(await project.read('public/sitemap.xml'))).toEqual(['https://shop.example/docs/'])
})

test.each([
  [
    'the App Router in src',
    { 'tsconfig.json': '{}', 'src/app/page.tsx': '' },
    [
      'src/lib/sitemap.ts',
      'src/lib/sitemap-snapshot.ts',
      'src/app/sitemap.xml/route.ts',
      'src/app/robots.ts',
    ],
  ],
  [
    'the Pages Router',
    { 'pages/index.js': '' },
    ['lib/sitemap.js', 'lib/sitemap-snapshot.js', 'pages/sitemap.xml.js'],
  ],
  [
    'the Pages Router with a config',
    { 'pages/index.js': '', 'next.config.js': "// output: 'export'" },
    ['lib/sitemap.js', 'lib/sitemap-snapshot.js', 'pages/sitemap.xml.js'],
  ],
  [
    'a static export',
    { 'app/page.js': '', 'next.config.js': "module.exports = { output: 'export' }" },
    ['sitemill.config.mjs'],
  ],
  [
    'a lib/sitemap of its own',
    { 'app/page.js': '', 'lib/sitemap.js': '' },
    [
      'lib/sitemill.js',
      'lib/sitemap-snapshot.js',
      'app/sitemap.xml/route.js',
      'app/robots.js',
      'sitemill.config.mjs',
    ],
  ],
])('detects %s', async (_, files, created) => {
  await using project = await createProject({ ...NEXT, ...files })
  expect((await project.run(['init', '--json'])).json().created).toEqual(created)
})

test('overwrites nothing, and adds no second route for one address', async () => {
  const own = {
    'app/sitemap.xml/route.js': 'mine',
    'public/robots.txt': 'mine',
    'sitemill.config.js': 'mine',
  }
  await using project = await createProject({ ...NEXT, 'tsconfig.json': '{}', ...own })
  const first = (await project.run(['init', '--json'])).json()
  expect(first).toMatchObject({
    created: ['lib/sitemap.ts', 'lib/sitemap-snapshot.ts'],
    kept: Object.keys(own),
  })
  expect(first.steps).toContainEqual(
    expect.stringContaining('app/sitemap.xml/route.js serves /sitemap.xml already'),
  )
  const written = await project.read('lib/sitemap.ts')
  expect((await project.run(['init', '--json', '--sources', 'shopify'])).json().created).toEqual([])
  expect(await project.read('lib/sitemap.ts')).toBe(written)
  for (const name of Object.keys(own)) expect(await project.read(name)).toBe('mine')
})

test('says what to install and to set', async () => {
  await using project = await createProject(NEXT)
  const { stdout } = await project.run(['init', '--sources', 'ghost,strapi', '--sources', 'Sanity'])
  expect(stdout).toContain(
    `npm install ${['cli', 'html', 'inspect', 'next', 'remote', 'rest', 'sanity'].map((id) => `../sitemill/.pack/sitemill-${id}-*.tgz`).join(' ')}\n`,
  )
  expect(stdout).toContain('2. Run: npm install @sanity/client\n')
  expect(stdout).toContain('replace https://example.com')
  expect(stdout).toContain('Set GHOST_URL, GHOST_CONTENT_KEY, STRAPI_URL, SANITY_PROJECT_ID, SANITY_DATASET')
})

test('an unknown source is wrong usage', async () => {
  expect(await runCli(['init', '--sources', 'joomla'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Choose from: wordpress'),
  })
})

async function init(files, ...flags) {
  await using project = await createProject({ ...NEXT, ...files })
  const result = (await project.run(['init', '--json', ...flags])).json()
  return { ...result, definition: result.created[0] && (await project.read(result.created[0])) }
}
const pages = (...routes: string[]) => Object.fromEntries(routes.map((route) => [`app${route}/page.js`, '']))

test('a site with a CMS gets the route that takes any size, and stable shards', async () => {
  const { created, definition } = await init(pages(''), '--sources', 'markdown,shopify')
  expect(created).toContain('app/sitemap.xml/route.js')
  expect(definition).toMatch(/markdown: .*shopify: .*pages: nextRoutes.*stable: true/s)
})

test.each([
  [
    'shopify',
    ['/product/[handle]', '/search/[collection]', '/[page]'],
    "types: ['product', 'collection', 'page'],\n      paths: { product: '/product/:handle', collection: '/search/:handle', page: '/:handle' }",
  ],
  [
    'wordpress',
    ['/(site)/posts/[slug]', '/posts/tags/[slug]'],
    "types: ['post'],\n      taxonomies: ['post_tag'],\n      paths: { post: '/posts/:slug', post_tag: '/posts/tags/:slug' }",
  ],
  ['wordpress', ['/blog/[slug]', '/[...slug]'], "paths: { post: '/blog/:slug', page: '/:path*' }"],
  ['wordpress', ['/[[...slug]]'], 'WORDPRESS_URL,\n    }),'],
  ['strapi', ['/[locale]/news/[id]'], "paths: { articles: '/news/:slug' }"],
])('proposes paths for %s from %j', async (source, routes, options) => {
  expect((await init(pages(...routes), '--sources', source)).definition).toContain(options)
})

test('gives each route to one of a shop and a CMS', async () => {
  const routes = pages('/product/[handle]', '/category/[handle]', '/blog/[slug]', '/[page]')
  const { definition } = await init(routes, '--sources', 'wordpress,shopify')
  expect(definition.match(/paths: .*/g)).toEqual([
    "paths: { post: '/blog/:slug', page: '/:slug' },",
    "paths: { product: '/product/:handle', collection: '/category/:handle' },",
  ])
})

test("takes next-intl's routing", async () => {
  const { definition, steps } = await init({
    'package.json': '{ "dependencies": { "next": "16", "next-intl": "4" } }',
    'src/app/[locale]/page.js': '',
    'src/i18n/routing.js': 'export const routing = defineRouting({})',
  })
  expect(definition).toMatch(/import { routing } from '..\/i18n\/routing.js'.*i18n: nextIntl\(routing\)/s)
  expect(steps.join()).not.toContain('name the languages')
})

test.each([
  [{ 'next.config.js': "const output = process.env.EXPORT ? 'export' : undefined" }, /--router none/],
  [{ 'app/robots.js': "rules: { disallow: '/*?' }" }, /forbids the shards/],
  [pages('/[lang]/about'), /start with \[lang\].*i18n/],
  [
    { ...pages(''), 'public/robots.txt': 'User-agent: *\n# Sitemap: x' },
    /robots.txt names no sitemap.*Sitemap: https:\/\/example.com\/sitemap.xml/,
  ],
  [
    { ...pages(''), 'public/robots.txt': Buffer.from('\ufeffSitemap: x', 'utf16le') },
    /^(?!.*names no sitemap)/,
  ],
  [
    {
      'package.json': '{ "workspaces": ["apps/*"] }',
      'apps/web/next.config.js': '',
      'apps/api/index.js': '',
    },
    /folder of a Next.js app: apps\/web\./,
  ],
])('its steps fit project %#', async (files, step) => {
  expect((await init(files)).steps.join()).toMatch(step)
})

describe('files that are there already', () => {
  const manifest =
    '{\r\n\t"scripts": { "build": "prisma generate && next build --turbo", "dev": "next dev" },\r\n\t"dependencies": { "next": "16" }\r\n}'
  const files = {
    'package.json': manifest,
    'app/(site)/sitemap.js':
      "export const baseUrl = 'https://blog.example'\nexport default () => [{ url: baseUrl }]",
    'app/robots.js': "import { baseUrl } from 'app/(site)/sitemap'\nimport other from '../other/sitemap'",
    'app/(site)/page.js': 'import { baseUrl } from "./sitemap.js"',
    'app/(site)/sitemap.test.js': "import sitemap from './sitemap'",
    'other/sitemap.js': '',
  }

  test('stay as they are without consent, and so does the whole app', async () => {
    await using project = await createProject(files)
    const result = (await project.run(['init', '--json'])).json()
    expect(result).toMatchObject({ created: [], changed: [], steps: [expect.stringContaining('--yes')] })
    expect(result.waiting.map(({ path }) => path).sort()).toEqual(Object.keys(files).slice(0, 5).sort())
    for (const [name, text] of Object.entries(files)) expect(await project.read(name)).toBe(text)
  })

  test('change with --yes, lose nothing, and change no more in a second run', async () => {
    await using project = await createProject(files)
    expect((await project.run(['init', '--yes'])).stdout).toMatch(
      /Changed app\/\(site\)\/sitemap.js: rename[^]*sitemill diff https:\/\/blog.example\/sitemap.xml http:.*\n$/,
    )
    expect((await project.run(['init', '--yes', '--json'])).json()).toMatchObject({
      created: [],
      changed: [],
    })
    expect(await project.read('app/(site)/previous-sitemap.js')).toBe(files['app/(site)/sitemap.js'])
    expect(await project.read('app/robots.js')).toBe(
      files['app/robots.js'].replace(')/sitemap', ')/previous-sitemap'),
    )
    expect(await project.read('app/(site)/page.js')).toContain('"./previous-sitemap.js"')
    expect(await project.read('package.json')).toBe(manifest.replace('&& ', '&& sitemill snapshot && '))
    expect(await project.read('lib/sitemap.js')).toContain(
      "fromSitemapTs(() => import('../app/(site)/previous-sitemap.js'))",
    )
  })

  test("keep the set-up of an earlier release's init", async () => {
    const earlier = {
      'lib/sitemap.js': "import { createSitemap } from '@sitemill/core'\ncreateSitemap()",
      'app/sitemap.js': "import '@sitemill/next'",
      'app/robots.js': '',
    }
    expect(await init({ 'package.json': manifest, ...earlier }, '--yes')).toMatchObject({
      created: [],
      changed: [],
    })
  })

  test.each([
    [
      { build: 'run-s db build:next', 'build:next': 'next build' },
      '',
      '"build:next" to "sitemill snapshot && next build"',
    ],
    [{ build: 'node build.js' }, '', '"build" to "sitemill snapshot && node build.js"'],
    [
      { build: 'next build' },
      "export default { output: 'export' }",
      '"build" to "next build && sitemill build"',
    ],
  ])('the scripts %j get the command', async (scripts, config, change) => {
    const { changed } = await init(
      { 'package.json': JSON.stringify({ scripts }), 'next.config.mjs': config },
      '--yes',
    )
    expect(changed).toEqual([{ path: 'package.json', description: `set the script ${change}` }])
  })
})

const depending = (...names: string[]) => ({
  'package.json': JSON.stringify({
    dependencies: Object.fromEntries(['next', ...names].map((name) => [name, '1'])),
  }),
})

test("takes the project's own adapters, variables, client and hidden tag", async () => {
  const { definition, steps } = await init({
    ...depending(
      '@sitemill/core',
      '@sitemill/wordpress',
      '@sitemill/shopify',
      '@sitemill/sanity',
      'contentful',
    ),
    '.env.example': 'SHOPIFY_ADMIN_TOKEN=\nSHOPIFY_STOREFRONT_ACCESS_TOKEN=\nNEXT_PUBLIC_SHOPIFY_DOMAIN=',
    '.env.local': 'WP_API_URL=https://user:hunter2@cms.example',
    'sanity/client.js':
      "import { createClient } from 'next-sanity'\nexport const sanityClient = createClient({})",
    'lib/constants.js': "export const HIDDEN_PRODUCT_TAG = 'frontend-hidden'",
  })
  for (const line of [
    'url: process.env.WP_API_URL,',
    'storeDomain: process.env.NEXT_PUBLIC_SHOPIFY_DOMAIN,',
    'publicAccessToken: process.env.SHOPIFY_STOREFRONT_ACCESS_TOKEN,',
    "excludeTags: ['frontend-hidden'],",
    "import { sanityClient } from '../sanity/client.js'",
    'client: sanityClient,',
  ])
    expect(definition).toContain(line)
  expect(definition + steps.join()).not.toMatch(/createClient|hunter2|Set \w+ in .env/)
  expect(definition).not.toContain('contentful')
  expect(steps).toContainEqual(expect.stringContaining('The app uses Contentful'))
})

test('adapters that were installed wholesale say nothing', async () => {
  const all = ['core', 'wordpress', 'shopify', 'sanity', 'contentful', 'markdown', 'rest'].map(
    (id) => `@sitemill/${id}`,
  )
  const { definition } = await init({ ...depending(...all), '.env': 'STRAPI_URL=x' })
  expect(definition.match(/\w+(?=: \w+\(\{)/g)).toEqual(['strapi'])
})

test('gives each source the route whose code names it', async () => {
  const { definition, steps } = await init(
    {
      'app/blog/[slug]/page.js': "import '@/lib/cms'",
      'lib/cms.js': "import 'contentful'\nget({ content_type: 'story' })",
      'app/guides/[slug]/page.js': 'sanityFetch(`*[_type == "guide"]`)',
      'app/recipes/[slug]/page.js': 'fetch(process.env.WORDPRESS_URL)',
    },
    '--sources',
    'wordpress,sanity,contentful',
  )
  expect(definition.match(/paths: .*/g)).toEqual([
    "paths: { post: '/recipes/:slug' },",
    "paths: { guide: '/guides/:slug' },",
    "paths: { story: '/blog/:slug' },",
  ])
  expect(steps.join()).not.toMatch(/Which route|Nothing lists/)
})

test('gives no route to two sources, and asks where it has guessed', async () => {
  const routes = pages('/blog/[slug]', '/events/[slug]', '/team/[slug]')
  const { definition, steps } = await init(routes, '--sources', 'sanity,strapi,postgres')
  expect(definition.match(/\/\w+\/:slug/g)).toEqual(['/blog/:slug', '/strapi/:slug', '/postgres/:slug'])
  expect(steps.join()).toMatch(
    /Which route shows the pages from Strapi\?.*has \/events\/\[slug\], \/team\/\[slug\]/,
  )
})

test.each([
  [
    {
      'public/robots.txt':
        'User-agent: GPTBot\nDisallow: /team\n\nUser-agent: a\nUser-agent: *\nDisallow: /members # why',
    },
    ['/members/**'],
  ],
  [{ 'public/robots.txt': 'User-agent: *\nDisallow: /members/' }, ['/members/[id]']],
  [{ 'public/robots.txt': 'User-agent: *\nDisallow: /members\nAllow: /members$' }, ['/members/[id]']],
  [{ 'app/(seo)/robots.txt/route.js': "new Response('User-agent: *\\nDisallow: /team')" }, ['/team']],
  [{ 'app/robots.js': "rules: { disallow: ['/members', '/team'], allow: '/team' }" }, ['/members/**']],
  [
    {
      'app/robots.js': "import { PRIVATE } from '../paths'\nrules: { disallow: ['/api', ...PRIVATE] }",
      'paths.js': "export const PRIVATE = ['/members']\nexport const api = ['/team']",
    },
    ['/members/**'],
  ],
  [{ 'public/robots.txt': 'User-agent: *\nDisallow: /' }, []],
  [
    {
      'app/robots.js':
        "rules: [{ userAgent: 'GPTBot', disallow: '/team' }, { userAgent: '*', disallow: ['/api', '/members'] }]",
    },
    ['/members/**'],
  ],
  [
    {
      'middleware.js':
        "export { auth as default } from './auth'\nexport const config = { matcher: ['/members/:path*'] }",
    },
    ['/members/**'],
  ],
  [{ 'middleware.js': "export const config = { matcher: ['/members/:path*'] }" }, []],
  [
    {
      'proxy.js':
        "const isProtectedRoute = createRouteMatcher(['/members(.*)'])\nconst open = ['/team']\nauth()",
    },
    ['/members/**'],
  ],
  [
    { 'proxy.js': "if (!session && pathname.startsWith('/members')) {\n return redirect('/login')\n}" },
    ['/members/**'],
  ],
  [{ 'proxy.js': "if (!session && !pathname.startsWith('/team')) return redirect('/login')" }, []],
  [
    {
      'app/members/layout.js': 'export const metadata = {\n  robots: { index: false },\n}',
      'app/layout.js': '',
    },
    ['/members/**'],
  ],
  [
    { ...pages('/(auth)/sign-in/[[...rest]]', '/accounting', '/setup'), 'app/posts/new/page.js': '<form>' },
    ['/posts/new', '/sign-in/[[...rest]]'],
  ],
  [
    { 'app/studio/[[...tool]]/page.js': "import { NextStudio } from 'next-sanity/studio'" },
    ['/studio/[[...tool]]'],
  ],
  [
    {
      'app/layout.js': '',
      'app/members/layout.js': "if (error || !data?.user) {\n  redirect('/auth/login')\n}",
      'app/team/page.js': "async function like() {\n'use server'\nif (!user) redirect('/login')\n}",
      'app/orders/page.js': "if (!session) return redirect('/api/auth/signin')",
    },
    ['/members/**', '/orders'],
  ],
  [{ ...pages('/auth'), 'app/sitemap.js': "import '@/lib/auth'" }, ['/auth']],
])('leaves out, and names, the private pages of project %#', async (files, rules) => {
  const { definition, steps } = await init(
    { ...pages('', '/team', '/members', '/members/[id]'), ...files },
    '--yes',
  )
  expect(definition.match(/(?<=^ {4}')\/.*(?=', \/\/)/gm) ?? []).toEqual(rules)
  for (const rule of rules) expect(steps.join()).toContain(`${rule}: `)
})

test.each([
  [{ ...pages('/login'), 'app/sitemap.js': 'url: `${base}/login`' }, '/login'],
  [{ ...pages('/register', '/sign-up'), 'app/sitemap.js': "['', 'sign-up'].map(toUrl)" }, '/sign-up'],
  [{ ...pages('/about'), 'app/[user]/page.js': "export const metadata = { robots: 'noindex' }" }, '/[user]'],
])('only names a private page whose rule could lose a URL, in project %#', async (files, route) => {
  const { definition, steps } = await init(files, '--yes')
  expect(definition).not.toContain('exclude')
  expect(steps.find((step) => step.startsWith('These pages look private'))).toContain(`${route}: `)
})

test('the rule for a folder covers no page that the old sitemap names', async () => {
  const routes = pages('/account', '/account/orders', '/account/benefits')
  const { definition } = await init({ ...routes, 'app/sitemap.js': "url('benefits')" }, '--yes')
  expect(definition.match(/(?<=')\/account.*(?=')/g)).toEqual(['/account', '/account/orders'])
})

test.each([
  ['app/(site)/sitemap.xml/route.js', {}],
  ['app/sitemap.xml', {}],
  ['public/sitemap.xml', { 'pages/index.js': '' }],
])('adds no route that would clash with %s', async (rival, files) => {
  const { created, steps } = await init({ ...files, [rival]: '' })
  expect(created.join()).not.toContain('sitemap.xml')
  expect(steps.join()).toContain(`${rival} serves /sitemap.xml already`)
})

test.each([{ 'lib/sitemap/index.js': '' }, { 'lib/sitemap.js': 'export function createSitemap() {}' }])(
  "leaves the name lib/sitemap to the app's own %j",
  async (files) => {
    expect((await init({ ...pages(''), ...files })).created).toContain('lib/sitemill.js')
  },
)

test.each([
  ['wordpress', pages('/[[...slug]]'), 'WORDPRESS_URL,\n    }),'],
  ['markdown', { ...pages('/blog/[slug]'), 'content/a.mdx': '' }, "path: '/blog/:slug'"],
  ['markdown', { ...pages('/blog/[slug]'), 'src/content/blog/a.md': '' }, "path: '/:slug'"],
])('%s fills the one route of project %#', async (source, files, option) => {
  const { definition, steps } = await init(files, '--sources', source)
  expect(definition).toContain(option)
  expect(steps.join()).not.toMatch(/Nothing lists|Which route/)
})

test.each([
  ['@prisma/client', 'prisma'],
  ['drizzle-orm', 'drizzle'],
  ['@supabase/ssr', 'supabase'],
  ['mongoose', 'mongodb'],
  ['payload', 'payload'],
  ['fumadocs-core', 'fumadocs'],
])('with %s, points to the recipe beside the route', async (name, recipe) => {
  const { steps } = await init({ ...depending(name), ...pages('', '/posts/[id]') })
  expect(steps).toContainEqual(
    expect.stringMatching(new RegExp(`/posts/\\[id\\].*own-database.md#${recipe}$`)),
  )
})

test.each([
  ['payload', /Only a new build adds pages of \/posts\/\[id\].*#payload/],
  ['fumadocs-core', /^(?!.*\/posts\/\[id\])/],
])('knows whether prerendered pages from %s change between builds', async (name, step) => {
  const page = `import '${name}'\nexport function generateStaticParams() {}`
  const { steps } = await init({ ...depending(name), 'app/posts/[id]/page.js': page })
  expect(steps.join()).toMatch(step)
})

test("makes sources of the app's other sitemap routes, and names one that needs a request", async () => {
  const { definition, steps } = await init({
    'app/(site)/posts-sitemap.xml/route.js': 'export async function GET() {}',
    'app/sitemaps/tags.xml/route.js': 'export function GET(request) {}',
    'app/all-sitemaps.xml/route.js': 'export function GET() { return getServerSideSitemapIndex([]) }',
    'app/rss.xml/route.js': 'export function GET() {}',
  })
  expect(definition.match(/\S+(?=: remoteSitemap)/g)).toEqual(["'posts-sitemap'"])
  expect(steps.join().match(/(?<=lacks the URLs of )\S+/g)).toEqual(['/sitemaps/tags.xml.'])
})

test.each([
  [{ 'vercel.json': '{}' }, 'host: vercel(),', '@vercel/functions'],
  [{ 'netlify.toml': '' }, 'host: netlify(),', '@netlify/blobs @netlify/functions'],
  [
    { ...depending('@opennextjs/cloudflare'), 'wrangler.toml': '[[r2_buckets]]\nbinding = "UPLOADS"' },
    'host: cloudflare(),',
    'SITEMAP_BUCKET',
  ],
])('finds the host of project %#', async (files, option, step) => {
  const { definition, steps } = await init({ ...pages(''), ...files })
  expect(definition).toContain(option)
  expect(steps.join()).toContain(step)
})

test.each([
  [{ 'app/layout.js': "metadataBase: new URL('https://a.example')" }, "'https://a.example'"],
  [
    {
      'app/robots.js': "import '../url'",
      'url.js': "const baseUrl = process.env.APP_URL ?? 'https://b.example/'",
    },
    "process.env.APP_URL || 'https://b.example'",
  ],
  [
    { 'app/layout.js': "import '../cms'", 'cms.js': "const baseUrl = 'https://cms.example'\nfetch(baseUrl)" },
    "'https://example.com'",
  ],
])("finds the site's address in project %#", async (files, site) => {
  expect((await init({ ...pages(''), ...files })).definition).toContain(`site: ${site},`)
})
