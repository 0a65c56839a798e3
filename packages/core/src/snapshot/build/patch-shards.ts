// Tuned: it makes only the shards that a change can reach. Making all of them, in make-build.ts, defines the result.
import type { Batch } from '../../normalise/checked-entry.ts'
import { BuildLog } from '../../report/build-log.ts'
import { lendFiles, type Layout } from '../../shard/lay-out.ts'
import { finishEntries } from '../../sitemap/finish-entries.ts'
import { damageError } from '../blobs.ts'
import type { StoredPiece } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'
import type { BuiltFile, FileWriter } from './file-writer.ts'
import { countUrls, type Piece } from './pieces.ts'

interface Patch {
  source: string
  pieces: readonly Piece[]
  old: { pieces: readonly StoredPiece[]; shards: readonly BuiltFile[] }
  layout: Layout
  writeFile: FileWriter
}

/** One source's shards. It starts cutting where an old shard no longer holds, and stops where one holds again. */
export async function patchShards(work: Workspace, patch: Patch): Promise<BuiltFile[]> {
  const { source, pieces, layout, writeFile } = patch
  const holding = findHolding(patch)
  const shards: BuiltFile[] = []
  let place = 0
  const add = ({ stored, details }: BuiltFile): void => {
    const name = layout.stable ? stored.name : layout.shardName(source, shards.length + 1)
    shards.push({ stored: { ...stored, name }, details })
    place += details.urlCount
  }
  // A stretch of the site would give wrong warnings.
  const [plan, log] = [{ ...work.plan, watch: undefined }, new BuildLog({ onWarning() {} })]
  for (const total = countUrls(pieces); place < total;) {
    const start = place
    if (holding.has(place)) add(holding.get(place)!)
    else {
      const batches = finishEntries(plan, entriesFrom(work, patch, place), log)
      const stable = layout.stable && (place === 0 || 'resumed')
      for await (const file of lendFiles(batches, { ...layout, index: 'never', stable })) {
        add(await writeFile(file))
        if (holding.has(place)) break
      }
    }
    if (place === start) throw damageError('its last good copy', source)
  }
  return shards
}

/** The old shards that would be cut as they were, by their new place among the source's URLs. */
function findHolding({ pieces, old, layout }: Patch): Map<number, BuiltFile> {
  const [before, after] = [withPlaces(old.pieces), withPlaces(pieces)]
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
    while (index < before.length && before[index]!.end <= place) index++
    // A cut depends on the entry after it. A stable one depends on all that would have fitted.
    const reach = (layout.stable ? layout.maxUrls : shard.details.urlCount) + 1
    if (place + reach <= (sameUntil[index] ?? 0)) {
      const { id, start } = before[index]!
      const moved = after[indexOf.get(id)!]!.start + place - start
      if ((moved === 0) === (place === 0)) holding.set(moved, shard)
    }
    place += shard.details.urlCount
  }
  return holding
}

function withPlaces<Item extends StoredPiece>(
  pieces: readonly Item[],
): (Item & { start: number; end: number })[] {
  let end = 0
  return pieces
    .filter(({ urlCount }) => urlCount > 0)
    .map((piece) => ({ ...piece, start: end, end: (end += piece.urlCount) }))
}

async function* entriesFrom(
  { copies }: Workspace,
  { source, pieces }: Patch,
  place: number,
): AsyncGenerator<Batch> {
  for (const { chunk, duplicates, start, end } of withPlaces(pieces)) {
    if (end <= place) continue
    const dropped = new Set(duplicates)
    let [index, next] = [0, start]
    for await (const line of copies.entriesOf(source, [chunk])) {
      yield { source, entries: line.filter(() => !dropped.has(index++) && next++ >= place) }
    }
  }
}
