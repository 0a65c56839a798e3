import type { PackedDiff } from '@sitemill/inspect/internal/diff'
import { csvRow } from '../terminal/csv.ts'

/** A row for each URL that came or went, and for each field that changed. */
export function* diffCsv({ added, removed, changes }: PackedDiff): Generator<string> {
  yield csvRow(['change', 'url', 'field', 'old', 'new'])
  for (const url of added) yield csvRow(['added', url, '', '', ''])
  for (const url of removed) yield csvRow(['removed', url, '', '', ''])
  for (const [url, fields] of changes)
    for (const change of fields) yield csvRow(['changed', url, change.field, change.old, change.new])
}
