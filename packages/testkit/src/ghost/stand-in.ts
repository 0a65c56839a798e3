import type { StandIn } from '../loopback/index.ts'

export interface GhostRecord {
  slug: string
  /** What its id is made of. Default: the next free one. */
  number?: number
  /** Default: `post`. */
  type?: 'post' | 'page' | 'tag' | 'author'
  /** Default: `published`. */
  status?: 'published' | 'draft' | 'scheduled'
  /** An `internal` tag has no page. */
  visibility?: 'public' | 'members' | 'internal'
  /** The slug of a post's first tag. */
  tag?: string
  /** The slug of a post's first author. */
  author?: string
  /** A URL, or a path below Ghost's home. */
  canonical?: string
  /** `false` if no route of the site serves it. */
  isRouted?: boolean
}

export interface GhostSite {
  key: string
  /** May be changed at any time. */
  content: GhostRecord[]
  /** The folder that Ghost is installed in, such as `/blog`. */
  folder?: string
  /** Where its pages are, given where its API is. */
  home?: (own: string) => string
  /** The total that it states, given its count. */
  total?: (count: number) => number
}

const MAX_LIMIT = 100
const ids = new WeakMap<GhostRecord, string>()
let lastId = 0

/** A record keeps its id through every edit. */
function idOf(record: GhostRecord): string {
  if (!ids.has(record)) ids.set(record, (record.number ?? ++lastId).toString(16).padStart(24, '0'))
  return ids.get(record)!
}

function refuse(status: number, type: string, message: string): Response {
  return Response.json({ errors: [{ message, type }] }, { status })
}

function render(record: GhostRecord, { content }: GhostSite, home: string, query: URLSearchParams): object {
  const { slug, type = 'post', visibility, tag, author, canonical, isRouted = true } = record
  const isArticle = type === 'post' || type === 'page'
  const path =
    isRouted && visibility !== 'internal' ? `${isArticle ? '' : `/${type}`}/${encodeURI(slug)}/` : '/404/'
  const fields = query.get('fields')?.split(',')
  const isPrimary = tag && !content.some((one) => one.slug === tag && one.visibility === 'internal')
  const item = {
    id: idOf(record),
    slug,
    url: home + path,
    ...(type !== 'author' && { canonical_url: canonical?.replace(/^\//, `${home}/`) ?? null }),
    ...(isArticle && { html: '<p>Hello</p>', updated_at: '2024-03-05T09:00:00.000+00:00' }),
    ...(query.has('include') && {
      primary_tag: isPrimary ? { slug: tag } : null,
      primary_author: author ? { slug: author } : null,
    }),
  }
  return Object.fromEntries(Object.entries(item).filter(([name]) => fields?.includes(name) ?? true))
}

function matches(record: GhostRecord, filter: string | null): boolean {
  const id = idOf(record)
  return (filter?.split('+') ?? []).every((rule) => {
    if (rule === 'visibility:public') return record.visibility !== 'internal'
    if (rule.startsWith("id:>'")) return id > rule.slice(5, -1)
    return rule.startsWith('id:[') && rule.includes(`'${id}'`)
  })
}

/**
 * The lists of Ghost 6's Content API. It cuts any limit to 100 without saying so, and counts the tags with no
 * published post, which it does not list.
 */
export function ghostStandIn(site: GhostSite): StandIn {
  return (request) => {
    const { origin, pathname, searchParams: query } = new URL(request.url)
    const { folder = '', home = (own) => own, total: state = (count) => count } = site
    const [, type] = new RegExp(`^${folder}/ghost/api/content/(post|page|tag|author)s/$`).exec(pathname) ?? []
    if (type === undefined) return refuse(404, 'NotFoundError', 'Resource not found')
    if (query.get('key') !== site.key) return refuse(401, 'UnauthorizedError', 'Unknown Content API Key')

    const published = site.content.filter(({ status = 'published' }) => status === 'published')
    const counted = published.filter(
      (one) => (one.type ?? 'post') === type && matches(one, query.get('filter')),
    )
    const all =
      type === 'tag' || type === 'author'
        ? counted.filter(({ slug }) => published.some((post) => post[type] === slug))
        : [...counted]
    all.sort((one, other) => (idOf(one) < idOf(other) ? -1 : 1))
    if (query.get('order') !== 'id asc') all.reverse()
    const limit = Math.min(Number(query.get('limit') ?? 15) || MAX_LIMIT, MAX_LIMIT)
    const page = Number(query.get('page') ?? 1)
    const total = state(type === 'tag' ? counted.length : all.length)
    const pages = Math.ceil(total / limit) || 1
    const pagination = {
      page,
      limit,
      pages,
      total,
      next: page < pages ? page + 1 : null,
      prev: page - 1 || null,
    }
    const items = all
      .slice((page - 1) * limit, page * limit)
      .map((record) => render(record, site, home(origin + folder), query))
    return Response.json({ [`${type}s`]: items, meta: { pagination } })
  }
}
