import { unescape } from 'node:querystring'
import { optionError } from '@sitemill/core/adapter'
import { CALLER, type PostgresClient, type PostgresPool } from './options.ts'

export type Connection =
  | { kind: 'string'; target: string }
  | { kind: 'pool'; target: PostgresPool }
  | { kind: 'client'; target: PostgresClient }

const EXAMPLE = "'postgres://user:password@host:5432/database'"

/** Tells what the `connection` option is, and what in it is secret. */
export function parseConnection(given: string | object): { connection: Connection; secrets: string[] } {
  if (typeof given === 'string') {
    const target = given.trim()
    return { connection: { kind: 'string', target }, secrets: findPasswords(target) }
  }
  const has = (method: string): boolean => typeof Reflect.get(given, method) === 'function'
  // A Client has `connect` too, but only a Client has type parsers.
  if (has('connect') && !has('getTypeParser')) {
    return { connection: { kind: 'pool', target: given as PostgresPool }, secrets: [] }
  }
  if (has('query') && has('on'))
    return { connection: { kind: 'client', target: given as PostgresClient }, secrets: [] }
  throw optionError(
    CALLER,
    '"connection" must be a connection string, or a Pool or Client of the pg package. ' +
      'For settings, pass new pg.Pool(settings); for another driver or an ORM, pass its connection string.',
  )
}

/** Throws if the text is no connection string. */
export function findPasswords(text: string, caller: string = CALLER): string[] {
  const isSocketFolder = text.startsWith('/')
  if (isSocketFolder) return []
  if (!/^(?:postgres(?:ql)?:\/\/|socket:)/i.test(text)) {
    throw optionError(caller, `"connection" must be a connection string such as ${EXAMPLE}.`)
  }
  // With a socket folder in the query, the host may be empty, which a URL with a user can't have.
  const url = URL.parse(text) ?? URL.parse(text.replace('@/', '@socket/'))
  // An unescaped "/", "?" or "#" ends the host early, and makes a part of the password pass for the host or the port.
  if (url === null || (url.username === '' && /^[^=]*@/.test(url.pathname + url.search + url.hash))) {
    throw optionError(
      caller,
      `"connection" is not a valid URL like ${EXAMPLE}. Percent-encode any "/", "?", "#" or "@" in the password.`,
    )
  }
  return [url.password, unescape(url.password), ...url.searchParams.getAll('password')]
}
