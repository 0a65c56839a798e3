// The blobs of a shipped snapshot are gone with its deploy, so a state may not name them. Where they suit the
// handler as they are, they are stored again without being unpacked.
import { STORE } from '../policy.ts'
import { mapLimited } from '../source/taking-turns.ts'
import { readBlob, type Blobs } from './blobs.ts'
import { ChunkWriter } from './copy/chunk-writer.ts'
import type { StoredBlob, StoredBuild, StoredCopy } from './format/format.ts'
import type { Workspace } from './workspace.ts'

export async function storeCopyAgain(
  work: Workspace,
  from: Blobs,
  source: string,
  copy: StoredCopy,
): Promise<StoredCopy> {
  const writer = new ChunkWriter(work)
  const chunks = await mapLimited(
    await work.copies.chunksOf(source, copy),
    STORE.callsAtOnce,
    async (chunk) => {
      const [stored, prints] = await Promise.all(
        [chunk, chunk.prints].map((blob) => storeAgain(work, from, blob)),
      )
      return { ...stored!, digest: chunk.digest, bytes: chunk.bytes, prints }
    },
  )
  writer.chunks.push(...chunks)
  return { ...copy, ...(await writer.finish()) }
}

export async function storeBuildAgain(
  work: Workspace,
  from: Blobs,
  build: StoredBuild,
): Promise<StoredBuild> {
  const files = await mapLimited(build.files, STORE.callsAtOnce, async (file) => ({
    ...file,
    ...(await storeAgain(work, from, file)),
  }))
  return { ...build, files, details: await storeAgain(work, from, build.details) }
}

async function storeAgain(
  { write }: Workspace,
  from: Blobs,
  blob: StoredBlob | undefined,
): Promise<StoredBlob | undefined> {
  const bytes = blob && (await readBlob(from, blob))
  return bytes && write(bytes)
}
