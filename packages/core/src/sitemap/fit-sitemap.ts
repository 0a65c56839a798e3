import type { Batch } from '../normalise/checked-entry.ts'
import type { Location } from '../url/site.ts'
import { BuildLog } from '../report/build-log.ts'
import type { Warning } from '../report/report.ts'
import type { Layout } from '../shard/lay-out.ts'
import type { Source } from '../source/define-source.ts'
import { layoutOf } from './build.ts'
import { planOf, sitemapOf, type Sitemap } from './create-sitemap.ts'
import type { SitemapOptions } from './options.ts'
import { parseSite, type Plan } from './plan.ts'

/** Sees the final URLs of one build, and then gives its warnings about them. */
interface UrlWatcher {
  see: (source: string, urls: readonly Location[]) => void
  warnings: () => Iterable<{ source: string; message: string }>
}

/** What a framework or the command knows of where a sitemap runs. */
interface Fit {
  /** The app's URL style. It counts where the sitemap's own options set none. */
  app?: { basePath: string; trailingSlash: boolean | undefined } | undefined
  /** A host's limit for one file. It counts if the options set none. */
  maxBytes?: number | undefined
  /** These replace the sitemap's own. */
  options?: Pick<SitemapOptions, 'strict' | 'onWarning' | 'filesUrl'>
  /** Other origins whose URLs may be listed. */
  origins?: readonly string[]
  layout?: Partial<Layout>
  sourceTimeout?: number | undefined
  /** The names of sources to leave out. */
  without?: readonly string[]
  wrapSource?: (source: Source, name: string) => Source
  /** Dates the entries of one build. */
  dates?: Plan['dates']
  allowsStamps?: Plan['allowsStamps']
  /** The rules of robots.txt, from `encodeRobots`. They come before those that `robotsTxt` was given. */
  readRobots?: Plan['robots']['read']
  /** Called for each build. */
  watchUrls?: () => Promise<UrlWatcher | undefined>
}

/** Gives a new sitemap that is fitted to those facts. The one given stays as it is. */
export function fitSitemap(caller: string, sitemap: Sitemap, fit: Fit): Sitemap {
  const plan = planOf(caller, sitemap)
  const { app, maxBytes, origins = [], sourceTimeout = plan.sourceTimeout, wrapSource, watchUrls } = fit
  const site = { ...plan.site, localeOrigins: [...plan.site.localeOrigins, ...origins] }
  if (app !== undefined) {
    site.basePath ||= parseSite(site.origin + app.basePath).basePath
    site.trailingSlash ??= app.trailingSlash
  }
  const isKept = ([name]: readonly [string, unknown]): boolean => !fit.without?.includes(name)
  const options = { ...plan.options, ...fit.options }
  options.minUrls &&= Object.fromEntries(Object.entries(options.minUrls).filter(isKept))
  return sitemapOf({
    ...plan,
    site,
    options,
    maxBytes: plan.options.shard?.maxBytes ?? maxBytes ?? plan.maxBytes,
    layout: { ...plan.layout, ...fit.layout },
    sourceTimeout,
    dates: fit.dates ?? plan.dates,
    allowsStamps: fit.allowsStamps ?? plan.allowsStamps,
    robots: { read: async () => (await fit.readRobots?.()) ?? plan.robots.read?.() },
    sources: new Map(
      [...plan.sources].filter(isKept).map(([name, source]) => [name, wrapSource?.(source, name) ?? source]),
    ),
    watch: watchUrls === undefined ? plan.watch : (batches, log) => showUrls(batches, log, watchUrls),
  })
}

async function* showUrls(
  batches: AsyncIterable<Batch>,
  log: BuildLog,
  start: NonNullable<Fit['watchUrls']>,
): AsyncGenerator<Batch> {
  const watcher = await start()
  for await (const batch of batches) {
    watcher?.see(batch.source, batch.entries)
    yield batch
  }
  for (const { source, message } of watcher?.warnings() ?? []) log.source(source).notice(message)
}

/** Gives a warning from outside a build to the sitemap's `onWarning`, or to the console. */
export function warnOf(caller: string, sitemap: Sitemap, warning: Warning): void {
  const log = new BuildLog({ onWarning: planOf(caller, sitemap).options.onWarning })
  log.warn(warning)
  log.printSummary()
}

/** What a framework or the command may read of a sitemap. */
export interface Outline extends Readonly<Pick<Plan, 'name' | 'options' | 'sources'>> {
  readonly origin: string
  readonly basePath: string
  /** Where the root file is served. */
  readonly rootUrl: string
}

export function outlineOf(caller: string, sitemap: Sitemap): Outline {
  const plan = planOf(caller, sitemap)
  const { name, options, sources, site } = plan
  const layout = layoutOf(plan)
  const rootUrl = `${layout.folder}/${layout.name}.xml`
  return { name, options, sources, origin: site.origin, basePath: site.basePath, rootUrl }
}
