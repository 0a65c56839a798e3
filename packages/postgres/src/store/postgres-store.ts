import type { Store } from '@sitemill/core'
import { checkOptions } from '@sitemill/core/adapter'
import { CALLER, openQueries, type StorePool } from './pool.ts'
import { queryTable } from './table.ts'

export interface PostgresStoreOptions {
  /** A connection string, or your own `pg` Pool, which is never closed. */
  connection: string | StorePool | undefined
}

export interface PostgresStore extends Store {
  /** Closes the connections that the store opened. It never closes your own pool. A process can end without it. */
  close(): Promise<void>
}

// Each is one unnamed statement, which a pooler in transaction mode may send to any of its connections.
const GET = "select encode(value, 'base64') as value from sitemill.store where key = $1"
const INSERT = 'insert into sitemill.store (key, value) values ($1, $2) on conflict (key) do'
const SET = `${INSERT} update set value = excluded.value`
const SET_IF_ABSENT = `${INSERT} nothing returning key`
const SET_IF_SAME = 'update sitemill.store set value = $2 where key = $1 and value = $3 returning key'
const DELETE = 'delete from sitemill.store where key = $1'
const KEYS = 'select key from sitemill.store where starts_with(key, $1)'

/**
 * Keeps a handler's builds in PostgreSQL, so that many instances serve one sitemap and only one of them builds it.
 * It makes its one table, `sitemill.store`, on first use.
 *
 * @example
 * const handler = createHandler(sitemap, { store: postgresStore({ connection: process.env.DATABASE_URL }) })
 */
export function postgresStore(options: PostgresStoreOptions): PostgresStore {
  const { connection } = checkOptions(CALLER, options, { connection: { is: ['string', 'object'] } })
  const pool = openQueries(connection)
  const query = <Row>(text: string, ...values: unknown[]): Promise<Row[]> => queryTable(pool, text, values)
  return {
    async get(key) {
      const [row] = await query<{ value: string }>(GET, key)
      return row && Buffer.from(row.value, 'base64')
    },
    async set(key, value) {
      await query(SET, key, toBuffer(value))
    },
    async swap(key, expected, value) {
      const changed = await (expected === undefined
        ? query(SET_IF_ABSENT, key, toBuffer(value))
        : query(SET_IF_SAME, key, toBuffer(value), toBuffer(expected)))
      return changed.length > 0
    },
    async delete(key) {
      await query(DELETE, key)
    },
    keys: async (prefix = '') => (await query<{ key: string }>(KEYS, prefix)).map(({ key }) => key),
    close: () => pool.close(),
  }
}

function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}
