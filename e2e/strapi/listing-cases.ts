import { strapi, type StrapiOptions } from '@sitemill/rest'
import { collectEntries } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { serve } from '@sitemill/testkit/loopback'
import { expect, test } from 'vitest'
import { NUMBERED } from './content.ts'

/** What holds for a Strapi that has `CONTENT`, be it real or the stand-in. */
export function listingCases(connection: () => { url: string; token: string }): void {
  const read = (options: Partial<StrapiOptions>) =>
    readSource(strapi({ url: connection().url, paths: { articles: '/blog/:slug' }, ...options }))
  const french = { locale: 'fr' }

  test('lists the published documents of the default locale, with their dates', async () => {
    const { urls, entries, warnings, skipped } = await read({})
    expect(urls).toEqual(NUMBERED.map((slug) => `/blog/${slug}`))
    expect(Date.parse(String(entries[0]!.lastModified))).toBeGreaterThan(0)
    expect([warnings, skipped]).toEqual([[], []])
  })

  test.each(['29', '203', '500'])('lists them all in pages of %s', async (size) => {
    const { urls } = await read({ query: { 'pagination[pageSize]': size } })
    expect(urls).toEqual(NUMBERED.map((slug) => `/blog/${slug}`))
  })

  test('lists another locale, or all of them', async () => {
    expect(await read({ query: french })).toMatchObject({ urls: ['/blog/thon', '/blog/seul'], warnings: [] })
    const { urls } = await read({ query: { locale: '*' }, paths: { articles: '/:locale/:slug' } })
    expect(urls).toEqual([...NUMBERED.map((slug) => `/en/${slug}`), '/fr/thon', '/fr/seul'])
  })

  test.each(['/blog/:slug', '/:locale/blog/:slug'])(
    "the sitemap's i18n places each locale of %s",
    async (articles) => {
      const i18n = {
        locales: ['en', 'fr'],
        defaultLocale: 'en',
        pathnames: { '/blog/[slug]': { fr: '/billets/[slug]' } },
      }
      const source = strapi({
        url: connection().url,
        paths: { articles, categories: '/:slug' },
        query: { locale: '*' },
      })
      const { paths, warnings } = await collectEntries(source, { i18n })
      expect(warnings).toEqual([])
      // A type without locales is expanded, as any path is.
      expect(paths.slice(NUMBERED.length - 1)).toEqual([
        '/blog/article-203',
        '/fr/billets/thon',
        '/fr/billets/seul',
        '/food',
        '/fr/food',
        '/fish',
        '/fr/fish',
      ])
    },
  )

  test('warns of a locale that it lacks, though a type without locales gives URLs', async () => {
    const paths = { articles: '/:slug', categories: '/:slug' }
    expect(await read({ query: { locale: 'fr-FR' }, paths })).toMatchObject({
      urls: ['/food', '/fish'],
      warnings: [expect.stringContaining('"articles" in the locale "fr-FR"')],
    })
  })

  test('populates the relations that a template names, and skips a document that lacks one', async () => {
    const paths = { articles: '/:category.parent.slug/:category.slug/:slug.html' }
    expect(await read({ query: french, paths })).toMatchObject({
      urls: ['/food/fish/thon.html'],
      skipped: [expect.stringContaining('no usable "category.parent.slug"')],
    })
  })

  const queries: Record<string, string>[] = [
    { populate: '*' },
    { populate: 'seo' },
    { populate: 'seo,category' },
    { 'populate[0]': 'seo' },
    { 'populate[0]': 'category.parent', 'populate[1]': 'seo' },
    { 'populate[seo]': 'true', 'populate[category]': 'true' },
    { 'populate[seo][fields][0]': 'title', 'populate[category][fields][0]': 'title' },
    { 'populate[seo]': '*', 'populate[category][populate]': '*' },
    { populate: 'seo', fields: 'title', sort: 'slug:desc' },
  ]
  test.each(queries)('populates both the relations of the template and those of %j', async (query) => {
    for (const [articles, path] of [
      ['/:category.slug/:slug', '/fish/thon'],
      ['/:category.parent.slug/:category.slug/:slug', '/food/fish/thon'],
    ] as const) {
      const seen: unknown[] = []
      const { urls } = await read({
        query: { ...french, ...query },
        paths: { articles },
        entry: (item, entry) => (seen.push(item), entry),
      })
      expect(urls).toEqual([path])
      expect(seen).toMatchObject([
        { title: 'Thon', seo: { title: 'Du thon' }, updatedAt: expect.any(String) },
      ])
    }
  })

  test('names the permission that withholds a relation, which a token has', async () => {
    const options = { query: french, paths: { articles: '/:writer.slug/:slug' } }
    const { urls, skipped } = await read(options)
    expect([urls, skipped[0]]).toEqual([
      [],
      expect.stringContaining('withholds its relation "writer". Allow "find"'),
    ])
    expect((await read({ ...options, token: connection().token })).urls).toEqual(['/staff/thon'])
  })

  test('lists a single type, unless it is not published', async () => {
    const paths = { about: '/:category.slug/:slug', imprint: '/imprint' }
    expect(await read({ paths })).toMatchObject({ urls: ['/food/about-us'], warnings: [] })
    expect((await read({ paths: { about: '/about' } })).urls).toEqual(['/about'])
    expect(await read({ paths: { about: '/about' }, query: french })).toMatchObject({
      urls: [],
      warnings: [expect.stringContaining('"about" in the locale "fr"')],
    })
  })

  test('counts what "paths" and "entry" leave out', async () => {
    const { urls, omitted } = await read({
      paths: { articles: ({ slug }) => (slug === 'article-1' ? null : `/${String(slug)}`) },
      entry: ({ slug }, entry) => (slug === 'article-2' ? entry : null),
    })
    expect([urls, omitted]).toEqual([['/article-2'], { option: 202 }])
  })

  test('is read in a folder, where a proxy puts it', async () => {
    await using proxy = await serve(({ url, method }) => {
      const path = /^http:\/\/[^/]+\/cms(\/.*)/.exec(url)?.[1]
      return path ? fetch(connection().url + path, { method }) : new Response('', { status: 404 })
    })
    const paths = { categories: '/:slug', imprint: '/imprint' }
    expect((await read({ url: `${proxy.url}/cms/admin`, paths })).urls).toEqual(['/food', '/fish'])
  })

  test.each([
    [{ paths: { writers: '/:slug' } }, 'Allow "find" on it for the Public role'],
    [{ token: 'wrong-one' }, 'Check "token"'],
    [{ paths: { article: '/:slug' } }, 'plural API ids'],
    [{ paths: { articles: '/:handle' } }, 'Invalid key handle. Check the fields in "paths"'],
    [{ paths: { articles: '/:category' } }, 'A relation needs a field'],
  ])('explains its refusal of %j', async (options, message) => {
    await expect(read(options)).rejects.toThrow(message)
  })
}
