import type { Redirect } from '../findings/redirect.ts'
import { FIRST_SHOWN } from './findings-section.ts'
import { link } from './links.ts'
import { markup, type Markup } from './markup.ts'

const MAX_ROWS = 5000

export const VERDICTS = {
  broken: { title: 'Broken', tone: 'error' },
  unknown: { title: 'Not followed', tone: 'warning' },
  moved: { title: 'Moved', tone: 'info' },
  kept: { title: 'Kept', tone: 'good' },
} as const satisfies Record<Redirect['verdict'], object>

/** A card for each verdict, which the search treats as it does a code's findings. */
export function redirectsSection(redirects: readonly Redirect[]): Markup {
  const cards = Object.entries(VERDICTS).map(([verdict, { title, tone }]) => {
    const all = redirects.filter((redirect) => redirect.verdict === verdict)
    const listed = all.slice(0, MAX_ROWS)
    const cut = markup`<span class="note">This page holds the first ${listed.length} of ${all.length}. The CSV and the JSON hold all.</span>`
    return (
      all.length > 0 &&
      markup`<article class="card ${tone}">
<h3><span class="badge">${title}</span> <span class="count">${all.length}</span></h3>
<ul>${listed.map(renderRedirect)}</ul>
<footer><button type="button" hidden></button>${all.length > listed.length && cut}</footer>
</article>`
    )
  })
  return markup`<section id="redirects"><h2>Old URLs</h2>${cards}</section>`
}

function renderRedirect({ url, hops, final, status, verdict, codes }: Redirect, index: number): Markup {
  const way = hops.map((hop) => markup`${hop.status} → ${link(hop.url)} `)
  const isElsewhere = hops.length === 0 && final !== null && final !== url
  const end =
    final === null ? '(no end)' : `(${status ?? (verdict === 'unknown' ? 'not asked' : 'no answer')})`
  return markup`<li${index >= FIRST_SHOWN && markup` hidden`}><code>${link(url)}</code> ${way}${
    isElsewhere && markup`${link(final)} `
  }${end}${codes.length > 0 && markup` <small>${codes.join(', ')}</small>`}</li>`
}
