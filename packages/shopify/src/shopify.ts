import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import { deferUnset, readParts } from '@sitemill/core/adapter'
import { createClient, createShopifyHttp } from './client.ts'
import { createLookup } from './lookup.ts'
import { walkLocales } from './match-locales.ts'
import { readOptions, type Settings } from './options.ts'
import type { CheckedOptions, Extensible } from './template-fields.ts'
import { createToEntries } from './to-entry.ts'
import { createPager } from './walk.ts'
import { createWebhookVerifier } from './webhook.ts'

/**
 * Makes a source of a Shopify store's products, collections, pages, blogs and articles. It reads the Storefront API,
 * with a token from the Headless channel. Items are listed at Shopify's own paths, unless `paths` names their type.
 *
 * @example
 * shopify({ storeDomain: 'acme.myshopify.com', publicAccessToken: process.env.SHOPIFY_TOKEN })
 */
export function shopify<Given extends Record<string, string>, Extended extends Extensible = never>(
  options: CheckedOptions<Given, Extended>,
): Source {
  return deferUnset(() => createShopify(readOptions(options)))
}

function createShopify(settings: Settings): Source {
  const { origin, token, webhookSecret, locales = [undefined] } = settings
  const http = createShopifyHttp(settings)
  const types = settings.types.map((type) => ({ type, toEntries: createToEntries(type, settings) }))

  function read(context: ReadContext): AsyncIterable<Entry[]> {
    const askIn = createClient(http, settings, context.warn)
    const parts = types.map(({ type, toEntries }) => {
      async function* readType(own: ReadContext): AsyncGenerator<Entry[]> {
        const pagers = locales.map((locale) => createPager(type, askIn(locale, own.signal), settings))
        for await (const items of walkLocales(own, pagers)) yield toEntries(items, own)
      }
      // A cursor is not followed once the store or the locales have changed.
      return [[type, origin.host, ...locales.map((locale) => locale?.code)].join(), readType] as const
    })
    return readParts(context, parts)
  }

  return defineSource(read, {
    secrets: [...http.secrets, token.value, webhookSecret],
    webhook: webhookSecret ? createWebhookVerifier(webhookSecret) : undefined,
    lookup: createLookup(http, types, settings),
    locale: settings.locales?.length === 1 ? settings.locales[0]!.hreflang : undefined,
  })
}
