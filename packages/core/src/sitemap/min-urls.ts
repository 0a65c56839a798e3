import { SitemillError } from '../errors/sitemill-error.ts'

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
