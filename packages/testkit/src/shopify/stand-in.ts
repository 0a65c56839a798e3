import { createRequire } from 'node:module'
import {
  buildClientSchema,
  execute,
  getDirectiveValues,
  getOperationAST,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql'
import type { StandIn } from '../loopback/index.ts'
import type { Context } from './catalogue.ts'
import type { Limits } from './connection.ts'
import { createQueryRoot, type Contents } from './query-root.ts'

export interface ShopifyStore extends Contents, Limits {
  /** With neither token set, any token is taken. */
  publicAccessToken?: string
  privateAccessToken?: string
  /** The published languages beside English, such as `['FR']`. Any other falls back to English. */
  languages?: readonly string[]
  /** The countries of its markets. Any other falls back to US. Default: all. */
  markets?: readonly string[]
  /** Every nth request is answered with `THROTTLED` inside a 200. */
  throttlesEvery?: number
  state?: keyof typeof CLOSED
  /** The schema to run queries on, as an introspection result. Default: the one that Hydrogen ships. */
  schema?: IntrospectionQuery
}

const VERSIONS = ['2026-01', '2026-04', '2026-07', '2026-10']
const CLOSED = {
  unpaid: { status: 402, errors: 'Unavailable Shop' },
  locked: { status: 423, errors: 'This shop is unavailable' },
  passwordProtected: {
    status: 400,
    errors: [{ message: 'Online Store channel is locked.', extensions: { code: 'BAD_REQUEST' } }],
  },
}

let loadedSchema: GraphQLSchema | undefined

function loadSchema(): GraphQLSchema {
  const file: unknown = createRequire(import.meta.url)('@shopify/hydrogen-react/storefront.schema.json')
  return buildClientSchema(file as IntrospectionQuery, { assumeValid: true })
}

function isAuthorised({ publicAccessToken, privateAccessToken }: ShopifyStore, headers: Headers): boolean {
  const publicToken = headers.get('x-shopify-storefront-access-token')
  const privateToken = headers.get('shopify-storefront-private-token')
  if (!publicAccessToken && !privateAccessToken) return Boolean(publicToken ?? privateToken)
  return publicToken === publicAccessToken || privateToken === privateAccessToken
}

/**
 * A store's Storefront API: Shopify's real schema, with its page size, depth limit, filters and throttling.
 *
 * @example
 * const { url } = await serve(shopifyStandIn({ products: ['chair', 'lamp'] }))
 * shopify({ storeDomain: url, publicAccessToken: 'any' })
 */
export function shopifyStandIn(store: ShopifyStore = {}): StandIn {
  const schema = store.schema
    ? buildClientSchema(store.schema, { assumeValid: true })
    : (loadedSchema ??= loadSchema())
  const rootValue = createQueryRoot(store, store)
  let requests = 0

  function readContext(document: DocumentNode, variables: Record<string, unknown>): Context {
    const asked = getDirectiveValues(schema.getDirective('inContext')!, getOperationAST(document)!, variables)
    const { language, country } = (asked ?? {}) as Partial<Context>
    const hasMarket = country !== undefined && (store.markets?.includes(country) ?? true)
    return {
      language: store.languages?.find((code) => code === language) ?? 'EN',
      country: hasMarket ? country : 'US',
    }
  }

  async function run(query: string, variableValues: Record<string, unknown>): Promise<object> {
    if (++requests % (store.throttlesEvery ?? Infinity) === 0) {
      return { errors: [{ message: 'Throttled', extensions: { code: 'THROTTLED' } }] }
    }
    let document: DocumentNode
    try {
      document = parse(query)
    } catch (error) {
      return { errors: [error] }
    }
    const errors = validate(schema, document)
    if (errors.length > 0) return { errors }
    const context = readContext(document, variableValues)
    const result = await execute({ schema, document, rootValue, variableValues, contextValue: context })
    return { ...result, extensions: { context } }
  }

  return async (request) => {
    const asked = /^\/api\/([^/]+)\/graphql\.json$/.exec(new URL(request.url).pathname)?.[1]
    const version = VERSIONS.find((known) => asked !== undefined && known >= asked)
    if (version === undefined || request.method !== 'POST') {
      return Response.json({ errors: 'Not Found' }, { status: 404 })
    }
    if (store.state !== undefined) {
      const { status, errors } = CLOSED[store.state]
      return Response.json({ errors }, { status })
    }
    if (!isAuthorised(store, request.headers)) {
      return Response.json(
        { errors: [{ message: '', extensions: { code: 'UNAUTHORIZED' } }] },
        { status: 401 },
      )
    }
    const { query, variables = {} } = (await request.json()) as {
      query: string
      variables?: Record<string, unknown>
    }
    return Response.json(await run(query, variables), { headers: { 'x-shopify-api-version': version } })
  }
}
