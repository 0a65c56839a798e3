import type { OmitReason } from '../report/report.ts'
import type { Cursor } from './cursor.ts'

/** What a source may ask of a sitemap that has `i18n`. */
export interface SourceI18n {
  /** The public URL of an internal path in a locale, or `undefined` if the sitemap has no such locale or URL. */
  locate: (path: string, locale: string) => string | undefined
  /** Says that the source sees the site itself. Its entries are then linked, but not moved or expanded. */
  keepAsGiven: () => void
  /** True if the source should set no `translation`: `i18n.sources` leaves it out, or it alone reads the default locale. */
  isExempt?: boolean | undefined
}

/** What the reader of a source hands it. */
export interface SourceContext {
  /** Aborts when the reader leaves, is aborted, or another source fails. Pass it to every request. */
  signal: AbortSignal
  /** Tells the user something that loses no URL. */
  warn: (message: string) => void
  /** Tells the user that an item was left out for a fault. It counts as invalid, and `strict` makes it an error. */
  skip: (message: string) => void
  site?: string | undefined
  /** Set if the sitemap has `i18n`. */
  i18n?: SourceI18n | undefined
  omit?: ((reason: OmitReason, url?: string) => void) | undefined
  /** The last cursor that an unfinished read of this source gave to `checkpoint`, or `undefined` to read it all. */
  resumeFrom?: Cursor | undefined
  /** Is told each cursor before which the source has yielded everything. */
  checkpoint?: ((cursor: Cursor) => void) | undefined
}

/** What a source's own function gets, apart from its position. */
export interface ReadContext extends SourceContext {
  /** The sitemap's origin and base path, with no slash at its end. `undefined` when the source is read alone. */
  site: string | undefined
  /** Counts an item that is rightly left out. With its path or URL, `sitemill explain` can say why. */
  omit: (reason: OmitReason, url?: string) => void
}

/** What a source's own function gets. `Position` is the type of its cursors. */
export interface ResumableContext<Position = Cursor> extends ReadContext {
  resumeFrom: (Position & Cursor) | undefined
  /**
   * Says that everything before this cursor was yielded, so that a read that is cut short can go on from it.
   * `null` and `undefined`, which a list gives at its end, are passed over.
   */
  checkpoint: (cursor: Cursor | null | undefined) => void
}
