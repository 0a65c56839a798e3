// Every output that keeps a last good sitemap must judge the same history alike, and give it the same dates.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createHandler, createSitemap, memoryStore } from '@sitemill/core'
import { writeSitemap } from '@sitemill/core/node'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { writeFiles } from '@sitemill/testkit/next-app'
import { scratchFolder } from '@sitemill/testkit/process'
import { readXml } from '@sitemill/testkit/xml'
import { resolveRouteData } from 'next/dist/build/webpack/loaders/metadata/resolve-route-data.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { nextSitemap, nextSitemaps } from '../index.ts'

const next = vi.hoisted(() => ({ render: { page: '' }, seconds: 60 }))

// e2e/next holds these to a real Next.
vi.mock('../app/next-cache.ts', () => ({
  currentRender: () => next.render,
  leaveFirstPass() {},
  readGeneration: () => crypto.randomUUID(),
  secondsKept: () => next.seconds,
  revalidateWithin() {},
  withoutFetchCache: (work: () => unknown) => work(),
}))

afterEach(() => void vi.useRealTimers().unstubAllEnvs())

const inNext = (phase, render) => async (folder) => {
  await writeFiles(folder, { '.next/routes-manifest.json': '{}' })
  vi.stubEnv('__NEXT_RELATIVE_PROJECT_DIR', folder).stubEnv('NEXT_PHASE', phase)
  return async (sitemap) => {
    let refusal
    next.render = { page: '/sitemap.xml/route' }
    const items = await render(sitemap, { onError: (error) => (refusal = error) })
    if (refusal) throw refusal
    return resolveRouteData(items, 'sitemap')
  }
}

/** Each gives a function that publishes one sitemap after another, as a new process would. It gives XML, or throws a refusal. */
const OUTPUTS = {
  'the writer': (outDir) => async (sitemap) => {
    await writeSitemap(sitemap, { outDir })
    return readFile(join(outDir, 'sitemap.xml'), 'utf8')
  },
  'the handler': () => {
    const store = memoryStore()
    return async (sitemap) => {
      const handler = createHandler(sitemap, { store, onError() {} })
      await handler.refresh()
      return (await handler.fetch(new Request(`${SITE}/sitemap.xml`))).text()
    }
  },
  'sitemap.ts in a build': inNext('phase-production-build', (...given) => nextSitemap(...given)()),
  'sitemap.ts on a server': inNext('', (...given) => nextSitemap(...given)()),
  'its shards in a build': inNext('phase-production-build', async (...given) => {
    const shards = nextSitemaps(...given)
    return shards.sitemap((await shards.generateSitemaps())[0])
  }),
}

const blog = (count) => numberedPaths(count, 'blog')
const shop = (count) => numberedPaths(count, 'shop')
const repeated = (paths, count) => Array.from({ length: count }, (_, index) => paths[index % paths.length])

/** Each step is the sources, the verdict on them, and other options. `days` passes before it. */
const SCENARIOS = {
  'half may go, and no more': [
    [{ blog: blog(100) }, 'published'],
    [{ blog: blog(49) }, 'refused'],
    [{ blog: blog(50) }, 'published'],
  ],
  'a refusal leaves the baseline as it was': [
    [{ blog: blog(100) }, 'published'],
    [{ blog: blog(3) }, 'refused'],
    [{ blog: blog(3) }, 'refused'],
  ],
  'under 20 URLs nothing is guarded': [
    [{ blog: blog(19) }, 'published'],
    [{ blog: blog(1) }, 'published'],
    [{ blog: blog(20) }, 'published'],
    [{ blog: blog(9) }, 'refused'],
  ],
  'one source shrinks within a healthy total': [
    [{ shop: shop(1000), blog: blog(40) }, 'published'],
    [{ shop: shop(1100), blog: blog(19) }, 'refused'],
  ],
  'small sources shrink together': [
    [{ shop: shop(15), blog: blog(15) }, 'published'],
    [{ shop: shop(2), blog: blog(2) }, 'refused'],
  ],
  'repeats hide no loss': [
    [{ blog: blog(2500) }, 'published'],
    [{ blog: repeated(blog(950), 2500) }, 'refused'],
  ],
  "another source's URLs hide no loss": [
    [{ shop: shop(100), blog: blog(100) }, 'published'],
    [{ shop: shop(100), blog: shop(100) }, 'refused'],
  ],
  'URLs move to an earlier source': [
    [{ shop: shop(30), blog: blog(100) }, 'published'],
    [{ shop: [...shop(30), ...blog(100)], blog: blog(100) }, 'published'],
  ],
  'a source is renamed': [
    [{ blog: blog(1000) }, 'published'],
    [{ posts: blog(1000) }, 'published'],
  ],
  'a source is renamed, and gives 3': [
    [{ blog: blog(1000) }, 'published'],
    // The handler has no build of the new config to keep.
    [{ posts: blog(3) }, { 'the handler': 'warned', others: 'refused' }],
  ],
  'a source beside a larger one is renamed, and gives under half': [
    [{ blog: blog(100), shop: shop(300) }, 'published'],
    [{ posts: blog(50), shop: shop(300) }, 'published'],
    [{ news: blog(24), shop: shop(300) }, 'warned'],
  ],
  'a source beside a larger one is taken out': [
    [{ blog: blog(100), shop: shop(300) }, 'published'],
    [{ shop: shop(300) }, 'published'],
  ],
  'minUrls needs no baseline': [
    [{ blog: blog(9) }, 'refused', { minUrls: { blog: 10 } }],
    [{ blog: blog(10) }, 'published', { minUrls: { blog: 10 } }],
  ],
  'a source loses 49% again and again': [
    [{ blog: blog(5001) }, 'published'],
    [{ blog: blog(2551) }, 'published'],
    ...[1301, 664, 339, 173, 89, 46, 24, 13].map((count) => [{ blog: blog(count) }, 'warned']),
  ],
  'a decline is measured over seven days': [
    [{ blog: blog(1000) }, 'published'],
    [{ blog: blog(700) }, 'published'],
    [{ blog: blog(490) }, 'warned', { days: 6 }],
    [{ blog: blog(480) }, 'published', { days: 3 }],
  ],
}

