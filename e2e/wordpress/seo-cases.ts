import type { Plugin, SiteOptions } from '@sitemill/testkit/wordpress'
import { expect } from 'vitest'
import { CMS, SITE, type Check } from './hosts.ts'

const YOAST: Plugin[] = ['wordpress-seo', 'wp-graphql-yoast-seo']

const content: NonNullable<SiteOptions['content']> = [
  { slug: 'first' },
  { slug: 'hidden', noindex: true },
  { slug: 'repost', canonical: 'https://news.example.org/repost/' },
  { slug: 'copy', canonical: '/first/' },
  { slug: 'itself', canonical: '/itself/' },
  { slug: 'on-site', canonical: `${SITE}/on-site` },
  { slug: 'last' },
  { type: 'category', slug: 'news' },
]
const INDEXABLE = ['/category/news/', '/first/', '/itself/', '/last/', '/on-site/']
const but = (...more: string[]) => [...INDEXABLE, ...more].sort()
const ALL = but('/copy/', '/hidden/', '/repost/')

const exact = { urls: INDEXABLE, omitted: { noindex: 1, canonical: 2 }, warnings: [] }
/** The API hides the marks, and the warnings say so. */
const hidden = (urls: string[], ...warnings: string[]) => ({
  urls,
  omitted: {},
  warnings: warnings.map((warning) => expect.stringMatching(warning)),
})
const CURE = 'Install the sitemill plugin'

