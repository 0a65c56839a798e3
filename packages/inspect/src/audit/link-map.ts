import { withoutTracking, type Answered, type SiteClient } from '@sitemill/html/internal/crawl'
import { pageKey } from './page-key.ts'

const MAX_KNOWN_LINKS = 100_000

/** For each page, one other that links to it. */
export class LinkMap {
  readonly #client: SiteClient
  readonly #linkers = new Map<string, string>()
  /** By page, the addresses that redirect to it or name it as their canonical. */
  readonly #aliases = new Map<string, string[]>()
  /** Most links are on every page, and need placing only once. */
  readonly #placed = new Set<string>()

  constructor(client: SiteClient) {
    this.#client = client
  }

  /** `target` is the page that this one stands for, if any. */
  add(path: string, { facts }: Answered, target: string | undefined): void {
    const own = pageKey(path)
    if (target !== undefined) {
      const aliases = this.#aliases.get(pageKey(target)) ?? []
      aliases.push(own)
      this.#aliases.set(pageKey(target), aliases)
    }
    if (this.#placed.size > MAX_KNOWN_LINKS) this.#placed.clear()
    for (const href of facts.links) {
      if (this.#placed.has(href)) continue
      const linked = this.#client.pathOf(href)
      const key = linked === undefined ? undefined : pageKey(withoutTracking(linked))
      if (key === own) continue
      this.#placed.add(href)
      if (key !== undefined && !this.#linkers.has(key)) this.#linkers.set(key, path)
    }
  }

  /** A page that links to this one, be it by way of redirects. */
  linkerOf(path: string): string | undefined {
    const keys = new Set([pageKey(path)])
    for (const key of keys) {
      const linker = this.#linkers.get(key)
      if (linker !== undefined) return linker
      for (const alias of this.#aliases.get(key) ?? []) keys.add(alias)
    }
    return undefined
  }
}
