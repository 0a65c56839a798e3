import { links, NOINDEX } from '@sitemill/testkit/site'
import { buildAstro } from '@sitemill/testkit/site-astro'
import { expect, test } from 'vitest'
import { bundle, expectCatchAll, readServed, readWithCopies, startApp } from './recipes.ts'

const CATCH_ALL = '<p>Page {Astro.url.pathname}</p>'
const HANDLER = `
import { createHandler, createSitemap } from '@sitemill/core'
import { crawl, verify } from '@sitemill/html'
const url = 'http://127.0.0.1:' + process.env.PORT
const sources = { linked: crawl({ url }), cms: verify(['/orphan', '/account', '/old', '/gone'], { url }) }
export const handler = createHandler(createSitemap({ site: 'https://example.com', sources, index: 'always' }))`

test('the recipe serves a sitemap of its own pages in an Astro server build', async () => {
  await using project = await buildAstro({
    'astro.config.mjs': `import node from '@astrojs/node'
      export default { output: 'server', adapter: node({ mode: 'standalone' }), redirects: { '/old': '/new' } }`,
    'lib/handler.js': await bundle(HANDLER, 'node'),
    ...readWithCopies('src/pages/sitemap.xml.ts'),
    'src/pages/[slug].astro': CATCH_ALL,
    'src/pages/[...rest].astro': CATCH_ALL,
    'src/pages/gone.js': 'export const GET = () => new Response(null, { status: 410 })',
    'src/middleware.js': `export const onRequest = ({ url, redirect }, next) =>
      url.pathname === '/account' ? redirect('/login?next=/account') : next()`,
    'src/pages/index.astro': links('/sitemap.xml', '/sitemap-of-mine', '/account'),
    'src/pages/login.astro': NOINDEX,
  })
  await using app = await startApp(project.path, 'dist/server/entry.mjs')

  expect(await readServed(app.url)).toEqual(['/', '/sitemap-of-mine', '/orphan', '/new'])
  await expectCatchAll(app.url)
})
