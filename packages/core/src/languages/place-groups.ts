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

  /** Whether its group goes on before `start`, or from it to `end` or later. */
  leaves(place: number, start: number, end: number): boolean {
    return this.#first[place]! < start || this.#next[place]! >= end
  }

  /** The places of this one's group, in order. */
  placesWith(place: number): number[] {
    const places: number[] = []
    for (let at = this.#first[place]!; at !== -1; at = this.#next[at]!) places.push(at)
    return places
  }
}

/** Two halves for each name. A low half of 0 marks a place with no name, which is in no group. */
export function printNames(names: readonly (string | undefined)[]): Int32Array {
  const prints = new Int32Array(names.length * 2)
  fingerprintAll(
    names.map((path) => (path === undefined ? NO_NAME : { path })),
    prints,
    0,
  )
  for (const [index, name] of names.entries()) if (name === undefined) prints[index * 2 + 1] = 0
  return prints
}

/** Finds which of many places have the same name, such as a page's path, by 64-bit fingerprints. */
export class PlaceGroups {
  #prints = new Int32Array(2048)
  #size = 0

  /** Names the places from `start` on, with what `printNames` gave. */
  set(start: number, prints: Int32Array): void {
    this.#size = start + prints.length / 2
    if (this.#size * 2 > this.#prints.length) {
      const larger = new Int32Array(this.#size * 4)
      larger.set(this.#prints)
      this.#prints = larger
    }
    this.#prints.set(prints, start * 2)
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
