import { awkwardEntry, seeded } from '@sitemill/testkit/arbitraries'
import { SITE, toArray } from '@sitemill/testkit/collect'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { relocate } from '../normalise/checked-entry.ts'
import { EntryChecker } from '../normalise/entry-checker.ts'
import { BuildLog } from '../report/build-log.ts'
import { HeldEntries } from './held-entries.ts'

const site = {
  origin: SITE,
  basePath: '',
  localeOrigins: ['https://cdn.example.org'],
  trailingSlash: undefined,
}

test('any entries come back as they were, in order and by place, on both sides of a full block', async () => {
  const checker = new EntryChecker(site, new BuildLog({ onWarning() {} }).source('a'))
  const fields = { key: 'a\tb\n', translation: { locale: 'de', of: '\t' }, isAsGiven: true }
  const marked = relocate(fields, { origin: SITE, path: '/de' })
  const inputs = fc.array(awkwardEntry, { minLength: 6, maxLength: 12 })
  await fc.assert(
    fc.asyncProperty(inputs, fc.constantFrom(1, 127, 128, 129, 300), async (given, count) => {
      const kinds = [marked, ...given.flatMap((input) => checker.check(input) ?? [])]
      const entries = Array.from({ length: count }, (_, place) => kinds[(place >> 1) % kinds.length])
      const held = new HeldEntries()
      held.add({ source: 'a', entries: entries.slice(0, 50) })
      held.add({ source: 'b', entries: entries.slice(50) })
      const backwards = await toArray(
        held.replay(() => (place, batch) => batch.push(held.get(count - 1 - place))),
      )
      expect(backwards.flatMap((batch) => batch.entries).toReversed()).toEqual(entries)
      expect(backwards.flatMap(({ source, entries: some }) => some.map(() => source))).toEqual(
        entries.map((_, place) => (place < 50 ? 'a' : 'b')),
      )
    }),
    seeded(40),
  )
})
