import { dirname, join, resolve } from 'node:path'
import { isFile, possiblePaths, readRobotsIn, refer } from './local-target.ts'
import { isPackedCopy } from './packed-copy.ts'
import type { RobotsFile, SitemapLine, SitemapRef, Target } from './target.ts'

/** Enough for `public/sitemaps/news/sitemap.xml`. */
const FOLDERS_ABOVE = ['.', '..', '../..']

/** A folder's own robots.txt adds the sitemaps that it names. One further up counts if it names this sitemap. */
export async function withLocalRobots(target: Target, path: string, isFolder: boolean): Promise<Target> {
  for (const above of FOLDERS_ABOVE) {
    const folder = join(isFolder ? path : dirname(path), above)
    const robots = await readRobotsIn(folder)
    if (robots === undefined) continue
    const named = findNamed(robots, folder)
    const isNamed = ({ name }: SitemapRef): boolean => named.has(resolve(name))
    const roots = target.roots.map((root) => ({ ...root, isNamed: isNamed(root) }))
    if (isFolder && above === '.')
      return { ...target, roots: [...roots, ...others(named, roots)], robots, isSite: true }
    return roots.some(isNamed) ? { ...target, roots, robots } : target
  }
  return target
}

/** The files that the lines name, by their whole paths. */
function findNamed({ sitemaps }: RobotsFile, folder: string): Map<string, SitemapRef> {
  const named = new Map<string, SitemapRef>()
  // Short paths choose first, so that "/blog/sitemap.xml" is not taken for the root's file, if that is named too.
  const depthOf = ({ location }: SitemapLine): number => location?.path.split('/').length ?? 0
  for (const line of sitemaps.toSorted((one, other) => depthOf(one) - depthOf(other))) {
    const { location } = line
    if (location === undefined) continue
    const path = possiblePaths(folder, location).find(isFile)
    if (path === undefined) continue
    const earlier = named.get(resolve(path))
    if (earlier === undefined) named.set(resolve(path), { ...refer(path, location), isNamed: true })
    line.isFound = earlier === undefined || earlier.location?.path === location.path
  }
  return named
}

/** The files that robots.txt names and that are not among the roots yet. */
function others(named: ReadonlyMap<string, SitemapRef>, roots: readonly SitemapRef[]): SitemapRef[] {
  const known = new Set(roots.map(({ name }) => resolve(name)))
  const all = new Set([...known, ...named.keys()])
  return [...named].filter(([path]) => !known.has(path) && !isPackedCopy(path, all)).map(([, file]) => file)
}
