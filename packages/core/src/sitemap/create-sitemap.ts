import { streamUrlset } from '../encode/stream-urlset.ts'
import type { FinishedEntry } from '../entry.ts'
import { toFinishedEntry } from '../normalise/checked-entry.ts'
import { checkOptions, optionError } from '../options/check-options.ts'
import type { SitemapFile } from '../shard/lay-out.ts'
import { childController } from '../source/waiting.ts'
import { buildEntries, buildFiles, forOneFile, startLog } from './build.ts'
import type { SitemapOptions } from './options.ts'
import { createPlan, type Plan } from './plan.ts'
import type { AreAllSeen, CheckedOptions, Named } from './source-names.ts'

interface ReadOptions {
  signal?: AbortSignal | undefined
}

/** Each call reads the sources afresh. The type parameter holds the sources' names, for `handler.refresh`. */
export interface Sitemap<Name extends string = string> extends Named<Name> {
  /** The finished entries, with absolute URLs. */
  entries(options?: ReadOptions): AsyncIterable<FinishedEntry>
  /** The shards and then their index, or the one file that holds everything. */
  files(options?: ReadOptions): AsyncIterable<SitemapFile>
  /** One urlset, begun before any source answers. A failure errors the stream before its closing tag. */
  stream(options?: ReadOptions): ReadableStream<Uint8Array>
}

// Registered, so that a sitemap from one copy of the core works with another copy's outputs.
const PLAN = Symbol.for('sitemill.plan')

/**
 * Describes a sitemap. It checks its options and does no I/O.
 * The type parameters are inferred, so that the editor can mark a source name that doesn't exist.
 *
 * @example
 * const sitemap = createSitemap({ site: 'https://example.com', sources: { pages: ['/', '/about'] } })
 */
export function createSitemap<Name extends string, Literals, const Localised extends readonly string[]>(
  options: CheckedOptions<Name, Literals, Localised>,
): Sitemap<Name | (true extends AreAllSeen<Name, Literals> ? never : string)> {
  return sitemapOf(createPlan(options as SitemapOptions))
}

export function sitemapOf(plan: Plan): Sitemap {
  const sitemap: Sitemap = {
    entries: (given) => afresh(signalOf('entries()', given), (signal) => readEntries(plan, signal)),
    files: (given) => afresh(signalOf('files()', given), (signal) => buildFiles(plan, signal)),
    stream: (given) => openStream(plan, signalOf('stream()', given)),
  }
  return Object.defineProperty(sitemap, PLAN, { value: plan })
}

export function isSitemap(value: unknown): value is Sitemap {
  return typeof value === 'object' && value !== null && PLAN in value
}

export function planOf(caller: string, sitemap: Sitemap): Plan {
  if (!isSitemap(sitemap))
    throw optionError(caller, 'the first argument must be the result of createSitemap().')
  return Reflect.get(sitemap, PLAN)
}

function signalOf(caller: string, options: ReadOptions = {}): AbortSignal | undefined {
  return checkOptions(caller, options, { signal: { is: 'signal' } }).signal
}

/** A second loop over the result builds again, where a bare generator would look empty. */
function afresh<Item>(
  signal: AbortSignal | undefined,
  read: (signal: AbortSignal | undefined) => AsyncGenerator<Item>,
): AsyncIterable<Item> {
  return { [Symbol.asyncIterator]: () => read(signal) }
}

async function* readEntries(plan: Plan, signal: AbortSignal | undefined): AsyncGenerator<FinishedEntry> {
  for await (const { entries } of buildEntries(plan, startLog(plan), signal)) {
    for (const entry of entries) {
      yield toFinishedEntry(entry)
      signal?.throwIfAborted()
    }
  }
}

function openStream(plan: Plan, signal: AbortSignal | undefined): ReadableStream<Uint8Array> {
  const reading = childController(signal)
  async function* readChunks(): AsyncGenerator<Uint8Array> {
    try {
      const log = startLog(plan)
      const fitted = forOneFile(
        plan,
        log,
        'stream()',
        'Use writeSitemap, createHandler or files(), which do.',
      )
      yield* streamUrlset(buildEntries(fitted, log, reading.signal))
    } finally {
      // The caller's signal may be a server's, and outlive any number of streams.
      reading.abort()
    }
  }
  const chunks = readChunks()
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      async cancel() {
        reading.abort()
        await chunks.return(undefined)
      },
    },
    // Nothing is read until it is asked for, so a stream that nobody reads opens no connection.
    { highWaterMark: 0 },
  )
}
