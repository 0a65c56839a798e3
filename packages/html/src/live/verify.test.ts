import { createHandler, createSitemap, defineSource, type Source } from '@sitemill/core'
import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { canonical, links, NOINDEX, redirect, serveSite, type SitePage } from '@sitemill/testkit/site'
import { describe, expect, test } from 'vitest'
import { crawl, verify } from '../index.ts'

async function read(source: Parameters<typeof verify>[0], pages: Record<string, SitePage>, site = SITE) {
  await using server = await serveSite(pages)
  return {
    ...(await readSource(verify(source, { url: server.url, retries: 0 }), { site })),
    asked: server.asked,
  }
}

test('it leaves out what the pages rule out, each for its reason', async () => {
  const pages = {
    '/tag': NOINDEX,
    '/ok': '',
    '/a.pdf': () => new Response('%PDF', { headers: { 'content-type': 'application/pdf' } }),
    '/b.pdf': () => new Response('%PDF', { headers: { 'x-robots-tag': 'noindex' } }),
    '/gone': 410,
    '/locked': 403,
    '/late': '<template data-dgst="NEXT_HTTP_ERROR_FALLBACK;404"></template>',
    '/out': redirect('https://other.example/'),
    '/repost': canonical('https://other.example/repost'),
    '/to-gone': redirect('/gone'),
    '/to-tag': redirect('/tag'),
    '/round': redirect('/about'),
    '/about': redirect('/round'),
  }
  const { urls, omitted, warnings } = await read(Object.keys(pages), pages)
  expect([urls, warnings]).toEqual([['/ok', '/a.pdf'], []])
  expect(omitted).toEqual({ noindex: 2, 'not-found': 2, protected: 1, redirect: 5, canonical: 1 })
})

test('an entry keeps its own fields, and the page gives those that it lacks', async () => {
  const page =
    '<meta property=article:modified_time content=2024-05-06><link rel=alternate hreflang=fr href=/fr>'
  const own = Object.freeze({
    url: `${SITE}/a`,
    key: '1',
    priority: 1,
    lastModified: '2020-01-01',
    alternates: { languages: { de: '/de' } },
  })
  expect((await read([own, 'b'], { '*': page })).entries).toEqual([
    own,
    { url: 'b', lastModified: '2024-05-06', alternates: { languages: { fr: '/fr' } } },
  ])
})

test('it lists the target of redirects and canonicals, with the fields of the entry', async () => {
  const entry = {
    url: '/old',
    key: '1',
    priority: 1,
    alternates: { languages: { en: `${SITE}/old`, de: '/alt' } },
  }
  const { entries, omitted } = await read([entry, '/refresh'], {
    '/old': redirect(`${SITE}/copy`),
    '/copy': canonical('/new'),
    '/refresh': '<meta http-equiv=refresh content="0;url=/fresh">',
    '*': '',
  })
  expect(entries).toEqual([
    { ...entry, url: '/new', alternates: { languages: { en: '/new', de: '/alt' } } },
    { url: '/fresh' },
  ])
  expect(omitted).toEqual({ redirect: 2 })
})

test('a target is listed once, by its own entry if it has one', async () => {
  const { entries } = await read([{ url: '/old', priority: 0 }, { url: '/new', priority: 1 }, '/a', '/b'], {
    '/old': redirect('/new'),
    '/a': redirect('/login?next=/a'),
    '/b': redirect('/login?next=/b'),
    '*': '',
  })
  expect(entries).toEqual([{ url: '/new', priority: 1 }, { url: '/login' }])
})

test.for(['/a', '/a/'])('a page whose canonical redirects back is not lost, from %s', async (path) => {
  const { urls, warnings } = await read([path], { '/a': redirect('/a/'), '/a/': canonical('/a') })
  expect([urls, warnings]).toEqual([['/a/'], [expect.stringContaining('redirects back')]])
})

