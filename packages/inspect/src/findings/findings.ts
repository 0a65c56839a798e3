import { maskSecrets, type Mask } from '../text/mask.ts'
import { CODES, type Code, type Severity } from './codes.ts'

/** What a finding is about. */
export interface Place {
  /** The page's URL as written. For a fault of a whole file, the file's URL, or else its path. */
  url: string
  /** The path or URL that the sitemap file was read from. */
  file?: string
  line?: number
}

export interface Finding extends Place {
  code: Code
  severity: Severity
  /** Marks a warning that `strict` lets pass. */
  isAdvisory?: true
  message: string
  fix: string
  /** For `MISSING_PAGE` and `UNLINKED_PAGE`, whose `url` is a folder if there are several. Up to `maxFindings`. */
  pages?: FoundPage[]
}

export interface FoundPage {
  url: string
  /** A page that leads to it. */
  linkedFrom?: string
}

/** The findings of one code. */
export interface Group {
  code: Code
  /** All that were found, of which `kept` are the first. */
  count: number
  kept: Finding[]
}

const SEVERITIES = ['error', 'warning', 'info'] as const

export const DEFAULT_MAX_PER_CODE = 1000
/** Twice what a URL may have, so that only a runaway one is cut. */
export const MAX_URL_SHOWN = 4096

interface Keeping {
  maxFindings?: number | undefined
  /** Codes that are neither kept nor counted. */
  ignore?: readonly Code[] | undefined
  /** Leaves out further findings. `url` is absent for those that are only counted. */
  drops?: ((code: Code, url?: string) => boolean) | undefined
  mask?: Mask
}

/** Counts every finding, and keeps the first of each code. */
export class Findings {
  readonly maxPerCode: number
  /** Hides the target's secrets. */
  readonly mask: Mask
  readonly #groups = new Map<Code, Group>()
  readonly #ignored: ReadonlySet<Code>
  readonly #drops: Keeping['drops']

  constructor({ maxFindings = DEFAULT_MAX_PER_CODE, ignore, drops, mask = maskSecrets }: Keeping = {}) {
    this.maxPerCode = maxFindings
    this.mask = mask
    this.#ignored = new Set(ignore)
    this.#drops = drops
  }

  ignores(code: Code, url?: string): boolean {
    return this.#ignored.has(code) || this.#drops?.(code, url) === true
  }

  add(code: Code, { url, file, line }: Place, message: string, pages?: readonly FoundPage[]): void {
    if (this.ignores(code, url)) return
    const { kept } = this.countOnly(code, 1)
    if (kept.length >= this.maxPerCode) return
    const { severity, fix, isAdvisory } = CODES[code]
    const masked = this.mask(url)
    const shown = masked.length > MAX_URL_SHOWN ? `${masked.slice(0, MAX_URL_SHOWN)}…` : masked
    const finding: Finding = { code, severity, url: shown, message: this.mask(message), fix }
    if (isAdvisory) finding.isAdvisory = true
    if (file !== undefined) finding.file = file
    if (line !== undefined) finding.line = line
    if (pages !== undefined)
      finding.pages = pages.slice(0, this.maxPerCode).map(({ url: page, linkedFrom }) => ({
        url: this.mask(page),
        ...(linkedFrom !== undefined && { linkedFrom: this.mask(linkedFrom) }),
      }))
    kept.push(finding)
  }

  /** Whether more findings of this code are only counted. */
  isFull(code: Code): boolean {
    return (this.#groups.get(code)?.kept.length ?? 0) >= this.maxPerCode
  }

  /** For findings whose details the caller had no room to keep. */
  countOnly(code: Code, count: number): Group {
    let group = this.#groups.get(code)
    if (group === undefined) this.#groups.set(code, (group = { code, count: 0, kept: [] }))
    group.count += count
    return group
  }

  /** Errors first. */
  groups(): Group[] {
    const found = (Object.keys(CODES) as Code[])
      .filter((code) => !this.ignores(code))
      .flatMap((code) => this.#groups.get(code) ?? [])
    return SEVERITIES.flatMap((severity) => found.filter(({ code }) => CODES[code].severity === severity))
  }

  total(severity: Severity): number {
    return this.groups()
      .filter(({ code }) => CODES[code].severity === severity)
      .reduce((sum, { count }) => sum + count, 0)
  }
}

/** `sitemap.xml:12`. */
export function describeFile({ file, line }: Place): string {
  if (file === undefined) return ''
  return line === undefined ? file : `${file}:${line}`
}
