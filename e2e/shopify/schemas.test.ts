// Runs every kind of query that the adapter sends on each Storefront schema that Shopify still supports.
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { shopify } from '@sitemill/shopify'
import { cachedFolder } from '@sitemill/testkit/cached-install'
import { readSource } from '@sitemill/testkit/conformance'
import { run } from '@sitemill/testkit/process'
import { connectShopify, shopifyStandIn } from '@sitemill/testkit/shopify'
import { beforeAll, expect, it } from 'vitest'

/** Shopify's own package, of which only the schemas are read. */
const PACKAGE = '@shopify/dev-mcp@1.16.0'
const SUPPORTED = ['2026-01', '2026-04', '2026-07', '2026-10']

let folder: string
beforeAll(async () => {
  folder = await cachedFolder('shopify-schemas', PACKAGE, async (cwd) => {
    await run('npm', ['pack', PACKAGE, '--prefer-offline'], { cwd })
    const [tarball] = await readdir(cwd)
    await run(
      'tar',
      [
        '-xzf',
        tarball!,
        '--strip-components=3',
        ...SUPPORTED.map((one) => `package/dist/data/${fileOf(one)}`),
      ],
      { cwd },
    )
  })
})

const fileOf = (version: string) => `storefront-graphql_${version}.json.gz`
const many = (length: number) => Array.from({ length }, (_, index) => `n${index}`)

it.each(SUPPORTED)('lists and looks up every type on %s, with no deprecated field', async (apiVersion) => {
  const { data: schema } = JSON.parse(gunzipSync(await readFile(join(folder, fileOf(apiVersion)))).toString())
  for (const type of schema.__schema.types) type.fields &&= type.fields.filter((field) => !field.isDeprecated)
  const { options } = connectShopify(
    shopifyStandIn({
      schema,
      // Past the depth limit, so that windows and the way back are asked for too.
      depth: 500,
      products: many(600),
      collections: many(600),
      pages: ['about'],
      blogs: ['news'],
      articles: ['hello'],
      policies: { refundPolicy: 'refunds' },
      metaobjects: [{ type: 'designer', handle: 'ada', onlineStoreUrlHandle: 'designers' }],
      languages: ['FR', 'PT_BR', 'ZH_TW'],
    }),
  )
  const source = shopify({
    ...options,
    apiVersion,
    types: ['product', 'collection', 'page', 'blog', 'article', 'policy', 'metaobject'],
    locales: ['en', 'fr-CA', 'pt-BR', 'zh-TW'],
    images: true,
    excludeTags: ['hidden'],
  })
  const { entries, warnings } = await readSource(source)
  expect([entries.length, warnings]).toEqual([1205 * 4, []])

  const context = { signal: new AbortController().signal, warn() {}, skip() {} }
  for (const type of ['Product', 'Collection', 'Page', 'Article']) {
    const { key } = entries.find((entry) => String(entry.key).includes(`/${type}/`))!
    expect(await source.lookup!([String(key)], context)).toEqual(entries.filter((entry) => entry.key === key))
  }
})

it('asks for the newest of them by default', async () => {
  const { options, sent } = connectShopify(shopifyStandIn())
  await readSource(shopify(options))
  expect(sent[0]!.url).toContain(`/${SUPPORTED.at(-1)}/`)
})
