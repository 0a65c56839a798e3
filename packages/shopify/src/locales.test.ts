import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { connectShopify, shopifyStandIn } from '@sitemill/testkit/shopify'
import { describe, expect, it } from 'vitest'
import { shopify } from './index.ts'
import { parseMarkets } from './locales.ts'

function read(store, options) {
  const standIn = shopifyStandIn({ languages: ['FR', 'PT_BR'], ...store })
  return readSource(shopify({ ...connectShopify(standIn).options, types: ['product'], ...options }))
}

const products = [{ handle: 'chair', translations: { FR: 'chaise', PT_BR: 'cadeira' } }]
const linksOf = ({ entries }) => entries.map(({ url, alternates }) => [url, alternates?.languages])

it("Shopify/hydrogen#2821: gives each locale's own handle, as reciprocal alternates", async () => {
  const urls = { en: '/products/chair', fr: '/fr/products/chaise', 'pt-BR': '/pt-br/products/cadeira' }
  const reading = await read({ products }, { locales: ['en', 'fr', 'PT_BR'] })
  expect(linksOf(reading)).toEqual(Object.values(urls).map((url) => [url, { ...urls, 'x-default': urls.en }]))
  expect(reading.warnings).toEqual([])
})

it("translates the handle of an article's blog", async () => {
  const blogs = [{ handle: 'news', translations: { FR: 'actualités' } }]
  const { urls } = await read({ blogs, articles: ['hello'] }, { types: ['article'], locales: ['en', 'fr'] })
  expect(urls).toEqual(['/blogs/news/hello', '/fr/blogs/actualit%C3%A9s/hello'])
})

it('links policies and metaobjects, which have no id', async () => {
  const store = {
    policies: { refundPolicy: 'refunds' },
    metaobjects: ['a', 'b'].map((type) => ({ type, handle: 'one', onlineStoreUrlHandle: type })),
  }
  const { entries } = await read(store, { types: ['policy', 'metaobject'], locales: ['en', 'fr'] })
  expect(
    entries.filter((_, index) => index % 2 === 0).map(({ alternates }) => alternates.languages.fr),
  ).toEqual(['/fr/policies/refunds', '/fr/pages/a/one', '/fr/pages/b/one'])
})

it('takes a prefix and an hreflang for each locale, and prefixes what a function gives', async () => {
  const locales = [
    { code: 'en', prefix: 'en/' },
    { code: 'fr-CA', prefix: '/ca', hreflang: 'fr' },
  ]
  const reading = await read(
    { products },
    { locales, paths: { product: (item) => `${item.handle}-${item.locale}` } },
  )
  expect(linksOf(reading)[1]).toEqual([
    '/ca/chaise-fr',
    { en: '/en/chair-en', fr: '/ca/chaise-fr', 'x-default': '/en/chair-en' },
  ])
})

it('adds no prefix to a template that places the locale', async () => {
  const options = { locales: ['en', 'fr'], paths: { product: '/:locale/p/:handle' } }
  expect((await read({ products }, options)).urls).toEqual(['/en/p/chair', '/fr/p/chaise'])
})

it('lists an item only in the markets that offer it, when their pages fall out of step', async () => {
  const markets = [['US', 'CA'], ['US'], ['US'], ['CA']]
  const many = Array.from({ length: 1000 }, (_, index) => ({
    handle: `en-${index}`,
    translations: { FR: `fr-${index}` },
    countries: markets[index % 4],
  }))
  const expected = many.flatMap(({ countries }, index) => {
    const en = countries.includes('US') ? `/products/en-${index}` : undefined
    const fr = countries.includes('CA') ? `/fr-ca/products/fr-${index}` : undefined
    return [en, fr]
      .filter(Boolean)
      .map((url) => [url, en && fr ? { en, 'fr-CA': fr, 'x-default': en } : undefined])
  })
  const links = linksOf(await read({ products: many }, { locales: ['en', 'fr-CA'] }))
  expect(links).toHaveLength(expected.length)
  expect(Object.fromEntries(links)).toEqual(Object.fromEntries(expected))
})

it.each([
  [['US', 'BR'], ['/products/chair']],
  [['US'], ['/products/chair', '/pt-br/products/cadeira']],
])('takes pt-BR for Brazil, with the markets %j, and needs no such market', async (markets, urls) => {
  const store = { markets, products: [{ ...products[0], countries: ['US'] }] }
  expect(await read(store, { locales: ['en', 'pt-BR'] })).toMatchObject({ urls, warnings: [] })
})

it('keeps alternates reciprocal when entry moves one locale and drops another', async () => {
  const entry = ({ locale }, made) => (locale === 'fr' ? null : { ...made, url: `${made.url}/` })
  const languages = {
    en: '/products/chair/',
    'pt-BR': '/pt-br/products/cadeira/',
    'x-default': '/products/chair/',
  }
  expect(linksOf(await read({ products }, { locales: ['en', 'fr', 'pt-BR'], entry }))).toEqual([
    [languages.en, languages],
    [languages['pt-BR'], languages],
  ])
})

