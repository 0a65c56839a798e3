import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import { decodeText } from '@sitemill/core/adapter'

// `init` reads the project's code as text, and never runs it. Paths start at the working folder.

const EXTENSIONS = ['ts', 'tsx', 'mts', 'js', 'jsx', 'mjs', 'cjs']
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|mdx?)$/
const NOT_SOURCE = /^(?:\..*|node_modules|generated)$/
const NOT_SOURCE_AT_TOP = /^(?:public|out|dist|build|coverage)$/
const SPECIFIER = /(?<=\b(?:from|import|require)\s*\(?\s*["'])[^"'\n]+(?=["'])/g
const COMMENT = /^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/gm

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

/** The module with this path and any extension, if there is one. */
export function findModule(stem: string): string | undefined {
  return EXTENSIONS.map((extension) => `${stem}.${extension}`).find(isFile)
}

export function readText(file: string): string {
  return decodeText(readFileSync(file))
}

/** A file's text, less the comments that start a line. */
export function readCode(file: string): string {
  return readText(file).replace(COMMENT, '')
}

/** Tests are among them. */
export function listSourceFiles(folder = ''): string[] {
  return readdirSync(folder || '.', { withFileTypes: true }).flatMap((item) => {
    const path = folder + item.name
    if (item.isFile()) return SOURCE_FILE.test(path) ? path : []
    const isSkipped = !item.isDirectory() || NOT_SOURCE.test(item.name) || NOT_SOURCE_AT_TOP.test(path)
    return isSkipped ? [] : listSourceFiles(`${path}/`)
  })
}

/** The project's file that an import names. An alias such as `@/` is taken for the project's folder, or `src`. */
export function resolveImport(from: string, specifier: string): string | undefined {
  const stem = specifier.replace(/\.[cm]?[jt]sx?$/, '')
  const bare = stem.replace(/^[@~#]\/?/, '')
  const stems = stem.startsWith('.') ? [posix.join(posix.dirname(from), stem)] : [`src/${bare}`, bare]
  return stems
    .flatMap((one) => [one, `${one}/index`])
    .map(findModule)
    .find(Boolean)
}

/** These files, and then the project's files that they import, to that depth. */
export function withImports(files: readonly string[], depth = 1): string[] {
  if (depth === 0) return [...files]
  const imported = files.flatMap((file) =>
    (readCode(file).match(SPECIFIER) ?? []).flatMap((specifier) => resolveImport(file, specifier) ?? []),
  )
  return withImports([...new Set([...files, ...imported])], depth - 1)
}

/** The texts in a piece of code that start with a slash. */
export function pathsIn(code: string): string[] {
  return Array.from(code.matchAll(/(["'`])(\/[^"'`\s]*)\1/g), (match) => match[2]!)
}

export function rewriteImports(text: string, rewrite: (specifier: string) => string): string {
  return text.replace(SPECIFIER, rewrite)
}

/** How one file imports another. Node needs the extension, which TypeScript takes only if it is told to. */
export function specifierOf(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to)
  const takesAny =
    isFile('tsconfig.json') && /"allowImportingTsExtensions"\s*:\s*true/.test(readCode('tsconfig.json'))
  return (path.startsWith('../') ? path : `./${path}`).replace(/\.tsx?$/, takesAny ? '$&' : '')
}
