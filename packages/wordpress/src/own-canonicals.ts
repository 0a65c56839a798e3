import { placeLink } from '@sitemill/core/adapter'
import type { Row } from './item.ts'
import type { Survey } from './listing.ts'

/**
 * Yoast stores a permalink as it first saw it, and goes on giving that as the canonical URL after the site address has
 * moved to a front end, or where Faust moves links in some requests only. So a canonical that is the link's twin at
 * another of WordPress's addresses is the item's own.
 */
export async function* joinOwnCanonicals(
  pages: AsyncIterable<Row[]>,
  { home, backends, plugins }: Survey,
): AsyncGenerator<Row[]> {
  function isOwn({ link, canonical }: Row): boolean {
    if (canonical === undefined || canonical === link) return false
    const path = below(home, link)
    if (path !== undefined && backends.some((backend) => below(backend, canonical) === path)) return true
    return (
      plugins.includes('Faust') && (isFaustTwin(home, link, canonical) || isFaustTwin(home, canonical, link))
    )
  }
  for await (const rows of pages)
    yield rows.map((row) => (isOwn(row) ? { ...row, canonical: row.link } : row))
}

/** No API tells the address of Faust's front end. */
function isFaustTwin(home: string, backend: string, frontEnd: string): boolean {
  const path = below(home, backend)
  if (path === undefined || below(home, frontEnd) !== undefined) return false
  const whole = below(URL.parse(frontEnd)?.origin, frontEnd) ?? ''
  // Every path ends as the front page's does, so that one may differ only by a folder.
  return path === '/' ? /^\/(?:[^/]+\/)?$/.test(whole) : whole.endsWith(path)
}

function below(place: string | undefined, url: string): string | undefined {
  return placeLink(url, { site: undefined, home: place })
}
