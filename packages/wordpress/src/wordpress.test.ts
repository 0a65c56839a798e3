import { readSource } from '@sitemill/testkit/conformance'
import { wordpressStandIn, type RestOptions } from '@sitemill/testkit/wordpress'
import { describe, expect, expectTypeOf, it } from 'vitest'
import { wordpress, type WordPressItem, type WordPressOptions } from './index.ts'

// What is listed is tested in e2e/wordpress, where one set of cases runs on these stand-ins and on WordPress itself.
const url = 'https://cms.example.com'

function setUp(site: RestOptions, options: Partial<WordPressOptions> = {}) {
  const standIn = wordpressStandIn(site)
  const asked: URLSearchParams[] = []
  const source = wordpress({
    url: site.home ?? url,
    fetch: async (input, init) => {
      const request = new Request(input, init)
      asked.push(new URL(request.url).searchParams)
      return standIn(request)
    },
    ...options,
  })
  const queriesTo = (route: string) => asked.filter((query) => query.get('rest_route') === route)
  return { source, queriesTo }
}

describe.each([false, true])('with plugin %s', (plugin) => {
  const translations = { en: 1, fr: 152, de: 153, es: 154 }
  const content = [
    { slug: 'hello', lang: 'en', translations },
    ...Array.from({ length: 150 }, (_, index) => ({ lang: 'en', translations: { en: index + 2 } })),
    { slug: 'bonjour', lang: 'fr', translations },
    { slug: 'hallo', lang: 'de', translations, status: 'draft' },
    { slug: 'hola', lang: 'es', translations, noindex: true },
  ]

  const languages = ['en_US', 'fr_FR', 'de_DE', 'es_ES'].map((locale) => ({
    slug: locale.slice(0, 2),
    locale,
  }))
  const site: RestOptions = {
    plugin,
    content,
    languages,
    isPolylangPro: true,
    plugins: ['wordpress-seo', 'polylang'],
  }

  it("links Polylang's translations to each other, but only those that are listed", async () => {
    const { source } = setUp(site, { paths: { post: '/:lang/:slug' } })
    const { entries } = await readSource(source)
    const alternates = { languages: { en: '/en/hello', fr: '/fr/bonjour' } }
    expect(entries).toHaveLength(152)
    expect(entries.filter((entry) => entry.alternates)).toMatchObject([
      { url: '/en/hello', alternates },
      { url: '/fr/bonjour', alternates },
    ])
    expect(Object.keys(entries.at(-1)!.alternates!.languages!)).toEqual(['en', 'fr'])
  })

  it('lists noindex posts when told to', async () => {
    const { source } = setUp(site, { respectNoindex: false })
    expect((await readSource(source)).urls).toContain('/es/hola/')
  })

  it('asks REST for the other fields that a template or "fields" names', async () => {
    const site = { plugin, content: [{ slug: 'a', extra: { acf: { section: 'news' }, sticky: true } }] }
    expect((await readSource(setUp(site, { paths: { post: '/:acf.section/:slug' } }).source)).urls).toEqual([
      '/news/a',
    ])
    const { source } = setUp(site, { fields: ['sticky'], paths: { post: (item) => `/${'sticky' in item}` } })
    expect((await readSource(source)).urls).toEqual(['/true'])
  })
})

describe('wordpress', () => {
  it('asks for few fields, and for more only where a template needs them', async () => {
    const { source, queriesTo } = setUp({}, { paths: { page: '/:year/:slug' }, respectNoindex: false })
    await readSource(source)
    const least = 'id,link,slug,lang,translations,modified_gmt,content.protected'
    expect(queriesTo('/wp/v2/posts')[0]!.get('_fields')).toBe(least)
    expect(queriesTo('/wp/v2/pages')[0]!.get('_fields')).toBe(`${least},date`)
  })

  it.each([
    [undefined, 1, 0],
    [false, 0, 3],
  ])('with plugin: %s, reads %i stream and %i pages', async (plugin, streams, pages) => {
    const { source, queriesTo } = setUp({ posts: 250, plugin: true }, { plugin })
    expect((await readSource(source)).urls).toHaveLength(250)
    expect([queriesTo('/sitemill/v1/urls').length, queriesTo('/wp/v2/posts').length]).toEqual([
      streams,
      pages,
    ])
  })

  it("warns that it takes Polylang's codes for hreflang where it cannot have the locales", async () => {
    const content = ['en', 'br'].map((lang) => ({ lang, translations: { en: 1, br: 2 } }))
    const { warnings } = await readSource(setUp({ content, isPolylangPro: true }).source)
    expect(warnings).toEqual([expect.stringContaining("does not tell its languages' locales")])
  })

  it('lists a type that is not public only when it is named', async () => {
    const types = [{ name: 'memo', kind: 'post', restBase: 'memos', isInternal: true }] as const
    const site = { types, plugin: true, content: [{ type: 'memo', slug: 'a' }] }
    expect((await readSource(setUp(site, { plugin: false }).source)).urls).toEqual([])
    expect((await readSource(setUp(site, { types: ['memo'] }).source)).urls).toEqual(['/memo/a/'])
    expect((await readSource(setUp(site, { paths: { memo: '/m/:slug' } }).source)).urls).toEqual(['/m/a'])
  })

  describe.each([false, true])('with plainPermalinks %s', (plainPermalinks) => {
    it.each(['', '/', '/wp-json', '/wp-json/', '/wp-json/wp/v2/posts', '/?rest_route=/', '/index.php'])(
      'takes a url that ends in "%s"',
      async (end) => {
        const site = { posts: 1, home: `${url}/cms`, plainPermalinks }
        const { urls } = await readSource(setUp(site, { url: `cms.example.com/cms${end}` }).source)
        expect(urls).toEqual([plainPermalinks ? '/?p=1' : '/post-1/'])
      },
    )
  })

  it('signs in with a user name that is not ASCII', async () => {
    const auth = { username: 'zoë', password: 'abcd efgh' }
    expect((await readSource(setUp({ posts: 1, auth }, { auth }).source)).urls).toEqual(['/post-1/'])
  })

  it.each([
    [{}, '"url" is required'],
    [{ url, type: ['post'] }, 'Did you mean "types"?'],
    [{ url, paths: { post: 'blog/:slug' } }, '"paths.post" must be a template'],
    [{ url, types: [], taxonomies: [] }, 'both empty'],
  ])('rejects %j when it is called', (options, message) => {
    expect(() => wordpress(options as WordPressOptions)).toThrow(message)
  })

  it.each([
    [{ url: undefined }, '"url" is required'],
    [{ url, headers: { 'x-token': undefined } }, 'x-token'],
    [{ url: '' }, '"url" is required'],
    [{ url, auth: { username: 'editor', password: undefined } }, '"password" is required'],
  ])('rejects %j only when it is read', async (options, message) => {
    await expect(readSource(wordpress(options))).rejects.toThrow(message)
  })

  it('types the fields that are added to an item', () => {
    type Entry = NonNullable<WordPressOptions<{ sticky: boolean }>['entry']>
    expectTypeOf<Parameters<Entry>[0]>().toEqualTypeOf<WordPressItem & { sticky: boolean }>()
  })
})
