import { readInLives } from '@sitemill/testkit/conformance'
import type { RestOptions } from '@sitemill/testkit/wordpress'
import { wordpressGraphqlStandIn } from '@sitemill/testkit/wordpress-graphql'
import { describe, expect, it } from 'vitest'
import { wordpressGraphql } from './graphql/index.ts'
import { wordpress } from './index.ts'

const url = 'https://cms.example.com'
const many = (length: number, make: (index: number) => object) =>
  Array.from({ length }, (_, index) => make(index))

describe.each(['rest', 'plugin', 'graphql'])('a read through %s that is cut short', (api) => {
  function setUp(site: RestOptions, options = {}) {
    const standIn = wordpressGraphqlStandIn({ ...site, plugin: api === 'plugin' })
    const count = { requests: 0 }
    const fetch: typeof globalThis.fetch = async (input, init) => (
      count.requests++,
      standIn(new Request(input, init))
    )
    const open = () =>
      api === 'graphql'
        ? wordpressGraphql({ endpoint: url, fetch, ...options })
        : wordpress({ url, fetch, ...options })
    return { open, count, whole: () => readInLives(open, () => false) }
  }

  const yoast = ['wordpress-seo', 'wp-graphql-yoast-seo'] as const
  const book = { name: 'book', kind: 'post', restBase: 'books', hasArchive: true } as const

  it.each<[string, RestOptions, object?]>([
    ['a backend that discourages search engines', { posts: 450, plugins: yoast, isDiscouraged: true }],
    ['a long run of noindex', { plugins: yoast, content: many(450, (index) => ({ noindex: index > 0 })) }],
    ['a plugin that hides its marks', { posts: 250, plugins: ['seo-by-rank-math'] }],
    [
      'translations that are far apart or drafts',
      {
        content: many(400, (index) => ({
          lang: index < 200 ? 'en' : 'fr',
          translations: { en: (index % 200) + 1, fr: (index % 200) + 201 },
          status: index % 7 === 0 ? 'draft' : 'publish',
        })),
        languages: ['en', 'fr'].map((slug) => ({ slug, locale: slug })),
        plugins: ['polylang', 'wp-graphql-polylang'],
        isPolylangPro: true,
      },
    ],
    [
      'archives and parent terms',
      {
        types: [book],
        content: [
          ...many(300, (index) => ({ type: 'book', lang: index === 150 ? 'fr' : 'en' })),
          ...many(220, (index) => ({ type: 'category', count: index % 2, parent: index % 2 && 520 - index })),
          ...many(220, () => ({ type: 'post_tag' })),
        ],
        languages: ['en', 'fr'].map((slug) => ({ slug, locale: slug })),
        plugins: ['polylang', 'wp-graphql-polylang'],
      },
      { archives: true },
    ],
  ])('at every checkpoint gives what a whole read gives, with %s', async (_, site, options) => {
    const { open, whole } = setUp(site, options)
    const { lives, entries, warnings } = await readInLives(open, () => true)
    expect(await whole()).toMatchObject({ entries, warnings })
    expect(lives).toBeGreaterThan(2)
  })

  it('four times in 5,000 posts repeats few requests, and keeps a small cursor', async () => {
    const { open, whole, count } = setUp({ posts: 5000 })
    await whole()
    const once = count.requests
    const { entries, lives, longestCursor } = await readInLives(open, (checkpoints) => checkpoints === 12)
    expect([entries.length, lives]).toEqual([5000, 5])
    // REST has three requests on their way at each cut. The plugin's one stream is opened again.
    expect(count.requests - 2 * once).toBe({ rest: 12, plugin: 4, graphql: 0 }[api])
    expect(longestCursor).toBeLessThan(2000)
  })

  it("starts again from another source's cursor", async () => {
    const entries = []
    const context = {
      signal: new AbortController().signal,
      warn() {},
      skip() {},
      resumeFrom: { done: ['posts post'] },
    }
    for await (const page of setUp({ posts: 3 }).open().pages(context)) entries.push(...page)
    expect(entries).toHaveLength(3)
  })
})
