import type { Entry, ReadContext } from '@sitemill/core'
import type { Http } from '@sitemill/core/adapter'
import { areListed, RECENT_PRODUCTS } from './are-listed.ts'
import { createClient, type Ask } from './client.ts'
import { isNodes, PAGE_SIZE } from './connection.ts'
import { wrongShape } from './explain.ts'
import type { Node, ShopifyType } from './items.ts'
import type { Settings } from './options.ts'
import { RESOURCES, TYPES } from './resources.ts'
import { selectFields } from './selection.ts'
import type { ToEntries } from './to-entry.ts'

const GLOBAL_ID = /^gid:\/\/shopify\/(\w+)\/\d+$/

/** A key is an item's global id. A bare number, as the admin shows it, is tried as a product's. */
export function createLookup(
  http: Http,
  lists: readonly { type: ShopifyType; toEntries: ToEntries }[],
  settings: Settings,
): (keys: readonly string[], context: ReadContext) => Promise<Entry[] | null> {
  const { locales = [undefined] } = settings
  const selected = lists.map(({ type }) => selectFields(type, settings)).join()

  /** Whether a change of this item shows in its own entries alone. A blog's handle is in its articles' paths. */
  function staysLocal(id: string): boolean {
    const type = typeOf(id)
    return type !== undefined && !RESOURCES[type].node!.linkedBy.test(selected)
  }

  return async (keys, context) => {
    const guesses = keys.filter((key) => /^\d+$/.test(key))
    const ids = [...new Set(keys.map((key) => (guesses.includes(key) ? toProductId(key) : key)))]
    if (!ids.every(staysLocal)) return null
    const askIn = createClient(http, settings, context.warn)
    const entries: Entry[] = []
    for (const { type, toEntries } of lists) {
      const own = ids.filter((id) => typeOf(id) === type)
      const byLocale = await Promise.all(
        locales.map((locale) => readNodes(askIn(locale, context.signal), type, own, settings)),
      )
      if (byLocale.includes(undefined)) return null
      const items = own.map((_, index) => byLocale.map((nodes) => nodes![index]!))
      entries.push(...toEntries(items, context))
    }
    const found = new Set(entries.map(({ key }) => key))
    return guesses.every((key) => found.has(toProductId(key))) ? entries : null
  }
}

function toProductId(number: string): string {
  return `gid://shopify/Product/${number}`
}

function typeOf(id: string): ShopifyType | undefined {
  const name = GLOBAL_ID.exec(id)?.[1]
  return name === undefined ? undefined : TYPES.find((type) => RESOURCES[type].node?.name === name)
}

/**
 * Shopify answers `null` for an item that is deleted, or not published to the token's channel or the market.
 * The result is `undefined` if it gives a product that its list lacks, where only a full read is sure to be right.
 */
async function readNodes(
  ask: Ask,
  type: ShopifyType,
  ids: readonly string[],
  settings: Settings,
): Promise<(Node | null)[] | undefined> {
  const isProduct = type === 'product'
  const selection = `${selectFields(type, settings)} ${isProduct ? 'createdAt' : ''}`
  const found: (Node | null)[] = []
  const listed = new Set<string | undefined>()
  for (let start = 0; start < ids.length; start += PAGE_SIZE) {
    const batch = ids.slice(start, start + PAGE_SIZE)
    const { nodes, recent } = await ask({
      body: `nodes(ids: $ids) { ... on ${RESOURCES[type].node!.name} { ${selection} } } ${isProduct ? RECENT_PRODUCTS : ''}`,
      variables: { ids: ['[ID!]!', batch] },
    })
    if (!Array.isArray(nodes) || nodes.length !== batch.length || !isNodes(nodes.filter(Boolean)))
      throw wrongShape(`an answer for each ${type} that was asked for`)
    found.push(...(nodes as (Node | null)[]))
    for (const { id } of (recent as { nodes?: Node[] } | undefined)?.nodes ?? []) listed.add(id)
  }
  const doubted = found.filter((node): node is Node => isProduct && node !== null && !listed.has(node.id))
  return (await areListed(ask, doubted)) ? found : undefined
}
