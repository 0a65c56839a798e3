import { isRecord } from '@sitemill/core/adapter'
import pg from 'pg'
import type { Connection } from './connection.ts'
import { explain } from './explain.ts'
import { keepsRowsApart } from './plan.ts'
import { Transaction } from './transaction.ts'
import { walk, type Batch, type Statement } from './walk.ts'

const { INT2, INT4, INT8, TEXT, UUID, VARCHAR } = pg.types.builtins
const WHOLE_NUMBER = /^(?:0|-?[1-9]\d*)$/
/** The types of key that are safe, and how the server spells each. A stored entry is not found by another spelling. */
const SPELLINGS = new Map<number, RegExp>([
  [INT2, WHOLE_NUMBER],
  [INT4, WHOLE_NUMBER],
  [INT8, WHOLE_NUMBER],
  [TEXT, /^/],
  [VARCHAR, /^/],
  [UUID, /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/],
])
/** A semicolon that only comments follow. */
const ENDING = /;(?:[\s;]|--[^\n']*(?:\n|$)|\/\*[^*']*\*\/)*$/

/** The query's rows that have these keys, or `null` if only all of its rows can tell what changed. */
export async function lookUpRows(
  connection: Connection,
  statement: Statement,
  { column, keys }: { column: string; keys: readonly string[] },
  signal: AbortSignal,
): Promise<Batch[] | null> {
  if (!(await canNarrow(connection, statement, signal))) return null
  const { query, params, batchSize } = statement
  // The keys take the column's type, so that its index serves. The line break ends a comment.
  const condition = `${pg.escapeIdentifier(column)} = ANY($${params.length + 1})`
  const text = `SELECT * FROM (${query.replace(ENDING, '')}\n) AS sitemill WHERE ${condition}`
  const narrowed = { query: text, params: [...params, keys], batchSize }
  const batches: Batch[] = []
  try {
    for await (const batch of walk(connection, narrowed, { signal })) batches.push(batch)
  } catch (error) {
    // A key that is not of the column's type, or a query that can't be narrowed. A full read meets any true fault.
    const { cause } = error as Error
    if (isRecord(cause) && /^(?:22|42)/.test(String(cause.code))) return null
    throw error
  }
  const spelling = SPELLINGS.get(batches[0]!.columns.find(({ name }) => name === column)!.dataTypeID)
  // A collation that ignores case finds rows by keys that are not theirs.
  const asked = new Set(keys)
  const isExact = batches.every(({ rows }) => rows.every((row) => asked.has(String(row[column]))))
  return isExact && keys.every((key) => spelling?.test(key)) ? batches : null
}

async function canNarrow(
  connection: Connection,
  statement: Statement,
  signal: AbortSignal,
): Promise<boolean> {
  const transaction = await Transaction.join(connection, signal)
  try {
    return await transaction.run(signal, (client) => keepsRowsApart(client, statement, signal))
  } catch (error) {
    throw explain(error)
  } finally {
    await transaction.leave()
  }
}
