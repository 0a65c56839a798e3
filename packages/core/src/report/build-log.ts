import { describeError } from '../errors/describe.ts'
import { redact } from '../errors/redact.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import type { Fate, OmitReason, Report, SourceReport, Warning } from './report.ts'

const MAX_KEPT_WARNINGS = 100
const PRINTED_PER_KIND = 3

interface LogOptions {
  strict?: boolean | undefined
  onWarning?: ((warning: Warning) => unknown) | undefined
  trace?: ((fate: Fate) => void) | undefined
}

/** The counts and warnings of one build. */
export class BuildLog {
  readonly options: LogOptions
  readonly #sources = new Map<string, SourceLog>()
  readonly #warnings: Warning[] = []
  readonly #kinds = new Map<string, { first: string[]; count: number }>()
  #omitted = 0

  constructor(options: LogOptions) {
    this.options = options
  }

  source(name: string): SourceLog {
    let log = this.#sources.get(name)
    if (log === undefined) this.#sources.set(name, (log = new SourceLog(name, this)))
    return log
  }

  warn(warning: Warning): void {
    if (this.#warnings.length < MAX_KEPT_WARNINGS) this.#warnings.push(warning)
    else this.#omitted++
    if (this.options.onWarning !== undefined) return tell(this.options.onWarning, warning)
    const key = `${warning.code} ${warning.source}`
    const kind = this.#kinds.get(key) ?? { first: [], count: 0 }
    this.#kinds.set(key, kind)
    if (++kind.count <= PRINTED_PER_KIND) kind.first.push(warning.message)
  }

  /** Prints the warnings that no `onWarning` took and that are not printed yet: a few of each kind, and a count. */
  printSummary(): void {
    const lines = [...this.#kinds.values()].flatMap(({ first, count }) =>
      count > first.length
        ? [...first, `…and ${count - first.length} more like it. Pass onWarning to see all.`]
        : first,
    )
    this.#kinds.clear()
    if (lines.length > 0) console.warn(lines.map((line) => `sitemill: ${line}`).join('\n'))
  }

  toReport(files: Report['files'] = []): Report {
    const sources = [...this.#sources].map(
      ([name, { counts }]) => [name, { ...counts, omitted: { ...counts.omitted } }] as const,
    )
    return {
      urlCount: sources.reduce((sum, [, { urlCount }]) => sum + urlCount, 0),
      files,
      sources: Object.fromEntries(sources),
      warnings: [...this.#warnings],
      omittedWarnings: this.#omitted,
    }
  }
}

/** One source's part of a build's log. */
export class SourceLog {
  readonly name: string
  readonly counts: SourceReport = { urlCount: 0, duplicates: 0, excluded: 0, invalid: 0, omitted: {}, ms: 0 }
  readonly trace: ((outcome: Fate['outcome'], url: string | undefined, detail?: string) => void) | undefined
  firstSkip: string | undefined
  /** By reason, the first omitted item that came with its URL. */
  readonly firstOmitted = new Map<OmitReason, string>()
  readonly #build: BuildLog

  constructor(name: string, build: BuildLog) {
    this.name = name
    this.#build = build
    const { trace } = build.options
    this.trace = trace && ((outcome, url, detail) => trace({ source: name, outcome, url, detail }))
  }

  skip(message: string, value?: unknown): void {
    this.counts.invalid++
    this.firstSkip ??= message
    this.trace?.('invalid', typeof value === 'string' ? value : undefined, message)
    this.#fault('SKIPPED_ENTRY', message, value)
  }

  omit(reason: OmitReason, url: string | undefined): void {
    this.counts.omitted[reason] = (this.counts.omitted[reason] ?? 0) + 1
    if (url !== undefined && !this.firstOmitted.has(reason)) this.firstOmitted.set(reason, url)
    this.trace?.('omitted', url, reason)
  }

  drop(message: string, value: unknown): void {
    this.#fault('DROPPED_FIELD', message, value)
  }

  doubt(message: string, value: unknown): void {
    this.#warn('SUSPICIOUS_ENTRY', message, value)
  }

  notice(message: string): void {
    this.#warn('NOTICE', message, undefined)
  }

  #fault(code: Warning['code'], message: string, value: unknown): void {
    if (!this.#build.options.strict) return this.#warn(code, message, value)
    throw new SitemillError('INVALID_ENTRY', `${message} (This is an error because "strict" is on.)`, {
      source: this.name,
    })
  }

  #warn(code: Warning['code'], message: string, value: unknown): void {
    const warning: Warning = { code, source: this.name, message: `Source "${this.name}": ${message}` }
    if (typeof value === 'string') warning.value = redact(value, [])
    else if (typeof value === 'number') warning.value = value
    this.#build.warn(warning)
  }
}

/** Nothing waits for an async `onWarning`, so its rejection would end a server's process. */
function tell(onWarning: (warning: Warning) => unknown, warning: Warning): void {
  const result = onWarning(warning)
  if (!(result instanceof Promise)) return
  result.catch((failure: unknown) => {
    console.error(`sitemill: ${warning.message}\nsitemill: onWarning failed: ${describeError(failure)}`)
  })
}
