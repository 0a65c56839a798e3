import { join } from 'node:path'
import { collectEntries, SITE } from '@sitemill/testkit/collect'
import { hasConda } from '@sitemill/testkit/conda'
import { serve, waitUntil } from '@sitemill/testkit/loopback'
import { startPostgresServer } from '@sitemill/testkit/postgres-server'
import { run, scratchFolder } from '@sitemill/testkit/process'
import { readLocs } from '@sitemill/testkit/xml'
import { afterAll, expect, test, vi } from 'vitest'
import { APPS } from './apps.ts'
import { postgrest } from './postgrest-stand-in.ts'
import { linkLibraries, loadApp, writeApp } from './recipe.ts'
import { startMongoDb } from './start-mongodb.ts'

const folder = await scratchFolder()
afterAll(() => folder[Symbol.asyncDispose]())
const installed = await linkLibraries(folder.path)
for (const [heading, files] of Object.entries(APPS)) await writeApp(folder.path, heading, files)

// Every sixth row is a draft, which leaves 2,500 posts. All have one date.
const IDS = Array.from({ length: 3000 }, (_, index) => index + 1)
const LIVE = IDS.filter((id) => id % 6 !== 0)
const DATE = '2024-03-05T12:00:00'
const pathOf = (id) => `/blog/a%3F${id}`
const ROWS = `select n as id, 'a?' || n as slug, n % 6 <> 0 as published, timestamptz '${DATE}Z' as updated_at from generate_series(1, 3000) n`

async function servedPaths(handler) {
  const response = await handler.fetch(new Request(`${SITE}/sitemap.xml`))
  return readLocs(await response.text()).map((url) => url.replace(SITE, ''))
}

/** What each recipe must do: list every published row, also while others are deleted. */
async function expectWhole({ posts }, remove) {
  const { entries, paths, warnings } = await collectEntries(posts)
  expect([paths, warnings]).toEqual([LIVE.map(pathOf), []])
  expect(entries[0].lastModified).toContain(DATE)

  const urls = []
  for await (const { url } of posts) {
    // The first page ends at id 1199, whose row goes too.
    if (urls.push(url) === 1) await remove([1, 2, 3, 1199, 2000])
  }
  expect(urls).toEqual(LIVE.filter((id) => id !== 2000).map(pathOf))
}

/** An 'error' event that nobody listens to would fail the whole run. */
async function expectToOutlast({ handler }, database) {
  await handler.refresh()
  const before = await servedPaths(handler)
  await database.stop()
  await expect(handler.refresh()).rejects.toMatchObject({ code: 'SOURCE_FAILED' })
  expect([before.length > 2400, await servedPaths(handler)]).toEqual([true, before])
}

async function startPosts() {
  const database = await startPostgresServer()
  await database.sql(`create table post as ${ROWS} order by random()`)
  vi.stubEnv('DATABASE_URL', database.url)
  return { ...database, remove: (ids) => database.sql(`delete from post where id in (${ids})`) }
}

async function expectTranslations(handler, database) {
  await database.sql(`create table translation (post_id, locale, slug) as values
    (10, 'en', 'hello'), (10, 'de', 'hallo'), (11, 'de', 'nur-deutsch'), (12, 'en', 'draft')`)
  expect((await servedPaths(handler)).toSorted()).toEqual([
    '/blog/hello',
    '/de/blog/hallo',
    '/de/blog/nur-deutsch',
  ])

  await database.sql(`update translation set post_id = 11, slug = 'moved' where slug = 'hello'`)
  await handler.refresh('posts', { keys: [10, 11] })
  const xml = await (await handler.fetch(new Request(`${SITE}/sitemap.xml`))).text()
  const linked = [`${SITE}/blog/moved`, `${SITE}/de/blog/nur-deutsch`]
  expect(readLocs(xml).toSorted()).toEqual([`${SITE}/de/blog/hallo`, ...linked].sort())
  expect(new Set(xml.match(/(?<=<xhtml:link [^>]*href=")[^"]+/g))).toEqual(new Set(linked))
}

