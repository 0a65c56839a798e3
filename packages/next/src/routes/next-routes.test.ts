import { join } from 'node:path'
import { readSource } from '@sitemill/testkit/conformance'
import { writeFiles } from '@sitemill/testkit/next-app'
import { scratchFolder } from '@sitemill/testkit/process'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { nextRoutes } from './next-routes.ts'
import type { NextRoutesOptions } from './options.ts'

// e2e/next holds these rules against real builds. Here the manifests are written by hand, for the rarer cases.
interface App {
  pages: string[]
  config?: object
  /** Paths by route. Without it, the build is still under way. */
  prerendered?: Record<string, string[]>
  files?: Record<string, string>
  site?: string
}

async function discover({ pages, config, prerendered, files, site }: App, options: NextRoutesOptions = {}) {
  await using folder = await scratchFolder()
  const routes = Object.entries(prerendered ?? {}).flatMap(([srcRoute, paths]) =>
    paths.map((path) => [path, { srcRoute }]),
  )
  const all = {
    '.next/routes-manifest.json': JSON.stringify({ basePath: '', redirects: [], headers: [], ...config }),
    '.next/app-path-routes-manifest.json': JSON.stringify(
      Object.fromEntries(pages.map((page) => [`${page}/page`, ''])),
    ),
    '.next/prerender-manifest.json': JSON.stringify({
      routes: Object.fromEntries(routes),
      dynamicRoutes: {},
      notFoundRoutes: [],
    }),
    ...files,
  }
  await writeFiles(folder.path, all)
  if (prerendered === undefined) vi.stubEnv('NEXT_PHASE', 'phase-production-build')
  const [urls, warnings, omitted]: [unknown[], string[], string[]] = [[], [], []]
  const warn = (message: string) => void warnings.push(message)
  const omit = (reason: string, url?: string) => void omitted.push(`${reason} ${url}`)
  const source = nextRoutes({ dir: folder.path, modules: {}, ...options })
  const { signal } = new AbortController()
  for await (const page of source.pages({ signal, warn, skip: warn, omit, site })) urls.push(...page)
  return { urls, warnings, omitted }
}

const html = (pages: Record<string, string>) =>
  Object.fromEntries(Object.entries(pages).map(([name, text]) => [`.next/server/app/${name}.html`, text]))
const canonical = (href: string) => `<link rel="canonical" href="${href}"/>`
const site = 'https://example.com'
const fail = (digest: string) => Promise.reject(Object.assign(new Error(digest), { digest }))
const NOT_FOUND = 'NEXT_HTTP_ERROR_FALLBACK;404'
const robots = (content: string) => `<meta name="robots" content="${content}"/>`

afterEach(() => void vi.unstubAllEnvs())

describe('params', () => {
  test('fill a route, or one segment of every route', async () => {
    const params = { locale: ['en', 'fr'], '/[locale]/[...path]': async () => [{ path: ['a/b', 'c?d é'] }] }
    const { urls, warnings } = await discover(
      { pages: ['/[locale]/(shop)', '/[locale]/[...path]'] },
      { params },
    )
    expect(urls).toEqual(['/en', '/fr', '/en/a%2Fb/c%3Fd%20%C3%A9', '/fr/a%2Fb/c%3Fd%20%C3%A9'])
    expect(warnings).toEqual([])
  })

  test('an empty list leaves a route to another source, prerendered or not', async () => {
    const app = { pages: ['', '/[slug]'], prerendered: { '/[slug]': ['/a'] } }
    expect(await discover(app, { params: { '/[slug]': [] } })).toMatchObject({ urls: ['/'], warnings: [] })
  })

  test('a route with none, and a key with no route, are named', async () => {
    const { warnings } = await discover({ pages: ['', '/blog/[slug]'] }, { params: { '/blog/[slg]': [] } })
    expect(warnings).toEqual([
      expect.stringContaining('Did you mean "/blog/[slug]"?'),
      expect.stringContaining('Left out /blog/[slug]'),
    ])
  })

  test('an optional catch-all with none lists its root, and is named', async () => {
    const { urls, warnings } = await discover({ pages: ['/docs/[[...path]]'] })
    expect(urls).toEqual(['/docs'])
    expect(warnings).toEqual([expect.stringContaining('/docs/[[...path]]')])
  })

  test('a wrong shape is an error', async () => {
    await expect(discover({ pages: ['/[slug]'] }, { params: { '/[slug]': ['a'] } })).rejects.toThrow(
      "[{ slug: 'hello' }]",
    )
  })
})

