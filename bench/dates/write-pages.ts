// Writes the sitemap of a folder of HTML, or of so many made-up pages, and prints how many URLs it has.
import { createSitemap, type Entry } from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'

const [from = '', outDir = '', how = ''] = process.argv.slice(2)

/** `how` is "plain", "dated" or "hashed". Each run changes the hash of one page in a hundred, and adds a page. */
function* makePages(count: number): Generator<Entry> {
  const run = process.pid
  for (let number = 0; number < count; number++) {
    const url = number === 0 ? `/new-${run}` : `/products/item-${number}`
    if (how === 'dated') yield { url, lastModified: 1_700_000_000 + number }
    else
      yield how === 'hashed' ? { url, contentHash: number % 100 === 0 ? run : `revision-${number}` } : { url }
  }
}

const dates = how === 'hashed' ? 'content' : undefined
const pages = Number(from)
  ? () => makePages(Number(from))
  : (await import('@sitemill/html')).htmlFiles({ dir: from, dates })
const sitemap = createSitemap({ site: 'https://example.com', sources: { pages } })
console.log((await writeSitemap(sitemap, { outDir })).urlCount)
