// Between two builds, one page's text, every asset's name, the menu and the footer's year change. One date may move.
import { existsSync } from 'node:fs'
import { cp, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createSitemap } from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'
import { crawl, verify } from '@sitemill/html'
import { nextRoutes } from '@sitemill/next'
import { runCli } from '@sitemill/testkit/cli'
import { serve } from '@sitemill/testkit/loopback'
import { createNextApp } from '@sitemill/testkit/next-app'
import { run, scratchFolder } from '@sitemill/testkit/process'
import { writeSite } from '@sitemill/testkit/site'
import { buildAstro } from '@sitemill/testkit/site-astro'
import { readXml } from '@sitemill/testkit/xml'
import { expect, test } from 'vitest'
import { astroSite, EDITIONS, hugoSite, nextSite, OWN_DATE, SITE, SLUGS } from './sites.ts'

const NOW = 'now'

/** The dates of a sitemap by path, with no closing slash. */
function datesIn(xml: string): Record<string, string> {
  const urls = readXml(xml).children.map(({ children }) => children.map(({ text }) => text))
  expect(urls.length).toBeGreaterThan(SLUGS.length)
  return Object.fromEntries(
    urls.flatMap(([url, date]) => {
      const isNow = Math.abs(Date.parse(date ?? '') - Date.now()) < 3_600_000
      return date === undefined ? [] : [[url!.slice(SITE.length).replace(/\/$/, ''), isNow ? NOW : date]]
    }),
  )
}
const datesOf = async (folder: string) => datesIn(await readFile(join(folder, 'sitemap.xml'), 'utf8'))

/** The assets that a page links to. */
const assetsIn = (html: string) => html.match(/(?<=")\/[^"]+\.css(?=")/g)!

/** Runs the command on each build in a fresh checkout, with the deploy before it as the live site. */
async function deployBoth(folders: string[]): Promise<Record<string, string>[]> {
  const [first, second] = folders as [string, string]
  const pages = await Promise.all(folders.map((folder) => readFile(join(folder, 'index.html'), 'utf8')))
  expect(assetsIn(pages[1]!).filter((asset) => assetsIn(pages[0]!).includes(asset))).toEqual([])
  await using live = await serve(async ({ url }) => {
    const file = join(first, new URL(url).pathname)
    return existsSync(file) ? new Response(await readFile(file)) : new Response(null, { status: 404 })
  })
  const build = async (folder: string, ...flags: string[]) => {
    const args = ['build', folder, '--site', SITE, '--dates', 'content', ...flags]
    expect(await runCli(args, { built: true })).toMatchObject({ code: 0, stderr: '' })
    return datesOf(folder)
  }
  return [await build(first), await build(second, '--baseline', `${live.url}/sitemap.xml`)]
}

test("Hugo: one date moves, and those of Hugo's own sitemap are kept", async () => {
  await using first = await writeSite(hugoSite(EDITIONS[0]))
  await using second = await writeSite(hugoSite(EDITIONS[1]))
  for (const { path } of [first, second])
    await run('hugo', ['--cacheDir', join(path, 'cache')], { cwd: path })
  const folders = [first, second].map(({ path }) => join(path, 'public'))
  const hugos = await datesOf(folders[0]!)
  expect(hugos).toMatchObject({ '/dated': expect.stringContaining('2024-05-06') })

  await using plain = await scratchFolder()
  await cp(folders[0]!, plain.path, { recursive: true })
  const { stderr } = await runCli(['build', plain.path, '--site', SITE], { built: true })
  expect(stderr).toContain('--dates content')

  expect(await deployBoth(folders)).toEqual([hugos, { ...hugos, '/edited': NOW }])
})

test('Astro: one date moves', async () => {
  await using first = await buildAstro(astroSite(EDITIONS[0]))
  await using second = await buildAstro(astroSite(EDITIONS[1]))
  expect(await deployBoth([first, second].map(({ path }) => join(path, 'dist')))).toEqual([
    {},
    { '/edited': NOW },
  ])
})

test('Next.js: one date moves, with nextRoutes, crawl, verify and sitemap.ts', async () => {
  await using app = await createNextApp({})
  await using out = await scratchFolder()
  const [dates, assets]: [Record<string, unknown>[], string[][]] = [[], []]
  for (const edition of EDITIONS) {
    await app.write(nextSite(edition))
    expect(await app.build()).not.toContain('sitemill:')
    await using server = await app.start()
    const read = async (path: string) => (await fetch(server.url + path)).text()
    assets.push(assetsIn(await read('/')))
    const sources = {
      nextRoutes: nextRoutes({ dir: app.path, dates: 'content' }),
      crawl: crawl({ url: server.url, dates: 'content' }),
      verify: verify(['/', ...SLUGS.map((slug) => `/${slug}`)], { url: server.url, dates: 'content' }),
    }
    const found: Record<string, unknown> = { 'sitemap.ts': datesIn(await read('/sitemap.xml')) }
    for (const [name, pages] of Object.entries(sources)) {
      const outDir = join(out.path, name)
      const { warnings } = await writeSitemap(createSitemap({ site: SITE, sources: { pages } }), { outDir })
      expect(warnings).toEqual([])
      found[name] = await datesOf(outDir)
    }
    const shard = datesIn(await read('/maps/sitemap/pages-1.xml'))
    dates.push({ ...found, shard })
  }
  expect(assets[1]).not.toEqual(assets[0])
  const [own, moved] = [{ '/dated': OWN_DATE }, { '/edited': NOW }]
  const both = { ...own, ...moved }
  expect(dates).toEqual([
    { nextRoutes: own, crawl: own, verify: own, 'sitemap.ts': {}, shard: {} },
    { nextRoutes: both, crawl: both, verify: both, 'sitemap.ts': moved, shard: moved },
  ])
})
