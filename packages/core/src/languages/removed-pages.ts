import type { Removal } from '../normalise/checked-entry.ts'
import { FingerprintSet } from '../url/fingerprint-set.ts'
import type { Location } from '../url/site.ts'
import { findPage, type PageInLocale, type Routing } from './localise.ts'

const toKey = ({ locale, path }: PageInLocale): Location => ({ origin: locale.name, path })

/** The translations that were omitted or removed, and so must not be invented. */
export class RemovedPages {
  readonly #routing: Routing
  readonly #pages = new FingerprintSet()

  constructor(routing: Routing) {
    this.#routing = routing
  }

  add(removals: readonly Removal[]): void {
    this.#pages.addAll(removals.map((removal) => toKey(findPage(removal, this.#routing))))
  }

  has(page: PageInLocale): boolean {
    return this.#pages.has(toKey(page))
  }
}
