import type { WebhookVerifier } from '@sitemill/core'
import { parseWebhookBody, verifyHmac } from '@sitemill/core/adapter'

const TYPES_BY_TOPIC = new Map([
  ['products', 'Product'],
  ['collections', 'Collection'],
])

/**
 * Shopify signs the body alone. Its `X-Shopify-Triggered-At` is unsigned and stays the same through hours of retries,
 * so a delivery has no `signedAt`.
 */
export function createWebhookVerifier(secret: string): WebhookVerifier {
  return async ({ headers, body }) => {
    const signature = headers.get('x-shopify-hmac-sha256')
    if (!(await verifyHmac({ secret, message: [body], signature, encoding: 'base64' }))) return undefined
    const key = findKey(headers.get('x-shopify-topic'), parseWebhookBody(body))
    // Two changes can have one body, and so one signature. Only the delivery's id tells them from a repeat.
    return { id: `${headers.get('x-shopify-webhook-id') ?? ''}:${signature}`, ...(key && { keys: [key] }) }
  }
}

/**
 * The global id of the product or collection that changed. Any other event may reach many items.
 * Nothing else is taken from the body, since a retry carries the state of hours ago.
 */
function findKey(topic: string | null, payload: Record<string, unknown>): string | undefined {
  const { id, admin_graphql_api_id: globalId } = payload
  if (typeof globalId === 'string')
    return /^gid:\/\/shopify\/(?:Product|Collection)\/\d+$/.test(globalId) ? globalId : undefined
  // A deleted product comes with its number alone, which JSON.parse rounds if it is very large.
  const type = TYPES_BY_TOPIC.get(topic?.split('/')[0] ?? '')
  return type && Number.isSafeInteger(id) ? `gid://shopify/${type}/${id as number}` : undefined
}
