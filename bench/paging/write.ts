// Writes the sitemap of a million rows, read by `paged` or by a bare loop, or of many sources.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createSitemap, defineSource, paged, type Entry, type Source } from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'

const [way, outDir, sourceCount, rowCount] = process.argv.slice(2) as [
  keyof typeof WAYS,
  string,
  string,
  string,
]
const PAGE_SIZE = 1000

interface Row {
  id: number
  slug: string
  updatedAt: Date
}

async function rowsAfter(after: number): Promise<Row[]> {
  await nextTurn()
  return Array.from({ length: Math.min(PAGE_SIZE, Number(rowCount) - after) }, (_, index) => {
    const id = after + index + 1
    return { id, slug: `a-post-with-the-number-${id}`, updatedAt: new Date(1.7e12 + id * 1000) }
  })
}

const WAYS = {
  paged: (entry: (row: Row) => Entry): Source =>
    paged({
      start: 0,
      async page(after) {
        const items = await rowsAfter(after)
        return { items, next: items.at(-1)?.id }
      },
      entry,
    }),
  bare: (entry: (row: Row) => Entry): Source =>
    defineSource(async function* () {
      for (let rows = await rowsAfter(0); rows.length > 0; rows = await rowsAfter(rows.at(-1)!.id))
        yield rows.map(entry)
    }),
}

const sources = Array.from({ length: Number(sourceCount) }, (_, index) => [
  `source${index}`,
  WAYS[way]((row) => ({ url: `/blog-${index}/${row.slug}`, lastModified: row.updatedAt })),
])
const sitemap = createSitemap({ site: 'https://example.com', sources: Object.fromEntries(sources) })
console.log((await writeSitemap(sitemap, { outDir })).urlCount)
