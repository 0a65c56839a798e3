import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { describe, expect, test } from 'vitest'

describe('exclude', () => {
  const all = [
    '/',
    '/admin',
    '/admin/a/',
    '/admin/a/.b',
    '/administrator',
    '/B%C3%BCcher/1',
    '/f.pdf',
    '/list?page=2',
  ]

  test.each([
    ['/admin/**', ['/admin', '/admin/a/', '/admin/a/.b']],
    ['admin/*', ['/admin/a/']],
    ['/admin/', ['/admin']],
    [`${SITE}/admin/a`, ['/admin/a/']],
    ['/', ['/']],
    ['/Bücher/**', ['/B%C3%BCcher/1']],
    ['/B%C3%BCcher/**', ['/B%C3%BCcher/1']],
    ['**/*.pdf', ['/f.pdf']],
    ['/list', ['/list?page=2']],
    ['/list?page=2', ['/list?page=2']],
    [/^\/admin\//g, ['/admin/a/', '/admin/a/.b']],
    [/[?&]page=/, ['/list?page=2']],
    [(entry) => entry.url === `${SITE}/f.pdf`, ['/f.pdf']],
  ])('%s', async (rule, removed) => {
    expect((await collectEntries(all, { exclude: [rule] })).paths).toEqual(
      all.filter((path) => !removed.includes(path)),
    )
  })

  test('a pattern is written as entries are, below the base path', async () => {
    const { paths } = await collectEntries(['/a', '/b'], { site: `${SITE}/docs`, exclude: ['/a'] })
    expect(paths).toEqual(['/docs/b'])
  })

  test('thousands of plain paths each remove their own page', async () => {
    const pages = Array.from({ length: 10_001 }, (_, index) => `/page/${index}`)
    expect((await collectEntries(pages, { exclude: pages.slice(1) })).paths).toEqual(['/page/0'])
  })

  test('an async function, which would exclude everything, is an error', async () => {
    await expect(
      collectEntries(['/a'], { exclude: [() => Promise.reject(new Error('down'))] }),
    ).rejects.toThrow(/returned a promise/)
  })
})

describe('route patterns', () => {
  const all = [
    '/',
    '/blog',
    '/blog/a',
    '/blog/a/thanks',
    '/blog/s/thanks/x',
    '/blog/12-hi',
    '/v1',
    '/Admin',
    '/b/x',
  ]

  test.each([
    ['/blog/[slug]/thanks', ['/blog/a/thanks']],
    ['/blog/:slug/thanks/', ['/blog/a/thanks']],
    ['/blog/[slug]', ['/blog/a', '/blog/12-hi']],
    ['/blog/[post-id]/thanks/**', ['/blog/a/thanks', '/blog/s/thanks/x']],
    ['/blog/[post.slug]/thanks', ['/blog/a/thanks']],
    ['/blog/[año]/thanks', ['/blog/a/thanks']],
    ['/v(\\d+)', ['/v1']],
    ['/blog/[id]-[slug]', ['/blog/12-hi']],
    ['/blog/[...slug]', all.slice(2, 6)],
    ['/blog/:path+', all.slice(2, 6)],
    ['/blog/[[...slug]]', all.slice(1, 6)],
    ['/blog/:path*', all.slice(1, 6)],
    ['/blog/[[a]]/[[b]]', ['/blog', '/blog/a', '/blog/a/thanks', '/blog/12-hi']],
    ['/blog/:a?/:b?', ['/blog', '/blog/a', '/blog/a/thanks', '/blog/12-hi']],
    ['/blog/:id-:slug', ['/blog/12-hi']],
    ['/[...folders]/thanks', ['/blog/a/thanks']],
    ['/[locale]/x', ['/b/x']],
    ['/!(blog)/**', ['/', '/v1', '/Admin', '/b/x']],
    ['/(content)/blog/a', ['/blog/a']],
    // A glob's sets of characters stay what they are.
    ['/v[0-9]', ['/v1']],
    ['/[Aa]dmin', ['/Admin']],
    ['/blog/[a-c]/**', ['/blog/a', '/blog/a/thanks']],
    ['/blog/[abc]', ['/blog/a']],
    ['/(b|c)/x', ['/b/x']],
  ])('%s', async (rule, removed) => {
    const { paths, warnings } = await collectEntries(all, { exclude: [rule] })
    expect(all.filter((path) => !paths.includes(path))).toEqual(removed)
    expect(warnings).toEqual([])
  })
})

test.each([
  ['/docs/admin/**', 'Rules see the path below /docs'],
  ['/list?page=*', 'does not see the query'],
  ['/a#top', 'has no "#"'],
  ['/admin ', 'the space'],
  ['^/admin', 'RegExp without quotes'],
  ['/admin/.*', 'RegExp without quotes'],
  ['/admin, /cart', 'an item of its own'],
  ['admin\\users', 'between folders'],
  ['example.com/docs/admin', 'the path alone'],
  [/^https:\/\/example\.com\/docs\/admin/, 'the path alone'],
  ['www.example.com/admin', 'the path alone'],
  [/example\.com\/docs\/admin/, 'the path alone'],
  ['/admin(.*)', 'all below it'],
  ['/admin/:path(.*)', 'all below it'],
  ...['{id}', '{id}.html', '${id}', '<int:id>', '$id', ':id(\\d+)', ':id(\\w*)'].map((part) => [
    `/admin/${part}`,
    'as [id]',
  ]),
  ['/admin{/:id}', 'as [id]'],
  ['/:path(.*)', 'all below it'],
  ['/admin/[id', 'Check its brackets'],
  ['/[name]?page=2', 'does not see the query'],
  ['app/admin/page.tsx', 'not its file'],
  [/^admin/, 'from its first slash'],
])('the rule %s can never match, and says so without failing a strict build', async (rule, advice) => {
  const all = ['/admin', '/admin/users', '/list?page=2', '/a', '/cart']
  const { paths, warnings } = await collectEntries(all, {
    site: `${SITE}/docs`,
    exclude: [rule],
    strict: true,
  })
  expect(paths).toHaveLength(all.length)
  expect(warnings).toEqual([{ code: 'NOTICE', message: expect.stringContaining(advice) }])
})

test.each([`${SITE}/docs/docs/**`, '/{a,b}/**', '**/.*', '/list?page=2', '/b%c3%bc', /^\/docs/, /^a|\/b/])(
  'the rule %s can match',
  async (rule) => {
    const all = ['/', '/docs/a', '/a/.b', '/list?page=2', '/bü']
    const { paths, warnings } = await collectEntries(all, { site: `${SITE}/docs`, exclude: [rule] })
    expect(paths.length).toBeLessThan(all.length)
    expect(warnings).toEqual([])
  },
)

describe('with i18n', () => {
  const i18n = { locales: ['en', 'de'], defaultLocale: 'en', pathnames: { '/about': { de: '/über-uns' } } }

  test.each([
    ['/[locale]/cart', ['/cart', '/de/cart']],
    ['/:lang/cart/**', ['/cart', '/de/cart']],
    ['/[locale]', ['/', '/de']],
    ['/about', ['/about', '/de/%C3%BCber-uns']],
    ['/de/about', ['/de/%C3%BCber-uns']],
    ['/über-uns', ['/de/%C3%BCber-uns']],
    ['/de/über-uns', ['/de/%C3%BCber-uns']],
  ])('%s removes the same, whether i18n or the source links the pages', async (rule, removed) => {
    const pages = ['/', '/cart', '/shop/cart', '/about']
    const { entries: linked, paths: all } = await collectEntries(pages, { i18n })
    for (const source of [pages, linked]) {
      const { entries, paths } = await collectEntries(source, { i18n, exclude: [rule] })
      expect(all.filter((path) => !paths.includes(path))).toEqual(removed)
      const links = entries.flatMap(({ alternates }) => Object.values(alternates!.languages))
      expect(new Set(links)).toEqual(new Set(entries.map(({ url }) => url)))
    }
  })
})
