import { SitemillError, type ReadContext } from '@sitemill/core'
import { isRecord, walkPages, type PageOf } from '@sitemill/core/adapter'
import { ARCHIVE, type Row } from './item.ts'
import { toKey } from './keys.ts'
import { findJson } from './replies.ts'
import { PAGE_SIZE } from './walk.ts'

/** The version of the stream that this adapter reads: `FORMAT` in plugin/sitemill.php. */
export const FORMAT = 1
const OPENING = `{"sitemill":${FORMAT}}`
/** A record is a few hundred characters long. */
const MAX_LINE_LENGTH = 1_000_000
const ADVICE = `Check PHP's error log and any firewall or proxy on the way, or set "plugin: false".`

/** The last post or term that was read. The plugin sends each type in order of id. */
export type Place = Pick<Row, 'type' | 'id'>

interface Progress {
  after: Place | null
  /** Sets apart two runs that hold no record. */
  run: number
}

/** Reads the plugin's stream, and takes each run of records that arrives for a page. */
export async function* readStream(
  context: ReadContext,
  open: (after: Place | null) => Promise<AsyncIterable<Uint8Array>>,
): AsyncGenerator<Row[]> {
  let records: AsyncGenerator<Row[], Row[]> | undefined
  let resumedAfter: Place | null = null
  /** An archive has no place of its own, so it goes with the post or term that follows it. */
  let archives: Row[] = []
  // A plugin before 1.2 starts the type again.
  const isNew = ({ type, id }: Row): boolean =>
    type !== resumedAfter?.type || id > resumedAfter.id || id === ARCHIVE

  async function page({ after, run }: Progress): Promise<PageOf<Row, Progress>> {
    if (records === undefined) {
      resumedAfter = after
      records = readRecords(await open(after))
    }
    const { done, value } = await records.next()
    const rows = [...archives, ...value.filter(isNew)]
    if (done) return { items: rows, next: null }
    archives = rows.splice(rows.findLastIndex(({ id }) => id !== ARCHIVE) + 1)
    const last = rows.at(-1)
    return { items: rows, next: { after: last ? { type: last.type, id: last.id } : after, run: run + 1 } }
  }

  const service = "WordPress's sitemill plugin"
  const start: Progress = { after: null, run: 0 }
  const identify = ({ type, id }: Row): string => toKey(type, id)
  try {
    for await (const rows of walkPages(context, { service, advice: ADVICE, start, page, identify }))
      yield [...rows]
  } finally {
    await records?.return([])
  }
}

/** The stream is an opening record, one line of JSON per URL, and a closing record with their count. */
async function* readRecords(body: AsyncIterable<Uint8Array>): AsyncGenerator<Row[], Row[]> {
  let isOpen = false
  let isHtml = false
  let count = 0
  for await (const lines of splitLines(body)) {
    const rows: Row[] = []
    for (const line of lines) {
      // PHP may print notices before the plugin runs.
      if (!isOpen) {
        isOpen = line === OPENING
        isHtml ||= /<(?:!doctype|html)/i.test(line)
        continue
      }
      if (line === '') continue
      const record = findJson(line)
      if (isRecord(record) && 'end' in record) {
        if (record.end !== count + rows.length) throw broken('lost some records on the way')
        return rows
      }
      if (!isRow(record)) throw broken('holds a line that is not a record')
      rows.push(record)
      if (rows.length < PAGE_SIZE) continue
      count += rows.length
      yield rows.splice(0)
    }
    count += rows.length
    yield rows
  }
  if (isOpen) throw broken(`was cut after ${count} URLs`)
  throw broken(`did not come: ${isHtml ? 'an HTML page' : 'something else'} came instead`)
}

function isRow(record: unknown): record is Row {
  return isRecord(record) && typeof record.link === 'string' && typeof record.type === 'string'
}

async function* splitLines(body: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  const decoder = new TextDecoder()
  let rest = ''
  for await (const chunk of body) {
    const lines = decoder.decode(chunk, { stream: true }).split('\n')
    lines[0] = rest + lines[0]!
    if (lines.some((line) => line.length > MAX_LINE_LENGTH))
      throw broken(`holds a line of over ${MAX_LINE_LENGTH.toLocaleString('en')} characters`)
    rest = lines.pop()!
    if (lines.length > 0) yield lines
  }
  if (rest !== '') yield [rest]
}

function broken(how: string): SitemillError {
  return new SitemillError('SOURCE_FAILED', `The stream of WordPress's sitemill plugin ${how}. ${ADVICE}`)
}
