import { readSource } from '@sitemill/testkit/conformance'
import type { SiteOptions } from '@sitemill/testkit/wordpress'
import { wordpressGraphqlStandIn } from '@sitemill/testkit/wordpress-graphql'
import { loadSite, startEmptyWordPress, type WordPressServer } from '@sitemill/testkit/wordpress-server'
import { wordpress, type WordPressOptions } from '@sitemill/wordpress'
import { wordpressGraphql } from '@sitemill/wordpress/graphql'
import { afterAll, beforeAll } from 'vitest'

export const CMS = 'https://cms.example.com'
export const SITE = 'https://example.com'

/** A folder with a WordPress in `wordpress`, and in `plugins` each plugin that testkit's `Plugin` names. */
export const STACK = process.env.SITEMILL_WORDPRESS_STACK || undefined
export const NO_STACK = 'SITEMILL_WORDPRESS_STACK names no folder with a WordPress and its plugins'

export const UNLESS_STACK = STACK ? '' : ` (skipped, since ${NO_STACK})`

export type Api = 'rest' | 'plugin' | 'graphql'
type Options = Partial<WordPressOptions> & { site?: string }

/** A site that is up, and the ways to read it. */
export function connect(home: string, fetch: typeof globalThis.fetch, apis: readonly Api[]) {
  const open = (api: Api, options: Partial<WordPressOptions> = {}) =>
    api === 'graphql'
      ? wordpressGraphql({ endpoint: `${home}/index.php?graphql`, fetch, timeout: 200_000, ...options })
      : wordpress({ url: home, fetch, timeout: 200_000, plugin: api === 'plugin', ...options })

  async function read(api: Api, { site = SITE, ...options }: Options = {}) {
    const reading = await readSource(open(api, options), { site })
    // WPGraphQL gives posts newest first.
    const entries = reading.entries.toSorted((a, b) => (a.url < b.url ? -1 : 1))
    return { ...reading, entries, urls: entries.map(({ url }) => url) }
  }

  return {
    open,
    read,
    apis,
    /** A `fetch` for which the REST API is closed. */
    withoutRest: async (input: RequestInfo | URL, init?: RequestInit) =>
      init?.method === 'POST' ? fetch(input, init) : new Response('', { status: 403 }),
    /** What each API gives, by its name, so that a failure shows which one differs. */
    async readAll(options?: Options) {
      const readings: Partial<Record<Api, Awaited<ReturnType<typeof read>>>> = {}
      for (const api of apis) readings[api] = await read(api, options)
      return readings
    },
    /** The same expectation for each API, but for those that are named. */
    alike: (expected: object, others: Partial<Record<Api, object>> = {}) =>
      Object.fromEntries(apis.map((api) => [api, { ...expected, ...others[api] }])),
  }
}

export type Connection = ReturnType<typeof connect>
/** Declares a case, on the site that the options describe. */
export type Check = (name: string, site: SiteOptions, body: (cms: Connection) => Promise<void>) => void

const ALL: Api[] = ['rest', 'plugin', 'graphql']

export function loadStandIn(site: SiteOptions): Connection {
  const standIn = wordpressGraphqlStandIn({ ...site, plugin: true })
  return connect(
    site.formerHome ?? standIn.site.home,
    async (input, init) => standIn(new Request(input, init)),
    ALL,
  )
}

/** Starts a WordPress for the tests of the file. */
export function useWordPress(stack: string | undefined) {
  let server: WordPressServer
  beforeAll(async () => {
    server = await startEmptyWordPress(stack)
  })
  afterAll(() => server?.close())

  return {
    server: () => server,
    async load(site: SiteOptions, webhook?: { url: string; secret: string }): Promise<Connection> {
      await loadSite(server, { ...site, plugins: stack ? ['wp-graphql', ...(site.plugins ?? [])] : [] })
      await server.installPlugin(webhook)
      return connect(site.formerHome ?? site.home ?? CMS, server.fetch, stack ? ALL : ['rest', 'plugin'])
    },
  }
}
