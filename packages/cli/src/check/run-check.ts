import { checkSitemap, type CheckOptions, type CheckResult, type Progress } from '@sitemill/inspect'
import { inFlags } from '@sitemill/inspect/internal'
import { toReadOptions } from '../read/flags.ts'
import { formatCount, plural } from '../terminal/format.ts'
import { namingFlags } from '../terminal/naming-flags.ts'
import type { Terminal } from '../terminal/terminal.ts'
import { DEFAULT_EXAMPLES, describeFindings, describeTotals } from './describe-findings.ts'
import { findingsCsv } from './findings-csv.ts'
import type { CheckFlags } from './flags.ts'

export async function runCheck(sitemap: string, flags: CheckFlags, terminal: Terminal): Promise<void> {
  const result = await namingFlags(checkSitemap(sitemap, toCheckOptions(flags, terminal)))
  await printVerdict(result, flags, terminal)
}

export function toCheckOptions(flags: CheckFlags, terminal: Terminal): CheckOptions {
  const { strict, ignore, report, format, maxFindings = format === 'csv' ? Infinity : undefined } = flags
  const onProgress = (progress: Progress): void => terminal.progress(describeProgress(progress))
  return { ...toReadOptions(flags, terminal.signal), strict, ignore, maxFindings, report, onProgress }
}

/** Prints the result and sets the exit code. */
export async function printVerdict(
  result: CheckResult,
  flags: CheckFlags,
  terminal: Terminal,
  {
    notes = [],
    csv = findingsCsv(result.findings),
  }: { notes?: readonly string[]; csv?: Iterable<string> } = {},
): Promise<void> {
  const { ok, urlCount, files } = result
  const { colors } = terminal
  const error = result.error && { ...result.error, message: inFlags(result.error.message) }
  const totals = `Checked ${plural(urlCount, 'URL')} in ${plural(files.length, 'file')}: ${describeTotals(result)}.`
  if (flags.format === 'csv') await terminal.stream(csv)
  else
    terminal.result({ ...result, error }, () => [
      ...describeFindings(result, flags.maxFindings ?? DEFAULT_EXAMPLES, colors),
      ...notes,
      ok ? colors.green(totals) : colors.red(totals),
      ...(flags.report === undefined || error ? [] : [`Wrote the report to ${flags.report}.`]),
    ])
  if (error !== undefined) terminal.error(error.message)
  if (!ok) process.exitCode = 1
}

function describeProgress(progress: Progress): string {
  const count = formatCount(progress.count)
  if (progress.stage === 'read') return `Checked ${count} URLs: ${progress.file}`
  if (progress.stage === 'crawl')
    return `Crawled ${count}: ${progress.missing} missing, ${progress.broken} broken`
  return `Audited ${count} of ${plural(progress.total, 'page')}, ${progress.broken} broken`
}
