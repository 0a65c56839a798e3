import type { Sitemap } from '@sitemill/core'
import { outlineOf, warnOf } from '@sitemill/core/internal'
import { leaveForHost, readLeftForHost } from '../app/capture.ts'
import { currentRender, secondsKept } from '../app/next-cache.ts'
import { isDeveloping } from '../app/phase.ts'
import { folderOfPage } from './shard-folder.ts'

/** Next spells "never" as a year or more. */
const YEAR_SECONDS = 31_536_000
const CALLER = 'nextSitemaps()'

const compared = new Set<string>()

/**
 * Shards and their index are two routes. If Next renews only one of them, URLs go missing as the site grows. Each
 * notes in the build whether it is renewed, and whichever finds that the other differs gives a warning.
 */
export async function compareRenewal(
  sitemap: Sitemap,
  own: 'shards' | 'index',
  revalidate: number | undefined,
  shardFolder?: string,
): Promise<void> {
  const render = await currentRender()
  if (render === undefined || isDeveloping()) return
  const name = `renewal ${shardFolder ?? folderOfPage(render.page)} ${outlineOf(CALLER, sitemap).name}`
  if (compared.has(`${name} ${own}`)) return
  compared.add(`${name} ${own}`)
  const isRenewed = revalidate !== undefined || (await secondsKept()) < YEAR_SECONDS
  leaveForHost(`${name} ${own}`, { isRenewed })
  const other = await readLeftForHost<{ isRenewed: boolean }>(
    `${name} ${own === 'index' ? 'shards' : 'index'}`,
  )
  if (other === undefined || other.isRenewed === isRenewed) return
  const problem =
    isRenewed === (own === 'index')
      ? 'Next renews the index, but the shards stay as they were built'
      : 'Next renews the shards, but their index stays as it was built'
  const advice = `Give both files the same "revalidate". For neither to be renewed, the index needs dynamic = 'force-static'.`
  const message = `${CALLER}: ${problem}, so new URLs can go missing. ${advice}`
  warnOf(CALLER, sitemap, { code: 'NOTICE', message })
}
