import type { Entry, EntryInput } from '../entry.ts'
import type { Secrets } from '../errors/redact.ts'
import { checkOptions, optionError } from '../options/check-options.ts'
import type { ReadContext, ResumableContext, SourceContext } from './context.ts'
import type { Cursor } from './cursor.ts'
import { lookUp, readPages } from './run-source.ts'

/**
 * Says whether a webhook carries this source's valid signature: a delivery if so, else `undefined`.
 * The handler refuses a delivery whose `signedAt` (epoch milliseconds) is stale, and ignores an `id` it has seen.
 * `keys` name the items that changed, for the source's `lookup`. No keys means the whole source.
 */
export type WebhookVerifier = (request: {
  method: string
  url: string
  headers: Headers
  body: Uint8Array
}) => Promise<
  | {
      id?: string | undefined
      signedAt?: number | undefined
      keys?: readonly (string | number)[] | undefined
    }
  | undefined
>

type Found = Iterable<EntryInput> | AsyncIterable<EntryInput | readonly EntryInput[]> | null

export interface SourceOptions {
  /** Masked in every error and warning that the source gives. */
  secrets?: Secrets | undefined
  webhook?: WebhookVerifier | undefined
  /**
   * Gives the present entries of these keys, each with its `key`. A key with none is gone.
   * `null` says that the change may reach other items, so that the whole source is read.
   */
  lookup?: ((keys: readonly string[], context: ReadContext) => Found | PromiseLike<Found>) | undefined
  /** The language of a source that reads one alone, and so can't tell which translations exist. */
  locale?: string | undefined
}

/** Entries that are read afresh on each iteration. */
export interface Source extends AsyncIterable<Entry> {
  /** The same entries, a page at a time, for a source that wraps another. */
  readonly pages: (context: SourceContext) => AsyncIterable<readonly EntryInput[]>
  readonly webhook: WebhookVerifier | undefined
  /** The present entries of these keys, or `null` if only a full read can tell. */
  readonly lookup?:
    | ((keys: readonly string[], context: SourceContext) => Promise<EntryInput[] | null>)
    | undefined
  readonly locale?: string | undefined
}

type Pages = AsyncIterable<readonly EntryInput[]> | Iterable<readonly EntryInput[]>

/**
 * Makes a source from a generator that yields pages of entries. For a list that has a cursor, `paged` is simpler.
 *
 * @example
 * const posts = defineSource(async function* ({ signal }) {
 *   const response = await fetch('https://cms.example.com/slugs', { signal })
 *   if (!response.ok) throw new Error(`the CMS answered ${response.status}`)
 *   yield (await response.json()).map((slug) => `/blog/${slug}`)
 * })
 */
export function defineSource<Position = Cursor>(
  read: (context: ResumableContext<Position>) => Pages,
  options: SourceOptions = {},
): Source {
  if (typeof read !== 'function') {
    throw optionError(
      'defineSource()',
      'pass a generator function, such as async function* () { yield entries }.',
    )
  }
  const {
    secrets = [],
    webhook,
    lookup,
    locale,
  } = checkOptions('defineSource()', options, {
    secrets: { is: 'array' },
    webhook: { is: 'function' },
    lookup: { is: 'function' },
    locale: { is: 'string' },
  })
  const pages: Source['pages'] = (context) =>
    readPages(read as (context: ResumableContext) => Pages, context, secrets)
  return {
    pages,
    webhook,
    locale,
    lookup: lookup && ((keys, context) => lookUp((own) => lookup(keys, own), context, secrets)),
    async *[Symbol.asyncIterator]() {
      const tell = (message: string): void => console.warn(`sitemill: ${message}`)
      for await (const page of pages({ signal: new AbortController().signal, warn: tell, skip: tell })) {
        for (const entry of page) yield typeof entry === 'string' ? { url: entry } : entry
      }
    },
  }
}

export function isSource(value: unknown): value is Source {
  return (
    typeof (value as Partial<Source> | undefined)?.pages === 'function' &&
    Symbol.asyncIterator in Object(value)
  )
}
