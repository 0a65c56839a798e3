import { plainName } from './fields.ts'

/** How surely a header or a key means the page's URL. */
export const Rank = { none: 0, likely: 1, sure: 2 } as const

const SURE_NAMES = ['url', 'urls', 'loc', 'pageurl', 'fullurl', 'permalink', 'address']
/** The surest first. */
const NAMES =
  'url urls loc pageurl fullurl canonicalurl permalink address path link links href uri location toppages page pages pagepath pagepathandscreenclass landingpage'.split(
    ' ',
  )

export function isColumnNumber(urlField: string | undefined): boolean {
  return /^[1-9]\d*$/.test(urlField ?? '')
}

/** If the user has chosen a name, no other counts. */
export function urlRank(header: string, urlField?: string): number {
  const name = plainName(header)
  if (urlField !== undefined && !isColumnNumber(urlField)) {
    const isChosen = header === urlField || (name !== '' && name === plainName(urlField))
    return isChosen ? Rank.sure : Rank.none
  }
  if (SURE_NAMES.includes(name)) return Rank.sure
  return NAMES.includes(name) ? Rank.likely : Rank.none
}

export function placeAmongNames(header: string): number {
  return NAMES.indexOf(plainName(header))
}

/** "Links" may be a count, and "Page" a name or a type. */
export function isVagueName(header: string): boolean {
  return /^(?:links?|pages?|location)$/.test(plainName(header))
}

/** A slug is only the end of a path. */
export function isSlugName(header: string): boolean {
  return /^(?:slug|handle|urlhandle|postname)$/.test(plainName(header))
}
