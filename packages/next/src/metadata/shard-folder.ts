import { optionError } from '@sitemill/core/adapter'
import { isInNext, isOnEdge } from '../app/phase.ts'
import { listShardedSitemaps, toUrlPath } from '../app/route-files.ts'

export const NO_SHARDS =
  'sitemap.ts must also export "generateSitemaps", and Next overlooks a destructured export. ' +
  'Write: export const generateSitemaps = shards.generateSitemaps'

/** The URL path of the folder of a `sitemap.ts`, from the page that Next makes of it, such as `/(shop)/a/sitemap.xml/route`. */
export function folderOfPage(page: string): string {
  return toUrlPath(page.replace(/(?:\/sitemap(?:\.xml|\/\[__metadata_id__\])?)?\/route$/, ''))
}

/** The URL path of the folder whose `sitemap.ts` has `generateSitemaps`, with no slash at its end. */
export function findShardFolder(caller: string): string {
  if (!isInNext() || isOnEdge()) return ''
  const folders = listShardedSitemaps().map((file) => toUrlPath(file.slice(0, -'/sitemap'.length)))
  if (folders.length === 0) throw optionError(caller, NO_SHARDS)
  if (folders.length === 1 && !folders[0]!.includes('[')) return folders[0]!
  throw optionError(
    caller,
    `the shards could be under ${folders.map((folder) => folder || '/').join(' or ')}. ` +
      "Name their folder's path: nextSitemaps(sitemap, { segment: '/shop' }).",
  )
}
