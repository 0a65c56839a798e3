import type { Removal } from '../normalise/checked-entry.ts'
import { isOnSite } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import type { OmitReason } from '../report/report.ts'
import { findPage, locatePage, type Routing } from './localise.ts'

/** The removal of a URL that a source omitted, so that `i18n` does not invent it from another locale's. */
export function toRemoval(reason: OmitReason, url: string, routing: Routing): Removal | undefined {
  const location = resolveUrl(url, routing.site)
  if (location === undefined || !isOnSite(location, routing.site)) return undefined
  if (reason !== 'redirect' && reason !== 'canonical') return { ...location, movedTo: '' }
  // An internal path leads to its page's public URL, which is no reason to leave that out.
  const { locale, path } = findPage(location, routing)
  const own = locatePage(path, routing)[routing.locales.indexOf(locale)]
  const isPublic = own?.origin === location.origin && own.path === location.path
  return isPublic ? { ...location, movedTo: '' } : undefined
}
