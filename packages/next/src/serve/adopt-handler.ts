import type { Handler, Sitemap } from '@sitemill/core'
import { connectHandler, type ConnectedHandler } from '@sitemill/core/internal'
import { followNext } from '../served/follow-next.ts'
import { withoutFetchCache } from '../app/next-cache.ts'
import { isDeveloping, isInNext } from '../app/phase.ts'

/** The routes that are given one sitemap share the handler that is made for it. */
const adopted = new WeakMap<Handler | Sitemap, ConnectedHandler>()

/** Fits a handler to Next, or makes one for a sitemap. Its builds follow the app and bypass the fetch cache. */
export function adoptHandler(caller: string, given: Handler | Sitemap): ConnectedHandler {
  const connected = adopted.get(given) ?? (isDeveloping() ? connectLive : connect)(caller, given)
  adopted.set(given, connected)
  return connected
}

function connect(
  caller: string,
  given: Handler | Sitemap,
  onFit?: (sitemap: Sitemap) => void,
): ConnectedHandler {
  return connectHandler(caller, given, {
    fit(sitemap) {
      onFit?.(sitemap)
      return followNext(caller, sitemap)
    },
    wrapBuild: withoutFetchCache,
    // Next runs the app's modules once per kind of route. In `next dev`, a new copy is an edit, and must take effect.
    makesCopies: isInNext() && !isDeveloping(),
  })
}

/** In `next dev`, each request for the root file gets a new handler, which has no snapshot and no store to be stale. */
function connectLive(caller: string, given: Handler | Sitemap): ConnectedHandler {
  let sitemap: Sitemap | undefined
  const own = connect(caller, given, (found) => (sitemap = found))
  let latest: ConnectedHandler | undefined
  return {
    ...own,
    async file(request, context) {
      if (latest === undefined || request.url === own.rootName) latest = connect(caller, sitemap ?? given)
      const answer = await latest.file(request, context)
      return { ...answer, headers: { ...answer.headers, 'cache-control': 'no-store' } }
    },
  }
}
