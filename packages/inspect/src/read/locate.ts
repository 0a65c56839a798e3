import { resolveUrl, type Location } from '@sitemill/core/internal'

export type { Location }

const ABSOLUTE = /^https?:\/\/[^/]/i
// Only paths resolve against the site, and none gets that far.
const NO_SITE = { origin: 'https://site.invalid', basePath: '' }

/** The one spelling of an absolute http(s) URL, as the core would write it. */
export function locate(text: string): Location | undefined {
  return ABSOLUTE.test(text) ? resolveUrl(text, NO_SITE) : undefined
}

export function hrefOf({ origin, path }: Location): string {
  return origin + path
}

export function withoutQuery(text: string): string {
  const end = text.indexOf('?')
  return end === -1 ? text : text.slice(0, end)
}
