import type { CheckResult, Finding } from '@sitemill/inspect'
import { describeFile } from '@sitemill/inspect/internal'
import { formatCount, plural } from '../terminal/format.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Colors } from '../terminal/terminal.ts'

export const DEFAULT_EXAMPLES = 3
const MAX_URL_WIDTH = 200
const COLORS = { error: 'red', warning: 'yellow', info: 'blue' } as const

/** A paragraph for each code: its count, some examples and the fix. */
export function describeFindings(
  { counts, findings }: CheckResult,
  examples: number,
  colors: Colors,
): string[] {
  return Object.entries(counts).flatMap(([code, count]) => {
    const shown = findings.filter((finding) => finding.code === code).slice(0, examples)
    const { severity, fix, isAdvisory } = shown[0]!
    const label = colors[COLORS[severity]](severity)
    const rest = `…and ${formatCount(count - shown.length)} more (--max-findings all lists them)`
    return [
      `${label} ${colors.bold(code)} (${formatCount(count)}${isAdvisory ? ', advisory' : ''})`,
      ...shown.flatMap((finding) => describeFinding(finding, examples, colors)),
      ...(count > shown.length ? [`  ${colors.dim(rest)}`] : []),
      `  ${colors.cyan('Fix:')} ${fix}`,
      '',
    ]
  })
}

export function describeTotals({ errorCount: errors, warningCount: warnings }: CheckResult): string {
  return errors + warnings === 0
    ? 'no findings'
    : `${plural(errors, 'error')}, ${plural(warnings, 'warning')}`
}

function describeFinding(finding: Finding, examples: number, colors: Colors): string[] {
  const { url, message, pages = [] } = finding
  const file = describeFile(finding)
  const shown = safeText(url.length > MAX_URL_WIDTH ? `${url.slice(0, MAX_URL_WIDTH)}…` : url)
  const place = file === '' || file === url ? '' : `  ${colors.dim(safeText(file))}`
  const list = (pages.length > 1 ? pages.slice(0, examples) : []).map(({ url: page, linkedFrom }) => {
    return `      ${safeText(page)}${linkedFrom === undefined ? '' : colors.dim(`  from ${safeText(linkedFrom)}`)}`
  })
  return [`  ${shown}${place}`, `    ${safeText(message)}`, ...list]
}
