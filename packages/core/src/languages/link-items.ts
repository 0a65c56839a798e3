import type { CheckedEntry } from '../normalise/checked-entry.ts'
import type { BuildLog } from '../report/build-log.ts'
import type { HeldEntries } from './held-entries.ts'
import type { Locale } from './locales.ts'
import type { Chains } from './place-groups.ts'

type Languages = CheckedEntry['languages']

interface Member {
  source: string
  entry: CheckedEntry
}

const CLASH = 'clash'

/** Gives the entries that have one `translation.of` each other as alternates. */
export class ItemLinks {
  readonly #held: HeldEntries
  readonly #items: Chains
  readonly #locales: readonly Locale[]
  readonly #log: BuildLog
  readonly #warned = new Set<string>()
  /** An item's translations mostly come together. */
  #last: { first: number; bySource: Map<string, Languages> } | undefined
  /** An id that very many entries share by mistake must not be worked out for each of them. */
  readonly #large = new Map<number, Map<string, Languages>>()

  constructor(held: HeldEntries, items: Chains, locales: readonly Locale[], log: BuildLog) {
    this.#held = held
    this.#items = items
    this.#locales = locales
    this.#log = log
  }

  languagesAt(place: number): Languages {
    if (this.#items.isAlone(place)) return undefined
    const first = this.#items.firstOf(place)
    if (this.#last?.first !== first)
      this.#last = { first, bySource: this.#large.get(first) ?? this.#link(first) }
    return this.#last.bySource.get(this.#held.sourceOf(place))
  }

  /** Two URLs in one locale mean that the id names two items. It may still be right within each source. */
  #link(first: number): Map<string, Languages> {
    const members = this.#items
      .placesWith(first)
      .map((place) => ({ source: this.#held.sourceOf(place), entry: this.#held.get(place) }))
    const all = this.#toLanguages(members)
    const bySource = new Map<string, Languages>()
    for (const { source, entry } of members) {
      if (bySource.has(source)) continue
      const own = all === CLASH ? this.#toLanguages(members.filter((one) => one.source === source)) : all
      if (all === CLASH) this.#warn(source, entry, own === CLASH)
      bySource.set(source, own === CLASH ? undefined : own)
    }
    if (members.length > this.#locales.length * 4) this.#large.set(first, bySource)
    return bySource
  }

  #toLanguages(members: readonly Member[]): Languages | typeof CLASH {
    const languages: Record<string, string> = {}
    let fallback: string | undefined
    for (const { hreflang, isDefault } of this.#locales) {
      for (const { entry } of members) {
        if (entry.translation!.locale !== hreflang) continue
        const url = entry.origin + entry.path
        if ((languages[hreflang] ??= url) !== url) return CLASH
        if (isDefault) fallback = url
      }
    }
    if (Object.keys(languages).length < 2) return undefined
    if (fallback !== undefined) languages['x-default'] = fallback
    return languages
  }

  #warn(source: string, { path, translation }: CheckedEntry, isOwn: boolean): void {
    if (this.#warned.has(source)) return
    this.#warned.add(source)
    const result = isOwn ? 'so they get no alternates' : 'so each source is linked by itself'
    const problem = `The "translation.of" of ${path} is shared by two URLs of one locale, ${result}.`
    const fix = `Give each page an id of its own across all sources, such as 'post-${translation!.of}'.`
    this.#log.source(source).doubt(`${problem} ${fix}`, path)
  }
}
