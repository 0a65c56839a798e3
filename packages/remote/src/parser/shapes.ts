import type { FinishedEntry } from '@sitemill/core'

/** A page, or a file that an index lists. URLs, dates and hreflang codes are as written. */
export interface SitemapItem extends FinishedEntry {
  type: 'url' | 'sitemap'
}

/** An element as the file has it. A line of a text list is a `url` that holds one `loc`. */
export interface SitemapElement {
  /** Without its prefix: `loc` for `<image:loc>`. */
  name: string
  /** `image` for `<image:loc>`, else empty. */
  prefix: string
  /** `undefined` if the file declares none for the prefix. */
  namespace: string | undefined
  line: number
  attributes: Readonly<Record<string, string>>
  /** Its own text and CDATA, trimmed. */
  text: string
  children: SitemapElement[]
  /** It is a second `<loc>` or a nested entry, and is also among the `children` of an entry that came before. */
  isMisplaced?: true
}

/** What is known of a file before its first entry. */
export interface SitemapStart {
  kind: 'urlset' | 'index' | 'text' | 'rss' | 'atom'
  /** The namespace of the root element. */
  namespace: string | undefined
  /** Every namespace that the root element declares. */
  namespaces: string[]
  /** The encoding that the XML declaration names, as written. */
  declaredEncoding: string | undefined
  /** Whether space or a comment stands before the XML declaration, which strict parsers refuse. */
  isDeclarationLate: boolean
}

/** What is known of a file once it is read. */
export interface SitemapFile extends SitemapStart {
  /** The encoding of the bytes, such as `utf-8`, `utf-16le` or `windows-1252`. */
  encoding: string
  isGzip: boolean
  /** The unpacked size. */
  bytes: number
}

/** Turns the text of one kind of file into entries, a piece at a time. */
export interface FormatReader {
  readonly start: SitemapStart | undefined
  readonly line: number
  readonly declaredEncoding?: string | undefined
  /** The entries that are complete. The caller empties it. */
  readonly entries: SitemapElement[]
  write(text: string): void
  end(): void
}
