import { defineSource, type Entry, type ReadContext, type Source } from '@sitemill/core'
import { checkOptions, deferUnset } from '@sitemill/core/adapter'
import { parseConnection } from './connection.ts'
import { createEndGuard } from './end-guard.ts'
import { lookUpRows } from './lookup.ts'
import { CALLER, optionRules, type PostgresOptions } from './options.ts'
import { createToEntries } from './to-entry.ts'
import { walk } from './walk.ts'

/**
 * Lists the rows of a query, read through a server-side cursor in a read-only transaction.
 *
 * @example
 * postgres({
 *   connection: process.env.DATABASE_URL,
 *   query: 'select slug, updated_at from posts where status = $1 order by id',
 *   params: ['published'],
 *   path: '/blog/:slug',
 * })
 */
export function postgres<Row extends object = Record<string, unknown>>(
  options: PostgresOptions<Row>,
): Source {
  return deferUnset(() => createSource(options))
}

function createSource<Row extends object>(options: PostgresOptions<Row>): Source {
  const checked = checkOptions(CALLER, options, optionRules)
  const { query, params = [], batchSize = 500, key: column } = checked
  const statement = { query, params, batchSize }
  const { connection, secrets } = parseConnection(checked.connection)
  const toEntries = createToEntries(checked)
  async function* read(context: ReadContext): AsyncGenerator<Entry[]> {
    const checkProgress = createEndGuard(query)
    for await (const batch of walk(connection, statement, context)) {
      const entries = toEntries(batch, context)
      checkProgress(entries, batch.rows.length)
      yield entries
    }
  }

  async function lookup(keys: readonly string[], context: ReadContext): Promise<Entry[] | null> {
    const batches = await lookUpRows(connection, statement, { column: column!, keys }, context.signal)
    return batches && batches.flatMap((batch) => toEntries(batch, context))
  }

  return defineSource(read, { secrets, lookup: column === undefined ? undefined : lookup })
}
