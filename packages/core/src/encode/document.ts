import type { CheckedEntry } from '../normalise/checked-entry.ts'
import { MAX_URL_LENGTH } from '../url/site.ts'
import { escapeXml } from './escape.ts'

/** The protocol's limits for one file. */
export const LIMITS = { urls: 50_000, bytes: 52_428_800, news: 1000, urlLength: MAX_URL_LENGTH } as const

/** Bit flags for the extensions that a file uses. */
export const USES = { alternates: 1, images: 2, videos: 4, news: 8, all: 15 } as const

const NAMESPACES = [
  [USES.alternates, 'xmlns:xhtml="http://www.w3.org/1999/xhtml"'],
  [USES.images, 'xmlns:image="http://www.google.com/schemas/sitemap-image/1.1"'],
  [USES.videos, 'xmlns:video="http://www.google.com/schemas/sitemap-video/1.1"'],
  [USES.news, 'xmlns:news="http://www.google.com/schemas/sitemap-news/0.9"'],
] as const
const SITEMAP_NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"'

export const URLSET_END = '</urlset>\n'

export function prologue(stylesheet: string | undefined): string {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n'
  if (stylesheet === undefined) return declaration
  return `${declaration}<?xml-stylesheet type="text/css" href="${escapeXml(stylesheet)}"?>\n`
}

/** The comment by which the writer tells its own shards from other files. Old folders hold it: it must not change. */
export function shardMark(name: string): string {
  return `<!-- sitemill shard of ${name}.xml -->\n`
}

/** The name of the sitemap that wrote a shard. */
export function readShardMark(head: string): string | undefined {
  return /<!-- sitemill shard of ([\w-]+)\.xml -->/.exec(head)?.[1]
}

/** The comment that gives each source's URLs where no shard's name does, for the shrink guard. It must not change either. */
export function countsMark(counts: ReadonlyMap<string, number>): string {
  return `<!-- sitemill counts: ${Array.from(counts, (pair) => pair.join('=')).join(' ')} -->\n`
}

export function readCountsMark(head: string): Map<string, number> | undefined {
  const pairs = /<!-- sitemill counts: ((?:[\w-]+=\d+ )+)-->/.exec(head)?.[1]?.matchAll(/(\S+)=(\d+)/g)
  return pairs && new Map(Array.from(pairs, ([, source, count]) => [source!, Number(count)]))
}

export function extensionsOf(entry: CheckedEntry): number {
  return (
    (entry.languages === undefined ? 0 : USES.alternates) |
    (entry.images === undefined ? 0 : USES.images) |
    (entry.videos === undefined ? 0 : USES.videos) |
    (entry.news === undefined ? 0 : USES.news)
  )
}

export function urlsetStart(uses: number): string {
  const namespaces = NAMESPACES.filter(([flag]) => uses & flag).map(([, declaration]) => declaration)
  return `<urlset ${[SITEMAP_NAMESPACE, ...namespaces].join(' ')}>\n`
}

export function encodeIndex(sitemaps: readonly { url: string; lastModified?: string | undefined }[]): string {
  const lines = sitemaps.map(({ url, lastModified }) => {
    const lastmod = lastModified === undefined ? '' : `<lastmod>${lastModified}</lastmod>`
    return `<sitemap><loc>${escapeXml(url)}</loc>${lastmod}</sitemap>\n`
  })
  return `<sitemapindex ${SITEMAP_NAMESPACE}>\n${lines.join('')}</sitemapindex>\n`
}
