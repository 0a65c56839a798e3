import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'
import { createSitemap } from '../index.ts'

const pathnames = {
  '/': '/',
  '/[slug]': '/[slug]',
  '/about': { de: '/über-uns', 'en-GB': '/about-us' },
  '/legal': '/imprint',
  '/news/[slug]': { de: '/neues/[slug]' },
  '/news/just-in': { de: '/neues/aktuell' },
  '/users/[id]-[name]': { de: '/nutzer/[name]/[id]' },
  '/shop/[...path]': { de: '/laden/[...path]' },
  '/help/[[...path]]': { de: '/hilfe/[[...path]]' },
}
const locales = ['en', 'de', { prefix: 'uk', hreflang: 'en-GB' }]
const i18n = { locales, defaultLocale: 'en', pathnames }

test.each([
  ['/', '/', '/de', '/uk'],
  ['/about', '/about', '/de/%C3%BCber-uns', '/uk/about-us'],
  ['/about/?a=1', '/about/?a=1', '/de/%C3%BCber-uns/?a=1', '/uk/about-us/?a=1'],
  ['/legal', '/imprint', '/de/imprint', '/uk/imprint'],
  ['/other', '/other', '/de/other', '/uk/other'],
  ['/not/in/the/table', '/not/in/the/table', '/de/not/in/the/table', '/uk/not/in/the/table'],
  ['/news/$&ü', '/news/$&%C3%BC', '/de/neues/$&%C3%BC', '/uk/news/$&%C3%BC'],
  ['/news/just-in', '/news/just-in', '/de/neues/aktuell', '/uk/news/just-in'],
  ['/users/7-jo', '/users/7-jo', '/de/nutzer/jo/7', '/uk/users/7-jo'],
  ['/shop/a/b', '/shop/a/b', '/de/laden/a/b', '/uk/shop/a/b'],
  ['/help/a/b', '/help/a/b', '/de/hilfe/a/b', '/uk/help/a/b'],
  ['/help', '/help', '/de/hilfe', '/uk/help'],
])('%s is one page, by its internal path or a translated one', async (internal, ...listed) => {
  const spellings = [internal, `/de${internal}`, `/en-GB${internal}`, ...listed, listed[1].slice(3) || '/']
  for (const given of internal === '/' ? listed : spellings) {
    const { entries, paths } = await collectEntries([given], { i18n })
    expect([given, paths]).toEqual([given, listed])
    expect(entries[0].alternates.languages.de).toBe(SITE + listed[1])
  }
})

test.each([
  [{ '/news/:slug': { de: '/neues/:slug' } }, '/news/a', '/de/neues/a'],
  [{ '/news/[slug]': { de: '/neues/:slug' } }, '/news/a', '/de/neues/a'],
  [{ '/shop/:path+': { de: '/laden/[...path]' } }, '/shop/a/b', '/de/laden/a/b'],
  [{ '/help/:path*': { de: '/hilfe/:path*' } }, '/help', '/de/hilfe'],
])('%j is read in either spelling', async (table, page, german) => {
  expect((await collectEntries([page], { i18n: { ...i18n, pathnames: table } })).paths[1]).toBe(german)
})

test('a translated path with no prefix gives the fields of its own language', async () => {
  const pages = [
    { url: '/über-uns', priority: 0.2 },
    { url: '/about', priority: 1 },
  ]
  expect((await collectEntries(pages, { i18n })).entries.map(({ priority }) => priority)).toEqual([1, 0.2, 1])
})

test("a page has no translation at another route's path", async () => {
  const { paths } = await collectEntries(['/news/aktuell', '/news/just-in'], { i18n })
  expect(paths).toEqual([
    '/news/aktuell',
    '/uk/news/aktuell',
    '/news/just-in',
    '/de/neues/aktuell',
    '/uk/news/just-in',
  ])
})

test('a base path, a trailing slash, a domain and exclude combine with it', async () => {
  const { paths } = await collectEntries(['/about', '/de/neues/a', '/de/hilfe'], {
    site: `${SITE}/docs`,
    trailingSlash: true,
    exclude: ['/news/[slug]', '/uk/about-us'],
    i18n: { ...i18n, prefixDefault: true, domains: { de: 'example.de' } },
  })
  expect(paths).toEqual([
    '/docs/en/about/',
    'https://example.de/docs/%C3%BCber-uns/',
    '/docs/en/help/',
    'https://example.de/docs/hilfe/',
    '/docs/uk/help/',
  ])
})

test.each([
  [{ '/a': { dee: '/b' } }, /"dee" is not in "locales".*Did you mean "de"/],
  [{ about: '/b' }, /has "about". Write a path/],
  [{ '/a': { de: '/b?c' } }, /has "\/b\?c" for "\/a"/],
  [{ '/a/{id}': { de: '/b/{id}' } }, /has "\/a\/\{id\}". Write a path/],
  [{ '/a': null }, /has null for "\/a"/],
  [{ '/a/[id]': { de: '/b/[slug]' } }, /the same parameters/],
  [{ '/a': { de: '/c' }, '/b': { de: '/c' } }, /both "\/a" and "\/b" at "\/c" in de/],
])('%j is refused', (table, message) => {
  const options = { site: SITE, sources: { pages: ['/'] }, i18n: { ...i18n, pathnames: table } }
  expect(() => createSitemap(options)).toThrow(message)
})
