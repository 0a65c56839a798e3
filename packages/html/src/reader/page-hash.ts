// Tuned: one pass over the bytes, which makes no strings. A property test holds it to the HTML parser.
// Hashes are remembered between builds, so a change to what is hashed would move every page's date.
import { settleStream } from './settle-stream.ts'

const [SPACE, BANG, DOUBLE_QUOTE, QUOTE, SLASH, OPEN, EQUALS, CLOSE, QUERY] = [
  32, 33, 34, 39, 47, 60, 61, 62, 63,
]
const LOWER_CASE = 32
const SEED = 0x811c9dc5 | 0

const utf8 = new TextEncoder()
const bytesOf = (text: string): Uint8Array => utf8.encode(text)
const COMMENT = bytesOf('<!--')
const COMMENT_END = bytesOf('-->')
const PENDING_BOUNDARY = bytesOf('<!--$?-->')
const ROLE = bytesOf('role')

/** `hidden` holds nothing that a reader sees, `frame` is part of the site's frame, and `box` is what its role says. */
type Kind = 'main' | 'article' | 'title' | 'hidden' | 'frame' | 'header' | 'box'

const KINDS = byName({
  main: ['main'],
  article: ['article'],
  title: ['title'],
  hidden: ['script', 'style', 'template', 'noscript', 'iframe', 'textarea'],
  frame: ['nav', 'footer', 'aside'],
  header: ['header'],
  box: ['div', 'section', 'ul'],
})
const ROLES = byName({
  main: ['main'],
  frame: ['navigation', 'menu', 'menubar', 'contentinfo', 'complementary', 'banner'],
})

/**
 * A text that changes when a page's title or main text does. The main text is that of `<main>`, or else of the
 * whole page, without menus, sidebars, footers, the site's header, scripts, tags and white space.
 */
export function hashPage(html: Uint8Array): string {
  return new PageHasher(html).hash(true) ?? new PageHasher(settle(html)).hash(false)!
}

