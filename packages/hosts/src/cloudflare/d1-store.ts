import type { Store } from '@sitemill/core'
import { fromBase64, MAX_BASE64_VALUE_BYTES, toBase64 } from '../base64.ts'

/** The part of a `D1Database` that is used. */
export interface D1Binding {
  prepare(sql: string): { bind(...values: unknown[]): { all(): Promise<{ results: unknown[] }> } }
}

// Values are text, because D1 sends a blob as a JSON array of numbers.
const CREATE = 'create table if not exists sitemill_store (key text primary key, value text not null)'
const GET = 'select value from sitemill_store where key = ?1'
const INSERT = 'insert into sitemill_store (key, value) values (?1, ?2) on conflict (key) do'
const SET = `${INSERT} update set value = excluded.value`
const SET_IF_ABSENT = `${INSERT} nothing returning key`
const SET_IF_SAME = 'update sitemill_store set value = ?2 where key = ?1 and value = ?3 returning key'
const DELETE = 'delete from sitemill_store where key = ?1'
/** Every character of a key sorts before "~". A range reads only its own rows, and D1 bills each row read. */
const KEYS = "select key from sitemill_store where key >= ?1 and key < ?1 || '~'"

export function d1Store(findDatabase: () => Promise<D1Binding>): Store {
  async function run<Row>(sql: string, values: string[]): Promise<Row[]> {
    const statement = (await findDatabase()).prepare(sql).bind(...values)
    return (await statement.all()).results as Row[]
  }

  /** Makes the table if it is missing. */
  async function query<Row>(sql: string, ...values: string[]): Promise<Row[]> {
    try {
      return await run(sql, values)
    } catch (error) {
      if (!String(error).includes('no such table')) throw error
      await run(CREATE, [])
      return run(sql, values)
    }
  }

  return {
    maxValueBytes: MAX_BASE64_VALUE_BYTES,
    async get(key) {
      const [row] = await query<{ value: string }>(GET, key)
      return row && fromBase64(row.value)
    },
    async set(key, value) {
      await query(SET, key, toBase64(value))
    },
    async swap(key, expected, value) {
      const changed = await (expected === undefined
        ? query(SET_IF_ABSENT, key, toBase64(value))
        : query(SET_IF_SAME, key, toBase64(value), toBase64(expected)))
      return changed.length > 0
    },
    async delete(key) {
      await query(DELETE, key)
    },
    keys: async (prefix = '') => (await query<{ key: string }>(KEYS, prefix)).map(({ key }) => key),
  }
}
