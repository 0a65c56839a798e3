import type { SitemillError } from '@sitemill/core'
import { createHttp, type Reply } from '@sitemill/core/adapter'
import type { Mask } from '../text/mask.ts'
import type { Location } from './locate.ts'
import type { Reading } from './options.ts'
import type { SitemapRef, Target } from './target.ts'

/** A sitemap on a server. Every file is asked of that server's origin, those listed under `site` too. */
export function liveTarget(url: URL, mask: Mask, { site, headers, timeout, signal }: Reading): Target {
  const origin = site?.origin ?? url.origin
  const http = createHttp({ name: url.host, origin: url, headers, explain }, { timeout, retries: 2 })

  function refer(location: Location): SitemapRef {
    const address = url.origin + location.path
    const open = async () => (await http.stream(new URL(address), { signal })).body
    return { name: mask(address), address, location, open }
  }

  const path = url.pathname.endsWith('/') && url.search === '' ? `${url.pathname}sitemap.xml` : url.pathname
  return {
    origin,
    server: url.origin,
    mask,
    roots: [refer({ origin, path: path + url.search })],
    finderFor: async () => (file) =>
      file.origin === origin || file.origin === url.origin
        ? refer(file)
        : { reason: `It is not on ${origin}, and no other origin is contacted.` },
  }
}

/** Whether a file could not be read because the server has none at that address. */
export function isMissing({ message }: SitemillError): boolean {
  return /^The server answered (?:404|410)\./.test(message)
}

function explain({ status }: Reply): string {
  const isGuarded = status === 401 || status === 403
  return `The server answered ${status}.${isGuarded ? ' If it needs credentials, pass them with the "headers" option.' : ''}`
}
