import { collectEntries, collectFiles, numberedPaths, SITE } from '@sitemill/testkit/collect'
import { readLocs } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'
import { createHandler, createSitemap, defineSource } from '../index.ts'

const i18n = {
  locales: ['en', 'de', 'pt-BR'],
  defaultLocale: 'en',
  pathnames: { '/work/[slug]': { de: '/arbeit/[slug]' } },
}
const version = (url, locale, of = 42) => ({ url, translation: { locale, of } })
const [one, eins] = [version('/work/one', 'en'), version('/work/eins', 'de')]
const linksOf = ({ alternates }) =>
  Object.values(alternates?.languages ?? {}).map((url) => url.replace(SITE, ''))
const LINKS = ['/work/one', '/de/arbeit/eins', '/work/one']

describe('an entry with a translation', () => {
  test.each([
    [{ pages: [one, eins] }, {}],
    [{ pages: [one, ...Array(700).fill(one), { ...eins, translation: { locale: 'de', of: '42' } }] }, {}],
    [{ pages: [one, version('/work/eins', 'de', { toString: () => '42' })] }, {}],
    [{ en: [one], de: [eins] }, {}],
    [{ en: [one], de: [eins] }, { expand: false }],
    [{ en: [one], de: [eins], pages: () => [] }, { sources: ['pages'] }],
    [{ pages: [one, version('/de/arbeit/eins', 'de')] }, {}],
    [{ pages: [version('/en/work/one', 'EN'), version(`${SITE}/de/work/eins`, 'de')] }, {}],
  ])('is placed and linked, and never expanded: %#', async (sources, more) => {
    const { entries, paths } = await collectEntries([], { sources, i18n: { ...i18n, ...more } })
    expect(paths).toEqual(['/work/one', '/de/arbeit/eins'])
    expect(entries.map(linksOf)).toEqual([LINKS, LINKS])
    expect(entries[1]).not.toHaveProperty('translation')
  })

  test('is linked to no other page by an "of" that is false', async () => {
    const pages = [version('/work/one', 'en', false), version('/work/zwei', 'de', false)]
    const { entries } = await collectEntries(pages, { i18n })
    expect(entries.map(linksOf)).toEqual([[], []])
  })

  test('gets its domain, the base path and the closing slash', async () => {
    const options = { site: `${SITE}/docs`, trailingSlash: true }
    const { paths } = await collectEntries([one, eins, version('/', 'pt_br', 1)], {
      ...options,
      i18n: { ...i18n, prefixDefault: true, domains: { de: 'example.de' } },
    })
    expect(paths).toEqual(['/docs/en/work/one/', 'https://example.de/docs/arbeit/eins/', '/docs/pt-BR/'])
  })

  test('has no alternates if it is alone with its id, even beside one with the same path', async () => {
    const pages = [eins, version('/gift', 'en', 1), version('/gift', 'de', 2), version('/b', 'de', null)]
    const { entries, paths } = await collectEntries(pages, { i18n })
    expect([paths, entries.flatMap(linksOf)]).toEqual([['/de/arbeit/eins', '/gift', '/de/gift', '/de/b'], []])
  })

  test('is linked by its path if it has no id', async () => {
    const pages = [version('/work/a', 'en', null), version('/work/a', 'de', null), '/work/a']
    const { entries, paths } = await collectEntries(pages, { i18n })
    const links = ['/work/a', '/de/arbeit/a', '/work/a']
    expect([paths, entries.map(linksOf)]).toEqual([links.slice(0, 2), [links, links]])
  })

  test('keeps a plain duplicate from being expanded', async () => {
    const { entries, paths } = await collectEntries([], {
      sources: { routes: ['/work/one'], cms: [one, eins] },
      i18n,
    })
    expect([paths, entries.map(linksOf)]).toEqual([
      ['/work/one', '/de/arbeit/eins'],
      [LINKS, LINKS],
    ])
  })

  test.each([
    ['/work/eins'],
    ['/de/arbeit/eins'],
    ['/de/**'],
    [/^\/work\/eins/],
    [({ url }) => url.includes('/de/')],
  ])('is no alternate once %s removes it', async (rule) => {
    const { entries } = await collectEntries([one, eins], { i18n, exclude: [rule] })
    expect(entries).toEqual([{ url: `${SITE}/work/one` }])
  })

  test('is seen by transform at its public URL, and links follow it', async () => {
    const transform = ({ url }) => ({ url: url.replace('/de/arbeit/eins', '/de/neu') })
    const { entries } = await collectEntries([one, eins], { i18n, transform })
    expect(linksOf(entries[0])).toEqual(['/work/one', '/de/neu', '/work/one'])
  })

  test('is skipped in a locale that the sitemap lacks', async () => {
    const { paths, warnings } = await collectEntries([one, version('/work/un', 'fr')], { i18n })
    expect(paths).toEqual(['/work/one'])
    expect(warnings).toMatchObject([
      { code: 'SKIPPED_ENTRY', message: expect.stringContaining('"fr" is not in') },
    ])
  })

  test('is listed as given without i18n, with a warning that fails no strict build', async () => {
    const { paths, warnings } = await collectEntries([one, eins, { url: '/a', translation: 'text' }], {
      strict: true,
    })
    expect([paths, warnings.map(({ code }) => code)]).toEqual([['/work/one', '/work/eins', '/a'], ['NOTICE']])
  })

  test('is linked within its source, with a warning, if another source has the same id', async () => {
    const sources = { work: [one, eins], shop: [version('/hat', 'en'), version('/hut', 'de')] }
    const { entries, warnings } = await collectEntries([], { sources, i18n })
    expect(entries.map(linksOf)).toEqual([LINKS, LINKS, ...Array(2).fill(['/hat', '/de/hut', '/hat'])])
    expect(warnings.map(({ source }) => source)).toEqual(['work', 'shop'])
  })

  test('is not linked if its own source gives the id to many pages', async () => {
    const pages = numberedPaths(5000).map((path, index) =>
      version(path, index % 4 < 2 ? 'en' : 'de', index % 2),
    )
    const { entries, warnings } = await collectEntries(pages, { i18n })
    expect([entries.length, entries.flatMap(linksOf), warnings.length]).toEqual([5000, [], 1])
  })

  test('is the same after the handler has stored it', async () => {
    const seen = defineSource(function* (context) {
      context.i18n.keepAsGiven()
      yield ['/seen']
    })
    const options = { site: SITE, sources: { cms: [one, eins], seen }, i18n }
    const response = await createHandler(createSitemap(options), { stylesheet: false }).fetch(
      new Request(`${SITE}/sitemap.xml`),
    )
    expect(await response.text()).toBe((await collectFiles(options))['sitemap.xml'])
  })
})

