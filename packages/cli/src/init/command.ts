import { InvalidArgumentError, Option, type Command } from 'commander'
import { addCommand } from '../terminal/add-command.ts'
import type { Terminal } from '../terminal/terminal.ts'
import type { InitFlags } from './ask.ts'
import { SOURCE_KINDS, type SourceKind } from './plan/sources.ts'
import { HOSTS } from './project/host.ts'

export function registerInit(program: Command, terminal: Terminal): void {
  addCommand(program, 'init', {
    summary: 'set up the sitemap of this project',
    description:
      "Reads the project, asks what it can't tell, and writes the files. It lists each change to an existing file, and makes it only with your consent.",
    examples: [
      ['sitemill init', 'Confirm what it found'],
      ['sitemill init --yes', 'Take what it found, and make the changes'],
      [
        'sitemill init --site https://example.com --sources wordpress,shopify --host vercel --yes',
        'Say it all yourself',
      ],
    ],
  })
    .option('--site <url>', 'the public address of the site')
    .option('--sources <names>', `any of ${SOURCE_KINDS.join(', ')}`, parseSources)
    .addOption(
      new Option('--router <router>', 'override the Next.js router that is detected').choices([
        'app',
        'pages',
        'none',
      ]),
    )
    .addOption(new Option('--host <host>', 'where the app is deployed').choices(HOSTS))
    .option('-y, --yes', 'ask nothing, and agree to the changes')
    .action(async (flags: InitFlags) => (await import('./run-init.ts')).runInit(flags, terminal))
}

function parseSources(text: string, earlier: SourceKind[] = []): SourceKind[] {
  const names = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean) as SourceKind[]
  const unknown = names.find((name) => !SOURCE_KINDS.includes(name))
  if (unknown !== undefined)
    throw new InvalidArgumentError(
      `There is no source "${unknown}". Choose from: ${SOURCE_KINDS.join(', ')}.`,
    )
  return [...new Set([...earlier, ...names])]
}
