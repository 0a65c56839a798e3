import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { tooLargeAlone, type Lane, type Packer, type Series, type Shard } from './packer.ts'

/** Cuts a shard when it is full. */
export class FullLane<Packed extends Shard> implements Lane<Packed> {
  open: Packed
  readonly #series: Series
  readonly #maxUrls: number
  readonly #packer: Packer<Packed>

  constructor(series: Series, maxUrls: number, packer: Packer<Packed>) {
    this.#series = series
    this.#maxUrls = maxUrls
    this.#packer = packer
    this.open = packer.open(series, 1)
  }

  *add(entries: readonly CheckedEntry[]): Generator<Packed> {
    for (let next = 0; ;) {
      const shard = this.open
      next = this.#packer.fill(
        shard,
        entries,
        next,
        Math.min(entries.length, next + this.#maxUrls - shard.urlCount),
      )
      if (next === entries.length) return
      if (shard.urlCount === 0) throw tooLargeAlone(entries[next]!, shard)
      this.open = this.#packer.open(this.#series, shard.number + 1)
      yield shard
    }
  }

  end(): Packed[] {
    return this.open.urlCount > 0 ? [this.open] : []
  }
}
