import { SitemillError } from '@sitemill/core'
import { createHttp, type Http, type Reply } from '@sitemill/core/adapter'
import { Bookmark } from './bookmark.ts'
import type { Settings } from './options.ts'
import { isList, wrapBareLoc } from './parser/misplaced.ts'
import type { SitemapInput } from './parser/read-bytes.ts'
import { readEntries } from './parser/read-entries.ts'
import type { SitemapFile, SitemapItem } from './parser/shapes.ts'
import { toItem } from './parser/to-item.ts'

/** A part of one file. Its notices wait here, so that they are told in the same order on every run. */
export interface Batch {
  /** The URL that answered, after redirects. */
  file: URL
  items: SitemapItem[]
  skipped: string[]
  /** The line of the first entry or list that stands inside another. */
  misplacedAt?: number | undefined
  /** On the last batch of a file. */
  end?: SitemapFile | undefined
  /** What the batch weighs while it waits its turn. */
  length: number
}

/** Reads a file from the first of its addresses that has it. */
export type Client = (addresses: readonly URL[], signal: AbortSignal) => AsyncGenerator<Batch>

const GONE = [404, 410]

export function createClient(settings: Settings): { client: Client; secrets: string[] } {
  const { url: origin, headers, allowOrigins, retries = 3 } = settings
  const http = createHttp({ name: "The sitemap's server", origin, headers, allowOrigins, explain }, settings)

  async function open(addresses: readonly URL[], signal: AbortSignal): ReturnType<Http['stream']> {
    let status = 0
    for (const url of addresses) {
      const reply = await http.stream(url, { signal, accept: GONE })
      status = reply.status
      if (!GONE.includes(status)) return reply
      // Leaving the body frees its connection.
      for await (const _ of reply.body) break
    }
    const [first, ...others] = addresses.map(describeFile)
    const answer = `${first} answered ${status}${others.map((other) => `, and so did ${other}`).join('')}.`
    const fix =
      addresses[0] === origin
        ? 'Check "url".'
        : `Have the CMS write its sitemaps again, or add '${first!.split('/').findLast(Boolean)}' to "excludeFiles".`
    throw new SitemillError('SOURCE_FAILED', `${answer} ${fix}`)
  }

  // The core tries again until a body begins. One that breaks off is asked for again here.
  const client: Client = async function* (addresses, signal) {
    const bookmark = new Bookmark()
    for (let retriesLeft = retries; ; retriesLeft--) {
      const { url: file, body } = await open(addresses, signal)
      try {
        return yield* readBody(body, file, bookmark)
      } catch (error) {
        if (!(error instanceof SitemillError)) throw error
        if (error.code !== 'SOURCE_FAILED') {
          throw new SitemillError(error.code, `${describeFile(file)}: ${error.message}`, {
            cause: error.cause,
          })
        }
        if (retriesLeft === 0) throw error
        bookmark.rewind()
      }
    }
  }
  return { client, secrets: http.secrets }
}

async function* readBody(body: SitemapInput, file: URL, bookmark: Bookmark): AsyncGenerator<Batch> {
  let end: SitemapFile | undefined
  let kind: SitemapFile['kind'] | undefined
  for await (const elements of readEntries(body, {
    onStart: (start) => (kind = start.kind),
    onEnd: (facts) => (end = facts),
  })) {
    const batch: Batch = { file, items: [], skipped: [], length: elements.length }
    for (const element of elements.map((one) => wrapBareLoc(one, kind))) {
      const item = toItem(element)
      if (!bookmark.isNew(item?.url)) continue
      if (element.isMisplaced || isList(element)) batch.misplacedAt ??= element.line
      if (item !== undefined) batch.items.push(item)
      else if (!isList(element)) {
        const place = `line ${element.line} of ${describeFile(file)}`
        batch.skipped.push(`Skipped <${element.name}> at ${place}: it names no URL.`)
      }
    }
    yield batch
  }
  bookmark.checkReached()
  yield { file, items: [], skipped: [], end, length: 0 }
}

/** A file as a message names it. Of the query, which may hold a key, only page numbers stay: `?page=2`. */
export function describeFile({ origin, pathname, searchParams }: URL): string {
  const numbers = [...searchParams].filter(([, value]) => /^\d{1,5}$/.test(value))
  return origin + pathname + (numbers.length > 0 ? `?${new URLSearchParams(numbers).toString()}` : '')
}

function explain({ status, url }: Reply): string | undefined {
  if (status !== 401 && status !== 403) return undefined
  return `${describeFile(url)} answered ${status}. Pass credentials in "headers", or let this client through the firewall.`
}
