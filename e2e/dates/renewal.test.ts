import { createNextApp } from '@sitemill/testkit/next-app'
import { expect, test } from 'vitest'

/** Shards in one folder and their index in another, with more code for each of the two files. */
const pair = (name: string, inShards: string, inIndex: string) => {
  const start = `import { createSitemap } from '@sitemill/core'
import { nextSitemaps } from '@sitemill/next'
const onWarning = ({ message }) => console.warn('${name}: ' + message)
const sitemap = createSitemap({ site: 'https://example.com', sources: { pages: ['/'] }, onWarning })
const shards = nextSitemaps(sitemap, { segment: '/${name}' })\n`
  return {
    [`app/${name}/sitemap.js`]: `${start}export const generateSitemaps = shards.generateSitemaps\nexport default shards.sitemap\n${inShards}`,
    [`app/${name}.xml/route.js`]: `${start}export const GET = shards.index\nexport const dynamic = 'force-static'\n${inIndex}`,
  }
}
const HOURLY = 'export const revalidate = 3600'

test('next build warns of static shards that have revalidate in only one of their two files', async () => {
  const files = {
    'app/layout.js':
      'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
    'app/page.js': 'export default function Page() { return <p>Page</p> }',
    ...pair('neither', '', ''),
    ...pair('both', HOURLY, HOURLY),
    ...pair('shards', HOURLY, ''),
    ...pair('index', '', HOURLY),
  }
  await using app = await createNextApp({ files })
  const warnings = (await app.build()).match(/\w+: nextSitemaps\(\): Next renews the \w+/g)
  expect([...new Set(warnings)].sort()).toEqual([
    'index: nextSitemaps(): Next renews the index',
    'shards: nextSitemaps(): Next renews the shards',
  ])
})
