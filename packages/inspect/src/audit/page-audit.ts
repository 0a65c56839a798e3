import { pMapIterable } from 'p-map'
import { CODES } from '../findings/codes.ts'
import type { Findings } from '../findings/findings.ts'
import { plural } from '../text/format.ts'
import type { Fault } from './judge-page.ts'
import type { Auditing } from './options.ts'
import type { Page } from './sample.ts'

/** Results are taken in the sitemap's order, and so many may wait behind a slow page. */
const MAX_WAITING = 1000

/** Keeps the score of a sitemap's chosen pages. Each is judged once, whether a crawl or `fetchRest` fetches it. */
export class PageAudit {
  readonly findings: Findings
  /** `faults` counts the errors on pages. One page may have several. */
  readonly tally = { audited: 0, broken: 0, faults: 0 }
  readonly #site: string
  /** The file that lists each page that is still to be judged, by its path. */
  readonly #waiting: Map<string, string>

  /** `site` is the origin that the pages are listed on. */
  constructor(pages: readonly Page[], site: string, findings: Findings) {
    this.findings = findings
    this.#site = site
    this.#waiting = new Map(pages.map(({ path, file }) => [path, file]))
  }

  waitingPaths(): string[] {
    return [...this.#waiting.keys()]
  }

  isWaiting(path: string): boolean {
    return this.#waiting.has(path)
  }

  record(path: string, faults: readonly Fault[]): void {
    const place = { url: this.#site + path, file: this.#waiting.get(path)! }
    this.#waiting.delete(path)
    for (const [code, message] of faults) this.findings.add(code, place, message)
    const errors = faults.filter(([code]) => CODES[code].severity === 'error' && !this.findings.ignores(code))
    this.tally.audited++
    if (errors.length > 0) this.tally.broken++
    this.tally.faults += errors.length
  }

  /** Judges the pages that are left. `server.refusedFor` is a wait in seconds that is too long to sit out. */
  async fetchRest(
    judge: (path: string) => Promise<{ faults: Fault[] }>,
    server: { refusedFor: number | undefined },
    { concurrency, signal, onProgress }: Auditing,
  ): Promise<void> {
    const { tally } = this
    const total = tally.audited + this.#waiting.size
    const results = pMapIterable(
      this.waitingPaths(),
      async (path) => ({ path, faults: server.refusedFor === undefined && (await judge(path)).faults }),
      { concurrency, backpressure: concurrency + MAX_WAITING },
    )
    for await (const { path, faults } of results) {
      signal.throwIfAborted()
      if (!faults) continue
      this.record(path, faults)
      onProgress({ stage: 'audit', count: tally.audited, total, broken: tally.broken })
    }
    const seconds = server.refusedFor
    if (seconds === undefined) return
    const message = `The server asks for a wait of ${seconds} s, with ${plural(this.#waiting.size, 'page')} to go.`
    this.findings.add('AUDIT_STOPPED', { url: `${this.#site}/` }, message)
  }
}
