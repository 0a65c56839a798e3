import { fakeClock, wait } from '@sitemill/testkit/simulation'
import { crawl, fakeCms, get, openHandler, paths, SITE } from '@sitemill/testkit/store-suite'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { defineSource, memoryStore } from '../index.ts'

const DAY = 86_400
let clock, store, blog, shop
beforeEach(() => {
  clock = fakeClock()
  store = memoryStore()
  blog = fakeCms(paths('post', 100))
  shop = fakeCms(['/product'])
})
afterEach(() => {
  clock[Symbol.dispose]()
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
})

const ALL = [...paths('post', 100), '/product']
const start = (config = {}, options = {}, sources = { blog: blog.source, shop: shop.source }) =>
  openHandler(sources, { store, webhookSecret: 'secret', ...options }, { onWarning() {}, ...config })
const refresh = (handler, ...what) => clock.until(handler.refresh(...what))
const listed = (handler, name) => clock.until(crawl(handler, name))
const statusOf = async (handler) => (await clock.until(get(handler, 'sitemap.xml'))).status
const notify = (handler, source) =>
  handler.webhook(
    new Request(`${SITE}/?source=${source}`, { method: 'POST', headers: { authorization: 'Bearer secret' } }),
  )
async function flush() {
  for (const key of await store.keys()) await store.delete(key)
  await clock.pass(1)
}
/** What is served once the refresh that a request starts has ended. */
async function settled(handler) {
  await listed(handler)
  await clock.pass(2)
  return listed(handler)
}

describe('a preview', () => {
  test.each([
    { VERCEL_ENV: 'preview', VERCEL_DEPLOYMENT_ID: 'dpl_1' },
    { VERCEL_ENV: 'development' },
    { CONTEXT: 'deploy-preview' },
    { CONTEXT: 'branch-deploy' },
    { IS_PULL_REQUEST: 'true' },
    { RAILWAY_ENVIRONMENT_NAME: 'shop-pr-12' },
    { HEROKU_PR_NUMBER: '12' },
  ])('with %j never writes or removes what production serves', async (variables) => {
    await refresh(start())
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
    const preview = start({}, {}, { blog: ['/draft'], shop: ['/test'] })
    vi.unstubAllEnvs()
    await clock.pass(15 * DAY)
    await refresh(preview)
    blog.isDown = shop.isDown = true
    expect([await listed(start()), await listed(preview)]).toEqual([ALL, ['/draft', '/test']])
  })

  test("on Netlify is told by the request's context", async () => {
    await refresh(start())
    const preview = start({}, {}, { blog: ['/draft'], shop: ['/test'] })
    await preview.status()
    vi.stubGlobal('Netlify', { context: { deploy: { context: 'deploy-preview', id: 'a1' } } })
    expect(await listed(preview)).toEqual(['/draft', '/test'])
    vi.stubGlobal('Netlify', { context: { deploy: { context: 'production', id: 'b2' } } })
    expect([await listed(start()), blog.reads]).toEqual([ALL, 1])
  })

  test('is removed by production once it has long been idle', async () => {
    await refresh(start())
    const own = await store.keys()
    vi.stubEnv('VERCEL_ENV', 'preview')
    await refresh(start())
    vi.stubEnv('VERCEL_ENV', 'production')
    await clock.pass(15 * DAY)
    await refresh(start())
    expect(await store.keys()).toEqual(own)
  })
})

test.each([false, true])(
  'an old instance undoes a new build for seconds only (deploys named: %s)',
  async (areNamed) => {
    const deploy = async (id, pages) => {
      await clock.pass(60)
      if (areNamed) vi.stubEnv('VERCEL_DEPLOYMENT_ID', id)
      return start({}, {}, { pages })
    }
    let old = await deploy('one', ['/old'])
    await refresh(old)
    const fresh = await deploy('two', ['/new'])
    await refresh(await deploy('two', ['/new']))
    if (areNamed) old = await deploy('one', ['/old'])
    await refresh(old)
    await clock.pass(6)
    expect([await settled(old), await settled(fresh), await settled(old)]).toEqual([
      ['/old'],
      ['/new'],
      ['/new'],
    ])
  },
)

