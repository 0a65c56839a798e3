import { defineSource, type Entry, type Source } from '@sitemill/core'
import { wait } from './clock.ts'
import type { Dice } from './dice.ts'

export type SourceName = 'blog' | 'shop'
export type Outage = 'none' | 'down' | 'cut' | 'hangs' | 'shrunk'

/** The items with these ids are never deleted, so a sitemap without one of them is partial. */
export const LASTING = 20
/** What is left of a source that has lost a permission. These are never edited. */
export const SHRUNK = 2
const MAX_LAG_MS = 4000

/** One service's items, as they are from version to version. Every entry says which version it was read at. */
export class Cms {
  readonly name: SourceName
  outage: Outage = 'none'
  /** Each version's slugs, by item. */
  readonly versions: Map<number, string>[]
  readonly #dice: Dice
  /** The API shows an edit some seconds after its webhook. */
  #shown = 0

  constructor(name: SourceName, dice: Dice) {
    this.name = name
    this.#dice = dice
    this.versions = [new Map(Array.from({ length: LASTING + 2 }, (_, id) => [id, `${id}-0`]))]
  }

  /** Adds, renames or deletes an item, and gives its key. */
  edit(): string {
    const items = new Map(this.versions.at(-1))
    const version = this.versions.push(items) - 1
    const id = SHRUNK + this.#dice.below(LASTING + 10)
    if (id >= LASTING && items.has(id) && this.#dice.chance(0.6)) items.delete(id)
    else items.set(id, `${id}-${version}`)
    setTimeout(() => (this.#shown = Math.max(this.#shown, version)), this.#dice.below(MAX_LAG_MS))
    return String(id)
  }

  /** `mark` goes into the URLs, and `code` stands for what a deploy changes in every entry. */
  entriesAt(version: number, mark: string, code: number): Entry[] {
    return Array.from(this.versions[version]!, ([id, slug]) => ({
      url: `${mark}/${this.name}/${slug}`,
      key: id,
      priority: code / 10,
      // Only the blog is always read whole, so only its entries all have one version.
      ...(this.name === 'blog' && { lastModified: `${2000 + version}-01-01` }),
    })).toSorted((one, other) => one.key - other.key)
  }

  /** The source as one instance sees it. `gate` holds it up while that instance is paused. */
  connect(mark: string, code: number, gate: () => Promise<void>): Source {
    const ask = async ([version, byCode] = [this.#shown, code]): Promise<Entry[]> => {
      const entries = this.entriesAt(version, mark, byCode)
      const { outage } = this
      await (outage === 'hangs' ? new Promise(() => {}) : wait(this.#dice.pick([5, 50, 400, 2500])))
      await gate()
      if (outage === 'down') throw new Error('the CMS is down')
      return outage === 'shrunk' ? entries.slice(0, SHRUNK) : entries
    }
    const isCut = (): boolean => this.outage === 'cut'
    const lookup = async (keys: readonly string[]): Promise<Entry[] | null> => {
      await gate()
      const needsAll = this.outage === 'shrunk' || this.#dice.chance(0.1)
      const entries = await ask()
      return needsAll || entries.length === SHRUNK
        ? null
        : entries.filter(({ key }) => keys.includes(String(key)))
    }
    const start = (): [number, number] => [this.#shown, code]
    const lag = (): Promise<void> => wait(this.#dice.pick([1, 1, 1500, 4000]))
    return defineSource(
      // Its cursor names the version and the code that the first page had, so a walk that resumes is one read.
      async function* ({ resumeFrom, checkpoint }) {
        await gate()
        const cursor = (resumeFrom as [number, number] | undefined) ?? start()
        const entries = await ask(cursor)
        if (resumeFrom !== undefined && entries.length === SHRUNK) throw new Error('the cursor has expired')
        if (resumeFrom === undefined) yield entries.slice(0, 15)
        if (entries.length === SHRUNK) return
        checkpoint(cursor)
        await lag()
        await gate()
        if (isCut()) throw new Error('the CMS broke off')
        yield entries.slice(15)
      },
      this.name === 'shop' ? { lookup } : {},
    )
  }
}
