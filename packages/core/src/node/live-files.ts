import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'
import { createHttp } from '../adapter/http.ts'
import { describeUrl } from '../adapter/reply.ts'
import { LIMITS } from '../encode/document.ts'
import { SitemillError } from '../errors/sitemill-error.ts'
import { isGzip } from '../shard/gzip.ts'
import type { Layout } from '../shard/lay-out.ts'
import { headOf, listedFiles, type Place } from './place.ts'
import { hasDatesMark, memoryName } from './root-marks.ts'

/** The memory of twenty million pages. */
const MAX_MEMORY_BYTES = 400_000_100

/** The sitemap at `baseline`. That may be a server which stands for the site, and no other origin is asked. */
export function onLiveSite(
  baseline: URL,
  layout: Layout,
  signal: AbortSignal = new AbortController().signal,
): Place {
  const http = createHttp({ name: 'The live site', origin: baseline }, { retries: 2 })
  let root: Promise<Buffer> | undefined
  let outage: unknown

  async function download(url: URL, maxBytes: number): Promise<Buffer> {
    const chunks: Uint8Array[] = []
    const { status, body } = await http.stream(url, { signal, maxBytes, accept: [404] })
    for await (const chunk of body) chunks.push(chunk)
    if (status === 404) throw new Error(`The live site answered 404 for ${describeUrl(url)}. Check the URL.`)
    return Buffer.concat(chunks)
  }

  async function readXml(url: URL): Promise<Buffer> {
    const bytes = await download(url, LIMITS.bytes)
    const xml = isGzip(bytes) ? await promisify(gunzip)(bytes, { maxOutputLength: LIMITS.bytes }) : bytes
    if (/<(?:urlset|sitemapindex)\b/.test(headOf(xml))) return xml
    throw new Error(`${describeUrl(url)} is no XML sitemap. Give the URL of the live ${layout.name}.xml.`)
  }

  const readRoot = (): Promise<Buffer> => (root ??= readXml(baseline))
  return {
    readRoot,
    listShards: (index) => listedFiles(index, layout.additionalSitemaps),
    async *readShard(listed) {
      // A site that is down would use up its retries for each shard in turn.
      if (outage !== undefined) throw outage
      yield await readXml(onBaseline(listed, baseline, layout)).catch((error: unknown) => {
        if (error instanceof SitemillError) outage = error
        throw error
      })
    },
    async readMemory() {
      if (!hasDatesMark(await readRoot(), layout.name)) return undefined
      // The query may be what lets a request through.
      return download(new URL(memoryName(layout.name) + baseline.search, baseline), MAX_MEMORY_BYTES)
    },
  }
}

function onBaseline(listed: string, baseline: URL, { folder }: Layout): URL {
  const url = new URL(listed, baseline)
  if (url.origin === baseline.origin) return url
  if (url.href.startsWith(`${folder}/`)) return new URL(`.${url.href.slice(folder.length)}`, baseline)
  if ([baseline, new URL(folder)].some((own) => bareHost(own) === bareHost(url)))
    return new URL(baseline.origin + url.pathname + url.search)
  const advice = `If that file is a part of this sitemap, set "filesUrl". If not, name it in "additionalSitemaps".`
  throw new Error(`The live index lists ${describeUrl(url)}, which is not on ${baseline.origin}. ${advice}`)
}

const bareHost = (url: URL): string => url.host.replace(/^www\./, '')
