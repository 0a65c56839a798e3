/** Enough for any loop that a stuck cursor makes. A longer one meets the limit on a list's length. */
const REMEMBERED = 100_000

/** Counts the pages in a row that bring nothing new. For a page that ends in a new item, it costs one hash. */
export class Repeats {
  /** Pages in a row that were empty, or held known items only. */
  fruitless = 0
  /** How many of those were not empty, and how many items they held. */
  pages = 0
  items = 0
  readonly #known = new Set<number>()

  note<Item>(page: readonly Item[], identify: (item: Item) => string | number): void {
    if (page.length > 0 && this.#hasNews(page, identify)) {
      this.fruitless = this.pages = this.items = 0
      return
    }
    this.fruitless++
    if (page.length > 0) this.pages++
    this.items += page.length
  }

  #hasNews<Item>(page: readonly Item[], identify: (item: Item) => string | number): boolean {
    const known = this.#known
    if (known.size > REMEMBERED + page.length) known.clear()
    const before = known.size
    if (known.add(hash(identify(page.at(-1)!))).size > before) return true
    for (const item of page) known.add(hash(identify(item)))
    return known.size > before
  }
}

/** FNV-1a. The names themselves are not kept, since each may be a slice that holds a whole reply in memory. */
function hash(name: string | number): number {
  const text = String(name)
  let sum = 0x811c9dc5
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193)
  return sum
}
