import type { ReadOptions } from '@sitemill/inspect'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { UsageError } from '../terminal/usage-error.ts'

/** The flags of every command that reads sitemaps. */
export interface ReadFlags {
  site?: URL | undefined
  header?: Record<string, string> | undefined
  /** In seconds. */
  timeout: number
}

const MAX_TIMEOUT_SECONDS = 3600

export const SITEMAP_ARGUMENT = 'a file, a folder or a URL'

export function addReadFlags(command: Command): Command {
  const site = new Option('--site <url>', 'the public address, when you read a local folder or server')
  const header = new Option('--header <line>', 'send "Name: value" with each request; may be repeated')
  const timeout = new Option('--timeout <seconds>', 'how long to wait for an answer')
  return command
    .addOption(site.argParser(parseSiteUrl).helpGroup('Reading:'))
    .addOption(header.argParser(addHeader).helpGroup('Reading:'))
    .addOption(timeout.argParser(parseTimeout).default(15).helpGroup('Reading:'))
}

/** Adds `--format`, with `text` and these. */
export function addFormatFlag(command: Command, ...formats: string[]): Command {
  const option = new Option('--format <name>', 'how to print the result').choices(['text', ...formats])
  return command.addOption(option.helpGroup('Output:')).hook('preAction', () => {
    const { json, format } = command.optsWithGlobals()
    if (json && format) throw new UsageError('Give either --json or --format.')
  })
}

export function toReadOptions({ site, header, timeout }: ReadFlags, signal: AbortSignal): ReadOptions {
  return { site, headers: header, timeout: timeout * 1000, signal }
}

export function parseUrl(text: string): URL {
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null
  if (url === null) throw new InvalidArgumentError('Give a whole address, such as https://example.com.')
  return url
}

/** A bare domain means https, as it does for `build`. */
function parseSiteUrl(text: string): URL {
  return parseUrl(/^(?:[\w-]+\.)+[a-z][\w-]*(?:\/|$)/i.test(text) ? `https://${text}` : text)
}

/** For a flag that may be repeated, and whose values may be joined by commas. */
export function addToList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',').map((word) => word.trim())]
}

export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.')
  return Number(text)
}

function parseTimeout(text: string): number {
  const seconds = Number(text)
  if (seconds >= 0.001 && seconds <= MAX_TIMEOUT_SECONDS) return seconds
  throw new InvalidArgumentError(`Give a number of seconds, up to ${MAX_TIMEOUT_SECONDS}.`)
}

function addHeader(line: string, headers: Record<string, string> | undefined): Record<string, string> {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([ -~]*)$/.exec(line) ?? []
  // Commander's own error would quote the value, which may be a secret.
  if (name === undefined) throw new UsageError('--header takes "Name: value", on one line of ASCII.')
  return { ...headers, [name.toLowerCase()]: value! }
}
