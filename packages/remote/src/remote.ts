import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import { applyEntryOption, deferUnset } from '@sitemill/core/adapter'
import { createClient } from './client.ts'
import { joinDuplicates } from './join-duplicates.ts'
import { readOptions, type RemoteSitemapOptions, type Settings } from './options.ts'
import { watchForSitemaps } from './sitemaps-as-pages.ts'
import { toEntry } from './to-entry.ts'
import { walk, type Listed } from './walk.ts'

/** How CMSs name the files that list pages again, with their news or videos. */
const NEWS_OR_VIDEO = /news|video/i
const SILENT = { warn() {}, skip() {}, omit() {} }

/**
 * Lists the pages of an existing sitemap or feed, following an index. URLs on its own origin become paths.
 *
 * @example
 * createSitemap({
 *   site: 'https://example.com',
 *   sources: { blog: remoteSitemap({ url: 'https://cms.example.com/sitemap_index.xml' }) },
 * })
 */
export function remoteSitemap(options: RemoteSitemapOptions): Source {
  return deferUnset(() => createSource(readOptions(options)))
}

function createSource(settings: Settings): Source {
  const { client, secrets } = createClient(settings)

  async function* read(files: Listed[], context: ReadContext, unread?: Set<Listed>): AsyncGenerator<Entry[]> {
    const checkPages = watchForSitemaps(context.warn)
    for await (const { items, ...place } of walk(client, files, settings, context, unread)) {
      const entries = items.flatMap((item) => {
        const entry = toEntry(item, place, context.skip)
        return (entry && applyEntryOption(settings.entry, item, entry, context.omit)) ?? []
      })
      checkPages(entries, place.file)
      yield entries
    }
  }

  return defineSource(
    (context) => {
      const unread = new Set<Listed>()
      // These files are read again in their turn, and only then counted and reported.
      function readAhead(): AsyncGenerator<Entry[]> {
        const files = [...unread].filter(isNamedForNewsOrVideo)
        unread.clear()
        return read(files, { ...context, ...SILENT })
      }
      const pages = read([{ addresses: [settings.url], roots: [] }], context, unread)
      return joinDuplicates(pages, readAhead, context.site)
    },
    { secrets },
  )
}

function isNamedForNewsOrVideo({ addresses: [url], roots }: Listed): boolean {
  return roots.length > 0 && NEWS_OR_VIDEO.test(url!.pathname.replace(/^.*\/(?=.)/, '') + url!.search)
}
