import { expect, test } from 'vitest'
import { addLocalePrefix, parseLocales } from './index.ts'

test('a locale gets its prefix and hreflang from its code, unless it names its own', () => {
  expect(
    parseLocales('cms()', ['en', ' fr_CA ', { code: 'es-419', prefix: 'latam/', hreflang: 'es' }]),
  ).toEqual([
    { code: 'en', prefix: '', hreflang: 'en' },
    { code: 'fr_CA', prefix: '/fr-ca', hreflang: 'fr-CA' },
    { code: 'es-419', prefix: '/latam', hreflang: 'es', hasOwnPrefix: true },
  ])
})

test.each([
  [[], '"locales" is empty'],
  [['en-UK'], 'hreflang "en-UK"'],
  [['es-419'], "{ code: 'es-419', hreflang:"],
  [['en-US', 'en_us'], 'two of "locales" have the hreflang "en-US"'],
  [[{ code: 'fr', prefix: 'https://example.fr' }], 'start of a path'],
  [[{ language: 'fr' }], 'unknown option "language"'],
  [[null], '"code" is required'],
])('the locales %j are rejected', (locales, message) => {
  expect(() => parseLocales('cms()', locales)).toThrow(message)
})

const aFunction = () => null

test.each([
  ['/:slug', '/libri', '/it/libri'],
  ['/:category/:slug', '/it/reti', '/it/it/reti'],
  ['/blog/:locale/:slug', '/blog/it/libri', '/blog/it/libri'],
  [aFunction, 'libri', '/it/libri'],
  [aFunction, '/', '/it'],
  [aFunction, '/IT/libri', '/IT/libri'],
  [aFunction, '/italia', '/it/italia'],
  [aFunction, 'https://example.it/libri', 'https://example.it/libri'],
])('the rule %s with the path %s gives %s', (rule, path, expected) => {
  expect(addLocalePrefix({ code: 'it', prefix: '/it', hreflang: 'it' }, rule, path)).toBe(expected)
})
