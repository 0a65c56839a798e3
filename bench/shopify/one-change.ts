import { setTimeout as sleep } from 'node:timers/promises'
import { createHandler, createSitemap } from '@sitemill/core'
import { shopify } from '@sitemill/shopify'
import { connectShopify, shopifyStandIn, signShopifyWebhook } from '@sitemill/testkit/shopify'

const SITE = 'https://example.com'
const SECRET = 'a-signing-key'
/** Longer than the handler goes on looking for a change that the service may show late. */
const SETTLE_SECONDS = 40

export interface Cost {
  requests: number
  bytes: number
}

/** What Shopify is asked for by a first build, by a rename's webhook, and by a webhook that changes nothing. */
export async function measureChanges(count: number): Promise<Record<'first' | 'rename' | 'nothing', Cost>> {
  const products = Array.from({ length: count }, (_, index) => ({
    id: `gid://shopify/Product/${7_982_853_619_734 + index}`,
    handle: `organic-cotton-shirt-${index}`,
  }))
  let standIn = shopifyStandIn({ products })
  let cost: Cost = { requests: 0, bytes: 0 }
  const { options } = connectShopify(async (request) => {
    const response = await standIn(request)
    const { byteLength } = await response.clone().arrayBuffer()
    cost.requests++
    cost.bytes += byteLength
    return response
  })
  const shop = shopify({ ...options, webhookSecret: SECRET })
  const handler = createHandler(createSitemap({ site: SITE, sources: { shop } }))

  async function measure(work: () => Promise<unknown>): Promise<Cost> {
    cost = { requests: 0, bytes: 0 }
    await work()
    return cost
  }

  async function announce(id: string): Promise<void> {
    await handler.webhook(
      signShopifyWebhook(`${SITE}/hook`, SECRET, 'products/update', { admin_graphql_api_id: id }),
    )
    // Its last look waits for a visitor.
    for (let second = 0; second < SETTLE_SECONDS; second++) {
      await handler.fetch(new Request(`${SITE}/sitemap.xml`, { method: 'HEAD' }))
      await sleep(1000)
    }
  }

  const first = await measure(() => handler.refresh())
  const changed = products[count >> 1]!
  const oldPath = `/${changed.handle}<`
  Object.assign(changed, { handle: 'renamed', updatedAt: new Date().toISOString() })
  standIn = shopifyStandIn({ products })
  const rename = await measure(() => announce(changed.id))
  const served = await readAll(`${SITE}/sitemap.xml`, handler.fetch)
  if (!served.includes('/renamed<') || served.includes(oldPath)) throw new Error('The rename is not served.')
  return { first, rename, nothing: await measure(() => announce(changed.id)) }
}

async function readAll(url: string, serve: (request: Request) => Promise<Response>): Promise<string> {
  const text = await (await serve(new Request(url))).text()
  if (!text.includes('<sitemapindex')) return text
  const files = Array.from(text.matchAll(/<loc>(.*?)<\/loc>/g), ([, loc]) => readAll(loc!, serve))
  return (await Promise.all(files)).join('')
}
