export interface Warning {
  code: 'SKIPPED_ENTRY' | 'DROPPED_FIELD' | 'SUSPICIOUS_ENTRY' | 'SUSPICIOUS_SITE' | 'NOTICE'
  /** A whole sentence, with the source, the value and the reason. */
  message: string
  source?: string
  /** The value at fault, if it is text or a number. */
  value?: string | number
}

export const OMIT_REASONS = [
  'noindex',
  'canonical',
  'redirect',
  'not-found',
  'protected',
  'hidden',
  'unpublished',
  'empty',
  'option',
] as const

/** Why a source rightly leaves an item out. */
export type OmitReason = (typeof OMIT_REASONS)[number]

export interface SourceReport {
  /** URLs that this source has in the sitemap. */
  urlCount: number
  /** URLs that came earlier, from this source or one listed before it. */
  duplicates: number
  /** Entries that `exclude` or `transform` removed. */
  excluded: number
  /** Entries and items that were skipped for a fault. */
  invalid: number
  /** Items that the source itself left out, by reason. What a service never sends, such as drafts, is not counted. */
  omitted: Partial<Record<OmitReason, number>>
  /** With `i18n`: translations of its pages that another source gave, and that count for that one. Unset if there are none. */
  translatedElsewhere?: number
  /** Milliseconds from the source's start to its last page. */
  ms: number
}

export interface Report {
  urlCount: number
  /** The root file is last. An index has a `urlCount` of 0, so the counts add up to the total. */
  files: { name: string; urlCount: number; bytes: number }[]
  sources: Record<string, SourceReport>
  /** The first 100 warnings. */
  warnings: Warning[]
  /** How many more there were. */
  omittedWarnings: number
}

/** What became of one entry, for `sitemill explain`. */
export interface Fate {
  source: string
  outcome: 'listed' | 'duplicate' | 'excluded' | 'removed-by-transform' | 'moved' | 'invalid' | 'omitted'
  /** Absolute, but for `invalid` and `omitted`, which give the value as it came, or nothing. */
  url: string | undefined
  /** The exclude rule, the new URL, the warning, or the reason for omitting it. */
  detail?: string
}
