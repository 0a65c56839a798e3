import { fuzz } from '@sitemill/testkit/fuzz'
import { expect, test } from 'vitest'
import { findLastModified, whyNotLive } from './dates.ts'
import { whyHidden } from './flags.ts'
import { FrontMatter } from './front-matter.ts'
import { findAddress, findSlug } from './to-path.ts'

const samples = [
  '---\ntitle: "A: b"\nslug: 007\ndate: 5 March 2024\ndraft: no\nseo: &s { noindex: false }\nrobots: *s\ntags:\n  - a\n---\n# Title\n',
  '+++\nurl = "/b/"\nlastmod = 2024-03-05T10:00:00+01:00\n[build]\nrender = "always"\n+++\n',
  '{\n"permalink": "https://example.com/a", "status": ["published"], "head": [{ "attrs": {} }]\n}\nText',
]

test('mutations of front matter give fields or a clear error', { timeout: 3_600_000 }, async () => {
  const clock = { now: new Date(), warn: () => {}, skip: () => {} }
  const parse = (bytes) => {
    const fields = new FrontMatter('content', 'a.md', bytes)
    whyHidden(fields, clock.warn)
    whyNotLive(fields, clock)
    return [
      findSlug(fields),
      findAddress(fields, 'https://example.com'),
      findLastModified(fields, undefined, clock),
    ]
  }
  const { faults, accepted, refused } = await fuzz({
    samples,
    parse,
    runs: 500,
    tokens: ['---\n', '<<: ', '!!binary ', '? ', '- '],
  })
  expect(faults).toEqual([])
  expect(Math.min(accepted, refused)).toBeGreaterThan(0)
})