describe('modules', () => {
  test('are asked for during a build, and not after it', async () => {
    const after = await discover({ pages: [''], prerendered: {} }, { modules: undefined })
    const during = await discover({ pages: [''] }, { modules: undefined })
    expect([after.warnings, during.warnings]).toEqual([[], [expect.stringContaining('Pass modules')]])
  })

  test.each(['./', '../app/', '/src/app/'])('may be keyed from %s, and be loaders', async (prefix) => {
    const modules = {
      [`${prefix}[a]/layout.tsx`]: { generateStaticParams: () => [{ a: 'x' }, { a: 'y' }] },
      [`${prefix}[a]/[b]/page.tsx`]: async () => ({
        generateStaticParams: ({ params }: { params: { a: string } }) => [{ b: `${params.a}1` }],
      }),
    }
    expect((await discover({ pages: ['/[a]/[b]'] }, { modules })).urls).toEqual(['/x/x1', '/y/y1'])
  })

  test("a page's robots override its layout's, and a page that needs a request stays", async () => {
    const modules = {
      './layout.js': {
        metadata: { robots: { googleBot: { index: false } }, alternates: { canonical: './' } },
      },
      './hidden/page.js': {},
      './open/page.js': {
        metadata: { robots: 'index' },
        default: () => Promise.reject(new Error('used cookies()')),
      },
    }
    expect((await discover({ pages: ['/hidden', '/open'] }, { modules })).urls).toEqual(['/open'])
  })

  test('a page that the glob misses is named', async () => {
    const { urls, warnings } = await discover({ pages: ['', '/mdx'] }, { modules: { './page.js': {} } })
    expect(urls).toEqual(['/', '/mdx'])
    expect(warnings).toEqual([expect.stringMatching(/redirect: \/mdx\..*with mdx/)])
  })

  test('during a build, the pages of the Pages Router are named', async () => {
    const files = { '.next/server/pages-manifest.json': '{ "/old": "pages/old.js" }' }
    expect((await discover({ pages: [''], files })).warnings).toEqual([
      expect.stringMatching(/redirect: \/old\..*sitemapRoute/),
    ])
  })

  test('tell why a page is gone', async () => {
    const modules = {
      './a/page.js': { default: () => fail('NEXT_REDIRECT;replace;/;307;') },
      './b/page.js': { generateMetadata: () => fail(NOT_FOUND) },
      './c/page.js': { default: () => fail('NEXT_HTTP_ERROR_FALLBACK;401') },
    }
    const { omitted } = await discover({ pages: ['/a', '/b', '/c'] }, { modules })
    expect(omitted).toEqual(['redirect /a', 'not-found /b', 'protected /c'])
  })

  test("a page whose metadata can't be asked does not take its layout's canonical", async () => {
    const modules = {
      './layout.js': { metadata: { alternates: { canonical: '/' } } },
      './page.js': {},
      './a/page.js': { generateMetadata: () => fail('no render') },
    }
    expect((await discover({ pages: ['', '/a'] }, { modules })).urls).toEqual(['/', '/a'])
  })

  test('a canonical is joined to metadataBase', async () => {
    const on = (base: string) => ({
      metadata: { metadataBase: new URL(base), alternates: { canonical: './' } },
    })
    const modules = { './a/page.js': on(`${site}/docs`), './b/page.js': on('https://other.example') }
    expect((await discover({ pages: ['/a', '/b'], site: `${site}/docs` }, { modules })).urls).toEqual(['/a'])
  })

  test('what a page logs or leaves rejected is not heard, and all else is', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { promise: isCalled, resolve } = Promise.withResolvers<void>()
    const other = isCalled.then(() => console.error('another request'))
    const page = async () => {
      // Vitest fails a run that leaves a rejection unhandled.
      void fail('no render')
      console.error('no render')
      resolve()
      await other
    }
    expect((await discover({ pages: [''] }, { modules: { './page.js': { default: page } } })).urls).toEqual([
      '/',
    ])
    expect(logged.mock.calls).toEqual([['another request']])
    expect(console.error).toBe(logged)
    logged.mockRestore()
  })

  test('a catch-all that is never found needs no params, unlike one that looks at them', async () => {
    const modules = {
      './page.js': {},
      './[...rest]/page.js': { default: () => fail(NOT_FOUND) },
      './a/[id]/page.js': { default: ({ params }: { params: object }) => params && fail(NOT_FOUND) },
    }
    const { warnings } = await discover({ pages: ['', '/[...rest]', '/a/[id]'] }, { modules })
    expect(warnings).toEqual([expect.stringContaining('Left out /a/[id]')])
  })

  test('a generateStaticParams that fails fails the source', async () => {
    const modules = { './[a]/page.js': { generateStaticParams: () => Promise.reject(new Error('CMS down')) } }
    await expect(discover({ pages: ['/[a]'] }, { modules })).rejects.toThrow('CMS down')
  })
})

