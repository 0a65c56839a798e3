import { toMarker, type Row } from '../normalise/checked-entry.ts'
import { isOnSite } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import type { OmitReason } from '../report/report.ts'
import { findPage, locatePage, type Routing } from './localise.ts'

/** A marker for a URL that a source omitted, so that `i18n` does not invent it from another locale's. */
export function markOmission(reason: OmitReason, url: string, routing: Routing): Row | undefined {
  const location = resolveUrl(url, routing.site)
  if (location === undefined || !isOnSite(location, routing.site)) return undefined
  if (reason !== 'redirect' && reason !== 'canonical') return toMarker(location, '')
  // An internal path leads to its page's public URL, which is no reason to leave that out.
  const { locale, path } = findPage(location, routing)
  const own = locatePage(path, routing)[routing.locales.indexOf(locale)]
  const isPublic = own?.origin === location.origin && own.path === location.path
  return isPublic ? toMarker(location, '') : undefined
}
