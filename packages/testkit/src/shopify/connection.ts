import { GraphQLError } from 'graphql'
import type { Context, Resource } from './catalogue.ts'

export const PAGE_SIZE = 250

export interface Limits {
  /** How deep a connection can be paged. Default: 25,000. */
  depth?: number
  /** Past that depth Shopify gives an error. With `stop`, the list just seems to end. */
  pastDepth?: 'error' | 'stop'
  /** Plays a search that takes `query` and does nothing with it, as Shopify does with terms it doesn't know. */
  ignoresFilters?: boolean
}

interface Arguments {
  first?: number
  after?: string | null
  query?: string | null
  sortKey?: string
  reverse?: boolean
}

const TERM = /\b(created_at|tag|tag_not):(>=|<=|>|<|)(?:'([^']*)'|"([^"]*)"|(\S+))/g
const SORT_FIELDS: Record<string, string> = { CREATED_AT: 'createdAt', UPDATED_AT: 'updatedAt' }

function search(resources: readonly Resource[], query: string): readonly Resource[] {
  let found = resources
  for (const [, name, comparator, single, double, bare] of query.matchAll(TERM)) {
    const quoted = single ?? double
    if (name !== 'created_at') {
      const tag = (quoted ?? bare!).toLowerCase()
      found = found.filter(
        ({ tags = [] }) => tags.some((own) => own.toLowerCase() === tag) === (name === 'tag'),
      )
    } else if (quoted !== undefined) {
      const moment = Date.parse(quoted)
      const signOf = (time: number): string => (time === moment ? '=' : time < moment ? '<' : '>')
      found = found.filter(({ createdAt }) => (comparator || '=').includes(signOf(Date.parse(createdAt))))
    }
  }
  return found
}

/** What a list is sorted by, and what a cursor holds. So a deletion moves no cursor. */
interface Rank {
  last_value: number
  last_id: number
}

function rankOf(resource: Resource, { sortKey = 'ID' }: Arguments): Rank {
  const field = SORT_FIELDS[sortKey]
  return {
    last_value: field ? Date.parse(resource[field] as string) : 0,
    last_id: Number(resource.id.split('/').at(-1)),
  }
}

function compare(one: Rank, other: Rank, { reverse }: Arguments): number {
  return (one.last_value - other.last_value || one.last_id - other.last_id) * (reverse ? -1 : 1)
}

function sort(resources: readonly Resource[], given: Arguments): readonly Resource[] {
  const ranked = resources.map((resource) => ({ resource, rank: rankOf(resource, given) }))
  return ranked.sort((one, other) => compare(one.rank, other.rank, given)).map(({ resource }) => resource)
}

/** How many of a sorted list come up to and including a cursor's place. */
function countUpTo(list: readonly Resource[], cursor: Rank, given: Arguments): number {
  let [low, high] = [0, list.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (compare(rankOf(list[middle]!, given), cursor, given) > 0) high = middle
    else low = middle + 1
  }
  return low
}

export function isOffered({ countries }: Resource, country: string): boolean {
  return countries?.includes(country) ?? true
}

/** The resolver of a connection, with Shopify's filters, page size and depth limit. */
export function createConnection(
  resources: readonly Resource[],
  toNode: (resource: Resource, context: Context) => object,
  { depth = 25_000, pastDepth = 'error', ignoresFilters }: Limits,
): (given: Arguments, context: Context) => object {
  const lists = new Map<string, readonly Resource[]>()

  function select(given: Arguments, { country }: Context): readonly Resource[] {
    const key = JSON.stringify([given.query, given.sortKey, given.reverse, country])
    if (!lists.has(key)) {
      const offered = resources.filter((resource) => !resource.isUnlisted && isOffered(resource, country))
      lists.set(key, sort(search(offered, ignoresFilters ? '' : (given.query ?? '')), given))
    }
    return lists.get(key)!
  }

  return (given, context) => {
    const { first, after } = given
    if (first === undefined) throw new GraphQLError('you must provide one of first or last')
    if (first > PAGE_SIZE) throw new GraphQLError(`first cannot exceed ${PAGE_SIZE}`)
    const list = select(given, context)
    const start = after ? countUpTo(list, JSON.parse(atob(after)) as Rank, given) : 0
    const excess = start + first - depth
    if (excess > 0 && pastDepth === 'error') {
      throw new GraphQLError(`Platform limit for pagination (${depth} items) exceeded by ${excess} items.`)
    }
    const length = pastDepth === 'stop' ? Math.min(list.length, depth) : list.length
    const edges = list.slice(start, Math.min(start + first, length)).map((resource) => ({
      node: toNode(resource, context),
      cursor: btoa(JSON.stringify(rankOf(resource, given))),
    }))
    return {
      edges,
      nodes: edges.map(({ node }) => node),
      pageInfo: {
        hasNextPage: start + first < length,
        hasPreviousPage: start > 0,
        endCursor: edges.at(-1)?.cursor,
      },
    }
  }
}
