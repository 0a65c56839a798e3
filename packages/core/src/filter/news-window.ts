import type { FinishedNews } from '../entry.ts'
import type { CheckedEntry } from '../normalise/checked-entry.ts'
import type { SourceLog } from '../report/build-log.ts'

const NEWS_MS = 48 * 3_600_000

/** The epoch milliseconds from which Google News has no use for an article. */
function expiryOf(news: FinishedNews): number {
  return Date.parse(news.publishedAt) + NEWS_MS
}

/** Applies `newsOnly` at one moment. */
export class NewsWindow {
  /** The epoch milliseconds at which the first of the kept articles leaves. */
  nextExpiry: number | undefined
  readonly #now: number

  constructor(now: number) {
    this.#now = now
  }

  keeps(entry: CheckedEntry, log: SourceLog): boolean {
    const expiry = entry.news === undefined ? -Infinity : expiryOf(entry.news)
    if (expiry > this.#now) {
      this.nextExpiry = Math.min(this.nextExpiry ?? expiry, expiry)
      return true
    }
    log.counts.excluded++
    log.trace?.('excluded', entry.origin + entry.path, '"newsOnly"')
    return false
  }
}

/** Counts one source's news, to say once what looks wrong with it. */
export class NewsTally {
  readonly #now = Date.now()
  #entries = 0
  #articles = 0
  #old = 0
  #firstOld = ''

  add(entries: readonly CheckedEntry[]): void {
    this.#entries += entries.length
    for (const { news, path } of entries) {
      if (news === undefined) continue
      this.#articles++
      if (expiryOf(news) <= this.#now && this.#old++ === 0) this.#firstOld = path
    }
  }

  warn(log: SourceLog, isNewsOnly: boolean): void {
    if (isNewsOnly && this.#entries > 0 && this.#articles === 0) {
      const news = 'news: { publication, publishedAt, title }'
      log.notice(
        `None of its ${this.#entries} entries has news, so "newsOnly" lists none. Give each article ${news}.`,
      )
    } else if (!isNewsOnly && this.#old > 0) {
      const others = this.#old > 1 ? ` and ${this.#old - 1} more` : ''
      log.doubt(
        `Kept the news of ${this.#firstOld}${others}, but it is over 48 hours old, which Google News does not want. ` +
          'Give news to new articles only, or make a sitemap with newsOnly: true.',
        this.#firstOld,
      )
    }
  }
}
