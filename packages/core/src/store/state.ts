// The one value per config that changes: a snapshot, and what the instances that share it are doing about it.
// It is version 2 of a stored format, under the rules of ../snapshot/format/format.ts.
import type { Snapshot, SourceRecord, StoredBlob, StoredCopy } from '../snapshot/format/format.ts'

export interface StoredFailure {
  code: string
  message: string
  at: number
  /** Failures in a row. */
  count: number
  retryAt: number
}

/** What one or more webhooks have told of. It stays until its last look. */
export interface StoredChange {
  /** None means the whole source. */
  keys?: string[] | undefined
  /** When the first and the last of them came. In a crowd, `lastAt` lies ahead, and stands for all that come until then. */
  firstAt: number
  lastAt: number
  /** The lease that took it for a look. From then on, later webhooks start another change. */
  takenBy?: string | undefined
  /** When the latest look began. */
  lookedAt?: number | undefined
  /** Whether a look has found a difference that is taken to be this change. */
  isSeen?: boolean | undefined
}

/** No webhook has the source asked before `until`. `streak` counts the rests in a row that held one up. */
export interface StoredRest {
  until: number
  streak: number
}

export interface StoredSource extends SourceRecord {
  /** When the source last answered, or its entries changed. A snapshot that is older does not replace them. */
  asOf?: number | undefined
  failure?: StoredFailure | undefined
  /** A read that was cut short: the entries up to its last checkpoint, the deploy that read them, and when the oldest of its code was started. */
  walk?: { copy: StoredCopy; deploy?: string | undefined; reader: number } | undefined
  /** Set once `allowShrink` was used, so that an instance that remembers more URLs leaves it at that. */
  wasShrinkAllowed?: boolean | undefined
  changes: StoredChange[]
  /** From full reads, and from lookups. */
  rest?: StoredRest | undefined
  lookupRest?: StoredRest | undefined
  /** When the newest code that has read this source was started. */
  newestReader?: number | undefined
  /** What older code has changed since. Code that was started `after` it reads that again. */
  doubt?: { keys?: string[] | undefined; after: number; dueAt: number } | undefined
  /** The traces that version 1's instances had left on this source, when they were last looked at. */
  v1Mark?: string | undefined
}

/** The right to read some sources, and by turns to publish. */
export interface StoredLease {
  /** `<term>.<random>`. It is part of the key of each blob that its holder writes. */
  id: string
  until: number
  sources: string[]
  isPublishing: boolean
  /** The sources that it reads whole. */
  walks?: string[] | undefined
  /** No blob of its holder has a higher number. */
  booked?: number | undefined
}

/** What a change of the state has let go of. Whatever of it the state no longer uses is deleted. */
export interface StoredTrash {
  at: number
  keys: string[]
  /** Lists of chunks. */
  lists: StoredBlob[]
  /** Leases whose holders are gone. */
  leases: { id: string; booked: number }[]
}

/** Swapping it publishes a build. */
export interface StoredState extends Snapshot {
  /** When it was first stored, or 0. It differs after the store has lost the state. */
  createdAt: number
  /** The handler's `version` option. */
  version?: string | undefined
  /** Rises with each lease, and is never less than the time at which the lease was taken. */
  term: number
  leases: StoredLease[]
  /** When the files must be made again, though no source has changed. */
  remakeAt?: number | undefined
  /** The keys of the files that the latest build replaced. */
  retired: string[]
  sources: Record<string, StoredSource>
  /** Digests of the latest webhook deliveries, oldest first. */
  deliveries: string[]
  /** The hosts' ids of the latest deployments, and when each first read a source. */
  deployments: { id: string; since: number }[]
  trash?: StoredTrash[] | undefined
  /** Random ids of the latest writes, by which a writer that got no clear answer finds out whether it wrote. */
  writes?: string[] | undefined
  /** When the store was last listed. */
  sweptAt?: number | undefined
}

export function emptyState(sourceNames: readonly string[]): StoredState {
  const sources = Object.fromEntries(sourceNames.map((name) => [name, { changes: [] }]))
  return { createdAt: 0, term: 0, leases: [], retired: [], sources, deliveries: [], deployments: [] }
}
