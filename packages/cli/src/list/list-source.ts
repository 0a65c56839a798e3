import { defineSource, SitemillError, type Entry, type Source } from '@sitemill/core'
import { untilAborted } from '@sitemill/core/adapter'
import type { DateOrder } from './dates.ts'
import type { Reading } from './fields.ts'
import { readJson } from './read-json.ts'
import { readTable } from './read-table.ts'
import { readText } from './read-text.ts'
import { watchSpelling } from './spelling-doubts.ts'
import { toEntry } from './to-entry.ts'

interface ListOptions extends Pick<Reading, 'site' | 'urlField' | 'tell'> {
  /** A file, or `-` for standard input. */
  file: string
  dateOrder: DateOrder | undefined
  strict: boolean | undefined
}

const PAGE_SIZE = 500
const MAX_MESSAGES = 20
// A title may start with a bracket too, and a table with a quote.
const JSON_START = /^(?:\[\s*(?:["{[\]]|$)|\{\s*["}])/

/** The entries of a text, CSV, JSON or NDJSON list. */
export function listSource({ file, site, dateOrder, strict, urlField, tell }: ListOptions): Source {
  return defineSource(async function* ({ signal, warn, skip, omit }) {
    const text = await untilAborted(readText(file), signal)
    const isJson = /\.(?:json|jsonl|ndjson)$/i.test(file) || JSON_START.test(text.head.trimStart())
    const drop = (message: string): void => {
      if (strict)
        throw new SitemillError('INVALID_ENTRY', `${message} (This is an error because of --strict.)`)
      warn(message)
    }
    const context = { site, dateOrder, skip, omit, drop, warnOnce: once(warn) }
    const reading = { site, urlField, tell: once(tell), warn: once(warn), omit }
    const page: Entry[] = []
    const checkSpelling = watchSpelling(text.isEncodingGuessed, warn)
    const isCsv = /\.[ct]sv$/i.test(file)
    for await (const rows of isJson ? readJson(text, reading) : readTable(text, isCsv, reading)) {
      signal.throwIfAborted()
      for (const row of Array.isArray(rows) ? rows : [rows]) {
        const entry = toEntry(row, context)
        if (entry === undefined) continue
        checkSpelling(entry.url, row.place)
        if (page.push(entry) === PAGE_SIZE) yield page.splice(0)
      }
    }
    yield page
  })
}

/** Says each thing once, and only the first few. */
function once(say: (message: string) => void): (message: string, topic?: string) => void {
  const said = new Set<string>()
  return (message, topic = message) => {
    if (said.has(topic) || said.size === MAX_MESSAGES) return
    said.add(topic)
    say(message)
  }
}
