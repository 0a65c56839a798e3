// What WordPress itself lists. Like those in seo-cases.ts and addon-cases.ts, each case runs on the stand-ins and on the real thing.
import type { Content, SiteOptions } from '@sitemill/testkit/wordpress'
import type { WordPressItem } from '@sitemill/wordpress'
import { expect } from 'vitest'
import { CMS, SITE, type Check } from './hosts.ts'

const many = (count: number, make: (n: number) => Partial<Content>) =>
  Array.from({ length: count }, (_, index) => make(index + 1))

const library = {
  types: [
    { name: 'rare-book', kind: 'post', restBase: 'books', restNamespace: 'library/v1' },
    { name: 'genre', kind: 'term', restBase: 'genres' },
  ],
  content: [
    { slug: 'hello', image: `${CMS}/wp-content/uploads/a.jpg` },
    { type: 'page', slug: 'about', modified: '-0001-11-29T15:00:00' },
    { type: 'page', slug: 'über-uns', parent: 2 },
    { type: 'rare-book', slug: 'dune' },
    { type: 'category', slug: 'news' },
    { type: 'post_tag', slug: 'tea' },
    { type: 'genre', slug: 'fiction' },
    { type: 'wp_block', slug: 'internal' },
    { slug: 'draft', status: 'draft' },
    { slug: 'protected', password: 'letmein' },
    { type: 'category', slug: 'empty', count: 0 },
    { slug: '日本' },
  ],
} satisfies SiteOptions

