import type { Connection } from './connection.ts'

/** Warns if the server may drop keys that have no expiry, as the store's have none. */
export async function warnOfEviction(redis: Connection): Promise<void> {
  // A server that won't tell is no reason to fail. If it is down, the write that comes with this reports it.
  const info = String(await redis.send('INFO', 'memory').catch(() => ''))
  const policy = /^maxmemory_policy:([\w-]+)/m.exec(info)?.[1]
  if (policy === undefined || /^(?:noeviction|volatile-)/.test(policy)) return
  console.warn(
    `sitemill: This Redis may evict the sitemap when it is full, because its maxmemory-policy is ${policy}. ` +
      'The last good URLs would be lost with it. Set the policy to noeviction or volatile-lru, or give the handler a snapshot.',
  )
}
