import type { FinishedEntry, OmitReason } from '@sitemill/core'
import type { Trace } from '@sitemill/core/internal'
import { formatOmitted } from '../build/summary.ts'
import { plural } from '../terminal/format.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Colors } from '../terminal/terminal.ts'

type Fate = Trace['events'][number]
type Explanation = Trace & { nearMisses: Fate[]; caveats: string[] }

const OMITTED_BECAUSE: Record<OmitReason, string> = {
  noindex: 'it is marked noindex',
  canonical: 'its canonical is another URL',
  redirect: 'it redirects',
  'not-found': 'there is no such page',
  protected: 'it needs a password or a login',
  hidden: 'it is hidden from search or from visitors',
  unpublished: 'it is not published',
  empty: 'it has no content',
  option: 'an option of the source leaves it out',
}

const LEFT_OUT_BY_ADAPTERS =
  'A service never sends its drafts, and an adapter never asks for types that its options do not cover.'

export function describeExplanation(
  explanation: Explanation,
  sources: readonly string[],
  colors: Colors,
): string[] {
  const { url, entry, events, warnings, caveats, nearMisses, unnamedSkips, unnamedOmissions } = explanation
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : ['', title, ...lines.map((line) => `  ${safeText(line)}`)]
  const story =
    events.length > 0
      ? events.map((fate) => describeFate(fate, explanation))
      : [`No source gave it. Read: ${sources.join(', ') || 'none'}.`, LEFT_OUT_BY_ADAPTERS]
  const verdict = entry
    ? `${entry.url} is ${colors.green('listed')}`
    : `${url} is ${colors.red('not listed')}`
  return [
    `${verdict}${caveats.length > 0 ? ', as far as this command can tell' : ''}.`,
    ...story.map((line) => `  ${safeText(line)}`),
    ...section(
      'The served sitemap may differ. See it with "sitemill urls" and the address of the running app.',
      caveats,
    ),
    ...section('Its entry:', entry ? describeFields(entry) : []),
    ...section('Warnings:', warnings),
    ...section(
      'Near misses:',
      nearMisses.map(
        ({ url: near, source, outcome }) => `${near} (source "${source}", ${outcome.replaceAll('-', ' ')})`,
      ),
    ),
    ...section(
      'It may be among the items that were skipped before they had a URL:',
      unnamedSkips.map(
        ({ source, count, first }) => `${plural(count, 'item')} of source "${source}". The first: ${first}`,
      ),
    ),
    ...section(
      'It may be among the items that were omitted before they had a URL:',
      unnamedOmissions.map(({ source, omitted }) => `Source "${source}": ${formatOmitted(omitted)}.`),
    ),
  ]
}

function describeFate({ source, outcome, url, detail }: Fate, explanation: Explanation): string {
  const gave = `Source "${source}" gave ${url === (explanation.entry?.url ?? explanation.url) ? 'it' : url}`
  switch (outcome) {
    case 'listed':
      return `${gave}, and ${explanation.file} holds it.`
    case 'duplicate':
      return `${gave} too. That is a duplicate: the one from "${explanation.source}" came first.`
    case 'excluded':
      return `${gave}, but the exclude rule ${detail} removed it.`
    case 'removed-by-transform':
      return `${gave}, but transform removed it.`
    case 'moved':
      return `${gave}, and transform changed it to ${detail}.`
    case 'omitted':
      return `${gave.replace(' gave ', ' omitted ')}: ${OMITTED_BECAUSE[detail as OmitReason]} (${detail}).`
    case 'invalid':
      return `${gave}, but it has a fault. ${detail}`
  }
}

function describeFields({
  lastModified,
  changeFrequency,
  priority,
  images,
  videos,
  news,
  alternates,
}: FinishedEntry): string[] {
  const fields = {
    lastModified,
    changeFrequency,
    priority,
    images: images?.length,
    videos: videos?.length,
    news: news?.title,
    alternates: alternates && Object.keys(alternates.languages).join(', '),
  }
  return Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`))
}