describe('after a flush', () => {
  test.each(['built', 'only served'])(
    'an instance that %s the sitemap refuses a shrink, and refills the store',
    async (role) => {
      const builder = start()
      await refresh(builder)
      const handler = role === 'built' ? builder : start()
      await settled(handler)
      await flush()
      blog.entries = ['/post-1', '/new']
      shop.isDown = true
      expect(await settled(handler)).toEqual([...paths('post', 100), '/new', '/product'])
      expect(await listed(start())).toHaveLength(102)
      expect((await handler.status()).sources.blog.lastError.code).toBe('SHRANK')
    },
  )

  test('it brings back the URLs that a new instance left out, unless that was allowed', async () => {
    for (const [allowShrink, count] of [
      [false, 101],
      [true, 3],
    ]) {
      blog.entries = paths('post', 100)
      const survivor = start()
      await refresh(survivor)
      await flush()
      blog.entries = paths('post', 2)
      await refresh(start(), undefined, { allowShrink })
      expect(await settled(survivor)).toHaveLength(count)
    }
  })
})

describe('after a change of config', () => {
  beforeEach(() => refresh(start()))

  test('the last good entries go through the new exclude while a source is down', async () => {
    blog.isDown = true
    const handler = start({ exclude: [/post-\d\d/] })
    expect(await listed(handler)).toEqual([...paths('post', 9), '/product'])
    expect((await refresh(handler, 'shop')).sources.blog).toMatchObject({ urlCount: 9, excluded: 91 })
  })

  test('an exclude that is taken back during the outage gives its URLs back', async () => {
    blog.isDown = true
    await listed(start({ exclude: [/post-\d\d/] }))
    expect(await listed(start({ exclude: ['/other'] }))).toEqual(ALL)
  })

  test('they stand in for sources that hang', async () => {
    for (const cms of [blog, shop]) cms.holdNextRead()
    const askedAt = Date.now()
    expect(await listed(start({ shard: { stable: true, maxUrls: 20 } }))).toEqual(ALL)
    expect(Date.now() - askedAt).toBeLessThan(11_000)
  })

  test.each([
    [9, '/post-1/'],
    [11, '/post-1'],
  ])('beside a quick source, one that takes %i s first shows as %s', async (seconds, first) => {
    void wait(seconds * 1000).then(blog.holdNextRead().release)
    expect((await listed(start({ trailingSlash: true })))[0]).toBe(first)
  })

  test('what the new exclude leaves out is no shrink', async () => {
    expect((await refresh(start({ exclude: [/post-\d\d/] }))).urlCount).toBe(10)
  })

  test.each([
    [/post-\d\d/, [expect.stringContaining('from 101 to 10 URLs')]],
    [/post-9\d/, []],
  ])('but it is a warning if it is over half, as with %s', async (rule, messages) => {
    const { warnings } = await refresh(start({ exclude: [rule], onWarning() {} }))
    expect(warnings.map(({ message }) => message)).toEqual(messages)
  })

  test('a shrink is still refused', async () => {
    blog.entries = paths('post', 2)
    const handler = start({ exclude: ['/post-100'] })
    expect(await listed(handler)).toEqual([...paths('post', 99), '/product'])
    expect(handler.errors).toMatchObject([{ code: 'SHRANK', source: 'blog' }])
  })

  test.each([
    [{}, { version: 'two' }],
    [{ site: 'https://example.org' }, {}],
    [{ filesUrl: '/news' }, {}],
  ])('another version or another sitemap starts afresh (%j, %j)', async (config, options) => {
    blog.isDown = true
    expect(await statusOf(start(config, options))).toBe(503)
  })
})

test.each([{ name: 'other' }, { exclude: ['/other'] }])(
  'a sitemap that has refused a shrink for weeks outlasts the clean-up of one with %j',
  async (config) => {
    await refresh(start())
    await refresh(start(config))
    blog.entries = []
    await expect(refresh(start())).rejects.toMatchObject({ code: 'SHRANK' })
    await clock.pass(15 * DAY)
    await refresh(start(config), 'shop')
    expect(await listed(start())).toEqual(ALL)
  },
)

