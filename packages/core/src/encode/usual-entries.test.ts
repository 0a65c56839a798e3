import { seeded } from '@sitemill/testkit/arbitraries'
import { collectFiles, SITE } from '@sitemill/testkit/collect'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { relocate } from '../normalise/checked-entry.ts'
import { encodeEntry } from './entry-plain.ts'
import { encodeUsualEntries } from './usual-entries.ts'

const usual = fc
  .record({
    path: fc.string({ unit: fc.constantFrom('a', '/', '&', "'", '?', '%20') }).map((rest) => `/${rest}`),
    lastModified: fc.constantFrom(undefined, '2024-03-05', '2024-03-05T10:00:00+01:00'),
  })
  .map(({ path, lastModified }) => relocate({ lastModified }, { origin: SITE, path }))

test('it agrees with the plain encoder', () => {
  const property = fc.property(fc.array(usual, { minLength: 1 }), (entries) => {
    expect(encodeUsualEntries(entries)).toBe(entries.map(encodeEntry).join(''))
  })
  void fc.assert(property, seeded(300))
})

test.each([
  { origin: 'https://example.de' },
  { changeFrequency: 'daily' },
  { priority: 0 },
  { languages: {} },
  { images: [] },
  { videos: [] },
  { news: {} },
])('it leaves entries to the full encoder if one has %j', (fields) => {
  const entry = relocate({}, { origin: SITE, path: '/' })
  expect(encodeUsualEntries([entry, { ...entry, ...fields }])).toBeUndefined()
})

test('usual entries fill a file to its last byte, across blocks of memory', async () => {
  const pages = Array.from({ length: 3000 }, (_, index) => `/${'a'.repeat(400)}&${index}`)
  const build = (maxBytes) => collectFiles({ sources: { pages }, index: 'always', shard: { maxBytes } })
  const whole = (await build(undefined))['sitemap-pages-1.xml']
  expect(whole.match(/<url>.*\n/g)).toEqual(
    pages.map((path) => `<url><loc>${SITE}${path.replace('&', '&amp;')}</loc></url>\n`),
  )
  expect((await build(whole.length))['sitemap-pages-1.xml']).toBe(whole)
  expect((await build(whole.length - 1))['sitemap-pages-2.xml'].match(/<url>/g)).toHaveLength(1)
})
