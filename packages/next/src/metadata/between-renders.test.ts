import { readdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createSitemap } from '@sitemill/core'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { writeFiles } from '@sitemill/testkit/next-app'
import { scratchFolder } from '@sitemill/testkit/process'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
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

const SHARDS = '/(site)/maps/sitemap/[__metadata_id__]/route'
const NEVER = 0xfffffffe
const day = (number) => new Date(Date.UTC(2025, 0, number)).toISOString()
const building = (isOn) => vi.stubEnv('NEXT_PHASE', isOn ? 'phase-production-build' : '')
let cache
let warnings

beforeEach(async () => {
  const folder = await scratchFolder()
  await writeFiles(folder.path, {
    '.next/routes-manifest.json': '{ "basePath": "", "redirects": [], "headers": [] }',
    '.next/required-server-files.json': JSON.stringify({ appDir: folder.path, config: {} }),
  })
  vi.stubEnv('__NEXT_RELATIVE_PROJECT_DIR', folder.path)
  vi.useFakeTimers({ toFake: ['Date'] })
  building(true)
  cache = join(folder.path, '.next/cache/sitemill')
  warnings = []
  next.seconds = 60
  return () => folder[Symbol.asyncDispose]()
})
afterEach(() => void vi.useRealTimers().unstubAllEnvs().restoreAllMocks())

const sitemapOf = (pages, options = {}) =>
  createSitemap({
    site: SITE,
    sources: { pages },
    onWarning: ({ message }) => warnings.push(message),
    ...options,
  })
const pagesOf = (texts) => Object.entries(texts).map(([url, contentHash]) => ({ url, contentHash }))

function render(page, route) {
  next.render = { page }
  return route()
}

/** A new process renders `sitemap.ts` on that day. Gives the dates, by path. */
async function datesOn(number, pages, page = '/sitemap.xml/route') {
  vi.setSystemTime(day(number))
  const items = await render(page, nextSitemap(sitemapOf(Array.isArray(pages) ? pages : pagesOf(pages))))
  const dated = items.filter(({ lastModified }) => lastModified)
  return Object.fromEntries(dated.map(({ url, lastModified }) => [url.slice(SITE.length), lastModified]))
}

describe('dates', () => {
  test('go from build to build, and to a server that has no build cache', async () => {
    expect(await datesOn(1, { '/a': 'one', '/b': 'one' })).toEqual({})
    expect(await datesOn(2, { '/a': 'two', '/b': 'one' })).toEqual({ '/a': day(2) })
    building(false)
    await rm(cache, { recursive: true })
    const later = { '/a': 'two', '/b': 'one', '/c': 'one' }
    expect(await datesOn(3, later)).toEqual({ '/a': day(2), '/c': day(3) })
    expect(await datesOn(4, later)).toEqual({ '/a': day(2), '/c': day(3) })
    expect(warnings).toEqual([])
  })

  test('that the last build gave are kept when hashes take their place', async () => {
    await datesOn(1, [{ url: '/a', lastModified: '2020-01-02' }, '/b'])
    expect(await datesOn(2, { '/a': 'one', '/b': 'one' })).toEqual({ '/a': '2020-01-02' })
  })

  test('of two sitemaps, and of a preview, stay apart', async () => {
    await datesOn(1, { '/a': 'one' })
    expect(await datesOn(2, { '/b': 'one' }, '/shop/sitemap.xml/route')).toEqual({})
    vi.stubEnv('VERCEL_ENV', 'preview')
    await datesOn(3, { '/a': 'draft' })
    vi.stubEnv('VERCEL_ENV', 'production')
    expect(await datesOn(4, { '/a': 'one' })).toEqual({})
  })

  test('of shards and of their index are the same, whichever is rendered first', async () => {
    const shardsOf = (text) => nextSitemaps(sitemapOf(pagesOf({ '/a': text })), { segment: '/maps' })
    await render(SHARDS, shardsOf('one').generateSitemaps)
    vi.setSystemTime(day(2))
    expect(await (await render('/sitemap.xml/route', shardsOf('two').index)).text()).toContain(day(2))
    vi.setSystemTime(day(3))
    const items = await render(SHARDS, () => shardsOf('two').sitemap({ id: 'pages-1' }))
    expect(items).toMatchObject([{ lastModified: day(2) }])
  })

  test.each(['{"total', '"AAAA"', '[]'])('and counts that read %s are two warnings', async (text) => {
    await datesOn(1, { '/a': 'one' })
    for (const file of await readdir(cache)) await writeFile(join(cache, file), text)
    expect(await datesOn(2, { '/a': 'two', '/b': 'one' })).toEqual({})
    expect(warnings).toEqual([
      expect.stringMatching(/^The memory of dates/),
      expect.stringMatching(/^Nothing guards/),
    ])
    expect(await datesOn(3, { '/a': 'two', '/b': 'two' })).toEqual({ '/b': day(3) })
  })
})

