import { posix } from 'node:path'
import { isHeadless } from './flags.ts'
import { readPages, stemOf } from './walk.ts'

/** In Hugo, a folder with an `index.md` is one page, a leaf bundle, and its other files are that page's resources. */
export interface Bundles {
  /** The `index.md` of which Hugo would take a file for a resource. */
  indexOf: (file: string) => string | undefined
  /** Whether that says `headless`, so that nothing in its folder is a page. */
  isInHeadless: (file: string) => boolean
}

const INDEX = /(?:^|\/)index(?:\.[a-z]{2}(?:-[a-z]+)?)?$/i

export async function findBundles(
  dir: string,
  files: readonly string[],
  signal: AbortSignal,
): Promise<Bundles> {
  const isIndex = (file: string): boolean => INDEX.test(stemOf(file))
  const indexes = new Map(files.filter(isIndex).map((file) => [posix.dirname(file), file]))

  function indexesAbove(file: string): string[] {
    const folders = file.split('/').map((_, depth, names) => names.slice(0, depth).join('/') || '.')
    return (isIndex(file) ? folders.slice(0, -1) : folders).flatMap((folder) => indexes.get(folder) ?? [])
  }

  // A resource may come before its index.md, so these are read first.
  const headless = new Set<string>()
  for await (const page of readPages(dir, [...new Set(files.flatMap(indexesAbove))].sort(), signal)) {
    for (const index of page.filter(isHeadless)) headless.add(index.file)
  }
  return {
    indexOf: (file) => indexesAbove(file).find((index) => index.includes('/')),
    isInHeadless: (file) => headless.size > 0 && indexesAbove(file).some((index) => headless.has(index)),
  }
}
