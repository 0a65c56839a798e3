import type { PagedOptions } from '@sitemill/core'
import {
  adapterOptionRules,
  checkOptions,
  httpOptionRules,
  optionError,
  parseUrlOption,
  type AdapterOptions,
  type HttpOptions,
  type OptionRule,
} from '@sitemill/core/adapter'

export interface GraphqlOptions<Node = Record<string, unknown>>
  extends HttpOptions, Pick<AdapterOptions, 'headers'> {
  /** The API's endpoint. */
  url: string | undefined
  /** A query that passes `$after` to the connection, and asks for `pageInfo { hasNextPage endCursor }`. */
  query: string
  /** Where the reply's `data` has the connection, such as `'products'` or `'shop.articles'`. */
  connection: string
  /** Makes a node's path, entry or entries. `null` leaves the node out. */
  entry: PagedOptions<Node, never>['entry']
  /** The query's other variables. */
  variables?: Readonly<Record<string, unknown>> | undefined
}

const CALLER = 'graphql()'
const QUERY =
  "'query ($after: String) { products(first: 100, after: $after) { nodes { slug } pageInfo { hasNextPage endCursor } } }'"

const RULES = {
  url: { is: 'string', required: "'https://api.example.com/graphql'" },
  query: { is: 'string', required: QUERY },
  connection: { is: 'string', required: "'products'" },
  entry: { is: 'function', required: '(product) => `/products/${product.slug}`' },
  variables: { is: 'object' },
  ...adapterOptionRules('headers'),
  ...httpOptionRules,
} as const satisfies Record<keyof GraphqlOptions, OptionRule>

export type Settings<Node> = Omit<GraphqlOptions<Node>, 'url'> & { url: URL }

export function readOptions<Node>(options: GraphqlOptions<Node>): Settings<Node> {
  const given = checkOptions(CALLER, options, RULES)
  if (!/\$after\b/.test(given.query))
    throw optionError(CALLER, `"query" must take the cursor as $after. Write, for example, ${QUERY}.`)
  return { ...given, url: parseUrlOption(CALLER, 'url', given.url) }
}
