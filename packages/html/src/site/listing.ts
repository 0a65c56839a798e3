import type { Entry, ReadContext } from '@sitemill/core'
import type { PageFacts } from '../reader/read-page.ts'
import type { Site, Verdict } from './site.ts'

/** A page's entry, from what the page says. `spell` gives a translation's path as the host has it. */
export function toEntry(
  site: Site,
  path: string,
  facts: PageFacts,
  spell = (other: string): string => other,
): Entry {
  const { modified, contentHash, alternates, images } = facts
  const place = (href: string): string => site.pathOf(href) ?? href
  const placePage = (href: string): string => {
    const placed = site.pathOf(href)
    return placed === undefined ? href : spell(placed)
  }
  const entry: Entry = { url: path }
  if (modified !== undefined) entry.lastModified = modified
  if (contentHash !== undefined) entry.contentHash = contentHash
  if (images.length > 0) entry.images = images.map(place)
  if (alternates.length > 0)
    entry.alternates = {
      languages: Object.fromEntries(alternates.map((one) => [one.hreflang, placePage(one.href)])),
    }
  return entry
}

/** Accounts for each page of one reading, and holds noindex pages back until it is clear that this is no preview. */
export class Listing<Item> {
  readonly #context: ReadContext
  readonly #heldBack: { path: string | undefined; item: Item }[] = []
  /** How many pages were left out for each cause that smells of a mistake in the set-up. */
  readonly #suspects = new Map<string, number>()
  #judged = 0
  #hasIndexable = false

  constructor(context: ReadContext) {
    this.#context = context
  }

  /** How many pages are held back: none, unless each so far is noindex. */
  get heldBack(): number {
    return this.#heldBack.length
  }

  /** Gives the item back if it is to be listed. With no `path`, it is the target of an item that is accounted for. */
  take(path: string | undefined, verdict: Verdict | undefined, item: Item): Item[] {
    if (path !== undefined) this.#judged++
    if (verdict === undefined) {
      this.#hasIndexable = true
      this.#omitHeldBack()
      return [item]
    }
    if (verdict.reason === 'noindex' && !this.#hasIndexable) this.#heldBack.push({ path, item })
    else if (path !== undefined) this.#context.omit(verdict.reason, path)
    const cause = describeSuspect(verdict)
    if (cause !== undefined) this.#suspects.set(cause, (this.#suspects.get(cause) ?? 0) + 1)
    return []
  }

  /** Gives the items that were held back, if the site is a preview. */
  finish(isPreview: boolean): Item[] {
    for (const [cause, count] of this.#suspects) {
      if (count > 1 && count * 2 > this.#judged)
        this.#context.warn(`Left out ${count} of ${this.#judged} pages, ${cause}`)
    }
    // Previews are often noindex as a whole, and an empty sitemap would fail their build.
    if (isPreview) this.#context.warn('Every page is noindex, as on a preview, so noindex is ignored.')
    else this.#omitHeldBack()
    return this.#heldBack.map(({ item }) => item)
  }

  #omitHeldBack(): void {
    for (const { path } of this.#heldBack.splice(0))
      if (path !== undefined) this.#context.omit('noindex', path)
  }
}

function describeSuspect({ reason, href = '', target }: Verdict): string | undefined {
  if (reason === 'canonical' && target === '/')
    return 'whose canonical is the home page. Give each page its own.'
  const elsewhere = target === undefined ? URL.parse(href)?.origin : undefined
  if (elsewhere === undefined) return undefined
  const how = reason === 'canonical' ? 'whose canonical is on' : 'which redirect to'
  return `${how} ${elsewhere}, outside "site". Check that "site" is the address that the pages know.`
}

/** `/a/` names `/a` as its canonical, and the host redirects that to `/a/`. Leaving both out would lose the page. */
export function warnOfLoops(paths: readonly string[], warn: (message: string) => void): void {
  if (paths.length === 0) return
  const others = paths.length > 1 ? `, as do those of ${paths.length - 1} more` : ''
  warn(
    `The canonical of ${paths[0]} redirects back to it${others}. It is listed as served: mend the canonical.`,
  )
}
