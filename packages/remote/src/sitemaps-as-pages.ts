import type { Entry } from '@sitemill/core'
import { describeFile } from './client.ts'

const XML_FILE = /^[^?]*\.xml(?:\.gz)?(?:\?|$)/i

/** Gives a check of each batch, which warns once for each file that lists other sitemaps as if they were pages. */
export function watchForSitemaps(warn: (message: string) => void): (entries: Entry[], file: URL) => void {
  const warned = new Set<string>()
  return (entries, file) => {
    if (warned.has(file.href)) return
    // Among pages, an XML file may be a feed. Only its name tells.
    const files = entries.filter(({ url }) => XML_FILE.test(url))
    const example = files.find(({ url }) => files.length === entries.length || /^[^?]*sitemap/i.test(url))
    if (example === undefined) return
    warned.add(file.href)
    warn(
      `${describeFile(file)} lists sitemap files as pages, such as ${example.url.split('?')[0]}, so their own URLs are not read. ` +
        'Make that file a <sitemapindex>, or give each of those files a source of its own.',
    )
  }
}