describe('after a build', () => {
  test('modules judge a prerendered page whose HTML is missing or partial, with its params', async () => {
    type Props = { params: Promise<{ path: string[] }> }
    const generateMetadata = async ({ params }: Props) => ({
      robots: { index: (await params).path[1] === 'a%2Fb' },
    })
    const app = {
      pages: ['/[...path]'],
      prerendered: { '/[...path]': ['/x/a%2Fb', '/x/hidden', '/x/partial'] },
      files: { ...html({ 'x/partial': '' }), '.next/server/app/x/partial.meta': '{ "postponed": "state" }' },
    }
    const { urls } = await discover(app, { modules: { './[...path]/page.js': { generateMetadata } } })
    expect(urls).toEqual(['/x/a%2Fb'])
  })

  test("reads an adapter's build, which keeps its pages by route", async () => {
    const files = { '.next/server/route-cache/APP_PAGE/0a1b/$/a/b.html': robots('noindex') }
    const { omitted } = await discover({ pages: ['', '/a/b'], prerendered: {}, files })
    expect(omitted).toEqual(['noindex /a/b'])
  })

  test('prerendered pages that nothing can judge are named', async () => {
    const { urls, warnings } = await discover({ pages: ['/[a]'], prerendered: { '/[a]': ['/x', '/y'] } })
    expect(urls).toEqual(['/x', '/y'])
    expect(warnings).toEqual([expect.stringMatching(/redirect: \/x, \/y\..*Pass modules/)])
  })

  test('with trailingSlash, a rule may end in a slash, and the last header wins', async () => {
    const header = (regex: string, value: string) => ({ regex, headers: [{ key: 'X-Robots-Tag', value }] })
    const config = {
      redirects: [{ regex: '^/x$', internal: true, destination: '/:path+/' }, { regex: '^/old/(?:/)?$' }],
      headers: [header('^/(?:a|b)/(?:/)?$', 'noindex'), header('^/b(?:/)?$', 'all')],
    }
    const { urls, omitted } = await discover({ pages: ['/a', '/b', '/old'], config, prerendered: {} })
    expect({ urls, omitted }).toEqual({ urls: ['/b'], omitted: ['redirect /old', 'noindex /a'] })
  })

  test('a site that is noindex as a whole is listed, with a warning', async () => {
    const { urls, warnings } = await discover({
      pages: ['', '/a'],
      prerendered: {},
      files: html({ index: robots('none'), a: robots('noindex') }),
    })
    expect(urls).toEqual(['/', '/a'])
    expect(warnings).toEqual([expect.stringContaining('Every page is noindex')])
  })

  test('other robots directives hide nothing', async () => {
    const files = html({ a: robots('index, max-image-preview:none') })
    expect((await discover({ pages: ['', '/a'], prerendered: {}, files })).urls).toEqual(['/', '/a'])
  })

  test('a canonical counts in any spelling, but not on another host', async () => {
    const files = html({
      'a&b': canonical('https://example.com/docs/a&amp;b/'),
      é: canonical('https://example.com/%c3%a9'),
      copy: canonical('https://other.example/copy'),
    })
    const app = { pages: ['/a&b', '/é', '/copy'], config: { basePath: '/docs' }, prerendered: {}, files }
    expect((await discover(app)).urls).toEqual(['/a&b', '/%C3%A9'])
  })

  test('pages that inherit the canonical of the home page are named', async () => {
    const files = html({ index: canonical('/'), a: canonical('/'), b: canonical('/') })
    const { urls, warnings } = await discover({ pages: ['', '/a', '/b'], prerendered: {}, files })
    expect(urls).toEqual(['/'])
    expect(warnings).toEqual([expect.stringContaining('Left out 2 pages, such as /a')])
  })

  test('a default locale whose canonical has no prefix is listed without it', async () => {
    const files = html({ 'en/a': canonical('/a'), 'fr/a': canonical('/fr/a') })
    const app = { pages: ['/[locale]/a'], prerendered: { '/[locale]/a': ['/en/a', '/fr/a'] }, files }
    expect((await discover(app)).urls).toEqual(['/a', '/fr/a'])
  })

  test('a redirect with a condition hides nothing', async () => {
    const redirects = [{ regex: '^/a$', has: [{ type: 'cookie' }] }, { regex: '^/B$' }]
    expect((await discover({ pages: ['/a', '/b'], config: { redirects }, prerendered: {} })).urls).toEqual([
      '/a',
    ])
  })
})

