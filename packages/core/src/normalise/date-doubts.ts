import type { SourceLog } from '../report/build-log.ts'
import type { CheckedEntry } from './checked-entry.ts'

const YEAR_MS = 365 * 86_400_000
/** A list, or a constant in a function's module, takes its `new Date()` a little before it is read. */
const MADE_EARLIER_MS = 60_000
/** A page or two may really have changed just now. */
const MIN_STAMPED = 3

interface Rules {
  /** The source is a list or a function. An adapter's items may all have been saved a moment ago, as by an import. */
  isPlain: boolean
  allowsStamps: boolean | undefined
}

/** Follows one read of a source, and warns of dates that are well formed but can't be true. It drops none. */
export class DateDoubts {
  readonly #log: SourceLog
  readonly #latest: string
  readonly #stampedSince: number
  readonly #today: string | undefined
  #far: { first: CheckedEntry; count: number } | undefined
  /** How many dates there were, for as long as each has been the time of this read. */
  #stamped: number | undefined

  constructor(log: SourceLog, { isPlain, allowsStamps }: Rules) {
    const now = Date.now()
    this.#log = log
    this.#stamped = allowsStamps ? undefined : 0
    this.#latest = new Date(now + YEAR_MS).toISOString()
    this.#stampedSince = isPlain ? now - MADE_EARLIER_MS : now
    this.#today = isPlain ? new Date(now).toISOString().slice(0, 10) : undefined
  }

  see(entries: readonly CheckedEntry[]): void {
    for (const entry of entries) {
      const date = entry.lastModified
      if (date === undefined) continue
      if (date < '1970' || date > this.#latest) (this.#far ??= { first: entry, count: 0 }).count++
      if (this.#stamped !== undefined) this.#stamped = this.#isStamp(date) ? this.#stamped + 1 : undefined
    }
  }

  finish(): void {
    if (this.#far !== undefined) {
      const { first, count } = this.#far
      const date = first.lastModified!
      const problem = date < '1970' ? 'is before 1970, and Search Console rejects it' : 'is over a year ahead'
      const others = count > 1 ? ` ${count - 1} more of its dates are as far off.` : ''
      const message = `Kept the lastModified of ${first.path}, but "${date}" ${problem}.${others} Correct the date, or leave it out.`
      this.#log.doubt(message, date)
    }
    if (this.#stamped !== undefined && this.#stamped >= MIN_STAMPED) {
      const problem = `All ${this.#stamped} of its dates are the time of this build, as with lastModified: new Date().`
      const advice = `Search engines ignore a lastmod that moves when the page has not. Give each page's real date, its "contentHash", or neither.`
      this.#log.notice(`${problem} ${advice}`)
    }
  }

  #isStamp(date: string): boolean {
    const time = Date.parse(date)
    return date === this.#today || (time >= this.#stampedSince && time <= Date.now())
  }
}
