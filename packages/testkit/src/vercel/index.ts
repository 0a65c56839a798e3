import { serve, type Running } from '../loopback/index.ts'

export interface VercelServices extends Running {
  /** The Runtime Cache's items. Delete some to play an eviction. */
  items: Map<string, string>
  purged: string[]
}

const MAX_ITEM_BYTES = 2_000_000

/** A stand-in for Vercel's Runtime Cache and its purge API, which `vercelContext` talks to. */
export async function startVercelServices(): Promise<VercelServices> {
  const items = new Map<string, string>()
  const purged: string[] = []
  const server = await serve(async (request) => {
    const key = new URL(request.url).pathname
    const body = await request.text()
    if (key === '/purge') purged.push(body)
    else if (request.method === 'GET') return new Response(items.get(key) ?? 'null')
    else if (request.method === 'DELETE') items.delete(key)
    // An item that is too large is not cached, and no error says so.
    else if (body.length <= MAX_ITEM_BYTES) items.set(key, body)
    return new Response()
  })
  return { ...server, items, purged }
}

/** What Vercel's runtime gives its SDK during a request, on the services at `url`. */
export function vercelContext(url: string, realFetch = fetch): object {
  const send = async (method: string, path: string, body?: string): Promise<string> =>
    (await realFetch(`${url}/${path}`, { method, body })).text()
  return {
    cache: {
      get: async (key: string) => JSON.parse(await send('GET', key)),
      set: (key: string, value: unknown) => send('POST', key, JSON.stringify(value)),
      delete: (key: string) => send('DELETE', key),
    },
    purge: { dangerouslyDeleteByTag: (tag: string) => send('POST', 'purge', tag) },
  }
}

export const VERCEL_CONTEXT: symbol = Symbol.for('@vercel/request-context')
