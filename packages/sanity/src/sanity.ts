import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import { deferUnset, readParts } from '@sitemill/core/adapter'
import { createClient, readTokens, type Ask } from './client.ts'
import { readOptions, type SanityOptions, type Settings } from './options.ts'
import { documentsQuery, TRANSLATION_SET, translationsQuery } from './query.ts'
import { createFindReach, type Reach } from './reach.ts'
import { createToEntry, type Listed, type Row } from './to-entry.ts'
import { withTranslations, type SetRow } from './translations.ts'
import { walk } from './walk.ts'
import { createWebhookVerifier } from './webhook.ts'

/**
 * Lists the published documents of a Sanity dataset. `Fields` types what `projection` adds to each.
 *
 * @example
 * sanity({ client, paths: { page: '/:slug', post: '/blog/:category.slug/:slug' } })
 */
export function sanity<Fields extends object = object>(options: SanityOptions<Fields>): Source {
  return deferUnset(() => createSource(readOptions(options as SanityOptions)))
}

function createSource(settings: Settings): Source {
  const { client, params, webhookSecret } = settings
  const types = Object.entries(settings.paths).map(([type, rule]) => ({
    type,
    toEntry: createToEntry(type, rule, settings.languageField),
  }))
  const findReach = createFindReach(settings)

  /** Every document, or those within the reach of a change. */
  async function* read(context: ReadContext, ask: Ask, reach?: Reach): AsyncGenerator<Entry[]> {
    const { signal, warn } = context
    const scope = reach === undefined ? 'all' : 'some'
    const sitemillIds = reach?.ids
    const wanted = types.filter(({ type }) => reach?.types.has(type) ?? true)
    const empty = new Set(wanted.map(({ type }) => type))

    async function* readType(
      { type, toEntry }: (typeof types)[number],
      own: ReadContext,
    ): AsyncGenerator<Listed[]> {
      const query = documentsQuery(type, settings, scope)
      for await (const rows of walk<Row>(ask, query, { ...params, documentType: type, sitemillIds }, own)) {
        if (rows.length > 0) empty.delete(type)
        yield rows.flatMap((row) => toEntry(row, context) ?? [])
      }
    }
    const readDocuments = (own: ReadContext): AsyncIterable<Listed[]> =>
      readParts(
        own,
        wanted.map((one) => [one.type, (part) => readType(one, part)]),
      )
    const sets = walk<SetRow>(
      ask,
      translationsQuery(scope),
      { documentType: TRANSLATION_SET, sitemillIds },
      { signal, warn },
    )

    yield* withTranslations({ readDocuments, sets }, context, settings)
    if (reach !== undefined || context.resumeFrom !== undefined || empty.size === 0) return
    const advice =
      empty.size < types.length
        ? 'Check the name in "paths", and "filter".'
        : 'A private dataset needs a token that may read it, and looks empty without one. Also check the dataset, "paths" and "filter".'
    warn(`Sanity has no published document of type ${[...empty].join(', ')}. ${advice}`)
  }

  return defineSource((context) => read(context, createClient(client, settings)), {
    secrets: [...readTokens(client), webhookSecret],
    webhook: webhookSecret ? createWebhookVerifier(webhookSecret) : undefined,
    async lookup(keys, context) {
      const ask = createClient(client, settings)
      const reach = await findReach(ask, keys, context.signal)
      return reach && read(context, ask, reach)
    },
  })
}
