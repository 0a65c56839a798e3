// Runs the code of the IndexNow guide.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { indexNowStandIn } from '@sitemill/testkit/indexnow'
import { scratchFolder } from '@sitemill/testkit/process'
import { fakeCms, SITE } from '@sitemill/testkit/store-suite'
import { build } from 'esbuild'
import { afterEach, expect, test, vi } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const KEY = 'a-key-for-indexnow'
const BUSY = { status: 429, headers: { 'retry-after': '3600' } }

afterEach(() => vi.unstubAllGlobals().unstubAllEnvs().restoreAllMocks())

async function runRecipe(env = {}) {
  const cms = fakeCms(['/old'])
  const standIn = indexNowStandIn({ [`${SITE}/${KEY}.txt`]: KEY })
  const service = { isBusy: false, submitted: () => standIn.accepted.flatMap(({ urlList }) => urlList) }
  vi.stubGlobal('fetch', (url, init) =>
    Promise.resolve(service.isBusy ? new Response(null, BUSY) : standIn(new Request(url, init))),
  )
  vi.stubGlobal('sources', { blog: cms.source })
  for (const [name, value] of Object.entries({ INDEXNOW_KEY: KEY, ...env })) vi.stubEnv(name, value)

  const guide = await readFile(join(ROOT, 'docs/guides/indexnow.md'), 'utf8')
  const contents = /```ts\n([^`]*onRefresh[^`]*)```/.exec(guide)[1].replace(
    "import { sitemap } from '@/lib/sitemap'",
    `import { createSitemap } from '@sitemill/core'
       const sitemap = createSitemap({ site: '${SITE}', sources })`,
  )
  await using folder = await scratchFolder()
  const outfile = join(folder.path, 'recipe.mjs')
  const stdin = { contents, loader: 'ts', resolveDir: import.meta.dirname }
  await build({ stdin, outfile, bundle: true, format: 'esm', conditions: ['sitemill-source'] })
  const { handler } = await import(outfile)
  await handler.refresh()
  const publish = (path) => (cms.entries.push(path), handler.refresh())
  return { service, publish }
}

test('submits what changed, and nothing of the first build', async () => {
  const { service, publish } = await runRecipe()
  await publish('/new')
  expect(service.submitted()).toEqual([`${SITE}/new`])
})

test.each([{ VERCEL_ENV: 'preview' }, { CONTEXT: 'deploy-preview' }])(
  'submits nothing where %j',
  async (env) => {
    const { service, publish } = await runRecipe(env)
    await publish('/staged')
    expect(service.submitted()).toEqual([])
  },
)

test('URLs that IndexNow refused with a 429 are sent with the next change, once', async () => {
  const { service, publish } = await runRecipe()
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  service.isBusy = true
  await publish('/refused')
  expect(logged.mock.calls.join()).toMatch(/429[^]*Not sent:\s+https:\/\/example.com\/refused/)

  service.isBusy = false
  await publish('/later')
  await publish('/last')
  expect(service.submitted()).toEqual(['/refused', '/later', '/last'].map((path) => SITE + path))
})
