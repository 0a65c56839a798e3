import type { StandIn } from '../loopback/index.ts'

export interface DrupalRecord {
  alias?: string
  /** Its only language. Default: `en`. */
  langcode?: string
  /** `false` if it is unpublished. Default: true. */
  status?: boolean
  /** Access is checked after the page is cut, so such a record leaves its page short. */
  isForbidden?: boolean
  attributes?: Record<string, unknown>
}

export interface DrupalSite {
  /** By resource type, such as `node--article`. A record's internal id is its place, from 1. */
  resources: Record<string, DrupalRecord[]>
  /** The origin that Drupal takes itself to be on. Default: the request's. */
  origin?: string
  /** With it, requests without this `Authorization` header are refused. */
  authorization?: string
  /** By language, the first segment of its paths. English is the default, and has none. */
  prefixes?: Record<string, string>
  folder?: string
}

const MAX_LIMIT = 50

function answer(body: object, status = 200, language = 'en'): Response {
  const headers = { 'content-type': 'application/vnd.api+json', 'content-language': language }
  return new Response(JSON.stringify({ jsonapi: { version: '1.1' }, ...body }), { status, headers })
}

/** The collections of Drupal's JSON:API, as a user who may see unpublished content gets them. */
export function drupalStandIn(site: DrupalSite): StandIn {
  return (request) => {
    const { origin, pathname, searchParams: query } = new URL(request.url)
    const [, prefix, kind, bundle] =
      new RegExp(`^${site.folder ?? ''}(?:/([^/]+))?/jsonapi/(\\w+)/(\\w+)$`).exec(pathname) ?? []
    const language = prefix
      ? Object.entries(site.prefixes ?? {}).find(([, one]) => one === prefix)?.[0]
      : 'en'
    const type = `${kind}--${bundle}`
    const records = site.resources[type]
    if (records === undefined || language === undefined)
      return new Response('<title>Page not found</title>', { status: 404 })
    if (site.authorization && request.headers.get('authorization') !== site.authorization) {
      return answer({ errors: [{ status: '401', detail: 'No authentication credentials provided.' }] }, 401)
    }
    const idField = type.startsWith('node--') ? 'drupal_internal__nid' : 'drupal_internal__tid'
    if (query.has('sort') && query.get('sort') !== idField) {
      return answer({ errors: [{ status: '400', detail: 'Invalid nested filtering.' }] }, 400)
    }

    const [path, operator, value] = ['path', 'operator', 'value'].map((name) =>
      query.get(`filter[after][condition][${name}]`),
    )
    if (path !== null && (path !== idField || operator !== '>')) {
      return answer({ errors: [{ status: '400', detail: 'Invalid nested filtering.' }] }, 400)
    }
    const after = Number(value)

    const all = records
      .map((record, index) => ({ status: true, ...record, id: index + 1 }))
      .filter(({ status }) => status || query.get('filter[status]') !== '1')
      .filter(({ id }) => id > after)
    const limit = Math.min(Number(query.get('page[limit]') ?? MAX_LIMIT), MAX_LIMIT)
    const offset = Number(query.get('page[offset]') ?? 0)
    const fields = query.get(`fields[${type}]`)?.split(',')
    const page = all.slice(offset, offset + limit)
    const allowed = page.filter(({ isForbidden }) => !isForbidden)
    const withheld = page.filter(({ isForbidden }) => isForbidden).map(({ id }) => [`item--${id}`, {}])
    const meta = withheld.length > 0 && {
      meta: { omitted: { links: { help: {}, ...Object.fromEntries(withheld) } } },
    }
    const data = allowed.map(({ id, alias = null, langcode = 'en', status, attributes }) => {
      const whole = {
        [idField]: id,
        status,
        changed: '2024-03-05T10:00:00+00:00',
        langcode,
        path: { alias, langcode },
        ...attributes,
      }
      const kept = Object.entries(whole).filter(([name]) => fields?.includes(name) ?? true)
      return { type, id: `uuid-${id}`, attributes: Object.fromEntries(kept) }
    })
    const linkAt = (start: number): { href: string } => {
      query.set('page[offset]', String(start))
      return { href: `${site.origin ?? origin}${pathname}?${query}` }
    }
    const next = offset + limit < all.length && { next: linkAt(offset + limit) }
    return answer({ data, ...meta, links: { self: linkAt(offset), ...next } }, 200, language)
  }
}