test('redirects without end are left out', async () => {
  const { omitted, asked } = await read(['/a'], { '*': ({ url }) => Response.redirect(`${url}a`) })
  expect([omitted, asked.length]).toEqual([{ redirect: 1 }, 10])
})

test('it takes what "sources" takes, and passes on what that tells', async () => {
  const { urls, omitted, warnings, skipped } = await read(
    ({ site, omit, warn, skip }) => {
      omit('unpublished')
      warn('A warning')
      skip('A fault')
      return [`${site}/a`]
    },
    { '/docs/': '', '/docs/a': '' },
    `${SITE}/docs`,
  )
  expect([urls, omitted, warnings, skipped]).toEqual([
    [`${SITE}/docs/a`],
    { unpublished: 1 },
    ['A warning'],
    ['A fault'],
  ])
  expect(() => verify('/a' as never)).toThrow('pass a source')
})

test('an entry that is not on the site is left to the core, unasked', async () => {
  await using other = await serveSite({})
  await using server = await serveSite({ '/a': '' })
  const { paths, warnings } = await collectEntries(
    verify([`${other.url}/b`, null as never, '/a'], { url: server.url }),
  )
  expect([paths, other.asked]).toEqual([['/a'], []])
  expect(warnings).not.toEqual([])
})

test('the home page tells a preview or a locked site from a few such pages', async () => {
  const paths = ['/a', '/old']
  const old = redirect('/new')
  expect(await read(paths, { '/old': old, '*': NOINDEX })).toMatchObject({
    urls: ['/a', '/new'],
    warnings: [expect.stringContaining('preview')],
  })
  expect(await read(paths, { '/old': old, '/': '', '*': NOINDEX })).toMatchObject({
    urls: [],
    omitted: { noindex: 1, redirect: 1 },
  })
  await expect(read(paths, { '*': 401 })).rejects.toThrow('refuses every page')
  expect((await read(paths, { '/': '', '*': 401 })).omitted).toEqual({ protected: 2 })
})

describe("the source's keys", () => {
  const entryOf = (key: string) => ({ url: `/${key}`, key })
  const context = { site: SITE, signal: new AbortController().signal, warn() {}, skip() {} }
  const posts = (onRead = () => {}) =>
    defineSource(
      function* () {
        onRead()
        yield ['a', 'b'].map(entryOf)
      },
      {
        webhook: async ({ headers }) => ({ keys: [headers.get('x-key')!] }),
        lookup: (keys) => (keys.includes('all') ? null : keys.map(entryOf)),
      },
    )

  test('are looked up and verified, unless another item may be touched', async () => {
    await using server = await serveSite({
      '/b': NOINDEX,
      '/c': redirect('/c/'),
      '/old': redirect('/a'),
      '/fr': '<link rel=alternate hreflang=en href=/a>',
      '*': '',
    })
    const source = verify(posts(), { url: server.url })
    expect(await source.lookup!(['a', 'b', 'c'], context)).toEqual([entryOf('a'), { url: '/c/', key: 'c' }])
    expect(await source.lookup!(['b'], context)).toEqual([])
    expect(await source.lookup!(['old'], context)).toBeNull()
    expect(await source.lookup!(['fr'], context)).toBeNull()
    expect(await source.lookup!(['fr', 'a'], context)).toHaveLength(2)
    expect(await source.lookup!(['all'], context)).toBeNull()
    expect(verify(['/a']).lookup).toBeUndefined()
  })

  test('come by its webhook, and cost one page', async () => {
    const pages = { '/': '', '/a': '', '/b': '' }
    await using server = await serveSite(pages)
    let reads = 0
    const sources = {
      posts: verify(
        posts(() => reads++),
        { url: server.url },
      ),
    }
    const handler = createHandler(createSitemap({ site: SITE, sources, onWarning() {} }), {
      background: false,
    })
    await handler.refresh()
    pages['/b'] = NOINDEX
    const hook = await handler.webhook(new Request(SITE, { method: 'POST', headers: { 'x-key': 'b' } }))
    expect(hook.status).toBe(202)
    expect((await handler.status()).sources.posts!.urlCount).toBe(1)
    expect([reads, server.asked.filter((path) => path === '/a').length]).toEqual([1, 1])
  })
})

