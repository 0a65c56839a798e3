/** A file's XML, unpacked. */
export type Pieces = AsyncIterable<Buffer> | Iterable<Buffer>

/** Where the last good sitemap may be: in `outDir`, or on the live site. A read that fails throws, with a whole sentence. */
export interface Place {
  /** `undefined` if the place holds no sitemap. */
  readRoot(): Promise<Buffer | undefined>
  /** The files that hold the URLs of this root, beside the root itself. */
  listShards(root: Buffer): Promise<string[]> | string[]
  readShard(shard: string): Pieces
  /** The memory of dates. `undefined` if there is none. */
  readMemory(): Promise<Uint8Array | undefined>
}

/** Holds the comments of a root file, however many sources they name. */
const HEAD_BYTES = 65_536
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export function headOf(xml: Buffer): string {
  return xml.toString('latin1', 0, HEAD_BYTES)
}

export function isIndex(root: Buffer): boolean {
  return headOf(root).includes('<sitemapindex')
}

/** The files that an index lists as its own. A urlset has none. */
export function listedFiles(root: Buffer, additionalSitemaps: readonly string[]): string[] {
  if (!isIndex(root)) return []
  const urls = root
    .toString()
    .split('</loc>')
    .flatMap((part) => textOf(part, 'loc') ?? [])
  return [...new Set(urls)].filter((url) => !additionalSitemaps.includes(url))
}

/** The text of the first such element. */
export function textOf(xml: string, element: 'loc' | 'lastmod'): string | undefined {
  const start = xml.indexOf(`<${element}>`)
  if (start === -1) return undefined
  const [, raw, escaped] = /^\s*(?:<!\[CDATA\[(.*?)\]\]>|([^<]*))/s.exec(
    xml.slice(start + element.length + 2),
  )!
  return (raw ?? escaped!.replaceAll(/&(#?\w+);/g, decodeEntity)).trim()
}

function decodeEntity(whole: string, name: string): string {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Number.NaN
  return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES[name] ?? whole)
}
