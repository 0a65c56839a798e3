import { readFile } from 'node:fs/promises'
import { cachedInstall } from '@sitemill/testkit/cached-install'
import { serve } from '@sitemill/testkit/loopback'
import { createNextApp, type NextApp, type NextServer } from '@sitemill/testkit/next-app'
import { beforeAll, expect, test } from 'vitest'
import { browse, SITE } from './browse.ts'

// The same as in next-intl.test.ts, so that one install serves both.
const TOOLS = { 'next-intl': '4.16.2', '@next/mdx': '16.5.2', '@mdx-js/loader': '3.1.1' }
const ARTICLES = [
  { slug: 'launch', locale: 'en', groupId: 1, updatedAt: '2025-03-01' },
  { slug: 'english-only', locale: 'en', groupId: 2, updatedAt: '2025-03-01' },
  { slug: 'nur-deutsch', locale: 'de', groupId: 3, updatedAt: '2025-03-01' },
  { slug: 'start', locale: 'de', groupId: 1, updatedAt: '2025-03-02' },
]
const PAGES = ['/', '/de', '/about', '/de/%C3%BCber-uns']
const NEWS = ['/news/launch', '/news/english-only', '/de/neues/nur-deutsch', '/de/neues/start']

const guide = await readFile(new URL('../../docs/guides/next-intl.md', import.meta.url), 'utf8')
const blocks = guide.split(/^```.*\n/m)
let app: NextApp
let output: string
let server: NextServer

beforeAll(async () => {
  const cms = await serve((request) => {
    const page = Number(new URL(request.url).searchParams.get('page') ?? 0)
    const articles = page === 0 ? ARTICLES : ARTICLES.slice(page * 2 - 2, page * 2)
    return Response.json({ articles, nextPage: page === 1 ? 2 : null })
  })
  const files = blocks.flatMap((code) => {
    const name = /^\/\/ (src\/\S+)\n/.exec(code)?.[1]
    return name === undefined ? [] : [[name, code]]
  })
  app = await createNextApp({
    from: [new URL('fixtures/next-intl-cms', import.meta.url)],
    installed: await cachedInstall('next-intl', TOOLS),
    hostname: 'localhost',
    packages: ['next-intl'],
    env: { CMS_URL: cms.url },
    files: Object.fromEntries(files),
  })
  output = await app.build()
  server = await app.start()
  return async () => {
    await app[Symbol.asyncDispose]()
    await cms[Symbol.asyncDispose]()
  }
})

test('the guide lists each page that exists, and every URL and alternate answers 200', async () => {
  const site = browse(server)
  const listed = await site.urls('/sitemap.xml')
  expect(listed.toSorted()).toEqual([...PAGES, ...NEWS].map((path) => SITE + path).sort())
  const alternates = (await site.text('/sitemap.xml')).match(/(?<=<xhtml:link [^>]*href=")[^"]+/g)
  expect(alternates).toHaveLength(18)
  expect(await site.findBroken([...listed, ...alternates])).toEqual([])
  expect(output + server.output()).not.toMatch(/sitemill:/)
})

test('the app would refuse an invented translation, and redirect an untranslated path', async () => {
  const wrong = ['/de/neues/launch', '/de/news/start'].map((path) => SITE + path)
  expect(await browse(server).findBroken(wrong)).toEqual([`404 ${wrong[0]}`, `307 ${wrong[1]}`])
})

test("the middleware names no alternate of an article, since it can't know the other slugs", async () => {
  const response = await fetch(`${server.url}/de/neues/start`)
  expect(response.status).toBe(200)
  expect(response.headers.get('link') ?? '').not.toContain('hreflang')
})

test('the XML in the guide is what is served', async () => {
  const printed = blocks.find((code) => code.startsWith('<url>')).replaceAll(/\n */g, '')
  expect(await browse(server).text('/sitemap.xml')).toContain(printed)
})

test("with no build to name the locales, next dev takes the sitemap's, and warns of nothing", async () => {
  await using dev = await app.dev()
  const listed = await browse(dev).urls('/sitemap.xml')
  expect(listed.toSorted()).toEqual([...PAGES, ...NEWS].map((path) => SITE + path).sort())
  expect(dev.output()).not.toContain('sitemill:')
})
