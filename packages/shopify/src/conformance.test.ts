import { describeHttpAdapter } from '@sitemill/testkit/conformance'
import { shopifyStandIn, signShopifyWebhook } from '@sitemill/testkit/shopify'
import { shopify } from './index.ts'

const privateAccessToken = 'a-private-storefront-token'
const signature = 'a-bot-signature'
const webhookSecret = 'a-signing-key'

for (const type of ['product', 'collection'] as const) {
  function standInWithout(slugs: readonly string[], gone: ReadonlySet<string>) {
    const items = slugs.map((handle, index) => ({
      handle,
      id: `gid://shopify/${type === 'product' ? 'Product' : 'Collection'}/${index + 1}`,
      createdAt: '2024-01-01T00:00:00Z',
    }))
    return shopifyStandIn({
      privateAccessToken,
      [`${type}s`]: items.filter(({ handle }) => !gone.has(handle)),
    })
  }

  describeHttpAdapter(`shopify (${type})`, {
    pageSize: 250,
    secrets: [privateAccessToken, webhookSecret, signature],
    standIn: (slugs) => standInWithout(slugs, new Set()),
    standInWithout,
    source: ({ url, timeout, retries }, { secret }) =>
      shopify({
        storeDomain: url,
        privateAccessToken: secret(privateAccessToken),
        webhookSecret: secret(webhookSecret),
        headers: { signature: secret(signature) },
        types: [type],
        timeout,
        retries,
      }),
    path: (slug) => `/${type}s/${slug}`,
    webhook: () =>
      signShopifyWebhook('https://example.com/hook', webhookSecret, `${type}s/delete`, { id: 1 }),
    skip: {
      folder: "a store is always at its host's root, and storeDomain may be any of its pages",
      linksOnSite: 'it gets handles, not links',
      lowTotal: 'it gets no total',
      highTotal: 'it gets no total',
    },
  })
}
