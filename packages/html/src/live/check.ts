import { SitemillError, type Entry, type EntryInput, type ReadContext } from '@sitemill/core'
import { pMapIterable } from 'p-map'
import { MAX_WAITING } from '../http/link-walk.ts'
import type { SiteClient } from '../http/site-client.ts'
import { Listing, toEntry, warnOfLoops } from '../site/listing.ts'
import { isSamePage } from '../site/site.ts'
import { isPreview, judgeHome } from './client.ts'
import { follow, type Hop } from './follow.ts'

/** Holds some entries to what their pages answer. */
export class Check {
  /** What it listed might differ if it had seen all of the source's entries. */
  dependsOnOthers = false
  readonly #client: SiteClient
  readonly #context: ReadContext
  readonly #listing: Listing<Entry>
  /** The entries' own paths, and the targets that are listed so far. */
  readonly #taken = new Set<string | undefined>()
  readonly #loops: string[] = []

  constructor(client: SiteClient, context: ReadContext) {
    this.#client = client
    this.#context = context
    this.#listing = new Listing(context)
  }

  async *run(entries: readonly EntryInput[], concurrency: number): AsyncGenerator<EntryInput[]> {
    const client = this.#client
    const paths = entries.map((entry) => pathOfEntry(client, this.#locate(entry)))
    for (const path of paths) this.#taken.add(path)
    const check = async (entry: EntryInput, index: number): Promise<[EntryInput, Hop[] | undefined]> => {
      const path = paths[index]
      return [entry, path === undefined ? undefined : await follow(client, path)]
    }
    let isAllProtected = entries.length > 0
    for await (const [entry, hops] of pMapIterable(entries, check, {
      concurrency,
      backpressure: concurrency + MAX_WAITING,
    })) {
      isAllProtected &&= hops?.[0]?.verdict?.reason === 'protected'
      // What is not on the site can't be asked about, and the core judges it.
      yield hops === undefined
        ? [entry]
        : this.#take(typeof entry === 'string' ? { url: entry } : entry, hops)
    }
    if (isAllProtected && (await judgeHome(client)) === 'protected') {
      const fix =
        'Let the user agent "sitemill" through, give a "url" that is open, or send credentials by "fetch".'
      throw new SitemillError('SOURCE_FAILED', `${client.server} refuses every page (401 or 403). ${fix}`)
    }
    warnOfLoops(this.#loops, this.#context.warn)
    const listsNoindex = await isPreview(client, this.#listing.heldBack)
    this.dependsOnOthers ||= listsNoindex
    yield this.#listing.finish(listsNoindex)
  }

  /** An entry with a `translation` has an internal path, and its page is at the public one. */
  #locate(entry: EntryInput): EntryInput {
    if (typeof entry === 'string' || typeof entry?.url !== 'string' || !entry.translation) return entry
    return this.#context.i18n?.locate(entry.url, entry.translation.locale) ?? entry
  }

  #take(given: Entry, hops: readonly Hop[]): Entry[] {
    const [first, last] = [hops[0], hops.at(-1)]
    if (first === undefined || last === undefined) {
      this.#context.omit('hidden', given.url)
      return []
    }
    // A download says nothing of whether the site is a preview.
    if (first.verdict === undefined && !first.isHtml) return [given]
    if (last.isLoop) this.#loops.push(last.path)
    const entry = this.#complete(given, first, last)
    const own = this.#listing.take(first.path, first.verdict, entry)
    if (first === last || (last.verdict !== undefined && last.verdict.reason !== 'noindex')) return own
    // Another spelling of the same page is no other item's.
    this.dependsOnOthers ||= !isSamePage(first.path, last.path)
    if (this.#taken.has(last.path)) return []
    this.#taken.add(last.path)
    return this.#listing.take(undefined, last.verdict, entry)
  }

  /** The entry at the address where it ended. The page gives only the fields that it lacks. */
  #complete(entry: Entry, first: Hop, last: Hop): Entry {
    const { lastModified, contentHash, alternates } = toEntry(this.#client, last.path, last.facts)
    const completed = { ...entry }
    if (lastModified !== undefined) completed.lastModified ??= lastModified
    if (contentHash !== undefined) completed.contentHash ??= contentHash
    if (alternates !== undefined && entry.alternates?.languages === undefined) {
      completed.alternates = alternates
      // A translation's page may have changed with this one.
      const isOthers = (url = ''): boolean =>
        url.startsWith('/') && url !== last.path && !this.#taken.has(url)
      this.dependsOnOthers ||= Object.values(alternates.languages ?? {}).some(isOthers)
    }
    if (first === last) return completed
    completed.url = last.path
    const languages = Object.entries(entry.alternates?.languages ?? {})
    if (languages.length === 0) return completed
    const move = (url: string | undefined): string | undefined =>
      url !== undefined && pathOfEntry(this.#client, url) === first.path ? last.path : url
    return {
      ...completed,
      alternates: { languages: Object.fromEntries(languages.map(([code, url]) => [code, move(url)])) },
    }
  }
}

function pathOfEntry(client: SiteClient, entry: EntryInput): string | undefined {
  const url: unknown = typeof entry === 'string' ? entry : entry?.url
  return typeof url === 'string' && url.trim() !== '' ? client.place(url) : undefined
}
