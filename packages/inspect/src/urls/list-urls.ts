import { checkOptions } from '@sitemill/core/adapter'
import type { SitemapItem } from '@sitemill/remote'
import { openTarget } from '../read/open-target.ts'
import { toReading } from '../read/options.ts'
import { PAGES_RULES, readPages, type PagesOptions } from '../read/read-pages.ts'

/** An entry as its sitemap has it. */
export interface ListedUrl extends Omit<SitemapItem, 'type'> {
  /** The path or URL of the sitemap file that lists it. */
  file: string
}

const CALLER = 'listUrls()'

/**
 * Streams the entries of a sitemap and of the files that it lists, in their order, duplicates included.
 * `target` is a file, a folder or a URL. A file that is missing or malformed ends the stream with an error.
 *
 * @example
 * for await (const { url, lastModified } of listUrls('https://example.com')) console.log(url, lastModified)
 */
export async function* listUrls(
  target: string | URL,
  options: PagesOptions = {},
): AsyncGenerator<ListedUrl, void> {
  const given = checkOptions(CALLER, options, PAGES_RULES)
  const reading = toReading(CALLER, given)
  const waiting: ListedUrl[] = []
  const steps = readPages(await openTarget(target, reading), {
    ...reading,
    onWarning: given.onWarning,
    onPage(item, file) {
      const { type: _, ...entry } = item
      waiting.push(Object.assign(entry, { file }))
    },
  })
  for await (const _ of steps) for (const entry of waiting.splice(0)) yield entry
}
