import { BlobsServer } from '@netlify/blobs/server'
import { serve, type Running } from '../loopback/index.ts'
import { scratchFolder } from '../process/index.ts'

export interface NetlifyServices extends Running {
  /** The tags of each purge that was accepted. */
  purged: string[][]
}

const NETLIFY_API = 'https://api.netlify.com'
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
  const stop = async (): Promise<void> => {
    await server.stop()
    await folder[Symbol.asyncDispose]()
  }
  return { url: server.url, purged, stop, [Symbol.asyncDispose]: stop }
}

/** The environment of a function that uses the services at `url`. */
export function netlifyEnv(url: string): Record<string, string> {
  const blobs = {
    edgeURL: url,
    uncachedEdgeURL: url,
    primaryRegion: 'us-east-1',
    siteID: 's',
    deployID: 'd',
    token: TOKEN,
  }
  return { NETLIFY_BLOBS_CONTEXT: btoa(JSON.stringify(blobs)), NETLIFY_PURGE_API_TOKEN: TOKEN, SITE_ID: 's' }
}

/** A `fetch` that sends what is meant for Netlify's API to these services. */
export function fetchWithNetlifyAt(url: string, realFetch = fetch): typeof fetch {
  return (input, init) => {
    const target = input instanceof Request ? input.url : String(input)
    if (!target.startsWith(NETLIFY_API)) return realFetch(input, init)
    const moved = target.replace(NETLIFY_API, url)
    return realFetch(input instanceof Request ? new Request(moved, input) : moved, init)
  }
}