test("a build is held to the counts that an earlier release's build left", async () => {
  const counts = '{"total":100,"sources":{"pages":100}}'
  await writeFiles(cache, { '%2Fsitemap.xml%2Froute%20sitemap%20production.json': counts })
  await expect(datesOn(1, numberedPaths(49))).rejects.toMatchObject({ code: 'SHRANK' })
})

describe.each([
  ['nextSitemap', (sitemap, options) => nextSitemap(sitemap, options)],
  ['nextSitemaps', (sitemap, options) => () => nextSitemaps(sitemap, options).sitemap({ id: 'pages-1' })],
])('onError of %s', (_, routeOf) => {
  const down = () => Promise.reject(new Error('down'))

  test('takes the place of the console while the last good sitemap is served', async () => {
    building(false)
    const [onError, printed] = [vi.fn(), vi.spyOn(console, 'error').mockImplementation(() => {})]
    const pages = vi
      .fn()
      .mockReturnValueOnce(numberedPaths(30))
      .mockImplementationOnce(down)
      .mockReturnValue(['/'])
    const route = routeOf(sitemapOf(pages), { onError })
    for (let time = 0; time < 3; time++) expect(await render('/sitemap.xml/route', route)).toHaveLength(30)
    expect(onError.mock.calls).toMatchObject([
      [{ code: 'SOURCE_FAILED', source: 'pages' }],
      [{ code: 'SHRANK' }],
    ])
    expect(printed).not.toHaveBeenCalled()
    onError.mockRejectedValue(new Error('no pager'))
    expect(await render('/sitemap.xml/route', route)).toHaveLength(30)
    expect(printed).toHaveBeenCalledWith(expect.stringContaining('no pager'))
  })

  test('hears of the error that fails a build, or a call outside Next', async () => {
    const onError = vi.fn()
    await expect(render('/sitemap.xml/route', routeOf(sitemapOf(down), { onError }))).rejects.toThrow('down')
    next.render = undefined
    await expect(routeOf(sitemapOf(down), { onError })()).rejects.toThrow('down')
    expect(onError).toHaveBeenCalledTimes(2)
  })
})

test.each([
  ['neither', NEVER, NEVER, undefined, []],
  ['both', 60, NEVER, 3600, []],
  ['shards', 60, NEVER, undefined, ['renews the shards, but']],
  ['option', NEVER, NEVER, 60, ['renews the index, but']],
  ['dynamic', NEVER, 0, undefined, ['renews the index, but']],
])(
  'renewing only one of shards and index is a warning: %s',
  async (name, shards, index, revalidate, expected) => {
    const sitemap = sitemapOf(['/'], { name })
    next.seconds = shards
    await render(SHARDS, () => nextSitemaps(sitemap).sitemap({ id: 'pages-1' }))
    next.seconds = index
    await render('/sitemap.xml/route', nextSitemaps(sitemap, { segment: '/maps', revalidate }).index)
    expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)))
  },
)
