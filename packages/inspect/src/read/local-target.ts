import { createReadStream, existsSync, statSync } from 'node:fs'
import { basename, dirname, join, normalize } from 'node:path'
import { unescape } from 'node:querystring'
import { SitemillError } from '@sitemill/core'
import { describeError } from '@sitemill/core/adapter'
import { findOwnShards } from '@sitemill/core/node/internal'
import { maskSecrets } from '../text/mask.ts'
import { hrefOf, locate, withoutQuery, type Location } from './locate.ts'
import { readRobotsFile } from './robots-file.ts'
import type { Finder, RobotsFile, SitemapRef, Target } from './target.ts'

/** Nothing is fetched: an index's files are looked for beside it. */
export function localTarget(paths: readonly string[], site: URL | undefined): Target {
  const folderUrl = site && site.origin + site.pathname.replace(/\/?$/, '/')
  return {
    origin: site?.origin,
    mask: maskSecrets,
    roots: paths.map((path) =>
      refer(path, locate(`${folderUrl ?? ''}${encodeURIComponent(basename(path))}`)),
    ),
    finderFor: (index, listed) => finderFor(index, site?.origin ?? listed[0]?.origin),
  }
}

async function finderFor(index: SitemapRef, origin: string | undefined): Promise<Finder> {
  const folder = dirname(index.name)
  const name = basename(index.name).replace(/\.xml(?:\.gz)?$/, '')
  const isWrittenBySitemill = (await findOwnShards(folder, name)).length > 0
  // next-sitemap's shards count from 0, and its additional sitemaps stand in robots.txt too.
  const robots = isFile(join(folder, `${name}-0.xml`)) ? await readRobotsIn(folder) : undefined
  const additional = new Set(robots?.sitemaps.map(({ location }) => location && hrefOf(location)))
  /** One file never stands for two URLs, as `sitemap.xml` might for `/blog/sitemap.xml`. */
  const owners = new Map([
    [index.name, index.location ? hrefOf(index.location) : `${origin}/${basename(index.name)}`],
  ])

  return (file) => {
    const url = hrefOf(file)
    const found = possiblePaths(folder, file).find(
      (path) => isFile(path) && (owners.get(path) ?? url) === url,
    )
    if (found !== undefined) {
      owners.set(found, url)
      return refer(found, file)
    }
    if (file.origin !== origin) return { reason: 'It is on another origin, and not beside the index.' }
    if (file.path.includes('?') && possiblePaths(folder, file).includes(index.name))
      return { reason: 'It is the index with a query, which only a server can answer.' }
    const isShard = basename(file.path).startsWith(`${name}-`) && /-\d+\.xml(?:\.gz)?$/.test(file.path)
    if ((isWrittenBySitemill || additional.has(url)) && !isShard)
      return { reason: 'It is an additional sitemap that is not in this folder.' }
    const error = new SitemillError('SOURCE_FAILED', 'The index lists it, but there is no such file.')
    return { name: join(folder, file.path), location: file, open: () => Promise.reject(error) }
  }
}

/** The index may be served from any depth, so `/a/b.xml` is `a/b.xml` or `b.xml`. None leaves the folder. */
export function possiblePaths(folder: string, { path }: Location): string[] {
  const segments = withoutQuery(path)
    .slice(1)
    .split('/')
    .map((segment) => unescape(segment))
  if (segments.some((segment) => segment === '..' || /[/\\]|\p{Cc}/u.test(segment))) return []
  return segments.map((_, skipped) => join(folder, ...segments.slice(skipped)))
}

export async function readRobotsIn(folder: string): Promise<RobotsFile | undefined> {
  const path = join(folder, 'robots.txt')
  try {
    return isFile(path) ? await readRobotsFile(path, createReadStream(path)) : undefined
  } catch (cause) {
    throw new SitemillError('SOURCE_FAILED', `Could not read ${path}: ${describeError(cause)}.`, { cause })
  }
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

export function refer(path: string, location: Location | undefined): SitemapRef {
  async function* read(): AsyncGenerator<Uint8Array> {
    try {
      yield* createReadStream(path)
    } catch (cause) {
      throw new SitemillError('SOURCE_FAILED', `It could not be opened: ${describeError(cause)}.`, {
        cause,
      })
    }
  }
  return { name: normalize(path), location, open: async () => read() }
}