describe('while a shrink is refused', () => {
  test('new URLs still appear, and status says since when', async () => {
    const handler = start()
    await refresh(handler)
    const since = new Date(Date.now()).toISOString()
    for (const added of ['/one', '/two']) {
      blog.entries = ['/post-1', added]
      await expect(refresh(handler)).rejects.toThrow('from 100 to 2')
      await clock.pass(DAY)
    }
    expect((await handler.status()).sources.blog).toMatchObject({ urlCount: 102, shrinkRefusedSince: since })
    expect(await listed(handler)).toEqual([...paths('post', 100), '/one', '/two', '/product'])

    await clock.pass(1)
    blog.entries = paths('post', 50)
    expect((await refresh(handler)).urlCount).toBe(51)
    expect((await handler.status()).sources.blog).not.toHaveProperty('shrinkRefusedSince')
  })

  test('minUrls needs no memory, is not waived, and counts after dedupe', async () => {
    expect(await statusOf(start({ minUrls: { blog: 101 } }))).toBe(503)
    const handler = start({ minUrls: { blog: 100, shop: 1 } })
    await refresh(handler)
    blog.entries = paths('post', 99)
    await expect(refresh(handler, 'blog', { allowShrink: true })).rejects.toThrow('"minUrls" asks for 100')
    shop.entries = ['/post-1']
    await expect(refresh(handler, 'shop')).rejects.toMatchObject({ code: 'SHRANK', source: 'shop' })
    expect(await listed(handler)).toEqual(ALL)
  })
})

test.each(['fails', 'is killed'])(
  'a store that a refresh has filled recovers when that refresh %s',
  async (end) => {
    const values = memoryStore()
    const size = async () =>
      (await Promise.all((await values.keys()).map((key) => values.get(key)))).reduce(
        (sum, { length }) => sum + length,
        0,
      )
    // Like Redis, it takes the write that crosses its limit, and none after it.
    const limited = (whenFull) => {
      const write =
        (method) =>
        async (...args) =>
          (await size()) > 100_000 ? whenFull() : values[method](...args)
      return { ...values, set: write('set'), swap: write('swap') }
    }
    store = limited(() => Promise.reject(new Error('OOM')))
    await refresh(start())
    blog.entries = paths('post', 20_000)
    const filling = start(
      {},
      {
        store:
          end === 'fails'
            ? store
            : { ...limited(() => new Promise(() => {})), delete: () => new Promise(() => {}) },
      },
    )
    void Promise.allSettled([filling.refresh()])
    await clock.pass(11)
    expect(await listed(start({}, { maxAge: Infinity, onError() {} }))).toEqual(ALL)
    await clock.pass(11)
    blog.entries = paths('post', 101)
    expect((await refresh(start())).urlCount).toBe(102)
  },
)

describe('a source that hangs', () => {
  test('fails by name at sourceTimeout, however many instances wait', async () => {
    const hung = vi.fn(() => new Promise(() => {}))
    const handlers = [1, 2, 3].map(() => start({}, { sourceTimeout: 100 }, { blog: hung, shop: shop.source }))
    const askedAt = Date.now()
    expect(
      await clock.until(
        Promise.all(handlers.map((one) => get(one, 'sitemap.xml').then(({ status }) => status))),
      ),
    ).toEqual([503, 503, 503])
    expect(Math.round((Date.now() - askedAt) / 1000)).toBe(100)
    expect(handlers.flatMap(({ errors }) => errors)).toMatchObject([
      { source: 'blog', message: expect.stringContaining('timed out') },
    ])
    expect(hung).toHaveBeenCalledOnce()
  })

  test('in its transform fails by name too, but a slow transform does not', async () => {
    const transform = (entry) => wait(entry.url.endsWith('/stuck') ? DAY * 1000 : 9000).then(() => entry)
    const handler = start({ transform }, { sourceTimeout: 10 })
    blog.entries = paths('post', 3)
    await refresh(handler)
    blog.entries.push('/stuck')
    await expect(refresh(handler)).rejects.toThrow(
      `Source "blog": it timed out, with no answer from "transform" about ${SITE}/stuck for 10 s.`,
    )
    expect(await handler.status()).toMatchObject({ isRefreshing: false, sources: { blog: { urlCount: 3 } } })
  })

  test("delays no other source's change", async () => {
    const [one, other] = [start(), start()]
    await refresh(one)
    blog.holdNextRead()
    const changes = [
      () => Promise.allSettled([one.refresh()]),
      () => notify(one, 'shop'),
      () => notify(other, 'shop'),
      () => Promise.allSettled([other.refresh()]),
    ]
    for (const [index, tell] of changes.entries()) {
      shop.entries.push(`/new-${index}`)
      void tell()
      await clock.pass(2)
      expect(await listed(other)).toContain(`/new-${index}`)
      await clock.pass(10)
    }
  })
})

