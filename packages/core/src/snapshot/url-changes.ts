import { damageError, readBlob, type Blobs } from './blobs.ts'
import { unpack } from './format/bytes.ts'
import type { StoredFile } from './format/format.ts'

/** Absolute URLs. One has changed when anything in its entry has, such as its date. */
export interface UrlChanges {
  added: string[]
  changed: string[]
  removed: string[]
}

// Text is escaped in these files, so a tag can't be mistaken.
const URL_ELEMENT = /<url><loc>([^<]+)<\/loc>(.*?)<\/url>/gs

/** Walks two builds in step and forgets each URL once both have shown it, so memory follows the change, not the site. */
export async function findUrlChanges(
  blobs: Blobs,
  before: readonly StoredFile[],
  after: readonly StoredFile[],
): Promise<UrlChanges> {
  const old = { files: without(before, after), unmatched: new Map<string, string>() }
  const fresh = { files: without(after, before), unmatched: new Map<string, string>() }
  const changed: string[] = []
  while (old.files.length + fresh.files.length > 0) {
    const isOldsTurn =
      fresh.files.length === 0 || (old.files.length > 0 && old.unmatched.size <= fresh.unmatched.size)
    const [side, other] = isOldsTurn ? [old, fresh] : [fresh, old]
    for (const [, loc, fields] of (await readText(blobs, side.files.shift()!)).matchAll(URL_ELEMENT)) {
      const counterpart = other.unmatched.get(loc!)
      if (!other.unmatched.delete(loc!)) side.unmatched.set(loc!, fields!)
      else if (counterpart !== fields) changed.push(toUrl(loc!))
    }
  }
  return {
    added: Array.from(fresh.unmatched.keys(), toUrl),
    changed,
    removed: Array.from(old.unmatched.keys(), toUrl),
  }
}

function without(files: readonly StoredFile[], others: readonly StoredFile[]): StoredFile[] {
  const same = new Set(others.map(({ sha256 }) => sha256))
  return files.filter(({ sha256 }) => !same.has(sha256))
}

async function readText(blobs: Blobs, file: StoredFile): Promise<string> {
  const packed = await readBlob(blobs, file)
  if (packed === undefined) throw damageError(`${file.name}, which changes() needs,`)
  return new TextDecoder().decode(await unpack(packed))
}

/** The clone lets go of the whole file, which a slice of its text would keep alive. */
function toUrl(loc: string): string {
  return structuredClone(loc.replaceAll('&apos;', "'").replaceAll('&amp;', '&'))
}
