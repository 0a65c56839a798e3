import assert from 'node:assert/strict'
import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { fuzz } from '@sitemill/testkit/fuzz'
import { expect, test } from 'vitest'
import { SitemillError } from '../index.ts'
import { parseDatePlainly } from './date-plain.ts'
import { parseDate } from './date.ts'
import { resolvePlainly } from '../url/url-plain.ts'
import { resolveLink, resolveUrl } from '../url/url.ts'

const W3C = /^[1-9]\d{3}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/
const ENCODED = /^https?:\/\/[^/\s"'&<>]+\/(?:[\w.~!$&'()*+,;=:@/?-]|%[\dA-F]{2})*$/
const site = { origin: SITE, basePath: '/docs' }

function refuse() {
  throw new SitemillError('INVALID_ENTRY', 'refused')
}

function expectSound({ faults, accepted, refused }) {
  expect(faults).toEqual([])
  expect(Math.min(accepted, refused)).toBeGreaterThan(10)
}

test('any text is no date, or a real W3C date that reads back as itself', async () => {
  const result = await fuzz({
    samples: [
      '2024-03-05',
      '2024-02-29T23:59:59.999+13:45',
      '2024-03-05 10:20:30 UTC',
      'Tue, 05 Mar 2024 10:20:30 -0500',
      'Tue Mar 05 2024 10:20:30 GMT+0100 (Central European Time)',
      'March 5th, 2024 at 9:05 pm EST',
      '25/03/2024',
      '20240305',
      '1709634030.5',
      '1709634030000',
    ],
    tokens: ['T', 'Z', '00', '13', '24', '31', '60', '9999', 'am', 'GMT', '+14:00', 'Feb'],
    runs: 4000,
    parse(bytes) {
      const date = parseDate(String(bytes))
      assert.equal(date, parseDatePlainly(String(bytes)))
      if (date === undefined) refuse()
      assert.match(date, W3C)
      assert.equal(new Date(date.slice(0, 10)).toISOString().slice(0, 10), date.slice(0, 10))
      assert.ok(Number.isFinite(Date.parse(date)))
      assert.equal(parseDate(date), date)
    },
  })
  expectSound(result)
})

test('any text is no URL, or an encoded one that reads back as itself', async () => {
  const result = await fuzz({
    samples: [
      '/products/blue-shirt/',
      '/bücher/東京?q=a b&page=2#top',
      'https://example.com/docs/a%20b/%C3%BC.html',
      'HTTP://User:pw@Bücher.example:80/./a/../b',
      '//cdn.example.org/a.jpg?v=1&w=800',
      'https://[::1]:8080/',
      'about',
    ],
    tokens: ['https://', '..', '%2e', '%2F', '%c3', '%', 'xn--', '0x7f', '@', '\u3002', '\u00ad'],
    runs: 4000,
    parse(bytes) {
      const location = resolveUrl(String(bytes), site)
      assert.deepEqual(location, resolvePlainly(String(bytes), site))
      if (location === undefined) refuse()
      const url = location.origin + location.path
      assert.match(url, ENCODED)
      assert.equal(resolveLink(String(bytes), site), url)
      if (url.length <= 2048) assert.deepEqual(resolveUrl(url, site), location)
    },
  })
  expectSound(result)
})

test.each(['/a', 'a-', '1'])('20 MB of %j is refused in every field', async (piece) => {
  const text = piece.repeat(2e7 / piece.length)
  const link = `https://${text}/`
  const pages = [
    text,
    { url: '/a', lastModified: text, images: [link], alternates: { languages: { fr: text } } },
  ]
  expect((await collectEntries(pages)).entries).toEqual([{ url: `${SITE}/a` }])
})
