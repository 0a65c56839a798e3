import type { Batch, Removal } from '../normalise/checked-entry.ts'
import type { OmitReason } from '../report/report.ts'
import { FingerprintSet } from '../url/fingerprint-set.ts'
import { isOnSite, type Location } from '../url/site.ts'
import { resolveUrl } from '../url/url.ts'
import { findPage, locatePage, type PageInLocale, type Routing } from './localise.ts'

const toKey = ({ locale, path }: PageInLocale): Location => ({ origin: locale.name, path })

/** The translations that were omitted or removed, and so must not be invented. */
export class RemovedPages {
  readonly #routing: Routing
  readonly #pages = new FingerprintSet()

  constructor(routing: Routing) {
    this.#routing = routing
  }

  /** Notes the removals of the batches as they pass. */
  async *watch(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      if (batch.removals?.length)
        this.#pages.addAll(batch.removals.map((one) => toKey(findPage(one, this.#routing))))
      yield batch
    }
  }

  has(page: PageInLocale): boolean {
    return this.#pages.has(toKey(page))
  }
}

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
