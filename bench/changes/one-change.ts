// Builds a shop of the given size, and prints what single deletions cost: one-change.ts <size> [i18n]
import type { Handler, Report } from '@sitemill/core'
import { Shop } from './shop.ts'

export interface Cost {
  cpuMs: number
  bytesStored: number
  bytesLoaded: number
  /** Shards of the build before whose ETag is gone. */
  shardsChanged: number
}

export type Costs = Record<'first' | 'warm' | 'cold' | 'whole', Cost[]>

const size = Number(process.argv[2])
const locales = ['en', 'fr', 'de', 'es', 'it']
const options = process.argv[3] === 'i18n' ? { i18n: { locales, defaultLocale: 'en' } } : {}
const shop = new Shop(size)
const builder = shop.open(options)
let tags: (string | null)[] = []
let deleted = 0

async function measure(refresh: () => Promise<Report>): Promise<Cost> {
  const [counts, usage] = [{ ...shop.counts }, process.cpuUsage()]
  const { files, urlCount } = await refresh()
  const { user, system } = process.cpuUsage(usage)
  const { bytesStored, bytesLoaded } = shop.counts
  if (urlCount !== (size + 1 - deleted) * (options.i18n ? locales.length : 1))
    throw new Error(`It gave ${urlCount} URLs`)
  const before = tags
  tags = []
  for (const { name } of files.slice(0, -1)) {
    const response = await builder.fetch(new Request(`https://example.com/${name}`, { method: 'HEAD' }))
    tags.push(response.headers.get('etag'))
  }
  return {
    cpuMs: (user + system) / 1000,
    bytesStored: bytesStored - counts.bytesStored,
    bytesLoaded: bytesLoaded - counts.bytesLoaded,
    shardsChanged: before.filter((tag) => !tags.includes(tag)).length,
  }
}

async function measureDeletions(count: number, open: () => Handler, isByKey: boolean): Promise<Cost[]> {
  const costs: Cost[] = []
  while (costs.length < count) {
    const id = Math.floor(size * ((++deleted * 0.618) % 1))
    shop.edits.set(id, null)
    costs.push(await measure(() => open().refresh('shop', isByKey ? { keys: [id] } : {})))
  }
  return costs
}

const costs: Costs = {
  first: [await measure(() => builder.refresh())],
  warm: await measureDeletions(7, () => builder, true),
  cold: await measureDeletions(3, () => shop.open(options), true),
  whole: await measureDeletions(1, () => builder, false),
}
console.log(JSON.stringify(costs))
