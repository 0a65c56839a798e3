import type { Sitemap, Warning } from '@sitemill/core'
import { holdToBaseline, outlineOf, warnOf, type KeptCounts } from '@sitemill/core/internal'
import { leaveForHost, readLeftForHost } from '../app/capture.ts'
import { isBuilding, isDeveloping } from '../app/phase.ts'
import { buildCache, inThisEnvironment } from './kept-files.ts'
import type { Items } from './read-items.ts'

const WAY_THROUGH = 'deploy once with SITEMILL_ALLOW_SHRINK=1 among the variables of the build'
const DAMAGED = {
  total: 0,
  sources: {},
  unknown: "the last build's counts in .next/cache/sitemill are damaged.",
}

/** Holds a read to the guard, and keeps its counts and dates for the next. `name` tells routes apart. */
export async function acceptRead(
  sitemap: Sitemap,
  name: string | undefined,
  read: Items,
  lastGood: Items | undefined,
): Promise<void> {
  if (isDeveloping()) return
  const isWaived = isBuilding() && !/^(?:|0|false)$/i.test(process.env.SITEMILL_ALLOW_SHRINK?.trim() ?? '')
  const { newsOnly = false } = outlineOf('sitemap.ts', sitemap).options
  const rules = { allowShrink: isWaived || newsOnly, wayThrough: WAY_THROUGH, now: Date.now() }
  const log = { warn: (warning: Warning) => warnOf('sitemap.ts', sitemap, warning) }
  const counts = holdToBaseline(await findBaseline(name, lastGood), read.sources, rules, log)
  read.counts = counts
  read.keepDates?.()
  if (name === undefined || !isBuilding()) return
  buildCache.save(inThisEnvironment(name), counts)
  leaveForHost(name, counts)
}

/** A build compares with the build before. A running server compares with its last good read, or else with its own build. */
async function findBaseline(
  name: string | undefined,
  lastGood: Items | undefined,
): Promise<KeptCounts | undefined> {
  if (!isBuilding()) return lastGood?.counts ?? (name === undefined ? undefined : readLeftForHost(name))
  const kept = name === undefined ? undefined : buildCache.load<KeptCounts>(inThisEnvironment(name))
  return kept === undefined || (typeof kept?.total === 'number' && kept.sources) ? kept : DAMAGED
}
