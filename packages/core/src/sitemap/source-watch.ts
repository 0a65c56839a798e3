import type { EntryInput } from '../entry.ts'
import type { SourceLog } from '../report/build-log.ts'
import type { OmitReason } from '../report/report.ts'
import { guardProgress, type Patience } from '../source/end-guards.ts'
import type { Plan } from './plan.ts'

/** These hold for any source, so they are far wider than those of `walkPages`, which knows the cursors. */
const MAX_ENTRIES = 50_000_000
const PATIENCE: Patience = { repeatedPages: 2000, repeatedItems: 10_000, pages: 200_000 }
const STUCK = { service: 'it', advice: 'Check that its cursor advances, or let paged() do the paging.' }
/** Supabase cuts every reply to this many rows, without an error. */
const USUAL_CAP = 1000
/** A few omissions in a small source are no pattern. */
const MIN_OMISSIONS = 5

/** Follows one read of a source. It stops a source that has no end, and warns of one that looks short. */
export class SourceWatch {
  readonly #plan: Plan
  readonly #log: SourceLog
  readonly #checkNews = guardProgress(STUCK, urlOf, PATIENCE)
  #pages = 0
  #entries = 0

  constructor(plan: Plan, log: SourceLog) {
    this.#plan = plan
    this.#log = log
  }

  note(page: readonly EntryInput[]): void {
    this.#checkNews(page)
    this.#pages++
    this.#entries += page.length
    if (this.#entries > MAX_ENTRIES) {
      throw new Error(
        'it has no end after 50 million entries, which is the limit for one source. If it really has so many, split it into several sources.',
      )
    }
  }

  /** For a read that went from the source's start to its end. */
  finish(): void {
    const { name } = this.#log
    const { newsOnly, minUrls } = this.#plan.options
    // News has quiet days, and `minUrls` says how many are enough.
    if (newsOnly || minUrls?.[name] !== undefined) return
    const doubt = this.#entries === 0 ? this.#explainEmpty() : (this.#findCap() ?? this.#findOmissions())
    if (doubt === undefined) return
    const isRight = this.#entries === 0 ? 'If it may be empty' : 'If nothing is missing'
    this.#log.notice(`${doubt} ${isRight}, set minUrls: { '${name}': ${Math.min(this.#entries, 1)} }.`)
  }

  /** Services answer a wrong name or a missing right with an empty list, so no URL is rarely what was meant. */
  #explainEmpty(): string | undefined {
    const { invalid, omitted } = this.#log.counts
    // A source of nothing but faults fails.
    if (invalid > 0) return undefined
    const reasons = Object.entries(omitted).map(([reason, count]) => `${reason}: ${count}`)
    if (reasons.length === 0)
      return 'It gave no URL, and no error. Check that its content is published, that its credentials may read it, and the names of its types, locales and filters.'
    const [example] = this.#log.firstOmitted.values()
    return `It gave no URL, because it omitted every item (${reasons.join(', ')})${suchAs(example)}. Check those settings of the items or of the source.`
  }

  #findCap(): string | undefined {
    const input: unknown = this.#plan.options.sources[this.#log.name]
    const isQuery = typeof input === 'function' || input instanceof Promise
    if (!isQuery || this.#pages !== 1 || this.#entries !== USUAL_CAP) return undefined
    return 'It gave exactly 1,000 entries at once, which is where Supabase and other services cut a reply. Use paged() to read them all.'
  }

  /** What the user's own functions leave out is no surprise to the user, so it is not counted. */
  #findOmissions(): string | undefined {
    const { option: _, ...omitted } = this.#log.counts.omitted
    const counts = Object.entries(omitted) as [OmitReason, number][]
    const items = counts.reduce((sum, [, count]) => sum + count, this.#entries)
    const most = counts.find(([, count]) => count >= MIN_OMISSIONS && count > items / 2)
    if (most === undefined) return undefined
    const [reason, count] = most
    return `It omitted ${count} of its ${items} items for the reason "${reason}"${suchAs(this.#log.firstOmitted.get(reason))}. Check that setting of those items.`
  }
}

function urlOf(input: EntryInput | null | undefined): string {
  const url: unknown = typeof input === 'string' ? input : input?.url
  return typeof url === 'string' ? url : url instanceof URL ? url.href : ''
}

function suchAs(url: string | undefined): string {
  return url === undefined ? '' : `, such as ${url}`
}
