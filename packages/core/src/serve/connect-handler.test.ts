import { crawl, fakeCms, paths, SITE } from '@sitemill/testkit/store-suite'
import { readLocs, schemaErrors } from '@sitemill/testkit/xml'
import { expect, test, vi } from 'vitest'
import { createHandler, createSitemap, memoryStore } from '../index.ts'
import { connectHandler } from './connect-handler.ts'
import { NO_FRAMEWORK } from './framework.ts'

test("a handler's own methods follow its framework, from a refresh at start-up on", async () => {
  const sources = { pages: ['/a'] }
  const handler = Object.freeze(createHandler(createSitemap({ site: SITE, sources })))
  const steps = []
  const atStartUp = handler.refresh()
  connectHandler('test', handler, {
    fit: () => createSitemap({ site: `${SITE}/docs`, sources }),
    wrapBuild: (build) => build().finally(() => steps.push('wrapped')),
    makesCopies: false,
  })
  await atStartUp
  expect(await crawl(handler)).toEqual(['/docs/a'])
  expect(steps).toEqual(['wrapped'])
})

test('a refresh of one copy of a handler reaches the copy that serves', async () => {
  const cms = fakeCms(['/old'])
  const [route, action] = [1, 2].map(() => {
    const handler = createHandler(createSitemap({ site: SITE, sources: { copied: cms.source } }))
    connectHandler('test', handler, { ...NO_FRAMEWORK, makesCopies: true })
    return handler
  })
  await crawl(route)
  cms.entries = ['/new']
  await action.refresh()
  expect(await crawl(route)).toEqual(['/new'])
})

test.each([
  ['memory', () => undefined, []],
  ['one store', memoryStore, [{ code: 'INVALID_CONFIG', message: expect.stringContaining('"filesUrl"') }]],
])(
  'two sitemaps of one app with the same options, in %s, each serve their own URLs',
  async (name, open, reported) => {
    const [store, errors] = [open(), []]
    const routes = ['blog', 'shop'].map((folder) => {
      const sitemap = createSitemap({ site: SITE, sources: { [name.replace(' ', '')]: [`/${folder}/a`] } })
      const handler = createHandler(sitemap, { store, onError: (error) => errors.push(error) })
      const { file } = connectHandler('test', handler, { ...NO_FRAMEWORK, makesCopies: true })
      return async () => {
        const { body } = await file({
          method: 'GET',
          url: 'sitemap.xml',
          header: () => null,
          folder: `/${folder}`,
        })
        return readLocs(new TextDecoder().decode(body))
      }
    })
    for (const route of [...routes, ...routes]) await route()
    expect([await routes[0](), await routes[1]()]).toEqual([[`${SITE}/blog/a`], [`${SITE}/shop/a`]])
    expect(errors.slice(0, 1)).toMatchObject(reported)
  },
)

test.each([
  [undefined, '/first'],
  ['/blog', '/first'],
  ['/shop', '/second'],
])('another copy of the modules, in the folder %s beside one in /blog, serves %s', async (folder, path) => {
  const served = []
  for (const [url, place] of [
    ['/first', '/blog'],
    ['/second', folder],
  ]) {
    vi.resetModules()
    const [core, door] = [await import('../index.ts'), await import('./connect-handler.ts')]
    const sitemap = core.createSitemap({ site: SITE, sources: { [`in${folder?.slice(1)}`]: [url] } })
    const { file } = door.connectHandler('test', sitemap, { ...NO_FRAMEWORK, makesCopies: true })
    const { body } = await file({ method: 'GET', url: 'sitemap.xml', header: () => null, folder: place })
    served.push(...readLocs(new TextDecoder().decode(body)))
  }
  expect(served).toEqual([`${SITE}/first`, SITE + path])
})

test("a Server Action's copy of the modules reads nothing itself, and only what it is asked to", async () => {
  const [blog, shop] = [fakeCms(['/old']), fakeCms(['/product'])]
  const copies = []
  for (const _ of ['route', 'action']) {
    vi.resetModules()
    const [core, door] = [await import('../index.ts'), await import('./connect-handler.ts')]
    const sitemap = core.createSitemap({ site: SITE, sources: { acted: blog.source, shop: shop.source } })
    copies.push(door.connectHandler('test', sitemap, { ...NO_FRAMEWORK, makesCopies: true }).handler)
  }
  await crawl(copies[0])
  blog.entries = ['/new']
  shop.isDown = true
  await copies[1].refresh('acted')
  expect([await crawl(copies[0]), blog.reads, shop.reads]).toEqual([['/new', '/product'], 2, 1])
})

test('a route spells the links to the shards and the stylesheet its own way', async () => {
  const sitemap = createSitemap({
    site: SITE,
    sources: { blog: paths('post', 3) },
    shard: { maxUrls: 2 },
    additionalSitemaps: ['/shop.xml'],
  })
  const { file, rootName } = connectHandler('test', sitemap, { ...NO_FRAMEWORK })
  const read = async (url) => {
    const linkTo = (name) => `sitemap.xml?a&file=${name}`
    const { body, headers } = await file({
      method: 'GET',
      url,
      header: (name) => ({ 'accept-encoding': 'gzip' })[name],
      linkTo,
    })
    expect(headers['content-length']).toBe(String(body.length))
    return new TextDecoder().decode(body)
  }
  const [index, shard] = [await read(rootName), await read('sitemap-blog-2.xml')]
  expect(readLocs(index)).toEqual([
    `${SITE}/sitemap.xml?a&file=sitemap-blog-1.xml`,
    `${SITE}/sitemap.xml?a&file=sitemap-blog-2.xml`,
    `${SITE}/shop.xml`,
  ])
  expect(shard).toContain('href="sitemap.xml?a&amp;file=sitemap.css"')
  expect(readLocs(shard)).toEqual([`${SITE}/post-3`])
  expect(await schemaErrors(shard)).toEqual([])
})
