import type { EntryInput, FinishedEntry } from '../entry.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import {
  isLinkedBySource,
  toFinishedEntry,
  type CheckedEntry,
  type Excluder,
  type Removal,
} from '../normalise/checked-entry.ts'
import { EntryChecker } from '../normalise/entry-checker.ts'
import type { Site } from '../url/site.ts'
import type { SourceLog } from '../report/build-log.ts'
import { untilAborted } from '../source/waiting.ts'
import { createExcluder, type ExcludeRule } from './exclude.ts'
import { asInternal, type Routing } from '../languages/localise.ts'
import type { SourceLocales } from '../languages/source-locales.ts'
import { NewsTally } from './news-window.ts'

/** Changes an entry, or removes it with `null`. The result is checked and deduped too. */
export type Transform = (
  entry: FinishedEntry,
  context: { source: string },
) => EntryInput | null | PromiseLike<EntryInput | null>

interface FilterRules {
  site: Site
  exclude: readonly ExcludeRule[]
  transform: Transform | undefined
  /** Set if `i18n` applies to the source. */
  routing: Routing | undefined
  locales: SourceLocales
  newsOnly: boolean
}

const urlOf = (entry: CheckedEntry): string => entry.origin + entry.path

/** Takes one source's pages through normalise, exclude and transform. */
export class SourceFilter {
  readonly #rules: FilterRules
  readonly #log: SourceLog
  readonly #checker: EntryChecker
  readonly #excluder: Excluder | undefined
  readonly #hasExcludeFunction: boolean
  readonly #news = new NewsTally()
  readonly #removals: Removal[] = []
  #passed = 0

  constructor(rules: FilterRules, log: SourceLog) {
    this.#rules = rules
    this.#log = log
    this.#checker = new EntryChecker(rules.site, log)
    this.#excluder = createExcluder(rules.exclude, rules.site, rules.routing)
    this.#hasExcludeFunction = rules.exclude.some((rule) => typeof rule === 'function')
  }

  get locales(): SourceLocales {
    return this.#rules.locales
  }

  async filter(page: readonly unknown[], signal: AbortSignal): Promise<CheckedEntry[]> {
    const { transform } = this.#rules
    let entries = this.exclude(this.#place(this.#check(page)))
    if (transform !== undefined)
      entries = await untilAborted(this.#transform(entries, transform, signal), signal)
    this.#news.add(entries)
    this.#passed += entries.length
    return entries
  }

  exclude(entries: CheckedEntry[]): CheckedEntry[] {
    return this.#excluder === undefined ? entries : entries.filter((entry) => !this.#isExcluded(entry))
  }

  /** What has become of URLs that others may link to, since the last call. */
  takeRemovals(): Removal[] {
    return this.#removals.splice(0)
  }

  /** Call at the source's end. Nothing but unusable entries means a broken source, not an empty one. */
  finish(): void {
    const { counts, firstSkip, name } = this.#log
    this.#news.warn(this.#log, this.#rules.newsOnly)
    if (counts.invalid === 0 || this.#passed + counts.excluded > 0) return
    const problem = `all of its entries are unusable (${counts.invalid}). The first: ${firstSkip}`
    throw new SitemillError('SOURCE_FAILED', problem, { source: name })
  }

  #check(page: readonly unknown[]): CheckedEntry[] {
    // map() sizes its array once, where push() would copy it again and again.
    const entries = page.map((input) => this.#checker.check(input))
    return entries.includes(undefined)
      ? entries.filter((entry) => entry !== undefined)
      : (entries as CheckedEntry[])
  }

  /** Puts each entry that has `translation` at its public URL. The rules see the path that it was given by too. */
  #place(entries: CheckedEntry[]): CheckedEntry[] {
    const { locales } = this.#rules
    if (locales.keepsAsGiven) for (const entry of entries) entry.isAsGiven = true
    if (entries.every(({ translation }) => translation === undefined)) return entries
    const results: CheckedEntry[] = []
    for (const entry of entries) {
      const placed = locales.place(entry)
      if (placed === undefined) continue
      if (placed.path === entry.path || !this.#isExcluded(placed, entry)) results.push(placed)
    }
    return results
  }

  /**
   * With `i18n` this judges the page, by its internal path, whichever locale's URL the source gave. Each locale's
   * URL is judged when the page is linked.
   */
  #isExcluded(entry: CheckedEntry, given?: CheckedEntry): boolean {
    const { routing } = this.#rules
    const judged = given ?? (routing && !isLinkedBySource(entry) ? asInternal(entry, routing) : entry)
    const rule = this.#excluder?.(judged, judged !== entry)
    if (rule === undefined) return false
    this.#log.counts.excluded++
    this.#log.trace?.('excluded', urlOf(given ? entry : judged), rule)
    if (this.#hasExcludeFunction) this.#noteRemoval(entry, '')
    return true
  }

  #noteRemoval(entry: CheckedEntry, movedTo: string): void {
    if (isLinkedBySource(entry) || (this.#rules.routing !== undefined && movedTo === ''))
      this.#removals.push({ origin: entry.origin, path: entry.path, key: entry.key, movedTo })
  }

  async #transform(
    entries: CheckedEntry[],
    transform: Transform,
    signal: AbortSignal,
  ): Promise<CheckedEntry[]> {
    const context = { source: this.#log.name }
    const results: CheckedEntry[] = []
    for (const entry of entries) {
      let result: unknown = transform(toFinishedEntry(entry), context)
      if (typeof Object(result).then === 'function') {
        result = await result
        signal.throwIfAborted()
      }
      if (result === undefined) {
        throw new Error(
          `transform returned nothing for ${urlOf(entry)}. Return the entry, or null to leave it out.`,
        )
      }
      this.#take(result, entry, results)
    }
    return results
  }

  #take(result: unknown, entry: CheckedEntry, results: CheckedEntry[]): void {
    if (result === null) {
      this.#log.counts.excluded++
      this.#log.trace?.('removed-by-transform', urlOf(entry))
    }
    const changed = result === null ? undefined : this.#checker.check(result, entry.path)
    const checked = changed && this.#rules.locales.place(changed)
    if (checked === undefined) return this.#noteRemoval(entry, '')
    checked.key = entry.key
    checked.contentHash ??= entry.contentHash
    checked.translation ??= entry.translation
    checked.isAsGiven = entry.isAsGiven
    if (checked.path !== entry.path || checked.origin !== entry.origin) {
      this.#log.trace?.('moved', urlOf(entry), urlOf(checked))
      this.#noteRemoval(entry, urlOf(checked))
    }
    // With `i18n`, the rules see the URLs that are listed too.
    const isJudgedAgain =
      this.#excluder && this.#rules.routing && !(isLinkedBySource(entry) && isLinkedBySource(checked))
    if (!isJudgedAgain || !this.#isExcluded(checked)) results.push(checked)
  }
}
