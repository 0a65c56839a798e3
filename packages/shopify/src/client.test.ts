import { readSource } from '@sitemill/testkit/conformance'
import { connectShopify, shopifyStandIn } from '@sitemill/testkit/shopify'
import { expect, it, vi } from 'vitest'
import { shopify } from './index.ts'

const products = Array.from({ length: 600 }, (_, index) => `item-${index}`)

function open(standIn, options = {}) {
  const { options: connection, sent } = connectShopify(standIn)
  return { reading: readSource(shopify({ ...connection, types: ['product'], ...options })), sent }
}

/** Answers the first request with part of a page and an error. */
function failingOnce(error) {
  const standIn = shopifyStandIn({ products })
  const part = { products: { nodes: [{ handle: 'part' }], pageInfo: { hasNextPage: false } } }
  return vi.fn(standIn).mockImplementationOnce(() => Response.json({ data: part, errors: [error] }))
}

it('waits out throttling inside a 200', async () => {
  const { reading, sent } = open(shopifyStandIn({ products, throttlesEvery: 2 }))
  expect((await reading).urls).toHaveLength(600)
  expect(sent).toHaveLength(5)
})

it('outlasts five seconds of throttling', async () => {
  const [throttled, standIn] = [shopifyStandIn({ throttlesEvery: 1 }), shopifyStandIn({ products: ['a'] })]
  let until
  const { reading } = open((request) =>
    ((until ??= Date.now() + 5000) > Date.now() ? throttled : standIn)(request),
  )
  expect((await reading).urls).toEqual(['/products/a'])
})

it("gives Shopify's words and no advice where the cause is unknown", async () => {
  const { reading } = open(failingOnce({ message: 'Not today.', extensions: { code: 'ODD' } }))
  await expect(reading).rejects.toThrow(/Not today. \(ODD\)\.$/)
})

it('gives up on throttling that lasts', async () => {
  const { reading } = open(shopifyStandIn({ throttlesEvery: 1 }), { retries: 1 })
  await expect(reading).rejects.toThrow(/THROTTLED.*raise "retries".*2 tries/)
})

it.each([
  { message: 'Oops', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
  { message: 'Timeout', extensions: { code: 'TIMEOUT' } },
  { message: 'Throttled' },
])('asks again for a page that came with %j, and takes none of its data', async (error) => {
  const { urls } = await open(failingOnce(error)).reading
  expect(urls).toEqual(products.map((handle) => `/products/${handle}`))
})

it.each([
  ['ACCESS_DENIED', 'Give the token that permission'],
  ['SHOP_INACTIVE', 'The store is inactive'],
  ['MAX_COMPLEXITY_EXCEEDED', 'Ask for less'],
])('fails at once on %s, though data came with it', async (code, advice) => {
  const { reading, sent } = open(failingOnce({ message: 'No.', extensions: { code } }))
  await expect(reading).rejects.toThrow(advice)
  expect(sent).toHaveLength(1)
})

it.each([
  [
    { publicAccessToken: 'another' },
    /refused the access token \(401\)\. Check publicAccessToken.*Admin API token/,
  ],
  [{ state: 'unpaid' }, /acme.myshopify.com is frozen for an unpaid bill \(402\)/],
  [{ state: 'locked' }, /is locked \(423\).*Shopify support/],
  [{ state: 'passwordProtected' }, /Online Store channel.*Headless channel/],
])('says what to do about a store with %j', async (store, message) => {
  const { reading, sent } = open(shopifyStandIn(store))
  await expect(reading).rejects.toThrow(message)
  expect(sent).toHaveLength(1)
})

it.each([
  [403, 'Admin API token'],
  [404, 'Check storeDomain'],
  [430, 'bot protection'],
])('explains a %i', async (status, message) => {
  await expect(open(() => new Response('', { status })).reading).rejects.toThrow(message)
})

it('names privateAccessToken when an Admin token is given as one', async () => {
  const options = { publicAccessToken: undefined, privateAccessToken: 'shpat_admin' }
  const { reading } = open(shopifyStandIn({ privateAccessToken: 'shpat_storefront' }), options)
  await expect(reading).rejects.toThrow(/Check privateAccessToken.*Admin API token won't work/)
})

it('lists everything on a retired version, and says so once', async () => {
  const onConsole = vi.spyOn(console, 'warn')
  const { urls, warnings } = await open(shopifyStandIn({ products }), { apiVersion: '2023-01' }).reading
  expect(urls).toHaveLength(600)
  expect(warnings).toEqual([expect.stringMatching(/retired API version 2023-01.*2026-01.*Set apiVersion/)])
  expect(onConsole).not.toHaveBeenCalled()
})
