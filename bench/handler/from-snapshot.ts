// Prints the milliseconds that a snapshot's import takes, and those from then to the first byte of a shard.
// from-snapshot.ts <file> <same, or more for a handler that has a source which the snapshot lacks>
import { pathToFileURL } from 'node:url'
import { createHandler, createSitemap } from '@sitemill/core'

const request = new Request('https://example.com/sitemap-blog-1.xml')
const startedAt = performance.now()
const snapshot = await import(pathToFileURL(process.argv[2]!).href)
const importedAt = performance.now()
const blog = (): never => process.exit(1)
const sources = { blog, ...Object.fromEntries(process.argv[3] === 'same' ? [] : [['pages', ['/']]]) }
const response = await createHandler(createSitemap({ site: 'https://example.com', sources }), {
  snapshot,
}).fetch(request)
const { value } = await response.body!.getReader().read()
if (response.status !== 200 || value === undefined) throw new Error(`It answered ${response.status}`)
console.log(JSON.stringify({ importMs: importedAt - startedAt, firstByteMs: performance.now() - importedAt }))
