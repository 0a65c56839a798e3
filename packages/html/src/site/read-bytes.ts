import { decodeText } from '@sitemill/core/adapter'
import { hashPage } from '../reader/page-hash.ts'
import { readPage, readWhole, type PageFacts, type ReadOptions } from '../reader/read-page.ts'
import { skim } from '../reader/skim.ts'

/** Google reads less than this of a page. */
export const MAX_PAGE_BYTES = 16 * 1024 * 1024
export const TOO_LARGE = `is larger than ${MAX_PAGE_BYTES / 2 ** 20} MiB, the most that is read of a page`

/** Browsers look this far for a `<meta>` that names the encoding. */
const PRESCAN_BYTES = 1024
const CHARSET = /charset\s*=\s*["']?([\w.:-]+)/i
const META = /<meta\s[^>]*/gi
const COMMENT = /<!--.*?-->/gs

/** Reads a page in whichever encoding it has. */
export function readBytes(bytes: Buffer, options: ReadOptions): PageFacts {
  const encoding = findEncoding(bytes, options.headers?.['content-type']?.[0])
  const isDated = options.dates === 'content'
  if (/^(?:utf-16|iso-2022)/.test(encoding)) {
    const text = decode(bytes, encoding)
    const facts = readPage(text, options)
    if (isDated) facts.contentHash = hashPage(Buffer.from(text))
    return facts
  }
  // In all other encodings the marks of HTML are ASCII, so only what the skim keeps has to be decoded.
  const kept = Buffer.from(skim(bytes.toString('latin1'), options, bytes), 'latin1')
  const facts = readWhole(decode(kept, encoding), options)
  if (isDated) facts.contentHash = hashPage(bytes)
  return facts
}

/** In the order of browsers: a byte order mark, the header, then a `<meta>`. */
export function findEncoding(bytes: Buffer, contentType = ''): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return 'utf-16be'
  if (first === 0xef && second === 0xbb) return 'utf-8'
  const byHeader = toEncoding(contentType)
  if (byHeader !== undefined) return byHeader
  const tags = bytes.toString('latin1', 0, PRESCAN_BYTES).replace(COMMENT, '').match(META)
  const byTag = toEncoding(tags?.join() ?? '')
  // A tag that could be read as ASCII is not in UTF-16, whatever it says.
  return byTag?.startsWith('utf-16') ? 'utf-8' : (byTag ?? 'windows-1252')
}

function toEncoding(declaration: string): string | undefined {
  const label = CHARSET.exec(declaration)?.[1]?.toLowerCase()
  if (label === undefined || label === 'utf-8') return label
  try {
    return new TextDecoder(label).encoding
  } catch {
    // A browser passes over a name that it doesn't know.
    return undefined
  }
}

export function decode(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return bytes.toString()
  // That is also what a page with no declaration gets, and `decodeText` tries UTF-8 first.
  return encoding === 'windows-1252' ? decodeText(bytes) : new TextDecoder(encoding).decode(bytes)
}
