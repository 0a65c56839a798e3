import type { Batch } from '../normalise/checked-entry.ts'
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
