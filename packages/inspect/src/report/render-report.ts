import { createHash } from 'node:crypto'
import { agesChart, coverageChart, filesChart, migrationChart, sourcesChart } from './charts.ts'
import { findingsSection } from './findings-section.ts'
import { link } from './links.ts'
import { Markup, markup } from './markup.ts'
import { redirectsSection } from './redirects-section.ts'
import type { ReportData } from './report-data.ts'
import { SCRIPT } from './script.ts'
import { STYLE } from './style.ts'

const hashOf = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`

/** One page that loads nothing, and runs no script or style but its own. */
export function renderReport(data: ReportData): string {
  const { command, subject, ages, files, coverage, redirects, site = subject } = data
  const policy = `default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}; base-uri 'none'; form-action 'none'`
  const madeAt = new Date(ages.now).toISOString().slice(0, 16).replace('T', ' ')
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Sitemap report: ${site}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body><main>
<header><p>sitemill ${command}${subject !== site && markup` ${link(subject)}`} · ${madeAt} UTC</p><h1>${link(site)}</h1></header>
<dl>${figures(data)}</dl>
<div class="charts">${coverage && coverageChart(coverage)}${redirects && migrationChart(redirects)}${agesChart(ages)}${sourcesChart(data)}${filesChart(files)}</div>
${findingsSection(data)}
${redirects && redirectsSection(redirects)}
</main>
<script type="module">${new Markup(SCRIPT)}</script>
</body>
</html>
`.source
}

function figures({ urlCount, files, findings, pages, coverage, omittedWarnings = 0 }: ReportData): Markup[] {
  const figure = (label: string, count: number, tone?: string): Markup =>
    markup`<div class="card ${count > 0 && tone}"><dt>${label}</dt><dd>${count}</dd></div>`
  return [
    figure('URLs', urlCount),
    figure('Files', files.length),
    ...(pages ? [figure('Pages audited', pages.audited), figure('Broken pages', pages.broken, 'error')] : []),
    ...(coverage ? [figure('Missing pages', coverage.missing, 'error')] : []),
    figure('Errors', findings.total('error'), 'error'),
    figure('Warnings', findings.total('warning') + omittedWarnings, 'warning'),
  ]
}
