import type { Report } from '@sitemill/core'
import { formatBytes, formatCount, plural } from '../text/format.ts'
import type { Ages } from '../findings/ages.ts'
import type { Coverage } from '../findings/coverage.ts'
import type { Redirect } from '../findings/redirect.ts'
import { link } from './links.ts'
import { markup, type Markup } from './markup.ts'
import { VERDICTS } from './redirects-section.ts'
import type { ReportData } from './report-data.ts'

const MAX_ROWS = 1000
const SHARD_NAME = /(?:^|[/\\])[^/\\-]+-([^/\\]+)-\d+\.xml(?:\.gz)?$/

interface Row {
  label: string
  /** What the label stands for, which may be a URL. */
  name?: string
  count: number
  note?: string
  tone?: 'error' | 'warning' | 'muted' | 'info' | 'good'
}

export function agesChart({ bands, undated }: Ages): Markup {
  const [future, ...past] = bands
  return barChart('Age of lastmod', 'Age', [
    ...(future!.count > 0 ? [{ ...future!, tone: 'warning' } as const] : []),
    ...past,
    { label: 'No date', count: undated, tone: 'muted' },
  ])
}

export function coverageChart({ isComplete, crawled, linked, unlinked, missing }: Coverage): Markup {
  const fetched = `The crawl fetched ${plural(crawled, 'address', 'addresses')}`
  // Rounded down, so that 100% means none.
  const share = Math.floor(((linked + unlinked) / (linked + unlinked + missing)) * 1000) / 10
  return barChart(
    'Coverage',
    'Pages',
    [
      { label: 'Listed and linked', count: linked },
      { label: isComplete ? 'Listed, not linked' : 'Listed, no link seen', count: unlinked, tone: 'muted' },
      { label: 'Linked, not listed', count: missing, tone: 'error' },
    ],
    isComplete
      ? `${fetched}. The sitemap lists ${share}% of the known pages.`
      : `${fetched} and is incomplete, so more pages may be missing.`,
  )
}

export function migrationChart(redirects: readonly Redirect[]): Markup {
  const rows = Object.entries(VERDICTS).map(([verdict, { title, tone }]) => ({
    label: title,
    count: redirects.filter((redirect) => redirect.verdict === verdict).length,
    tone,
  }))
  return barChart('What became of the old URLs', 'Verdict', rows.toReversed())
}

export function sourcesChart({ sources, files }: ReportData): Markup | false {
  const rows = sources === undefined ? sourcesOfShards(files) : sourcesOfBuild(sources)
  return rows.length > 0 && barChart('URLs per source', 'Source', rows)
}

export function filesChart(files: Report['files']): Markup {
  const folder = /^.*[/\\]/.exec(files[0]?.name ?? '')?.[0] ?? ''
  const rows = files.map(({ name, urlCount, bytes }) => ({
    label: name.startsWith(folder) ? name.slice(folder.length) : name,
    name,
    count: urlCount,
    note: bytes > 0 ? formatBytes(bytes) : 'not read to its end',
  }))
  return barChart('URLs per file', 'File', rows)
}

function sourcesOfBuild(sources: Report['sources']): Row[] {
  return Object.entries(sources).map(([label, { urlCount, duplicates, excluded, invalid, omitted }]) => {
    const removed = [
      duplicates > 0 && plural(duplicates, 'duplicate'),
      excluded > 0 && plural(excluded, 'excluded', 'excluded'),
      invalid > 0 && plural(invalid, 'invalid', 'invalid'),
      ...Object.entries(omitted).map(([reason, count]) => `${formatCount(count)} omitted (${reason})`),
    ]
    return { label, count: urlCount, note: removed.filter(Boolean).join(', ') }
  })
}

/** Nothing, unless every file with URLs is named as a shard is. */
function sourcesOfShards(files: Report['files']): Row[] {
  const counts = new Map<string, number>()
  for (const { name, urlCount } of files) {
    if (urlCount === 0) continue
    const source = SHARD_NAME.exec(name)?.[1]
    if (source === undefined) return []
    counts.set(source, (counts.get(source) ?? 0) + urlCount)
  }
  return Array.from(counts, ([label, count]) => ({ label, count }))
}

/** A table, so that a screen reader gets the figures. The bars are SVG, since the policy forbids inline styles. */
function barChart(title: string, heading: string, all: readonly Row[], remark?: string): Markup {
  const rows = all.slice(0, MAX_ROWS)
  const rest = all.slice(MAX_ROWS)
  const most = Math.max(1, ...rows.map(({ count }) => count))
  const width = (count: number): string =>
    `${count === 0 ? 0 : Math.max((count / most) * 100, 1).toFixed(1)}%`
  const body = rows.map(
    ({ label, name = '', count, note, tone }) => markup`<tr>
<th scope="row">${link(name, label)}${note && markup` <small>${note}</small>`}</th>
<td class="bar ${tone}"><svg aria-hidden="true"><rect width="${width(count)}" height="100%" rx="2"/></svg></td>
<td class="count">${count}</td></tr>`,
  )
  const restCount = rest.reduce((sum, { count }) => sum + count, 0)
  return markup`<section class="card"><h2>${title}</h2>
<div class="scroll" tabindex="0" role="group" aria-label="${title}"><table>
<thead class="unseen"><tr><th>${heading}</th><td></td><th>URLs</th></tr></thead>
<tbody>${body}</tbody></table></div>
${rest.length > 0 && markup`<p class="note">And ${rest.length} more, with ${plural(restCount, 'URL')}.</p>`}
${remark && markup`<p class="note">${remark}</p>`}
</section>`
}
