import { fingerprintAll } from '../url/fingerprint.ts'

/** Finds which of many places have the same page, by 64-bit fingerprints of their paths. */
export class PageGroups {
  /** A pair of halves per place. A low half of 0 marks a place with no page. */
  #prints = new Int32Array(2048)
  #size = 0

  add(pages: readonly { path: string }[]): void {
    const at = this.skip(pages.length)
    fingerprintAll(pages, this.#prints, at * 2)
  }

  /** Adds places with no page, and gives the first. */
  skip(count: number): number {
    this.#size += count
    if (this.#size * 2 > this.#prints.length) {
      const larger = new Int32Array(this.#size * 4)
      larger.set(this.#prints)
      this.#prints = larger
    }
    return this.#size - count
  }

  /** Links each place to the one before and the one after it with the same page, or to -1. */
  link(): { previous: Int32Array; next: Int32Array } {
    const prints = this.#prints
    const previous = new Int32Array(this.#size).fill(-1)
    const next = previous.slice()
    const latest = new Int32Array(2 ** Math.ceil(Math.log2(this.#size * 1.5 + 1))).fill(-1)
    for (let place = 0; place < this.#size; place++) {
      const [high, low] = [prints[place * 2]!, prints[place * 2 + 1]!]
      if (low === 0) continue
      let slot = high & (latest.length - 1)
      let other = latest[slot]!
      while (other !== -1 && (prints[other * 2] !== high || prints[other * 2 + 1] !== low)) {
        slot = (slot + 1) & (latest.length - 1)
        other = latest[slot]!
      }
      latest[slot] = place
      previous[place] = other
      if (other !== -1) next[other] = place
    }
    return { previous, next }
  }
}
