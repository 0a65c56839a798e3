import { createReadStream } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { parseSitemap, type SitemapStart } from '@sitemill/remote'
import { isPackedCopy } from './packed-copy.ts'

/** A folder's `sitemap.xml`. Without one, all its sitemaps, with the indexes first. */
export async function findRoots(folder: string): Promise<string[]> {
  const names = new Set((await readdir(folder)).toSorted())
  if (names.has('sitemap.xml')) return [join(folder, 'sitemap.xml')]
  const indexes: string[] = []
  const others: string[] = []
  for (const name of names) {
    if (isPackedCopy(name, names) || !/(?:\.xml|sitemap.*\.txt)(?:\.gz)?$/i.test(name)) continue
    const path = join(folder, name)
    const kind = await kindOf(path)
    if (kind === 'index') indexes.push(path)
    else if (kind === 'urlset' || /sitemap/i.test(name)) others.push(path)
  }
  return [...indexes, ...others]
}

async function kindOf(path: string): Promise<SitemapStart['kind'] | undefined> {
  let kind: SitemapStart['kind'] | undefined
  const items = parseSitemap(createReadStream(path), { onStart: (start) => void (kind = start.kind) })
  // Other XML is no concern of ours, and a sitemap's fault is reported when it is read in earnest.
  await Promise.allSettled([items.next(), items.return(undefined)])
  return kind
}
