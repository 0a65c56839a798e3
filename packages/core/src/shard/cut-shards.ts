import { LIMITS } from '../encode/document.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import type { Batch, CheckedEntry } from '../normalise/checked-entry.ts'
import { FullLane } from './full-cuts.ts'
import { ParkedEntries } from './parked-entries.ts'
import type { Lane, Packer, Shard } from './packer.ts'
import { StableLane } from './stable-cuts.ts'

export interface CutRules {
  maxUrls: number
  /** Whether the URLs decide the cuts. `resumed` is for batches that begin where a source's later shard began. */
  stable: boolean | 'resumed'
  /** Parts a batch by `shard.by`. */
  split?: ((batch: Batch) => Iterable<[group: string | undefined, entries: CheckedEntry[]]>) | undefined
}

/** An open shard takes megabytes. So a source's first groups are cut as they come, and the others wait for its end. */
const MAX_OPEN_GROUPS = 8

/** The one cutter of all outputs. `onFilling` sees each shard that has grown and is still open. */
export async function* cutShards<Packed extends Shard>(
  batches: AsyncIterable<Batch>,
  rules: CutRules,
  packer: Packer<Packed>,
  onFilling?: (shard: Packed) => Promise<void>,
): AsyncGenerator<Packed> {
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
    for (const [group, entries] of rules.split?.(batch) ?? [[undefined, batch.entries] as const]) {
      if (!lanes.has(group) && lanes.size < MAX_OPEN_GROUPS) lanes.set(group, openLane(group))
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

export function refuseTooManyFiles(count: number, bytes = 0): void {
  if (count <= LIMITS.urls && bytes <= LIMITS.bytes) return
  throw new SitemillError('TOO_LARGE', 'An index lists at most 50,000 files in 50 MB. Raise shard.maxUrls.')
}
