// The last good sitemap as a value, in the form that is stored: see docs/stored-formats.md. Later releases must open it,
// so it shares no type with the pipeline. A field may be added if older releases can ignore it. Times are epoch milliseconds.

/** Each source's entries and counts, and the files that were made from them. */
export interface Snapshot {
  sources: Record<string, SourceRecord>
  build?: StoredBuild | undefined
}

export interface SourceRecord {
  copy?: StoredCopy | undefined
  /** The URLs after dedupe that the guard compares with. It outlasts the copy. Without it, the copy is counted. */
  baseline?: number | undefined
  /** The highest baselines of the last days, as `[day since 1970, count]`. */
  peaks?: [number, number][] | undefined
  /** The baseline of the second release, which counted before dedupe. Its instances may still be running. */
  guardCount?: number | undefined
  refusedSince?: number | undefined
}

/** A value that is written once and never changed. */
export interface StoredBlob {
  key: string
  /** The first 32 hex digits. */
  sha256: string
  /** The keys of its further parts, where it is larger than the store takes. */
  more?: string[] | undefined
}

export interface StoredFile extends StoredBlob {
  name: string
  /** Before compression. */
  bytes: number
  /** Its `lastmod` in the index, once a build has changed this shard. */
  changedAt?: string | undefined
}

/** A shard that is gone, and the files that answer for it while an index may still list it. */
export interface StoredHeir {
  name: string
  files: string[]
  until: number
}

export interface StoredBuild {
  /** The root file is last. */
  files: StoredFile[]
  /** Per source, after dedupe. */
  urlCounts: Record<string, number>
  /** Holds `BuildDetails`. Without it, the next build takes nothing from this one. */
  details?: StoredBlob | undefined
  heirs?: StoredHeir[] | undefined
}

/** What only the next build needs to know of this one. It is kept out of the state, which every request reads. */
export interface BuildDetails {
  /** In the order of the build's files. */
  files: FileDetails[]
  counts: Record<string, { duplicates: number; excluded: number }>
  /** The limit that the shards were cut by, which a host may set. */
  maxBytes: number
  /** Per source, its chunks as the files list them. Set if the next build may patch this one. */
  pieces?: Record<string, StoredPiece[]> | undefined
}

export interface FileDetails {
  /** Of the uncompressed bytes. */
  digest: string
  urlCount: number
  /** Set on a stable shard whose cut depends on no entry but its own and the next. */
  isSettled?: boolean | undefined
  /** These three are for a shard. `group` is what `shard.by` gave. */
  source?: string | undefined
  group?: string | undefined
  lastModified?: string | undefined
}

/** What the files list for a chunk, or for a part of one. Two pieces with one `id` hold the same entries. */
export interface StoredPiece {
  id: string
  urlCount: number
  /** Its share of these counts of its source. */
  duplicates?: number | undefined
  excluded?: number | undefined
  translatedElsewhere?: number | undefined
  /** With `shard.by`, its URLs in each group. */
  groups?: Record<string, number> | undefined
}

/** A run of a source's entries. */
export interface StoredChunk extends StoredBlob {
  /** Of the uncompressed bytes. */
  digest: string
  /** As stored. */
  bytes: number
  /** The hashes of its URLs and keys, if the sitemap has a source with `lookup`. See prints.ts. */
  prints?: StoredBlob | undefined
  /** Set on the last chunk of an unfinished read: where the source goes on. */
  cursor?: string | undefined
}

/** A source's last good entries, before their translations are linked and before dedupe. */
export interface StoredCopy {
  /** When the source was last read whole. */
  readAt: number
  /** A blob that lists its `StoredChunk`s, or the chunks themselves while they are borrowed from another's keys. */
  chunks: StoredBlob | StoredBlob[]
  /** Of the chunks, as stored. */
  bytes: number
  /** Before dedupe. */
  urlCount: number
  excluded: number
  invalid: number
  omitted: Record<string, number>
  /** Whether single keys can be replaced in it. */
  isKeyed: boolean
  /** Whether any entry has alternates, or stands for one that was moved or removed. */
  hasLinks: boolean
  /** Set if any entry has a `contentHash`, so that the copy is a memory of dates. */
  hasHashes?: boolean | undefined
  /** Set on entries from another config or from before a flush, which stand in until the source is read. */
  isCarried?: boolean | undefined
}

export function keysOf({ key, more = [] }: StoredBlob): string[] {
  return [key, ...more]
}

/** Whether another may delete its chunks, so that they are to be stored again. */
export function isBorrowed({ chunks }: StoredCopy): boolean {
  return Array.isArray(chunks)
}

/** A script may have cut the files without knowing a host's limit, which does not hold for an index. */
export function fitsLimit({ files }: StoredBuild, maxBytes: number): boolean {
  return (files.length > 1 ? files.slice(0, -1) : files).every(({ bytes }) => bytes <= maxBytes)
}
