import { looksLikeDate } from './dates.ts'

// What copying from pages and old editors leaves in text: zero-width spaces, direction marks, a DOS end of file.
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]|\cZ/g
const NO_VALUE = /^(?:|[-–—]+|#?n\/a|na|nan|null|none|\\N)$/i

/** A cell's text, or `undefined` for one that is empty or says that it is. */
export function cleanCell(cell: string): string | undefined {
  const trimmed = cell.replace(INVISIBLE, '').trim()
  // A spreadsheet quotes even a lone column, where it holds a comma.
  const inside = /^"(.*)"$/.exec(trimmed)?.[1]
  const isOneCell = inside !== undefined && !inside.replaceAll('""', '').includes('"')
  const text = isOneCell ? inside.replaceAll('""', '"') : trimmed
  return NO_VALUE.test(text) ? undefined : text
}

/** No URL has a space before its "#", so that starts a comment. */
export function withoutComment(text: string): string {
  return text.split(/\s#/, 1)[0]!.trimEnd()
}

/** Whether text starts as only a URL or a path does. */
export function isSurelyUrl(text: string): boolean {
  return /^(?:\/|https?:\/\/)/i.test(text)
}

/** Also true of `about` and `Blog/First`, but not of a title or a total. */
export function mayBeUrl(text: string): boolean {
  return isSurelyUrl(text) || (!/\s/.test(text) && (text.includes('/') || !/\p{Lu}/u.test(text)))
}

/** Also true of `example.com/about` and `blog/first`, but not of a lone word or a date. */
export function isAddress(text: string): boolean {
  return isSurelyUrl(text) || (text.includes('/') && !/[\s<>]/.test(text) && /\p{L}/u.test(text))
}

export function isFrequency(text: string): boolean {
  return /^(?:always|hourly|daily|weekly|monthly|yearly|never)$/i.test(text)
}

export function isDateOrFrequency(text: string): boolean {
  return isFrequency(text) || looksLikeDate(text)
}

/** A date, a frequency or a number: something that only a row of data holds. */
export function isValue(text: string): boolean {
  return /^[\d.,%]+$/.test(text) || isDateOrFrequency(text)
}

/** An image, a script or the like, which no one lists as a page. */
export function isAsset(text: string): boolean {
  return /^[^?#]*\.(?:png|jpe?g|gif|webp|avif|svg|ico|css|m?js|woff2?|mp[34]|webm)(?:$|[?#])/i.test(text)
}

/** How much a value looks like one of the site's pages. `foreign` is an asset, or another site's page. */
export const Likeness = { none: 0, number: 1, foreign: 2, word: 3, address: 4, page: 5 } as const

export function likenessOf(text: string, site: URL): number {
  if (!mayBeUrl(text)) return Likeness.none
  if (isAsset(text)) return Likeness.foreign
  if (isOnSite(text, site)) return Likeness.page
  if (isAddress(text)) return isSurelyUrl(text) ? Likeness.foreign : Likeness.address
  return isValue(text) ? Likeness.number : Likeness.word
}

/** A path, or a URL on the site's host, with or without its scheme and `www`. */
function isOnSite(text: string, site: URL): boolean {
  if (/^\/(?!\/)/.test(text)) return true
  const host = /^(?:(?:https?:)?\/\/)?(?:www\.)?([^/?#]*)/i.exec(text)![1]!
  return text.includes('/') && host.toLowerCase() === site.host.replace(/^www\./, '')
}
