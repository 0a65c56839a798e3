import type { Sitemap } from '@sitemill/core'
import { fitSitemap, readItemShards, type ItemShards, type KeptCounts } from '@sitemill/core/internal'
import { findDistDir } from '../app/built-app.ts'
import { readManifest, SERVER_FILES } from '../app/manifests.ts'
import { isBuilding, isOnEdge } from '../app/phase.ts'
import { openDates } from './kept-dates.ts'
import type { NextSitemapOptions } from './options.ts'
import { probeSerializer, type Item } from './serializer.ts'
import { createItemMaker } from './to-item.ts'

export interface Items extends ItemShards<Item> {
  /** Set once the guard has passed these items. */
  counts?: KeptCounts
  /** Keeps the memory of their dates. A copy from the disk has none. */
  keepDates?: (() => void) | undefined
}

/** Reads the sitemap and cuts it by count, and by bytes as Next will write them. */
export async function readItems(
  sitemap: Sitemap,
  page: string | undefined,
  { sourceTimeout = timeLeftByBuild() }: NextSitemapOptions,
  oneFile?: Parameters<typeof readItemShards>[1]['oneFile'],
): Promise<Items> {
  const { isRaw, itemBytes, envelopeBytes } = await probeSerializer()
  const format = { toItem: createItemMaker(isRaw), bytesOf: itemBytes, envelopeBytes, oneFile }
  const { dates, keepDates } = openDates(sitemap, page) ?? {}
  const read = await readItemShards(fitSitemap('sitemap.ts', sitemap, { sourceTimeout, dates }), format)
  return { ...read, keepDates }
}

/** A build gives a route three tries, and then fails without naming the source. Ours fails just before. */
function timeLeftByBuild(): number | undefined {
  const distDir = isBuilding() && !isOnEdge() ? findDistDir() : undefined
  type Timed = { config: { staticPageGenerationTimeout?: number } }
  const seconds = distDir && readManifest<Timed>(distDir, SERVER_FILES)?.config.staticPageGenerationTimeout
  return seconds ? Math.ceil(seconds * 2.75) : undefined
}
