import { rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { SitemillError } from '../errors/sitemill-error.ts'
import { findOwnShards, ownerOfShard } from './old-files.ts'
import { readPieces } from './read-pieces.ts'
import { unlessMissing } from './unless-missing.ts'

/** In this order, the root file lists only whole files at every moment. */
export async function publish(
  from: string,
  outDir: string,
  names: readonly string[],
  sitemapName: string,
): Promise<void> {
  const root = `${sitemapName}.xml`
  for (const name of names) await refuseForeignShard(outDir, name, sitemapName)
  for (const name of [...names.filter((other) => other !== root), root]) {
    const [staged, old] = [join(from, name), join(outDir, name)]
    // An unchanged file keeps its date, and with it a server's ETag and its place in a sync.
    if (!(await isSame(staged, old))) await rename(staged, old)
  }
  for (const name of await findOwnShards(outDir, sitemapName, new Set(names))) {
    await rm(join(outDir, name), { force: true })
  }
}

/** The sitemap `sitemap-de` with a source `blog`, and `sitemap` with a source `de-blog`, name their shards alike. */
async function refuseForeignShard(outDir: string, file: string, sitemapName: string): Promise<void> {
  const owner = (await ownerOfShard(join(outDir, file))) ?? sitemapName
  if (owner === sitemapName || !(await unlessMissing(stat(join(outDir, `${owner}.xml`))))) return
  const problem = `${sitemapName}.xml would overwrite ${file}, which is a shard of ${owner}.xml in ${outDir}.`
  const fix = `Rename one of the sitemaps or the source, or delete ${owner}.xml if it is no longer used.`
  throw new SitemillError('WRITE_FAILED', `${problem} ${fix}`)
}

async function isSame(staged: string, old: string): Promise<boolean> {
  const found = await unlessMissing(stat(old))
  if (!found?.isFile() || found.size !== (await stat(staged)).size) return false
  const others = readPieces(old)
  try {
    for await (const piece of readPieces(staged)) {
      const { value } = await others.next()
      if (value === undefined || !piece.equals(value)) return false
    }
    return true
  } finally {
    await others.return(undefined)
  }
}
