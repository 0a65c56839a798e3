import { BlobsServer } from '@netlify/blobs/server'
import { serve, type Running } from '../loopback/index.ts'
import { scratchFolder } from '../process/index.ts'

export interface NetlifyServices extends Running {
  /** What a function's environment holds. */
  env: Record<string, string>
  /** The tags of each purge that was accepted. */
  purged: string[][]
}

export const NETLIFY_API = 'https://api.netlify.com'
const TOKEN = 'a-token'
const PURGES_IN_WINDOW = 2
const WINDOW_MS = 5000

/** Serves Netlify's own Blobs server, and a stand-in for its purge API, on one loopback port. */
export async function startNetlifyServices(): Promise<NetlifyServices> {
  const folder = await scratchFolder()
  const blobs = new BlobsServer({ directory: folder.path, token: TOKEN })
  // Its start() would listen on every interface.
  const askBlobs: (request: Request) => Promise<Response> = Reflect.get(blobs, 'handleRequest').bind(blobs)
  const purged: string[][] = []
  const purgeTimes: number[] = []
  let lastWrite: Promise<unknown> = Promise.resolve()

  async function purge(request: Request): Promise<Response> {
    if (request.headers.get('authorization') !== `Bearer ${TOKEN}`) return new Response(null, { status: 401 })
    if (purgeTimes.filter((time) => time > Date.now() - WINDOW_MS).length >= PURGES_IN_WINDOW)
      return new Response(null, { status: 429 })
    purgeTimes.push(Date.now())
    purged.push((await request.json()).cache_tags)
    return new Response(null, { status: 202 })
  }

  const server = await serve((request) => {
    if (new URL(request.url).pathname === '/api/v1/purge') return purge(request)
    if (request.method !== 'PUT') return askBlobs(request)
    // The local server checks a condition and writes in two steps. The service does both in one.
    const answer = lastWrite.then(() => askBlobs(request))
    lastWrite = Promise.allSettled([answer])
    return answer
  })
  Reflect.set(blobs, 'address', server.url)
  const urls = { edgeURL: server.url, uncachedEdgeURL: server.url }
  const context = { ...urls, primaryRegion: 'us-east-1', siteID: 's', deployID: 'd', token: TOKEN }
  const env = {
    NETLIFY_BLOBS_CONTEXT: btoa(JSON.stringify(context)),
    NETLIFY_PURGE_API_TOKEN: TOKEN,
    SITE_ID: 's',
  }
  const stop = async (): Promise<void> => {
    await server.stop()
    await folder[Symbol.asyncDispose]()
  }
  return { url: server.url, env, purged, stop, [Symbol.asyncDispose]: stop }
}

/** A `fetch` that sends what is meant for Netlify's API to these services. */
export function fetchWithNetlifyAt(url: string, realFetch = fetch): typeof fetch {
  return (input, init) => realFetch(typeof input === 'string' ? input.replace(NETLIFY_API, url) : input, init)
}
