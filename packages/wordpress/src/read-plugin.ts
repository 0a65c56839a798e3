import type { ReadContext } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import type { Catalogue } from './choose-types.ts'
import type { Client } from './client.ts'
import { DETAILS, fieldsFor } from './fields.ts'
import type { Row } from './item.ts'
import { narrow, type Wanted } from './keys.ts'
import type { Listing, Survey } from './listing.ts'
import type { WordPressOptions } from './options.ts'
import { FORMAT, readStream, type Place } from './plugin-stream.ts'
import { SEO_PLUGINS } from './site-plugins.ts'

/** What the plugin adds to the API's index. */
export interface Plugin extends Catalogue {
  /** Unset in 1.0, which knows no ids, archives, omissions, canonical URLs or languages. */
  revision?: number
  languages?: unknown
}

export interface PluginSurvey extends Survey {
  revision: Plugin['revision']
  chosen: Catalogue
}

/** What the plugin can list, if it is installed and has all that the options ask for. */
export function findPlugin(
  plugin: unknown,
  options: WordPressOptions,
  warn: (message: string) => void,
): Plugin | undefined {
  if (options.plugin === false || !isRecord(plugin)) return undefined
  if (plugin.format !== FORMAT) {
    warn(
      "The sitemill plugin in WordPress is of another version, so the slower REST API is read. Install this package's.",
    )
    return undefined
  }
  const catalogue = plugin as unknown as Plugin
  if (options.archives && catalogue.revision === undefined) return undefined
  const known = [...catalogue.types, ...catalogue.taxonomies].map(({ name }) => name)
  const named = [...(options.types ?? []), ...(options.taxonomies ?? []), ...Object.keys(options.paths ?? {})]
  const hasFields = known.every((name) => fieldsFor(name, options).every((field) => DETAILS.includes(field)))
  return hasFields && named.every((name) => known.includes(name)) ? catalogue : undefined
}

/** Lists the site through the plugin, which gives the SEO plugins' verdicts on each item. */
export function openPlugin(
  client: Client,
  { revision, plugins, chosen }: PluginSurvey,
  options: WordPressOptions,
  warn: (message: string) => void,
): Listing {
  const isCurrent = revision !== undefined
  const misread = plugins.filter((name) => SEO_PLUGINS.includes(name) || name === 'WooCommerce')
  if (!isCurrent && misread.length > 0 && options.respectNoindex !== false) {
    warn(
      `The sitemill plugin in WordPress is an older one, which lists some pages that ${misread.join(' and ')} would leave out. Install this package's.`,
    )
  }

  function read(context: ReadContext, wanted?: Wanted): AsyncIterable<Row[]> {
    const narrowed = narrow(chosen, wanted)
    const types = narrowed.types.map(({ name }) => name)
    const taxonomies = narrowed.taxonomies.map(({ name }) => name)
    const names = [...types, ...taxonomies]
    const wishes = {
      details: names.some((name) => fieldsFor(name, options).length > 0),
      images: options.images,
      noindex: options.respectNoindex === false,
      archives: options.archives,
      omitted: true,
    }

    function open(after: Place | null): Promise<AsyncIterable<Uint8Array>> {
      const left = names.slice(after === null ? 0 : names.indexOf(after.type))
      return client.stream('/sitemill/v1/urls', {
        types: types.filter((name) => left.includes(name)).join(),
        taxonomies: taxonomies.filter((name) => left.includes(name)).join(),
        with: Object.entries(wishes)
          .flatMap(([name, isWanted]) => (isWanted ? name : []))
          .join(),
        ...(wanted && { ids: [...new Set([...wanted.values()].flat())].join() }),
        ...(after && { after: after.id }),
      })
    }
    return readStream(context, open)
  }

  return { canLookUp: isCurrent, read }
}
