import { SitemillError } from '@sitemill/core'
import { describeError, isRecord } from '@sitemill/core/adapter'
import type { StorePool } from './pool.ts'

/**
 * In a schema of its own, the table is out of reach of Supabase's public API, and out of sight of Prisma's
 * migrations. Row security with no policy keeps out any role that is given the schema later.
 * It is one statement, so it needs no session, and of two instances that run it at once, one does it all.
 */
const CREATE = `do $$ begin
  if to_regnamespace('sitemill') is null then create schema sitemill; end if;
  create table sitemill.store (key text collate "C" primary key, value bytea not null);
  alter table sitemill.store enable row level security;
exception when unique_violation or duplicate_schema or duplicate_table or duplicate_object then null;
end $$`

const NO_TABLE = '42P01'
const NO_PRIVILEGE = '42501'

/** Runs one statement on the store's table, which it makes if it is missing. */
export async function queryTable<Row>(pool: StorePool, text: string, values: unknown[]): Promise<Row[]> {
  const ask = async (): Promise<Row[]> => (await pool.query(text, values)).rows as Row[]
  try {
    return await ask().catch(async (error: unknown) => {
      if (codeOf(error) !== NO_TABLE) throw error
      await pool.query(CREATE)
      return ask()
    })
  } catch (cause) {
    if (codeOf(cause) !== NO_PRIVILEGE) throw cause
    throw new SitemillError(
      'STORE_FAILED',
      `postgresStore() may not make or use the table sitemill.store: ${describeError(cause).replace(/\.$/, '')}. ` +
        'Connect as the user who owns the table. If there is none yet, have an administrator run: create schema sitemill authorization YOUR_USER',
      { cause },
    )
  }
}

function codeOf(error: unknown): unknown {
  return isRecord(error) ? error.code : undefined
}
