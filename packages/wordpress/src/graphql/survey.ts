import { SitemillError, type ReadContext } from '@sitemill/core'
import type { Http } from '@sitemill/core/adapter'
import type { Catalogue } from '../choose-types.ts'
import { findApi } from '../client.ts'
import { toLanguages } from '../languages.ts'
import type { Survey } from '../listing.ts'
import type { SharedOptions } from '../options.ts'
import { findPlugins, SEO_PLUGINS, USE_THE_PLUGIN, type SitePlugin } from '../site-plugins.ts'
import type { Client, Query } from './client.ts'
import { FAUST_PROBE, HOME_QUERY, LANGUAGES_QUERY, SCRIPTS_QUERY, SEO_PROBE } from './queries.ts'
import { readAll } from './walk.ts'

/** What a site has beside WPGraphQL itself. It has no languages without the Polylang add-on. */
export interface SetUp extends Survey {
  /** The Yoast add-on's fields are to be read. */
  readsSeo: boolean
}

/** Finds the site's plugins and their add-ons, and warns of what is lost where an add-on is missing. */
export async function survey(
  { client, rest, endpoint }: { client: Client; rest: Http; endpoint: URL },
  { types }: Catalogue,
  options: SharedOptions,
  { signal, warn }: ReadContext,
): Promise<SetUp> {
  const folder = new URL('.', endpoint.href.replace(/\/$/, ''))
  const [index, bridge, readsSeo] = await Promise.all([
    unlessClosed(findApi(rest, folder, () => undefined, signal)),
    client.probe(LANGUAGES_QUERY),
    options.respectNoindex ?? client.probe(SEO_PROBE).then(Boolean),
  ])
  const hasIndex = index !== undefined && index.namespaces.length > 0
  const home = hasIndex ? index.home : ((await readHome(client)) ?? folder.href)
  const plugins = hasIndex ? findPlugins(index.namespaces) : await readPlugins(client)

  if (plugins.includes('Polylang') && bridge === undefined) {
    warn(
      'With Polylang, WPGraphQL gives only the default language. Install the WPGraphQL Polylang add-on, or use wordpress().',
    )
  }
  if (plugins.includes('WooCommerce') && !options.types && !types.some(({ name }) => name === 'product')) {
    warn(
      'WPGraphQL does not have WooCommerce\'s products. Install the WooGraphQL add-on, use wordpress(), or name what to list in "types".',
    )
  }
  for (const name of options.respectNoindex === false ? [] : plugins) {
    if (!SEO_PLUGINS.includes(name) || (name === 'Yoast SEO' && readsSeo)) continue
    const cure =
      name === 'Yoast SEO'
        ? 'Install the WPGraphQL Yoast SEO add-on, or set "respectNoindex: false".'
        : USE_THE_PLUGIN
    warn(`${name} does not tell WPGraphQL what it marks noindex, so such items are listed. ${cure}`)
  }
  return {
    home,
    backends: index?.backends ?? [folder.href],
    plugins,
    languages: toLanguages(bridge?.languages),
    readsSeo,
  }
}

/** A request that only gives hints may fail, since a site can close it in many ways. */
function unlessClosed<Result>(asking: Promise<Result>): Promise<Result | undefined> {
  return asking.catch((error: unknown) => {
    if (error instanceof SitemillError) return undefined
    throw error
  })
}

/** A `uri` is a link without WordPress's address, and every site has a term. */
async function readHome({ query }: Client): Promise<string | undefined> {
  const { list } = await query(HOME_QUERY, {})
  const { link, uri } = (list as { nodes?: { link?: string; uri?: string }[] } | null)?.nodes?.[0] ?? {}
  return uri?.startsWith('/') && link?.endsWith(uri) ? link.slice(0, -uri.length) : undefined
}

/** Most plugins register scripts, and Faust adds fields. */
async function readPlugins({ query, probe }: Client): Promise<SitePlugin[]> {
  const handles = await unlessClosed(readHandles(query))
  return [...findPlugins([], handles), ...((await probe(FAUST_PROBE)) ? ['Faust' as const] : [])]
}

async function readHandles(query: Query): Promise<string[]> {
  const scripts = await readAll<{ handle: string }>(query, { document: SCRIPTS_QUERY, key: 'handle' })
  return scripts.map(({ handle }) => handle)
}
