// e2e/wordpress/changes.test.ts holds lookups to a full read, with the real plugin's webhook.
import { readSource } from '@sitemill/testkit/conformance'
import type { RestOptions } from '@sitemill/testkit/wordpress'
import { wordpressGraphqlStandIn } from '@sitemill/testkit/wordpress-graphql'
import { describe, expect, it } from 'vitest'
import { wordpressGraphql } from './graphql/index.ts'
import { wordpress } from './index.ts'

const url = 'https://cms.example.com'
const site = 'https://example.com'
const context = { signal: new AbortController().signal, site, warn() {}, skip() {} }
const postKeys = (count: number, type = 'post') =>
  Array.from({ length: count }, (_, index) => `${type}:${index + 1}`)

describe.each(['rest', 'plugin', 'graphql'])('lookup through %s', (api) => {
  function setUp(options: RestOptions, archives = false) {
    const standIn = wordpressGraphqlStandIn({ ...options, plugin: api === 'plugin' })
    const requests: Request[] = []
    const fetch: typeof globalThis.fetch = async (input, init) => {
      requests.push(new Request(input, init))
      return standIn(requests.at(-1)!)
    }
    const source =
      api === 'graphql'
        ? wordpressGraphql({ endpoint: url, fetch, archives })
        : wordpress({ url, fetch, archives })
    return { source, requests, lookup: (...keys: string[]) => source.lookup!(keys, context) }
  }

  it('gives each key what a full read gives it, and nothing to one that is not listed', async () => {
    const { source, lookup } = setUp(
      {
        types: [{ name: 'book', kind: 'post', restBase: 'books', hasArchive: true }],
        content: [
          {},
          { status: 'draft' },
          { password: 'x' },
          { type: 'book' },
          { type: 'category', count: 0 },
          { type: 'category', parent: 5 },
          { type: 'category', count: 0 },
          { type: 'post_tag', id: 1 },
        ],
      },
      true,
    )
    const { entries } = await readSource(source, { site })
    const absent = ['post:2', 'post:3', 'category:7', 'page:1', 'post:0', 'unknown:1']
    expect(entries.map(({ key }) => String(key)).sort()).toEqual([
      'book:0',
      'book:4',
      'category:5',
      'category:6',
      'post:1',
      'post_tag:1',
    ])
    for (const key of [...entries.map(({ key }) => String(key)), ...absent])
      expect(await lookup(key)).toEqual(entries.filter((entry) => entry.key === key))
  })

  it('takes as few requests for a large site as for a small one', async () => {
    const [small, large] = [setUp({ posts: 1 }), setUp({ posts: 1000 })]
    for (const { lookup } of [small, large]) expect(await lookup('post:1')).toHaveLength(1)
    expect([small.requests.length, large.requests.length]).toEqual(
      Array(2).fill({ rest: 5, plugin: 2, graphql: 6 }[api]),
    )
  })

  it('asks for a full read past 100 keys of a type or 300 in all, and for a key that is not its own', async () => {
    const { lookup } = setUp({ posts: 101 })
    const most = ['post', 'page', 'category'].flatMap((type) => postKeys(100, type))
    expect(await lookup(...most)).toHaveLength(100)
    for (const keys of [postKeys(101), [...most, 'post_tag:1'], ['1'], ['post:1,2'], ['post:01']])
      expect(await lookup(...keys)).toBeNull()
  })

  it("asks for a full read unless all of a post's translations are named", async () => {
    const { lookup } = setUp({
      content: ['en', 'fr'].map((lang) => ({ lang, translations: { en: 1, fr: 2 } })),
      languages: ['en', 'fr'].map((slug) => ({ slug, locale: slug })),
      plugins: ['polylang', 'wp-graphql-polylang'],
      isPolylangPro: true,
    })
    const alternates = { languages: { en: '/post-1/', fr: '/fr/post-2/' } }
    expect(await lookup('post:1')).toBeNull()
    expect(await lookup('post:1', 'post:2')).toMatchObject([{ alternates }, { alternates }])
  })

  it('gives an archive in all its languages, which only the plugin can without a full read', async () => {
    const { lookup } = setUp(
      {
        types: [{ name: 'book', kind: 'post', restBase: 'books', hasArchive: true }],
        content: ['en', 'fr'].map((lang) => ({ type: 'book', lang })),
        languages: ['en', 'fr'].map((slug) => ({ slug, locale: slug })),
        plugins: ['polylang', 'wp-graphql-polylang'],
      },
      true,
    )
    const archives = ['/book/', '/fr/book/'].map((path) => ({ url: path, key: 'book:0' }))
    expect(await lookup('book:0')).toEqual(api === 'plugin' ? archives : null)
  })

  it.each([{}, { isDiscouraged: true }, { isStaging: true }])(
    "judges Yoast's marks as a full read does, or asks for one, with %j",
    async (setting) => {
      const { source, lookup } = setUp({
        ...setting,
        content: [{ noindex: true }, { canonical: '/post-3/' }, {}],
        plugins: ['wordpress-seo', 'wp-graphql-yoast-seo'],
      })
      const { entries } = await readSource(source, { site })
      for (const keys of [['post:1'], ['post:2'], ['post:3'], ['post:1', 'post:2'], ['post:1', 'post:3']]) {
        const isInDoubt = api !== 'plugin' && !('isDiscouraged' in setting) && /^post:[12]$/.test(keys.join())
        expect(await lookup(...keys)).toEqual(
          isInDoubt ? null : entries.filter(({ key }) => keys.includes(String(key))),
        )
      }
    },
  )
})
