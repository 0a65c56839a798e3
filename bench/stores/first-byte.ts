// Prints the milliseconds from a loaded core to the first byte of a file. The argument is a Redis URL or a folder.
import { createHandler, createSitemap, defineSource, type Store } from '@sitemill/core'
import { posts } from '../serving/posts.ts'

const place = process.argv[2]!
const request = new Request('https://example.com/sitemap-blog-1.xml', {
  headers: { 'accept-encoding': 'gzip' },
})
const startedAt = performance.now()
const store: Store = place.startsWith('redis:')
  ? (await import('@sitemill/redis')).redisStore({ url: place })
  : (await import('@sitemill/core/node')).fileStore(place)
const sitemap = createSitemap({
  site: 'https://example.com',
  sources: { blog: defineSource(() => posts(100_000)) },
})
const response = await createHandler(sitemap, { store }).fetch(request)
if (!response.ok) throw new Error(`The handler answered ${response.status}`)
await response.body!.getReader().read()
console.log(performance.now() - startedAt)
