import type { Finding } from '@sitemill/inspect'
import { csvRow } from '../terminal/csv.ts'

/** A row for each finding, or for each page of one that stands for a folder. */
export function* findingsCsv(findings: readonly Finding[]): Generator<string> {
  yield csvRow(['severity', 'code', 'url', 'message', 'fix', 'file', 'line', 'linkedFrom'])
  for (const { severity, code, url, message, fix, file, line, pages } of findings) {
    for (const page of pages ?? [{ url }])
      yield csvRow([severity, code, page.url, message, fix, file, line, page.linkedFrom])
  }
}
