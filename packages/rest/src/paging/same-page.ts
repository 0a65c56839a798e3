import type { Entry } from '@sitemill/core'
import type { Page } from '../selector.ts'
import { findIds, identify, type Walk } from './walk.ts'

/** A page that was read, in the forms by which it is known again. */
export interface Seen {
  items: string[]
  /** Ids, or else URLs. */
  names: string[]
  entries: Entry[]
}

/**
 * Makes a page's entries, unless it only repeats one of the `earlier` pages. The items are compared first, so that
 * a plain repeat is not counted and reported twice.
 */
export async function takeUnlessRepeat(
  walk: Walk,
  page: Page,
  earlier: readonly Seen[],
  isRepeat: (names: string[], earlier: string[]) => boolean,
): Promise<Seen | undefined> {
  const items = findIds(page) ?? page.items.map((item) => JSON.stringify(item))
  if (items.length > 0 && earlier.some((seen) => isRepeat(items, seen.items))) return undefined
  const entries = await walk.toEntries(page)
  const names = identify(page, entries)
  // Different items may share a URL, so a page of those proves nothing.
  const isTelling = names.length > 0 && new Set(names).size === names.length
  return isTelling && earlier.some((seen) => isRepeat(names, seen.names))
    ? undefined
    : { items, names, entries }
}

export function isSame(names: string[], earlier: string[]): boolean {
  return names.length === earlier.length && names.every((name, index) => name === earlier[index])
}

export function isAmong(names: string[], earlier: string[]): boolean {
  const known = new Set(earlier)
  return names.every((name) => known.has(name))
}
