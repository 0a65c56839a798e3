import type { Catalogue, ContentType } from '../choose-types.ts'
import { wrongShape } from '../replies.ts'
import type { Query } from './client.ts'
import { typesQuery } from './queries.ts'
import { readAll } from './walk.ts'

/** Public to WPGraphQL, but no pages. The last four are WooCommerce's. */
const NOT_LISTED = [
  'attachment',
  'post_format',
  'product_variation',
  'product_type',
  'product_visibility',
  'product_shipping_class',
]

export interface GraphqlType extends ContentType {
  singleName: string
  /** The path of a post type's archive, below WordPress's address. */
  archive: string | undefined
}

interface Described {
  name: string
  graphqlSingleName: string
  public: boolean | null
  isRestricted: boolean | null
  uri?: string | null
}

/** The post types and taxonomies of the schema, the public ones as the default. */
export async function discover(query: Query, archives: boolean): Promise<Catalogue<GraphqlType>> {
  async function list(connection: 'contentTypes' | 'taxonomies'): Promise<GraphqlType[]> {
    const found = await readAll<Described>(query, { document: typesQuery(connection, archives), key: 'name' })
    // A visitor is shown public types only, as restricted and with `public` withheld. An editor is shown all.
    return found.map((type) => ({
      name: type.name,
      singleName: type.graphqlSingleName,
      archive: type.uri ?? undefined,
      isDefault: Boolean(type.public || type.isRestricted) && !NOT_LISTED.includes(type.name),
    }))
  }
  const [types, taxonomies] = await Promise.all([list('contentTypes'), list('taxonomies')])
  if (types.length === 0) throw wrongShape('a list of types')
  return { types, taxonomies }
}
