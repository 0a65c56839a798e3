import { readSource } from '@sitemill/testkit/conformance'
import { connectShopify, shopifyStandIn } from '@sitemill/testkit/shopify'
import { expect, it } from 'vitest'
import { shopify } from './index.ts'

async function firstRequest(given) {
  const { options, sent } = connectShopify(shopifyStandIn())
  const source = shopify({ ...options, types: ['page'], ...given })
  expect(sent).toEqual([])
  await readSource(source)
  return sent[0]
}

it.each([
  ['acme', 'https://acme.myshopify.com'],
  [' ACME.myshopify.com/ ', 'https://acme.myshopify.com'],
  ['http://acme.myshopify.com/admin/products?page=2', 'https://acme.myshopify.com'],
  ['https://acme.myshopify.com/api/2025-01/graphql.json', 'https://acme.myshopify.com'],
  ['admin.shopify.com/store/acme/settings', 'https://acme.myshopify.com'],
  ['shop.example.com', 'https://shop.example.com'],
  ['http://localhost:4000/', 'http://localhost:4000'],
])('takes the storeDomain %j', async (storeDomain, origin) => {
  expect((await firstRequest({ storeDomain })).url).toBe(`${origin}/api/2026-10/graphql.json`)
})

it('sends a private token in its own header, without the line break that it was pasted with', async () => {
  const { headers } = await firstRequest({ publicAccessToken: '', privateAccessToken: 'shpat_private\n' })
  expect(headers.get('shopify-storefront-private-token')).toBe('shpat_private')
  expect(headers.has('x-shopify-storefront-access-token')).toBe(false)
})

it('sends headers, and a user agent that names sitemill', async () => {
  const { headers } = await firstRequest({ headers: { 'Signature-Agent': '"https://example.com"' } })
  expect(headers.get('signature-agent')).toBe('"https://example.com"')
  expect(headers.get('user-agent')).toContain('sitemill')
})

it.each([
  [{ storeDomain: undefined }, '"storeDomain" is required'],
  [{ publicAccessToken: undefined }, '"publicAccessToken" or "privateAccessToken" is required'],
  [{ publicAccessToken: '' }, 'is the variable set?'],
])('rejects the unset %j only when it is read', async (options, message) => {
  const source = shopify({ storeDomain: 'acme', publicAccessToken: 'hush', ...options })
  await expect(readSource(source)).rejects.toThrow(message)
})

it('rejects a call that names no token at once', () => {
  expect(() => shopify({ storeDomain: 'acme' })).toThrow('"privateAccessToken" is required')
})

it.each([
  [{ storeDomain: 'https://admin.shopify.com' }, "Shopify's admin, not a store"],
  [{ privateAccessToken: 'hush' }, 'not both'],
  [{ publicAccessToken: 'shpat_hush' }, "An Admin API token won't work"],
  [{ publicAccessToken: 'hush\nhush' }, 'Copy it again'],
  [{ apiVersion: '2026-11' }, 'quarterly'],
  [{ types: ['products'] }, 'Did you mean "product"?'],
  [{ types: [] }, '"types" is empty'],
  [{ paths: { products: '/:handle' } }, 'Did you mean "product"?'],
  [{ paths: { product: 'p/:handle' } }, 'starts with a slash'],
  [{ fields: { metaobject: 'id' } }, '"fields" does not take "metaobject"'],
  [{ fields: { product: ['vendor'] } }, 'a string of GraphQL fields'],
])('rejects %j', (options, message) => {
  const create = () => shopify({ storeDomain: 'acme', publicAccessToken: 'hush', ...options })
  expect(create).toThrow(
    expect.objectContaining({ code: 'INVALID_CONFIG', message: expect.stringContaining(message) }),
  )
  expect(create).not.toThrow('hush')
})
