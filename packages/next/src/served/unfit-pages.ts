import type { OmitReason } from '@sitemill/core'
import type { BuiltApp } from '../app/built-app.ts'
import { readManifest } from '../app/manifests.ts'
import { nameSome } from '../routes/gaps.ts'
import type { Watcher } from './watch-urls.ts'

const FOUND: Partial<Record<OmitReason, string>> = {
  'not-found': 'answered 404',
  redirect: 'redirected',
  noindex: 'was noindex',
}

/**
 * Warns of prerendered pages that `nextRoutes` left out, and that another source lists all the same. They stay
 * listed, since a page may have changed since the build. `omitted` fills as `nextRoutes` is read.
 */
export function watchUnfitPages(
  app: BuiltApp,
  basePath: string,
  omitted: ReadonlyMap<string, OmitReason>,
): Watcher {
  const { routes = {} } = readManifest<{ routes: object }>(app.distDir, 'prerender-manifest.json') ?? {}
  const listedBy = new Map<string, string>()
  return {
    see(source, urls) {
      for (const url of urls) {
        const path = asInManifest(url.path.slice(basePath.length))
        if (path in routes && !listedBy.has(path)) listedBy.set(path, source)
      }
    },
    warnings() {
      const bySource = new Map<string, string[]>()
      for (const [given, reason] of omitted) {
        const source = listedBy.get(asInManifest(given))
        if (source === undefined || FOUND[reason] === undefined) continue
        if (!bySource.has(source)) bySource.set(source, [])
        bySource.get(source)!.push(`${given} ${FOUND[reason]}`)
      }
      return Array.from(bySource, ([source, pages]) => ({
        source,
        message: `It lists pages that a sitemap should not have. When Next rendered them, ${nameSome(pages)}. Mend each page, or name it in "exclude".`,
      }))
    },
  }
}

/** Next serves one page for "&" and for "%26". */
function asInManifest(path: string): string {
  const bare = path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path || '/'
  try {
    return bare.includes('%') ? decodeURIComponent(bare) : bare
  } catch {
    // Escapes that are not UTF-8 name no prerendered page.
    return bare
  }
}
