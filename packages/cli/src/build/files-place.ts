import { join, relative, resolve, sep } from 'node:path'

/** Where a folder lies in what the site serves. */
interface FilesPlace {
  /** The folder at the site's root, where robots.txt belongs. */
  root: string
  /** The path of the folder below the site, unless it is the root. */
  filesUrl: string | undefined
}

/** Works out from the usual names of a site's root folder, or from `knownRoot`, where `out` is served. */
export function findFilesPlace(out: string, knownRoot: string, basePath: string): FilesPlace {
  const isInKnown = resolve(out).startsWith(resolve(knownRoot) + sep)
  const root = isInKnown ? knownRoot : findUsualRoot(out)
  const below = relative(root, out).split(sep).filter(Boolean)
  const path = below.map((segment) => `/${encodeURIComponent(segment)}`).join('')
  // public/docs is the root of a site at /docs.
  const own = `${path}/`.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path
  return own === '' ? { root: out, filesUrl: undefined } : { root, filesUrl: own }
}

/** The last `public` in the path, or else a `static` at its start, or else the folder itself. */
function findUsualRoot(out: string): string {
  const segments = relative('.', out).split(sep)
  if (segments.includes('public')) return join(...segments.slice(0, segments.lastIndexOf('public') + 1))
  return segments[0] === 'static' ? 'static' : out
}
