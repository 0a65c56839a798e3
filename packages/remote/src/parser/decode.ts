import { invalid } from './errors.ts'
import { peek, prepend, type Chunks } from './read-bytes.ts'

const REPLACEMENT = '\uFFFD'
const LONGEST_UTF8_CHARACTER = 4

interface Progress {
  /** Set here, once the bytes show it. */
  encoding: string
  /** Known once the text before the first byte outside ASCII has been read. */
  declaredEncoding(): string | undefined
  line(): number
}

/** Decodes by what the bytes are, since servers declare UTF-8 for Latin-1 and the other way round. */
export async function* decode(source: Chunks, progress: Progress): AsyncGenerator<string> {
  const { head, chunks } = await peek(source, 2)
  const utf16 = detectUtf16(head)
  if (utf16 !== undefined) return yield* decodeAs(utf16, chunks, progress)

  const ascii = new TextDecoder()
  for await (const chunk of chunks) {
    const length = asciiLength(chunk)
    yield ascii.decode(chunk.subarray(0, length))
    if (length === chunk.length) continue
    const rest = await peek(prepend(chunk.subarray(length), chunks), LONGEST_UTF8_CHARACTER)
    return yield* decodeAs(chooseEncoding(rest.head, progress.declaredEncoding()), rest.chunks, progress)
  }
}

/** By its BOM, or by the zero half of a first character that is ASCII. */
function detectUtf16([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined
}

function asciiLength(bytes: Uint8Array): number {
  let length = 0
  while (length < bytes.length && bytes[length]! < 0x80) length++
  return length
}

/** `bytes` start with the file's first character outside ASCII. */
function chooseEncoding(bytes: Uint8Array, declared: string | undefined): string {
  const first = new TextDecoder('utf-8', { ignoreBOM: true }).decode(
    bytes.subarray(0, LONGEST_UTF8_CHARACTER),
  )
  // A file in UTF-8 may hold the replacement character itself, whose bytes these are.
  const isUtf8 = !first.startsWith(REPLACEMENT) || bytes.subarray(0, 3).join() === '239,191,189'
  const fromBytes = isUtf8 ? 'utf-8' : 'windows-1252'
  if (declared === undefined || /^utf/i.test(declared)) return fromBytes
  try {
    // Text in Shift_JIS or GBK can pass for UTF-8, and nobody declares those by mistake.
    const { encoding } = new TextDecoder(declared)
    return encoding === 'windows-1252' ? fromBytes : encoding
  } catch (cause) {
    if (isUtf8) return fromBytes
    throw invalid(`Line 1 declares the unknown encoding "${declared}". Save the file as UTF-8.`, cause)
  }
}

async function* decodeAs(encoding: string, chunks: Chunks, progress: Progress): AsyncGenerator<string> {
  progress.encoding = encoding
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true })

  function decodeNext(chunk?: Uint8Array): string {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined })
    } catch (cause) {
      const line = progress.line() + linesBeforeFault(new TextDecoder(encoding).decode(chunk))
      const problem = `The file is ${encoding}, but line ${line} has bytes that are not.`
      throw invalid(`${problem} It is cut or mixes encodings: save all of it as UTF-8.`, cause)
    }
  }

  for await (const chunk of chunks) yield decodeNext(chunk)
  yield decodeNext()
}

function linesBeforeFault(text: string): number {
  // A chunk may start in the middle of a sound character.
  const fault = text.search(/[^\uFFFD]\uFFFD/)
  return text.slice(0, fault + 1).split('\n').length - 1
}
