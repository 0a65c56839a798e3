import { createSitemap, type Entry } from '@sitemill/core'
import { collectEntries, toArray } from '@sitemill/testkit/collect'
import type { Plugin, SiteOptions } from '@sitemill/testkit/wordpress'
import type { WordPressItem, WordPressOptions } from '@sitemill/wordpress'
import { expect } from 'vitest'
import { CMS, SITE, type Check } from './hosts.ts'

const warning = (pattern: string) => [expect.stringMatching(pattern)]

export function checkWooCommerce(check: Check): void {
  const content: SiteOptions['content'] = [
    { type: 'page', slug: 'basket', role: 'cart' },
    { type: 'page', slug: 'pay', role: 'checkout' },
    { type: 'page', slug: 'my-account', role: 'myaccount' },
    { type: 'page', slug: 'help', text: 'Our account page holds [woocommerce_my_account].' },
    { type: 'product', slug: 'mug' },
    { type: 'product_brand', slug: 'acme' },
    { type: 'product_cat', slug: 'kitchen', count: 0 },
    { type: 'product_cat', slug: 'sold-out', parent: 7 },
    { type: 'product_cat', slug: 'unused', count: 0 },
    { type: 'product_tag', slug: 'new' },
    { type: 'product_shipping_class', slug: 'bulky' },
    { type: 'product_visibility', slug: 'on-show' },
  ]
  const urls = [
    '/brand/acme/',
    '/help/',
    '/product-category/kitchen/',
    '/product-category/kitchen/sold-out/',
    '/product-tag/new/',
    '/product/mug/',
  ]

  check('WooCommerce', { content, plugins: ['woocommerce', 'wp-graphql-woocommerce'] }, async (cms) => {
    expect(await cms.readAll({ archives: true })).toMatchObject(cms.alike({ urls }))
    expect(await cms.readAll()).toMatchObject(cms.alike({ urls, omitted: { noindex: 3 }, warnings: [] }))
  })

  check('WooCommerce without WooGraphQL', { content, plugins: ['woocommerce'] }, async (cms) => {
    const told = { urls: ['/help/'], warnings: warning('Install the WooGraphQL add-on') }
    expect(await cms.read('graphql')).toMatchObject(told)
    expect(await cms.read('graphql', { fetch: cms.withoutRest })).toMatchObject(told)
    expect((await cms.read('graphql', { types: ['page'] })).warnings).toEqual([])
  })
}

