import { defineSource, type Source } from '@sitemill/core'
import { createHttp, deferUnset, toEntries, walkPages } from '@sitemill/core/adapter'
import { findKeys } from '../client.ts'
import { ask, SERVICE } from './client.ts'
import { readConnection } from './connection.ts'
import { readOptions, type GraphqlOptions, type Settings } from './options.ts'

/**
 * Lists the nodes of any Relay connection in a GraphQL API.
 *
 * @example
 * graphql({
 *   url: 'https://api.example.com/graphql',
 *   query: `query ($after: String) {
 *     products(first: 100, after: $after) { nodes { slug } pageInfo { hasNextPage endCursor } }
 *   }`,
 *   connection: 'products',
 *   entry: (product: { slug: string }) => `/products/${product.slug}`,
 * })
 */
export function graphql<Node = Record<string, unknown>>(options: GraphqlOptions<Node>): Source {
  return deferUnset(() => createSource(readOptions(options)))
}

function createSource<Node>(settings: Settings<Node>): Source {
  const { url, query, connection, entry, variables = {}, headers } = settings
  const http = createHttp({ name: SERVICE, origin: url, headers }, settings)

  return defineSource(
    async function* (context) {
      const { signal, omit } = context
      const pages = walkPages<unknown, string | null>(context, {
        service: SERVICE,
        advice: 'Check that the query passes $after to the connection.',
        start: null,
        identify: (node) => JSON.stringify(node),
        page: async (after) =>
          readConnection(
            await ask(http, { url, query, variables: { ...variables, after }, signal }),
            connection,
          ),
      })
      for await (const nodes of pages) {
        for (const node of nodes) if (node === null) omit('protected')
        yield toEntries(nodes.filter((node) => node !== null) as Node[], entry, context)
      }
    },
    { secrets: [...http.secrets, ...findKeys([...url.searchParams, ...Object.entries(variables)])] },
  )
}
