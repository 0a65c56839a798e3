import { checkOptions, optionError } from '@sitemill/core/adapter'

/** The part of a `redis` client that is used. */
export interface NodeRedisClient {
  sendCommand(args: (string | Buffer)[], options?: object): Promise<unknown>
  options?: { keyPrefix?: string | Buffer | undefined } | undefined
}

/** The part of an `ioredis` client that is used. */
export interface IoRedisClient {
  callBuffer(command: string, args: (string | Buffer)[]): Promise<unknown>
  options: { keyPrefix?: string | undefined; enableAutoPipelining?: boolean | undefined }
}

/** The part of what `createSentinel()` of `redis` gives that is used. */
export interface SentinelClient {
  sendCommand(isReadonly: boolean, args: (string | Buffer)[], options?: object): Promise<unknown>
  getSentinelNode(): unknown
}

/** The part of an `@upstash/redis` client that is used. */
export interface UpstashClient {
  exec(command: [name: string, ...args: string[]]): Promise<unknown>
}

export type Client = NodeRedisClient | IoRedisClient | SentinelClient | UpstashClient

export interface RedisStoreOptions {
  /** A `redis://` or `rediss://` URL. The store connects on first use, and again after an outage. */
  url?: string | undefined
  /** In place of `url`: your own client from `redis`, `ioredis` or `@upstash/redis`. You connect it and you close it. */
  client?: Client | undefined
  /** Starts every key. Default: `sitemill:`. */
  prefix?: string | undefined
}

const CALLER = 'redisStore()'

/** `server` is undefined if the options name none, which is an error only once the store is used. */
export function checkRedisOptions(given: RedisStoreOptions): {
  server: URL | Client | undefined
  prefix: string
} {
  const options = checkOptions(CALLER, given, {
    url: { is: 'string' },
    client: { is: 'object' },
    prefix: { is: 'string' },
  })
  const { client, prefix = 'sitemill:' } = options
  const url = options.url?.trim()
  if (client !== undefined) {
    if (url) throw optionError(CALLER, 'give "url" or "client", not both.')
    if ('masters' in client || Reflect.get(client, 'isCluster') === true) {
      throw optionError(CALLER, '"client" is a cluster client. Give it a client of one Redis server.')
    }
    if ('callBuffer' in client || 'sendCommand' in client || 'exec' in client)
      return { server: client, prefix }
    throw optionError(
      CALLER,
      '"client" must come from the redis, ioredis or @upstash/redis package. For others, use fromUnstorage.',
    )
  }
  if (!url) return { server: undefined, prefix }
  // The value is not shown, since it may hold a password.
  if (!isRedisUrl(url)) {
    const advice = 'Percent-encode any special characters in its password.'
    throw optionError(
      CALLER,
      `"url" must be a redis:// or rediss:// URL, such as 'redis://localhost:6379'. ${advice}`,
    )
  }
  return { server: new URL(url), prefix }
}

function isRedisUrl(text: string): boolean {
  const url = URL.parse(text)
  return url !== null && /^rediss?:\/\//.test(text) && !/%(?![\da-f]{2})/i.test(url.username + url.password)
}

export function noServerError(): Error {
  return optionError(
    CALLER,
    `"url" or "client" is required. Write, for example, url: 'redis://localhost:6379'. ` +
      'If it comes from the environment, is the variable set?',
  )
}
