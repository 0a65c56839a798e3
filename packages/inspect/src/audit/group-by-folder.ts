import { foldersOf } from './page-key.ts'

export interface Folder {
  /** With a slash at its end. */
  path: string
  /** One page may stand alone. */
  pages: string[]
  /** Whether it holds none of the other pages. */
  isWhole: boolean
}

/** Up to so many pages that share no folder are easier to read one by one. */
const MAX_ALONE = 10

/**
 * Groups pages so that few groups are left, the largest first: by the highest folder that holds none of `others`,
 * then by the site's first level of folders. `base` is the site's own folder.
 */
export function groupByFolder(pages: readonly string[], others: Iterable<string>, base: string): Folder[] {
  const mixed = new Set<string>()
  for (const path of others) for (const folder of foldersOf(path)) mixed.add(folder)
  const groups: string[][] = []

  /** Gives the pages that found no company. */
  function group(paths: readonly string[], choose: (folders: string[]) => string | undefined): string[] {
    const byFolder = new Map<string, string[]>()
    for (const path of paths) {
      // A page for which no folder is chosen gets a key of its own.
      const folder = choose(foldersOf(path)) ?? ` ${path}`
      const members = byFolder.get(folder) ?? []
      members.push(path)
      byFolder.set(folder, members)
    }
    for (const members of byFolder.values()) if (members.length > 1) groups.push(members)
    return [...byFolder.values()].filter((members) => members.length === 1).flat()
  }

  const scattered = group(pages, (folders) => folders.find((folder) => !mixed.has(folder)))
  const alone = group(scattered, (folders) => folders.find((folder) => folder.length > base.length))
  return [...groups, ...(alone.length > MAX_ALONE ? [alone] : alone.map((path) => [path]))]
    .toSorted((one, other) => other.length - one.length)
    .map((members) => {
      const path = sharedFolder(members)
      return { path, pages: members, isWhole: !mixed.has(path) }
    })
}

function sharedFolder(paths: readonly string[]): string {
  return paths
    .map(foldersOf)
    .reduce((shared, folders) => shared.filter((folder, depth) => folder === folders[depth]))
    .at(-1)!
}
