import { seeded } from '@sitemill/testkit/arbitraries'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { inBatches } from '../source/gather.ts'
import { FingerprintSet } from './fingerprint-set.ts'
import { urlKey } from './url-key.ts'

test('it agrees with a Set of keys', async () => {
  const location = fc.record({
    origin: fc.constantFrom('https://a.example', 'https://b.example'),
    path: fc
      .string({ unit: fc.constantFrom('/', '?', 'a', 'A', 'aaaa', 'ü', '😀'), maxLength: 4 })
      .map((rest) => `/${rest}`),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(location, { minLength: 100, maxLength: 300 }), (locations) => {
      const [fast, plain] = [new FingerprintSet(), new Set()]
      const expected = locations.map((url) => plain.size < plain.add(urlKey(url)).size)
      expect(locations.map((url) => !fast.has(url) && fast.add(url))).toEqual(expected)
      // A URL's fingerprint must not depend on the others in its batch.
      expect(fast.addAll(locations)).toEqual([])
      expect(new FingerprintSet().addAll(locations)).toEqual(locations.filter((_, index) => expected[index]))
    }),
    seeded(100),
  )
})

// With 32 good bits, each of these would lose about ten URLs.
test.each([
  (index) => `/products/item-${index}`,
  (index) => `/${index.toString(36)}`,
  (index) => `/${index.toString(36)}/a-long-ending-that-all-of-them-share`,
  (index) => `/${index.toString(2).replaceAll('0', 'Aa').replaceAll('1', 'BB')}`,
])('300,000 similar URLs are all new, and all known after the table has grown: %#', (pathOf) => {
  const seen = new FingerprintSet()
  const urls = Array.from({ length: 300_000 }, (_, index) => ({
    origin: 'https://example.com',
    path: pathOf(index),
  }))
  expect([...inBatches(urls)].flatMap((batch) => seen.addAll(batch))).toHaveLength(urls.length)
  expect(seen.addAll(urls)).toEqual([])
})
