import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { newestDate } from './newest-date.ts'
import type { Packer, Series, Shard } from './packer.ts'

export interface PackedItems<Item> extends Shard {
  items: Item[]
  bytes: number
  lastModified: string | undefined
}

type Weigh<Item> = (source: string, entry: CheckedEntry) => { item: Item; bytes: number }

/** Gathers a framework's own items, as many as it can write in `room` bytes. */
export class ItemPacker<Item> implements Packer<PackedItems<Item>> {
  readonly #room: number
  readonly #weigh: Weigh<Item>
  /** An entry may be offered to a second shard, and its warnings must not repeat. */
  readonly #weighed = new WeakMap<CheckedEntry, ReturnType<Weigh<Item>>>()

  constructor(room: number, weigh: Weigh<Item>) {
    this.#room = room
    this.#weigh = weigh
  }

  open({ source, group }: Series, number: number): PackedItems<Item> {
    return { source, group, number, items: [], urlCount: 0, bytes: 0, lastModified: undefined }
  }

  fill(shard: PackedItems<Item>, entries: readonly CheckedEntry[], start: number, end: number): number {
    for (let index = start; index < end; index++) {
      const entry = entries[index]!
      const weighed = this.#weighed.get(entry) ?? this.#weigh(shard.source, entry)
      this.#weighed.set(entry, weighed)
      if (shard.bytes + weighed.bytes > this.#room) return index
      shard.urlCount = shard.items.push(weighed.item)
      shard.bytes += weighed.bytes
      shard.lastModified = newestDate(shard.lastModified, entry.lastModified)
    }
    return end
  }
}
