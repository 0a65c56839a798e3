import type { Command } from 'commander'
import { addCommand } from '../terminal/add-command.ts'
import { parseSeconds } from '../terminal/parse-seconds.ts'
import type { Terminal } from '../terminal/terminal.ts'
import type { SnapshotFlags } from './run-snapshot.ts'

export function registerSnapshot(program: Command, terminal: Terminal): void {
  addCommand(program, 'snapshot', {
    summary: "save the sources' URLs in a module that ships with the app",
    description:
      'Reads the sources and writes their URLs to a module, from which a new server answers at once. Run it before the build. A source that fails is a warning, and keeps its URLs from the file that was there.',
    examples: [
      ['sitemill snapshot && next build', 'Write lib/sitemap-snapshot.ts, and then build the app'],
      ['sitemill snapshot --config src/seo.ts --out src/seo-snapshot.ts', 'Name both files'],
    ],
  })
    .option('-c, --config <file>', 'the module that exports the sitemap')
    .option(
      '-o, --out <file>',
      'the module to write (default: sitemap-snapshot.ts or .js, in lib or beside the config)',
    )
    .option('--allow-shrink', 'let the sitemap or a source lose over half of its URLs')
    .option('--source-timeout <seconds>', 'how long a source may take for one page', parseSeconds)
    .action(async (flags: SnapshotFlags) => (await import('./run-snapshot.ts')).runSnapshot(flags, terminal))
}
