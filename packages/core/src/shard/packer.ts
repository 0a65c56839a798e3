import { SitemillError } from '../errors/sitemill-error.ts'
import type { CheckedEntry } from '../normalise/checked-entry.ts'

/** The entries whose shards are numbered together: a source's, or with `shard.by` one group's of them. */
export interface Series {
  source: string
  group?: string | undefined
}

export interface Shard extends Series {
  /** Tells it from the other shards of its series. */
  number: number
  urlCount: number
  /** Set on a stable shard whose cut depends on no entry but its own and the next. */
  isSettled?: boolean
}

/** How an output weighs entries, and what it makes of them: XML, or a framework's own items. */
export interface Packer<Packed extends Shard> {
  open(series: Series, number: number): Packed
  /** Adds the entries from `start` to `end` for as long as they fit, and gives the index of the first that is left. */
  fill(shard: Packed, entries: readonly CheckedEntry[], start: number, end: number): number
  /** Takes back a shard that is cut anew. */
  discard?(shard: Packed): void
}

/** Cuts one series into shards. */
export interface Lane<Packed> {
  /** The shard that is being filled, if there is one. */
  readonly open?: Packed
  /** Gives the shards that these entries complete. */
  add(entries: readonly CheckedEntry[]): Iterable<Packed>
  end(): Iterable<Packed>
}

/** What a shard's name has between the sitemap's name and its number. */
export function stemOf({ source, group }: Series): string {
  return group === undefined ? source : `${source}-${group}`
}

export function tooLargeAlone({ path }: CheckedEntry, { source }: Series): SitemillError {
  const problem = `${path} alone takes more bytes than a file has room for.`
  const fix = 'Raise shard.maxBytes, or give it fewer images and videos.'
  return new SitemillError('TOO_LARGE', `${problem} ${fix}`, { source })
}
