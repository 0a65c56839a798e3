import { SitemillError } from '@sitemill/core'
import { describeError, isRecord } from '@sitemill/core/adapter'

/** Each is tried on the error's code, a space and its message. A pooler gives all its errors the code 08P01. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /unsupported startup parameter/,
    'A pooler such as PgBouncer refuses that setting. Pass a connection string with the timeout or "schema" as a parameter of its own, or set it with ALTER ROLE.',
  ],
  [
    /query_wait_timeout|max_client_conn/,
    'The pooler has no connection to spare. Raise its pool size, or connect to the database directly.',
  ],
  [/^53300/, 'Close some connections, or connect through a pooler.'],
  [
    /^28|SASL|authentication failed/,
    'Check the user and the password in "connection", and whether the server wants sslmode=verify-full.',
  ],
  [/^3D000|no such database/, 'Check the name of the database in "connection".'],
  [
    /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)/,
    'Name the server\'s CA file with sslrootcert in "connection".',
  ],
  [/^25006/, 'The query runs in a read-only transaction: take out what writes or locks.'],
  [/^25P02/, "An earlier statement failed in the client's transaction: roll that back first."],
  [
    /^25P03/,
    'The source waited for its turn: list it earlier, or raise idle_in_transaction_session_timeout.',
  ],
  [/^(?:25P01|34000)/, "Other code ended the client's transaction during the read: pass a Pool instead."],
  [/^42501/, 'Grant the user SELECT on what "query" reads.'],
  [/^42P02|bind message supplies/, 'Check that "params" has one value for each of $1, $2 and so on.'],
  [/^42P01/, 'Check "query". For a table outside the usual schema, write its schema too.'],
  [/^42601/, 'Check "query", which must be one SELECT.'],
  [/^42/, 'Check "query".'],
  [/^57014.*statement timeout/, 'Add an index for the query, lower "batchSize", or raise statement_timeout.'],
  [/^57P0|Connection terminated|ECONNRESET/, 'Check that the server is up.'],
  [
    /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|E(?:HOST|NET)UNREACH)|timeout expired/,
    'Check the host and the port in "connection", and that the server is up.',
  ],
]

/** The server's own words, with advice where the cause is known. */
export function explain(cause: unknown): SitemillError {
  if (cause instanceof SitemillError) return cause
  const problem = describeError(cause).replace(/\.$/, '')
  const code = isRecord(cause) && typeof cause.code === 'string' ? cause.code : ''
  const advice = ADVICE.find(([sign]) => sign.test(`${code} ${problem}`))?.[1]
  const message = `Reading from PostgreSQL failed: ${problem}.`
  return new SitemillError('SOURCE_FAILED', advice ? `${message} ${advice}` : message, { cause })
}
