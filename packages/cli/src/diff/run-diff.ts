import type { DiffOptions } from '@sitemill/inspect'
import { packedDiff, type PackedDiff } from '@sitemill/inspect/internal/diff'
import { toReadOptions, type ReadFlags } from '../read/flags.ts'
import { formatCount } from '../terminal/format.ts'
import { namingFlags } from '../terminal/naming-flags.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Colors, Terminal } from '../terminal/terminal.ts'
import { describeChange } from './describe-change.ts'
import { diffCsv } from './diff-csv.ts'
import { diffMarkdown } from './diff-markdown.ts'
import { jsonLines } from './json-lines.ts'

type CompareFlags = ReadFlags & Pick<DiffOptions, 'failOn' | 'ignore'>

export interface DiffFlags extends CompareFlags {
  exitCode?: boolean
  format?: 'text' | 'csv' | 'markdown'
}

export async function runDiff(
  older: string,
  newer: string,
  flags: DiffFlags,
  terminal: Terminal,
): Promise<void> {
  const difference = await compare(older, newer, flags, terminal)
  const { ok, added, removed, changes } = difference
  if (terminal.isJson) await terminal.stream(jsonLines(difference))
  else if (flags.format === 'csv') await terminal.stream(diffCsv(difference))
  else if (flags.format === 'markdown') await terminal.stream(diffMarkdown(difference))
  else {
    await terminal.stream(describeUrls(difference, terminal.colors))
    terminal.write(`${describeCounts(difference)}\n`)
  }
  const isDifferent = added.length + removed.length + changes.length > 0
  // --fail-on, which gives `ok`, overrules --exit-code.
  const passes = ok ?? !(flags.exitCode && isDifferent)
  if (!passes) process.exitCode = 1
}

export function compare(
  older: string,
  newer: string,
  flags: CompareFlags,
  terminal: Terminal,
): Promise<PackedDiff> {
  return namingFlags(
    packedDiff(older, newer, {
      ...toReadOptions(flags, terminal.signal),
      failOn: flags.failOn,
      ignore: flags.ignore,
      onProgress: (progress) => {
        if (progress.stage === 'read')
          terminal.progress(`Read ${formatCount(progress.count)} URLs: ${progress.file}`)
      },
      onWarning: (message) => terminal.warn(message),
    }),
  )
}

/** A line for each URL that differs. */
export function* describeUrls({ added, removed, changes }: PackedDiff, colors: Colors): Generator<string> {
  for (const url of added) yield `${colors.green('+')} ${safeText(url)}`
  for (const url of removed) yield `${colors.red('-')} ${safeText(url)}`
  for (const [url, found] of changes) {
    const fields = found.map(describeChange).join(', ')
    yield `${colors.yellow('~')} ${safeText(url)}  ${colors.dim(safeText(fields))}`
  }
}

export function describeCounts({ added, removed, changes, unchangedCount }: PackedDiff): string {
  const counts = [added.length, removed.length, changes.length, unchangedCount].map(formatCount)
  return `${counts[0]} added, ${counts[1]} removed, ${counts[2]} changed, ${counts[3]} unchanged.`
}
