import type { Store } from '@sitemill/core'
import { borrowConnection } from './borrowed-connection.ts'
import type { Command, Connection } from './connection.ts'
import { warnOfEviction } from './eviction.ts'
import { createLister } from './list-keys.ts'
import { checkRedisOptions, noServerError, type Client, type RedisStoreOptions } from './options.ts'
import { ownConnection } from './own-connection.ts'

export interface RedisStore extends Store {
  /** Closes the connection that `url` opened. It never closes your own `client`. A process can end without it. */
  close(): Promise<void>
}

/** With no second argument it expects no value, which GET gives as false. */
const SWAP = `if redis.call('GET', KEYS[1]) ~= (ARGV[2] or false) then return 0 end
redis.call('SET', KEYS[1], ARGV[1])
return 1`

/** A swap sends two values as base64, and some of Upstash's databases take 1 MB in a request. */
const MAX_TEXT_VALUE_BYTES = 360_000

/**
 * Keeps builds in Redis, so that many instances serve one sitemap and only one of them builds it.
 *
 * @example
 * const handler = createHandler(sitemap, { store: redisStore({ url: process.env.REDIS_URL }) })
 */
export function redisStore(options: RedisStoreOptions): RedisStore {
  const { server, prefix } = checkRedisOptions(options)
  const redis = openConnection(server)
  // Values as text get keys of their own, so that a client of bytes never takes them for damaged ones.
  const ownPrefix = redis.isText ? `${prefix}text:` : prefix
  const fullPrefix = redis.keyPrefix + ownPrefix
  const named = (key: string): string => (redis.addsKeyPrefix ? ownPrefix : fullPrefix) + key
  let hasWritten = false

  async function write(...command: Command): Promise<unknown> {
    const warning = hasWritten ? undefined : warnOfEviction(redis)
    hasWritten = true
    const [reply] = await Promise.all([redis.send(...command), warning])
    return reply
  }

  return {
    ...(redis.isText && { maxValueBytes: MAX_TEXT_VALUE_BYTES }),
    get: async (key) => ((await redis.send('GET', named(key))) as Buffer | null) ?? undefined,
    async set(key, value) {
      await write('SET', named(key), toBuffer(value))
    },
    async swap(key, expected, value) {
      const values = expected === undefined ? [value] : [value, expected]
      return Number(await write('EVAL', SWAP, '1', named(key), ...values.map(toBuffer))) === 1
    },
    async delete(key) {
      await redis.send('DEL', named(key))
    },
    keys: createLister(redis, fullPrefix),
    close: async () => redis.close?.(),
  }
}

function openConnection(server: URL | Client | undefined): Connection {
  if (server === undefined) return { send: () => Promise.reject(noServerError()), keyPrefix: '' }
  return server instanceof URL ? ownConnection(server) : borrowConnection(server)
}

function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}
