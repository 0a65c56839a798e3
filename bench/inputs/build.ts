// Builds one sitemap, and prints its URL count or its error's code: build.ts <output> <input> <size> <outDir>
import {
  createHandler,
  createSitemap,
  defineSource,
  SitemillError,
  type SitemapOptions,
} from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'
import { SITE, WORKLOADS } from '../pipeline/workloads.ts'

const [output, input, given, outDir] = process.argv.slice(2) as ['writer' | 'handler', string, string, string]
const size = Number(given)
const { row } = WORKLOADS.plain

const rows = (count: number): SitemapOptions['sources'] => ({
  items: defineSource(function* () {
    for (let start = 0; start < count; start += 1000)
      yield Array.from({ length: Math.min(1000, count - start) }, (_, index) => row(start + index))
  }),
})
// Groups take turns, which is the hardest order.
const by = size === 0 ? undefined : ({ url }: { url: string }): number => Number(url.slice(-6)) % size

const INPUTS: Record<string, () => Omit<SitemapOptions, 'site'>> = {
  exclude: () => ({
    sources: rows(1_000_000),
    exclude: Array.from({ length: size }, (_, index) => row(index * 7).url),
  }),
  groups: () => ({ sources: rows(1_000_000), shard: { by } }),
  stableGroups: () => ({ sources: rows(1_000_000), shard: { by, stable: true } }),
  files: () => ({ sources: rows(size), shard: { maxUrls: 1 } }),
  video: () => {
    const video = {
      title: 'Talk',
      thumbnail_loc: '/a.jpg',
      content_loc: '/a.mp4',
      description: 'a'.repeat(size),
    }
    return { sources: { items: [{ url: '/talk', videos: [video] }] }, strict: true }
  },
}

const sitemap = createSitemap({ site: SITE, ...INPUTS[input]!() })
const OUTPUTS = {
  writer: () => writeSitemap(sitemap, { outDir }),
  handler: () => createHandler(sitemap, { onError() {} }).refresh(),
}

try {
  console.log((await OUTPUTS[output]()).urlCount)
} catch (error) {
  if (!(error instanceof SitemillError)) throw error
  console.log(error.code)
}
