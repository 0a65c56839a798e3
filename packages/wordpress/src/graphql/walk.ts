import type { SourceContext } from '@sitemill/core'
import { isRecord, walkPages, type PageOf } from '@sitemill/core/adapter'
import { wrongShape } from '../replies.ts'
import type { Query } from './client.ts'

interface Connection<Node> {
  nodes: Node[]
  pageInfo: { hasNextPage: boolean; endCursor?: string | null }
}

interface Place {
  after: string | null
  /** How often WPGraphQL has started over, and found something new since the time before. */
  round: number
}

interface Request<Node> {
  document: string
  variables?: object
  key: keyof Node
}

/**
 * Yields each node of the connection that a query aliases as `list`.
 *
 * A cursor is an item's id. If that item is deleted for good, WPGraphQL starts over without a word, so nodes
 * that were seen are dropped, and cursors may come round again as long as each round finds something new.
 */
export function walk<Node extends object>(
  context: Pick<SourceContext, 'warn' | 'resumeFrom' | 'checkpoint'>,
  query: Query,
  { document, variables, key }: Request<Node>,
): AsyncIterable<readonly Node[]> {
  const seen = new Set<unknown>()
  let seenAtRestart = 0

  async function page({ after, round }: Place): Promise<PageOf<Node, Place>> {
    const { list } = await query(document, { ...variables, after: after ?? undefined })
    if (!isConnection<Node>(list, key)) throw wrongShape('a page of nodes')
    const items = list.nodes.filter((node) => !seen.has(node[key]))
    const isNewRound = items.length < list.nodes.length && seen.size > seenAtRestart
    if (isNewRound) seenAtRestart = seen.size
    for (const node of items) seen.add(node[key])
    const { hasNextPage, endCursor } = list.pageInfo
    if (!hasNextPage) return { items, next: null }
    // Without a cursor the walk stays where it is, which is an error.
    return {
      items,
      next: endCursor ? { after: endCursor, round: round + Number(isNewRound) } : { after, round },
    }
  }

  const start: Place = { after: null, round: 0 }
  return walkPages(context, { service: 'WPGraphQL', start, page, identify: (node) => String(node[key]) })
}

/** All nodes of a short connection that is not a part of the sitemap. */
export async function readAll<Node extends object>(query: Query, request: Request<Node>): Promise<Node[]> {
  const all: Node[] = []
  for await (const nodes of walk({ warn() {} }, query, request)) all.push(...nodes)
  return all
}

function isConnection<Node>(list: unknown, key: keyof Node): list is Connection<Node> {
  if (!isRecord(list) || !isRecord(list.pageInfo) || typeof list.pageInfo.hasNextPage !== 'boolean')
    return false
  return Array.isArray(list.nodes) && list.nodes.every((node) => isRecord(node) && key in node)
}
