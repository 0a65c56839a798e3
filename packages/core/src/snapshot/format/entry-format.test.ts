import { expect, test } from 'vitest'
import { batchOf, rowsOf } from '../../sitemap/rows.ts'
import { decodeEntries, encodeEntries } from './entry-format.ts'

// Stores hold lines such as this one, so it is never edited.
const LINE =
  '[{"origin":"https://example.com","path":"/de/eins","key":"1","translation":{"locale":"de","of":"42"}},' +
  '{"origin":"https://example.com","path":"/seen","asGiven":true},' +
  '{"origin":"https://example.com","path":"/de/gone","key":"2","movedTo":""}]\n'

test('a stored line with a translation, a page that was seen and a removal opens, and is written the same', () => {
  const rows = decodeEntries(new TextEncoder().encode(LINE))
  const batch = batchOf('cms', rows)
  expect(batch).toMatchObject({
    entries: [
      { path: '/de/eins', translation: { locale: 'de', of: '42' } },
      { path: '/seen', isAsGiven: true },
    ],
    removals: [{ path: '/de/gone', key: '2', movedTo: '' }],
  })
  expect(encodeEntries(rowsOf(batch))).toBe(LINE)
})
