import type { Finding, Redirect } from '@sitemill/inspect'
import { csvRow } from '../terminal/csv.ts'

/** A row for each old URL, and then one for each finding that is about something else, such as a missing file. */
export function* redirectsCsv(
  redirects: readonly Redirect[],
  findings: readonly Finding[],
): Generator<string> {
  const byUrl = new Map<string, Finding[]>()
  for (const finding of findings) {
    const same = byUrl.get(finding.url) ?? []
    same.push(finding)
    byUrl.set(finding.url, same)
  }

  yield csvRow(['url', 'verdict', 'hops', 'final', 'status', 'via', 'codes', 'message'])
  for (const { url, verdict, hops, final, status, codes } of redirects) {
    const via = hops.map((hop) => `${hop.status} ${hop.url}`).join(' > ')
    const message = byUrl.get(url)?.map((finding) => finding.message)
    byUrl.delete(url)
    yield csvRow([url, verdict, hops.length, final, status, via, codes.join(' '), message?.join(' ')])
  }
  for (const { url, code, message } of [...byUrl.values()].flat())
    yield csvRow([url, '', '', '', '', '', code, message])
}
