import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import {
  compilePath,
  deferUnset,
  isRecord,
  placeTranslations,
  readParts,
  templateFields,
  type PathRule,
  type Reply,
} from '@sitemill/core/adapter'
import { createClient, quote, type Client, type List } from '../../client.ts'
import { fieldsRead, finishEntry, withQuery } from '../preset.ts'
import { CALLER, readOptions, type Settings, type StrapiDocument, type StrapiOptions } from './options.ts'
import { outrunsWildcard, toQuery, type Needs } from './query.ts'
import { asCollection, isLocalised, isSingleType, nameRelations } from './schema.ts'

/**
 * Lists the published documents of collections and single types in Strapi 5.
 *
 * @example
 * strapi({ url: 'https://cms.example.com', paths: { articles: '/blog/:slug' } })
 */
export function strapi<Fields = Record<string, unknown>>(options: StrapiOptions<Fields>): Source {
  return deferUnset(() => createSource(readOptions(options)))
}

function createSource<Fields>(settings: Settings<Fields>): Source {
  const { url, token, paths, query } = settings
  const headers = token ? { authorization: `Bearer ${token}` } : undefined
  const client = createClient({ name: 'Strapi', url: new URL(url), headers, explain }, settings)
  const readers = Object.entries(paths).map(
    ([type, rule]) => [type, createReader(client, type, rule, settings)] as const,
  )
  return defineSource((context) => readParts(context, readers), {
    secrets: client.secrets,
    locale: query.locale === '*' ? undefined : query.locale,
  })
}

function createReader<Fields>(
  client: Client,
  type: string,
  rule: PathRule<StrapiDocument<Fields>>,
  { url, query, entry }: Settings<Fields>,
): (context: ReadContext) => AsyncGenerator<Entry[]> {
  const route = `${url}/api/${encodeURIComponent(type)}`
  const toPath = compilePath(CALLER, `paths.${type}`, rule)
  const needs: Needs = {
    chains: typeof rule === 'string' ? templateFields(rule).map(toChain) : [],
    readsAny: fieldsRead(rule, entry) === undefined,
  }
  const isPlaced = needs.chains.some(([field]) => field === 'locale')

  function toEntry(
    item: StrapiDocument<Fields>,
    context: ReadContext,
    locale?: unknown,
  ): Entry | Entry[] | null {
    const { skip, omit, warn } = context
    const label = `${type} ${item.documentId}`
    const withheld = needs.chains.map((chain) => findWithheld(item, chain)).find(Boolean)
    if (withheld !== undefined) {
      const fix = 'Allow "find" on the type that it leads to, for the Public role or for "token".'
      skip(`Skipped ${label}: Strapi withholds its relation "${withheld}". ${fix}`)
      return null
    }
    const path = toPath(item, { label, skip, omit })
    const own = { url: path, lastModified: item.updatedAt }
    if (path === null || typeof locale !== 'string') return finishEntry(entry, item, own, context)
    const isInternal = !isPlaced && !needs.readsAny
    // Nothing would tell its URL from that of another language.
    if (query.locale === '*' && isInternal && !context.i18n?.locate('/', locale)) {
      // A warning, since a site may rightly lack one of Strapi's locales, and must then pass `strict`.
      warn(
        `Left out ${label}: its locale "${locale}" is not in "i18n.locales". Add it, or list one "query.locale" at a time.`,
      )
      omit('option')
      return null
    }
    const version = {
      language: locale,
      item,
      entry: { ...own, url: path },
      isPlaced,
      path: isInternal ? path : undefined,
    }
    return placeTranslations(entry, [version], { of: `strapi ${label}` }, context)
  }

  return async function* (context) {
    const named = outrunsWildcard(query, needs) && (await nameRelations(client, route, query, context.signal))
    // Without "query.locale" the documents are of the default locale alone, and `i18n` expands them as any path.
    const isTranslated =
      query.locale !== undefined &&
      context.i18n?.isExempt === false &&
      (await isLocalised(client, route, query, context.signal))
    const chains = isTranslated ? [...needs.chains, ['locale']] : needs.chains
    let hasItems = context.resumeFrom !== undefined
    const list: List<StrapiDocument<Fields>> = {
      url: withQuery(
        route,
        toQuery(named ? { ...query, populate: named.join(',') } : query, { ...needs, chains }),
      ),
      items: 'data',
      pagination: {
        type: 'page',
        param: 'pagination[page]',
        sizeParam: 'pagination[pageSize]',
        total: 'meta.pagination.total',
        size: 'meta.pagination.pageSize',
      },
      reshape: asCollection,
      isEmptyWhenNotFound: (signal) => isSingleType(client, route, signal),
      toEntries({ items }) {
        hasItems ||= items.length > 0
        return items.flatMap((item) => toEntry(item, context, isTranslated && Object(item).locale) ?? [])
      },
    }
    yield* client.read(list, context)
    if (hasItems || !query.locale) return
    context.warn(
      `Strapi has nothing published of "${type}" in the locale "${query.locale}", and says the same of a locale that it ` +
        'lacks. Compare "query.locale" with the codes in Settings, Internationalization.',
    )
  }
}

/** In `/:slug.html`, the slug is no relation. */
function toChain(field: string): string[] {
  return field.replace(/\.(?:html?|php|aspx?|md)$/, '').split('.')
}

/** A relation that is not set is `null`. One that the caller may not read is absent. */
function findWithheld(item: unknown, chain: string[]): string | undefined {
  const [relation, ...rest] = chain
  if (rest.length === 0 || !isRecord(item)) return undefined
  return relation! in item ? findWithheld(item[relation!], rest) : relation
}

function explain({ url, status }: Reply, reason?: string): string | undefined {
  const advice: Record<number, string> = {
    400: 'Check the fields in "paths", and "query". A relation needs a field, as in ":category.slug", and "find" on its type.',
    401: 'Check "token".',
    403: 'Allow "find" on it for the Public role, or pass a "token" that may.',
    404:
      'The keys of "paths" are plural API ids, such as "articles", or the singular id of a single type that is ' +
      'published. Check "url" too.',
  }
  // A refusal without a reason in JSON comes from something in front of Strapi.
  const isExplained = status === 400 ? /invalid/i.test(reason ?? '') : status === 404 || reason !== undefined
  const fix = isExplained ? advice[status] : undefined
  return (
    fix && `Strapi refused to list "${url.pathname.split('/').at(-1)}" (${status})${quote(reason)}. ${fix}`
  )
}
