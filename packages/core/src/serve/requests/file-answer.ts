import { STYLESHEET } from '../../encode/stylesheet.ts'
import { CDN } from '../../policy.ts'
import { isGzip } from '../../snapshot/format/bytes.ts'
import type { LoadedFile } from '../instance/file-cache.ts'
import { cacheTagOf } from '../instance/host.ts'
import type { Instance } from '../instance/instance.ts'
import type { Answer } from './answer.ts'
import { relink } from './relink.ts'

export interface FileRequest {
  method: string
  /** A URL or a path. Only its last segment counts. */
  url: string
  header: (
    name: 'accept-encoding' | 'if-none-match' | 'x-sitemill-reader',
  ) => string | string[] | null | undefined
  /** How this route links a shard or the stylesheet, relative to the files' folder. Default: by its name. */
  linkTo?: ((name: string) => string) | undefined
  /** The path of this route's folder, such as `/shop`. With `linkTo` it is the files' folder, unless `filesUrl` names one. */
  folder?: string | undefined
}

const seconds = (ms: number): number => Math.ceil(ms / 1000)

export function stylesheetAnswer(): Answer {
  const headers = {
    'content-type': 'text/css; charset=utf-8',
    'cache-control': `public, max-age=${seconds(CDN.stylesheet)}`,
  }
  return { status: 200, headers, body: new TextEncoder().encode(STYLESHEET) }
}

export async function fileAnswer(
  instance: Instance,
  request: FileRequest,
  { loaded, freshFor }: { loaded: LoadedFile; freshFor: number },
): Promise<Answer> {
  const { settings, cache, shared } = instance
  const { file, packed } = loaded
  const { linkTo } = request
  const sendsGzip =
    linkTo === undefined && isGzip(packed) && acceptsGzip(request.header('accept-encoding')?.toString())
  const tag = file.sha256.slice(0, 32)
  const fresh = seconds(Math.min(settings.maxAge * 1000, freshFor, CDN.longest))
  const stale = `stale-while-revalidate=${seconds(CDN.whileRevalidating)}, stale-if-error=${seconds(CDN.ifError)}`
  const headers: Answer['headers'] = {
    ...settings.host?.tag?.(cacheTagOf(shared.identity)),
    etag: sendsGzip ? `"${tag}-gzip"` : `"${tag}"`,
    vary: 'Accept-Encoding',
    'cache-control': settings.cacheControl ?? `public, max-age=0, s-maxage=${fresh}, ${stale}`,
  }
  // Proxies weaken tags and add suffixes of their own, so the checksum alone decides.
  const known = request.header('if-none-match')?.toString()
  if (known === '*' || known?.includes(`"${tag}`)) return { status: 304, headers, body: null }

  headers['content-type'] = 'application/xml; charset=utf-8'
  if (linkTo !== undefined) {
    const body = relink(instance, file.name, await cache.unpack(loaded), linkTo, request.folder)
    return { status: 200, headers: { ...headers, 'content-length': String(body.length) }, body }
  }
  headers['content-length'] = String(sendsGzip ? packed.length : file.bytes)
  if (sendsGzip) headers['content-encoding'] = 'gzip'
  if (request.method === 'HEAD') return { status: 200, headers, body: null }
  return { status: 200, headers, body: sendsGzip ? packed : await cache.unpack(loaded) }
}

function acceptsGzip(header: string | null | undefined): boolean {
  if (!header) return false
  const codings = header.toLowerCase().replaceAll(/\s/g, '').split(',')
  const named = (name: string): string | undefined => codings.find((coding) => coding.split(';')[0] === name)
  const coding = named('gzip') ?? named('*')
  return coding !== undefined && !/;q=0(?:\.0*)?$/.test(coding)
}
