import { randomUUID } from 'node:crypto'
import type { QueryResult } from 'pg'
import { queryUntilAborted } from './cancel.ts'
import type { Connection } from './connection.ts'
import { typeParsers } from './dates.ts'
import { explain } from './explain.ts'
import type { PostgresClient } from './options.ts'
import { reportParameters } from './parameters.ts'
import { ENTER, runBound, step, UNDO } from './step.ts'
import { Transaction } from './transaction.ts'

export interface Batch {
  rows: Record<string, unknown>[]
  columns: readonly { name: string; dataTypeID: number }[]
  /** How many rows came before these. */
  offset: number
}

export interface Statement {
  query: string
  params: readonly unknown[]
  batchSize: number
}

/** Reads a query's rows through a cursor, which sees the data as it was when the walk began. */
export async function* walk(
  connection: Connection,
  { query, params, batchSize }: Statement,
  { signal, warn }: { signal: AbortSignal; warn?: (message: string) => void },
): AsyncGenerator<Batch> {
  const cursor = `sitemill_${randomUUID().replaceAll('-', '')}`
  let isDeclared = false

  async function declare(client: PostgresClient): Promise<void> {
    if (warn) await reportParameters(client, connection, warn)
    await runBound(client, `DECLARE ${cursor} NO SCROLL CURSOR FOR ${query}`, params, signal)
    isDeclared = true
  }

  async function fetchRows(client: PostgresClient): Promise<QueryResult<Record<string, unknown>>> {
    signal.throwIfAborted()
    const text = `${ENTER}; SET LOCAL DateStyle = ISO; FETCH ${batchSize} FROM ${cursor}; ${UNDO}`
    const statement = { text, types: typeParsers(client) }
    const results = await step(client, () => queryUntilAborted(client, statement, signal))
    return (results as QueryResult<Record<string, unknown>>[]).find(({ command }) => command === 'FETCH')!
  }

  async function close(client: PostgresClient): Promise<void> {
    if (isDeclared) await step(client, () => client.query({ text: `${ENTER}; CLOSE ${cursor}; ${UNDO}` }))
  }

  const transaction = await Transaction.join(connection, signal)
  try {
    await transaction.run(signal, declare)
    for (let offset = 0; ; offset += batchSize) {
      const { rows, fields } = await transaction.run(signal, fetchRows)
      const isLast = rows.length < batchSize
      // pg's query holds its result until the next full collection. Rows that are taken out of it die young.
      yield { rows: rows.splice(0), columns: fields, offset }
      if (isLast) return
    }
  } catch (error) {
    throw explain(error)
  } finally {
    await transaction.leave(close)
  }
}
