import { packedDiff, type DiffOptions } from './packed-diff.ts'
import type { Change } from './snapshot.ts'

export interface DiffResult {
  /** With `failOn`: whether there is no difference of those kinds. */
  ok?: boolean
  added: string[]
  removed: string[]
  changed: string[]
  /** By URL, for each of `changed`. */
  changes: Record<string, Change[]>
  unchangedCount: number
}

/**
 * Compares two sitemaps URL by URL, whichever files hold them. Of a duplicate, the first counts.
 * Each is a file, a folder or a URL.
 *
 * @example
 * const { removed } = await diffSitemaps('https://example.com/sitemap.xml', 'public')
 */
export async function diffSitemaps(
  old: string | URL,
  next: string | URL,
  options: DiffOptions = {},
): Promise<DiffResult> {
  const { ok, added, removed, changes, unchangedCount } = await packedDiff(old, next, options)
  const changed = Array.from(changes, ([url]) => url)
  return {
    ...(ok !== undefined && { ok }),
    added: [...added],
    removed: [...removed],
    changed,
    changes: Object.fromEntries(changes),
    unchangedCount,
  }
}
