import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'
import { defineSource } from '../index.ts'
import { placeTranslations } from './index.ts'

const I18N = {
  locales: ['en', 'de'],
  defaultLocale: 'en',
  pathnames: { '/work/[slug]': { de: '/arbeit/[slug]' } },
}

async function list(urls, { i18n = I18N, entry, version, isInternal } = {}) {
  const versions = Object.entries(urls).map(([language, url]) => ({
    language,
    item: language,
    entry: { url },
    path: isInternal ? url : undefined,
    ...version,
  }))
  const source = defineSource((context) => [placeTranslations(entry, versions, { of: 'a' }, context)])
  const { entries, paths, warnings } = await collectEntries(source, {
    i18n,
    sources: { pages: source, other: [] },
    minUrls: { other: 0 },
  })
  const links = Object.values(entries[0].alternates?.languages ?? {}).map((url) => url.replace(SITE, ''))
  return { paths, links: [...new Set(links)], warnings }
}

test.each([
  [{ en: '/work/one', de: '/work/eins' }, ['/work/one', '/de/arbeit/eins']],
  [{ en: '/work/one', de: '/de/work/eins' }, ['/work/one', '/de/arbeit/eins']],
  [{ en: '/work/one', de: `${SITE}/de/arbeit/eins` }, ['/work/one', '/de/arbeit/eins']],
])('i18n places %j', async (urls, paths) => {
  expect(await list(urls)).toEqual({ paths, links: paths, warnings: [] })
})

test('a lone version is placed, and no other is invented', async () => {
  expect((await list({ de: '/work/eins' })).paths).toEqual(['/de/arbeit/eins'])
})

test.each([
  [{ en: '/en/one', de: '/de/eins' }, {}],
  [{ en: '/blog/en/one', de: '/blog/de/eins' }, {}],
  [{ en: '/one?lang=en', de: '/one?lang=de' }, {}],
  [{ en: '/one', de: '/deutsch/eins' }, { version: { isPlaced: true } }],
  [{ fr: '/un', it: '/uno' }, {}],
  [{ en: '/one', de: '/eins' }, { i18n: { ...I18N, sources: ['other'] } }],
])('%j stay where the user put them, with %j', async (urls, options) => {
  const paths = Object.values(urls)
  expect(await list(urls, options)).toEqual({ paths, links: paths, warnings: [] })
})

test('so does a lone version, and a page with a prefixed language that the sitemap lacks', async () => {
  expect((await list({ de: '/blog/de/eins' })).paths).toEqual(['/blog/de/eins'])
  expect(await list({ en: '/one', fr: '/fr/one' }, { version: { path: '/one' } })).toMatchObject({
    paths: ['/one', '/fr/one'],
    warnings: [],
  })
})

test("a language that the sitemap spells otherwise keeps the URL that a user's function gave it", async () => {
  const paths = ['/one', '/de/eins']
  expect(await list({ 'en-US': '/one', de: '/de/eins' })).toEqual({
    paths,
    links: paths,
    warnings: [
      expect.objectContaining({
        code: 'NOTICE',
        message: expect.stringContaining("{ prefix: 'en', hreflang: 'en-US' }"),
      }),
    ],
  })
})

test('a language that the sitemap lacks is skipped where nothing in its URL tells it from the default', async () => {
  expect(await list({ en: '/one', fr: '/un' }, { isInternal: true })).toMatchObject({
    paths: ['/one'],
    warnings: [{ message: expect.stringContaining('"fr" is not in') }],
  })
})

test('a slug that spells its language is only a slug', async () => {
  expect((await list({ de: '/work/de' }, { isInternal: true })).paths).toEqual(['/de/arbeit/de'])
})

test('an item whose "language" is none is a page as any other', async () => {
  expect(await list({ python: '/python/a' }, { version: { isPlaced: true } })).toMatchObject({
    paths: ['/python/a', '/de/python/a'],
    warnings: [],
  })
})

test('the entry option sees the URL that it would see without i18n, and may add the prefix or leave one out', async () => {
  const entry = (language, made) => (language === 'en' ? null : { ...made, url: `/${language}${made.url}` })
  expect(await list({ en: '/one', de: '/eins' }, { entry })).toMatchObject({ paths: ['/de/eins'], links: [] })
})
