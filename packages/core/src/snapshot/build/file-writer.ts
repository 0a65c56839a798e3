import { sizeOf } from '../../shard/blocks.ts'
import type { LentFile } from '../../shard/lay-out.ts'
import { pack } from '../format/bytes.ts'
import type { FileDetails, StoredFile } from '../format/format.ts'
import type { Workspace } from '../workspace.ts'
import { digestOf } from './file-digest.ts'

export interface BuiltFile {
  stored: StoredFile
  details: FileDetails
}

export type FileWriter = (file: LentFile) => Promise<BuiltFile>

/** Stores files. One that equals a file of `old` keeps that one's blob, and with it its ETag. */
export function createFileWriter({ write, cache }: Workspace, old: readonly BuiltFile[]): FileWriter {
  const byDigest = new Map(old.map(({ stored, details }) => [details.digest, stored]))
  return async (file) => {
    const { name, chunks, urlCount, source, group, lastModified } = file
    const digest = await digestOf(chunks)
    const details = { digest, urlCount, source, group, lastModified, isSettled: file.isSettled || undefined }
    const same = byDigest.get(digest)
    if (same !== undefined) {
      file.release()
      return { stored: { ...same, name }, details }
    }
    const [bytes, packed] = [sizeOf(chunks), await pack(chunks)]
    file.release()
    const stored = { name, bytes, ...(await write(packed)) }
    cache.add(stored, packed)
    return { stored, details }
  }
}
