import type { WriteStream } from 'node:tty'
import picocolors from 'picocolors'
import { safeLines, safeText } from './safe-text.ts'

export type Colors = ReturnType<typeof picocolors.createColors>

const PROGRESS_INTERVAL_MS = 100
const CHARACTERS_PER_WRITE = 1 << 13
const CLEAR_LINE = '\r\u001b[2K'

function colorsFor(stream: WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isWanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : stream.isTTY && TERM !== 'dumb'
  return picocolors.createColors(!NO_COLOR && Boolean(isWanted))
}

/** All that a command says. Results go to standard output; progress, warnings and errors to standard error. */
export class Terminal {
  readonly isJson: boolean
  /** Aborts on Ctrl-C and SIGTERM. */
  readonly signal: AbortSignal
  /** For standard output. They change nothing in a pipe or under NO_COLOR. */
  readonly colors: Colors = colorsFor(process.stdout)
  readonly #errorColors = colorsFor(process.stderr)
  readonly #writeOut = process.stdout.write.bind(process.stdout)
  #progressShownAt: number | undefined

  constructor(options: { isJson: boolean; signal: AbortSignal }) {
    this.isJson = options.isJson
    this.signal = options.signal
    // What a config or its libraries log must not break the JSON.
    if (this.isJson) process.stdout.write = process.stderr.write.bind(process.stderr)
  }

  /** Writes to standard output as it is, so text from outside goes through `safeText` first. */
  write(text: string): void {
    this.clearProgress()
    this.#writeOut(text)
  }

  /** Prints a command's result: `data` under --json, else the lines that `describe` gives. */
  result(data: object, describe: () => readonly string[]): void {
    this.write(`${this.isJson ? safeLines(JSON.stringify(data, null, 2)) : describe().join('\n')}\n`)
  }

  /** Prints a result that may be too long to hold, no faster than it is read. The lines before an error are printed. */
  async stream(lines: Iterable<string> | AsyncIterable<string>): Promise<void> {
    this.clearProgress()
    let text = ''
    try {
      for await (const line of lines) {
        text += `${line}\n`
        if (text.length < CHARACTERS_PER_WRITE) continue
        const failure = await new Promise((resolve) => this.#writeOut(text, resolve))
        text = ''
        // A reader such as `head` may have left.
        if (failure) return
      }
    } finally {
      this.write(text)
    }
  }

  warn(message: string): void {
    this.#tell(this.#errorColors.yellow('Warning:'), message)
  }

  error(message: string): void {
    this.#tell(this.#errorColors.red('Error:'), message)
  }

  /** Shows one line that the next replaces, on a terminal only. It is cheap to call often. */
  progress(text: string): void {
    const { isTTY, columns } = process.stderr
    if (!isTTY || process.env.TERM === 'dumb') return
    const now = performance.now()
    if (now - (this.#progressShownAt ?? -Infinity) < PROGRESS_INTERVAL_MS) return
    this.#progressShownAt = now
    process.stderr.write(CLEAR_LINE + this.#errorColors.dim(safeText(text).slice(0, (columns || 80) - 1)))
  }

  clearProgress(): void {
    if (this.#progressShownAt !== undefined) process.stderr.write(CLEAR_LINE)
    this.#progressShownAt = undefined
  }

  /** Waits until both streams have handed everything on, which a pipe does in its own time. */
  async flush(): Promise<void> {
    this.clearProgress()
    await new Promise((resolve) => this.#writeOut('', resolve))
    await new Promise((resolve) => process.stderr.write('', resolve))
  }

  #tell(label: string, message: string): void {
    this.clearProgress()
    process.stderr.write(`${label} ${safeLines(message)}\n`)
  }
}
