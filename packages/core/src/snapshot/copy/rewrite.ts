import { BuildLog } from '../../report/build-log.ts'
import type { Row } from '../../normalise/checked-entry.ts'
import { excludeAgain } from '../../sitemap/read-sources.ts'
import { batchOf, rowsOf } from '../../sitemap/rows.ts'
import { applyTrailingSlash, isUnder, pathBelow, type Location, type Site } from '../../url/site.ts'
import { resolveUrl } from '../../url/url.ts'
import { unlessDamaged } from '../blobs.ts'
import type { StoredCopy } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'

export type Home = Pick<Site, 'origin' | 'basePath'>

/** How entries that were read under another config are fitted to this one. */
export interface Refit {
  /** Where the site lived. Its URLs move to where it lives now, and take its `trailingSlash`. */
  home?: Home | undefined
}

/** Stores a copy's entries again. With `refit` they go through this `exclude`. It gives `undefined` if they are not all there. */
export function rewrite(
  work: Workspace,
  source: string,
  old: StoredCopy,
  refit: Refit | undefined,
): Promise<StoredCopy | undefined> {
  const { plan, copies } = work
  const log = new BuildLog({})
  const exclude = refit && excludeAgain(plan, log)
  const writer = new ChunkWriter(work)
  const write = async (): Promise<StoredCopy> => {
    for await (const entries of copies.entriesOfCopy(source, old)) {
      if (refit?.home !== undefined) for (const entry of entries) moveEntry(entry, refit.home, plan.site)
      await writer.add(exclude ? rowsOf(exclude(batchOf(source, entries))) : entries)
    }
    const excluded = old.excluded + log.source(source).counts.excluded
    return {
      ...old,
      ...(await writer.finish()),
      urlCount: writer.urlCount,
      hasLinks: writer.hasLinks,
      excluded,
    }
  }
  return write().catch(unlessDamaged)
}

function moveEntry(entry: Row, from: Home, to: Site): void {
  const moveLink = (url: string, site = to): string => {
    const link = resolveUrl(url, from)
    const moved = link && move(link, from, site)
    return moved ? moved.origin + moved.path : url
  }
  Object.assign(entry, move(entry, from, to))
  entry.movedTo &&= moveLink(entry.movedTo)
  entry.images &&= entry.images.map((url) => moveLink(url, { ...to, trailingSlash: undefined }))
  entry.languages &&= Object.fromEntries(
    Object.entries(entry.languages).map(([code, url]) => [code, moveLink(url)]),
  )
}

/** Gives `undefined` for a URL of another site. */
function move({ origin, path }: Location, from: Home, to: Site): Location | undefined {
  const isHome = origin === from.origin
  if (!(isHome || to.localeOrigins.includes(origin)) || !isUnder(path, from.basePath)) return undefined
  // A snapshot is written before a framework tells its base path, which a source's whole URLs hold already.
  const isPlaced = from.basePath === to.basePath || (from.basePath === '' && isUnder(path, to.basePath))
  const placed = isPlaced ? path : to.basePath + pathBelow(path, from.basePath)
  return { origin: isHome ? to.origin : origin, path: applyTrailingSlash(placed, to.trailingSlash) }
}
