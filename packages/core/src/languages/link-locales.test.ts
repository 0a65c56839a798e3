import { collectEntries, collectFiles, numberedPaths, SITE, toArray } from '@sitemill/testkit/collect'
import { readLocs } from '@sitemill/testkit/xml'
import { describe, expect, test } from 'vitest'
import { createSitemap, robotsTxt } from '../index.ts'

const three = { locales: ['en', 'fr', 'es'], defaultLocale: 'en' }
const news = { publication: { name: 'N', language: 'fr' }, publishedAt: new Date(), title: 'T' }
const linksOf = (entry) =>
  Object.values(entry.alternates?.languages ?? {}).map((url) => url.replace(SITE, ''))

describe('i18n', () => {
  const i18n = { locales: ['en', 'fr', 'pt-br'], defaultLocale: 'en' }

  test('each locale lists all of them and x-default', async () => {
    const { entries, paths } = await collectEntries(['/a', '/'], { i18n })
    expect(paths).toEqual(['/a', '/fr/a', '/pt-br/a', '/', '/fr', '/pt-br'])
    const languages = {
      en: `${SITE}/a`,
      fr: `${SITE}/fr/a`,
      'pt-BR': `${SITE}/pt-br/a`,
      'x-default': `${SITE}/a`,
    }
    expect(entries.slice(0, 3).map((entry) => entry.alternates)).toEqual([
      { languages },
      { languages },
      { languages },
    ])
  })

  test('a path that has a prefix already gets no second one', async () => {
    const { paths } = await collectEntries(['/fr/a', '/a', '/france'], { i18n })
    expect(paths).toEqual(['/a', '/fr/a', '/pt-br/a', '/france', '/fr/france', '/pt-br/france'])
  })

  test('prefixDefault, a base path and a trailing slash combine', async () => {
    const options = { site: `${SITE}/docs`, trailingSlash: true, i18n: { ...i18n, prefixDefault: true } }
    expect((await collectEntries(['/'], options)).paths).toEqual(['/docs/en/', '/docs/fr/', '/docs/pt-br/'])
  })

  test('a domain takes the place of a prefix, and a prefix may differ from its code', async () => {
    const locales = ['en', 'fr', { prefix: 'be', hreflang: 'fr-BE' }]
    const domains = { fr: 'example.fr', be: 'https://example.fr' }
    const { entries, paths } = await collectEntries(['/a'], { i18n: { ...i18n, locales, domains } })
    expect(paths).toEqual(['/a', 'https://example.fr/a', 'https://example.fr/be/a'])
    expect(entries[0].alternates.languages['fr-BE']).toBe('https://example.fr/be/a')
  })

  test('entries with their own alternates, and sources that are not named, stay single', async () => {
    const sources = { pages: [{ url: '/a', alternates: { languages: { en: '/a' } } }], blog: ['/b'] }
    expect((await collectEntries([], { sources, i18n: { ...i18n, sources: ['pages'] } })).paths).toEqual([
      '/a',
      '/b',
    ])
  })

  test('an excluded locale is no alternate of the others', async () => {
    const { entries, paths } = await collectEntries(['/a'], { i18n, exclude: ['/fr/**'] })
    expect(paths).toEqual(['/a', '/pt-br/a'])
    expect(Object.keys(entries[0].alternates.languages)).toEqual(['en', 'pt-BR', 'x-default'])
  })
})

