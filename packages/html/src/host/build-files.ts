import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { decodeText, describeError, isRecord } from '@sitemill/core/adapter'
import { attempt } from '../site/attempt.ts'

export type Config = Record<string, unknown>

/** Finds the files that tell a host how to serve a build. */
export class BuildFiles {
  readonly warn: (message: string) => void
  /** The folder that the host is given. */
  readonly #root: string

  constructor(root: string, warn: (message: string) => void) {
    this.#root = root
    this.warn = warn
  }

  /** The text of a file such as `_redirects`, which is empty if the build has none. */
  text(name: string): string {
    return readText(join(this.#root, name)) ?? ''
  }

  /**
   * The nearest config, in the build or above it, that is for this build. One that names an output folder must name
   * this one. One that names none must be in the build's own package.
   */
  async config(
    names: readonly string[],
    outputOf: (config: Config) => unknown[],
  ): Promise<Config | undefined> {
    let isInPackage = true
    for (let folder = this.#root; ; folder = dirname(folder)) {
      for (const name of names) {
        const config = await this.#parse(join(folder, name))
        if (config === undefined) continue
        const output = outputOf(config).filter((part) => typeof part === 'string')
        const isNamed = resolve(join(folder, ...output)) === this.#root
        if (folder === this.#root || (output.length > 0 ? isNamed : isInPackage)) return config
      }
      if (dirname(folder) === folder || existsSync(join(folder, '.git'))) return undefined
      // A server's build may have a package.json of its own.
      isInPackage &&= folder === this.#root || !existsSync(join(folder, 'package.json'))
    }
  }

  async #parse(path: string): Promise<Config | undefined> {
    const text = readText(path)
    if (text === undefined) return undefined
    const parse = path.endsWith('.toml') ? (await import('smol-toml')).parse : await loadJsonParser()
    try {
      return recordOf(parse(text))
    } catch (error) {
      // The parsers go on to quote the file, which may hold secrets.
      const problem = describeError(error)
        .split(/[\n"]/)[0]!
        .replace(/[\s,.]+$/, '')
      this.warn(`The rules of ${path} are not followed, since it can't be parsed: ${problem}.`)
      return undefined
    }
  }
}

async function loadJsonParser(): Promise<(text: string) => unknown> {
  const { default: stripComments } = await import('strip-json-comments')
  return (text) => JSON.parse(stripComments(text, { trailingCommas: true }))
}

function readText(path: string): string | undefined {
  if (!existsSync(path) || !statSync(path).isFile()) return undefined
  return decodeText(attempt(path, () => readFileSync(path)))
}

export function recordOf(value: unknown): Config {
  return isRecord(value) ? value : {}
}

export function recordsOf(value: unknown): Config[] {
  return Array.isArray(value) ? value.filter(isRecord) : []
}
