import { walkPages } from '@sitemill/core/adapter'
import type { Ask } from './client.ts'
import { NEW_PASS, readPage } from './connection.ts'
import type { Node } from './items.ts'

/** A product whose webhook has just come is nearly always among these, which saves a request. */
export const RECENT_PRODUCTS =
  'recent: products(first: 25, sortKey: UPDATED_AT, reverse: true) { nodes { id } }'

/**
 * Whether Shopify's list of products has each of these. An unlisted product is given by its id as if it were listed,
 * and only the lists leave it out. They have no filter by id, so they are read from each product's second of creation.
 */
export async function areListed(ask: Ask, products: readonly Node[]): Promise<boolean> {
  let missing = products.toSorted((one, other) => timeOf(one) - timeOf(other))
  if (missing.length === 0) return true
  const connection = { ask, name: 'products', selection: 'id handle createdAt' }
  const until = missing.at(-1)!.createdAt
  const pages = walkPages(
    { warn() {} },
    {
      service: 'Shopify',
      start: { since: missing[0]!.createdAt, pass: NEW_PASS },
      async page({ since, pass }) {
        const search = `created_at:>='${since}' AND created_at:<='${until}'`
        const { nodes, onward } = await readPage(connection, { sortKey: 'CREATED_AT', search }, pass)
        const ids = new Set(nodes.map(({ id }) => id))
        missing = missing.filter(({ id }) => !ids.has(id))
        const [oldest] = missing
        const gap = timeOf(oldest) - timeOf(nodes.at(-1))
        // The gap is negative once the list has passed a missing product, and NaN once none is missing.
        if (typeof onward === 'string' || !(gap >= 0)) return { items: nodes, next: null }
        const canJump = gap > 0 && oldest!.createdAt !== since
        const next = canJump ? { since: oldest!.createdAt, pass: NEW_PASS } : { since, pass: onward }
        return { items: nodes, next }
      },
    },
  )
  for await (const _ of pages) if (missing.length === 0) return true
  return false
}

function timeOf(node: Node | undefined): number {
  return Date.parse(node?.createdAt ?? '')
}