/** Each byte stays one character, so that the page's encoding doesn't matter. */
function settle(html: Uint8Array): Uint8Array {
  const wide = new TextDecoder('utf-16le').decode(Uint16Array.from(html))
  const settled = settleStream(wide)
  const bytes = new Uint8Array(settled.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = settled.charCodeAt(at)
  return bytes
}

/** An element whose end is awaited. Only tags of its own name are counted, since others may lack their end. */
interface Open {
  name: number
  depth: number
}

class PageHasher {
  readonly #html: Uint8Array
  #at = 0
  #text = SEED
  #title: number | undefined
  #main: Open | undefined
  #frame: Open | undefined
  #articles = 0
  /** The `role` of the tag that was read last. */
  #role: Kind | undefined

  constructor(html: Uint8Array) {
    this.#html = html
  }

  /** With `stopsAtStream`, it gives `undefined` for a page of which React sent a part later. */
  hash(stopsAtStream: boolean): string | undefined {
    const html = this.#html
    while (this.#at < html.length) {
      const isPastMain = this.#main?.depth === 0
      if (isPastMain && this.#title !== undefined) break
      const text = this.#readText(this.#text)
      if (!isPastMain && this.#frame === undefined) this.#text = text
      const next = html[this.#at + 1]
      if (next === undefined) break
      if (next !== BANG && next !== QUERY) this.#readTag()
      else if (stopsAtStream && !isPastMain && isAt(html, this.#at, PENDING_BOUNDARY)) return undefined
      else this.#skipComment()
    }
    return `${(this.#title ?? SEED) >>> 0}.${this.#text >>> 0}`
  }

  /** Adds the text up to the next tag or comment to a hash (FNV-1a). */
  #readText(before: number): number {
    const html = this.#html
    let hash = before
    let at = this.#at
    for (; at < html.length; at++) {
      const byte = html[at]!
      if (byte === OPEN && at + 1 < html.length && opensMarkup(html[at + 1]!)) break
      if (byte > SPACE) hash = Math.imul(hash ^ byte, 0x01000193)
    }
    this.#at = at
    return hash
  }

  #readTag(): void {
    const html = this.#html
    const isEnd = html[this.#at + 1] === SLASH
    const start = this.#at + (isEnd ? 2 : 1)
    const end = endOfWord(html, start)
    // No name that matters is shorter than "ul".
    const name = end - start < 2 ? 0 : nameOf(html, start, end)
    const kind = name === 0 ? undefined : KINDS.get(name)
    this.#at = this.#skipAttributes(end, kind === 'box')
    if (kind === undefined) return
    if (isEnd) this.#close(name, kind)
    else if (kind !== 'hidden' && kind !== 'title') this.#open(name, this.#role ?? kind)
    // In SVG, `<style/>` has no content.
    else if (html[this.#at - 2] !== SLASH) this.#readRaw(name, kind)
  }

  #skipAttributes(from: number, readsRole: boolean): number {
    const html = this.#html
    this.#role = undefined
    for (let at = from; at < html.length; at++) {
      if (html[at] === CLOSE) return at + 1
      if (html[at] !== EQUALS) continue
      const isRole = readsRole && html[at - 5]! <= SPACE && isAt(html, at - 4, ROLE)
      do at++
      while (at < html.length && html[at]! <= SPACE)
      const mark = html[at]
      const isQuoted = mark === DOUBLE_QUOTE || mark === QUOTE
      const start = isQuoted ? ++at : at
      if (isQuoted) while (at < html.length && html[at] !== mark) at++
      else while (at < html.length && html[at]! > SPACE && html[at] !== CLOSE) at++
      if (isRole) this.#role = ROLES.get(nameOf(html, start, at))
      if (!isQuoted) at--
    }
    return html.length
  }

  #open(name: number, kind: Kind): void {
    if (kind === 'main' && this.#main === undefined) {
      this.#main = { name, depth: 1 }
      this.#frame = undefined
      this.#text = SEED
      return
    }
    if (this.#main?.name === name && this.#main.depth > 0) this.#main.depth++
    if (kind === 'article') this.#articles++
    const isSiteHeader = kind === 'header' && this.#main === undefined && this.#articles === 0
    if (this.#frame?.name === name) this.#frame.depth++
    else if (kind === 'frame' || isSiteHeader) this.#frame ??= { name, depth: 1 }
  }

  #close(name: number, kind: Kind): void {
    if (this.#main?.name === name && this.#main.depth > 0) this.#main.depth--
    if (this.#frame?.name === name && --this.#frame.depth === 0) this.#frame = undefined
    if (kind === 'article' && this.#articles > 0) this.#articles--
  }

  /** Passes over an element whose content is no markup. The first title is the page's. */
  #readRaw(name: number, kind: Kind): void {
    const html = this.#html
    if (kind === 'title') this.#title ??= this.#readText(SEED)
    let at = this.#at
    for (; at < html.length; at++) {
      const isEndTag = html[at] === OPEN && html[at + 1] === SLASH
      if (isEndTag && nameOf(html, at + 2, endOfWord(html, at + 2)) === name) break
    }
    this.#at = at
  }

  #skipComment(): void {
    const html = this.#html
    const isComment = isAt(html, this.#at, COMMENT)
    let at = this.#at + 2
    while (at < html.length && (isComment ? !isAt(html, at, COMMENT_END) : html[at] !== CLOSE)) at++
    this.#at = at + (isComment ? COMMENT_END.length : 1)
  }
}

function opensMarkup(byte: number): boolean {
  const letter = byte | LOWER_CASE
  return (letter >= 97 && letter <= 122) || byte === SLASH || byte === BANG || byte === QUERY
}

function isAt(html: Uint8Array, at: number, word: Uint8Array): boolean {
  for (let index = 0; index < word.length; index++) if (html[at + index] !== word[index]) return false
  return true
}

function endOfWord(html: Uint8Array, start: number): number {
  let at = start
  while (at < html.length && html[at]! > SPACE && html[at] !== SLASH && html[at] !== CLOSE) at++
  return at
}

/** A small number that stands for a name in any case. */
function nameOf(html: Uint8Array, start: number, end: number): number {
  let name = 0
  for (let at = start; at < end; at++)
    name = (Math.imul(name, 131) + (html[at]! | LOWER_CASE)) & 0x3f_ff_ff_ff
  return name
}

function byName(names: Partial<Record<Kind, string[]>>): Map<number, Kind> {
  return new Map(
    Object.entries(names).flatMap(([kind, words]) =>
      words.map((word) => [nameOf(bytesOf(word), 0, word.length), kind as Kind] as const),
    ),
  )
}
