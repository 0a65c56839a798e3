import { cachedInstall } from '@sitemill/testkit/cached-install'
import { runCli } from '@sitemill/testkit/cli'
import { createNextApp, type NextApp, type NextServer } from '@sitemill/testkit/next-app'
import { beforeAll, expect, test } from 'vitest'
import { auditByCrawl, browse, SITE } from './browse.ts'

const TOOLS = { 'next-intl': '4.16.2', '@next/mdx': '16.5.2', '@mdx-js/loader': '3.1.1' }
const ENGLISH = ['/en', '/en/about', '/en/on-air', '/en/news/launch']
const GERMAN = ['/de', '/de/%C3%BCber-uns', '/de/auf-sendung', '/de/neues/launch']

let app: NextApp
let output: string
let server: NextServer

beforeAll(async () => {
  app = await createNextApp({
    from: [new URL('fixtures/next-intl', import.meta.url)],
    installed: await cachedInstall('next-intl', TOOLS),
    hostname: 'localhost',
    packages: Object.keys(TOOLS),
    files: { 'package.json': JSON.stringify({ dependencies: { next: '16', ...TOOLS } }) },
  })
  await runCli(['init', '--site', SITE, '--yes'], { cwd: app.path })
  // Beside the route that init writes, the same pages as the build prerenders them, which takes their modules.
  await app.write({
    'src/app/api/sitemap.js': `import { createSitemap } from '@sitemill/core'
      import { nextIntl, nextRoutes, nextSitemap } from '@sitemill/next'
      import { routing } from '../../i18n/routing'
      const pages = nextRoutes({ modules: import.meta.glob('../**/{page,layout}.{js,mdx}') })
      export default nextSitemap(createSitemap({ site: '${SITE}', i18n: nextIntl(routing), sources: { pages } }))`,
  })
  output = await app.build()
  server = await app.start()
  return () => app[Symbol.asyncDispose]()
})

test.each(['/sitemap.xml', '/api/sitemap.xml'])(
  '%s lists the translated paths, and no noindex page.mdx',
  async (path) => {
    const listed = await browse(server).urls(path)
    expect(listed.toSorted()).toEqual([...ENGLISH, ...GERMAN].map((page) => SITE + page).sort())
  },
)

test('a crawl finds nothing missing or broken, and the same hreflang', async () => {
  expect(await auditByCrawl(server)).toEqual({ code: 0, findings: [], audited: 8, isComplete: true })
})

test('neither the build nor the server logs a warning or a stack trace', () => {
  expect(output + server.output()).not.toMatch(/sitemill:|Error|^\s+at /m)
})
