import { crawl, fakeCms, get, openHandler, paths, skipAhead } from '@sitemill/testkit/store-suite'
import { hasAllSchemas, readLocs, schemaErrors } from '@sitemill/testkit/xml'
import { expect, test } from 'vitest'
import { memoryStore } from '../../index.ts'
import { joinUrlsets } from '../../snapshot/build/heirs.ts'

const textOf = async (handler, name = 'sitemap.xml') => (await get(handler, name)).text()
const shardsOf = async (handler) => readLocs(await textOf(handler)).map((url) => url.split('/').at(-1))
const follow = async (handler, names) =>
  new Set((await Promise.all(names.map((name) => crawl(handler, name)))).flat())
const datesOf = async (handler) =>
  Array.from((await textOf(handler)).matchAll(/<\/loc>(?:<lastmod>([^<]+))?/g), ([, date]) => date)

test('an index from before the sitemap became one file still reaches every URL, and no deleted one', async () => {
  const cms = fakeCms(paths('post', 11))
  const handler = openHandler({ blog: cms.source })
  const names = await shardsOf(handler)
  cms.entries.shift()
  await handler.refresh()
  skipAhead(86_400)
  expect(await follow(handler, names)).toEqual(new Set(cms.entries))
})

test('so does one from before stable shards lost their first URLs, twice over', async () => {
  const cms = fakeCms(paths('post', 200))
  const handler = openHandler({ blog: cms.source }, {}, { shard: { maxUrls: 20, stable: true } })
  const names = await shardsOf(handler)
  for (let round = 0; round < 2; round++) {
    const [first] = await crawl(handler, (await shardsOf(handler))[3])
    cms.entries = cms.entries.filter((url) => url !== first)
    await handler.refresh()
    expect(await shardsOf(handler)).not.toEqual(names)
    expect(await follow(handler, names)).toEqual(new Set(cms.entries))
  }
})

test.each([
  ['a source was renamed', {}, 'posts'],
  ['shard.by was taken out', { shard: { maxUrls: 10, by: () => 'all' } }, 'blog'],
])('so does one from before %s, even if a shard is the first request', async (_, config, name) => {
  const [store, entries] = [memoryStore(), paths('post', 25)]
  const names = await shardsOf(openHandler({ blog: entries }, { store }, config))
  const cms = fakeCms(entries)
  const handler = openHandler({ [name]: cms.source }, { store })
  expect([(await get(handler, 'sitemap-shop-1.xml')).status, cms.reads]).toEqual([404, 0])
  expect(await follow(handler, names)).toEqual(new Set(entries))
})

test.skipIf(!hasAllSchemas)('files that answer together for one name are one valid urlset', async () => {
  const handler = openHandler({ a: paths('a', 10), b: [{ url: '/b', images: ['/b.png'] }] })
  const files = await Promise.all(['a', 'b'].map((source) => textOf(handler, `sitemap-${source}-1.xml`)))
  const xml = new TextDecoder().decode(joinUrlsets(files.map((text) => new TextEncoder().encode(text))))
  expect([readLocs(xml).length, await schemaErrors(xml)]).toEqual([11, []])
})

test.each([undefined, '2024-01-01', '2999-01-01'])(
  'with entries dated %s, each deletion gives a later lastmod to just the shards that it changes',
  async (lastModified) => {
    const cms = fakeCms(paths('post', 40).map((url) => ({ url, lastModified })))
    const handler = openHandler({ blog: cms.source }, {}, { onWarning() {} })
    let before = await datesOf(handler)
    expect(before).toEqual(Array(4).fill(lastModified))
    for (let round = 0; round < 2; round++) {
      cms.entries.splice(15, 1)
      await handler.refresh()
      const after = await datesOf(handler)
      const moves = after.map((date, at) => Date.parse(date) > Date.parse(before[at] ?? '2000-01-01'))
      expect([moves, after[0]]).toEqual([[false, true, true, true], lastModified])
      expect(hasAllSchemas ? await schemaErrors(await textOf(handler)) : []).toEqual([])
      before = after
    }
    await handler.refresh()
    expect(await datesOf(handler)).toEqual(before)
  },
)
