import type { Batch, CheckedEntry, Row } from '../normalise/checked-entry.ts'
import type { BuildLog } from '../report/build-log.ts'
import type { Location } from '../url/site.ts'
import { urlKey } from '../url/url-key.ts'
import { decodeMemory } from './memory-format.ts'
import { NO_HASH, PageTable } from './page-table.ts'

/** So many pages seldom change at once, but a hash that holds a timestamp or a build's id does just that. */
const NEARLY_ALL = 0.9
const MIN_COMPARED_PAGES = 5

/** What `toBytes` gave. `undefined` is a first build, and `lost` ends the sentence "The memory of dates…". */
export type Memory = Uint8Array | { lost: string } | undefined

/** A page of the last good sitemap. */
export type ListedPage = Location & Partial<Pick<Row, 'lastModified' | 'contentHash' | 'movedTo'>>

type ListedPages = AsyncIterable<readonly ListedPage[]> | Iterable<readonly ListedPage[]>

/** What an output knows of its earlier builds. Each is asked at most once, and only if an entry has a `contentHash`. */
export interface Past {
  memory: () => Promise<Memory> | Memory
  /** The last good sitemap. It is asked only about a URL that the memory lacks. */
  listed?: (() => ListedPages) | undefined
}

export interface DatingRules {
  /** The site's origin. Its pages are remembered by their path, so the memory outlasts a move to another. */
  origin: string
  /** The date that a changed or new page gets, in milliseconds. */
  now: number
  /** Only some pages are read, so the memory keeps the others too. */
  isPartial?: boolean | undefined
  /** Remembers pages with no hash too, for an output that can't read its last good sitemap. */
  remembersAll?: boolean | undefined
}

/**
 * Dates entries by their `contentHash`, for one build or one read of a source. A page gets this build's date if
 * its hash has changed, or if its URL is new since a build that remembered. Any other page keeps the date that it had.
 */
export class ContentDates {
  readonly #past: Past
  readonly #rules: DatingRules
  readonly #now: string
  readonly #changes = new Map<string, { compared: number; changed: number }>()
  #table: PageTable | undefined
  #recalledRows = 0
  #hasMemory = false
  #hasReadListed = false
  /** Why the memory could not be used. It matters only once an entry has a hash. */
  #loss: string | undefined

  constructor(past: Past, rules: DatingRules) {
    this.#past = past
    this.#rules = rules
    this.#now = new Date(rules.now).toISOString()
  }

  /** The pipeline's step. It sets `lastModified` on the entries themselves, and passes every batch on. */
  async *date(batches: AsyncIterable<Batch> | Iterable<Batch>, log: BuildLog): AsyncGenerator<Batch> {
    const isRemembered = (entry: CheckedEntry): boolean =>
      this.#rules.remembersAll === true || entry.contentHash !== undefined
    for await (const batch of batches) {
      if (batch.entries.some(isRemembered))
        await this.#dateAll(batch.source, batch.entries.filter(isRemembered), log)
      yield batch
    }
    this.#warnOfChanges(log)
  }

  /** The memory for the next build, to keep once this one is published. `undefined` if no entry had a hash. */
  toBytes(): Uint8Array<ArrayBuffer> | undefined {
    return this.#table?.encode(this.#rules.isPartial ? this.#recalledRows : 0)
  }

  /** Whether the memory knows the content of any page. */
  hasHashes(): boolean {
    return this.#table?.hasHashes() ?? false
  }

  async #dateAll(source: string, entries: CheckedEntry[], log: BuildLog): Promise<void> {
    const table = (this.#table ??= await this.#recall())
    if (this.#loss !== undefined && entries.some(({ contentHash }) => contentHash !== undefined)) {
      const outcome = 'Each page keeps the date that the last sitemap gave it, or has none until it changes.'
      log.warn({ code: 'NOTICE', message: `The memory of dates ${this.#loss}. ${outcome}` })
      this.#loss = undefined
    }
    const changes = this.#changes.get(source) ?? { compared: 0, changed: 0 }
    this.#changes.set(source, changes)
    for (const entry of entries) {
      const known = table.size
      const row = table.rowOf(keyOf(entry, this.#rules.origin))
      // The first of a repeated URL is the one that is listed.
      const isRepeat = table.isSeen(row)
      let isNew = row === known
      if (isNew && !this.#hasReadListed) isNew = !(await this.#readListed(table, row))
      const [oldHash, hash] = [table.hashAt(row), hashOf(entry)]
      const isCompared = !isRepeat && oldHash !== NO_HASH && entry.lastModified === undefined
      if (hash !== NO_HASH) {
        const hasChanged = isCompared && oldHash !== hash
        if (isCompared) changes.compared++
        if (hasChanged) changes.changed++
        entry.lastModified ??= hasChanged || (isNew && this.#hasMemory) ? this.#now : table.dateAt(row)
      }
      // A build that can't hash a page, as Next's can't before it has the HTML, must not wipe what is known.
      if (!isRepeat && (hash !== NO_HASH || oldHash === NO_HASH)) table.set(row, hash, entry.lastModified)
      table.see(row)
    }
  }

  async #recall(): Promise<PageTable> {
    const memory = await this.#past.memory()
    const records = memory instanceof Uint8Array ? decodeMemory(memory) : memory?.lost
    if (typeof records !== 'object') {
      this.#loss = records
      return new PageTable()
    }
    const table = new PageTable(records)
    this.#hasMemory = table.hasHashes()
    this.#recalledRows = table.size
    return table
  }

  /** Adds the listed pages that the memory lacks, and says whether the table's newest row is among them. */
  async #readListed(table: PageTable, newest: number): Promise<boolean> {
    this.#hasReadListed = true
    let isListed = false
    for await (const pages of this.#past.listed?.() ?? []) {
      for (const page of pages) {
        if (page.movedTo !== undefined) continue
        const row = table.rowOf(keyOf(page, this.#rules.origin))
        const isBlank = table.hashAt(row) === NO_HASH && table.dateAt(row) === undefined
        if (isBlank) table.set(row, hashOf(page), page.lastModified)
        isListed ||= row === newest
      }
    }
    return isListed
  }

  #warnOfChanges(log: BuildLog): void {
    if (this.#rules.isPartial) return
    for (const [source, { compared, changed }] of this.#changes) {
      if (compared < MIN_COMPARED_PAGES || changed < compared * NEARLY_ALL) continue
      const problem = `the content of ${changed} of its ${compared} pages has changed, so they all get this build's date.`
      const advice =
        'If they were not all edited, keep what differs in each build, such as a time, out of the hash.'
      log.source(source).notice(`${problem} ${advice}`)
    }
  }
}

/** The memory that dated entries hold in themselves, for an output that keeps them. With no hash among them, it starts a first build. */
export async function memoryOf(entries: ListedPages, origin: string): Promise<Memory> {
  const table = new PageTable()
  for await (const pages of entries) {
    for (const page of pages) {
      if (page.movedTo !== undefined) continue
      const known = table.size
      if (table.rowOf(keyOf(page, origin)) === known) table.set(known, hashOf(page), page.lastModified)
    }
  }
  return table.encode(table.size)
}

function keyOf({ origin, path }: Location, siteOrigin: string): string {
  return urlKey({ origin: origin === siteOrigin ? '' : origin, path })
}

function hashOf({ contentHash }: ListedPage): number {
  return contentHash === undefined ? NO_HASH : contentHash >>> 0 || 1
}
