import type { Bytes } from './format/bytes.ts'

/** Drops the least recently used values when over budget, but never the last one. */
export class RecentBytes {
  readonly #values = new Map<string, Bytes>()
  readonly #budget: number
  #size = 0

  constructor(budget: number) {
    this.#budget = budget
  }

  get(key: string): Bytes | undefined {
    const value = this.#values.get(key)
    if (value !== undefined) this.set(key, value)
    return value
  }

  set(key: string, value: Bytes): void {
    this.#drop(key)
    this.#values.set(key, value)
    this.#size += value.length
    while (this.#size > this.#budget && this.#values.size > 1) this.#drop(this.#values.keys().next().value!)
  }

  #drop(key: string): void {
    this.#size -= this.#values.get(key)?.length ?? 0
    this.#values.delete(key)
  }
}
