import { optionError } from '@sitemill/core/adapter'
import pg from 'pg'
import { findPasswords } from '../connection.ts'
import { clientConfig } from '../parameters.ts'

export const CALLER = 'postgresStore()'

/** The part of a `pg` Pool that the store uses. */
export interface StorePool {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>
}

export interface Queries extends StorePool {
  /** Closes the connections that the store opened itself. */
  close(): Promise<void>
}

/** Under the 10 seconds that the handler gives a call, so that the error says what took too long. */
const TIMEOUT_MS = 8000
const OWN_POOL_SIZE = 3

export function openQueries(connection: string | StorePool | undefined): Queries {
  if (typeof connection === 'object') return borrowPool(checkPool(connection))
  const connectionString = connection?.trim()
  if (connectionString) {
    // In a malformed URL a part of the password would pass for the host, which an error would then show.
    findPasswords(connectionString, CALLER)
    return ownPool(clientConfig(connectionString), OWN_POOL_SIZE)
  }
  const hint = 'If it comes from the environment, is the variable set?'
  const problem = `"connection" is required. Write, for example, connection: process.env.DATABASE_URL. ${hint}`
  return { query: () => Promise.reject(optionError(CALLER, problem)), async close() {} }
}

function checkPool(given: StorePool): StorePool {
  // Only a Client has type parsers. The store's writes would join whatever transaction the Client is in.
  if (typeof given.query === 'function' && !('getTypeParser' in given)) return given
  throw optionError(
    CALLER,
    '"connection" must be a connection string or a Pool of the pg package. For a Client, another driver or an ORM, pass its connection string.',
  )
}

function ownPool(config: pg.PoolConfig, size: number, Pool = pg.Pool): Queries {
  // A Worker's socket belongs to the request that opened it, so none is kept or waited for.
  const isWorker = globalThis.navigator?.userAgent === 'Cloudflare-Workers'
  let pool: pg.Pool | undefined
  const open = (): pg.Pool =>
    new Pool({
      ...config,
      ...(isWorker ? { max: Infinity, maxUses: 1 } : { max: size }),
      connectionTimeoutMillis: TIMEOUT_MS,
      query_timeout: TIMEOUT_MS,
      allowExitOnIdle: true,
      // The pool drops an idle connection that fails. With no listener, the error would end the process.
    }).on('error', () => {})
  return {
    query: (text, values) => (pool ??= open()).query(text, values),
    async close() {
      const closing = pool?.end()
      pool = undefined
      await closing
    },
  }
}

/**
 * A source holds a connection for as long as it is read, and meanwhile waits for the store. So when the user's
 * pool has none left, the store opens one spare connection, and the two never wait for each other.
 */
function borrowPool(given: StorePool): Queries {
  const pool = given as pg.Pool
  let spare: Queries | undefined
  return {
    query(text, values) {
      const isFull = pool.totalCount - pool.idleCount + pool.waitingCount >= (pool.options?.max ?? Infinity)
      if (!isFull) return given.query(text, values)
      // The pool hides its password from a spread.
      const config = { ...pool.options, password: pool.options.password, min: 0 }
      spare ??= ownPool(config, 1, pool.constructor as typeof pg.Pool)
      return spare.query(text, values)
    },
    close: async () => spare?.close(),
  }
}