test('a source can ask where a path is in a locale', async () => {
  let located
  const pages = (context) => {
    located = [
      ['/work/eins', 'de'],
      ['/', 'pt-br'],
      ['/a', 'fr'],
    ].map((given) => context.i18n?.locate(...given))
    return ['/']
  }
  await collectEntries(pages, { i18n })
  expect(located).toEqual([`${SITE}/de/arbeit/eins`, `${SITE}/pt-BR`, undefined])
  await collectEntries(pages)
  expect(located).toEqual([undefined, undefined, undefined])
})

describe('what is not expanded', () => {
  const seen = (context) => (context.i18n.keepAsGiven(), ['/en/a', '/de/a', '/b'])

  test('a source that sees the site is linked as it is, unless i18n.sources names it', async () => {
    const { entries, paths } = await collectEntries(seen, { i18n })
    expect([paths, linksOf(entries[0]), linksOf(entries[2])]).toEqual([
      ['/en/a', '/de/a', '/b'],
      ['/en/a', '/de/a', '/en/a'],
      [],
    ])
    expect((await collectEntries(seen, { i18n: { ...i18n, sources: ['pages'] } })).paths).toHaveLength(6)
  })

  test.each([
    [{}, ['/', '/en', '/de']],
    [{ prefixDefault: true }, ['/en', '/', '/de']],
  ])('with %j, a site that has both / and /en keeps both', async (more, listed) => {
    const both = (context) => (context.i18n.keepAsGiven(), ['/', '/en', '/de', '/en'])
    const { entries, paths } = await collectEntries(both, { i18n: { ...i18n, ...more } })
    expect([paths, entries.map((entry) => linksOf(entry).length)]).toEqual([listed, [3, 0, 3]])
  })

  test('a file stays where it is, but a slug with a dot is a page', async () => {
    const given = ['/a.pdf', '/de/b.DOCX?v=2', '/next.js']
    const { paths } = await collectEntries(given, { i18n: { ...i18n, prefixDefault: true } })
    expect(paths).toEqual(['/a.pdf', '/de/b.DOCX?v=2', '/en/next.js', '/de/next.js', '/pt-BR/next.js'])
  })

  test.each([
    [
      'with a lookup',
      (read) => ({ cms: defineSource(read, { lookup: () => [] }), pages: ['/a'] }),
      undefined,
    ],
    ['before the translated ones', (read) => ({ cms: read, pages: ['/a'] }), ['pages']],
    ['after the translated ones', (read) => ({ pages: ['/a'], list: ['/b.pdf'], cms: read }), ['pages']],
  ])('a translation that a source %s omitted', async (_, sourcesOf, sources) => {
    const read = ({ omit }) => (omit('noindex', '/de/a'), ['/b.pdf'])
    const { paths } = await collectEntries([], { sources: sourcesOf(read), i18n: { ...i18n, sources } })
    expect(paths.toSorted()).toEqual(['/a', '/b.pdf', '/pt-BR/a'])
  })
})

test('without expand, a URL that loses the default prefix gets a warning until prefixDefault is set', async () => {
  const build = (more) =>
    collectEntries(['/en/a', '/de/a', '/en/b'], { i18n: { ...i18n, expand: false, ...more }, strict: true })
  expect((await build({})).warnings).toMatchObject([
    { message: expect.stringContaining('Listed /en/a as /a') },
  ])
  expect(await build({ prefixDefault: true })).toMatchObject({
    paths: ['/en/a', '/de/a', '/en/b'],
    warnings: [],
  })
  expect(await build({ prefixDefault: false })).toMatchObject({ paths: ['/a', '/de/a', '/b'], warnings: [] })
})

test('with a source per language, each has and counts what it gave', async () => {
  const sources = { en: ['/a', '/b'], de: ['/de/a', '/de/b'] }
  const files = await collectFiles({ sources, i18n, minUrls: { de: 2 }, index: 'always' })
  expect(readLocs(files['sitemap-de-1.xml'])).toEqual([`${SITE}/de/a`, `${SITE}/de/b`])
  expect(readLocs(files['sitemap-en-1.xml'])).toHaveLength(4)
})
