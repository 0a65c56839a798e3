import { cp, readFile } from 'node:fs/promises'
import { scratchFolder } from '@sitemill/testkit/process'
import { get, openHandler } from '@sitemill/testkit/store-suite'
import { expect, test } from 'vitest'
import { fileStore } from '../node/file-store.ts'
import { decodeState, encodeState } from './state-format.ts'
import { emptyState } from './state.ts'

const NAMES = ['sitemap-pages-1.xml', 'sitemap-blog-1.xml', 'sitemap-blog-2.xml', 'sitemap.xml']
const down = () => Promise.reject(new Error('down'))
const SAMPLE_CONFIG = {
  site: 'https://example.com/docs',
  shard: { maxUrls: 4 },
  trailingSlash: false,
  exclude: ['/drafts/**', /secret/i, () => false],
  transform: (entry) => entry,
  i18n: { locales: ['en', 'fr'], defaultLocale: 'en', domains: { fr: 'example.fr' }, sources: ['pages'] },
  additionalSitemaps: ['https://shop.example.com/sitemap.xml'],
}

async function openSample({ sources = { pages: down, blog: down }, options = {}, config = {} } = {}) {
  const folder = await scratchFolder()
  await cp(new URL('samples/v1', import.meta.url), folder.path, { recursive: true })
  const store = fileStore(folder.path)
  const settings = { store, background: false, version: 'one', ...options }
  const handler = openHandler(sources, settings, { ...SAMPLE_CONFIG, ...config })
  const texts = () => Promise.all(NAMES.map(async (name) => (await get(handler, name)).text()))
  return { ...folder, handler, read: async () => (await texts()).join('') }
}

const expected = await readFile(new URL('samples/v1.xml', import.meta.url), 'utf8')

test('the stored sample is served while its sources are down', async () => {
  await using sample = await openSample()
  expect(await sample.read()).toBe(expected)
  expect((await sample.handler.status()).sources).toMatchObject({
    pages: { urlCount: 2 },
    blog: { urlCount: 5 },
  })
})

test("the stored sample's entries make the same files again", async () => {
  await using sample = await openSample({
    sources: { pages: ['/'], blog: down },
    options: { maxAge: Infinity },
  })
  expect((await sample.handler.refresh('pages')).sources.blog).toMatchObject({
    urlCount: 5,
    duplicates: 1,
    excluded: 1,
  })
  expect(await sample.read()).toBe(expected)
})

test('a bundler that rewrites functions, or a default that is spelled out, does not change the config', async () => {
  const exclude = ['/drafts/**', /secret/i, (e) => e.url === '']
  const config = {
    site: 'EXAMPLE.com/docs/',
    exclude,
    transform: async (e) => e,
    index: 'auto',
    name: 'sitemap',
  }
  await using sample = await openSample({ config, options: { maxAge: 5, stylesheet: true } })
  expect(await sample.read()).toBe(expected)
})

test.each([
  { config: { site: 'https://example.org/docs' } },
  { config: { site: 'https://example.com' } },
  { config: { shard: { maxUrls: 5 } } },
  { config: { shard: { maxUrls: 4, maxBytes: 9999 } } },
  { config: { index: 'always' } },
  { config: { trailingSlash: true } },
  { config: { exclude: ['/drafts/**', /secret/, () => false] } },
  { config: { transform: undefined } },
  { config: { i18n: { ...SAMPLE_CONFIG.i18n, prefixDefault: true } } },
  { config: { i18n: { ...SAMPLE_CONFIG.i18n, sources: undefined } } },
  { config: { additionalSitemaps: [] } },
  { options: { stylesheet: false } },
  { options: { version: 'two' } },
  { sources: { blog: down, pages: down } },
])(
  'the sample of version 1, which has a `version`, is not served for another config (%#)',
  async (change) => {
    await using sample = await openSample(change)
    expect((await get(sample.handler, 'sitemap.xml')).status).toBe(503)
  },
)

test.each([
  ['one', 200],
  ['two', 503],
])('an upgrade that also adds `stable` and an exclude rule, with the version %s', async (version, status) => {
  const config = { shard: { maxUrls: 4, stable: true }, exclude: [...SAMPLE_CONFIG.exclude, /fr/] }
  await using sample = await openSample({ config, options: { version } })
  expect((await get(sample.handler, 'sitemap.xml')).status).toBe(status)
})

test('a state of another version is not read', async () => {
  const text = new TextDecoder().decode(await encodeState(emptyState(['a'])))
  const decode = (version) =>
    decodeState(new TextEncoder().encode(text.replace('sitemill 2', `sitemill ${version}`)))
  expect(await decode(2)).toEqual(emptyState(['a']))
  expect(await decode(3)).toBeUndefined()
})
