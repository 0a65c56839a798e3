import type { SitemapItem } from '@sitemill/remote'
import { FingerprintMap } from '../packed/fingerprint-map.ts'
import { fingerprint } from '../packed/fingerprint.ts'
import { PackedLog, TextList } from '../packed/packed-lists.ts'
import { changesBetween, respell, snapshotOf, type Change } from './snapshot.ts'

/** A difference that takes little room, even where each of a million URLs has changed. */
export interface PackedDiff {
  added: PackedLog<string>
  removed: PackedLog<string>
  changes: PackedLog<[url: string, changes: Change[]]>
  unchangedCount: number
  /** With `failOn`. */
  ok?: boolean
}

/** In place of a URL's number, once the new sitemap has listed it. */
const LISTED = 2 ** 32 - 1

/** Takes all the old pages, and then the new ones. */
export class Comparison {
  readonly #numbers = new FingerprintMap()
  /** Apart from the old URLs, since one map of twice the size would need both tables at once to grow. */
  readonly #added = new FingerprintMap()
  readonly #oldUrls = new PackedLog<string>()
  readonly #snapshots = new TextList()
  readonly #diff: PackedDiff = {
    added: new PackedLog(),
    removed: new PackedLog(),
    changes: new PackedLog(),
    unchangedCount: 0,
  }
  readonly #ignored: readonly Change['field'][]

  constructor(ignored: readonly Change['field'][]) {
    this.#ignored = ignored
  }

  addOld(item: SitemapItem): void {
    const url = respell(item.url)
    const key = fingerprint(url)
    if (this.#numbers.get(key) !== undefined) return
    this.#numbers.set(key, this.#oldUrls.length)
    this.#oldUrls.push(url)
    this.#snapshots.push(snapshotOf(item))
  }

  addNew(item: SitemapItem): void {
    const url = respell(item.url)
    const key = fingerprint(url)
    const number = this.#numbers.get(key)
    if (number === undefined) {
      if (this.#added.get(key) === undefined) this.#diff.added.push(url)
      return this.#added.set(key, 0)
    }
    if (number === LISTED) return
    this.#numbers.set(key, LISTED)
    const changes = changesBetween(this.#snapshots.at(number), snapshotOf(item)).filter(
      ({ field }) => !this.#ignored.includes(field),
    )
    if (changes.length === 0) this.#diff.unchangedCount++
    else this.#diff.changes.push([url, changes])
  }

  finish(): PackedDiff {
    for (const url of this.#oldUrls) {
      if (this.#numbers.get(fingerprint(url)) !== LISTED) this.#diff.removed.push(url)
    }
    return this.#diff
  }
}
