import type { SitemillError } from '@sitemill/core'
import { listUrls, type ListedUrl } from '@sitemill/inspect'
import { toReadOptions, type ReadFlags } from '../read/flags.ts'
import { csvRow } from '../terminal/csv.ts'
import { namingFlags } from '../terminal/naming-flags.ts'
import { safeText } from '../terminal/safe-text.ts'
import type { Terminal } from '../terminal/terminal.ts'

export interface UrlsFlags extends ReadFlags {
  format?: 'text' | 'csv'
}

interface Layout {
  head: string
  line: (entry: ListedUrl, isFirst: boolean) => string
  foot: string
}

const COLUMNS = ['url', 'lastModified', 'changeFrequency', 'priority', 'file'] as const
const CHARACTERS_PER_WRITE = 1 << 13

const LAYOUTS = {
  text: { head: '', line: ({ url }) => `${safeText(url)}\n`, foot: '' },
  csv: {
    head: `${csvRow(COLUMNS)}\n`,
    line: (entry) => `${csvRow(COLUMNS.map((column) => entry[column]))}\n`,
    foot: '',
  },
  json: {
    head: '{\n  "urls": [',
    line: (entry, isFirst) => `${isFirst ? '' : ','}\n    ${safeText(JSON.stringify(entry))}`,
    foot: '\n  ]\n}\n',
  },
} satisfies Record<string, Layout>

export async function runUrls(sitemap: string, flags: UrlsFlags, terminal: Terminal): Promise<void> {
  const { head, line, foot }: Layout = LAYOUTS[terminal.isJson ? 'json' : (flags.format ?? 'text')]
  const onWarning = (message: string): void => terminal.warn(message)
  let text = head
  let count = 0

  async function print(): Promise<void> {
    for await (const entry of listUrls(sitemap, { ...toReadOptions(flags, terminal.signal), onWarning })) {
      text += line(entry, count++ === 0)
      if (text.length < CHARACTERS_PER_WRITE) continue
      // A reader such as `head` may have left.
      if (!(await terminal.send(text))) return
      text = ''
    }
    terminal.write(text + foot)
  }

  try {
    await namingFlags(print())
  } catch (error) {
    if (count > 0 && !terminal.isJson) terminal.write(text)
    if (count === 0 || !terminal.isJson) throw error
    // The object has begun, so the error goes into it.
    const { code, message } = error as SitemillError
    terminal.write(`${text}\n  ],\n  "error": ${safeText(JSON.stringify({ code, message }))}\n}\n`)
    terminal.error(message)
    process.exitCode ??= 1
  }
}
