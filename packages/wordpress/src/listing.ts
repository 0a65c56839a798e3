import type { ReadContext } from '@sitemill/core'
import type { Row } from './item.ts'
import type { Wanted } from './keys.ts'
import type { Language } from './languages.ts'
import type { Notes } from './notes.ts'
import type { SitePlugin } from './site-plugins.ts'

/** What a read first finds out about a site. It is plain JSON, so a read that resumes need not ask again. */
export interface Survey {
  /** The site address that permalinks start with. */
  home: string
  /** Where WordPress itself answers, which may have been the site address before. */
  backends: readonly string[]
  languages: readonly Language[]
  plugins: readonly SitePlugin[]
}

export type ReadRows = (context: ReadContext) => AsyncIterable<Row[]>

/** One read of a site, whichever API it goes through. */
export interface Listing {
  /** All rows from the context's position on, or at least those that are wanted. */
  read: (context: ReadContext, wanted?: Wanted) => AsyncIterable<Row[]>
  /** The lists that show whether an SEO plugin's mark is on the whole backend. Unset where no mark can be. */
  samples?: readonly ReadRows[]
  /** Unset where a part takes as long to read as the whole, as with an old copy of the plugin. */
  canLookUp: boolean
}

/** A way to read WordPress. */
export interface Api<Found extends Survey> {
  /** The address that is read. */
  url: URL
  survey: (context: ReadContext) => Promise<Found>
  open: (survey: Found, context: ReadContext, notes: Notes) => Listing
}
