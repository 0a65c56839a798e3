import type { Pieces } from './place.ts'

const URL_END = '</url>'
const DATE_END = '</lastmod>'
/** Enough of a piece's end to hold a tag that lies across two pieces. */
const CARRIED = 16

/**
 * Counts the URLs of one file, whichever tool wrote it. An index is not whole, and neither is a file that is cut
 * short or that spells its tags in another way.
 */
export async function countUrls(xml: Pieces): Promise<{ urls: number; dates: number; isWhole: boolean }> {
  let [urls, dates] = [0, 0]
  let [isClosed, hasLocations] = [false, false]
  let carried = ''
  for await (const piece of xml) {
    const text = carried + piece.toString('latin1')
    urls += countTags(text, URL_END, carried.length)
    dates += countTags(text, DATE_END, carried.length)
    isClosed ||= text.includes('</urlset') || (urls === 0 && /<urlset\b[^>]*\/>/.test(text))
    hasLocations ||= /[<:]loc\b/.test(text)
    carried = text.slice(-CARRIED)
  }
  return { urls, dates, isWhole: isClosed && (urls > 0 || !hasLocations) }
}

/** The tags that end after the first `known` characters. */
function countTags(text: string, tag: string, known: number): number {
  let count = 0
  for (let at = text.indexOf(tag, known + 1 - tag.length); at !== -1; at = text.indexOf(tag, at + 1)) count++
  return count
}