test("a source's omissions stay in the reports of refreshes that don't read it", async () => {
  const picky = defineSource(function* ({ omit }) {
    omit('noindex', '/hidden')
    yield ['/post']
  })
  const sources = { blog: picky, shop: shop.source }
  await refresh(start({}, {}, sources))
  expect((await refresh(start({}, {}, sources), 'shop')).sources.blog.omitted).toEqual({ noindex: 1 })
})

test('a source that reads its own site does not wait for its own build', async () => {
  const own = async () => {
    await wait(10)
    const { status } = await get(handler, 'sitemap.xml', { headers: { 'x-sitemill-reader': 'pages' } })
    return [`/got-${status}`]
  }
  const handler = start({}, {}, { own })
  expect(await listed(handler)).toEqual(['/got-404'])
})

describe('newsOnly', () => {
  const article = (url, hoursAgo) => ({
    url,
    news: {
      publication: { name: 'N', language: 'en' },
      title: 'T',
      publishedAt: new Date(Date.now() - hoursAgo * 3_600_000),
    },
  })

  test('lets articles leave after 48 hours, though no source is read', async () => {
    blog.entries = [...paths('old', 30).map((url) => article(url, 47)), article('/fresh', 1)]
    const handler = start({ newsOnly: true }, { maxAge: Infinity }, { blog: blog.source })
    expect(await listed(handler)).toHaveLength(31)
    await clock.pass(3000)
    expect((await get(handler, 'sitemap.xml')).headers.get('cache-control')).toContain('s-maxage=600,')
    await clock.pass(600)
    expect(await listed(handler)).toEqual(['/fresh'])
    await clock.pass(2 * DAY)
    expect([await listed(handler), blog.reads, handler.errors]).toEqual([[], 1, []])
  })

  test('has no shrink guard', async () => {
    blog.entries = paths('story', 30).map((url) => article(url, 1))
    const handler = start({ newsOnly: true }, {}, { blog: blog.source })
    await refresh(handler)
    blog.entries = []
    expect((await refresh(handler)).urlCount).toBe(0)
  })
})

test('a deploy that renames a source, which then gives 3 of 100 URLs, is published with a warning', async () => {
  await refresh(start())
  const { urlCount, warnings } = await refresh(start({}, {}, { posts: paths('post', 3), shop: shop.source }))
  expect([urlCount, warnings]).toMatchObject([
    4,
    [{ message: expect.stringMatching(/from 101 to 4 .*"blog"/) }],
  ])
})

test('a change of config that lists fewer locales is no shrink', async () => {
  const i18n = (...locales) => ({ i18n: { locales, defaultLocale: 'en' } })
  await refresh(start(i18n('en', 'de', 'fr', 'it', 'es')))
  expect((await refresh(start(i18n('en', 'de')))).urlCount).toBe(202)
})

test('a refresh whose clock ran a day ahead holds up neither requests nor webhooks', async () => {
  const now = Date.now
  const ahead = vi.spyOn(Date, 'now').mockImplementation(() => now() + DAY * 1000)
  await refresh(start())
  await notify(start(), 'shop')
  await clock.pass(1)
  ahead.mockRestore()
  blog.entries.push('/new')
  shop.entries.push('/new-product')
  expect(await settled(start())).toEqual([...blog.entries, ...shop.entries])
})

test('no more than eight sources are read at once', async () => {
  let [running, most] = [0, 0]
  const read = (index) => () =>
    wait(10, (most = Math.max(most, ++running))).then(() => (running--, [`/${index}`]))
  const sources = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`s${index}`, read(index)]))
  expect([(await refresh(start({}, {}, sources))).urlCount, most]).toEqual([30, 8])
})
