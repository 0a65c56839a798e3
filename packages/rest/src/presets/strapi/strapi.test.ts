// What the real Strapi can show too is in e2e/strapi, which runs on both.
import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { strapiStandIn } from '@sitemill/testkit/strapi'
import { expect, it } from 'vitest'
import { strapi } from '../../index.ts'
import { toQuery } from './query.ts'

const url = 'https://cms.example.test'
const paths = { articles: '/blog/:slug' }

it('lists everything when the page size is cut and counts are off by default', async () => {
  const articles = Array.from({ length: 75 }, (_, index) => ({ slug: `item-${index}` }))
  const standIn = strapiStandIn({ collections: { articles }, maxLimit: 30, withCount: false })
  const fetch = async (href) => standIn(new Request(href))
  const { urls } = await readSource(strapi({ url: `${url}/api/`, paths, fetch }))
  expect(urls).toEqual(articles.map(({ slug }) => `/blog/${slug}`))
})

it("links a document's locales, and skips one that the sitemap lacks", async () => {
  const articles = ['en', 'fr', 'it'].map((locale) => ({ documentId: 'a', slug: `a-${locale}`, locale }))
  const standIn = strapiStandIn({ collections: { articles } })
  const source = strapi({
    url,
    paths,
    query: { locale: '*' },
    fetch: async (href) => standIn(new Request(href)),
  })
  const { entries, warnings } = await collectEntries(source, {
    i18n: { locales: ['en', 'fr'], defaultLocale: 'en' },
    strict: true,
  })
  const languages = { en: `${SITE}/blog/a-en`, fr: `${SITE}/fr/blog/a-fr`, 'x-default': `${SITE}/blog/a-en` }
  expect(entries).toMatchObject(
    [languages.en, languages.fr].map((url) => ({ url, alternates: { languages } })),
  )
  expect(warnings).toMatchObject([{ message: expect.stringContaining('"it" is not in "i18n.locales"') }])
})

it.each([
  [['en'], '/blog/a-en /fr/blog/a-en /blog/solo /fr/blog/solo'],
  [['fr'], '/fr/blog/a-fr'],
  [['en', 'fr'], '/blog/a-en /blog/solo /fr/blog/a-fr'],
])('with a source for each of %j, i18n lists %s', async (locales, listed) => {
  const articles = ['en', 'fr'].map((locale) => ({ documentId: 'a', slug: `a-${locale}`, locale }))
  const standIn = strapiStandIn({
    collections: { articles: [...articles, { documentId: 'b', slug: 'solo' }] },
  })
  const fetch = async (href) => standIn(new Request(href))
  const sources = Object.fromEntries(
    locales.map((locale) => [locale, strapi({ url, paths, fetch, query: { locale } })]),
  )
  const i18n = { locales: ['en', 'fr'], defaultLocale: 'en' }
  expect((await collectEntries([], { sources, i18n })).paths).toEqual(listed.split(' '))
})

it("does not take a proxy's answer to OPTIONS for a single type", async () => {
  const cors = { 'access-control-allow-methods': 'GET, PUT' }
  const fetch = async (_, { method }) =>
    new Response(null, { status: method === 'OPTIONS' ? 204 : 404, headers: cors })
  await expect(readSource(strapi({ url, paths, fetch }))).rejects.toThrow('plural API ids')
})

it.each([
  [{}, 'fields', 'fields[0]=updatedAt fields[1]=slug'],
  [{ 'fields[0]': 'title' }, 'fields', 'fields[0]=title fields[1]=updatedAt fields[2]=slug'],
  [{ fields: '*' }, 'fields', 'fields=*'],
  [{ sort: 'title:desc,id:desc' }, 'sort', 'sort[0]=title:desc sort[1]=id:desc sort[2]=createdAt:asc'],
  [{}, 'populate', 'populate[category][fields][0]=slug'],
  [{ populate: '*' }, 'populate', 'populate=*'],
  [
    { populate: 'seo.image' },
    'populate',
    'populate[seo][populate][image]=true populate[category][fields][0]=slug',
  ],
  [{ 'populate[category]': 'false' }, 'populate', 'populate[category]=true'],
])('joins the query %j with what the path needs', (given, name, expected) => {
  const query = toQuery(given, { chains: [['category', 'slug'], ['slug']], readsAny: false })
  const params = [...query].filter(([key]) => key.startsWith(name))
  expect(params.map((pair) => pair.join('=')).join(' ')).toBe(expected)
})

it.each([
  [{ paths: {} }, '"paths" is empty'],
  [{ query: { filters: { isHidden: false } } }, 'takes flat parameters'],
])('rejects %j', (options, message) => {
  expect(() => strapi({ url, paths, ...options })).toThrow(message)
})

it('says that a nested "*" cannot reach a deeper relation', async () => {
  const source = strapi({ url, paths: { articles: '/:a.b.c.slug' }, query: { 'populate[a][populate]': '*' } })
  await expect(readSource(source)).rejects.toThrow('does not reach ":a.b.c.slug". Name the relations')
})
