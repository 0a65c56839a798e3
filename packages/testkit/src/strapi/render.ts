import { STRAPI_SCHEMA, type StrapiType } from './schema.ts'

/** A document's fields. A relation holds its target, and `publishedAt: null` makes a draft. */
export type StrapiRecord = Record<string, unknown>
/** A query with its brackets read: `a[0]=b` is `{ a: { 0: 'b' } }`. */
export type Query = { [name: string]: Query | string }

const SEO: StrapiType = { name: 'seo', fields: ['title'] }
const COMMON_FIELDS = ['id', 'documentId', 'updatedAt']

export class InvalidKey extends Error {
  constructor(key: string) {
    super(`Invalid key ${key}`)
  }
}

/** A parameter in two spellings, such as `a=b&a[c]=d`, is refused. */
export function parseQuery(params: URLSearchParams): Query {
  const query: Query = {}
  for (const [key, value] of params) {
    const names = key.match(/[^[\]]+/g)!
    let level: Query | string = query
    for (const name of names.slice(0, -1)) level = typeof level === 'string' ? level : (level[name] ??= {})
    if (typeof level === 'string' || names.at(-1)! in level) throw new InvalidKey(key)
    level[names.at(-1)!] = value
  }
  return query
}

function toList(value: Query | string | undefined): string[] {
  return typeof value === 'object' ? Object.values(value).flatMap(toList) : (value?.split(',') ?? [])
}

function toPopulate(value: Query | string | undefined, links: object): Query {
  if (value === '*') return Object.fromEntries(Object.keys(links).map((name) => [name, 'true']))
  if (typeof value === 'object' && !('0' in value)) return value
  const paths = toList(value).map((path) => path.split('.'))
  return Object.fromEntries(
    paths.map(([name, ...rest]) => [name, rest.length > 0 ? { populate: rest.join('.') } : 'true']),
  )
}

/** Checks a query against a type, and gives what keeps a record's selected fields and populated relations. */
export function createRender(
  type: StrapiType,
  query: Query,
  isPublic: boolean,
): (record: StrapiRecord) => StrapiRecord {
  const { links = {} } = type
  const known = [...COMMON_FIELDS, ...(type.isLocalized ? ['locale'] : []), ...type.fields]
  const selected = query.fields === '*' ? [] : toList(query.fields)
  const populate = toPopulate(query.populate, links)
  const stranger =
    selected.find((name) => !known.includes(name)) ?? Object.keys(populate).find((name) => !(name in links))
  if (stranger !== undefined) throw new InvalidKey(stranger)

  const fields = selected.length > 0 ? ['id', 'documentId', ...selected] : known
  const relations = Object.entries(populate).flatMap(([name, inner]) => {
    const target = STRAPI_SCHEMA[links[name]!] ?? SEO
    const render = createRender(target, typeof inner === 'string' ? {} : inner, isPublic)
    // One that the caller may not read is absent, and one that is not set is null.
    return isPublic && target.isPrivate ? [] : { name, render }
  })
  return (record) =>
    Object.fromEntries([
      ...fields.map((name) => [name, record[name] ?? null]),
      ...relations.map(({ name, render }) => [
        name,
        record[name] ? render(record[name] as StrapiRecord) : null,
      ]),
    ])
}