describe('canonicals', () => {
  const withCanonicals = (canonicals: Record<string, string>, more: Partial<App> = {}) =>
    discover(
      {
        site,
        prerendered: {},
        ...more,
        pages: [...Object.keys(canonicals), ...(more.pages ?? [])],
        files: {
          ...html(
            Object.fromEntries(
              Object.entries(canonicals).map(([path, href]) => [
                path.slice(1) || 'index',
                href && canonical(href),
              ]),
            ),
          ),
          ...more.files,
        },
      },
      more.pages ? { params: Object.fromEntries(more.pages.map((pattern) => [pattern, []])) } : {},
    )
  const reposts = { '/a': 'https://other.example/a', '/b': 'https://other.example/b' }

  test('the site decides, however many name another host', async () => {
    expect(await withCanonicals({ '': site, ...reposts })).toEqual({
      urls: ['/'],
      omitted: ['canonical /a', 'canonical /b'],
      warnings: [],
    })
  })

  test("on a preview, the home page's host is the app's own, with a warning", async () => {
    const { urls, warnings } = await withCanonicals(
      { '': site, ...reposts },
      { site: 'https://preview.example' },
    )
    expect(urls).toEqual(['/'])
    expect(warnings).toEqual([
      expect.stringContaining('name example.com, but "site" is https://preview.example'),
    ])
  })

  test('where none is on the site, pages that name their own path elsewhere get a warning', async () => {
    const { urls, warnings } = await withCanonicals({ '': '', '/a': 'https://www.example.com/a' })
    expect(urls).toEqual(['/'])
    expect(warnings).toEqual([expect.stringContaining('name www.example.com')])
  })

  const middleware = { '.next/server/middleware-manifest.json': '{ "middleware": { "/": {} } }' }
  test.each<[string, Partial<App>, string[]]>([
    ['no route has it', {}, ['/ueber-uns']],
    ['its own path redirects there', { config: { redirects: [{ regex: '^/about$' }] } }, ['/ueber-uns']],
    [
      'a rewrite comes before the route',
      { pages: ['/[slug]'], config: { rewrites: [{ regex: '^/ueber-uns$' }] } },
      ['/ueber-uns'],
    ],
    ['middleware comes before the route', { pages: ['/[...rest]'], files: middleware }, ['/ueber-uns']],
    ['only another route can answer it', { pages: ['/[slug]'] }, []],
    ['it redirects', { config: { redirects: [{ regex: '^/ueber-uns$' }] } }, []],
    ['it is outside the base path', { site: `${site}/shop` }, []],
  ])("one on the site may be the page's public address: %s", async (_, more, urls) => {
    expect((await withCanonicals({ '/about': `${site}/ueber-uns` }, more)).urls).toEqual(urls)
  })

  test('an address that nothing in the app serves gets a warning', async () => {
    const canonicals = { '/about': `${site}/ueber-uns` }
    const alone = await withCanonicals(canonicals)
    const rewritten = await withCanonicals(canonicals, { config: { rewrites: [{ regex: '^/ueber-uns$' }] } })
    expect([alone.warnings, rewritten.warnings]).toEqual([
      [expect.stringContaining('Listed /about at its canonical, /ueber-uns, but')],
      [],
    ])
  })

  test.each([
    ['a page', '/blog', ['/', '/blog']],
    ['an address', '/news', ['/', '/news']],
    ['another site', 'https://other.example/', ['/']],
  ])('many pages that name %s get a warning', async (_, href, expected) => {
    const { urls, warnings } = await withCanonicals({
      '': site,
      '/blog': href,
      '/blog/a': href,
      '/blog/b': href,
    })
    expect(urls).toEqual(expected)
    expect(warnings).toContainEqual(expect.stringContaining(`whose canonical is ${href}`))
  })
})

