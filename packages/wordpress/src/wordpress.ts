import type { ReadContext, Source } from '@sitemill/core'
import { checkOptions, createHttp, deferUnset, parseUrlOption } from '@sitemill/core/adapter'
import { chooseTypes, findPages } from './choose-types.ts'
import { createClient, findApi } from './client.ts'
import { createSource } from './create-source.ts'
import { hasCredentials, toHeaders } from './credentials.ts'
import { discover } from './discover.ts'
import { readLanguages, toLanguages } from './languages.ts'
import { checkSomethingIsListed, optionRules, type WordPressOptions } from './options.ts'
import { findPlugin, openPlugin, type PluginSurvey } from './read-plugin.ts'
import { openRest, type RestSurvey } from './read-rest.ts'
import { createExplain } from './replies.ts'
import { findPlugins } from './site-plugins.ts'

const CALLER = 'wordpress()'

type Found = (RestSurvey | PluginSurvey) & { isByPath: boolean }

/**
 * Makes a source of a WordPress site's published posts, pages, custom types and terms. It reads the REST API, or the
 * sitemill plugin where that is installed. An item is listed at its permalink's path, unless `paths` names its type.
 *
 * @example
 * wordpress({ url: 'https://cms.example.com', paths: { post: '/blog/:slug' } })
 */
export function wordpress<Extra extends object = object>(given: WordPressOptions<Extra>): Source {
  return deferUnset(() => createWordPress(given as WordPressOptions))
}

function createWordPress(given: WordPressOptions): Source {
  const options = checkOptions(CALLER, given, optionRules)
  checkSomethingIsListed(CALLER, options)
  const url = parseUrlOption(CALLER, 'url', options.url)
  const headers = toHeaders(CALLER, options)
  const explain = createExplain(hasCredentials(headers))
  const http = createHttp({ name: 'WordPress', origin: url, headers, explain }, options)

  async function survey({ signal, warn }: ReadContext): Promise<Found> {
    const { namespaces, plugin: described, ...index } = await findApi(http, url, explain, signal)
    const client = createClient(http, url, index.isByPath, signal)
    const site = { ...index, plugins: findPlugins(namespaces) }
    const plugin = findPlugin(described, options, warn)
    const languages =
      plugin?.revision === undefined
        ? await readLanguages(client, site.plugins)
        : toLanguages(plugin.languages)
    if (plugin)
      return { ...site, languages, revision: plugin.revision, chosen: chooseTypes(CALLER, plugin, options) }
    const catalogue = await discover(client, options, explain, warn)
    return {
      ...site,
      languages,
      pages: findPages(catalogue),
      chosen: chooseTypes(CALLER, catalogue, options),
    }
  }

  return createSource(CALLER, options, http, {
    url,
    survey,
    open(found, context, notes) {
      const client = createClient(http, url, found.isByPath, context.signal)
      return 'pages' in found
        ? openRest(client, found, options, context, notes)
        : openPlugin(client, found, options, context.warn)
    },
  })
}
