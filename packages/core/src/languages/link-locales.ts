import { findPage } from './localise.ts'
import { relocate, type Batch, type CheckedEntry } from '../normalise/checked-entry.ts'
import type { BuildLog, SourceLog } from '../report/build-log.ts'
import { HeldEntries } from './held-entries.ts'
import { linkPage, TOO_LONG, type LinkRules, type Translation, type Version } from './link-page.ts'
import { PageGroups } from './page-groups.ts'

interface LocaleRules extends Omit<LinkRules, 'excluder'> {
  /** The names of all sources, in order. */
  sources: readonly string[]
  isLocalised: (source: string) => boolean
  excluderOf: (source: string) => LinkRules['excluder']
}

/**
 * Applies `i18n`. A page's translations may come anywhere in any localised source, so all entries from the first
 * such source to the last are held. A page then comes where its first version was.
 */
export async function* linkLocales(
  batches: AsyncIterable<Batch>,
  rules: LocaleRules,
  log: BuildLog,
): AsyncGenerator<Batch> {
  const last = rules.sources.findLastIndex(rules.isLocalised)
  let pages: HeldPages | undefined
  for await (const batch of batches) {
    if (pages !== undefined && rules.sources.indexOf(batch.source) > last) {
      yield* pages.link(log)
      pages = undefined
    }
    if (rules.isLocalised(batch.source)) pages ??= new HeldPages(rules)
    if (pages === undefined) yield batch
    else pages.add(batch)
  }
  if (pages !== undefined) yield* pages.link(log)
}

class HeldPages {
  readonly #rules: LocaleRules
  readonly #held = new HeldEntries()
  readonly #groups = new PageGroups()

  constructor(rules: LocaleRules) {
    this.#rules = rules
  }

  add(batch: Batch): void {
    const isLocalised = this.#rules.isLocalised(batch.source)
    this.#held.add(batch)
    if (isLocalised) this.#groups.add(batch.entries.map((entry) => findPage(entry, this.#rules)))
    else this.#groups.skip(batch.entries.length)
  }

  link(log: BuildLog): AsyncGenerator<Batch> {
    const held = this.#held
    const { previous, next } = this.#groups.link()
    return held.replay((source) => {
      const rules = { ...this.#rules, excluder: this.#rules.excluderOf(source) }
      const isLocalised = rules.isLocalised(source)
      const own = log.source(source)
      return (place, entries) => {
        const entry = held.get(place)
        const isWhole = !isLocalised || entry.languages !== undefined
        if (isWhole) entries.push(entry)
        const isAlone = previous[place] === -1 && next[place] === -1
        const wasVisited = previous[place] !== -1 && held.sourceOf(previous[place]!) === source
        if (wasVisited || (isWhole && isAlone)) return
        let first = place
        while (previous[first] !== -1) first = previous[first]!
        const versions: Version[] = []
        for (let at = first; at !== -1; at = next[at]!)
          versions.push(toVersion(held.sourceOf(at), at === place ? entry : held.get(at), rules))
        for (const translation of linkPage(versions, rules)) listFor(own, translation, entries)
      }
    })
  }
}

function toVersion(source: string, entry: CheckedEntry, rules: LinkRules): Version {
  const { locale, path } = findPage(entry, rules)
  return { source, entry, locale, path }
}

/** Adds one source's share of a translation. Its other versions follow at the same URL, for dedupe to count. */
function listFor(
  log: SourceLog,
  { entry, given, source, refusal }: Translation,
  entries: CheckedEntry[],
): void {
  const isOwn = source === log.name
  if (refusal === undefined) {
    if (isOwn) entries.push(entry)
    for (const version of given) {
      if (version.source === log.name && !(isOwn && version === given[0]))
        entries.push(relocate(version.entry, entry))
    }
  } else if (isOwn && refusal === TOO_LONG) {
    const problem = `Skipped a locale of ${entry.path.slice(0, 80)}…: it is over 2,048 characters.`
    log.skip(problem, entry.origin + entry.path)
  } else if (isOwn) {
    log.counts.excluded++
    log.trace?.('excluded', entry.origin + entry.path, refusal)
  }
}
