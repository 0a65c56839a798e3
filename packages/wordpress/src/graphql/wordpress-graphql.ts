import type { Source } from '@sitemill/core'
import {
  checkOptions,
  createHttp,
  deferUnset,
  optionError,
  parseUrlOption,
  type Reply,
} from '@sitemill/core/adapter'
import { chooseTypes, findPages } from '../choose-types.ts'
import { createSource } from '../create-source.ts'
import { hasCredentials, toHeaders } from '../credentials.ts'
import { DETAILS, fieldsFor } from '../fields.ts'
import { checkSomethingIsListed } from '../options.ts'
import { createClient, explainGraphql } from './client.ts'
import { discover } from './discover.ts'
import { optionRules, type CheckedOptions, type WordPressGraphqlOptions } from './options.ts'
import { openGraphql } from './read-graphql.ts'
import { survey } from './survey.ts'

const CALLER = 'wordpressGraphql()'

/**
 * Makes a source of a WordPress site's published posts, pages, custom types and terms, which it reads through the
 * WPGraphQL plugin. An item is listed at its permalink's path, unless `paths` names its type.
 *
 * @example
 * wordpressGraphql({ endpoint: 'https://cms.example.com/graphql', paths: { post: '/blog/:slug' } })
 */
export function wordpressGraphql<Given extends Record<string, string>>(given: CheckedOptions<Given>): Source {
  return deferUnset(() => createWordPressGraphql(given))
}

function createWordPressGraphql(given: WordPressGraphqlOptions): Source {
  const options = checkOptions(CALLER, given, optionRules)
  checkSomethingIsListed(CALLER, options)
  const endpoint = parseUrlOption(CALLER, 'endpoint', options.endpoint)
  if (endpoint.pathname === '/' && endpoint.search === '') endpoint.pathname = '/graphql'
  const headers = toHeaders(CALLER, options)
  const isSignedIn = hasCredentials(headers)
  const explain = (reply: Reply): string | undefined => explainGraphql(reply, isSignedIn)
  const http = createHttp({ name: 'WordPress', origin: endpoint, headers, explain }, options)
  // The REST API is only asked for hints, and may well be closed.
  const rest = createHttp({ name: 'WordPress', origin: endpoint, headers }, { ...options, retries: 0 })

  const source = createSource(CALLER, options, http, {
    url: endpoint,
    async survey(context) {
      const client = createClient(http, endpoint, isSignedIn, context.signal)
      const catalogue = await discover(client.query, options.archives ?? false)
      const chosen = chooseTypes(CALLER, catalogue, options)
      const setUp = await survey({ client, rest, endpoint }, catalogue, options, context)
      return { ...setUp, chosen, pages: findPages(catalogue) }
    },
    open: (found, context, notes) =>
      openGraphql(createClient(http, endpoint, isSignedIn, context.signal), found, options, context, notes),
  })
  checkTemplates(options)
  return source
}

function checkTemplates(options: WordPressGraphqlOptions): void {
  for (const type of Object.keys(options.paths ?? {})) {
    const unknown = fieldsFor(type, options).find((field) => !DETAILS.includes(field))
    if (unknown === undefined) continue
    throw optionError(
      CALLER,
      `"paths.${type}" names :${unknown}, which an item does not have. Choose from: slug, id, path, year, month, day, type, parent, lang.`,
    )
  }
}
