import { LIMITS } from '../encode/document.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import type { Batch } from '../normalise/checked-entry.ts'
import { FullLane } from './full-cuts.ts'
import { Groups, type Grouping } from './groups.ts'
import { ParkedEntries } from './parked-entries.ts'
import type { Lane, Packer, Series, Shard } from './packer.ts'
import { StableLane } from './stable-cuts.ts'

/** An open shard takes megabytes, and there may be a thousand groups. The others wait for the source's end. */
const MAX_OPEN_GROUPS = 8

export interface CutRules {
  maxUrls: number
  /** Whether the URLs decide the cuts. `resumed` is for batches that begin where a source's later shard began. */
  stable: boolean | 'resumed'
  grouping?: Grouping | undefined
}

/** The one cutter of all outputs. `onFilling` sees each shard that has grown and is still open. */
export async function* cutShards<Packed extends Shard>(
  batches: AsyncIterable<Batch>,
  rules: CutRules,
  packer: Packer<Packed>,
  onFilling?: (shard: Packed) => Promise<void>,
): AsyncGenerator<Packed> {
  const groups = rules.grouping && new Groups(rules.grouping)
  const lanes = new Map<string | undefined, Lane<Packed>>()
  const parked = new Map<string | undefined, ParkedEntries>()
  let source = ''
  let isResumed = rules.stable === 'resumed'

  function openLane(group: string | undefined): Lane<Packed> {
    return rules.stable
      ? new StableLane({ source, group }, rules.maxUrls, packer, isResumed)
      : new FullLane({ source, group }, rules.maxUrls, packer)
  }

  async function* endSource(): AsyncGenerator<Packed> {
    for (const [group, lane] of lanes) {
      lanes.delete(group)
      yield* lane.end()
    }
    for (const [group, waiting] of parked) {
      parked.delete(group)
      const lane = openLane(group)
      for await (const entries of waiting.take()) yield* lane.add(entries)
      yield* lane.end()
    }
    isResumed &&= source === ''
  }

  for await (const batch of batches) {
    if (batch.source !== source) yield* endSource()
    source = batch.source
    const split = groups?.split(batch) ?? new Map([[undefined, batch.entries]])
    const maxOpen = mostOpen(rules, split.size)
    for (const [group, entries] of split) {
      const isNew = !lanes.has(group) && !parked.has(group)
      if (isNew && lanes.size < maxOpen) lanes.set(group, openLane(group))
      const lane = lanes.get(group)
      if (lane === undefined) {
        if (!parked.has(group)) parked.set(group, new ParkedEntries())
        await parked.get(group)!.add(entries)
        continue
      }
      for (const shard of lane.add(entries)) yield shard
      if (lane.open !== undefined) await onFilling?.(lane.open)
    }
  }
  yield* endSource()
}

/** Among many groups, a few open ones save little time. And a stable shard waits as entries, which take much room. */
function mostOpen({ grouping, stable }: CutRules, groupsInBatch: number): number {
  const isWorthIt = grouping?.by === 'locale' || (!stable && groupsInBatch <= MAX_OPEN_GROUPS)
  return isWorthIt ? MAX_OPEN_GROUPS : 1
}

/** Groups are cut side by side. In an index, each source's shards are listed group by group. */
export function inIndexOrder<Item>(
  shards: readonly Item[],
  seriesOf: (shard: Item) => Partial<Series>,
): Item[] {
  const sources = [...new Set(shards.map((shard) => seriesOf(shard).source))]
  const ranks = new Map(sources.map((source, rank) => [source, rank]))
  return shards.toSorted((one, other) => {
    const [{ source, group = '' }, next] = [seriesOf(one), seriesOf(other)]
    return (
      ranks.get(source)! - ranks.get(next.source)! ||
      Number(group > (next.group ?? '')) - Number(group < (next.group ?? ''))
    )
  })
}

export function refuseTooManyFiles(count: number, bytes = 0): void {
  if (count <= LIMITS.urls && bytes <= LIMITS.bytes) return
  throw new SitemillError('TOO_LARGE', 'An index lists at most 50,000 files in 50 MB. Raise shard.maxUrls.')
}
