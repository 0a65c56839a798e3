import { crawl, fakeCms, openHandler } from '@sitemill/testkit/store-suite'
import { expect, test } from 'vitest'

const by = ({ url }) => url.split('/')[3]

test('a source with an entry that shard.by fails for keeps its last good entries, and the others update', async () => {
  const [blog, shop] = [fakeCms(['/news/1']), fakeCms(['/hats/1'])]
  const handler = openHandler({ blog: blog.source, shop: shop.source }, {}, { shard: { by } })
  await handler.refresh()
  blog.entries.push('/v1.2/notes')
  shop.entries.push('/hats/2')
  await expect(handler.refresh()).rejects.toMatchObject({ source: 'blog', code: 'INVALID_CONFIG' })
  expect(await crawl(handler)).toEqual(['/news/1', '/hats/1', '/hats/2'])
  expect((await handler.status()).sources.shop.lastError).toBeNull()
})