export function checkPolylang(check: Check): void {
  const posts = { en: 1, br: 2, de: 3 }
  const terms = { en: 5, br: 6 }
  const content: SiteOptions['content'] = [
    { slug: 'hello', lang: 'en', translations: posts },
    { slug: 'ola', lang: 'br', translations: posts },
    { slug: 'hallo', lang: 'de', translations: posts, status: 'draft' },
    { slug: 'sozinho', lang: 'br' },
    { type: 'category', slug: 'news', lang: 'en', translations: terms },
    { type: 'category', slug: 'novas', lang: 'br', translations: terms },
    { type: 'book', slug: 'dune' },
  ]
  const types: SiteOptions['types'] = [{ name: 'book', kind: 'post', restBase: 'books' }]
  const languages = [
    { slug: 'en', locale: 'en_US' },
    { slug: 'br', locale: 'pt_BR' },
    { slug: 'de', locale: 'de_DE_formal' },
  ]
  const plugins: Plugin[] = ['polylang', 'wp-graphql-polylang']
  const urls = [
    '/book/dune/',
    '/br/category/novas/',
    '/br/ola/',
    '/br/sozinho/',
    '/category/news/',
    '/hello/',
  ]
  const alternatesOf = ({ entries }: { entries: Entry[] }, url: string) =>
    entries.find((entry) => entry.url === url)!.alternates?.languages

  check('Polylang', { content, types, languages, plugins }, async (cms) => {
    expect(await cms.read('rest')).toMatchObject({
      urls,
      warnings: warning('no hreflang. Install the sitemill plugin'),
    })
    for (const api of ['plugin', 'graphql'] as const) {
      const reading = await cms.read(api)
      expect(reading).toMatchObject({ urls, warnings: [] })
      expect(alternatesOf(reading, '/br/ola/')).toEqual({ en: '/hello/', 'pt-BR': '/br/ola/' })
      expect(alternatesOf(reading, '/category/news/')).toEqual({
        en: '/category/news/',
        'pt-BR': '/br/category/novas/',
      })
      expect(alternatesOf(reading, '/br/sozinho/')).toBeUndefined()
    }
  })

  check("Polylang, with the sitemap's i18n", { content, types, languages, plugins }, async (cms) => {
    const pathnames = { '/blog/[slug]': { 'pt-BR': '/artigos/[slug]' } }
    const routing = { locales: ['en', 'pt-BR', 'de'], defaultLocale: 'en', pathnames }
    const books = ['/book/dune/', '/de/book/dune/', '/pt-BR/book/dune/']
    const hello = {
      en: `${SITE}/blog/hello`,
      'pt-BR': `${SITE}/pt-BR/artigos/ola`,
      'x-default': `${SITE}/blog/hello`,
    }
    for (const api of cms.apis) {
      async function build(options: Partial<WordPressOptions>, i18n: object = {}) {
        const built = await collectEntries(cms.open(api, options), {
          i18n: { ...routing, ...i18n },
          strict: true,
        })
        return { ...built, paths: built.paths.toSorted() }
      }
      const placed = await build({ paths: { post: '/blog/:slug' } })
      const posts = ['/blog/hello', '/pt-BR/artigos/ola', '/pt-BR/artigos/sozinho']
      expect(placed.paths).toEqual([...posts, ...books, '/category/news/', '/pt-BR/category/novas/'].sort())
      expect(alternatesOf(placed, hello.en)).toEqual(api === 'rest' ? undefined : hello)

      // These three gave the same URLs before `i18n` placed any.
      const few = { types: ['post'], taxonomies: [] }
      const asLinked = ['/br/ola/', '/br/sozinho/', '/hello/']
      expect((await build(few, { locales: ['en', { prefix: 'br', hreflang: 'pt-BR' }] })).paths).toEqual(
        asLinked,
      )
      expect((await build(few, { locales: ['en', 'de'], pathnames: {} })).paths).toEqual(asLinked)
      const own = await build({ ...few, paths: { post: ({ path }) => `/news${path}` } })
      expect(own.paths).toEqual(asLinked.map((path) => `/news${path}`))
    }
  })

  check(
    'Polylang without its add-on for WPGraphQL',
    { content, types, languages, plugins: ['polylang'] },
    async (cms) => {
      const told = { warnings: warning('Install the WPGraphQL Polylang add-on') }
      for (const options of [{}, { fetch: cms.withoutRest }]) {
        const reading = await cms.read('graphql', options)
        expect(reading).toMatchObject(told)
        expect(reading.urls).not.toContain('/br/ola/')
      }
    },
  )

  const BRAZIL = 'https://br.example.org'
  const domains = [
    languages[0]!,
    { ...languages[1]!, home: BRAZIL },
    { ...languages[2]!, home: 'https://de.example.org' },
  ]
  check(
    'Polylang, with a domain for each language',
    { content, types, languages: domains, plugins },
    async (cms) => {
      const posts = { types: ['post'], taxonomies: [] }
      const urls = ['/hello/', `${BRAZIL}/ola/`, `${BRAZIL}/sozinho/`]
      expect(await cms.readAll(posts)).toMatchObject(cms.alike({ urls }))
      expect(await cms.readAll({ ...posts, site: BRAZIL })).toMatchObject(
        cms.alike({ urls: ['/ola/', '/sozinho/', `${CMS}/hello/`] }),
      )
      for (const api of ['plugin', 'graphql'] as const) {
        expect(alternatesOf(await cms.read(api, posts), '/hello/')).toEqual({
          en: '/hello/',
          'pt-BR': `${BRAZIL}/ola/`,
        })
        const moved = await cms.read(api, {
          ...posts,
          entry: ({ lang }, { url }) => ({ url: `/${lang}${url}` }),
        })
        expect(moved.urls).toEqual(['/br/ola/', '/br/sozinho/', '/en/hello/'])

        const i18n = {
          locales: ['en', 'pt-BR'],
          defaultLocale: 'en',
          domains: { 'pt-BR': BRAZIL },
          expand: false,
        }
        const sitemap = createSitemap({
          site: SITE,
          i18n,
          strict: true,
          sources: { blog: cms.open(api, posts) },
        })
        const listed = (await toArray(sitemap.entries())).map(({ url }) => url)
        expect(listed.sort()).toEqual([`${BRAZIL}/ola/`, `${BRAZIL}/sozinho/`, `${SITE}/hello/`])

        const pathnames = { '/[slug]': { 'pt-BR': '/artigos/[slug]' } }
        const { paths } = await collectEntries(cms.open(api, posts), { i18n: { ...i18n, pathnames } })
        expect(paths.sort()).toEqual(['/hello/', `${BRAZIL}/artigos/ola/`, `${BRAZIL}/artigos/sozinho/`])
      }
    },
  )

  const shelves = {
    types: [
      { name: 'book', kind: 'post', restBase: 'books', hasArchive: true },
      { name: 'film', kind: 'post', restBase: 'films', hasArchive: 'cinema' },
      { name: 'song', kind: 'post', restBase: 'songs', hasArchive: true },
    ],
    content: [
      { type: 'book', slug: 'iracema', lang: 'br' },
      { type: 'book', slug: 'dune', lang: 'en' },
      { type: 'film', slug: 'metropolis', lang: 'de' },
      { type: 'song', slug: 'untranslated' },
    ],
    plugins,
  } satisfies SiteOptions
  for (const [how, setUp, urls] of [
    ['a prefix', languages, ['/book/', '/br/book/', '/de/cinema/', '/song/']],
    ['a domain', domains, ['/book/', '/song/', `${BRAZIL}/book/`, 'https://de.example.org/cinema/']],
  ] as const) {
    check(
      `Polylang's archives, with ${how} for each language`,
      { ...shelves, languages: setUp },
      async (cms) => {
        const entry = ({ id }: WordPressItem, made: Entry) => (id === 0 ? made : null)
        expect(await cms.readAll({ archives: true, entry })).toMatchObject(cms.alike({ urls }))
      },
    )
  }

  check("Polylang's archives, with the sitemap's i18n", { ...shelves, languages }, async (cms) => {
    const i18n = { locales: ['en', 'pt-BR', 'de'], defaultLocale: 'en' }
    const archive = await collectEntries(
      cms.open('plugin', { archives: true, types: ['book'], taxonomies: [] }),
      { i18n },
    )
    expect(alternatesOf(archive, `${SITE}/book/`)).toEqual({
      en: `${SITE}/book/`,
      'pt-BR': `${SITE}/pt-BR/book/`,
      'x-default': `${SITE}/book/`,
    })
  })

  const marked = content.map((item) => ({ ...item, noindex: item.slug === 'ola' }))
  check(
    'Polylang beside Yoast SEO',
    { content: marked, types, languages, plugins: [...plugins, 'wordpress-seo', 'wp-graphql-yoast-seo'] },
    async (cms) => {
      expect(await cms.readAll()).toMatchObject(cms.alike({ urls: urls.filter((url) => url !== '/br/ola/') }))
      expect(alternatesOf(await cms.read('plugin'), '/hello/')).toBeUndefined()
    },
  )
}

export function checkFaust(check: Check): void {
  const frontEnd = `${SITE}/app`
  const site: SiteOptions = {
    frontEnd,
    content: [{ slug: 'hello' }, { type: 'page', slug: 'about' }, { type: 'category', slug: 'news' }],
    plugins: ['faustwp', 'wordpress-seo', 'wp-graphql-yoast-seo'],
  }
  const urls = ['/about/', '/category/news/', '/hello/']

  check("wpengine/faustjs#1978: Faust's links to the front end, beside Yoast SEO", site, async (cms) => {
    expect(await cms.readAll({ site: frontEnd })).toMatchObject(cms.alike({ urls, warnings: [] }))
    // Faust leaves WPGraphQL's links alone.
    expect(await cms.read('graphql', { fetch: cms.withoutRest })).toMatchObject({ urls })
    expect(await cms.readAll({ site: SITE })).toMatchObject(
      cms.alike({ urls: urls.map((url) => `/app${url}`) }, { graphql: { urls } }),
    )
    expect(await cms.readAll({ site: 'https://preview.example.org/app' })).toMatchObject(
      cms.alike({ urls, warnings: warning(`links start with ${SITE}`) }, { graphql: { warnings: [] } }),
    )
  })
}
