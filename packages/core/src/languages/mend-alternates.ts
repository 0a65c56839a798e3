import { relocate, type Batch, type CheckedEntry, type Excluder } from '../normalise/checked-entry.ts'
import { isOnSite, type Location, type Site } from '../url/site.ts'
import { FingerprintSet } from '../url/fingerprint-set.ts'
import { HeldEntries } from './held-entries.ts'
import { urlKey } from '../url/url-key.ts'

interface MendRules {
  site: Site
  excluderOf: (source: string) => Excluder | undefined
  /** Whether a function has a say, so that a URL alone does not tell what becomes of its entry. */
  hasFunctions: boolean
}

/**
 * Keeps entries' own alternates true: none names a URL that was excluded or removed, and they follow one that moved.
 * Where a function decides that, all entries from the first with alternates are held until the last has come.
 */
export async function* mendAlternates(
  batches: AsyncIterable<Batch>,
  rules: MendRules,
): AsyncGenerator<Batch> {
  const fates = new Fates(rules)
  let held: HeldEntries | undefined
  for await (const batch of batches) {
    const hasAlternates = batch.entries.some(({ languages }) => languages !== undefined)
    if (rules.hasFunctions) {
      if (hasAlternates) held ??= new HeldEntries()
      fates.note(batch, held !== undefined)
    }
    if (held !== undefined) held.add(batch)
    else yield hasAlternates ? fates.mend(batch) : batch
  }
  if (held === undefined) return
  const replayed = held.replay(() => (place, entries) => void entries.push(held.get(place)))
  for await (const batch of replayed) yield fates.mend(batch)
}

class Fates {
  readonly #rules: MendRules
  readonly #moves = new Map<string, string>()
  readonly #listed = new FingerprintSet()

  constructor(rules: MendRules) {
    this.#rules = rules
  }

  note({ entries, removals = [] }: Batch, isHeld: boolean): void {
    for (const removal of removals) this.#moves.set(urlKey(removal), removal.movedTo)
    if (isHeld) this.#listed.addAll(entries)
  }

  mend({ source, entries, part }: Batch): Batch {
    const excluder = this.#rules.excluderOf(source)
    // A page's translations mostly come together, and name the same URLs.
    const known = new Map<string, string>()
    const mended = entries.map((entry) => {
      const links = Object.entries(entry.languages ?? {})
      for (const [, url] of links) if (!known.has(url)) known.set(url, this.#fateOf(url, entry, excluder))
      if (links.every(([, url]) => known.get(url) === url)) return entry
      const kept = links
        .map(([code, url]) => [code, known.get(url)!] as const)
        .filter(([, url]) => url !== '')
      return { ...entry, languages: kept.length > 0 ? Object.fromEntries(kept) : undefined }
    })
    return { source, entries: mended, part }
  }

  /** Where an alternate's page is listed, or `''` if it is not. One that no source gave may be in another sitemap. */
  #fateOf(url: string, entry: CheckedEntry, excluder: Excluder | undefined): string {
    const location = toLocation(url)
    if (!isOnSite(location, this.#rules.site)) return url
    const movedTo = this.#moves.size > 0 ? this.#moves.get(urlKey(location)) : undefined
    if (movedTo && urlKey(toLocation(movedTo)) === urlKey(location)) return movedTo
    if (this.#listed.has(location)) return url
    return movedTo ?? (excluder?.(relocate(entry, location)) === undefined ? url : '')
  }
}

function toLocation(url: string): Location {
  const slash = url.indexOf('/', 'https://'.length)
  return { origin: url.slice(0, slash), path: url.slice(slash) }
}
