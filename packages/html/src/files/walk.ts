// Synchronous, since a build's files are in the system's cache, where a read costs less than a promise does.
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { sep } from 'node:path'
import { attempt } from '../site/attempt.ts'
import { MAX_PAGE_BYTES } from '../site/read-bytes.ts'

const EXTENSION = /\.html?$/i
const NO_BUILD = '"dir" must be the folder that the build of the site has written. Build the site first.'
const LEFT_OUT = /^(?:\..*|node_modules)$/

/** The HTML files under a folder, in the same order on every machine, with each folder's index first. */
export function* listFiles(root: string): Generator<string> {
  yield* visit('', [attempt(root, () => realpathSync(root), NO_BUILD)])
}

function* visit(folder: string, above: readonly string[]): Generator<string> {
  const real = above.at(-1)!
  const children = attempt(real, () => readdirSync(real, { withFileTypes: true }), NO_BUILD)
  for (const child of children.sort(byName)) {
    if (LEFT_OUT.test(child.name)) continue
    const path = real + sep + child.name
    const isLink = child.isSymbolicLink()
    const target = isLink ? attempt(path, () => statSync(path, { throwIfNoEntry: false })) : child
    if (target?.isDirectory()) {
      const next = isLink ? realpathSync(path) : path
      // A link to a folder above would never end.
      if (!above.includes(next)) yield* visit(`${folder}${child.name}/`, [...above, next])
    } else if (EXTENSION.test(child.name) && (target?.isFile() ?? true)) yield folder + child.name
  }
}

function byName(one: Dirent, other: Dirent): number {
  return (
    Number(other.name === 'index.html') - Number(one.name === 'index.html') ||
    (one.name < other.name ? -1 : 1)
  )
}

/** Reads files into one buffer, so a file's bytes last until the next call. One past the limit gives `undefined`. */
export function createFileReader(): (path: string) => Buffer | undefined {
  // The system hands out only the part that gets used. AMD processors copy four times as slowly to its very start.
  const buffer = Buffer.allocUnsafeSlow(1024 + MAX_PAGE_BYTES + 1).subarray(1024)
  return (path) =>
    attempt(path, () => {
      const file = openSync(path, 'r')
      try {
        let size = 0
        while (size < buffer.length) {
          const count = readSync(file, buffer, size, buffer.length - size, null)
          if (count === 0) return buffer.subarray(0, size)
          size += count
        }
        return undefined
      } finally {
        closeSync(file)
      }
    })
}
