import { posix } from 'node:path'
import { createSitemap, type Entry, type ReadContext, type Sitemap } from '@sitemill/core'
import { fitSitemap, LIMITS, parseSite } from '@sitemill/core/internal'
import type { BuiltApp } from '@sitemill/next/internal'
import { findApp, readAppPaths } from './app-paths.ts'
import { collectFields, type Removal } from './collect-fields.ts'
import { resolveConfig, type Config } from './config.ts'
import { toEntry } from './field.ts'
import { prepareRobots } from './robots.ts'

/** There is one source, because next-sitemap numbers all of its files in one run. */
const SOURCE = 'pages'

interface DropIn {
  sitemap: Sitemap
  outDir: string
  subfolder: string
  robots: ReturnType<typeof prepareRobots> | undefined
  removed: Removal[]
}

/** Runs a next-sitemap config through the core, with next-sitemap's file names. */
export function dropInSetup(file: string, given: Partial<Config>): DropIn {
  const resolved = resolveConfig(file, given)
  const app = findApp(file, resolved)
  const config = { ...resolved, trailingSlash: resolved.trailingSlash ?? app.trailingSlash ?? false }
  const { origin, basePath } = parseSite(config.siteUrl)
  const site = origin + basePath
  const { dir: subfolder, base: name } = posix.parse(config.sitemapBaseFileName)
  const folder = subfolder === '' ? site : `${site}/${subfolder}`
  const removed: Removal[] = []

  async function readEntries(context: ReadContext): Promise<Entry[]> {
    if (!basePath.endsWith(app.basePath) && !given.transform)
      context.warn(`The app has the basePath ${app.basePath}, which "siteUrl" lacks. Add it there.`)
    const paths = await readAppPaths(app, config, context)
    const fields = await collectFields(paths, config, (path, outcome, detail) =>
      removed.push({ source: SOURCE, outcome, url: site + path, detail }),
    )
    const style = { site, trailingSlash: config.trailingSlash, locales: app.i18n?.locales ?? [] }
    return fields.map((field) => toEntry(field, style))
  }

  const sitemap = createSitemap({
    site,
    sources: { [SOURCE]: readEntries },
    shard: { maxUrls: Math.min(config.sitemapSize, LIMITS.urls) },
    // Older configs name their own index here, and an index must not list itself.
    additionalSitemaps: config.robotsTxtOptions.additionalSitemaps.filter(
      (url) => url !== `${folder}/${name}.xml`,
    ),
  })
  const robots = config.generateRobotsTxt ? prepareRobots(config, folder) : undefined
  const hasIndex = config.generateIndexSitemap
  const fitted = fitSitemap(file, sitemap, {
    allowsStamps: true,
    origins: localeOrigins(config, app),
    layout: {
      name,
      folder,
      index: hasIndex ? 'always' : 'never',
      shardName: (_, number) => (hasIndex || number > 1 ? `${name}-${number - 1}.xml` : `${name}.xml`),
    },
  })
  return { sitemap: fitted, outDir: config.outDir, subfolder, robots, removed }
}

/** The other hosts of a site with a domain per language, whose URLs a `transform` may give. */
function localeOrigins({ alternateRefs }: Config, { i18n }: BuiltApp): string[] {
  const addresses = [
    ...(alternateRefs ?? []).map(({ href }) => href),
    ...(i18n?.domains ?? []).map(({ domain }) => `https://${domain}`),
  ]
  return addresses.flatMap((address) => URL.parse(address)?.origin ?? [])
}
