import { createStorefrontApiClient } from '@shopify/storefront-api-client'
import type { SourceContext } from '@sitemill/core'
import { createHttp, isRecord, parseRetryAfter, type Http, type Reply } from '@sitemill/core/adapter'
import pLimit from 'p-limit'
import { explainErrors, explainStatus, wrongShape } from './explain.ts'
import type { Market } from './locales.ts'
import { DEFAULT_API_VERSION, type Settings } from './options.ts'

/** Five types in twenty locales would otherwise be a burst that Shopify takes for a bot. */
const MAX_OPEN_REQUESTS = 8

export interface Query {
  /** The GraphQL type of each variable, and its value. */
  variables?: Readonly<Record<string, [type: string, value: unknown]>>
  body: string
}

/** Runs a query and gives its `data`, which never came with errors. */
export type Ask = (query: Query) => Promise<Record<string, unknown>>

export function createShopifyHttp(settings: Settings): Http {
  const { origin, headers } = settings
  const explain = (reply: Reply, reason: string | undefined) => explainStatus(reply, reason, settings)
  return createHttp({ name: 'Shopify', origin, headers, explain }, settings)
}

/** A client for one read of the source. It gives the means to ask in a locale. */
export function createClient(
  http: Http,
  settings: Settings,
  warn: SourceContext['warn'],
): (locale: Market | undefined, signal: AbortSignal) => Ask {
  const { apiVersion } = settings
  const limit = pLimit(MAX_OPEN_REQUESTS)
  const told = new Set<string>()

  function warnOnce(message: string): void {
    if (!told.has(message)) warn(message)
    told.add(message)
  }

  function read(reply: Reply, locale: Market | undefined, tries: number): Record<string, unknown> {
    const body = reply.json()
    const { data, errors, extensions } = isRecord(body) ? body : ({} as Record<string, unknown>)
    if ([errors ?? []].flat().length > 0) {
      throw explainErrors(errors, parseRetryAfter(reply.headers.get('retry-after')), tries)
    }
    if (!isRecord(data)) throw wrongShape('a GraphQL result')

    const served = reply.headers.get('x-shopify-api-version') ?? apiVersion
    if (served !== apiVersion) {
      const newest = served > DEFAULT_API_VERSION ? served : DEFAULT_API_VERSION
      warnOnce(
        `Shopify has retired API version ${apiVersion}, or does not know it, and answered with ${served}. ` +
          `Set apiVersion to a supported one, such as '${newest}'.`,
      )
    }
    const { language, country } =
      (extensions as { context?: Partial<Market['context']> } | null)?.context ?? {}
    if (locale?.needsMarket && country && country !== locale.context.country) {
      warnOnce(
        `Shopify answered the locale ${locale.hreflang} for the country ${country}, so it lists that market's products. ` +
          `Add ${locale.context.country} to an active market in Shopify's admin, or take the locale out of "locales".`,
      )
    }
    if (locale && language && language !== locale.context.language) {
      warnOnce(
        `Shopify answered the locale ${locale.hreflang} in ${language}, so its handles are not translated. ` +
          `Publish the language for that market in Shopify's admin, or take it out of "locales".`,
      )
    }
    return data
  }

  return (locale, signal) => (query) =>
    limit(() =>
      send(settings, toOperation(query, locale), (url, init) => {
        let tries = 0
        return http.request(url, { ...init, signal }, (reply) => Response.json(read(reply, locale, ++tries)))
      }),
    )
}

interface Operation {
  text: string
  variables: Record<string, unknown>
}

function toOperation({ variables, body }: Query, locale: Market | undefined): Operation {
  const { language, country } = locale?.context ?? {}
  const all = Object.entries({
    ...variables,
    ...(language && { language: ['LanguageCode', language] }),
    ...(country && { country: ['CountryCode', country] }),
  })
  const declared = all.length === 0 ? '' : `(${all.map(([name, [type]]) => `$${name}: ${type}`).join(', ')})`
  const context = language ? ` @inContext(language: $language${country ? ', country: $country' : ''})` : ''
  return {
    text: `query Sitemap${declared}${context} { ${body} }`,
    variables: Object.fromEntries(all.map(([name, [, value]]) => [name, value])),
  }
}

/** Asks through Shopify's client, with its own retries off: they misread `Retry-After` and outlast an abort. */
async function send(
  { origin, apiVersion, token }: Settings,
  { text, variables }: Operation,
  request: (url: URL, init: RequestInit | undefined) => Promise<Response>,
): ReturnType<Ask> {
  const url = new URL(`/api/${apiVersion}/graphql.json`, origin)
  let sending: Promise<Response> | undefined
  const client = createStorefrontApiClient({
    storeDomain: origin.href,
    apiVersion,
    ...(token.option === 'publicAccessToken'
      ? { publicAccessToken: token.value }
      : { privateAccessToken: token.value }),
    clientName: 'sitemill',
    // The client's own URL is always https, even for a mock on this machine.
    customFetchApi: (_, init) => (sending = request(url, init)),
    // Without a logger it judges the version by this machine's clock, on the console. Shopify's answer is surer.
    logger() {},
  })
  const response = await client.fetch(text, { variables }).catch((error: unknown) => {
    // The client keeps only the message of a failed request, which loses its code and cause.
    if (sending === undefined) throw error
    return sending
  })
  return (await response.json()) as Record<string, unknown>
}
