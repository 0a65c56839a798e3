import { LIMITS } from '../../encode/document.ts'
import { filesFolder, type Plan } from '../../sitemap/plan.ts'
import { sha256 } from '../../snapshot/format/bytes.ts'
import type { Identity } from '../../store/keys.ts'
import type { Settings } from './options.ts'

type Shaping = Pick<Settings, 'stylesheet' | 'version'>

/** Where a handler's values lie in a store. A preview has a place of its own, and production stays where it is. */
export async function identityOf(
  plan: Plan,
  settings: Shaping,
  preview: string | undefined,
): Promise<Identity> {
  const { site, name, options } = plan
  const folder = filesFolder(plan)
  const sitemap = [
    site.origin + site.basePath,
    folder,
    name,
    options.i18n?.only,
    options.newsOnly || undefined,
  ]
  const config = { ...describeFirstOptions(plan, settings), ...describeLaterOptions(plan), preview }
  return {
    configId: await toId(config),
    formerIds: settings.version ? await formerIds(plan, settings) : undefined,
    sitemapId: preview === undefined ? await toId(sitemap) : `p${await toId([...sitemap, preview])}`,
    version: settings.version || undefined,
    folder,
    name,
  }
}

/** What this config was called by the first release, if the upgrade added only later options and `exclude` rules. */
function formerIds(plan: Plan, settings: Shaping): Promise<string[]> {
  const { exclude = [] } = plan.options
  return Promise.all(
    Array.from({ length: exclude.length + 1 }, (_, count) => {
      const options = { ...plan.options, exclude: exclude.slice(0, count) }
      return toId(describeFirstOptions({ ...plan, options }, settings))
    }),
  )
}

async function toId(value: unknown): Promise<string> {
  return (await sha256(JSON.stringify(value))).slice(0, 16)
}

/**
 * Names the options that shape the files, so that a build is never served for others. It is part of the stored
 * format. A function counts only as being there, since its source text differs between two bundles of one app.
 */
function describeFirstOptions(plan: Plan, settings: Shaping): object {
  const { site, options, locales } = plan
  return {
    site: site.origin + site.basePath,
    name: plan.name,
    sources: [...plan.sources.keys()],
    maxUrls: plan.maxUrls,
    // Not a host's limit, which an app's scripts don't know.
    maxBytes: options.shard?.maxBytes ?? LIMITS.bytes,
    index: options.index ?? 'auto',
    stylesheet: settings.stylesheet,
    trailingSlash: site.trailingSlash,
    exclude: unlessEmpty(options.exclude)?.map((rule) => [
      typeof rule,
      typeof rule === 'function' ? '' : String(rule),
    ]),
    transform: options.transform && true,
    locales: locales?.map(({ hreflang, origin, prefix, isDefault }) => [
      hreflang,
      origin + prefix,
      isDefault,
    ]),
    localisedSources: options.i18n?.sources,
    additionalSitemaps: unlessEmpty(options.additionalSitemaps),
    version: settings.version || undefined,
  }
}

/** Each must leave the config's text as it is while unset. */
function describeLaterOptions({ stable, options }: Plan): object {
  return {
    stable: stable || undefined,
    by: typeof options.shard?.by === 'function' ? true : options.shard?.by,
    filesUrl: options.filesUrl,
    newsOnly: options.newsOnly || undefined,
    pathnames: options.i18n?.pathnames,
    expand: options.i18n?.expand === false ? false : undefined,
    only: options.i18n?.only,
  }
}

function unlessEmpty<Item>(list: readonly Item[] | undefined): readonly Item[] | undefined {
  return list?.length ? list : undefined
}
