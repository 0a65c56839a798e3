// Tuned: it makes only the shards that a change can reach. Making all of them, in make-build.ts, defines the result.
import type { Batch } from '../../normalise/checked-entry.ts'
import { Groups } from '../../shard/groups.ts'
import { lendFiles, type Layout } from '../../shard/lay-out.ts'
import { stemOf, type Series } from '../../shard/packer.ts'
import { damageError } from '../blobs.ts'
import type { StoredPiece } from '../format/format.ts'
import type { BuiltFile, FileWriter } from './file-writer.ts'
import type { Piece } from './pieces.ts'

interface Patch extends Series {
  /** Of the whole source. */
  pieces: readonly Piece[]
  old: { pieces: readonly StoredPiece[]; shards: readonly BuiltFile[] }
  layout: Layout
  writeFile: FileWriter
}

/** A piece, and where its URLs lie among those of the series. */
interface Span {
  id: string
  index: number
  start: number
  end: number
}

/** One source's shards, group by group. */
export async function patchShards(patch: Patch): Promise<BuiltFile[]> {
  const groups = new Set(patch.pieces.flatMap(({ stored }) => Object.keys(stored.groups ?? {})))
  const shards: BuiltFile[] = []
  for (const group of groups.size > 0 ? groups : [undefined])
    shards.push(...(await patchSeries({ ...patch, group })))
  return shards
}

/** It starts cutting where an old shard no longer holds, and stops where one holds again. */
async function patchSeries(patch: Patch): Promise<BuiltFile[]> {
  const { source, group, pieces, layout, writeFile } = patch
  const spans = spansOf(
    pieces.map(({ stored }) => stored),
    group,
  )
  const holding = findHolding(patch, spans)
  const shards: BuiltFile[] = []
  let place = 0
  const add = ({ stored, details }: BuiltFile): void => {
    const name = layout.stable ? stored.name : layout.shardName(stemOf(patch), shards.length + 1)
    shards.push({ stored: { ...stored, name }, details })
    place += details.urlCount
  }
  while (place < (spans.at(-1)?.end ?? 0)) {
    const start = place
    if (holding.has(place)) add(holding.get(place)!)
    else {
      const stable = layout.stable && (place === 0 || 'resumed')
      for await (const file of lendFiles(entriesFrom(patch, spans, place), {
        ...layout,
        index: 'never',
        stable,
      })) {
        add(await writeFile(file))
        if (holding.has(place)) break
      }
    }
    if (place === start) throw damageError('its last good copy', source)
  }
  return shards
}

/** The old shards that would be cut as they were, by their new place among the URLs of the series. */
function findHolding({ source, group, old, layout }: Patch, after: readonly Span[]): Map<number, BuiltFile> {
  const before = spansOf(old.pieces, group)
  const indexOf = new Map(after.map(({ id }, index) => [id, index]))
  // For each old piece, the old place up to which all has stayed the same from it on.
  const sameUntil: number[] = []
  for (let index = before.length - 1; index >= 0; index--) {
    const { id, start, end } = before[index]!
    const now = indexOf.get(id)
    if (now === undefined) sameUntil[index] = start
    else if (after[now + 1]?.id !== before[index + 1]?.id) sameUntil[index] = end
    else sameUntil[index] = sameUntil[index + 1] ?? Infinity
  }

  const holding = new Map<number, BuiltFile>()
  let [place, index] = [0, 0]
  for (const shard of old.shards) {
    if (shard.details.source !== source || shard.details.group !== group) continue
    while (index < before.length && before[index]!.end <= place) index++
    // A cut depends on the entry after it. A stable one may depend on all that would have fitted.
    const reach = (layout.stable && !shard.details.isSettled ? layout.maxUrls : shard.details.urlCount) + 1
    if (place + reach <= (sameUntil[index] ?? 0)) {
      const { id, start } = before[index]!
      const moved = after[indexOf.get(id)!]!.start + place - start
      if ((moved === 0) === (place === 0)) holding.set(moved, shard)
    }
    place += shard.details.urlCount
  }
  return holding
}

function spansOf(pieces: readonly StoredPiece[], group: string | undefined): Span[] {
  let end = 0
  return pieces.flatMap(({ id, urlCount, groups }, index) => {
    const count = group === undefined ? urlCount : (groups?.[group] ?? 0)
    return count === 0 ? [] : { id, index, start: end, end: (end += count) }
  })
}

async function* entriesFrom(
  { source, group, pieces, layout }: Patch,
  spans: readonly Span[],
  place: number,
): AsyncGenerator<Batch> {
  const groups = layout.grouping && new Groups(layout.grouping)
  for (const { index, start, end } of spans) {
    if (end <= place) continue
    let next = start
    for await (const batch of pieces[index]!.read()) {
      const own = groups ? (groups.split(batch).get(group) ?? []) : batch.entries
      yield { source, entries: own.filter(() => next++ >= place) }
    }
  }
}
