import { DIFF_FIELDS, DIFF_KINDS } from '@sitemill/inspect/internal'
import type { Command } from 'commander'
import { addFormatFlag, addReadFlags, addToList, SITEMAP_ARGUMENT } from '../read/flags.ts'
import { addCommand } from '../terminal/add-command.ts'
import type { Terminal } from '../terminal/terminal.ts'
import type { DiffFlags } from './run-diff.ts'

export function registerDiff(program: Command, terminal: Terminal): void {
  const command = addCommand(program, 'diff', {
    summary: 'list the URLs that were added, removed or changed',
    description: 'Lists the URLs that were added (+), removed (-) or changed (~), whichever files hold them.',
    examples: [
      ['sitemill diff https://example.com/sitemap.xml public', 'See what the next deployment changes'],
      [
        'sitemill diff https://example.com public --fail-on removed --ignore lastModified --format markdown',
        'Guard a pull request against losing URLs',
      ],
      ['sitemill diff old/sitemap.xml new/sitemap.xml --json', 'Compare two files, for a script'],
    ],
  })
  addFormatFlag(addReadFlags(command), 'csv', 'markdown')
    .argument('<old>', SITEMAP_ARGUMENT)
    .argument('<new>', SITEMAP_ARGUMENT)
    .option('--fail-on <kinds>', `exit with 1 for these differences: ${DIFF_KINDS.join(', ')}`, addToList)
    .option('--exit-code', 'exit with 1 for any difference')
    .option('--ignore <fields>', `overlook changes to these: ${DIFF_FIELDS.join(', ')}`, addToList)
    .action(async (older: string, newer: string, flags: DiffFlags) =>
      (await import('./run-diff.ts')).runDiff(older, newer, flags, terminal),
    )
}
