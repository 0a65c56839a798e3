// Tuned. A property test holds it to the parser: a page and its skim must give the same facts.
import { Stops } from './find-stops.ts'

/** Which tags are wanted beside those that describe the page. */
export interface Wanted {
  links?: boolean | undefined
  images?: boolean | undefined
  /** Asks `readBytes` for the page's `contentHash`. */
  dates?: 'content' | undefined
}

const SPACE = String.raw`\t\n\f\r `
const NAME_ENDS = `(?=[${SPACE}/>])`
const VALUE = `(?:"[^"]*"|'[^']*'|[^${SPACE}>"'][^${SPACE}>]*(?=[${SPACE}>]))`
const ATTRIBUTE = `[${SPACE}/]*[^${SPACE}/>=]+(?:[${SPACE}]*=[${SPACE}]*${VALUE}|${NAME_ENDS})`
// Each text has one reading, so a failure costs no more than a match. The count keeps the engine's stack small.
const REST_OF_TAG = new RegExp(`(?:${ATTRIBUTE}){0,256}([${SPACE}/]*)>`, 'y')
const REST_OF_COMMENT = /-?>|[^]*?--!?>/y
const AFTER_EQUALS = new RegExp(`(?<==[${SPACE}]*)`, 'y')

/** Their content is text, whatever it looks like. */
const RAW = ['script', 'style', 'title', 'textarea', 'iframe', 'xmp', 'noembed', 'noframes']
const RAW_ENDS = new Map(RAW.map((name) => [name, new RegExp(`</${name}[${SPACE}/>]`, 'gi')]))
const NAMES = [...RAW, 'plaintext', 'meta', 'link', 'base', 'body', 'template', 'noscript']
/** The start of all that is read, and of all that changes how the text after it is read. */
const STOPS = [[], ['a', 'area'], ['img'], ['a', 'area', 'img']].map(
  (more) => new Stops([...NAMES, ...more, '/template', '/noscript']),
)

/** A `<meta>`, `<link>` or `<script>` that has none of these says nothing that is read. */
const TELLING = /robots|googlebot|refresh|modified|og:image|canonical|hreflang|on\/ld|&#/i

/**
 * Cuts from a page the markup that can't matter, which is most of it. At anything unusual it stops cutting, and
 * leaves the rest to the parser. With a `crawler` of another name than Google's, every `<meta>` stays.
 * It is quicker with `bytes`, of which `html` must be the Latin-1 reading.
 */
export function skim(
  html: string,
  { links, images, crawler }: Wanted & { crawler?: string | undefined },
  bytes?: Uint8Array,
): string {
  const findStop = STOPS[(links ? 1 : 0) + (images ? 2 : 0)]!.in(html, bytes)
  const keepsAllMeta = crawler !== undefined && !TELLING.test(crawler)
  let kept = ''
  // Always a place outside any tag, comment or raw text.
  let at = 0
  for (;;) {
    const stop = findStop(at)
    if (stop === null) return kept
    const name = stop[0].slice(1).toLowerCase()
    if (name === '![' || name === 'plaintext' || !endsOutsideTags(html.slice(at, stop.index))) break
    const pattern = name === '!--' ? REST_OF_COMMENT : REST_OF_TAG
    pattern.lastIndex = stop.index + stop[0].length
    const rest = pattern.exec(html)
    // The parser ends a closing tag at its first ">", even one in quotes.
    if (rest === null || (name.startsWith('/') && rest[0] !== '>')) break
    at = pattern.lastIndex
    if (name === '!--') continue

    const tag = html.slice(stop.index, at)
    const rawEnd = RAW_ENDS.get(name)
    if (rawEnd === undefined) {
      const isOptional = name === 'link' || (name === 'meta' && !keepsAllMeta)
      if (!isOptional || TELLING.test(tag)) kept += tag
    } else if (!rest[1]!.includes('/')) {
      rawEnd.lastIndex = at
      const textEnd = rawEnd.exec(html)?.index ?? html.length
      if (name === 'script' && TELLING.test(tag)) kept += `${tag}${html.slice(at, textEnd)}</script>`
      at = textEnd
    }
  }
  return kept + html.slice(at)
}

/** Whether text and plain tags surely leave no tag open. Their last ">" closes any, unless it is within quotes. */
function endsOutsideTags(markup: string): boolean {
  const end = markup.lastIndexOf('>')
  return !markup.includes('<', end + 1) && !mayOpenValue(markup, '"', end) && !mayOpenValue(markup, "'", end)
}

/** A value holds no quote of its own kind, so only the last one before `end` could have opened it. */
function mayOpenValue(markup: string, quote: string, end: number): boolean {
  // A search forwards is many times as quick, and mostly settles it.
  const last = markup.includes(quote) ? markup.lastIndexOf(quote, end) : -1
  AFTER_EQUALS.lastIndex = last
  return last > 0 && AFTER_EQUALS.test(markup)
}