async function judge(publish, sources, { days = 0, ...options } = {}) {
  vi.setSystemTime(Date.now() + days * 86_400_000 + 60_000)
  const warnings = []
  const onWarning = ({ message }) => warnings.push(message)
  try {
    await publish(createSitemap({ site: SITE, sources, onWarning, ...options }))
  } catch (error) {
    if (error.code !== 'SHRANK') throw error
    return 'refused'
  }
  return warnings.some((message) => /under half|has shrunk|guards this build/.test(message))
    ? 'warned'
    : 'published'
}

describe.each(Object.entries(OUTPUTS))('%s', (output, open) => {
  test.each(Object.entries(SCENARIOS))('%s', async (_name, steps) => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2025, 0, 1) })
    await using folder = await scratchFolder()
    const publish = await open(folder.path)
    const verdicts = []
    for (const [sources, , options] of steps) verdicts.push(await judge(publish, sources, options))
    expect(verdicts).toEqual(steps.map(([, verdict]) => verdict[output] ?? verdict.others ?? verdict))
  })
})

test.each(['the writer', 'the handler', 'its shards in a build'])(
  '%s refuses 95,000 URLs in 250,000 items',
  async (output) => {
    vi.useFakeTimers({ toFake: ['Date'] })
    await using folder = await scratchFolder()
    const publish = await OUTPUTS[output](folder.path)
    expect(await judge(publish, { blog: blog(250_000) })).toBe('published')
    expect(await judge(publish, { blog: repeated(blog(95_000), 250_000) })).toBe('refused')
  },
)

test.each(Object.entries(OUTPUTS))(
  '%s dates what is changed or new, through changes of config',
  async (_, open) => {
    await using folder = await scratchFolder()
    const publish = await open(folder.path)
    /** Gives the day of the month that each page is dated to. */
    async function daysOn(day, texts, { source = 'pages', ...options } = {}) {
      vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2025, 0, day) })
      const pages = texts.map((contentHash, index) => ({ url: `/${index}`, contentHash }))
      const xml = await publish(createSitemap({ site: SITE, sources: { [source]: pages }, ...options }))
      return readXml(xml).children.map(({ children: [, date] }) => date && new Date(date.text).getUTCDate())
    }
    expect(await daysOn(1, ['a', 'a', 'a'])).toEqual([undefined, undefined, undefined])
    expect(await daysOn(2, ['b', 'a', 'a', 'a'])).toEqual([2, undefined, undefined, 2])
    expect(await daysOn(3, ['b', 'b', 'a', 'a'], { exclude: ['/x'] })).toEqual([2, 3, undefined, 2])
    expect(await daysOn(4, ['b', 'b', 'a', 'a'], { source: 'all' })).toEqual([2, 3, undefined, 2])
    expect(await daysOn(5, ['b', 'b', 'b', 'a'], { source: 'all', trailingSlash: true })).toEqual([
      2, 3, 5, 2,
    ])
  },
)
