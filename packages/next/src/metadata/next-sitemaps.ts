import type { Sitemap } from '@sitemill/core'
import { checkOptions, optionError } from '@sitemill/core/adapter'
import { indexOfShards } from '@sitemill/core/internal'
import type { MetadataRoute } from 'next/types.js'
import { followNext } from '../served/follow-next.ts'
import { nextSitemapOptionRules, type NextSitemapOptions } from './options.ts'
import { compareRenewal } from './renewal.ts'
import { findShardFolder, NO_SHARDS } from './shard-folder.ts'
import { createShardReader, type ShardReader } from './shard-reader.ts'

export interface NextSitemapsOptions extends NextSitemapOptions {
  /** The URL path of the folder that holds `sitemap.ts`, such as `/shop`. Needed only if several files could be meant. */
  segment?: string | undefined
}

export interface NextSitemaps {
  generateSitemaps: () => Promise<{ id: string }[]>
  /** The default export of `sitemap.ts`. */
  sitemap: (props: { id: string | Promise<string> }) => Promise<MetadataRoute.Sitemap>
  /** The `GET` of a route handler that serves the index. */
  index: () => Promise<Response>
}

const CALLER = 'nextSitemaps()'
const INDEX_HEADERS = {
  'content-type': 'application/xml',
  'cache-control': 'public, max-age=0, must-revalidate',
}

// The shards and the index share a read even if each of their files calls nextSitemaps() itself.
const reads = new WeakMap<Sitemap, ShardReader>()

/**
 * A sitemap of any size for `sitemap.ts`: its shards, and the index that Next doesn't make.
 *
 * @example
 * const shards = nextSitemaps(sitemap)
 * export const generateSitemaps = shards.generateSitemaps // app/sitemaps/sitemap.ts
 * export default shards.sitemap
 * export const GET = shards.index // app/sitemap.xml/route.ts
 */
export function nextSitemaps(sitemap: Sitemap, options: NextSitemapsOptions = {}): NextSitemaps {
  const fitted = followNext(CALLER, sitemap)
  const { segment, revalidate, sourceTimeout, onError } = checkOptions(CALLER, options, {
    ...nextSitemapOptionRules,
    segment: { is: 'string' },
  })
  if (segment !== undefined && !/^(?=\/)(?:\/[\w.~-]+)*\/?$/.test(segment)) {
    throw optionError(CALLER, `"segment" must be a path such as '/shop', or '/' for app/sitemap.ts.`)
  }
  const read = reads.get(sitemap) ?? createShardReader(CALLER, fitted, { sourceTimeout })
  reads.set(sitemap, read)
  const reading = { revalidate, onError }
  return {
    generateSitemaps: async () => (await read(reading)).shards.map(({ id }) => ({ id })),
    async sitemap(props) {
      const id = await props?.id
      if (id === undefined) throw optionError(CALLER, NO_SHARDS)
      await compareRenewal(fitted, 'shards', revalidate)
      const shard = (await read(reading)).shards.find((one) => one.id === id)
      // Unlike Next 16, Next 15 passes on any id that is asked for.
      if (shard === undefined) throw notFound(id)
      return [...shard.items]
    },
    async index() {
      const folder = segment?.replace(/\/$/, '') ?? findShardFolder(CALLER)
      await compareRenewal(fitted, 'index', revalidate, folder)
      const { shards } = await read(reading, `${folder}/sitemap/route`)
      return new Response(indexOfShards(fitted, shards, `${folder}/sitemap`), { headers: INDEX_HEADERS })
    },
  }
}

/** What Next's `notFound()` throws. Its module, `next/navigation.js`, can't be bundled into a route from here. */
function notFound(id: string): Error {
  return Object.assign(new Error(`There is no shard "${id}".`), { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' })
}
