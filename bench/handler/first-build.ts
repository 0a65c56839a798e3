// Builds a sitemap once: first-build.ts <handler, or the folder to write gzipped files to> <size>
import { createHandler, createSitemap, defineSource } from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'
import { posts } from '../serving/posts.ts'

const [output, size] = [process.argv[2]!, Number(process.argv[3])]
const sitemap = createSitemap({
  site: 'https://example.com',
  sources: { blog: defineSource(() => posts(size)) },
})
const { urlCount } =
  output === 'handler'
    ? await createHandler(sitemap).refresh()
    : await writeSitemap(sitemap, { outDir: output, gzip: true })
if (urlCount !== size) throw new Error(`It has ${urlCount} URLs`)