export function checkSeoPlugins(check: Check): void {
  check('Yoast SEO', { content, plugins: YOAST }, async (cms) => {
    expect(await cms.readAll()).toMatchObject(cms.alike(exact))
    expect(await cms.readAll({ respectNoindex: false })).toMatchObject(cms.alike({ urls: ALL, warnings: [] }))
    // A canonical URL on the site is held to where the front end shows the post.
    expect(await cms.readAll({ taxonomies: [], paths: { post: '/blog/:slug' } })).toMatchObject(
      cms.alike({ urls: ['/blog/first', '/blog/itself', '/blog/last'] }),
    )
  })

  const terms = [{}, { noindex: true }, { canonical: '/tag/post-1/' }].map((marks) => ({
    type: 'post_tag',
    ...marks,
  }))
  const noindex = Array.from({ length: 105 }, () => ({ noindex: true }))
  check(
    'Yoast SEO, on terms and on whole pages of posts',
    { content: [...terms, ...noindex, { slug: 'shown' }, ...noindex], plugins: YOAST },
    async (cms) => {
      expect(await cms.readAll()).toMatchObject(
        cms.alike({
          urls: ['/shown/', '/tag/post-1/'],
          omitted: { noindex: 211, canonical: 1 },
          warnings: [],
        }),
      )
    },
  )

  check(
    'Yoast SEO, with its REST head off and no add-on',
    { content, plugins: ['wordpress-seo'], isYoastHeadOff: true },
    async (cms) => {
      expect(await cms.readAll()).toMatchObject({
        plugin: exact,
        rest: hidden(ALL, `Yoast SEO.*is off.*${CURE}`),
        graphql: hidden(ALL, 'Install the WPGraphQL Yoast SEO add-on'),
      })
    },
  )

  check(
    'Yoast/wordpress-seo#21681: a backend that discourages search engines',
    { content, plugins: YOAST, isDiscouraged: true },
    async (cms) => {
      const ignored = hidden(ALL, `marks everything noindex.*${CURE}`)
      expect(await cms.readAll()).toMatchObject({ plugin: exact, rest: ignored, graphql: ignored })
    },
  )

  const aged = Array.from({ length: 420 }, (_, index) => ({ slug: `p${index}`, noindex: index < 418 }))
  check(
    'a blog with no pages, whose old posts are all noindex',
    { content: aged, plugins: YOAST },
    async (cms) => {
      expect(await cms.readAll()).toMatchObject(cms.alike({ urls: ['/p418/', '/p419/'] }))
    },
  )

  check('Yoast SEO outside production', { content, plugins: YOAST, isStaging: true }, async (cms) => {
    const ignored = hidden(ALL, `the first one's verdict.*${CURE}`)
    expect(await cms.readAll()).toMatchObject({ plugin: exact, rest: ignored, graphql: ignored })
  })

  const moved = ['a', 'b'].map((slug) => ({ slug, canonical: `${SITE}/${slug}/` }))
  check(
    "a preview, where every canonical URL is production's",
    { content: moved, plugins: YOAST },
    async (cms) => {
      expect(await cms.readAll()).toMatchObject(cms.alike({ urls: ['/a/', '/b/'], warnings: [] }))
      for (const api of ['rest', 'graphql'] as const) {
        expect(await cms.read(api, { site: 'https://preview.example.org' })).toMatchObject(
          hidden(['/a/', '/b/'], 'canonical URLs are ignored'),
        )
      }
    },
  )

  const afterMove = [
    ...content,
    { slug: 'saved-since', canonical: `${SITE}/saved-since/` },
    { type: 'page', slug: 'home', id: 10 },
  ].map((item) => (item.slug === 'on-site' ? { slug: 'on-site' } : item))
  check(
    'Yoast SEO, after the site address has moved to the front end',
    { content: afterMove, frontPage: 10, plugins: YOAST, home: SITE, formerHome: CMS },
    async (cms) => {
      expect(await cms.readAll()).toMatchObject(cms.alike({ ...exact, urls: but('/', '/saved-since/') }))
    },
  )

  const saved = ['a', 'b'].map((slug) => ({ slug, canonical: `${SITE}/${slug}/` }))
  check(
    'Yoast SEO, after a move from an address that WordPress no longer knows',
    {
      posts: 120,
      content: [...saved, { canonical: `${SITE}/a/` }],
      plugins: YOAST,
      home: SITE,
      formerHome: CMS,
    },
    async (cms) => {
      const atNewAddress = { rest: { url: SITE }, graphql: { endpoint: `${SITE}/index.php?graphql` } }
      for (const api of ['rest', 'graphql'] as const) {
        const { urls, omitted, warnings } = await cms.read(api, atNewAddress[api] as object)
        expect([urls.length, omitted.canonical]).toEqual([122, 1])
        expect(warnings).toEqual([expect.stringContaining('canonical URLs are ignored')])
      }
    },
  )

  const pruned = [
    ...noindex,
    ...noindex,
    ...noindex,
    ...noindex,
    { slug: 'new' },
    { type: 'page', slug: 'about' },
  ]
  check('Yoast SEO, where all older posts are noindex', { content: pruned, plugins: YOAST }, async (cms) => {
    expect(await cms.readAll({ types: ['post'], taxonomies: [] })).toMatchObject(
      cms.alike({ urls: ['/new/'], warnings: [] }),
    )
  })

  check('Rank Math', { content, plugins: ['seo-by-rank-math'] }, async (cms) => {
    const listed = hidden(ALL, `Rank Math does not tell.*${CURE}`)
    expect(await cms.readAll()).toMatchObject({ plugin: exact, rest: listed, graphql: listed })
    expect(await cms.readAll({ respectNoindex: false })).toMatchObject(cms.alike({ urls: ALL, warnings: [] }))
  })

  check('SEOPress', { content, plugins: ['wp-seopress'] }, async (cms) => {
    expect(await cms.readAll()).toMatchObject({
      plugin: exact,
      rest: hidden(but('/copy/', '/repost/'), `SEOPress does not tell the REST API its canonical.*${CURE}`),
      graphql: hidden(ALL, `SEOPress does not tell.*${CURE}`),
    })
  })

  check('All in One SEO', { content, plugins: ['all-in-one-seo-pack'] }, async (cms) => {
    expect(await cms.readAll()).toMatchObject(
      cms.alike(exact, { graphql: hidden(ALL, `All in One SEO does not tell.*${CURE}`) }),
    )
  })

  check(
    'All in One SEO, on a backend that discourages search engines',
    { content, plugins: ['all-in-one-seo-pack'], isDiscouraged: true },
    async (cms) => {
      expect(await cms.read('plugin')).toMatchObject(exact)
      expect(await cms.read('rest')).toMatchObject({
        ...exact,
        warnings: [expect.stringContaining('marks everything noindex')],
      })
    },
  )

  check('Yoast SEO beside Rank Math', { content, plugins: [...YOAST, 'seo-by-rank-math'] }, async (cms) => {
    const warned = { warnings: [expect.stringContaining('Rank Math does not tell')] }
    expect(await cms.readAll()).toMatchObject(cms.alike(exact, { rest: warned, graphql: warned }))
  })

  check(
    'SEOPress beside All in One SEO',
    { content, plugins: ['wp-seopress', 'all-in-one-seo-pack'] },
    async (cms) => {
      expect(await cms.read('plugin')).toMatchObject(exact)
      expect((await cms.read('rest')).urls).toEqual(INDEXABLE)
    },
  )
}
