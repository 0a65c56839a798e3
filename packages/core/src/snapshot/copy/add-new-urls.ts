import { FingerprintSet } from '../../url/fingerprint-set.ts'
import { isRemoval, type CheckedEntry } from '../../normalise/checked-entry.ts'
import type { StoredCopy } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'
import { ChunkWriter } from './chunk-writer.ts'

/** What a source lists while its shrink is refused: all of `old`, and then the URLs that only `refused` has. */
export async function addNewUrls(
  work: Workspace,
  name: string,
  old: StoredCopy,
  refused: StoredCopy,
): Promise<StoredCopy> {
  const { copies } = work
  const seen = new FingerprintSet()
  const keepNew = (entries: CheckedEntry[]): CheckedEntry[] =>
    seen.addAll(entries.filter((entry) => !isRemoval(entry)))
  const chunks = await copies.chunksOf(name, old)
  for await (const entries of copies.entriesOf(name, chunks)) keepNew(entries)

  const writer = new ChunkWriter(work)
  writer.chunks.push(...chunks)
  for await (const entries of copies.entriesOfCopy(name, refused)) await writer.add(keepNew(entries))
  const stored = await writer.finish({ copy: old, chunks })
  return {
    ...old,
    ...stored,
    urlCount: old.urlCount + writer.urlCount,
    hasLinks: old.hasLinks || writer.hasLinks,
  }
}
