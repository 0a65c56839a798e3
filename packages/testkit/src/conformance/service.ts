import type { Source } from '@sitemill/core'
import { serve, type StandIn } from '../loopback/index.ts'
import type { Connection, Fixture, HttpAdapter, Scene } from './adapter.ts'
import { htmlPage, noFault, type Fault, type PageRequest } from './faults.ts'

export interface Service extends Fixture {
  /** The page requests so far. */
  pages: PageRequest[]
  scene: Scene
  /** May be replaced, for a service whose content changes. */
  standIn: StandIn
  /** Makes another source, as a new process would. */
  makeSource: () => Source
}

export interface Conditions extends Partial<Pick<Connection, 'timeout' | 'retries'>> {
  fault?: Fault
  scene?: Partial<Scene>
}

export const USUAL_SCENE: Scene = {
  folder: '',
  home: (own) => own,
  total: (count) => count,
  secret: (value) => value,
}

/** Serves the adapter's stand-in on loopback behind a fault, and makes a source that reads it. */
export async function startService(
  adapter: HttpAdapter,
  slugs: readonly string[],
  { fault = noFault, timeout = 50_000, retries = 0, scene: changes }: Conditions = {},
): Promise<Service> {
  const scene = { ...USUAL_SCENE, ...changes }
  const pages: PageRequest[] = []
  const service = { pages, scene, standIn: await adapter.standIn(slugs, scene) }
  const server = await serve(async (request) => {
    const { method, headers, signal } = request
    const seen = { url: new URL(request.url), method, body: await request.clone().text() }
    if (!`${seen.url.pathname}/`.startsWith(`${scene.folder}/`)) return htmlPage('Not found', 404)
    const answer = async (): Promise<Response> => service.standIn(request)
    if (adapter.isPage?.(seen) === false) return answer()
    const page = { ...seen, headers, signal, number: pages.length + 1, at: performance.now() }
    pages.push(page)
    return fault(page, answer)
  })
  const reroute: typeof fetch = (input, init) => {
    const { href, hostname, pathname, search } = new URL(input instanceof Request ? input.url : input)
    const url = hostname === '127.0.0.1' ? href : server.url + pathname + search
    return fetch(input instanceof Request ? new Request(url, input) : url, init)
  }
  const makeSource = (): Source =>
    adapter.source({ url: server.url + scene.folder, fetch: reroute, timeout, retries }, scene)
  try {
    return Object.assign(service, {
      source: makeSource(),
      makeSource,
      [Symbol.asyncDispose]: () => server.stop(),
    })
  } catch (error) {
    await server.stop()
    throw error
  }
}

/** The requests that asked for the same page as the first one, itself included. */
export function triesOfFirstPage({ pages }: Service): PageRequest[] {
  return pages.filter(({ url, body }) => url.href === pages[0]!.url.href && body === pages[0]!.body)
}
