import { writeFiles } from '@sitemill/testkit/next-app'
import { scratchFolder } from '@sitemill/testkit/process'
import { afterEach, expect, test, vi } from 'vitest'
import { nextRoutes } from './next-routes.ts'

afterEach(() => void vi.unstubAllEnvs())

/** An app with `/` and `/blog/[slug]`, whose prerendered pages are given by their file's name. */
async function list(pages, options) {
  await using folder = await scratchFolder()
  const routes = { '/blog/a': { srcRoute: '/blog/[slug]' } }
  await writeFiles(folder.path, {
    '.next/routes-manifest.json': JSON.stringify({ basePath: '', redirects: [], headers: [] }),
    '.next/app-path-routes-manifest.json': JSON.stringify({ '/page': '', '/blog/[slug]/page': '' }),
    '.next/prerender-manifest.json': JSON.stringify({ routes, dynamicRoutes: {}, notFoundRoutes: [] }),
    ...Object.fromEntries(
      Object.entries(pages).map(([name, html]) => [`.next/server/app/${name}.html`, html]),
    ),
  })
  const [entries, warnings] = [[], []]
  const context = { signal: new AbortController().signal, warn: (text) => warnings.push(text), omit() {} }
  for await (const page of nextRoutes({ dir: folder.path, ...options }).pages(context)) entries.push(...page)
  return { entries, warnings }
}

const dated = (time) => `<meta property="article:modified_time" content="${time}"/>`

test("a page's own date comes from its HTML, or else from its metadata", async () => {
  const modules = { './page.tsx': { metadata: { openGraph: { modifiedTime: '2024-01-02' } } } }
  const { entries } = await list({ 'blog/a': dated('2024-05-06T07:08:09Z') }, { modules })
  expect(entries).toEqual([
    { url: '/', lastModified: '2024-01-02' },
    { url: '/blog/a', lastModified: '2024-05-06T07:08:09Z' },
  ])
})

test('a date that is none is a warning, which fails no strict build', async () => {
  const { entries, warnings } = await list({ index: dated('soon'), 'blog/a': '' })
  expect(entries).toEqual(['/', '/blog/a'])
  expect(warnings).toEqual([expect.stringContaining('modified time of /, "soon"')])
})

test("dates: 'content' gives each prerendered page a hash of its text", async () => {
  const hashes = async (home, footer) => {
    const pages = { index: `<main>${home}</main>${footer}`, 'blog/a': `<main>A</main>${footer}` }
    return (await list(pages, { dates: 'content' })).entries.map(({ contentHash }) => contentHash)
  }
  const [before, after] = [await hashes('Old', 2024), await hashes('New', 2025)]
  expect(before.map((hash, index) => hash === after[index])).toEqual([false, true])
})

test("while Next builds there is no HTML, and dates: 'content' says so", async () => {
  vi.stubEnv('NEXT_PHASE', 'phase-production-build')
  const { warnings } = await list({}, { dates: 'content', modules: {}, params: { '/blog/[slug]': [] } })
  expect(warnings).toEqual([expect.stringContaining('does not exist yet')])
})

test('entry gets the route and its params, and may change or remove a page', async () => {
  const entry = (own, { route, params }) =>
    route === '/' ? null : { ...own, images: [`/${params.slug}.png`] }
  expect((await list({ index: '', 'blog/a': '' }, { entry })).entries).toEqual([
    { url: '/blog/a', images: ['/a.png'] },
  ])
  await expect(list({ index: '', 'blog/a': '' }, { entry() {} })).rejects.toThrow(
    '"entry" returned nothing for /',
  )
})
