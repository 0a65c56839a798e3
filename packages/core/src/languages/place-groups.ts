import { fingerprintAll } from '../url/fingerprint.ts'

const NO_NAME = { path: '' }

/** Each group is a chain of places. */
export class Chains {
  readonly #first: Int32Array
  readonly #next: Int32Array

  constructor(first: Int32Array, next: Int32Array) {
    this.#first = first
    this.#next = next
  }

  firstOf(place: number): number {
    return this.#first[place]!
  }

  isAlone(place: number): boolean {
    return this.#first[place] === place && this.#next[place] === -1
  }

  /** The places of this one's group, in order. */
  placesWith(place: number): number[] {
    const places: number[] = []
    for (let at = this.#first[place]!; at !== -1; at = this.#next[at]!) places.push(at)
    return places
  }
}

/** Finds which of many places have the same name, such as a page's path, by 64-bit fingerprints. */
export class PlaceGroups {
  /** A pair of halves per place. A low half of 0 marks a place with no name. */
  #prints = new Int32Array(2048)
  #size = 0

  /** Names the places from `start` on. One that is given no name is in no group. */
  set(start: number, names: readonly (string | undefined)[]): void {
    this.#size = start + names.length
    if (this.#size * 2 > this.#prints.length) {
      const larger = new Int32Array(this.#size * 4)
      larger.set(this.#prints)
      this.#prints = larger
    }
    const paths = names.map((path) => (path === undefined ? NO_NAME : { path }))
    fingerprintAll(paths, this.#prints, start * 2)
    for (const [index, name] of names.entries())
      if (name === undefined) this.#prints[(start + index) * 2 + 1] = 0
  }

  /** `count` is the number of all places. */
  link(count: number): Chains {
    const prints = this.#prints
    const first = new Int32Array(count).map((_, place) => place)
    const next = new Int32Array(count).fill(-1)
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
      if (other === -1) continue
      first[place] = first[other]!
      next[other] = place
    }
    return new Chains(first, next)
  }
}
