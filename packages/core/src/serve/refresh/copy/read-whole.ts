import { FingerprintSet } from '../../../url/fingerprint-set.ts'
import { isMarker, type Batch } from '../../../normalise/checked-entry.ts'
import { readSources } from '../../../sitemap/read-sources.ts'
import { isDamage } from '../../../store/blobs.ts'
import type { StoredChunk, StoredCopy } from '../../../store/format.ts'
import type { Workspace } from '../../instance/workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'

/** Repeats must not hide a shrink. Looking for them past this many URLs would double a refresh's fingerprints. */
const MAX_FINGERPRINTS = 90_000

/** Reads one source into the store. It takes over the chunks of `old` that have not changed. */
export async function readWhole(
  work: Workspace,
  name: string,
  old: StoredCopy | undefined,
): Promise<StoredCopy> {
  const { plan, log, signal } = work
  const { counts } = log.source(name)
  Object.assign(counts, { excluded: 0, invalid: 0, omitted: {} })
  const known = old && (await stillStored(work, name, old))
  const writer = new ChunkWriter(work, known?.chunks)
  const { urlCount, hasKeys } = await writeAll(writer, readSources(plan, log, signal, [name]))
  return {
    ...(await writer.finish(known?.isWhole ? { copy: old!, chunks: known.chunks } : undefined)),
    readAt: Date.now(),
    urlCount,
    excluded: counts.excluded,
    invalid: counts.invalid,
    omitted: { ...counts.omitted },
    isKeyed: plan.sources.get(name)!.lookup !== undefined && (hasKeys || writer.chunks.length === 0),
    hasLinks: writer.hasLinks,
  }
}

export async function writeAll(
  writer: ChunkWriter,
  batches: AsyncIterable<Batch>,
): Promise<{ urlCount: number; hasKeys: boolean }> {
  const seen = new FingerprintSet()
  let urlCount = 0
  let hasKeys = false
  for await (const { entries } of batches) {
    const urls = entries.filter((entry) => !isMarker(entry))
    urlCount += (urlCount < MAX_FINGERPRINTS ? seen.addAll(urls) : urls).length
    hasKeys ||= entries.some(({ key }) => key !== undefined)
    await writer.add(entries)
  }
  return { urlCount, hasKeys }
}

/** A full read is what mends a copy, so it relies on no chunk that the store has dropped. */
async function stillStored(
  { shared, copies }: Workspace,
  name: string,
  copy: StoredCopy,
): Promise<{ chunks: StoredChunk[]; isWhole: boolean } | undefined> {
  try {
    const all = await copies.chunksOf(name, copy)
    const keys = new Set(await shared.store.keys())
    const chunks = all.filter(({ key, prints }) => keys.has(key) && keys.has(prints?.key ?? key))
    const isWhole = chunks.length === all.length && !Array.isArray(copy.chunks) && keys.has(copy.chunks.key)
    return { chunks, isWhole }
  } catch (error) {
    if (isDamage(error)) return undefined
    throw error
  }
}
