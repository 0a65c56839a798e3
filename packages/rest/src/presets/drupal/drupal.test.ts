import { readSource } from '@sitemill/testkit/conformance'
import { drupalStandIn } from '@sitemill/testkit/drupal'
import { describe, expect, it } from 'vitest'
import { drupal } from '../../index.ts'

const url = 'https://cms.example.test'

async function read(articles, site = {}, options = {}, onResponse = (_response) => {}) {
  const standIn = drupalStandIn({ ...site, resources: { 'node--article': articles, ...site.resources } })
  const asked = []
  const fetch = async (href, init) => {
    asked.push(new URL(href))
    const response = await standIn(new Request(href, init))
    onResponse(response)
    return response
  }
  return { asked, ...(await readSource(drupal({ url, types: ['article'], fetch, ...options }))) }
}

it('lists published nodes and terms by alias, or else by id', async () => {
  const { entries, urls, warnings, asked } = await read(
    [{ alias: '/faq/why 100%?' }, { alias: '/draft', status: false }, {}],
    { resources: { 'taxonomy_term--tags': [{}] } },
    { url: `${url}/jsonapi`, types: ['node--article', 'taxonomy_term/tags'] },
  )
  expect(urls).toEqual(['/faq/why%20100%25%3F', '/node/3', '/taxonomy/term/1'])
  expect([entries[0].lastModified, warnings]).toEqual(['2024-03-05T10:00:00+00:00', []])
  expect(asked).toHaveLength(2)
  expect(asked[0].searchParams.get('fields[node--article]')).toBe(
    'drupal_internal__nid,path,changed,langcode',
  )
})

it('goes on past pages that access checks left short or empty, behind a proxy that ends TLS', async () => {
  const articles = Array.from({ length: 151 }, (_, index) => ({ isForbidden: index > 0 && index < 150 }))
  const { urls, omitted } = await read(articles, { origin: 'http://cms.example.test' })
  expect(urls).toEqual(['/node/1', '/node/151'])
  expect(omitted).toEqual({ protected: 149 })
})

it('loses no node when an earlier one is unpublished mid-walk', async () => {
  const articles = Array.from({ length: 120 }, () => ({}))
  const { urls } = await read(articles, {}, {}, () => (articles[0].status = false))
  expect(urls).toEqual(articles.map((_, index) => `/node/${index + 1}`))
})

it('names the permission when every list is empty', async () => {
  expect((await read([])).warnings).toEqual([expect.stringContaining('"View published content"')])
  expect(await read([{}], {}, { entry: () => null })).toMatchObject({ warnings: [], omitted: { option: 1 } })
})

describe('content in another language only', () => {
  const articles = [
    { alias: '/hello' },
    { alias: '/bonjour', langcode: 'fr' },
    { langcode: 'fr' },
    { alias: '/logo', langcode: 'zxx' },
  ]
  const prefixes = { fr: 'fr' }

  it('gets the prefix that Drupal answers under, which is asked once', async () => {
    const { urls, asked } = await read(articles, { prefixes })
    expect(urls).toEqual(['/hello', '/fr/bonjour', '/fr/node/3', '/logo'])
    expect(asked.map(({ pathname }) => pathname)).toEqual([
      '/jsonapi/node/article',
      '/fr/jsonapi/node/article',
    ])
  })

  it.each([[{ fr: 'francais' }], [{ 'fr-ca': 'fr' }], [{}]])(
    'is skipped with the prefixes %j',
    async (others) => {
      expect(await read(articles, { prefixes: others })).toMatchObject({
        urls: ['/hello', '/node/3', '/logo'],
        skipped: [expect.stringMatching(/\(\/bonjour\): it is only in "fr".*"paths.article"/)],
      })
    },
  )

  it('is placed though a proxy drops Content-Language', async () => {
    const { urls } = await read(articles.slice(0, 2).reverse(), { prefixes }, {}, ({ headers }) =>
      headers.delete('content-language'),
    )
    expect(urls).toEqual(['/fr/bonjour', '/hello'])
  })

  it.each([
    [{ paths: { article: '/news/:path.alias*' } }, '/fr/news/bonjour'],
    [{ paths: { article: '/:langcode/:path.alias*' } }, '/fr/bonjour'],
    [{ paths: { article: '/n/:drupal_internal__nid' } }, '/n/1'],
    [{ paths: { article: ({ attributes }) => `/x${attributes.path.alias}` } }, '/x/bonjour'],
    [{ entry: ({ attributes }, entry) => ({ url: `/${attributes.langcode}${entry.url}` }) }, '/fr/bonjour'],
    [{ entry: (_, entry) => ({ ...entry, priority: 1 }) }, '/fr/bonjour'],
  ])('with %o is at %s', async (options, path) => {
    expect((await read([articles[1]], { prefixes }, options)).urls).toEqual([path])
  })
})

it('explains a wrong type or missing access', async () => {
  const site = { authorization: 'Basic abc' }
  await expect(read([], site)).rejects.toThrow('No authentication credentials provided. Give anonymous users')
  await expect(read([], site, { apiPath: '/api/' })).rejects.toThrow(
    /\/api\/node\/article \(404\).*JSON:API module is on/,
  )
  await expect(read([], site, { types: ['Basic page'] })).rejects.toThrow('no type of node or term')
  await expect(read([], site, { paths: { page: '/:id' } })).rejects.toThrow(
    'does not take "page". Choose from: article',
  )
})
