/** How a sitemap compares with the pages that links lead to. */
export interface Coverage {
  /** Whether every link was followed. If not, more pages may be missing, and the unlinked are only not reached. */
  isComplete: boolean
  /** Addresses that were fetched. */
  crawled: number
  /** Listed pages that links lead to from the home page, and the home page itself. */
  linked: number
  /** The other listed pages. */
  unlinked: number
  /** Linked pages that may be indexed, and are not listed. */
  missing: number
}
