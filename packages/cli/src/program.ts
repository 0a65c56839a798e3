import { createRequire } from 'node:module'
import { Command, Option } from 'commander'
import { registerAudit } from './audit/command.ts'
import { registerBuild } from './build/command.ts'
import { registerCheck } from './check/command.ts'
import { registerDiff } from './diff/command.ts'
import { registerExplain } from './explain/command.ts'
import { registerInit } from './init/command.ts'
import { registerSnapshot } from './snapshot/command.ts'
import { registerSubmit } from './submit/command.ts'
import type { Terminal } from './terminal/terminal.ts'
import { registerUrls } from './urls/command.ts'

const { version } = createRequire(import.meta.url)('../package.json') as { version: string }

/** Each command registers itself from its own folder, and loads its code only when it runs. */
export function createProgram(terminal: Terminal): Command {
  const program = new Command('sitemill')
    .description('Builds, checks and explains sitemaps.')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', "show a command's help, with examples")
    // So that they may stand before a command's name too.
    .addOption(new Option('--json').hideHelp())
    .addOption(new Option('--debug').hideHelp())
    .configureOutput({ writeOut: (text) => terminal.write(text), outputError: () => {} })
    .exitOverride()
  registerInit(program, terminal)
  registerBuild(program, terminal)
  registerSnapshot(program, terminal)
  registerCheck(program, terminal)
  registerAudit(program, terminal)
  registerExplain(program, terminal)
  registerDiff(program, terminal)
  registerUrls(program, terminal)
  registerSubmit(program, terminal)
  return program
}
