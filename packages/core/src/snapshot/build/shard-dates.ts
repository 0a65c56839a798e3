import { STORE } from '../../policy.ts'
import type { BuildDetails, StoredBuild } from '../format/format.ts'
import type { BuiltFile } from './file-writer.ts'

/** The build that crawlers have seen. A first build has none, and invents no date. */
type Served = { build: StoredBuild; details: BuildDetails | undefined } | undefined

/** Gives each shard that has changed a later date than it had. A deletion moves no entry's date, and a crawler must still come. */
export function dateShards(shards: readonly BuiltFile[], served: Served, now: number): BuiltFile[] {
  const seen = new Map(
    served?.build.files.map((file, at) => {
      const details = served.details?.files[at]
      // Only an entry's own date may lie ahead. Any other was written by a wrong clock.
      const latest = Math.max(now, timeOf(details?.lastModified))
      const isAhead = timeOf(file.changedAt) > latest + STORE.clockSkew
      const changedAt = isAhead ? new Date(latest).toISOString() : file.changedAt
      return [file.name, { ...file, ...details, changedAt }]
    }),
  )
  return shards.map(({ stored, details }) => {
    const before = seen.get(stored.name)
    const isSame = before?.digest ? before.digest === details.digest : before?.bytes === stored.bytes
    if (served === undefined || isSame)
      return { stored: { ...stored, changedAt: before?.changedAt }, details }
    const listedAt = timeOf(before?.changedAt ?? before?.lastModified)
    const hasMoved = before !== undefined && listedAt > 0 && timeOf(details.lastModified) > listedAt
    const changedAt = hasMoved
      ? undefined
      : new Date(Math.max(now, listedAt + 1000, timeOf(details.lastModified))).toISOString()
    return { stored: { ...stored, changedAt }, details }
  })
}

export function asListed({ stored, details }: BuiltFile): { name: string; lastModified: string | undefined } {
  return { name: stored.name, lastModified: stored.changedAt ?? details.lastModified }
}

function timeOf(date: string | undefined): number {
  return Date.parse(date ?? '') || 0
}
