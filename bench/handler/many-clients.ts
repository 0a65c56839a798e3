// Prints the size of one file, and the memory that 30 slow clients without gzip add when they ask for it at once.
import { setTimeout as sleep } from 'node:timers/promises'
import { createHandler, createSitemap, defineSource } from '@sitemill/core'
import { posts } from '../serving/posts.ts'

const MIB = 2 ** 20
function* longPosts(): Generator<string[]> {
  for (const page of posts(50_000)) yield page.map(({ url }) => `${url}/${'long-'.repeat(31)}`)
}
const sources = { blog: defineSource(longPosts) }
const handler = createHandler(
  createSitemap({ site: 'https://example.com', sources, shard: { maxUrls: 50_000 } }),
)
const { files } = await handler.refresh()
const before = process.memoryUsage.rss()
let most = before

async function download(): Promise<void> {
  const response = await handler.fetch(new Request('https://example.com/sitemap.xml'))
  let bytes = 0
  for await (const piece of response.body!) {
    bytes += piece.length
    most = Math.max(most, process.memoryUsage.rss())
    await sleep(1)
  }
  if (bytes !== files[0]!.bytes) throw new Error(`A client got ${bytes} bytes`)
}

await Promise.all(Array.from({ length: 30 }, download))
console.log(JSON.stringify({ fileMiB: files[0]!.bytes / MIB, addedMiB: (most - before) / MIB }))
