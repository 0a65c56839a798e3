import { inspect } from 'node:util'
import { maskSecrets } from '@sitemill/inspect/internal'
import { CommanderError } from 'commander'
import type { Terminal } from './terminal.ts'
import { UsageError } from './usage-error.ts'

/** Prints what ended a command, and gives the exit code. */
export function reportError(thrown: unknown, terminal: Terminal, isDebug: boolean): number {
  if (thrown instanceof CommanderError) {
    if (thrown.exitCode === 0) return 0
    // With no command, the help is printed already.
    if (thrown.code === 'commander.help' && !terminal.isJson) return 2
  }
  const error = thrown instanceof CommanderError ? toUsageError(thrown) : thrown
  const { code, source, message } = Object(error) as { code?: unknown; source?: unknown; message?: unknown }
  const text = typeof message === 'string' && message !== '' ? message : String(error)
  terminal.error(isDebug && !(error instanceof UsageError) ? inspect(error, { depth: 5 }) : text)
  if (terminal.isJson) {
    const details = { code: typeof code === 'string' ? code : 'UNEXPECTED', message: text, source }
    terminal.result({ error: details }, () => [])
  }
  return error instanceof UsageError ? 2 : 1
}

function toUsageError({ code, message }: CommanderError): UsageError {
  const problem = code === 'commander.help' ? 'name a command' : maskSecrets(message).replace(/^error: /, '')
  return new UsageError(
    `${problem[0]!.toUpperCase()}${problem.slice(1)}\nAdd --help to see the usage and examples.`,
  )
}
