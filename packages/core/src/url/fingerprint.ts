// Tuned: the paths become bytes in one call and are read four at a time, where each character would cost a call.
import { urlKey } from './url-key.ts'

/** URLs with no origin are all taken for one site's. */
interface Url {
  origin?: string | undefined
  path: string
}

const SLASH = 47
const utf8 = new TextEncoder()
let bytes = new Uint8Array(0)
let view = new DataView(bytes.buffer)

/**
 * Writes the 64 bits of each URL's key to `prints`, as two halves from `at`. The second is never 0.
 * `seedOf` tells origins apart.
 */
export function fingerprintAll(
  urls: readonly Url[],
  prints: Int32Array,
  at: number,
  seedOf?: (origin: string) => number,
): void {
  let text = ''
  for (const { path } of urls) text += path
  if (!toBytes(text) || text.includes('?')) return fingerprintAll(urls.map(toPlainKey), prints, at, seedOf)
  let start = 0
  let origin: string | undefined
  let seed = 0
  for (let index = 0; index < urls.length; index++) {
    const url = urls[index]!
    if (url.origin !== origin) seed = seedOf!((origin = url.origin!))
    const end = start + url.path.length
    stir(start, end > start && bytes[end - 1] === SLASH ? end - 1 : end, seed, prints, at + index * 2)
    start = end
  }
}

/** Says whether the text is ASCII. */
function toBytes(text: string): boolean {
  if (bytes.length < text.length + 4) {
    bytes = new Uint8Array(text.length * 2 + 4)
    view = new DataView(bytes.buffer)
  }
  const { read, written } = utf8.encodeInto(text, bytes)
  return read === text.length && written === read
}

/** The same key in ASCII with no "?". A query's closing slash counts, so something follows it. */
function toPlainKey(url: Url): Url {
  const hasQuery = url.path.includes('?')
  const key = hasQuery ? `${urlKey({ origin: '', path: url.path }).replaceAll('?', '\n')}\n` : url.path
  return {
    origin: url.origin,
    path: key.replaceAll(/\P{ASCII}/gu, (character) => `\t${character.codePointAt(0)}\t`),
  }
}

/** Each word of four bytes stirs all 64 bits by a bijection. */
function stir(start: number, end: number, seed: number, prints: Int32Array, at: number): void {
  const words = view
  let high = 0x243f6a88 ^ Math.imul(seed, 0x85ebca6b)
  let low = 0x13198a2e
  for (let index = start; index <= end; index += 4) {
    let word = words.getInt32(index, true)
    if (index + 4 > end) word &= ~(-1 << ((end - index) * 8))
    low = Math.imul(low ^ word, 0x9e3779b1)
    high = Math.imul(high + (low ^ (low >>> 15)), 0xc2b2ae35)
    low ^= high >>> 13
  }
  high = Math.imul(high ^ (high >>> 16), 0x85ebca6b)
  prints[at] = high ^ (high >>> 13)
  prints[at + 1] = low || 1
}
