import type { PackedDiff } from '@sitemill/inspect/internal/diff'
import { formatCount } from '../terminal/format.ts'
import { safeText } from '../terminal/safe-text.ts'
import { describeChange } from './describe-change.ts'

// Three full lists come to about 46,000 bytes, and a comment on GitHub may have 65,536 characters.
const MAX_LINES = 50
const MAX_LINE_BYTES = 300

/** The counts and the first URLs of each kind, for a pull request's comment. The removed come first, and unfolded. */
export function diffMarkdown({ added, removed, changes, unchangedCount }: PackedDiff): string[] {
  const counts = [removed.length, added.length, changes.length, unchangedCount].map(formatCount)
  return [
    '### Sitemap changes',
    '',
    '| Removed | Added | Changed | Unchanged |',
    '| ---: | ---: | ---: | ---: |',
    `| ${counts.join(' | ')} |`,
    ...section('Removed', removed, (url) => `- ${url}`),
    ...section('Added', added, (url) => `+ ${url}`),
    ...section('Changed', changes, ([url, fields]) => `! ${url}  ${fields.map(describeChange).join(', ')}`),
  ]
}

/** In a code block nothing is markup or a mention, and a line that starts with a sign can't end the block. */
function section<Item>(
  title: string,
  items: Iterable<Item> & { length: number },
  show: (item: Item) => string,
): string[] {
  const lines: string[] = []
  for (const item of items) if (lines.push(fit(show(item))) === MAX_LINES) break
  if (lines.length === 0) return []
  const rest = items.length - lines.length
  return [
    '',
    `<details${title === 'Removed' ? ' open' : ''}><summary>${title} (${formatCount(items.length)})</summary>`,
    '',
    '```diff',
    ...lines,
    '```',
    '',
    ...(rest > 0
      ? [`And ${formatCount(rest)} more. \`sitemill diff --format csv\` lists them all.`, '']
      : []),
    '</details>',
  ]
}

function fit(line: string): string {
  const text = safeText(line).replace(/[`<>]/g, encodeURIComponent)
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_LINE_BYTES))
  return read < text.length ? `${text.slice(0, read)}…` : text
}
