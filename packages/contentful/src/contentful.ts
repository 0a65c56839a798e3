import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import { checkOptions, deferUnset, parseLocales, readParts } from '@sitemill/core/adapter'
import { createClient } from './client.ts'
import { planContentTypes, type ContentType } from './content-types.ts'
import { CALLER, optionRules, type ContentfulOptions } from './options.ts'
import { inGroups } from './pager.ts'
import { reachesOthers } from './reach.ts'
import { toEntries } from './to-entry.ts'
import { walk } from './walk.ts'
import { createWebhookVerifier } from './webhook.ts'

/**
 * Lists the published entries of a Contentful space, through the Content Delivery API.
 *
 * @example
 * contentful({
 *   space: process.env.CONTENTFUL_SPACE_ID,
 *   accessToken: process.env.CONTENTFUL_ACCESS_TOKEN,
 *   paths: { blogPost: '/blog/:slug', landingPage: '/:slug' },
 * })
 */
export function contentful<Fields = Record<string, unknown>>(options: ContentfulOptions<Fields>): Source {
  return deferUnset(() => createSource(options as ContentfulOptions))
}

function createSource(options: ContentfulOptions): Source {
  const settings = checkOptions(CALLER, options, optionRules)
  const { entry, webhookSecret } = settings
  const { client, secrets } = createClient(settings)
  const types = planContentTypes(settings)
  const locales = settings.locales && parseLocales(CALLER, settings.locales)
  const codes = locales?.map(({ code }) => code) ?? [undefined]

  /** Every entry, or those of these ids. */
  function read(context: ReadContext, ids?: readonly string[]): AsyncIterable<readonly Entry[]> {
    async function* readType(type: ContentType, own: ReadContext): AsyncGenerator<Entry[]> {
      for (const some of ids === undefined ? [undefined] : inGroups(ids)) {
        for await (const page of walk({ client, type, ids: some, signal: own.signal }, codes, own))
          yield page.flatMap((versions) => toEntries(versions, { type, locales, entry }, context))
      }
    }
    return readParts(
      context,
      types.map((type) => [type.id, (own) => readType(type, own)]),
    )
  }

  return defineSource(read, {
    secrets: [...secrets, webhookSecret],
    webhook: webhookSecret ? createWebhookVerifier(webhookSecret) : undefined,
    locale: locales?.length === 1 ? locales[0]!.hreflang : undefined,
    async lookup(keys, context) {
      // What is no id names no entry, and a comma in it would pass for two.
      const ids = keys.filter((key) => /^[\w.-]{1,64}$/.test(key))
      const isWide = await reachesOthers(client, types, { ids, locales: codes }, context.signal)
      return isWide ? null : read(context, ids)
    },
  })
}
