import { SitemillError } from '@sitemill/core'
import pg from 'pg'
import type { Connection } from './connection.ts'
import type { PostgresClient, PostgresPool } from './options.ts'
import { clientConfig } from './parameters.ts'

/** A client, for as long as it is ours to use. */
export interface Lease {
  client: PostgresClient
  /** Gives it back. A client that is not `isClean` is closed, unless it is the user's own. */
  end(isClean: boolean): Promise<void> | void
}

/** Gets a client. `signal` gives up a connection that is still being made. */
export async function lease(connection: Connection, signal: AbortSignal): Promise<Lease> {
  if (connection.kind === 'client') {
    const { _connected, _connecting } = connection.target as { _connected?: boolean; _connecting?: boolean }
    // pg would hold the query until someone connects, which is forever.
    if (_connected === false && !_connecting) {
      throw new SitemillError(
        'SOURCE_FAILED',
        'The Client is not connected. Call client.connect() first, or pass a Pool.',
      )
    }
    return { client: connection.target, end() {} }
  }
  if (connection.kind === 'pool') {
    const client = await connection.target.connect()
    return { client, end: (isClean) => client.release(!isClean) }
  }
  const client = new pg.Client(clientConfig(connection.target))
  const destroy = (): void => void client.connection.stream.destroy()
  signal.addEventListener('abort', destroy)
  try {
    await client.connect()
  } catch (error) {
    destroy()
    throw error
  } finally {
    signal.removeEventListener('abort', destroy)
  }
  return { client, end: (isClean) => (isClean ? client.end() : destroy()) }
}

/** Whether asking this pool for a client means waiting for someone to give one back. */
export function isExhausted(pool: PostgresPool): boolean {
  const { options, totalCount = 0, idleCount = 0, waitingCount = 0 } = pool as Partial<pg.Pool>
  return totalCount - idleCount + waitingCount >= (options?.max ?? Infinity)
}