describe('a page and its translations', () => {
  test.each([['/admin/a'], ['/fr/admin/a'], ['/admin/a', '/fr/admin/a'], ['/es/admin/a', '/admin/a']])(
    'a rule for the page removes every locale, given %s',
    async (...given) => {
      for (const rule of ['/admin/**', /^\/admin/, ({ url }) => url.startsWith(`${SITE}/admin`)]) {
        const { paths } = await collectEntries(['/', ...given], { i18n: three, exclude: [rule] })
        expect(paths).toEqual(['/', '/fr', '/es'])
      }
    },
  )

  test.each(['/jobs', '/fr/jobs', '/es/jobs'])(
    "a rule for one locale's URL removes that one, given %s",
    async (url) => {
      const { paths } = await collectEntries([url], { i18n: three, exclude: ['/fr/jobs'] })
      expect(paths).toEqual(['/jobs', '/es/jobs'])
    },
  )

  test("a rule may name a locale's own domain", async () => {
    const i18n = { ...three, domains: { fr: 'example.fr', es: 'example.es/es' } }
    const { paths } = await collectEntries(['/a', '/b'], { i18n, exclude: ['https://example.fr/a'] })
    expect(paths).toEqual([
      '/a',
      'https://example.es/es/a',
      '/b',
      'https://example.fr/b',
      'https://example.es/es/b',
    ])
  })

  test('a given translation keeps its own fields, however far away and in whichever source', async () => {
    const spanish = { url: '/es/two/', lastModified: '2024-02-02', images: ['/dos.jpg'], news }
    const english = { url: '/two', lastModified: '2024-01-01' }
    for (const sources of [
      { pages: [english, ...numberedPaths(700), spanish] },
      { pages: [spanish, ...numberedPaths(700), english] },
      { a: [english], b: numberedPaths(700), c: [spanish] },
    ]) {
      const { entries, warnings } = await collectEntries([], { sources, i18n: three })
      const found = entries
        .filter(({ url }) => url.includes('/two'))
        .map(({ url, lastModified, images, news }) => [url, lastModified, images, !!news])
      expect(found).toEqual([
        [`${SITE}/two`, '2024-01-01', undefined, false],
        [`${SITE}/fr/two`, '2024-01-01', undefined, false],
        [`${SITE}/es/two/`, '2024-02-02', [`${SITE}/dos.jpg`], true],
      ])
      expect([entries.length, warnings]).toEqual([2103, []])
    }
  })

  test('a translation that transform removed is not invented again', async () => {
    const transform = (entry) => (entry.priority === 0 ? null : entry)
    const { entries, paths } = await collectEntries(['/a', { url: '/fr/a', priority: 0 }], {
      i18n: three,
      transform,
    })
    expect(paths).toEqual(['/a', '/es/a'])
    expect(linksOf(entries[0])).toEqual(['/a', '/es/a', '/a'])
  })

  test('a translation that its source omitted is not invented, unless it was only another spelling', async () => {
    const { paths } = await collectEntries(
      ({ omit }) => {
        omit('noindex', '/fr/a')
        omit('redirect', '/es/b')
        omit('redirect', '/b')
        omit('hidden', 'https://other.example/es/a')
        omit('empty')
        return ['/a', '/fr/b']
      },
      { i18n: { ...three, prefixDefault: true } },
    )
    expect(paths).toEqual(['/en/a', '/es/a', '/en/b', '/fr/b'])
  })

  test('a prefix is matched in any case, may have a slash, and may be given as its code', async () => {
    const locales = [
      'en',
      'pt-BR',
      { prefix: 'ca', hreflang: 'en-CA' },
      { prefix: '/ca/fr', hreflang: 'fr-CA' },
    ]
    for (const url of ['/pt-br/a', '/ca/fr/a', '/CA/a', '/fr-CA/a']) {
      const { paths } = await collectEntries([url], { i18n: { locales, defaultLocale: 'en' } })
      expect(paths).toEqual(['/a', '/pt-BR/a', '/ca/a', '/ca/fr/a'])
    }
  })

  test('a page that is linked by hand gets no invented URLs from a plain duplicate', async () => {
    const alternates = { languages: { en: '/about', fr: '/fr/a-propos' } }
    const cms = ['/about', '/fr/a-propos'].map((url) => ({ url, alternates }))
    const { entries, paths } = await collectEntries([], { sources: { routes: ['/about'], cms }, i18n: three })
    expect(paths).toEqual(['/about', '/fr/a-propos'])
    expect(entries.map(linksOf)).toEqual([paths, paths])
  })

  test('sources before and after the localised ones are not held, and all keep their order', async () => {
    const sources = {
      first: ['/1'],
      a: ['/a'],
      between: ['/2'],
      b: ['/b'],
      next: ['/3'],
      never: new Promise(() => {}),
    }
    const i18n = { locales: ['en', 'fr'], defaultLocale: 'en', sources: ['a', 'b'] }
    const paths = []
    for await (const { url } of createSitemap({ site: SITE, sources, i18n }).entries())
      if (paths.push(url.replace(SITE, '')) === 7) break
    expect(paths).toEqual(['/1', '/a', '/fr/a', '/2', '/b', '/fr/b', '/3'])
  })

  test('a locale that is too long is skipped, and is no alternate', async () => {
    const url = '/'.padEnd(2048 - SITE.length, 'a')
    const { entries, warnings } = await collectEntries([url], { i18n: three })
    expect(entries.map(linksOf)).toEqual([[url, url]])
    expect(warnings.map(({ code }) => code)).toEqual(['SKIPPED_ENTRY', 'SKIPPED_ENTRY'])
  })

  test("an exclude function that throws on a locale's URL names the source", async () => {
    const exclude = [({ url }) => url.includes('/fr') && JSON.parse('{')]
    await expect(collectEntries(['/a'], { i18n: three, exclude })).rejects.toMatchObject({ source: 'pages' })
  })
})

