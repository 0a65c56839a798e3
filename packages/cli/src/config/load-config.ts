import { SitemillError, type RobotsOptions, type Sitemap } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import { encodeRobots, fitSitemap, isSitemap } from '@sitemill/core/internal'
import { fitRoutes, readBuiltApp, type UrlStyle } from '@sitemill/next/internal'
import type { Terminal } from '../terminal/terminal.ts'
import { findConfig } from './find-config.ts'
import { importConfig } from './import-config.ts'
import type { Setup } from './setup.ts'

/** Runs a sitemill or a next-sitemap config: the one named, or else the working folder's. `style` replaces the last build's. */
export async function loadConfig(
  named: string | undefined,
  terminal: Terminal,
  style?: UrlStyle,
): Promise<Setup> {
  const file = findConfig(named)
  terminal.progress(`Loading ${file}`)
  const exports = await importConfig(file)
  // CommonJS may put the value in `module.exports` itself, and a config may export a promise.
  const main: unknown = await (Object(exports).default ??
    (isSitemap(exports.sitemap) ? exports.sitemap : exports))
  if (isSitemap(main)) return sitemillSetup(file, main, exports.robots as RobotsOptions | undefined, style)
  if (isRecord(main) && ('siteUrl' in main || /next-sitemap[^/\\]*$/.test(file))) {
    return (await import('../next-sitemap/drop-in.ts')).dropInSetup(file, main)
  }
  throw new SitemillError(
    'INVALID_CONFIG',
    `The default export of ${file}, or its export "sitemap", must be a sitemap. Write: export default createSitemap({ site, sources }).`,
  )
}

function sitemillSetup(
  file: string,
  given: Sitemap,
  robots: RobotsOptions | undefined,
  style?: UrlStyle,
): Setup {
  const app = readBuiltApp(process.cwd())
  const unjudged = new Set<string>()
  // Tried now, so that a wrong rule stops the build before any file changes.
  const findDisallow = robots && encodeRobots(given, robots).findDisallow
  const routes = fitRoutes(file, given, (path) => unjudged.add(path))
  const sitemap = fitSitemap(file, given, { app: style ?? app, readRobots: () => findDisallow, ...routes })
  return {
    sitemap,
    unjudged,
    outDir: app?.isExport ? 'out' : 'public',
    robots: robots ? (_, written) => encodeRobots(written, robots).text : undefined,
  }
}
