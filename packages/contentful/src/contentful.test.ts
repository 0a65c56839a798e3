import { collectEntries } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { contentfulStandIn } from '@sitemill/testkit/contentful'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, describe, expect, it } from 'vitest'
import { contentful } from './index.ts'

const server = setupServer()
server.listen({ onUnhandledFrame: 'error' })
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

const accessToken = 'delivery-token'
const link = (id) => ({ sys: { type: 'Link', linkType: 'Entry', id } })
const post = (id, fields, more) => ({ id, type: 'post', fields, ...more })
const posts = (count, fields) =>
  Array.from({ length: count }, (_, index) => post(`p${1e5 + index}`, { slug: `post-${index}`, ...fields }))
const read = (options) =>
  readSource(contentful({ space: 'acme', accessToken, paths: { post: '/blog/:slug' }, ...options }))

/** Gives the queries that it gets. `before` may answer in the stand-in's place. */
function useSpace(entries, { host = 'cdn.contentful.com', before, ...space } = {}) {
  const contentTypes = { post: ['slug', 'body', 'category', 'noIndex'], category: ['slug', 'parent'] }
  const standIn = contentfulStandIn({ id: 'acme', accessToken, contentTypes, entries, ...space })
  const queries = []
  server.use(
    http.get(`https://${host}/*`, ({ request }) => {
      queries.push(Object.fromEntries(new URL(request.url).searchParams))
      return before?.(queries.length) ?? standIn(request)
    }),
  )
  return queries
}

describe('entries', () => {
  it('are listed by content type, with their dates, and only the fields that the paths need', async () => {
    const queries = useSpace([
      { id: 'c', type: 'category', fields: { slug: 'news' } },
      post('a', { slug: 'fish & chips', body: 'Long' }),
      post('b', { slug: 'draft' }, { isDraft: true }),
      post('d', { body: 'No slug' }),
    ])
    expect(await read({ paths: { post: '/blog/:slug', category: '/c/:sys.id/:fields.slug' } })).toMatchObject(
      {
        entries: [
          { url: '/blog/fish%20%26%20chips', lastModified: '2024-03-05T10:00:00.000Z' },
          { url: '/c/c/news' },
        ],
        skipped: [expect.stringContaining('post d')],
      },
    )
    expect(queries[0]).toMatchObject({
      select: 'sys.id,sys.type,sys.updatedAt,fields.slug',
      include: '0',
      limit: '1000',
    })
  })

  it('take values through links, and are skipped when the link is to a draft', async () => {
    useSpace([
      { id: 'top', type: 'category', fields: { slug: 'food', parent: link('sub') } },
      { id: 'sub', type: 'category', fields: { slug: 'fish', parent: link('top') } },
      { id: 'hidden', type: 'category', fields: { slug: 'soon' }, isDraft: true },
      post('a', { slug: 'cod', category: link('sub') }),
      post('b', { slug: 'eel', category: link('hidden') }),
    ])
    const paths = { post: '/:category.parent.slug/:category.slug/:slug', category: '/:parent.slug/:slug' }
    expect(await read({ paths })).toMatchObject({
      urls: ['/food/fish/cod', '/food/fish', '/fish/food'],
      skipped: [expect.stringContaining('post b')],
    })
  })

  it('reach functions whole, or with the fields that were named', async () => {
    const queries = useSpace([
      { id: 'c', type: 'category', fields: { slug: 'news' } },
      post('a', { slug: 'a', category: link('c') }),
      post('b', { slug: 'b', category: link('c'), noIndex: true }),
    ])
    const options = {
      paths: {
        post: ({ sys, fields }) => `/${sys.contentType.sys.id}/${fields.category.fields.slug}/${fields.slug}`,
      },
      entry: ({ fields }, entry) => (fields.noIndex ? null : entry),
    }
    expect((await read(options)).urls).toEqual(['/post/news/a'])
    expect((await read({ ...options, fields: { post: ['slug', 'category', 'noIndex'] } })).urls).toEqual([
      '/post/news/a',
    ])
    expect(queries.map(({ select }) => select)).toEqual([
      undefined,
      'sys,fields.slug,fields.category,fields.noIndex',
    ])
  })

  it('are not lost when earlier ones are unpublished mid-walk', async () => {
    const entries = posts(2500)
    useSpace(entries, { before: () => void entries.splice(0, 10) })
    expect((await read()).urls).toEqual(
      posts(2500)
        .slice(10)
        .map(({ fields }) => `/blog/${fields.slug}`),
    )
  })

  it.each([0, 2000])(
    'are listed once by a proxy without cursors, when ten go from place %i',
    async (place) => {
      const entries = posts(2500)
      useSpace(entries, {
        hasCursors: false,
        before: (count) => void entries.splice(place, count === 2 ? 10 : 0),
      })
      const { urls } = await read()
      expect(urls.slice(place === 0 ? 10 : 0)).toEqual(entries.map(({ fields }) => `/blog/${fields.slug}`))
    },
  )

  it('come in smaller pages when a response would be too big', async () => {
    useSpace(posts(300, { body: 'x'.repeat(1000) }), { maxResponseBytes: 100_000 })
    expect((await read({ entry: (_, entry) => entry })).urls).toHaveLength(300)
    useSpace(posts(1, { body: 'x'.repeat(1000) }), { maxResponseBytes: 1000 })
    await expect(read({ entry: (_, entry) => entry })).rejects.toThrow('Name the fields that you need')
  })

  it('come from the host that was given', async () => {
    useSpace(posts(1), { host: 'cdn.eu.contentful.com' })
    expect((await read({ host: 'cdn.eu.contentful.com' })).urls).toEqual(['/blog/post-0'])
  })

  it("wait as long as Contentful's own rate limit header asks", async () => {
    const times = []
    const limited = new Response(null, { status: 429, headers: { 'x-contentful-ratelimit-reset': '1' } })
    useSpace(posts(1), { before: () => (times.push(performance.now()) === 1 ? limited : undefined) })
    expect((await read()).urls).toHaveLength(1)
    expect(times[1] - times[0]).toBeGreaterThan(950)
  })
})

