import type { ReadContext } from '@sitemill/core'
import { readSideBySide } from '@sitemill/core/adapter'
import { describeFile, type Client } from './client.ts'
import { findAddresses, isExcluded, parseListed } from './listed-file.ts'
import type { Settings } from './options.ts'
import { tooLarge } from './parser/errors.ts'
import type { SitemapFile, SitemapItem } from './parser/shapes.ts'
import { findHomes, type Place } from './to-entry.ts'

/** The protocol allows one level. Real sites use two or three. */
const MAX_INDEX_DEPTH = 5
/** As many as the protocol lets one index list. */
const MAX_FILES = 50_000
/** A CMS makes each file on request, so more would only queue there. */
const FILES_AT_ONCE = 4

/** A file to read. */
export interface Listed {
  /** Where to ask for it, in order. */
  addresses: readonly URL[]
  /** The sitemap's own address, and where that redirects to. Empty for the sitemap itself. */
  roots: readonly URL[]
}

/**
 * Yields the pages of every file in the order that the indexes list them, and reads each file once.
 * `unread` holds the files that are listed and not yet read to their end.
 */
export async function* walk(
  client: Client,
  start: readonly Listed[],
  settings: Settings,
  { signal, warn, skip, site }: ReadContext,
  unread = new Set<Listed>(),
): AsyncGenerator<Place & { items: SitemapItem[] }> {
  const seen = new Set([settings.url.href])
  const isTaken = ({ href }: URL): boolean => seen.has(href)
  /** One warning for each, however often it is listed again. */
  const repeated = new Set<string>()
  const misshapen = new Set<string>()

  function admit({ url }: SitemapItem, index: URL, depth: number): URL[] | undefined {
    const child = parseListed(url, index, settings)
    if (isExcluded(child, settings) || repeated.has(child.href)) return undefined
    if (isTaken(child)) {
      warn(`${describeFile(index)} lists ${describeFile(child)}, which is listed already. It is read once.`)
      repeated.add(child.href)
      return undefined
    }
    const addresses = findAddresses(child, { index, site, isTaken }, settings)
    if (depth >= MAX_INDEX_DEPTH) {
      const problem = `${describeFile(index)} nests indexes beyond`
      throw tooLarge(problem, MAX_INDEX_DEPTH, 'levels', 'Point "url" at an index further down.')
    }
    if (seen.size > MAX_FILES) {
      const problem = `With ${describeFile(index)}, the indexes list more than`
      throw tooLarge(problem, MAX_FILES, 'files', 'Put more URLs in each file.')
    }
    seen.add(child.href)
    return addresses
  }

  async function* readFiles(files: readonly Listed[], depth: number): ReturnType<typeof walk> {
    for (const file of files) unread.add(file)
    for (let first = 0; first < files.length; first += FILES_AT_ONCE) {
      const turns = files.slice(first, first + FILES_AT_ONCE)
      const readers = turns.map(
        ({ addresses }) =>
          (own: AbortSignal) =>
            client(addresses, own),
      )
      const children: Listed[] = []
      for await (const { file, items, skipped, misplacedAt, end } of readSideBySide(readers, signal)) {
        const roots = turns[0]!.roots.length > 0 ? turns[0]!.roots : [settings.url, file]
        for (const message of skipped) skip(message)
        if (misplacedAt !== undefined && !misshapen.has(file.href)) {
          misshapen.add(file.href)
          warn(
            `Line ${misplacedAt} of ${describeFile(file)} has a second <loc> in one entry, a <loc> in none, or one entry or list inside another. Each <loc> is read. Have the CMS give each an entry of its own.`,
          )
        }
        const pages: SitemapItem[] = []
        for (const item of items) {
          if (item.type === 'url') pages.push(item)
          else {
            const addresses = admit(item, file, depth)
            if (addresses !== undefined) children.push({ addresses, roots })
          }
        }
        if (pages.length > 0) yield { items: pages, file, site, homes: findHomes([...roots, file], site) }
        if (end === undefined) continue
        if (isEncodingGuessed(end)) {
          warn(`${describeFile(file)} is not UTF-8, and was read as Windows-1252. Check its accented URLs.`)
        }
        unread.delete(turns.shift()!)
        yield* readFiles(children.splice(0), depth + 1)
      }
    }
  }

  yield* readFiles(start, 0)
}

function isEncodingGuessed({ encoding, declaredEncoding = 'utf-8' }: SitemapFile): boolean {
  return encoding === 'windows-1252' && /^utf/i.test(declaredEncoding)
}
