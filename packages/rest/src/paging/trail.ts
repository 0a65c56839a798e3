/** A page's place in its list. */
export interface Stop {
  /** What asks for the page: its number, its offset, its token or its link. */
  at: string | number
  /** How many items come before it. */
  offset: number
}

/** The pages that a walk has asked for, so that it can go back when items were deleted behind it. */
export class Trail {
  /** How often the walk has gone back. */
  round = 0
  /** The count that the last reply gave. */
  total = 0
  /** How many items the first page had. */
  firstLength = 0
  readonly #stops: Stop[]
  readonly #setbacks = new Set<string>()

  constructor(first: Stop['at']) {
    this.#stops = [{ at: first, offset: 0 }]
  }

  /** The page to read next. */
  get here(): Stop {
    return this.#stops.at(-1)!
  }

  get isAtStart(): boolean {
    return this.#stops.length === 1
  }

  /** Whether a count has dropped by just the last page's items, as a count of the items that are left does. */
  isOnePageLess(total: number): boolean {
    return this.total - total === this.here.offset - (this.#stops.at(-2)?.offset ?? 0)
  }

  goOn(stop: Stop): void {
    if (this.isAtStart) this.firstLength = stop.offset
    this.#stops.push(stop)
  }

  /** Goes back to the last page that starts at or before this item. */
  goBack(offset: number): void {
    while (!this.isAtStart && (offset === 0 || this.here.offset > offset)) this.#stops.pop()
    this.round++
  }

  /**
   * Deleted items pull later ones onto pages that were read already, so when the count drops the walk goes back,
   * and this says so. Each drop counts once, or a cache whose pages disagree would send the walk back for ever.
   */
  goBackIfShrunk(total: number | undefined): boolean {
    if (total === undefined) return false
    const { offset } = this.here
    const lost = this.total - total
    const setback = `${offset} of ${total}`
    this.total = total
    if (lost <= 0 || offset === 0 || this.#setbacks.has(setback)) return false
    this.#setbacks.add(setback)
    this.goBack(Math.max(offset - lost, 0))
    return true
  }
}
