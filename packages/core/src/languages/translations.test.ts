import { seeded } from '@sitemill/testkit/arbitraries'
import { collectEntries, SITE } from '@sitemill/testkit/collect'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const LOCALES = ['en', 'fr', 'de']
const PAGES = ['/about', '/admin/a', '/news/one', '/news/two', '/jobs']
const pathnames = { '/about': { fr: '/a-propos', de: '/über' }, '/news/[slug]': { de: '/neues/[slug]' } }
const RULES = ['/admin/**', '/fr/**', '/de/jobs', '/news/[slug]', /two/, ({ url }) => url.includes('/de/')]
const ANCHOR = '/always'

const settings = fc.record({
  linking: fc.constantFrom('expand', 'existing', 'by hand'),
  isTranslated: fc.boolean(),
  prefixDefault: fc.boolean(),
  trailingSlash: fc.constantFrom(undefined, true),
  exclude: fc.subarray(RULES, { maxLength: 2 }),
  remover: fc.constantFrom('none', 'exclude', 'transform'),
})
const versions = fc.uniqueArray(
  fc.record({
    page: fc.constantFrom(...PAGES),
    locale: fc.constantFrom(...LOCALES),
    source: fc.constantFrom('a', 'b'),
    isInternal: fc.boolean(),
    isUnwanted: fc.constantFrom(false, false, false, true),
  }),
  { selector: ({ page, locale }) => page + locale, maxLength: 12, size: 'max' },
)

function publicPath({ page, locale }, { isTranslated, prefixDefault }) {
  const inGerman = page.replace('/about', '/%C3%BCber').replace('/news', '/neues')
  const translated = { en: page, fr: page.replace('/about', '/a-propos'), de: inGerman }[locale]
  return (locale === 'en' && !prefixDefault ? '' : `/${locale}`) + (isTranslated ? translated : page)
}

const imageOf = ({ page, locale }) => `${SITE}/${locale}${page}.jpg`

function toEntry(version, all, given) {
  const fields = { images: [imageOf(version)], priority: version.isUnwanted ? 0 : 1 }
  if (given.linking !== 'by hand') {
    return {
      url: version.isInternal ? `/${version.locale}${version.page}` : publicPath(version, given),
      ...fields,
    }
  }
  const siblings = all.filter(({ page }) => page === version.page)
  const languages = Object.fromEntries(siblings.map((one) => [one.locale, publicPath(one, given)]))
  return { url: publicPath(version, given), alternates: { languages }, ...fields }
}

/** The entries by URL. */
async function build(all, given, only) {
  const { linking, isTranslated, prefixDefault, trailingSlash, exclude, remover } = given
  const entriesOf = (name) =>
    all.filter(({ source }) => source === name).map((one) => toEntry(one, all, given))
  const isUnwanted = ({ priority }) => priority === 0
  const { entries } = await collectEntries([], {
    sources: { a: entriesOf('a'), anchor: [ANCHOR], b: entriesOf('b') },
    trailingSlash,
    exclude: remover === 'exclude' ? [...exclude, isUnwanted] : exclude,
    transform: remover === 'transform' ? (entry) => (isUnwanted(entry) ? null : entry) : undefined,
    i18n: {
      locales: LOCALES,
      defaultLocale: 'en',
      sources: ['a', 'b'],
      expand: linking === 'expand',
      pathnames: isTranslated ? pathnames : undefined,
      prefixDefault,
      only,
    },
  })
  return new Map(entries.map((entry) => [entry.url, entry]))
}

const check = (...parts) => fc.assert(fc.asyncProperty(...parts), seeded(250))

test('every alternate is listed and links back, and a given translation is listed as given or not at all', () =>
  check(versions, settings, async (all, given) => {
    const listed = await build(all, given)
    for (const { url, alternates } of listed.values()) {
      const links = Object.values(alternates?.languages ?? { self: url })
      expect(links).toContain(url)
      for (const link of links) expect([link, listed.get(link)?.alternates]).toEqual([link, alternates])
    }
    for (const version of all) {
      const entry = listed.get(SITE + publicPath(version, given) + (given.trailingSlash ? '/' : ''))
      const isRemoved = version.isUnwanted && given.remover !== 'none'
      const isGone = isRemoved || (entry === undefined && given.exclude.length > 0)
      expect(entry?.images).toEqual(isGone ? undefined : [imageOf(version)])
    }
    expect(listed.size).toBeLessThanOrEqual(
      1 + all.length * (given.linking === 'expand' ? LOCALES.length : 1),
    )
  }))

test('shuffling a source changes no URL or field', () => {
  const twice = versions.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  )
  return check(twice, settings, async ([all, shuffled], given) => {
    expect(await build(shuffled, given)).toEqual(await build(all, given))
  })
})

test("exclude gives the same URLs whichever locales' paths the sources gave", () =>
  check(versions, settings, async (all, drawn) => {
    const given = { ...drawn, linking: 'expand', remover: 'none' }
    const pages = new Map(all.map((version) => [version.page, { ...version, locale: 'en' }]))
    const urlsOf = async (some) => new Set((await build(some, given)).keys())
    expect(await urlsOf(all)).toEqual(await urlsOf([...pages.values()]))
  }))

test('the sitemaps of `only` add up to the whole one', () =>
  check(versions, settings, async (all, given) => {
    const whole = await build(all, given)
    const english = await build(all, given, ['en'])
    const others = english.size < whole.size ? await build(all, given, ['fr', 'de']) : new Map()
    expect(english.size + others.size).toBe(whole.size)
    expect(new Map([...english, ...others])).toEqual(whole)
  }))
