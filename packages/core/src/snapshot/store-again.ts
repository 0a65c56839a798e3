// The blobs of a shipped snapshot are gone with its deploy, so a state may not name them. Where they suit the
// handler as they are, they are stored again without being unpacked.
import { STORE } from '../policy.ts'
import { mapLimited } from '../source/taking-turns.ts'
import { readBlob, type Blobs } from './blobs.ts'
import { ChunkWriter } from './copy/chunk-writer.ts'
import type { StoredBlob, StoredBuild, StoredChunk, StoredCopy } from './format/format.ts'
import type { Workspace } from './workspace.ts'

export async function storeCopyAgain(
  work: Workspace,
  from: Blobs,
  source: string,
  copy: StoredCopy,
): Promise<StoredCopy> {
  const storeChunk = async (chunk: StoredChunk): Promise<StoredChunk> => {
    const [stored, prints] = await Promise.all([
      storeAgain(work, from, chunk, 'chunk'),
      storeAgain(work, from, chunk.prints, 'prints'),
    ])
    return { ...chunk, ...stored, prints }
  }
  const writer = new ChunkWriter(work)
  const chunks = await work.copies.chunksOf(source, copy)
  writer.chunks.push(...(await mapLimited(chunks, STORE.callsAtOnce, storeChunk)))
  return { ...copy, ...(await writer.finish()) }
}

export async function storeBuildAgain(
  work: Workspace,
  from: Blobs,
  build: StoredBuild,
): Promise<StoredBuild> {
  const [files, details] = await Promise.all([
    mapLimited(build.files, STORE.callsAtOnce, async (file) => ({
      ...file,
      ...(await storeAgain(work, from, file)),
    })),
    storeAgain(work, from, build.details, 'chunk'),
  ])
  return { ...build, files, details }
}

/** With a `kind`, the blob also stays in memory, for the build that follows. */
async function storeAgain(
  { write, copies }: Workspace,
  from: Blobs,
  blob: StoredBlob | undefined,
  kind?: 'chunk' | 'prints',
): Promise<StoredBlob | undefined> {
  const bytes = blob && (await readBlob(from, blob))
  if (bytes === undefined) return undefined
  const stored = await write(bytes)
  if (kind !== undefined) copies.remember(kind, stored, bytes)
  return stored
}
