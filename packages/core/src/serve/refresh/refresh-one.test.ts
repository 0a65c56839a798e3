import { crawl, fakeCms, get, openHandler, paths, SITE } from '@sitemill/testkit/store-suite'
import { readLocs } from '@sitemill/testkit/xml'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createHandler, createSitemap } from '../../index.ts'

describe('refreshing one source', () => {
  const entry = fc.record(
    {
      url: fc.constantFrom(
        ...paths('p', 12),
        '/p-1/',
        '/Bücher?a=1&b=2',
        'https://other.test/',
        '/private/a',
      ),
      lastModified: fc.constantFrom('2024-01-02', '2025-03-04T05:06:07Z'),
      changeFrequency: fc.constant('daily'),
      priority: fc.constantFrom(0, 0.5),
      images: fc.constant(['/a.png?w=1&h=2']),
      videos: fc.constant([
        {
          title: '🎬 <a>\n\u2028',
          description: 'b',
          thumbnail_loc: '/t.png',
          content_loc: '/v.mp4',
          tag: 'c',
        },
      ]),
      news: fc.constant({
        publication: { name: 'N', language: 'en' },
        publishedAt: '2025-01-01',
        title: 'T',
      }),
      alternates: fc.constant({ languages: { fr: '/fr/x', de: 'https://example.de/x' } }),
    },
    { requiredKeys: ['url'] },
  )
  const entries = (own) => fc.array(entry, { maxLength: 9 }).map((list) => [...list, own])
  const i18n = fc.constantFrom(undefined, {
    locales: ['en', 'fr'],
    defaultLocale: 'en',
    domains: { fr: 'example.fr' },
  })

  test('asks no other, and gives the bytes and counts of a full build', async () => {
    const property = fc.asyncProperty(
      entries('/a'),
      entries('/a'),
      entries('/b'),
      i18n,
      async (first, second, other, locales) => {
        const [a, b] = [fakeCms(first), fakeCms(other)]
        const options = {
          site: SITE,
          shard: { maxUrls: 7 },
          exclude: ['/private/**'],
          i18n: locales,
          onWarning() {},
        }
        const sitemap = createSitemap({ ...options, sources: { a: a.source, b: b.source } })
        const handler = createHandler(sitemap, { stylesheet: false, allowShrink: true })
        await handler.refresh()
        a.entries = second
        const partial = await handler.refresh('a')
        expect([a.reads, b.reads]).toEqual([2, 1])

        for await (const { name, body } of sitemap.files()) {
          const [served, written] = [await (await get(handler, name)).text(), new TextDecoder().decode(body)]
          // Only a handler's index dates the shards that have changed.
          const isIndex = written.includes('<sitemapindex')
          expect(isIndex ? readLocs(served) : served).toEqual(isIndex ? readLocs(written) : written)
        }
        const full = await handler.refresh()
        expect(partial.files).toEqual(full.files)
        expect(partial.sources.b).toEqual({ ...full.sources.b, ms: 0 })
      },
    )
    await fc.assert(property, { seed: 4, numRuns: 40 })
  })

  test('a source larger than one chunk comes back whole and in order', async () => {
    const blog = paths('a-post-with-quite-a-long-name', 30_000)
    const handler = openHandler({ blog, pages: ['/'] }, {}, { shard: {} })
    await handler.refresh()
    await handler.refresh('pages')
    expect(await crawl(handler)).toEqual([...blog, '/'])
  })

  test('reads the others too if they were never read', async () => {
    expect((await openHandler({ blog: ['/post'], pages: ['/'] }).refresh('pages')).urlCount).toBe(2)
  })

  test('calls made at once share a read, but none is answered by a read that began before it', async () => {
    const blog = fakeCms(['/post'])
    const handler = openHandler({ blog: blog.source })
    const read = blog.holdNextRead()
    const early = [handler.refresh(), handler.refresh()]
    await read.begun
    blog.entries.push('/late')
    const late = [handler.refresh(), handler.refresh()]
    read.release()
    const reports = await Promise.all([...early, ...late])
    expect(reports.map(({ urlCount }) => urlCount)).toEqual([1, 1, 2, 2])
    expect(blog.reads).toBe(2)
  })
})
