import type { StandIn } from '@sitemill/testkit/loopback'
import type { Database } from '@sitemill/testkit/postgres'
import pg from 'pg'

const OPERATORS: Record<string, string> = { eq: '=', gt: '>' }

/** PostgREST's reads of one table, on a real database. Like `db-max-rows`, `maxRows` cuts each reply without a word. */
export function postgrest(database: Database, limits: { maxRows: number }): StandIn {
  return async (request) => {
    const { pathname, searchParams } = new URL(request.url)
    const { select = '', order = '', limit = Infinity, ...filters } = Object.fromEntries(searchParams)
    const conditions = Object.entries(filters).map(([column, filter]) => {
      const [operator, value] = filter.split('.')
      return `${pg.escapeIdentifier(column)} ${OPERATORS[operator!]} ${pg.escapeLiteral(value!)}`
    })
    const [sorted, direction] = order.split('.')
    const query = `
      select ${select.split(',').map(pg.escapeIdentifier).join()} from ${pg.escapeIdentifier(pathname.split('/').at(-1)!)}
      where ${conditions.join(' and ')} order by ${pg.escapeIdentifier(sorted!)} ${direction === 'desc' ? 'desc' : 'asc'}
      limit ${Math.min(Number(limit), limits.maxRows)}`
    try {
      return Response.json(await database.sql(query))
    } catch (error) {
      return Response.json(
        { code: 'PGRST000', message: String(error), details: null, hint: null },
        { status: 503 },
      )
    }
  }
}