describe('a handler that reads its own site', () => {
  const paths = ['/', '/sitemap.xml', '/sitemap-pages-1.xml', '/moved', '/rewritten', '/gone']

  test.for<[string, (url: string) => Source]>([
    ['crawl', (url) => crawl({ url, timeout: 20_000, retries: 0 })],
    ['verify', (url) => verify(paths, { url, timeout: 20_000, retries: 0 })],
  ])('by %s does not wait for itself, or list itself', async ([, makeSource]) => {
    await using server = await serveSite({
      '/': links(...paths),
      '/moved': redirect('/sitemap.xml'),
      '/rewritten': (request) => handler.fetch(new Request(`${SITE}/sitemap.xml`, request)),
      '*': (request) => handler.fetch(request),
    })
    const handler = createHandler(createSitemap({ site: SITE, sources: { pages: makeSource(server.url) } }))
    const xml = await (await fetch(`${server.url}/sitemap.xml`)).text()
    expect(xml.match(/(?<=<loc>)[^<]+/g)).toEqual([`${SITE}/`])
    expect((await handler.refresh()).urlCount).toBe(1)
    expect(server.asked.filter((path) => path.startsWith('/sitemap'))).toEqual(['/sitemap.xml'])
  })
})

describe.for<[string, (options) => Source]>([
  ['crawl', (options) => crawl(options)],
  ['verify', (options) => verify(['/', '/map'], options)],
])('two readings of one %s', ([, makeSource]) => {
  const list = async (sitemap) => (await Array.fromAsync(sitemap.entries())).map(({ url }) => url)

  test('both list every page', async () => {
    let second: Promise<string[]> | undefined
    await using server = await serveSite({
      '/': links('/map'),
      '/map': () => {
        second ??= list(sitemap)
        return new Response('', { headers: { 'content-type': 'text/html' } })
      },
    })
    const sitemap = createSitemap({ site: SITE, sources: { pages: makeSource({ url: server.url }) } })
    expect(await list(sitemap)).toEqual([`${SITE}/`, `${SITE}/map`])
    expect(await second).toEqual([`${SITE}/`, `${SITE}/map`])
  })

  test('end with the cause, if a page that one asks for starts the other', async () => {
    const nested = []
    await using server = await serveSite({
      '/': links('/map'),
      '/map': async () => {
        nested.push(list(sitemap).catch(({ message }) => message))
        return new Response(await nested.at(-1))
      },
    })
    const pages = makeSource({ url: server.url, timeout: 1500, retries: 0 })
    const sitemap = createSitemap({ site: SITE, sources: { pages } })
    await expect(list(sitemap)).rejects.toThrow(/\/map\b.* If that page reads this sitemap/)
    expect(await Promise.all(nested)).toEqual([expect.stringMatching(/Another reading .*\/map\./)])
  })
})

test('an entry with a translation is asked for at its public path', async () => {
  await using server = await serveSite({ '/a': '', '/de/a': '', '/de/b': NOINDEX })
  const entries = [
    { url: '/a', translation: { locale: 'en', of: 1 } },
    { url: '/a', translation: { locale: 'de', of: 1 } },
    { url: '/b', translation: { locale: 'de', of: 2 } },
  ]
  const i18n = { locales: ['en', 'de'], defaultLocale: 'en' }
  const { paths } = await collectEntries(verify(entries, { url: server.url }), { i18n })
  expect([paths, server.asked.toSorted()]).toEqual([
    ['/a', '/de/a'],
    ['/a', '/de/a', '/de/b'],
  ])
})

test('an address from an unset variable fails when the source is read', async () => {
  const url = 'undefined/docs'
  for (const source of [crawl({ url }), verify(['/'], { url })])
    await expect(readSource(source, { site: SITE })).rejects.toThrow('"url"')
})
