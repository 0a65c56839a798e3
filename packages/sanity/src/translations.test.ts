import { createClient } from '@sanity/client'
import { collectEntries, SITE, toArray } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { serve } from '@sitemill/testkit/loopback'
import { sanityClientConfig, sanityStandIn } from '@sitemill/testkit/sanity'
import { expect, it, vi } from 'vitest'
import { sanity } from './index.ts'

async function read(documents, options) {
  const standIn = vi.fn(sanityStandIn({ documents, token: 'token' }))
  await using server = await serve(standIn)
  const client = createClient({ ...sanityClientConfig(server.url), token: 'token' })
  return { ...(await readSource(sanity({ client, ...options }))), queries: standIn.mock.calls }
}

const post = (_id, fields) => ({ _id, _type: 'post', slug: { current: _id }, ...fields })
const paths = { post: '/:language/:slug' }
const group = (_id, ids, keyOf = (id) => ({ _key: id })) => ({
  _id,
  _type: 'translation.metadata',
  translations: ids.map((id) => ({ ...keyOf(id), value: { _ref: id } })),
})
const inLanguages = (...languages) => languages.map((language) => post(language, { language }))
const linksOf = ({ entries }) => entries.map(({ url, alternates }) => [url, alternates?.languages])

it.each([
  ['before version 6', (id) => ({ _key: id })],
  ['from version 6', (id) => ({ _key: `random-${id}`, language: id })],
])('links them as the plugin stores them %s', async (_, keyOf) => {
  const documents = [...inLanguages('de', 'en', 'fr'), group('g', ['en', 'fr'], keyOf)]
  const languages = { en: '/en/en', fr: '/fr/fr', 'x-default': '/en/en' }
  expect(linksOf(await read(documents, { paths, defaultLanguage: 'en' }))).toEqual([
    ['/de/de', undefined],
    ['/en/en', languages],
    ['/fr/fr', languages],
  ])
})

it('links to none that is unpublished, hidden or dropped by entry', async () => {
  const documents = [
    ...inLanguages('en', 'fr', 'it'),
    post('drafts.de', { language: 'de' }),
    post('es', { language: 'es', noIndex: true }),
    group('g', ['de', 'en', 'es', 'fr', 'it']),
  ]
  const entry = ({ language }, made) => (language === 'it' ? null : made)
  const languages = { en: '/en/en', fr: '/fr/fr' }
  expect(linksOf(await read(documents, { paths, entry }))).toEqual([
    ['/en/en', languages],
    ['/fr/fr', languages],
  ])
})

it('links across pages without a query for each document', async () => {
  const documents = Array.from({ length: 1100 }, (_, index) => [
    post(`en${index}`, { locale: 'en' }),
    post(`fr${index}`, { locale: 'fr' }),
    group(`g${index}`, [`en${index}`, `fr${index}`]),
  ]).flat()
  const { entries, queries } = await read(documents, { paths: { post: '/:slug' }, languageField: 'locale' })
  expect(entries).toHaveLength(2200)
  for (const { url, alternates } of entries) {
    expect(alternates.languages).toEqual({ en: `/en${url.slice(3)}`, fr: `/fr${url.slice(3)}` })
  }
  expect(queries).toHaveLength(5)
})

it('asks nothing about them when told not to', async () => {
  const reading = await read([...inLanguages('en', 'fr'), group('g', ['en', 'fr'])], {
    paths,
    languageField: false,
  })
  expect(linksOf(reading)).toEqual([
    ['/en/en', undefined],
    ['/fr/fr', undefined],
  ])
  expect(reading.queries).toHaveLength(1)
})

it("lets the sitemap's i18n place them, and invents none", async () => {
  const documents = [...inLanguages('de', 'en'), group('g', ['en', 'de']), post('solo', { language: 'de' })]
  await using server = await serve(sanityStandIn({ documents }))
  const client = createClient(sanityClientConfig(server.url))
  const i18n = {
    locales: ['en', 'de'],
    defaultLocale: 'en',
    pathnames: { '/work/[slug]': { de: '/arbeit/[slug]' } },
  }
  const { entries } = await collectEntries(sanity({ client, paths: { post: '/work/w-:slug' } }), { i18n })
  const languages = {
    en: `${SITE}/work/w-en`,
    de: `${SITE}/de/arbeit/w-de`,
    'x-default': `${SITE}/work/w-en`,
  }
  expect(linksOf({ entries })).toEqual([
    [languages.de, languages],
    [languages.en, languages],
    [`${SITE}/de/arbeit/w-solo`, undefined],
  ])
})

it('lets i18n link documents by their slug where no set names them', async () => {
  const documents = ['en', 'de'].map((language) => post(language, { language, slug: { current: 'a' } }))
  await using server = await serve(sanityStandIn({ documents }))
  const source = sanity({ client: createClient(sanityClientConfig(server.url)), paths })
  const i18n = { locales: ['en', 'de', 'fr'], defaultLocale: 'en', prefixDefault: true }
  const languages = { en: `${SITE}/en/a`, de: `${SITE}/de/a`, 'x-default': `${SITE}/en/a` }
  expect(linksOf(await collectEntries(source, { i18n }))).toEqual([
    [languages.en, languages],
    [languages.de, languages],
  ])
})

it('sets no checkpoint while a document waits for its translation', async () => {
  const others = Array.from({ length: 2000 }, (_, index) => post(`e${index}`))
  const documents = [...inLanguages('de', 'fr'), ...others, group('g', ['de', 'fr'])]
  await using server = await serve(sanityStandIn({ documents }))
  const source = sanity({ client: createClient(sanityClientConfig(server.url)), paths: { post: '/:slug' } })
  const checkpoint = vi.fn()
  const pages = source.pages({ signal: new AbortController().signal, warn() {}, skip() {}, checkpoint })
  expect((await toArray(pages)).flat()).toHaveLength(2002)
  expect(checkpoint).not.toHaveBeenCalled()
})
