import type { Pieces } from './place.ts'

const URL_END = '</url>'
const DATE_END = '</lastmod>'
/** Enough of a piece's end to hold a tag that lies across two pieces. */
const CARRIED = 16

/** Counts the URLs of one file, whichever tool wrote it. An index, or a file that is cut short, is not whole. */
export async function countUrls(xml: Pieces): Promise<{ urls: number; dates: number; isWhole: boolean }> {
  const counts = { urls: 0, dates: 0, isWhole: false }
  let carried = ''
  for await (const piece of xml) {
    const text = carried + piece.toString('latin1')
    counts.urls += countTags(text, URL_END, carried.length)
    counts.dates += countTags(text, DATE_END, carried.length)
    counts.isWhole ||= text.includes('</urlset') || (counts.urls === 0 && /<urlset\b[^>]*\/>/.test(text))
    carried = text.slice(-CARRIED)
  }
  return counts
}

/** The tags that end after the first `known` characters. */
function countTags(text: string, tag: string, known: number): number {
  let count = 0
  for (let at = text.indexOf(tag, known + 1 - tag.length); at !== -1; at = text.indexOf(tag, at + 1)) count++
  return count
}