test('in next dev, the sources are scanned', async () => {
  vi.stubEnv('NEXT_RUNTIME', 'nodejs')
  vi.stubEnv('NODE_ENV', 'development')
  const names = [
    'app/page.tsx',
    'app/(a)/%5Fb/page.mdx',
    'app/_c/page.js',
    'app/d/route.ts',
    'pages/e/index.js',
    'pages/_app.js',
    'pages/f.d.ts',
  ]
  const files = Object.fromEntries(names.map((name) => [`src/${name}`, '']))
  expect((await discover({ pages: [], prerendered: {}, files })).urls).toEqual(['/', '/_b', '/e'])
})

test("finds a custom distDir from the project's folder, or as dir", async () => {
  await using folder = await scratchFolder()
  await writeFiles(folder.path, {
    'build/routes-manifest.json': '{ "basePath": "", "redirects": [], "headers": [] }',
    'build/server/pages-manifest.json': '{ "/a": "pages/a.js", "/_app": "pages/_app.js" }',
    'build/prerender-manifest.json': '{ "routes": {}, "dynamicRoutes": {}, "notFoundRoutes": [] }',
  })
  for (const dir of [folder.path, join(folder.path, 'build')]) {
    expect((await readSource(nextRoutes({ dir }))).urls).toEqual(['/a'])
  }
})

test('with no build, it says what to run', async () => {
  await using folder = await scratchFolder()
  await expect(readSource(nextRoutes({ dir: folder.path }))).rejects.toThrow('Run "next build" first')
})

test('refuses wrong options when called', () => {
  expect(() => nextRoutes({ module: {} } as never)).toThrow('Did you mean "modules"?')
  expect(() => nextRoutes({ modules: (() => {}) as never })).toThrow('require.context()')
})

describe('running the pages', () => {
  test('pages that fail to load are listed, with one warning', async () => {
    const broken = () => Promise.reject(new Error('no router context\nat somewhere'))
    const modules = {
      './page.js': {},
      './admin/layout.js': broken,
      './admin/page.js': {},
      './admin/a/page.js': {},
    }
    const { urls, warnings } = await discover({ pages: ['', '/admin', '/admin/a'] }, { modules })
    expect(urls).toEqual(['/', '/admin', '/admin/a'])
    expect(warnings).toEqual([expect.stringMatching(/modules of \/admin, \/admin\/a,.*no router context$/)])
  })

  test('a page that is left out by running it is named', async () => {
    const modules = {
      './page.js': { default: () => fail('NEXT_REDIRECT;replace;/setup') },
      './setup/page.js': {},
    }
    const { urls, warnings } = await discover({ pages: ['', '/setup'] }, { modules })
    expect([urls, warnings]).toEqual([
      ['/setup'],
      [expect.stringContaining('Left out /, whose code redirected')],
    ])
  })
})

test.each([
  [60, 200, ['/', '/setup']],
  [60, 307, ['/setup']],
  [60, undefined, ['/setup']],
  [false, 200, ['/setup']],
])('a page that redirected in the build, with revalidate %s and now %s', async (seconds, status, urls) => {
  const routes = { '/': { srcRoute: '/', initialStatus: 307, initialRevalidateSeconds: seconds } }
  const files = {
    '.next/prerender-manifest.json': JSON.stringify({ routes, dynamicRoutes: {}, notFoundRoutes: [] }),
    ...(status && {
      '.next/server/app/index.meta': JSON.stringify({ status }),
      ...html({ index: '<p>Home</p>' }),
    }),
  }
  expect((await discover({ pages: ['', '/setup'], prerendered: {}, files })).urls).toEqual(urls)
})