test('Prisma', async () => {
  await using database = await startPosts()
  // Generating a client needs no engine. Naming one keeps Prisma from fetching its own.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }
  await run(process.execPath, [join(installed, 'prisma/build/index.js'), 'generate'], {
    cwd: join(folder.path, 'Prisma'),
    env,
  })
  const app = await loadApp(
    folder.path,
    'Prisma',
    `import { createHandler, createSitemap } from '@sitemill/core'
    import { posts } from '@/lib/translated-posts'
    const i18n = { locales: ['en', 'de'], defaultLocale: 'en' }
    export const translated = createHandler(createSitemap({ site: '${SITE}', i18n, sources: { posts } }))`,
  )
  await expectWhole(app, database.remove)
  await expectTranslations(app.translated, database)

  await app.handler.refresh()
  await database.sql('update post set published = not published where id in (5, 6, 7)')
  await app.handler.refresh('posts', { keys: [5, 6] })
  const paths = await servedPaths(app.handler)
  expect([5, 6, 7].map((id) => paths.includes(pathOf(id)))).toEqual([false, true, true])
  await expectToOutlast(app, database)
})

test.for(['Drizzle', 'Kysely'])('%s', async (heading) => {
  await using database = await startPosts()
  const app = await loadApp(folder.path, heading)
  await expectWhole(app, database.remove)
  await expectToOutlast(app, database)
})

test('Supabase, on a stand-in', async () => {
  await using database = await startPosts()
  const limits = { maxRows: 1000 }
  await using api = await serve(postgrest(database, limits))
  vi.stubEnv('SUPABASE_URL', api.url)
  const app = await loadApp(folder.path, 'Supabase')
  await expectWhole(app, database.remove)
  limits.maxRows = 300
  expect((await collectEntries(app.posts)).paths).toHaveLength(LIVE.length - 5)
  await expectToOutlast(app, database)
})

test.skipIf(!hasConda())('MongoDB', async () => {
  await using database = await startMongoDb()
  vi.stubEnv('MONGODB_URI', `${database.url}?serverSelectionTimeoutMS=5000`)
  const app = await loadApp(folder.path, 'MongoDB', "export * from '@/lib/mongodb'")
  const collection = app.client.db().collection('posts')
  const toPost = (id) => ({
    n: id,
    slug: `a?${id}`,
    published: id % 6 !== 0,
    updatedAt: new Date(`${DATE}Z`),
  })
  await collection.insertMany(IDS.map(toPost))
  await expectWhole(app, (ids) => collection.deleteMany({ n: { $in: ids } }))

  await collection.insertMany(IDS.slice(0, 600).map((id) => ({ ...toPost(id), _id: `imported-${id}` })))
  await expect(collectEntries(app.posts)).rejects.toThrow('its pages end after 2495')
  await collection.deleteMany({ _id: { $type: 'string' } })
  await expectToOutlast(app, database)
  await app.client.close()
})

test('Payload', async () => {
  await using database = await startPostgresServer()
  vi.stubEnv('DATABASE_URL', database.url)
  const app = await loadApp(
    folder.path,
    'Payload',
    `export { posts as translated } from '@/lib/translated-posts'
    import config from '@payload-config'
    import { getPayload } from 'payload'
    export const open = () => getPayload({ config })`,
  )
  const payload = await app.open()
  await database.sql(`
    insert into posts (id, updated_at, _status)
      select id, updated_at, (case when published then 'published' else 'draft' end)::enum_posts_status from (${ROWS}) r;
    insert into posts_locales (slug, _locale, _parent_id) select slug, 'en', id from (${ROWS}) r;
    select setval('posts_id_seq', 3000)`)
  await expectWhole(app, (ids) => database.sql(`delete from posts where id in (${ids})`))

  const untilServed = (path, isListed) =>
    waitUntil(path, async () => (await servedPaths(app.handler)).includes(path) === isListed)
  await app.handler.refresh()
  const collection = 'posts'
  const { id } = await payload.create({ collection, data: { slug: 'new', _status: 'published' } })
  await untilServed('/blog/new', true)
  await payload.update({ collection, id, locale: 'de', data: { slug: 'neu', _status: 'published' } })
  await payload.update({ collection, id, draft: true, data: { slug: 'next', _status: 'draft' } })

  const { entries, paths } = await collectEntries(app.translated, {
    i18n: { locales: ['en', 'de'], defaultLocale: 'en' },
  })
  expect(paths.filter((path) => !path.includes('%3F') || path.startsWith('/de'))).toEqual([
    '/blog/new',
    '/de/blog/neu',
  ])
  expect(entries.at(-1).alternates.languages).toMatchObject({
    en: `${SITE}/blog/new`,
    de: `${SITE}/de/blog/neu`,
  })

  await payload.delete({ collection, id })
  await untilServed('/blog/new', false)
  await expectToOutlast(app, database)
})

test('Fumadocs', async () => {
  const { handler } = await loadApp(folder.path, 'Fumadocs')
  expect((await servedPaths(handler)).toSorted()).toEqual([
    '/docs',
    '/docs/api',
    '/docs/api/caf%C3%A9',
    '/docs/start',
  ])
})
