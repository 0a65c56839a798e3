// Tuned: entries are joined as text and become bytes a few hundred at a time, in reused memory.
// entry-plain.ts defines the result.
import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { encodeHints, encodeLinks, encodeMedia } from './entry-plain.ts'
import { escapeUrl } from './escape.ts'

const utf8 = new TextEncoder()
/** Longer text would get fresh pages of memory to itself. */
const MAX_TEXT = 32_768

/** Writes entries one after another. All of an entry but its videos and news is ASCII, so a character is a byte. */
export class EntryWriter {
  #bytes = new Uint8Array(0)
  #written = 0
  /** What follows the written bytes. */
  #text = ''
  #origin = ''
  #start = ''
  /** The locales of a page come in a row and share their links, which are then copied and not encoded again. */
  #linked: Pick<CheckedEntry, 'languages' | 'images'> | undefined
  #linksStart = 0
  #linksEnd = 0

  get length(): number {
    return this.#written + this.#text.length
  }

  /** Gives the first bytes, which last until the next write, and starts afresh. */
  take(length: number): Uint8Array {
    this.#flush(0)
    this.#written = 0
    this.#linked = undefined
    return this.#bytes.subarray(0, length)
  }

  write(entry: CheckedEntry): void {
    const { origin, lastModified, changeFrequency, priority, languages, images, videos, news } = entry
    if (origin !== this.#origin) this.#start = ['<url><loc>', (this.#origin = origin)].join('')
    if (this.#text.length > MAX_TEXT) this.#flush(0)
    const start = this.#text + this.#start + escapeUrl(entry.path)
    this.#text =
      lastModified === undefined ? `${start}</loc>` : `${start}</loc><lastmod>${lastModified}</lastmod>`
    if (changeFrequency !== undefined || priority !== undefined) this.#text += encodeHints(entry)
    if (languages !== undefined || images !== undefined) this.#addLinks(entry)
    if (videos !== undefined || news !== undefined) {
      this.#text += encodeMedia(entry)
      this.#flush(this.#text.length * 2)
    }
    this.#text += '</url>\n'
  }

  #addLinks(entry: CheckedEntry): void {
    const start = this.length
    if (entry.languages === this.#linked?.languages && entry.images === this.#linked?.images) {
      this.#flush(this.#linksEnd - this.#linksStart)
      this.#bytes.copyWithin(start, this.#linksStart, this.#linksEnd)
      this.#written += this.#linksEnd - this.#linksStart
    } else this.#text += encodeLinks(entry)
    this.#linked = entry
    this.#linksStart = start
    this.#linksEnd = this.length
  }

  /** Turns the text into bytes, with room for `extra` more. */
  #flush(extra: number): void {
    if (this.length + extra > this.#bytes.length) {
      const larger = new Uint8Array((this.length + extra) * 2)
      larger.set(this.#bytes)
      this.#bytes = larger
    }
    this.#written += utf8.encodeInto(this.#text, this.#bytes.subarray(this.#written)).written
    this.#text = ''
  }
}
