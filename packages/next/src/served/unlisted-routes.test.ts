import { createSitemap } from '@sitemill/core'
import { SITE, toArray } from '@sitemill/testkit/collect'
import { writeFiles } from '@sitemill/testkit/next-app'
import { scratchFolder } from '@sitemill/testkit/process'
import { afterEach, expect, test, vi } from 'vitest'
import { nextRoutes } from '../routes/next-routes.ts'
import { followNext } from './follow-next.ts'

afterEach(() => void vi.restoreAllMocks())

async function read(pages: string[], cms: string[], options = {}, params = {}) {
  await using folder = await scratchFolder()
  await writeFiles(folder.path, {
    '.next/routes-manifest.json': '{ "basePath": "", "redirects": [], "headers": [] }',
    '.next/app-path-routes-manifest.json': JSON.stringify(
      Object.fromEntries(pages.map((page) => [`${page}/page`, ''])),
    ),
    '.next/prerender-manifest.json': '{ "routes": {}, "dynamicRoutes": {}, "notFoundRoutes": [] }',
  })
  vi.spyOn(process, 'cwd').mockReturnValue(folder.path)
  const warnings: string[] = []
  const onWarning = ({ message }) => warnings.push(message)
  const sources = { cms, pages: nextRoutes({ params }) }
  const entries = await toArray(
    followNext('test', createSitemap({ site: SITE, sources, onWarning, ...options })).entries(),
  )
  return { urls: entries.map(({ url }) => url), warnings }
}

async function leftOut(...given: Parameters<typeof read>) {
  const { warnings } = await read(...given)
  return warnings.map(
    (message) => /^Source "pages": Left out (?:all but the root of )?(\S+):/.exec(message)?.[1],
  )
}

const PAGES = ['', '/about', '/[page]', '/blog/[slug]', '/blog/new', '/docs/[[...path]]']

test.each([
  [['/blog/a', '/terms', '/docs/a/b'], []],
  [['/blog/a'], ['/[page]', '/docs/[[...path]]']],
  [
    ['/about', '/blog/new'],
    ['/[page]', '/blog/[slug]', '/docs/[[...path]]'],
  ],
])('where another source lists %j, only %j are left out', async (cms, routes) => {
  expect(await leftOut(PAGES, cms)).toEqual(routes)
  expect(await leftOut(PAGES, cms, { site: `${SITE}/base`, trailingSlash: true })).toEqual(routes)
})

test("the sitemap's locales fill a [locale] that the build has no values for", async () => {
  const pages = ['/[locale]', '/[locale]/about', '/[locale]/blog/[slug]']
  expect(await leftOut(pages, ['/x/y/z'])).toEqual(expect.arrayContaining(pages))
  const i18n = { locales: ['en', { prefix: 'de', hreflang: 'de-AT' }], defaultLocale: 'en' }
  expect(await leftOut(pages, ['/'], { i18n })).toEqual(['/[locale]/blog/[slug]'])
})

test('they fill it too where each prefix has several segments', async () => {
  const locales = [
    { prefix: 'us/en', hreflang: 'en-US' },
    { prefix: 'eu/de', hreflang: 'de' },
  ]
  const i18n = { locales, defaultLocale: 'en-US', prefixDefault: true }
  const { urls, warnings } = await read(['/[locale]/about'], ['/'], { i18n })
  expect(warnings).toEqual([])
  expect(urls).toEqual(['/us/en', '/eu/de', '/us/en/about', '/eu/de/about'].map((path) => SITE + path))
})

test('a route that exclude covers is not left out', async () => {
  const exclude = ['/blog/**', /^\/docs/]
  expect(await leftOut(PAGES, ['/'], { exclude })).toEqual(['/[page]'])
})

test('a route is listed by its translated paths too', async () => {
  const pathnames = { '/news/[slug]': { en: '/articles/[slug]', de: '/neues/[slug]' } }
  const options = { i18n: { locales: ['en', 'de'], defaultLocale: 'en', pathnames }, exclude: ['/admin/**'] }
  const pages = ['', '/news/[slug]', '/team/[name]', '/admin/[id]'].map((page) => `/[locale]${page}`)
  expect(await leftOut(pages, ['/news/a'], options, { locale: ['en', 'de'] })).toEqual([
    '/[locale]/team/[name]',
  ])
})

test('names the pages that another source lists, though the build found them unfit', async () => {
  await using folder = await scratchFolder()
  const statuses = { 'ü-&-co': 404, moved: 308, fine: 200, unlisted: 404 }
  const routes = Object.entries(statuses).map(([slug, initialStatus]) => [
    `/blog/${slug}`,
    { srcRoute: '/blog/[slug]', initialStatus },
  ])
  await writeFiles(folder.path, {
    '.next/routes-manifest.json': '{ "basePath": "", "redirects": [], "headers": [] }',
    '.next/app-path-routes-manifest.json': '{ "/blog/[slug]/page": "" }',
    '.next/server/app/blog/fine.html': '<p>Fine</p>',
    '.next/prerender-manifest.json': JSON.stringify({
      routes: Object.fromEntries(routes),
      dynamicRoutes: {},
      notFoundRoutes: [],
    }),
  })
  vi.spyOn(process, 'cwd').mockReturnValue(folder.path)
  const onWarning = vi.fn()
  const sources = { cms: ['/blog/%C3%BC-%26-co', '/blog/moved', '/blog/fine'], pages: nextRoutes() }
  const options = { site: `${SITE}/base`, trailingSlash: true, strict: true, sources, onWarning }
  expect(await toArray(followNext('test', createSitemap(options)).entries())).toHaveLength(3)
  expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringMatching(
      /^Source "cms": .* \/blog\/moved redirected, \/blog\/%C3%BC-&-co answered 404\. Mend/,
    ),
  ])
})
