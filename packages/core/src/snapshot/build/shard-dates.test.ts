import { expect, test } from 'vitest'
import { dateShards } from './shard-dates.ts'

const NOW = Date.UTC(2025, 0, 1)
const TOMORROW = '2025-01-02T00:00:00.000Z'
const shard = (digest, lastModified, changedAt) => ({
  stored: { name: 'sitemap-blog-1.xml', changedAt },
  details: { digest, lastModified },
})

test.each([
  ['is the same', 'old', undefined, '2025-01-01T00:00:00.000Z'],
  ['has changed', 'new', undefined, '2025-01-01T00:00:01.000Z'],
  ['has changed, and has an entry of that date', 'new', TOMORROW, '2025-01-02T00:00:01.000Z'],
])('a shard that was dated a day ahead, and %s', (_, digest, lastModified, expected) => {
  const { stored, details } = shard('old', lastModified, TOMORROW)
  const served = { build: { files: [stored] }, details: { files: [details] } }
  expect(dateShards([shard(digest, lastModified)], served, NOW)[0].stored.changedAt).toBe(expected)
})
