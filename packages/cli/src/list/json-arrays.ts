import { describeValue, isRecord } from '@sitemill/core/adapter'
import { isAddress, isSurelyUrl, Likeness, likenessOf } from './cell.ts'
import { isSlugName, urlRank, type Reading } from './fields.ts'
import { describeNames, listError } from './list-error.ts'

/** The arrays of a document that have items, each with the likeness of its best. A name is the keys that lead to one. */
export type Arrays = ReadonlyMap<string, number>

const NO_PAGES =
  /\b(?:exclu(?:de[ds]?|sions?)|ignore[ds]?|disallow(?:ed|s)?|redirect(?:ed|s|ions?)?|drafts?|no ?index(?:ed)?|private|hidden|external|removed|deleted|unpublished|errors|meta|pagination|sitemaps)\b|(?:^|\.)(?:images|alternates)$/i

/** By whole words, as in `excludedPaths` or `meta.links`, but not `exclusives`. */
function isNamedNoPages(name: string): boolean {
  return NO_PAGES.test(name.replace(/_|-|(?<=[a-z])(?=[A-Z])/g, ' '))
}

export function isChosenArray(name: string, urlField: string | undefined): boolean {
  return urlField === name || urlField === name.split('.').at(-1)
}

/** An array is read if it holds one of the site's pages, or has a name such as `urls`. "links" may lead to other sites. */
export function holdsPages(name: string, likeness: number): boolean {
  const key = name.split('.').at(-1)!
  const isNamed = urlRank(key) > 0 && !(likeness === Likeness.foreign && /links$/i.test(key))
  return !isNamedNoPages(name) && (isNamed || likeness === Likeness.page)
}

/** Decides which of a document's arrays are read, and says so. */
export function chooseArrays(arrays: Arrays, { urlField, tell, warn }: Reading): string[] {
  const names = [...arrays.keys()]
  if (names.length === 0)
    throw listError(
      'The JSON must be an array, such as ["/about", { "url": "/blog" }], or an object with arrays that hold some.',
    )
  const asked = names.filter((name) => isChosenArray(name, urlField))
  const open = names.filter((name) => !isNamedNoPages(name))
  const sure = open.filter((name) => holdsPages(name, arrays.get(name)!))
  // `blog/first` is a path where the other pages are written so too. Elsewhere it is rather a tag, such as `ci/cd`.
  const isBare = (name: string): boolean => arrays.get(name) === Likeness.address
  const found = open.filter(
    (name) => open.length === 1 || sure.includes(name) || (isBare(name) && sure.every(isBare)),
  )
  const chosen = asked.length > 0 ? asked : found
  if (chosen.length === 0)
    throw listError(
      `It is not clear which array holds the pages: ${describeNames(names)}. Choose with --url-field ${describeValue(names[0])}.`,
    )
  const left = names.filter((name) => !chosen.includes(name))
  tell(
    `Read the pages from ${describeNames(chosen)}${left.length > 0 ? `, and not from ${describeNames(left)}` : ''}.`,
  )
  const doubted = left.filter((name) => open.includes(name) && arrays.get(name)! >= Likeness.word)
  if (asked.length === 0 && doubted.length > 0)
    warn(
      `The items of ${describeNames(doubted)} are not listed. If they are pages, give each a path that starts with "/", alone or under "url".`,
    )
  return chosen
}

/** How much an item looks like a page of the site, or like a group of some. */
export function weigh(item: unknown, reading: Reading): number {
  if (typeof item === 'string') return likenessOf(item, reading.site)
  if (Array.isArray(item))
    return item.reduce<number>((most, one) => Math.max(most, weigh(one, reading)), Likeness.none)
  if (!isRecord(item)) return Likeness.none
  // An API's link to its own next page.
  if ('rel' in item) return Likeness.foreign
  const own = ownUrls(item, reading.urlField)
  if (own.length > 0) return weigh(own, reading) === Likeness.foreign ? Likeness.foreign : Likeness.page
  if (Object.keys(item).some(isSlugName)) return Likeness.word
  const values = Object.values(item)
  const inner = weigh(values.filter(isContainer), reading)
  // A path under an unknown key may be the item's own, or any link.
  const hasPath = values.some((value) => !isContainer(value) && weigh(value, reading) === Likeness.page)
  return Math.max(inner, hasPath ? Likeness.word : Likeness.none)
}

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** An item's text under keys such as `url`. */
function ownUrls(item: object, urlField: string | undefined): string[] {
  return Object.entries(item).flatMap(([key, value]) =>
    typeof value === 'string' && urlRank(key, urlField) > 0 ? value : [],
  )
}

/** The addresses that an item gives: its own, or else those of the arrays and objects in it. */
export function pathsIn(item: unknown, urlField?: string): string[] {
  if (typeof item === 'string') return isAddress(item) ? [item] : []
  if (Array.isArray(item)) return item.flatMap((inner) => pathsIn(inner, urlField))
  if (!isRecord(item)) return []
  const [own] = ownUrls(item, urlField)
  return own === undefined
    ? pathsIn(Object.values(item).filter(isContainer), urlField).filter(isSurelyUrl)
    : [own]
}