it('reads a single locale in its language, without alternates', async () => {
  expect(linksOf(await read({ products }, { locales: ['fr'] }))).toEqual([['/products/chaise', undefined]])
})

it('says once that the store does not publish a language', async () => {
  const { warnings } = await read({ products }, { locales: ['en', 'de'], types: ['product', 'page'] })
  expect(warnings).toEqual([expect.stringContaining('the locale de in EN')])
})

it('says once that the store has no market for a country', async () => {
  const options = { locales: ['en', 'en-AU', 'fr-CA'], types: ['product', 'page'] }
  const { warnings } = await read({ products, markets: ['US', 'CA'] }, options)
  expect(warnings).toEqual([expect.stringContaining('the locale en-AU for the country US')])
})

describe("with the sitemap's i18n", () => {
  const store = {
    languages: ['DE', 'FR'],
    products: [
      { handle: 'chair', translations: { DE: 'stuhl' } },
      { handle: 'flag', countries: ['US'] },
    ],
  }
  const pathnames = { '/products/[handle]': { 'de-DE': '/produkte/[handle]' } }
  const routing = { locales: ['en', { prefix: 'de', hreflang: 'de-DE' }], defaultLocale: 'en', pathnames }
  const locales = ['en', 'de-DE']

  function build(options, i18n = {}) {
    const source = shopify({
      ...connectShopify(shopifyStandIn(store)).options,
      types: ['product'],
      locales,
      ...options,
    })
    return collectEntries(source, { i18n: { ...routing, ...i18n }, strict: true })
  }

  it('places and links the translations, and invents none', async () => {
    const languages = { en: `${SITE}/products/chair`, 'de-DE': `${SITE}/de/produkte/stuhl` }
    const reading = await build({})
    expect(linksOf(reading)).toEqual([
      [languages.en, { ...languages, 'x-default': languages.en }],
      [languages['de-DE'], { ...languages, 'x-default': languages.en }],
      [`${SITE}/products/flag`, undefined],
    ])
    expect(reading.warnings).toEqual([])
  })

  it.each([
    [
      'a prefix for the default',
      {},
      { prefixDefault: true },
      '/en/products/chair /de/produkte/stuhl /en/products/flag',
    ],
    [
      'domains',
      {},
      { domains: { de: 'example.de' } },
      '/products/chair https://example.de/produkte/stuhl /products/flag',
    ],
    [
      'the same prefix',
      { locales: ['en', { code: 'de-DE', prefix: 'de' }] },
      {},
      '/products/chair /de/produkte/stuhl /products/flag',
    ],
    [
      'another prefix',
      { locales: ['en', { code: 'de-DE', prefix: 'eu' }] },
      {},
      '/products/chair /eu/products/stuhl /products/flag',
    ],
    [
      'a locale that it lacks',
      { locales: ['en', 'fr-FR'] },
      {},
      '/products/chair /fr-fr/products/chair /products/flag',
    ],
    [
      'a source that it does not translate',
      {},
      { sources: [] },
      '/products/chair /de-de/products/stuhl /products/flag',
    ],
    [
      'a version that entry drops',
      { entry: (item, entry) => (item.locale === 'en' ? null : entry) },
      {},
      '/de/produkte/stuhl',
    ],
    ['one locale that is not the default', { locales: ['de-DE'] }, {}, '/de/produkte/stuhl'],
    [
      'one locale',
      { locales: ['en'] },
      {},
      '/products/chair /de/produkte/chair /products/flag /de/produkte/flag',
    ],
  ])('and %s', async (_, options, i18n, paths) => {
    expect((await build(options, i18n)).paths).toEqual(paths.split(' '))
  })
})

it('has at most eight requests open', async () => {
  const standIn = shopifyStandIn()
  let open = 0
  let most = 0
  const { options, sent } = connectShopify(async (request) => {
    most = Math.max(most, ++open)
    await new Promise((resolve) => setTimeout(resolve, 5))
    open--
    return standIn(request)
  })
  await readSource(shopify({ ...options, locales: ['en', 'fr', 'de', 'it'] }))
  expect(sent).toHaveLength(20)
  expect(most).toBeLessThanOrEqual(8)
})

it.each([
  ['FR', 'fr', 'FR', undefined],
  ['fr_ca', 'fr-CA', 'FR', 'CA'],
  ['pt-BR', 'pt-BR', 'PT_BR', 'BR'],
  ['zh-Hant-HK', 'zh-Hant-HK', 'ZH_TW', 'HK'],
])('reads the code %s', (code, hreflang, language, country) => {
  expect(parseMarkets('shopify()', [code])).toMatchObject([
    { code, prefix: '', hreflang, context: { language, country } },
  ])
})

it.each([
  [[{ code: 'french', hreflang: 'fr' }], 'not a locale code'],
  [['en', { code: 'fr', prefix: '/' }], 'the prefix ""'],
])('rejects the locales %j', (locales, message) => {
  expect(() => parseMarkets('shopify()', locales)).toThrow(message)
})
