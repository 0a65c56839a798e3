import { isRecord, type PageOf } from '@sitemill/core/adapter'
import type { Ask } from './client.ts'
import { isDepthError, wrongShape } from './explain.ts'
import type { Node } from './items.ts'

export const PAGE_SIZE = 250
/** Shopify pages no deeper than this in one connection. */
export const MAX_DEPTH = 25_000

/** A list of one type in one locale, for the core's paging loop. A place is plain JSON. */
export interface Pager<Place = unknown> {
  start: Place
  page(place: Place): Promise<PageOf<Node, Place>>
  /** Whether the list is beyond the point where this item would have come. */
  hasPassed?(place: Place, node: Node): boolean
}

export interface Connection {
  ask: Ask
  name: string
  selection: string
}

/** Where one pass through a connection stands. */
export interface Pass {
  after: string | null
  depth: number
}

export const NEW_PASS: Pass = { after: null, depth: 0 }

interface Order {
  sortKey: 'ID' | 'CREATED_AT'
  reverse?: boolean
  search?: string | undefined
}

/**
 * The next page of a pass, and how the pass goes on. It is `cut` at the depth limit, where Shopify's `hasNextPage` is
 * not believed. A cursor that does not advance gives the same pass again, which the paging loop refuses.
 */
export async function readPage(
  { ask, name, selection }: Connection,
  { sortKey, reverse, search }: Order,
  pass: Pass,
): Promise<{ nodes: Node[]; onward: Pass | 'end' | 'cut' }> {
  const filter = search === undefined ? '' : ', query: $query'
  const order = `sortKey: ${sortKey}${reverse ? ', reverse: true' : ''}`
  let data: Record<string, unknown>
  try {
    data = await ask({
      body: `${name}(first: ${PAGE_SIZE}, after: $after, ${order}${filter}) {
        nodes { ${selection} }
        pageInfo { hasNextPage endCursor }
      }`,
      variables: { after: ['String', pass.after], ...(search && { query: ['String', search] }) },
    })
  } catch (error) {
    if (pass.depth > 0 && isDepthError(error)) return { nodes: [], onward: 'cut' }
    throw error
  }
  const { nodes, pageInfo } = isRecord(data[name]) ? data[name] : ({} as Record<string, unknown>)
  if (!isNodes(nodes) || !isRecord(pageInfo) || typeof pageInfo.hasNextPage !== 'boolean')
    throw wrongShape(`a page of ${name}`)
  const depth = pass.depth + nodes.length
  if (depth >= MAX_DEPTH) return { nodes, onward: 'cut' }
  if (!pageInfo.hasNextPage) return { nodes, onward: 'end' }
  const after = pageInfo.endCursor
  const hasAdvanced = typeof after === 'string' && after !== '' && after !== pass.after
  return { nodes, onward: hasAdvanced ? { after, depth } : pass }
}

export function isNodes(value: unknown): value is Node[] {
  return Array.isArray(value) && value.every((node) => isRecord(node) && typeof node.handle === 'string')
}
