import type { Entry } from '@sitemill/core'

/** A stretch of time, in epoch milliseconds. */
export interface Span {
  from: number
  to: number
}

/** The items of a `sitemap.ts` as entries of `site`. `runs` are the times at which the file's code ran. */
export function toEntries(items: readonly Entry[], site: string | undefined, runs: readonly Span[]): Entry[] {
  const place = placeOn(site, items)
  const entries = items.map((item) => {
    const { url, lastModified, images, alternates } = item
    const entry = { ...item, url: place(url) }
    if (tellsTheTime(lastModified, runs)) delete entry.lastModified
    if (Array.isArray(images)) entry.images = images.map((image) => image && place(image))
    if (alternates?.languages) {
      const links = Object.entries(alternates.languages).map(([code, link]) => [code, link && place(link)])
      entry.alternates = { languages: Object.fromEntries(links) }
    }
    return entry
  })
  // Of a URL that is listed twice the first entry wins, which may be the one with no date.
  const dated = new Set(entries.filter(({ lastModified }) => lastModified).map(({ url }) => url))
  return entries.filter(({ url, lastModified }) => lastModified || !dated.has(url))
}

/** Search engines ignore alternates that lack the page itself. Without them, `i18n` links the page rightly. */
export function withoutHalfLinks({ alternates, ...entry }: Entry): Entry {
  const bare = (url: string | undefined): string => String(url).replace(/\/$/, '')
  const hasItself = Object.values(alternates?.languages ?? {}).some((url) => bare(url) === bare(entry.url))
  return hasItself ? { ...entry, alternates } : entry
}

/** The file has its own idea of the site's address, which is often localhost or a preview's. Then `site` counts. */
function placeOn(site: string | undefined, items: readonly Entry[]): (url: string) => string {
  const originOf = (url: string | undefined): string | undefined => URL.parse(url ?? '')?.origin
  const [origin, own] = [originOf(site), originOf(items[0]?.url)]
  const isElsewhere = origin && own && !items.some(({ url }) => originOf(url) === origin)
  return (given) => {
    // `headers()` is empty here, so a URL that starts with the Host header starts with "null".
    if (origin && /^null(?:\/|$)/.test(given)) return String(given).replace('null', origin)
    if (typeof given !== 'string') return given
    // Next escapes nothing, so a careful author has done that by hand.
    const url = given.replaceAll('&amp;', '&')
    return isElsewhere && originOf(url) === own ? url.replace(/^[^/]*\/\/[^/?#]*/, origin) : url
  }
}

function tellsTheTime(date: Entry['lastModified'], runs: readonly Span[]): boolean {
  const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10)
  const time = new Date(date ?? Number.NaN).getTime()
  // The time may be written without its milliseconds.
  return runs.some(
    ({ from, to }) =>
      (time >= from - (from % 1000) && time <= to) || date === dayOf(from) || date === dayOf(to),
  )
}
