import { join } from 'node:path'
import { SitemillError } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import { decodeFile } from './decode-file.ts'
import { parseBlock, type Block } from './parse-block.ts'

export interface Field {
  /** The top-level key, as written. */
  key: string
  value: unknown
  /** A plain value as text, trimmed. */
  text: string | undefined
}

/** One file's fields, found under any spelling: `lastModified`, `last_modified` and `Last-Modified` are one. */
export class FrontMatter {
  /** The path under `dir`. */
  readonly file: string
  /** The path as a message shows it. */
  readonly label: string
  /** Whether a part of the front matter was not Unicode, and was read as Windows-1252. */
  readonly isEncodingGuessed: boolean
  readonly #block: Block
  readonly #keys = new Map<string, string[]>()

  constructor(dir: string, file: string, bytes: Buffer) {
    this.file = file
    this.label = join(dir, file)
    const { text, guessedFrom } = decodeFile(bytes)
    this.#block = parseBlock(text, (line, problem) => {
      throw broken(`${this.label}:${line}`, problem)
    })
    this.isEncodingGuessed = guessedFrom < this.#block.head.length
    for (const key of Object.keys(this.data)) {
      const name = simplify(key)
      if (!this.#keys.has(name)) this.#keys.set(name, [])
      this.#keys.get(name)!.push(key)
    }
  }

  get data(): Record<string, unknown> {
    return this.#block.data
  }

  /** The fields that have one of these names and a value, in the order of `names`. A dot reads one level down. */
  find(...names: string[]): Field[] {
    return names
      .flatMap((name) => {
        const [outer = '', inner] = name.split('.').map(simplify)
        return (this.#keys.get(outer) ?? []).flatMap((key) => this.#read(key, inner))
      })
      .filter(({ value, text }) => value !== null && text !== '')
  }

  /** The file and line of a field, as `content/post.md:3`. */
  locate({ key }: Field): string {
    const startsWithKey = (line: string): boolean =>
      line
        .split(/[:=\]]/)[0]!
        .replace(/^\[|["']/g, '')
        .trimEnd() === key
    const lines = this.#block.head.split('\n')
    const index = lines.findIndex(startsWithKey)
    const found = index === -1 ? lines.findIndex((line) => line.includes(key)) : index
    return `${this.label}:${Math.max(found, 0) + 1}`
  }

  reject(field: Field, fix: string): SitemillError {
    return broken(this.locate(field), `${describeField(field)}. ${fix}`)
  }

  #read(key: string, inner: string | undefined): Field[] {
    const value = this.data[key]
    if (inner === undefined) return [{ key, value, text: this.#block.literals.get(key) ?? toText(value) }]
    return Object.entries(isRecord(value) ? value : {})
      .filter(([name]) => simplify(name) === inner)
      .map(([, nested]) => ({ key, value: nested, text: toText(nested) }))
  }
}

export function describeField({ key, text }: Field): string {
  return `"${key}" is ${text === undefined ? 'not a plain value' : JSON.stringify(text.slice(0, 80))}`
}

function broken(place: string, problem: string): SitemillError {
  return new SitemillError('SOURCE_FAILED', `Broken front matter at ${place}: ${problem}.`)
}

export function simplify(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, '')
}

function toText(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString()
  return typeof value === 'object' ? undefined : `${value as string | number | bigint | boolean}`.trim()
}

export function toBoolean({ text = '' }: Field): boolean | undefined {
  if (/^(?:true|yes|on|y|1)$/i.test(text)) return true
  return /^(?:false|no|off|n|0)$/i.test(text) ? false : undefined
}
