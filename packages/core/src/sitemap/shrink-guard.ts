import { SitemillError } from '../errors/sitemill-error.ts'

const MIN_GUARDED_URLS = 20

/**
 * The error for a sitemap, or one of its sources, that would lose over half of its URLs. That is more often
 * an outage or a lost permission than a wish. `wayThrough` tells the owner what to do if it is a wish.
 */
export function findShrink(
  counts: { before: number; after: number; source?: string },
  wayThrough: string,
): SitemillError | undefined {
  const { before, after, source } = counts
  if (before < MIN_GUARDED_URLS || after * 2 >= before) return undefined
  const change = `${source === undefined ? 'The sitemap' : 'it'} would shrink from ${before} to ${after} URLs`
  return new SitemillError(
    'SHRANK',
    `${change}, so the last good ones are kept. If you mean it, ${wayThrough}.`,
    { source },
  )
}

/** The error for a source that has fewer URLs than `minUrls` asks. It needs no earlier build to compare with. */
export function findTooFew(
  minUrls: Readonly<Record<string, number>> | undefined,
  source: string,
  urlCount: number,
): SitemillError | undefined {
  const least = minUrls?.[source]
  if (least === undefined || !(urlCount < least)) return undefined
  const problem = `it has ${urlCount} URLs, and "minUrls" asks for ${least}. Check the source, or lower that number.`
  return new SitemillError('SHRANK', problem, { source })
}
