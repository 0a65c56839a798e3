import { defineSource, SitemillError, type Entry, type ReadContext, type Source } from '@sitemill/core'
import { deferUnset, readParts, shapeError, type CheckedPaths, type Reply } from '@sitemill/core/adapter'
import { createClient, quote, type List } from '../../client.ts'
import { fieldsRead, withQuery } from '../preset.ts'
import {
  isArticle,
  readOptions,
  type GhostItem,
  type GhostOptions,
  type GhostType,
  type Settings,
} from './options.ts'
import type { TemplateFields } from './template-fields.ts'
import { createToEntry } from './to-entry.ts'
import { createWebhookVerifier } from './webhook.ts'

/** Nothing else may reach a filter. */
const GHOST_ID = /^[0-9a-f]{24}$/
/** Keeps a request's URL well within what proxies take. */
const IDS_AT_ONCE = 50
/** So many of a list's last posts may be deleted between two requests. */
const MAY_VANISH = 2

/**
 * Lists the published posts and pages of a Ghost site, and its tags and authors on request.
 *
 * @example
 * ghost({ url: 'https://cms.example.com', key: process.env.GHOST_KEY, paths: { post: '/blog/:slug' } })
 */
export function ghost<Given extends Record<string, string>>(
  options: GhostOptions & CheckedPaths<Given, TemplateFields>,
): Source {
  return deferUnset(() => createSource(readOptions(options)))
}

function createSource(settings: Settings): Source {
  const { key, types, webhookSecret } = settings
  const client = createClient({ name: 'Ghost', url: new URL(settings.url), explain }, settings)
  const lists = types.map((type) => [type, prepareList(type, settings)] as const)
  const read = (context: ReadContext, filter?: string): AsyncGenerator<Entry[]> =>
    readParts(
      context,
      lists.map(([type, toList]) => [type, (own) => client.read(toList(filter), own)]),
    )

  /** Asks each type, since an id does not tell a post from a page. */
  async function* readByIds(ids: readonly string[], context: ReadContext): AsyncGenerator<Entry[]> {
    for (let first = 0; first < ids.length; first += IDS_AT_ONCE) {
      yield* read(context, `id:['${ids.slice(first, first + IDS_AT_ONCE).join("','")}']`)
    }
  }

  return defineSource((context) => read(context), {
    secrets: [key, webhookSecret],
    webhook: webhookSecret ? createWebhookVerifier(webhookSecret) : undefined,
    // Any post may be the first or the last of a tag or an author, so with those only a full read will do.
    lookup: types.every(isArticle)
      ? (keys, context) => (keys.every((id) => GHOST_ID.test(id)) ? readByIds(keys, context) : null)
      : undefined,
  })
}

type Body = Partial<Record<`${GhostType}s`, GhostItem[]>> & {
  meta?: { pagination?: { limit?: number; total?: number } }
}

/** Pages by id, which loses nothing when items come and go meanwhile. */
function prepareList(type: GhostType, settings: Settings): (filter?: string) => List<GhostItem> {
  const { url, key, paths, entry } = settings
  const toEntry = createToEntry(type, settings)
  const query = { key, ...toQuery(type, fieldsRead(paths[type], entry)) }

  return (filter = type === 'tag' ? 'visibility:public' : undefined) => {
    let stillToCome = 0
    function next({ [`${type}s` as const]: items = [], meta }: Body): string | undefined {
      const { limit = 0, total = Infinity } = meta?.pagination ?? {}
      if (items.length === 0 && stillToCome > MAY_VANISH) throw cutShort(type, stillToCome)
      stillToCome = isArticle(type) && total < Infinity ? total - items.length : 0
      // Ghost cuts the limit and miscounts tags, so a page is the last only if both agree.
      if (items.length === 0 || (items.length < limit && items.length >= total)) return undefined
      const { id } = items.at(-1)!
      if (!GHOST_ID.test(id)) throw shapeError('Ghost', `a list of ${type}s with their ids`, '"url"')
      return [filter, `id:>'${id}'`].filter(Boolean).join('+')
    }
    return {
      url: withQuery(`${url}/ghost/api/content/${type}s/`, { ...query, ...(filter && { filter }) }),
      items: `${type}s`,
      pagination: { type: 'cursor', param: 'filter', next, isById: true },
      toEntries: ({ items }, context) => items.flatMap((item) => toEntry(item, context) ?? []),
    }
  }
}

function cutShort(type: GhostType, count: number): SitemillError {
  const problem = `Ghost counted ${count} more ${type}s, and then sent none.`
  return new SitemillError(
    'SOURCE_FAILED',
    `${problem} Unless they were deleted meanwhile, check for a proxy that changes the "filter" parameter.`,
  )
}

function toQuery(type: GhostType, fields: string[] | undefined): Record<string, string> {
  const query = { limit: '100', order: 'id asc' }
  if (!isArticle(type)) return query
  // Ghost documents that `fields` does not work well together with `include`.
  if (fields === undefined || fields.some((field) => field.startsWith('primary_')))
    return { ...query, include: 'tags,authors' }
  const own = fields.map((field) => field.split('.')[0])
  return {
    ...query,
    fields: [...new Set(['id', 'slug', 'url', 'updated_at', 'canonical_url', ...own])].join(','),
  }
}

function explain({ status }: Reply, reason?: string): string | undefined {
  if (status === 404)
    return 'Ghost has no Content API at "url" (404). Use the API URL on the integration\'s page. It needs Ghost 5 or later.'
  // A refusal without a reason in JSON comes from something in front of Ghost.
  if ((status !== 401 && status !== 403) || reason === undefined) return undefined
  return `Ghost refused the key (${status})${quote(reason)}. Check that "key" is a Content API key of this site.`
}
