import { relocate, type Batch, type CheckedEntry } from '../normalise/checked-entry.ts'
import type { BuildLog, SourceLog } from '../report/build-log.ts'
import { isUnder } from '../url/site.ts'
import { HeldEntries } from './held-entries.ts'
import { ItemLinks } from './link-items.ts'
import {
  isLinkedByPath,
  linkPage,
  TOO_LONG,
  type LinkRules,
  type Translation,
  type Version,
} from './link-page.ts'
import { findPage } from './localise.ts'
import { PlaceGroups, printNames } from './place-groups.ts'

export interface LocaleRules extends Omit<LinkRules, 'excluder'> {
  /** The names of the sources after the last one that could give or omit a localised page's translation. */
  laterSources: readonly string[]
  isLocalised: (source: string) => boolean
  excluderOf: (source: string) => LinkRules['excluder']
  /** Whether to warn of a URL that loses the default locale's prefix. */
  doubtsPrefix: boolean
}

/**
 * Applies `i18n`. A page's translations may come anywhere, so entries are held from the first that needs linking
 * until no more can come. Each then stays with the source that gave it, where that first gave the page.
 */
export async function* linkLocales(
  batches: AsyncIterable<Batch>,
  rules: LocaleRules,
  log: BuildLog,
): AsyncGenerator<Batch> {
  let pages: HeldPages | undefined
  for await (const batch of batches) {
    if (pages?.hasItems === false && rules.laterSources.includes(batch.source)) {
      yield* pages.link(log)
      pages = undefined
    }
    if (rules.isLocalised(batch.source) || batch.entries.some(hasItem)) pages ??= new HeldPages(rules)
    if (pages === undefined) yield batch
    else pages.add(batch)
  }
  if (pages !== undefined) yield* pages.link(log)
}

const hasItem = ({ translation }: CheckedEntry): boolean => translation?.of !== undefined

/** In quotes, since a fingerprint passes over a closing slash. */
export const itemOf = (entry: CheckedEntry): string | undefined =>
  hasItem(entry) ? `"${entry.translation!.of}"` : undefined

class HeldPages {
  /** Whether an entry has `translation.of`, which any later source may give too. */
  hasItems = false
  readonly #rules: LocaleRules
  readonly #held = new HeldEntries()
  readonly #pages = new PlaceGroups()
  readonly #items = new PlaceGroups()
  /** Pages matter only to entries that their source has not linked. */
  #hasPages = false

  constructor(rules: LocaleRules) {
    this.#rules = rules
  }

  add(batch: Batch): void {
    const { source, entries } = batch
    const start = this.#held.size
    this.#held.add(batch)
    if (this.#rules.isLocalised(source)) {
      this.#hasPages ||= entries.some(isLinkedByPath)
      this.#pages.set(start, printNames(entries.map((entry) => findPage(entry, this.#rules).path)))
    }
    if (!entries.some(hasItem)) return
    this.hasItems = true
    this.#items.set(start, printNames(entries.map(itemOf)))
  }

  link(log: BuildLog): AsyncGenerator<Batch> {
    const held = this.#held
    const pages = this.#hasPages ? this.#pages.link(held.size) : undefined
    const items = this.hasItems
      ? new ItemLinks(held, this.#items.link(held.size), this.#rules.locales, log)
      : undefined
    const entryAt = (place: number): CheckedEntry => {
      const entry = held.get(place)
      if (hasItem(entry)) entry.languages ??= items?.languagesAt(place)
      return entry
    }
    return held.replay((source) => {
      const rules = { ...this.#rules, excluder: this.#rules.excluderOf(source) }
      const isLocalised = rules.isLocalised(source)
      const share = new Share(log.source(source), rules)
      const visited = new Uint8Array(isLocalised ? held.size : 0)
      return (place, entries) => {
        const entry = entryAt(place)
        const isWhole = !isLocalised || !isLinkedByPath(entry)
        if (isWhole) entries.push(entry)
        if (pages === undefined || (isWhole && pages.isAlone(place)) || visited[pages.firstOf(place)]) return
        visited[pages.firstOf(place)] = 1
        const versions = pages
          .placesWith(place)
          .map((at) => toVersion(held.sourceOf(at), at === place ? entry : entryAt(at), rules))
        for (const translation of linkPage(versions, rules)) share.list(translation, entries)
      }
    })
  }
}

function toVersion(source: string, entry: CheckedEntry, rules: LinkRules): Version {
  const { locale, path } = findPage(entry, rules)
  return { source, entry, locale, path }
}

/** One source's share of the linked pages. */
class Share {
  readonly #log: SourceLog
  readonly #rules: LocaleRules
  #doubtsPrefix: boolean

  constructor(log: SourceLog, rules: LocaleRules) {
    this.#log = log
    this.#rules = rules
    this.#doubtsPrefix = rules.doubtsPrefix
  }

  /** A translation's other versions follow at the same URL, for dedupe to count. */
  list(translation: Translation, entries: CheckedEntry[]): void {
    const { entry, given, source, refusal } = translation
    const log = this.#log
    const isOwn = source === log.name
    if (refusal !== undefined) return isOwn ? this.#refuse(entry, refusal) : undefined
    if (isOwn) entries.push(entry)
    else if (this.#rules.expand && given.every((version) => version.source !== log.name))
      log.counts.translatedElsewhere = (log.counts.translatedElsewhere ?? 0) + 1
    if (isOwn && this.#doubtsPrefix) this.#doubtPrefix(translation)
    for (const version of given) {
      if (version.source === log.name && version !== given[0]) entries.push(relocate(version.entry, entry))
    }
  }

  #refuse({ origin, path }: CheckedEntry, refusal: string): void {
    const log = this.#log
    if (refusal === TOO_LONG)
      return log.skip(
        `Skipped a locale of ${path.slice(0, 80)}…: it is over 2,048 characters.`,
        origin + path,
      )
    log.counts.excluded++
    log.trace?.('excluded', origin + path, refusal)
  }

  #doubtPrefix({ locale, entry, given }: Translation): void {
    const prefix = `${this.#rules.site.basePath}/${locale.name}`
    const path = given[0]?.entry.path ?? ''
    if (!locale.isDefault || !isUnder(path, prefix) || isUnder(entry.path, prefix)) return
    this.#doubtsPrefix = false
    const fix = `Set i18n.prefixDefault: true if its pages are under /${locale.name}, or false to confirm that they are not.`
    this.#log.doubt(`Listed ${path} as ${entry.path}, since the default locale has no prefix. ${fix}`, path)
  }
}
