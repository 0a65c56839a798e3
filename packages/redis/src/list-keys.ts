import type { Connection } from './connection.ts'

/** How many keys Redis looks at in one step, which takes it a few milliseconds. */
const STEP = '10000'
const START = '0'

/**
 * Redis finds a prefix only by looking at every key, other people's too. So a listing with a prefix takes one step,
 * from where the last one stopped, and in a large Redis leaves keys out. A listing with no prefix takes every step.
 */
export function createLister(redis: Connection, storePrefix: string): (prefix?: string) => Promise<string[]> {
  const stoppedAt = new Map<string, string>()

  async function step(cursor: string, prefix: string): Promise<{ next: string; keys: string[] }> {
    const pattern = `${(storePrefix + prefix).replaceAll(/[\\*?[\]]/g, String.raw`\$&`)}*`
    const reply = await redis.send('SCAN', cursor, 'MATCH', pattern, 'COUNT', STEP)
    const [next, found] = reply as [Buffer, Buffer[]]
    return { next: String(next), keys: found.map((key) => String(key).slice(storePrefix.length)) }
  }

  async function listSome(prefix: string): Promise<string[]> {
    const { next, keys } = await step(stoppedAt.get(prefix) ?? START, prefix)
    stoppedAt.set(prefix, next)
    return keys
  }

  async function listAll(): Promise<string[]> {
    const all: string[] = []
    let cursor = START
    do {
      const { next, keys } = await step(cursor, '')
      all.push(...keys)
      cursor = next
    } while (cursor !== START)
    return all
  }

  // SCAN may give a key twice.
  return async (prefix) => [...new Set(await (prefix === undefined ? listAll() : listSome(prefix)))]
}
