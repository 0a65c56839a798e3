import { readInLives } from '@sitemill/testkit/conformance'
import { connectShopify, shopifyStandIn } from '@sitemill/testkit/shopify'
import { expect, it } from 'vitest'
import { shopify } from './index.ts'

const many = (length, make = (_index) => ({})) =>
  Array.from({ length }, (_, index) => ({
    handle: `n${index}`,
    translations: { FR: `f${index}` },
    ...make(index),
  }))
const inFewMarkets = (index) => ({
  countries: index % 10 === 0 ? ['US', 'CA'] : index % 10 === 1 ? ['CA'] : ['US'],
})

async function read(store, options, isOver) {
  const { options: connection, sent } = connectShopify(shopifyStandIn({ languages: ['FR'], ...store }))
  return { ...(await readInLives(() => shopify({ ...connection, ...options }), isOver)), sent }
}

it.each([
  ['every type', { products: many(600), pages: many(300), policies: { refundPolicy: 'refunds' } }, {}],
  ['a list that is read from both ends', { collections: many(900), depth: 500 }, {}],
  [
    'markets that differ',
    { products: many(1500, inFewMarkets), collections: many(600, inFewMarkets) },
    { locales: ['en', 'fr-CA'] },
  ],
])(
  'a read that is cut at every checkpoint gives what a whole read gives, with %s',
  async (_, store, options) => {
    const { entries, lives } = await read(store, options, () => true)
    expect(entries).toEqual((await read(store, options, () => false)).entries)
    expect(lives).toBeGreaterThan(3)
  },
)

it('a read that is cut at every checkpoint passes the depth limit with every product', async () => {
  const products = many(1300)
  const { entries } = await read({ products, depth: 500 }, { types: ['product'] }, () => true)
  expect(new Set(entries.map(({ url }) => url))).toEqual(
    new Set(products.map(({ handle }) => `/products/${handle}`)),
  )
})

it('a read that is cut four times repeats few requests', async () => {
  const whole = await read({ products: many(5000) }, {}, () => false)
  const cut = await read({ products: many(5000) }, {}, (checkpoints) => checkpoints === 5)
  expect([cut.entries.length, cut.lives]).toEqual([5000, 5])
  expect(cut.sent.length).toBeLessThanOrEqual(whole.sent.length * 1.25)
})

it('few items wait in the cursor while a small market is matched with a large one', async () => {
  const options = { locales: ['en', 'fr-CA'], types: ['product'] }
  const { longestCursor } = await read({ products: many(5000, inFewMarkets) }, options, () => false)
  expect(longestCursor).toBeLessThan(100_000)
})

it('a read starts again if a locale was added since it was cut', async () => {
  const { options } = connectShopify(shopifyStandIn({ languages: ['FR'], products: many(300) }))
  let lives = 0
  const open = () => shopify({ ...options, locales: lives++ === 0 ? ['en'] : ['en', 'fr'] })
  const { entries } = await readInLives(open, () => lives === 1)
  expect(new Set(entries.map(({ url }) => url)).size).toBe(600)
})
