import type { SitemillError } from '@sitemill/core'
import { listUrls, type ListedUrl } from '@sitemill/inspect'
import { inFlags } from '@sitemill/inspect/internal'
import { toReadOptions, type ReadFlags } from '../read/flags.ts'
import { csvRow } from '../terminal/csv.ts'
import { namingFlags } from '../terminal/naming-flags.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Terminal } from '../terminal/terminal.ts'

export interface UrlsFlags extends ReadFlags {
  format?: 'text' | 'csv'
}

const COLUMNS = ['url', 'lastModified', 'changeFrequency', 'priority', 'file'] as const
const START = '{\n  "urls": ['

export async function runUrls(sitemap: string, flags: UrlsFlags, terminal: Terminal): Promise<void> {
  const onWarning = (message: string): void => terminal.warn(message)
  const entries = listUrls(sitemap, { ...toReadOptions(flags, terminal.signal), onWarning })
  const toLines = terminal.isJson ? jsonLines : flags.format === 'csv' ? csvLines : textLines
  await namingFlags(terminal.stream(toLines(entries, terminal)))
}

async function* textLines(entries: AsyncIterable<ListedUrl>): AsyncGenerator<string> {
  for await (const { url } of entries) yield safeText(url)
}

async function* csvLines(entries: AsyncIterable<ListedUrl>): AsyncGenerator<string> {
  yield csvRow(COLUMNS)
  for await (const entry of entries) yield csvRow(COLUMNS.map((column) => entry[column]))
}

async function* jsonLines(entries: AsyncIterable<ListedUrl>, terminal: Terminal): AsyncGenerator<string> {
  // A line waits for the next entry, which tells whether it needs a comma.
  let line = START
  try {
    for await (const entry of entries) {
      yield line === START ? line : `${line},`
      line = `    ${safeText(JSON.stringify(entry))}`
    }
    yield `${line}\n  ]\n}`
  } catch (error) {
    if (line === START) throw error
    // The object has begun, so the error goes into it.
    const { code } = error as SitemillError
    const message = inFlags((error as SitemillError).message)
    yield `${line}\n  ],\n  "error": ${safeText(JSON.stringify({ code, message }))}\n}`
    terminal.error(message)
    process.exitCode ??= 1
  }
}
