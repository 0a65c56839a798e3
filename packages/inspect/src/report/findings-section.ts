import { CODES } from '../findings/codes.ts'
import { DEFAULT_MAX_PER_CODE, describeFile, type Finding, type Group } from '../findings/findings.ts'
import { plural } from '../text/format.ts'
import { link, withLinks } from './links.ts'
import { markup, type Markup } from './markup.ts'
import type { ReportData } from './report-data.ts'

/** The rest of a code's findings start hidden, which spares the browser their layout. */
export const FIRST_SHOWN = 3

export function findingsSection({ findings, redirects, omittedWarnings = 0 }: ReportData): Markup {
  const groups = findings.groups()
  const clean = markup`<section class="card clean"><h2>No findings</h2><p>Every check passed.</p></section>`
  // The search serves a migration's old URLs too.
  if (groups.length === 0 && redirects === undefined) return clean
  const omitted = `The build gave ${plural(omittedWarnings, 'more warning')}. Its onWarning option gets them all.`
  return markup`<section id="findings">
<div class="tools"><h2>Findings</h2>
<input type="search" id="search" aria-label="Search the findings" placeholder="Search by URL, code or message">
</div>
<p class="note" id="matches" role="status"></p>
${groups.length === 0 ? clean : groups.map(renderGroup)}
${omittedWarnings > 0 && markup`<p class="note">${omitted}</p>`}
</section>`
}

function renderGroup({ code, count, kept }: Group): Markup {
  const { severity, fix } = CODES[code]
  const listed = kept.slice(0, DEFAULT_MAX_PER_CODE)
  const cut = markup`<span class="note">This page holds the first ${listed.length} of ${count}.</span>`
  return markup`<article class="card ${severity}">
<h3><span class="badge">${severity}</span> <code>${code}</code> <span class="count">${count}</span></h3>
<p class="fix"><strong>Fix:</strong> ${fix}</p>
<ul>${listed.map(renderFinding)}</ul>
<footer><button type="button" hidden></button>${count > listed.length && cut}</footer>
</article>`
}

function renderFinding(finding: Finding, index: number): Markup {
  const file = describeFile(finding)
  return markup`<li${index >= FIRST_SHOWN && markup` hidden`}><code>${link(finding.url)}</code> ${withLinks(finding.message)}${
    file !== '' && file !== finding.url && markup` <small>${link(finding.file!, file)}</small>`
  }${pagesOf(finding)}</li>`
}

function pagesOf({ pages = [] }: Finding): Markup | false {
  const listed = pages.slice(0, DEFAULT_MAX_PER_CODE)
  const rows = listed.map(
    ({ url, linkedFrom }) =>
      markup`<p>${link(url)}${linkedFrom && markup` <small>from ${link(linkedFrom)}</small>`}</p>`,
  )
  return listed.length > 1 && markup`<details><summary>List ${listed.length} pages</summary>${rows}</details>`
}
