import { open, readdir, readFile, stat } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { promisify } from 'node:util'
import { constants, gunzip } from 'node:zlib'
import { readShardMark } from '../encode/document.ts'
import { isGzip } from '../shard/gzip.ts'
import type { Layout } from '../shard/lay-out.ts'
import { listedFiles, type Place } from './place.ts'
import { readPieces } from './read-pieces.ts'
import { memoryName } from './root-marks.ts'
import { unlessMissing } from './unless-missing.ts'

const HEAD_BYTES = 1024

async function unpack(bytes: Buffer): Promise<Buffer> {
  if (!isGzip(bytes)) return bytes
  // A cut file gives what it has. A corrupt one gives nothing, which is no whole sitemap either.
  const [result] = await Promise.allSettled([
    promisify(gunzip)(bytes, { finishFlush: constants.Z_SYNC_FLUSH }),
  ])
  return result.status === 'fulfilled' ? result.value : Buffer.alloc(0)
}

/** The shards in a folder that this sitemap wrote, told by their mark and never by their name alone. */
export async function findOwnShards(
  outDir: string,
  name: string,
  except?: ReadonlySet<string>,
): Promise<string[]> {
  const own: string[] = []
  for (const file of await readdir(outDir, { withFileTypes: true })) {
    if (!file.isFile() || !file.name.startsWith(`${name}-`) || !/-\d+\.xml(?:\.gz)?$/.test(file.name))
      continue
    if (except?.has(file.name)) continue
    if ((await ownerOfShard(join(outDir, file.name))) === name) own.push(file.name)
  }
  return own
}

/** The name of the sitemap that wrote a file, if the file is there and is a shard. */
export async function ownerOfShard(path: string): Promise<string | undefined> {
  if (!(await unlessMissing(stat(path)))?.isFile()) return undefined
  const handle = await open(path)
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES)).finally(() => handle.close())
  return readShardMark(String(await unpack(buffer.subarray(0, bytesRead))))
}

/** The sitemap that a folder holds now, whichever tool wrote it. */
export function inFolder(outDir: string, layout: Layout): Place {
  return {
    readRoot: () => unlessMissing(readFile(join(outDir, `${layout.name}.xml`))),
    listShards: (root) =>
      layout.index === 'never' ? findOwnShards(outDir, layout.name) : listInFolder(root, layout),
    async *readShard(shard) {
      const path = join(outDir, shard)
      if (await unlessMissing(stat(path))) return yield* readXml(path)
      throw new Error(`${outDir} has ${layout.name}.xml, but not its shard ${shard}.`)
    },
    readMemory: () => unlessMissing(readFile(join(outDir, memoryName(layout.name)))),
  }
}

/** Shards lie beside their index. Another tool's may have any name, or folders, as Hugo's have for each language. */
function listInFolder(root: Buffer, { name, folder, additionalSitemaps }: Layout): string[] {
  const urls = listedFiles(root, additionalSitemaps)
  const beside = urls.map((url) => posix.basename(url)).filter((file) => file.startsWith(`${name}-`))
  if (beside.length > 0) return beside
  const base = new URL(`${folder}/`)
  return urls.map((url) => {
    const path = URL.parse(url, base)?.pathname ?? '/'
    return path.startsWith(base.pathname) ? path.slice(base.pathname.length) : posix.basename(path)
  })
}

async function* readXml(path: string): AsyncGenerator<Buffer> {
  let isFirst = true
  for await (const piece of readPieces(path)) {
    if (isFirst && isGzip(piece)) return yield unpack(await readFile(path))
    isFirst = false
    yield piece
  }
}
