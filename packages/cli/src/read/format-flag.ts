import { Option, type Command } from 'commander'
import { UsageError } from '../terminal/usage-error.ts'

/** Adds `--format`, with `text` and these. */
export function addFormatFlag(command: Command, ...formats: string[]): Command {
  const option = new Option('--format <name>', 'how to print the result').choices(['text', ...formats])
  return command.addOption(option.helpGroup('Output:')).hook('preAction', () => {
    const { json, format } = command.optsWithGlobals()
    if (json && format) throw new UsageError('Give either --json or --format.')
  })
}
