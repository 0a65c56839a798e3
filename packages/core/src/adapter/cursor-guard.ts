import { SitemillError } from '../errors/sitemill-error.ts'

/**
 * Makes a check for one walk: call it with each next cursor. A missing or repeated one, which would
 * end the walk early or never, is an error.
 *
 * @deprecated `walkPages` has this check, and resumes too.
 */
export function createCursorGuard(
  service: string,
): <Cursor extends string | number>(cursor: Cursor | null | undefined) => Cursor {
  const seen = new Set<string | number>()
  return (cursor) => {
    if (cursor === null || cursor === undefined || cursor === '' || seen.has(cursor)) {
      throw new SitemillError(
        'SOURCE_FAILED',
        `${service} has more items, but its cursor does not advance, so the list cannot be completed. ` +
          'Check for a cache or proxy that answers every page alike.',
      )
    }
    seen.add(cursor)
    return cursor
  }
}
