import { FingerprintSet } from '../url/fingerprint-set.ts'
import { SitemillError } from '../errors/sitemill-error.ts'

const MAX_REPEATED_PAGES = 50
/** A service's access checks, or the user's `entry`, can leave out a long run of items. */
const MAX_FRUITLESS_PAGES = 2000

/**
 * Makes a check for one walk whose cursor may advance for ever: call it with each page's URLs, or its items' ids.
 * Too many pages in a row that bring no new one are an error.
 *
 * @deprecated `walkPages` has this check as `identify`, and resumes too.
 */
export function createProgressGuard(
  service: string,
  advice = 'Check for a cache or proxy that answers every page alike.',
): (urls: readonly string[]) => void {
  const seen = new FingerprintSet()
  let fruitless = 0
  let repeated = 0
  return (urls) => {
    if (seen.addAll(urls.map((path) => ({ origin: '', path }))).length > 0) {
      fruitless = repeated = 0
      return
    }
    fruitless++
    if (urls.length > 0) repeated++
    if (repeated < MAX_REPEATED_PAGES && fruitless < MAX_FRUITLESS_PAGES) return
    throw new SitemillError(
      'SOURCE_FAILED',
      `${service} sent ${fruitless} pages in a row with no new URL, so its list seems to have no end. ${advice}`,
    )
  }
}