describe('locales', () => {
  const locales = { 'en-US': null, 'de-DE': 'en-US', fr: null }
  const books = post(
    'a',
    { slug: 'books' },
    { translations: { 'de-DE': { slug: 'bücher' }, fr: { slug: 'livres' } } },
  )

  it('have their own slugs, as reciprocal hreflang', async () => {
    useSpace([books], { locales })
    const { entries } = await read({
      locales: ['en-US', { code: 'de-DE', prefix: 'de/', hreflang: 'de' }, 'fr'],
    })
    const own = { 'en-US': '/blog/books', de: '/de/blog/b%C3%BCcher', fr: '/fr/blog/livres' }
    const alternates = { languages: { ...own, 'x-default': '/blog/books' } }
    expect(entries).toMatchObject(Object.values(own).map((url) => ({ url, alternates })))
  })

  it("follow the space's fallbacks, and warn only of an entry with no slug at all", async () => {
    useSpace(
      [post('a', { slug: 'news' }), post('b', {}, { translations: { fr: { slug: 'seul' } } }), post('c', {})],
      { locales },
    )
    const { entries, urls, skipped } = await read({ locales: Object.keys(locales) })
    expect(urls).toEqual(['/blog/news', '/de-de/blog/news', '/fr/blog/seul'])
    expect(Object.keys(entries[0].alternates.languages)).toEqual(['en-US', 'de-DE', 'x-default'])
    expect(entries[2].alternates).toBeUndefined()
    expect(skipped).toEqual([expect.stringContaining('post c')])
  })

  it.each([
    ['/blog/:locale/:slug', ['/blog/en-US/books', '/blog/fr/livres']],
    [({ sys, fields }) => `/${sys.locale}/${fields.slug}`, ['/en-US/books', '/fr/livres']],
    [() => '/', ['/', '/fr']],
  ])('stand once in the path %s', async (rule, urls) => {
    useSpace([books], { locales })
    expect((await read({ locales: ['en-US', 'fr'], paths: { post: rule } })).urls).toEqual(urls)
  })

  it.each([
    [['en-US', 'de-DE'], '/blog/:slug', ['/blog/books', '/de/artikel/b%C3%BCcher']],
    [['de-DE', 'en-US'], '/blog/:slug', ['/de/artikel/b%C3%BCcher', '/blog/books']],
    [['en-US', { code: 'de-DE', prefix: 'deutsch' }], '/:slug', ['/books', '/deutsch/b%C3%BCcher']],
    [['en-US'], '/blog/:slug', ['/blog/books', '/de/artikel/books', '/fr/blog/books']],
    [[{ code: 'en-US', hreflang: 'en' }, 'fr'], '/:slug', ['/books', '/fr/livres']],
    [['en-US', 'de-DE'], '/:slug-:locale', ['/books-en-US', '/b%C3%BCcher-de-DE']],
  ])(
    "%j with %s are placed by the sitemap's i18n, unless the user has placed them",
    async (given, rule, urls) => {
      useSpace([books], { locales })
      const i18n = {
        locales: ['en-US', { prefix: 'de', hreflang: 'de-DE' }, 'fr'],
        defaultLocale: 'en-US',
        pathnames: { '/blog/[slug]': { de: '/artikel/[slug]' } },
      }
      const source = contentful({ space: 'acme', accessToken, locales: given, paths: { post: rule } })
      const { entries, paths, warnings } = await collectEntries(source, { i18n })
      expect([paths, warnings]).toEqual([urls, []])
      for (const { alternates } of entries)
        expect(new Set(Object.values(alternates.languages))).toEqual(new Set(entries.map(({ url }) => url)))
    },
  )

  it('stay paired across pages when an entry goes between two requests', async () => {
    const entries = posts(1200)
    useSpace(entries, { locales, before: (count) => void entries.splice(0, count === 2 ? 1 : 0) })
    const { entries: listed } = await read({ locales: ['en-US', 'de-DE'] })
    expect(listed.filter(({ alternates }) => alternates)).toHaveLength(1199 * 2)
    expect(listed.filter(({ alternates }) => !alternates)).toMatchObject([{ url: '/blog/post-0' }])
  })
})

