import { createSitemap } from '@sitemill/core'
import { SITE, toArray } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'
import { fromSitemapTs } from './from-sitemap-ts.ts'

const read = (previous, options = {}) =>
  toArray(createSitemap({ site: SITE, strict: true, sources: { previous }, ...options }).entries())
const of = (items) =>
  fromSitemapTs(async () => ({ default: typeof items === 'function' ? items : () => items }))

test('keeps real dates and other fields, and leaves out the time of the run', async () => {
  const aMinuteAgo = new Date(Date.now() - 60_000)
  let atLoad
  const previous = fromSitemapTs(async () => {
    atLoad ??= new Date()
    return {
      default: () =>
        [
          '2024-03-05',
          aMinuteAgo,
          atLoad,
          new Date(),
          new Date().toISOString(),
          new Date().toISOString().replace(/\.\d+/, ''),
          new Date().toISOString().slice(0, 10),
        ].map((lastModified, n) => ({ url: `${SITE}/${n}`, lastModified, priority: 0.5 })),
    }
  })
  for (const entries of [await read(previous), await read(previous)]) {
    expect(entries.map(({ lastModified }) => lastModified?.slice(0, 16))).toEqual([
      '2024-03-05',
      aMinuteAgo.toISOString().slice(0, 16),
      ...Array.from({ length: 5 }),
    ])
    expect(entries[5].priority).toBe(0.5)
  }
})

test("moves the file's own address to the site, and undoes escaping by hand", async () => {
  const local = 'http://localhost:3000'
  const languages = { en: local, de: `${local}/de` }
  const items = [
    {
      url: local,
      images: [`${local}/a.png`, 'https://cdn.example/b.png?w=1&amp;h=2'],
      alternates: { languages },
    },
    { url: `${local}/find?a=1&amp;b=2` },
  ]
  expect(await read(of(items))).toEqual([
    {
      url: `${SITE}/`,
      images: [`${SITE}/a.png`, 'https://cdn.example/b.png?w=1&h=2'],
      alternates: { languages: { en: `${SITE}/`, de: `${SITE}/de` } },
    },
    { url: `${SITE}/find?a=1&b=2` },
  ])
})

test.each(['', 'https://'])('puts the site in place of the absent Host header after "%s"', async (scheme) => {
  const host = new Headers().get('host')
  const items = [{ url: scheme ? scheme + host : host }, { url: `${scheme}${host}/nullable` }]
  expect(await read(of(items))).toEqual([{ url: `${SITE}/` }, { url: `${SITE}/nullable` }])
})

test('does not take an absent image for the absent Host header', async () => {
  const items = [{ url: `${SITE}/post`, images: [null, 'null/cover.png'] }]
  expect(await read(of(items))).toEqual([{ url: `${SITE}/post`, images: [`${SITE}/cover.png`] }])
})

test('keeps the real date of a URL that the file lists twice', async () => {
  const dated = { url: `${SITE}/docs`, lastModified: '2024-03-05' }
  const previous = of(() => [{ url: dated.url }, { url: dated.url, lastModified: new Date() }, dated])
  expect(await read(previous)).toEqual([dated])
})

test('moves no other host to the site when the file has the right address', async () => {
  await expect(read(of([{ url: 'https://other.example/a' }, { url: SITE }]))).rejects.toThrow('other.example')
})

test('reads each shard of generateSitemaps, by its id as text', async () => {
  const previous = fromSitemapTs(async () => ({
    generateSitemaps: () => [{ id: 0 }, { id: 1 }],
    default: async (props: { id: Promise<string> }) => [
      { url: (await props.id) === '0' ? '/shard-0' : '/shard-1' },
    ],
  }))
  expect((await read(previous)).map(({ url }) => url)).toEqual([`${SITE}/shard-0`, `${SITE}/shard-1`])
})

test('says what is wrong with its argument, the file or its result', async () => {
  expect(() => fromSitemapTs({} as never)).toThrow('pass a function that imports the file')
  await expect(read(fromSitemapTs(async () => ({}) as never))).rejects.toThrow(
    'default export must be a function',
  )
  await expect(read(of(() => undefined))).rejects.toThrow('Return a list of objects')
  await expect(read(of(() => Promise.reject(new Error('down'))))).rejects.toThrow('Source "previous": down')
})

test('with i18n, invents no translation, and completes links that lack the page itself', async () => {
  const previous = of([
    { url: `${SITE}/about`, alternates: { languages: { fr: `${SITE}/fr/about` } } },
    { url: `${SITE}/only-english` },
  ])
  const i18n = { locales: ['en', 'fr'], defaultLocale: 'en' }
  const entries = await read(previous, { i18n, sources: { previous, pages: ['/about'] } })
  const links = { en: `${SITE}/about`, fr: `${SITE}/fr/about`, 'x-default': `${SITE}/about` }
  expect(Object.fromEntries(entries.map(({ url, alternates }) => [url, alternates?.languages]))).toEqual({
    [links.en]: links,
    [links.fr]: links,
    [`${SITE}/only-english`]: undefined,
  })
})
