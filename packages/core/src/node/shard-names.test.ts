import { readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { scratchFolder } from '@sitemill/testkit/process'
import { expect, test } from 'vitest'
import { createSitemap } from '../index.ts'
import { writeSitemap } from './index.ts'

const write = (outDir, options, gzip = false) =>
  writeSitemap(createSitemap({ site: SITE, index: 'always', ...options }), { outDir, gzip })

test.each([false, true])("one sitemap does not overwrite another's shard, with gzip %s", async (gzip) => {
  await using folder = await scratchFolder()
  const { files } = await write(folder.path, { name: 'sitemap-de', sources: { blog: ['/de'] } }, gzip)
  const shard = join(folder.path, files[0].name)
  const before = await readFile(shard)
  const writeOther = () => write(folder.path, { sources: { pages: ['/'], 'de-blog': ['/en'] } }, gzip)
  await expect(writeOther()).rejects.toThrow(`${files[0].name}, which is a shard of sitemap-de.xml`)
  expect([await readFile(shard), (await readdir(folder.path)).length]).toEqual([before, 2])
  await rm(join(folder.path, 'sitemap-de.xml'))
  expect((await writeOther()).urlCount).toBe(2)
})

test('with shard.by, the guard counts by source, and the files of a group that is gone are removed', async () => {
  await using folder = await scratchFolder()
  const shard = { by: ({ url }) => url.split('/')[3] }
  const build = (blog) =>
    write(folder.path, { shard, sources: { blog, 'blog-tags': numberedPaths(200, 'tag') } })
  await build([...numberedPaths(30, 'a'), ...numberedPaths(30, 'b')])
  await expect(build(numberedPaths(29, 'a'))).rejects.toThrow('Source "blog": it would shrink from 60 to 29')
  await build(numberedPaths(30, 'a'))
  expect((await readdir(folder.path)).sort()).toEqual([
    'sitemap-blog-a-1.xml',
    'sitemap-blog-tags-tag-1.xml',
    'sitemap.xml',
  ])
})

test('translations that move to sources of their own are no loss, but a lost language is', async () => {
  await using folder = await scratchFolder()
  const i18n = { locales: ['en', 'de', 'fr'], defaultLocale: 'en' }
  const [en, de, fr] = ['p', 'de/p', 'fr/p'].map((stem) => numberedPaths(30, stem))
  await write(folder.path, { i18n, sources: { en } })
  const { sources } = await write(folder.path, { i18n, sources: { en, de, fr } })
  expect(sources.en).toMatchObject({ urlCount: 30, translatedElsewhere: 60 })
  await expect(write(folder.path, { i18n, sources: { en: en.slice(0, 3), de, fr } })).rejects.toThrow(
    'from 30 to 9',
  )
})