describe('expand: false', () => {
  const i18n = { ...three, expand: false }

  test('links the translations that exist, and invents none', async () => {
    const { entries, paths } = await collectEntries(['/fr/a', '/b', '/a', '/es/c', '/fr/c', '/fr/'], { i18n })
    expect(paths).toEqual(['/a', '/fr/a', '/b', '/fr/c', '/es/c', '/fr/'])
    expect(entries.map((entry) => Object.keys(entry.alternates?.languages ?? {}).join())).toEqual([
      'en,fr,x-default',
      'en,fr,x-default',
      '',
      'fr,es',
      'fr,es',
      '',
    ])
  })

  test("each URL stays in its own source's files", async () => {
    const sources = { en: ['/a', '/b'], fr: ['/fr/b', '/a'] }
    const files = await collectFiles({ sources, i18n, index: 'always' })
    expect(readLocs(files['sitemap-en-1.xml'])).toEqual([`${SITE}/a`, `${SITE}/b`])
    expect(readLocs(files['sitemap-fr-1.xml'])).toEqual([`${SITE}/fr/b`])
    expect(files['sitemap-en-1.xml']).toContain(`href="${SITE}/fr/b"`)
  })
})

describe('only', () => {
  test('lists one domain, with all alternates, and names its files there', async () => {
    const alternates = { languages: { en: '/shop', fr: 'https://example.fr/boutique' } }
    const sitemap = createSitemap({
      site: SITE,
      sources: {
        pages: ['/a'],
        shop: Object.values(alternates.languages).map((url) => ({ url, alternates })),
        blog: ['/b'],
      },
      i18n: { ...three, domains: { fr: 'example.fr' }, only: ['fr'], sources: ['pages'] },
      index: 'always',
    })
    const entries = await toArray(sitemap.entries())
    expect(entries.map(({ url }) => url)).toEqual(['https://example.fr/a', 'https://example.fr/boutique'])
    expect(linksOf(entries[0])).toEqual(['/a', 'https://example.fr/a', '/es/a', '/a'])
    expect(readLocs((await toArray(sitemap.files())).at(-1).body)[0]).toBe(
      'https://example.fr/sitemap-pages-1.xml',
    )
    expect(robotsTxt(sitemap)).toContain('Sitemap: https://example.fr/sitemap.xml')
  })

  test('is named when it leaves nothing', async () => {
    await expect(collectEntries(['/a'], { i18n: { ...three, expand: false, only: ['fr'] } })).rejects.toThrow(
      '"i18n.only"',
    )
  })
})

describe('own alternates', () => {
  const languages = { en: '/a', es: '/es/a', de: 'https://example.de/es/a', 'x-default': '/es/a' }
  const pages = ['/a', '/es/a'].map((url) => ({
    url,
    alternates: { languages },
    priority: Number(url === '/a'),
  }))

  test.each([
    { exclude: ['/es/**'] },
    { exclude: [({ priority }) => priority === 0] },
    { transform: (entry) => (entry.priority === 0 ? null : entry) },
  ])('name no URL that is removed by %o', async (options) => {
    for (const sources of [{ pages }, { pages: pages.toReversed() }, { en: [pages[0]], es: [pages[1]] }]) {
      const { entries } = await collectEntries([], { ...options, sources })
      expect(entries.map(linksOf)).toEqual([['/a', 'https://example.de/es/a']])
    }
  })

  test('follow a URL that transform moves', async () => {
    const transform = (entry) => ({
      ...entry,
      url: entry.url.replace('/es/a', '/es/uno').replace(/\/a$/, '/a/'),
    })
    const { entries } = await collectEntries(pages, { transform })
    expect(linksOf(entries[0])).toEqual(['/a/', '/es/uno', 'https://example.de/es/a', '/es/uno'])
  })

  test('keep a URL that no source gives, since another sitemap may list it', async () => {
    const { entries } = await collectEntries([pages[0]], { exclude: ['/other'], transform: (entry) => entry })
    expect(linksOf(entries[0])).toEqual(Object.values(languages))
  })
})