it.each([
  [{ accessToken: 'CFPAT-management' }, 'Content Delivery API token'],
  [{ environment: 'staging' }, 'no environment "staging" in the space "acme"'],
  [{ paths: { 'Blog post': '/:slug' } }, 'no content type "Blog post"'],
  [{ paths: { post: '/:handle' } }, 'No field with id "handle" found. Check the field ids'],
  [{ locales: ['it'] }, 'Unknown locale: it'],
])("explains Contentful's refusal of %j", async (options, message) => {
  useSpace(posts(1))
  await expect(read(options)).rejects.toThrow(message)
})

it.each([
  [{ space: undefined }, '"space" is required'],
  [{ accessToken: '' }, '"accessToken" is required'],
])('fails with %j when it is read, not before', async (options, message) => {
  const reading = read(options)
  await expect(reading).rejects.toThrow(message)
})

it.each([
  [{ paths: {} }, '"paths" is empty'],
  [{ host: 'preview.contentful.com' }, 'lists drafts too'],
  [{ locales: [] }, '"locales" is empty'],
  [{ fields: { psot: ['slug'] } }, 'Did you mean "post"?'],
  [{ fields: { post: 'slug' } }, 'an array of field ids'],
])('rejects %j', (options, message) => {
  expect(() => read(options)).toThrow(message)
})