export function checkListing(check: Check): void {
  check('lists what is published, with dates in UTC and keys', library, async (cms) => {
    const lastModified = '2024-06-01T12:30:00Z'
    const entries = [
      { url: '/%E6%97%A5%E6%9C%AC/', key: 'post:12', lastModified },
      { url: '/about/', key: 'page:2' },
      { url: '/about/%C3%BCber-uns/', key: 'page:3', lastModified },
      { url: '/category/news/', key: 'category:5' },
      { url: '/genre/fiction/', key: 'genre:7' },
      { url: '/hello/', key: 'post:1', lastModified },
      { url: '/rare-book/dune/', key: 'rare-book:4', lastModified },
      { url: '/tag/tea/', key: 'post_tag:6' },
    ]
    for (const api of cms.apis) {
      const reading = await cms.read(api)
      expect([api, reading.entries, reading.warnings]).toEqual([api, entries, []])
      // WPGraphQL is not asked for posts with a password.
      expect(reading.omitted.protected).toBe(api === 'graphql' ? undefined : 1)
    }
  })

  check('follows the options', library, async (cms) => {
    expect(await cms.readAll({ types: ['rare-book'], taxonomies: ['post_tag'] })).toMatchObject(
      cms.alike({ urls: ['/rare-book/dune/', '/tag/tea/'] }),
    )
    const paths = {
      post: '/:year/:month/:day/:slug.html',
      page: '/docs/:path',
      category: '/topics/:id-:slug',
    }
    const entries = [
      { url: '/2024/03/05/%E6%97%A5%E6%9C%AC.html' },
      { url: '/2024/03/05/hello.html', images: [`${CMS}/wp-content/uploads/a.jpg`] },
      { url: '/docs/about' },
      { url: '/docs/about/%C3%BCber-uns' },
      { url: '/topics/5-news' },
    ]
    expect(
      await cms.readAll({ types: ['post', 'page'], taxonomies: ['category'], paths, images: true }),
    ).toMatchObject(cms.alike({ entries }))

    for (const api of cms.apis) {
      const items: WordPressItem[] = []
      const { entries, omitted } = await cms.read(api, {
        types: ['post', 'page'],
        taxonomies: [],
        paths: { page: (page) => (page.parent === 0 ? null : `/team/${page.slug}`) },
        entry: (item, entry) =>
          item.type === 'post' ? null : (items.push(item), { url: entry.url, priority: 1 }),
      })
      expect([entries, omitted.option]).toEqual([[{ url: '/team/über-uns', key: 'page:3', priority: 1 }], 3])
      expect(items).toMatchObject([
        {
          id: 3,
          type: 'page',
          slug: 'über-uns',
          parent: 2,
          date: '2024-03-05T10:00:00',
          path: '/about/%C3%BCber-uns/',
        },
      ])

      for (const [options, problem] of [
        [{ types: ['posts'] }, '"types" names "posts".*Did you mean "post"'],
        [{ taxonomies: ['tags'] }, '"taxonomies" names "tags".*Did you mean "post_tag"'],
        [{ paths: { categories: '/c/:slug' } }, '"paths" names "categories".*Did you mean "category"'],
      ] as const) {
        await expect(cms.read(api, options)).rejects.toMatchObject({
          code: 'INVALID_CONFIG',
          message: expect.stringMatching(problem),
        })
      }
    }
  })

  const lists: Record<string, string> = {
    post: '',
    page: '',
    book: 'book/',
    category: 'category/',
    post_tag: 'tag/',
    genre: 'genre/',
    shelf: 'shelf/',
  }
  const sizes = { post: 310, page: 201, book: 200, category: 320, post_tag: 299, genre: 200, shelf: 100 }
  const large = {
    types: [
      { name: 'book', kind: 'post', restBase: 'books' },
      { name: 'genre', kind: 'term', restBase: 'genres', isHierarchical: true },
      { name: 'shelf', kind: 'term', restBase: 'shelves', isHierarchical: true },
    ],
    content: [
      ...Object.entries(sizes).flatMap(([type, size]) => many(size, (n) => ({ type, slug: `${type}-${n}` }))),
      ...many(120, (n) => ({ type: 'category', slug: `unused-${n}`, count: 0 })),
    ],
  } satisfies SiteOptions
  check('9d8dev/next-wp#57: reads every kind of list past two pages', large, async (cms) => {
    const urls = Object.entries(sizes).flatMap(([type, size]) =>
      Array.from({ length: size }, (_, index) => `/${lists[type]}${type}-${index + 1}/`),
    )
    expect(await cms.readAll()).toMatchObject(cms.alike({ urls: urls.sort(), warnings: [] }))
  })

  const archived = {
    types: [
      { name: 'book', kind: 'post', restBase: 'books', hasArchive: true },
      { name: 'film', kind: 'post', restBase: 'films', hasArchive: 'cinema' },
      { name: 'song', kind: 'post', restBase: 'songs', hasArchive: true },
      { name: 'note', kind: 'post', restBase: 'notes' },
    ],
    content: [
      // The REST API sends these parents, but leaves them out of its total.
      ...many(130, (n) => ({ type: 'category', slug: `top-${n}`, count: 0 })),
      ...many(130, (n) => ({ type: 'category', slug: `mid-${n}`, count: 0, parent: n })),
      ...many(120, (n) => ({ type: 'category', slug: `low-${n}`, parent: 130 + n })),
      ...['book', 'film', 'note'].map((type) => ({ type, slug: 'one' })),
    ],
  } satisfies SiteOptions
  check('lists archives, and terms with posts only below them, on request', archived, async (cms) => {
    const numbers = Array.from({ length: 120 }, (_, index) => index + 1)
    const usual = [
      '/book/one/',
      '/film/one/',
      '/note/one/',
      ...numbers.map((n) => `/category/top-${n}/mid-${n}/low-${n}/`),
    ]
    const parents = numbers.flatMap((n) => [`/category/top-${n}/`, `/category/top-${n}/mid-${n}/`])
    expect(await cms.readAll()).toMatchObject(cms.alike({ urls: usual.toSorted() }))
    expect(await cms.readAll({ archives: true })).toMatchObject(
      cms.alike({ urls: [...usual, ...parents, '/book/', '/cinema/'].sort(), warnings: [] }),
    )
  })

  const home = `${SITE}/subfolder`
  const inFolder = { home, content: [{ slug: 'subfolder' }, { slug: 'hello' }] }
  check("keeps WordPress's folder where it is a part of the site, and only there", inFolder, async (cms) => {
    const below = { urls: ['/hello/', '/subfolder/'], warnings: [] }
    const whole = { urls: ['/subfolder/hello/', '/subfolder/subfolder/'], warnings: [] }
    expect(await cms.readAll({ site: SITE })).toMatchObject(cms.alike(whole))
    expect(await cms.readAll({ site: SITE, paths: { post: '/:path' } })).toMatchObject(
      cms.alike({ urls: ['/hello', '/subfolder'] }),
    )
    expect(await cms.readAll({ site: home })).toMatchObject(cms.alike(below))
    expect(await cms.readAll({ site: 'https://www.example.org/news' })).toMatchObject(cms.alike(below))
  })

  const fronted = { frontPage: 1, content: ['home', 'about'].map((slug) => ({ type: 'page', slug })) }
  check(
    'lists a static front page at the root, whatever the template says of its slug',
    fronted,
    async (cms) => {
      for (const [page, urls] of [
        ['/:slug', ['/', '/about']],
        ['/pages/[slug]/', ['/', '/pages/about/']],
        ['/docs/:path', ['/docs/', '/docs/about']],
      ] as const)
        expect(await cms.readAll({ paths: { page } })).toMatchObject(cms.alike({ urls }))
    },
  )

  const plain = { plainPermalinks: true, content: [{}, { type: 'page' }] }
  check('keeps the query of a plain permalink, and tells that it has no :path', plain, async (cms) => {
    expect(await cms.readAll({ paths: { page: '/docs/:path' } })).toMatchObject(
      cms.alike({ urls: ['/?p=1'], skipped: [expect.stringContaining('Skipped page 2')] }),
    )
  })

  const plainBooks = { plainPermalinks: true, types: archived.types, content: [{ type: 'book' }] }
  check('lists the archive of a type with plain permalinks', plainBooks, async (cms) => {
    expect(
      await cms.readAll({ archives: true, entry: ({ id }, entry) => (id === 0 ? entry : null) }),
    ).toMatchObject(cms.alike({ urls: ['/?post_type=book'] }))
  })

  const pointed = {
    content: [{ slug: 'hello' }, { slug: 'press', linksTo: 'https://news.example.org/a-story' }],
  }
  check("omits a post whose link is pointed at another site's page", pointed, async (cms) => {
    expect(await cms.readAll()).toMatchObject(cms.alike({ urls: ['/hello/'], omitted: { redirect: 1 } }))
  })
}
