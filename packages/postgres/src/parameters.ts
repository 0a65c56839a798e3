import { describeValue, isRecord } from '@sitemill/core/adapter'
import pg from 'pg'
import type { Connection } from './connection.ts'
import type { PostgresClient } from './options.ts'

/** `pg` would send these as it connects, which a pooler refuses. */
const TIMEOUTS = ['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout']
const READ_BY_PG = [
  'host',
  'port',
  'user',
  'password',
  'db',
  'options',
  'query_timeout',
  'encoding',
  'client_encoding',
  'application_name',
  'fallback_application_name',
  'ssl',
  'sslmode',
  'sslcert',
  'sslkey',
  'sslrootcert',
  'sslnegotiation',
  'uselibpqcompat',
]
/** Prisma's `pgbouncer` forbids prepared statements, and none is used. */
const KNOWN = new Set([...READ_BY_PG, ...TIMEOUTS, 'schema', 'connect_timeout', 'pgbouncer'])
const DEFAULT_CONNECT_SECONDS = 30

function parametersOf(text: string): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(text)?.[1])
}

/** What `pg` connects with. Each transaction then needs `applyParameters`. */
export function clientConfig(text: string): pg.ClientConfig {
  const seconds = Number(parametersOf(text).get('connect_timeout')) || DEFAULT_CONNECT_SECONDS
  const isKept = (pair: string): boolean => !TIMEOUTS.includes(pair.split('=')[0]!)
  return {
    connectionString: text.replace(/(?<=\?)[^#]*/, (query) => query.split('&').filter(isKept).join('&')),
    connectionTimeoutMillis: seconds * 1000,
    fallback_application_name: 'sitemill',
    keepAlive: true,
  }
}

/** Sets a connection string's timeouts and schema for the open transaction alone, so that they pass any pooler. */
export async function applyParameters(client: PostgresClient, text: string): Promise<void> {
  const parameters = parametersOf(text)
  const settings = TIMEOUTS.flatMap((name) => {
    const value = parameters.get(name)
    return value ? `set_config('${name}', ${pg.escapeLiteral(value)}, true)` : []
  })
  const schema = parameters.get('schema')
  if (schema) {
    // The usual path stays behind it, since extensions keep their functions there.
    const first = pg.escapeLiteral(pg.escapeIdentifier(schema))
    const usual = `nullif(current_setting('search_path'), '')`
    settings.push(`set_config('search_path', concat_ws(', ', ${first}, ${usual}), true)`)
  }
  if (settings.length > 0) await client.query({ text: `SELECT ${settings.join(', ')}` })
}

/** Warns of each parameter that has no effect. Only names are shown, since a value may be a secret. */
export async function reportParameters(
  client: PostgresClient,
  { kind, target }: Connection,
  warn: (message: string) => void,
): Promise<void> {
  const parameters = parametersOf(kind === 'string' ? target : connectionStringOf(target))
  const ignored = [...new Set(parameters.keys())].filter((name) => !KNOWN.has(name))
  if (kind === 'string' && ignored.length > 0) {
    const advice = ignored.some((name) => /schema|search_?path/i.test(name))
      ? 'To choose a schema, write ?schema=NAME.'
      : 'Give sitemill a connection string without it.'
    warn(`The pg driver ignores ${ignored.map(describeValue).join(' and ')} in "connection". ${advice}`)
  }
  const schema = parameters.get('schema')
  if (!schema || (await isCurrentSchema(client, schema))) return
  const advice =
    kind === 'string'
      ? 'The database has no such schema that this user may use: check its spelling, and GRANT USAGE.'
      : 'A Pool or Client of pg ignores it: pass the connection string itself, or name the schema in "query".'
  warn(`The parameter "schema" in "connection" has no effect, so another schema's tables are read. ${advice}`)
}

function connectionStringOf(poolOrClient: object): string {
  const { options } = poolOrClient as { options?: unknown }
  return isRecord(options) && typeof options.connectionString === 'string' ? options.connectionString : ''
}

async function isCurrentSchema(client: PostgresClient, schema: string): Promise<boolean> {
  const result = await client.query({ text: `SELECT WHERE current_schema() = ${pg.escapeLiteral(schema)}` })
  return (result as pg.QueryResult).rowCount === 1
}
