import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { SitemillError } from '@sitemill/core'
import { decodeText, describeError } from '@sitemill/core/adapter'
import { listError } from './list-error.ts'

export interface ListText {
  /** Its start, for telling its format and layout. */
  head: string
  /** All of it, afresh for each call. Every line ends with a line feed alone. */
  chunks: () => AsyncGenerator<string>
  /** Of what has been read. No file says which legacy code page it is in, so Windows-1252 is only the likeliest. */
  isEncodingGuessed: () => boolean
}

type Bytes = Iterable<Buffer> | AsyncIterable<Buffer>

const HEAD_LENGTH = 2 ** 18
const MAX_FILE_BYTES = 2 ** 31
/** A pipe can be read only once, so it is held in memory. */
const MAX_PIPED_BYTES = 2 ** 28
const CHUNK_BYTES = 2 ** 16

/** The text of a file, or of standard input for `-`. */
export async function readText(file: string): Promise<ListText> {
  const name = file === '-' ? 'Standard input' : file
  const open = await openBytes(file, name).catch((error: unknown) => {
    if (error instanceof SitemillError) throw error
    const advice = (error as NodeJS.ErrnoException).code === 'ENOENT' ? ' Give the path of a list file.' : ''
    throw listError(`Could not read ${file}: ${describeError(error)}.${advice}`, error)
  })
  let isGuessed = false
  async function* chunks(): AsyncGenerator<string> {
    let endedInReturn = false
    for await (const text of decode(open(), () => (isGuessed = true))) {
      if (text.includes('\0'))
        throw listError(
          `${name} has zero bytes, so it is not text. Unpack an archive first, and save a workbook as CSV.`,
        )
      yield (endedInReturn && text.startsWith('\n') ? text.slice(1) : text).replace(/\r\n?/g, '\n')
      if (text !== '') endedInReturn = text.endsWith('\r')
    }
  }
  let head = ''
  for await (const text of chunks()) if ((head += text).length >= HEAD_LENGTH) break
  head = withoutFences(head)
  if (head.trim() === '' && head.length < HEAD_LENGTH)
    throw new SitemillError('EMPTY', `${name} is empty. Give one URL or path a line.`)
  if (/^\s*</.test(head))
    throw listError(
      `${name} is XML or HTML, not a list. In a config, remoteSitemap() reads a sitemap, and wordpress() a WordPress site.`,
    )
  return { head, chunks, isEncodingGuessed: () => isGuessed }
}

/** A list that was copied from a chat or a README may stand in a Markdown fence. With more on it, the line is a cell's. */
export function withoutFences(lines: string): string {
  return lines.replace(/^```[\w -]*$/gm, '')
}

async function openBytes(file: string, name: string): Promise<() => Bytes> {
  const found = file === '-' ? undefined : await stat(file)
  if (found?.isFile()) {
    if (found.size > MAX_FILE_BYTES)
      throw listError(`${name} is over 2 GiB. Leave out the columns or keys that a sitemap doesn't use.`)
    return () => createReadStream(file, { highWaterMark: CHUNK_BYTES })
  }
  const held: Buffer[] = []
  let size = 0
  for await (const chunk of (found ? createReadStream(file) : process.stdin) as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > MAX_PIPED_BYTES)
      throw listError(`${name} goes on past 256 MiB. If it does end, save it as a file first.`)
    held.push(chunk)
  }
  return () => held
}

async function* decode(bytes: Bytes, onGuess: () => void): AsyncGenerator<string> {
  let decodePiece: ((piece: Buffer) => string) | undefined
  let rest: Buffer = Buffer.alloc(0)
  for await (const chunk of bytes) {
    rest = Buffer.concat([rest, chunk])
    if (rest.length < CHUNK_BYTES) continue
    decodePiece ??= chooseDecoder(rest, onGuess)
    // No character of UTF-8 holds an ASCII byte, and UTF-16's decoder keeps a half for later.
    const end = rest.findLastIndex((byte) => byte < 0x80) + 1 || rest.length
    yield decodePiece(rest.subarray(0, end))
    rest = rest.subarray(end)
  }
  yield (decodePiece ?? chooseDecoder(rest, onGuess))(rest)
}

function chooseDecoder([first, second]: Buffer, onGuess: () => void): (piece: Buffer) => string {
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
  if (isLittle || (first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    const decoder = new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be')
    return (piece) => decoder.decode(piece, { stream: true })
  }
  const decoder = new TextDecoder()
  return (piece) => {
    if (isUtf8(piece)) return decoder.decode(piece, { stream: true })
    onGuess()
    // One line pasted from an old editor must not garble the UTF-8 of all others.
    return piece
      .toString('latin1')
      .replace(/[^\r\n]+/g, (line) =>
        /\P{ASCII}/u.test(line) ? decodeText(Buffer.from(line, 'latin1')) : line,
      )
  }
}
