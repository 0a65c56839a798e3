import { SitemillError } from '@sitemill/core'
import { isRecord, type PageOf } from '@sitemill/core/adapter'
import { findAt, findPaths } from '../selector.ts'
import { SERVICE } from './client.ts'

/** Reads one page of the Relay connection at `path`. A node that the API withholds is `null`. */
export function readConnection(data: unknown, path: string): PageOf<unknown, string> {
  const connection = findAt(data, path)
  if (!isRecord(connection)) {
    const [likely] = findPaths(data, (value) => isRecord(value) && 'pageInfo' in value)
    const fix = likely
      ? `Should "connection" be "${likely}"?`
      : 'Compare "connection" with the query, and check its variables.'
    throw failure(`has no connection at "${path}". ${fix}`)
  }
  const { pageInfo, totalCount } = connection
  if (!isRecord(pageInfo) || typeof pageInfo.hasNextPage !== 'boolean' || !('endCursor' in pageInfo))
    throw failure(
      `does not say whether "${path}" has more. Add pageInfo { hasNextPage endCursor } to the query.`,
    )
  const { hasNextPage, endCursor } = pageInfo
  if (hasNextPage && (typeof endCursor !== 'string' || endCursor === ''))
    throw failure(`has more items in "${path}", but gives no endCursor, so the list cannot be completed.`)
  return {
    items: readNodes(connection, path),
    next: hasNextPage ? (endCursor as string) : undefined,
    total: typeof totalCount === 'number' && totalCount >= 0 ? totalCount : undefined,
  }
}

function readNodes({ nodes, edges }: Record<string, unknown>, path: string): unknown[] {
  const found =
    nodes ?? (Array.isArray(edges) ? edges.map((edge) => (isRecord(edge) ? edge.node : null)) : edges)
  if (Array.isArray(found) && !found.includes(undefined)) return found
  // An empty connection may have `null` for its list.
  if (found === null || (nodes === null && edges === undefined)) return []
  throw failure(`gives no nodes in "${path}". Add nodes { … } or edges { node { … } } to the query.`)
}

function failure(problem: string): SitemillError {
  return new SitemillError('SOURCE_FAILED', `${SERVICE} ${problem}`)
}
