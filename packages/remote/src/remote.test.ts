import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { createSitemap } from '@sitemill/core'
import { collectEntries } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import { describe, expect, test, vi } from 'vitest'
import { remoteSitemap, type RemoteSitemapOptions } from './index.ts'

const CMS = 'https://cms.example.com'
const CDN = 'https://cdn.example.com'
const SITE = 'https://example.com'
const ROOT = `${CMS}/sitemap.xml`

type File = BodyInit | (() => Response | Promise<Response>)

const list = (tag: string, urls: string[]) => urls.map((url) => `<${tag}><loc>${url}</loc></${tag}>`).join('')
const urlset = (...urls: string[]) => `<urlset>${list('url', urls)}</urlset>`
const index = (...urls: string[]) => `<sitemapindex>${list('sitemap', urls)}</sitemapindex>`
const redirect = (url: string) => () => Response.redirect(url, 301)

/** A source over files by URL, or by path on the CMS. */
function remote(files: Record<string, File>, options: Partial<RemoteSitemapOptions> = {}) {
  const requests: Request[] = []
  const source = remoteSitemap({
    url: ROOT,
    retries: 0,
    async fetch(url, init) {
      const request = new Request(url, init)
      requests.push(request)
      const file = files[request.url] ?? files[request.url.replace(CMS, '')]
      return typeof file === 'function'
        ? file()
        : new Response(file, { status: file === undefined ? 404 : 200 })
    },
    ...options,
  })
  return {
    source,
    requests,
    asked: () => requests.map(({ url }) => url),
    read: (site?: string) => readSource(source, { site }),
  }
}

describe('moving to the site', () => {
  test('wpengine/faustjs#1978: pages and alternates move, and images and videos stay on the CMS', async () => {
    const page = `<url><loc>${CMS}/a?b=1</loc><lastmod>2024-03-05</lastmod><priority>0.0</priority>
      <xhtml:link rel="alternate" hreflang="de" href="${CMS}/de/a"/><xhtml:link rel="alternate" hreflang="fr" href="https://example.fr/a"/>
      <image:image><image:loc>${CMS}/a.png</image:loc></image:image><image:image><image:loc>/b.png</image:loc></image:image>
      <video:video><video:title>T</video:title><video:description>D</video:description>
      <video:thumbnail_loc>/t.png</video:thumbnail_loc><video:content_loc>${CDN}/v.mp4</video:content_loc></video:video></url>`
    const { source } = remote({ [ROOT]: `<urlset>${page}</urlset>` })
    const sitemap = createSitemap({ site: 'https://example.com', sources: { source }, strict: true })
    expect(await Array.fromAsync(sitemap.entries())).toEqual([
      {
        url: 'https://example.com/a?b=1',
        lastModified: '2024-03-05',
        priority: 0,
        alternates: { languages: { de: 'https://example.com/de/a', fr: 'https://example.fr/a' } },
        images: [`${CMS}/a.png`, `${CMS}/b.png`],
        videos: [
          { title: 'T', description: 'D', thumbnail_loc: `${CMS}/t.png`, content_loc: `${CDN}/v.mp4` },
        ],
      },
    ])
  })

  test.each([
    [CMS, '/'],
    ['HTTPS://CMS.example.com:443/a', '/a'],
    ['http://cms.example.com/a', '/a'],
    ['//cms.example.com/a', '/a'],
    ['/a', '/a'],
    [`${CMS}//other.example/a`, '/other.example/a'],
    [`${CMS}.other.example/a`, `${CMS}.other.example/a`],
    [`${CMS}:8080/a`, `${CMS}:8080/a`],
    ['https://example.com/a', 'https://example.com/a'],
  ])('%s becomes %s', async (written, url) => {
    expect((await remote({ [ROOT]: urlset(written) }).read()).urls).toEqual([url])
  })

  test.each([
    [SITE, `${CMS}/wp`, `${CMS}/wp/a`, `${SITE}/wp/a`],
    [SITE, `${SITE}/blog`, `${SITE}/blog/a`, `${SITE}/blog/a`],
    [`${SITE}/blog`, `${SITE}/blog`, `${SITE}/blog/a`, `${SITE}/blog/a`],
    [`${SITE}/blog`, `${CMS}/blog`, `${CMS}/blog/a`, `${SITE}/blog/a`],
    [`${SITE}/blog`, `${CMS}/blog`, `${CMS}/blogroll`, `${SITE}/blog/blogroll`],
    [`${SITE}/blog`, CMS, `${CMS}/a`, `${SITE}/blog/a`],
    [`${SITE}/blog`, CMS, `${SITE}/blog/a`, `${SITE}/blog/a`],
  ])('for the site %s, a sitemap in %s has %s at %s', async (site, folder, written, listed) => {
    const url = `${folder}/sitemap.xml`
    const { entries } = await collectEntries(remote({ [url]: urlset(written) }, { url }).source, { site })
    expect(entries).toEqual([{ url: listed }])
  })

  test('tells of entries with no usable URL', async () => {
    const { urls, skipped } = await remote({
      [ROOT]: `<urlset>\n<url/>${list('url', ['n/a', '/a'])}</urlset>`,
    }).read()
    expect(urls).toEqual(['/a'])
    expect(skipped).toEqual([expect.stringContaining(`line 2 of ${ROOT}`), expect.stringContaining('"n/a"')])
  })

  test('warns when it has to guess the encoding', async () => {
    const { urls, warnings } = await remote({ [ROOT]: Buffer.from(urlset('/é'), 'latin1') }).read()
    expect({ urls, warnings }).toEqual({
      urls: ['/%C3%A9'],
      warnings: [expect.stringContaining('not UTF-8')],
    })
  })

  test('entry has the last word, and sees the item as written', async () => {
    const { read } = remote(
      { [ROOT]: urlset(`${CMS}/a`, `${CMS}/tag/b`) },
      { entry: (item, entry) => (item.url === `${CMS}/tag/b` ? null : { url: `/blog${entry.url}` }) },
    )
    expect(await read()).toMatchObject({ urls: ['/blog/a'], omitted: { option: 1 } })
  })
})

describe('following an index', () => {
  test('keeps the listed order through nested indexes, formats and slow files', async () => {
    const { read } = remote({
      [ROOT]: index(`${CMS}/slow`, 'nested', '/c.txt.gz', '/empty', '/feed'),
      '/slow': () => sleep(30, new Response(urlset('/a'))),
      '/nested': index('/b.xml'),
      '/b.xml': urlset('/b'),
      '/c.txt.gz': gzipSync(`${CMS}/c`),
      '/empty': urlset(),
      '/feed': `<feed><entry><link href="${CMS}/d"/></entry></feed>`,
    })
    expect((await read()).urls).toEqual(['/a', '/b', '/c', '/d'])
  })

  test('asks for four files at a time', async () => {
    const load = { now: 0, most: 0 }
    const names = Array.from({ length: 10 }, (_, number) => `/${number}`)
    async function answer() {
      load.most = Math.max(load.most, ++load.now)
      await sleep(5)
      load.now--
      return new Response(urlset('/a'))
    }
    await remote({
      [ROOT]: index(...names),
      ...Object.fromEntries(names.map((name) => [name, answer])),
    }).read()
    expect(load.most).toBe(4)
  })

  test('ends a cycle, and reads each file once', async () => {
    const { read, asked } = remote({
      [ROOT]: index('/loop', '/a.xml'),
      '/loop': index(`${ROOT}#top`, '/loop', '/a.xml'),
      '/a.xml': urlset('/a'),
    })
    const { urls, warnings } = await read()
    expect(urls).toEqual(['/a'])
    expect(warnings).toHaveLength(3)
    expect(asked()).toEqual([ROOT, `${CMS}/loop`, `${CMS}/a.xml`])
  })

  test.each([
    ['missing', undefined, 'SOURCE_FAILED', 'answered 404'],
    ['cut', '<urlset><url>', 'INVALID_SITEMAP', 'cut short'],
    ['a login page', '<html><body>', 'INVALID_SITEMAP', 'HTML page'],
  ])(
    'nuxt-modules/sitemap#478: a child that is %s fails the source, and is named without its key',
    async (_, body, code, problem) => {
      const child: Record<string, File> = body === undefined ? {} : { '/b?page=2&key=s3cret': body }
      const { read } = remote({
        [ROOT]: index('/a', '/b?page=2&amp;key=s3cret'),
        '/a': urlset('/a'),
        ...child,
      })
      await expect(read()).rejects.toMatchObject({
        code,
        message: expect.stringMatching(`^${CMS}/b\\?page=2:? .*${problem}`),
      })
    },
  )

  test('follows five levels of indexes, and refuses a sixth', async () => {
    const chain = (levels: number) => {
      const indexes = Array.from({ length: levels }, (_, level) => [
        level === 0 ? ROOT : `/${level}`,
        index(`/${level + 1}`),
      ])
      return remote({ ...Object.fromEntries(indexes), [`/${levels}`]: urlset('/a') })
    }
    expect((await chain(5).read()).urls).toEqual(['/a'])
    await expect(chain(6).read()).rejects.toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('5 levels'),
    })
  })

  test('warns once of a file that is listed many times', async () => {
    const { read } = remote({ [ROOT]: index(...Array(100).fill('/a.xml')), '/a.xml': urlset('/a') })
    expect((await read()).warnings).toHaveLength(1)
  })

  test('reads a file whose address has 8,192 characters, and refuses a longer one', async () => {
    const listing = (path: string) => remote({ [ROOT]: index(path), [path]: urlset('/a') }).read()
    expect((await listing('/'.padEnd(8192, 'a'))).urls).toEqual(['/a'])
    await expect(listing('/'.padEnd(8193, 'a'))).rejects.toThrow('8,192 characters')
  })

  test('refuses more than 50,000 files before it asks for one', async () => {
    const { read, asked } = remote({
      [ROOT]: index(...Array.from({ length: 50_001 }, (_, number) => `/${number}`)),
    })
    await expect(read()).rejects.toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('50,000 files'),
    })
    expect(asked()).toEqual([ROOT])
  })
})

describe('excludeFiles', () => {
  const files = {
    [ROOT]: index('/maps/author.xml?page=2&amp;key=s3cret', '/maps/co-author.xml'),
    '/maps/co-author.xml': urlset('/a'),
  }

  test('is the advice for a file that is gone', async () => {
    await expect(remote(files).read()).rejects.toThrow(`add 'author.xml?page=2' to "excludeFiles"`)
    await expect(remote({}).read()).rejects.toThrow('answered 404. Check "url".')
  })

  test.each(['author.xml?page=2', 'author.xml', '/maps/author.xml', `${CMS}/maps/author.xml`, /\/author/g])(
    'leaves a file unasked for %s',
    async (rule) => {
      const { read, asked } = remote(files, { excludeFiles: [rule] })
      for (const _ of ['once', 'again']) expect(await read()).toMatchObject({ urls: ['/a'], warnings: [] })
      expect(asked().join()).not.toContain('/author')
    },
  )

  test('leaves out a file on a host that is not allowed', async () => {
    const { read } = remote({ [ROOT]: index(`${CDN}/a.xml`) }, { excludeFiles: ['a.xml'] })
    expect((await read()).urls).toEqual([])
  })
})

describe("files that an index names on the site's host", () => {
  test.each([
    [SITE, '', `${SITE}/posts.xml`, '/posts.xml'],
    [SITE, '', 'http://www.example.com/posts.xml?page=2', '/posts.xml?page=2'],
    [SITE, '/wp', `${SITE}/posts.xml`, '/wp/posts.xml'],
    [SITE, '/wp', `${SITE}/wp/posts.xml`, '/wp/posts.xml'],
    [SITE, '/maps', `${SITE}/posts.xml`, '/posts.xml'],
    [`${SITE}/blog`, '', `${SITE}/blog/posts.xml`, '/posts.xml'],
    [`${SITE}/blog`, '', `${SITE}/blog/posts.xml`, '/blog/posts.xml'],
  ])('for %s and an index in "%s", %s is read from the CMS at %s', async (site, folder, listed, served) => {
    const url = `${CMS}${folder}/sitemap.xml`
    const { read, asked } = remote({ [url]: index(listed), [served]: urlset(`${site}/a`) }, { url })
    expect((await read(site)).urls).toEqual([`${site}/a`])
    expect(asked().filter((one) => !one.startsWith(CMS))).toEqual([])
  })

  test('come from an allowed origin if it has them, and else from the CMS', async () => {
    const files = {
      [ROOT]: index(`${SITE}/a.xml`, `${SITE}/b.xml`),
      [`${SITE}/a.xml`]: urlset('/a'),
      '/a.xml': urlset('/other'),
      '/b.xml': urlset('/b'),
    }
    expect((await remote(files, { allowOrigins: [SITE] }).read()).urls).toEqual(['/a', '/b'])
  })

  test('are never taken for the index itself', async () => {
    const files = { [ROOT]: index(`${SITE}/sitemap.xml`) }
    await expect(remote(files).read(SITE)).rejects.toThrow(`add '${SITE}' to "allowOrigins"`)
    await expect(remote(files, { allowOrigins: [SITE] }).read(SITE)).rejects.toThrow('answered 404')
  })
})

describe('a page that is listed again with news or videos', () => {
  const today = new Date().toISOString()
  const news = (title = 'T') =>
    `<news><publication><name>N</name><language>en</language></publication><publication_date>${today}</publication_date><title>${title}</title></news>`
  const video = (name: string) =>
    `<video><title>${name}</title><description>D</description><thumbnail_loc>/t.png</thumbnail_loc><content_loc>/${name}.mp4</content_loc></video>`
  const page = (path: string, fields: string) =>
    `<urlset><url><loc>${CMS}${path}</loc>${fields}</url></urlset>`
  const files = {
    '/1.xml': page('/a', `<lastmod>2024-03-05</lastmod>${video('one')}`),
    '/2.xml': page('/a', news()),
    '/3.xml': page('/a', video('one') + video('two')),
  }
  const joined = {
    lastModified: '2024-03-05',
    news: { title: 'T' },
    videos: [{ title: 'one' }, { title: 'two' }],
  }

  test.each(['123', '132', '213', '231', '312', '321'])(
    'keeps them all, with the files in the order %s',
    async (order) => {
      const { source } = remote({ ...files, [ROOT]: index(...Array.from(order, (name) => `/${name}.xml`)) })
      expect(await collectEntries(source)).toMatchObject({ entries: [joined], warnings: [] })
    },
  )

  test('keeps them when one file has the page on the CMS, and another on the site', async () => {
    const onSite = files['/2.xml'].replace(CMS, SITE)
    const { source } = remote({ ...files, [ROOT]: index('/1.xml', '/2.xml', '/3.xml'), '/2.xml': onSite })
    expect(await collectEntries(source)).toMatchObject({ entries: [joined], warnings: [] })
  })

  test('changes no entry that "entry" made', async () => {
    const entry = (_, made) => Object.freeze({ ...made, videos: Object.freeze(made.videos) })
    const { read } = remote({ ...files, [ROOT]: index('/1.xml', '/2.xml', '/3.xml') }, { entry })
    expect((await read()).entries).toMatchObject([joined])
  })

  test.each([
    { lastModified: new Date(0) },
    { lastModified: new Date(Number.NaN) },
    { priority: Number.NaN },
    { id: 1n },
  ])('holds back %o from "entry" as it is', async (fields) => {
    const { read } = remote({ [ROOT]: page('/a', '') }, { entry: (_, made) => ({ ...made, ...fields }) })
    expect((await read()).entries).toEqual([{ url: '/a', ...fields }])
  })

  test('holds back an entry that holds itself', async () => {
    const entry = (_, made) => Object.assign(made, { self: made })
    expect((await remote({ [ROOT]: page('/a', '') }, { entry }).read()).entries[0].url).toBe('/a')
  })

  test('passes other news on, for the core to warn of', async () => {
    const { read } = remote({ ...files, [ROOT]: index('/2.xml', '/4.xml'), '/4.xml': page('/a', news('U')) })
    expect((await read()).entries.map((entry) => entry.news?.title)).toEqual(['T', 'U'])
  })

  const many = (count: number) => Array.from({ length: count }, (_, number) => `/p/${number}`).join('\n')

  test.each([
    [99_999, 'later.xml', 1, ['T']],
    [100_000, 'later.xml', 1, [undefined, 'T']],
    [100_000, 'news-sitemap.xml', 2, ['T']],
  ])('with %i pages between, reads %s %i times, and has the news %j', async (count, name, reads, titles) => {
    const { read, asked } = remote({
      [ROOT]: index('/1.xml', '/many.txt', name),
      '/1.xml': files['/1.xml'],
      '/many.txt': many(count),
      [`/${name}`]: files['/2.xml'],
    })
    const { entries } = await read()
    expect(entries.filter(({ url }) => url === '/a').map((entry) => entry.news?.title)).toEqual(titles)
    expect(entries).toHaveLength(count + titles.length)
    expect(asked().filter((url) => url.endsWith(name))).toHaveLength(reads)
  })

  test('holds back fewer pages if they are long, and stops reading when the reader leaves', async () => {
    let sent = 0
    const cancel = vi.fn()
    const pull = (queue) => queue.enqueue(Buffer.from(`/${sent++}/${'a'.repeat(1e6)}\n`))
    const { source } = remote({ [ROOT]: () => new Response(new ReadableStream({ pull, cancel })) })
    for await (const _ of source) break
    expect(sent).toBeLessThan(40)
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
  })
})

describe('origins', () => {
  test.each([
    ['lists', index(`${CDN}/a.xml`), `add '${CDN}' to "allowOrigins"`],
    ['redirects to', redirect(`${CDN}/a.xml`), `${CDN}/a.xml`],
    ['lists another port of', index(`${CMS}:8443/a.xml`), 'allowOrigins'],
    ['lists another scheme of', index('ftp://cms.example.com/a.xml'), 'not an http or https URL'],
  ])('never asks when the sitemap %s a host', async (_, root, message) => {
    const { read, asked } = remote({ [ROOT]: root })
    await expect(read()).rejects.toThrow(message)
    expect(asked()).toEqual([ROOT])
  })

  test('asks an allowed origin, without the headers', async () => {
    const { read, requests } = remote(
      {
        [ROOT]: index(`${CDN}/a.xml`, '/b.xml'),
        '/b.xml': redirect(`${CDN}/b.xml`),
        [`${CDN}/a.xml`]: urlset(`${CMS}/a`),
        [`${CDN}/b.xml`]: urlset(`${CDN}/b`),
      },
      { allowOrigins: ['cdn.example.com/'], headers: { authorization: 'Basic c2VjcmV0' } },
    )
    expect((await read()).urls).toEqual(['/a', '/b'])
    expect(requests.filter(({ headers }) => headers.has('authorization')).map(({ url }) => url)).toEqual([
      ROOT,
      `${CMS}/b.xml`,
    ])
  })

  test('asks over https for a child that the CMS lists as http', async () => {
    const { read, asked } = remote({ [ROOT]: index('http://cms.example.com/a.xml'), '/a.xml': urlset('/a') })
    await read()
    expect(asked()).toEqual([ROOT, `${CMS}/a.xml`])
  })
})

test.each([
  [{ url: '/sitemap.xml' }, 'must be a web address'],
  [{ url: ROOT, allowOrigins: CDN }, 'must be an array of strings'],
  [{ url: ROOT, allowOrigins: ['*.example.com'] }, 'no wildcards'],
  [{ url: ROOT, excludeFiles: ['*.xml'] }, '"excludeFiles" takes names'],
])('rejects %j', (options, message) => {
  expect(() => remoteSitemap(options as never)).toThrow(message)
})

describe('a file with a loop in the wrong place', () => {
  const [A, B, C] = ['a', 'b', 'c'].map((name) => `<loc>${CMS}/${name}</loc>`)

  test.each([
    ['two <loc> in a <url>', `<urlset><url>${A}${B}</url><url>${C}</url></urlset>`],
    ['a <url> in a <url>', `<urlset><url>${A}<url>${B}<url>${C}</url></url></url></urlset>`],
    ['a <urlset> in a <urlset>', `<urlset><url>${A}</url>${urlset(`${CMS}/b`)}<url>${C}</url></urlset>`],
    ['a <urlset> in a <url>', `<urlset><url>${A}${urlset(`${CMS}/b`, `${CMS}/c`)}</url></urlset>`],
    [
      'two <loc> in a <sitemap>',
      '<sitemapindex><sitemap><loc>/1</loc><loc>/2</loc></sitemap></sitemapindex>',
    ],
    ['a <loc> in no <url>', `<urlset>${A}<url>${B}</url>${C}</urlset>`],
    ['a <loc> in no <sitemap>', '<sitemapindex><loc>/1</loc><loc>/2</loc></sitemapindex>'],
    ['an index in an index', `<sitemapindex>${index('/1')}${index('/2')}</sitemapindex>`],
  ])('%s loses no URL, and gets one warning', async (_, file) => {
    const files = { [ROOT]: file, '/1': urlset(`${CMS}/a`), '/2': urlset(`${CMS}/b`, `${CMS}/c`) }
    expect(await remote(files).read()).toMatchObject({
      urls: ['/a', '/b', '/c'],
      skipped: [],
      warnings: [expect.stringContaining(`Line 1 of ${ROOT} has a second <loc>`)],
    })
  })

  test('each <loc> has the fields that follow it', async () => {
    const file = `<urlset><url>${A}<priority>1</priority>${B}<lastmod>2024-03-05</lastmod></url></urlset>`
    expect((await remote({ [ROOT]: file }).read()).entries).toEqual([
      { url: '/a', priority: 1 },
      { url: '/b', lastModified: '2024-03-05' },
    ])
  })

  test("the same <loc> again, or an image's, is no other page", async () => {
    const file = `<urlset><url>${A}${A}<image:loc>/a.png</image:loc><image>${B}</image></url></urlset>`
    expect(await remote({ [ROOT]: file }).read()).toMatchObject({ urls: ['/a'], warnings: [] })
  })

  test('a nested <urlset> may be larger than an entry may', async () => {
    const urls = Array.from({ length: 30_000 }, (_, at) => `${CMS}/${at}`)
    expect((await remote({ [ROOT]: `<urlset>${urlset(...urls)}</urlset>` }).read()).urls).toHaveLength(30_000)
  })
})

test('a <urlset> of sitemap files gets a warning, and a page about sitemaps none', async () => {
  const files = { [ROOT]: urlset(`${CMS}/post-sitemap.xml?key=k`, `${CMS}/sitemaps/2.xml.gz`) }
  expect((await remote(files).read()).warnings).toEqual([
    expect.stringContaining('lists sitemap files as pages, such as /post-sitemap.xml, so'),
  ])
  expect((await remote({ [ROOT]: urlset(`${CMS}/sitemap`, `${CMS}/data.xml`) }).read()).warnings).toEqual([])
  expect((await remote({ [ROOT]: urlset(`${CMS}/posts.xml`, `${CMS}/2.xml.gz`) }).read()).warnings).toEqual([
    expect.stringContaining('such as /posts.xml'),
  ])
})

test('an unset header fails when the source is read', async () => {
  const source = remoteSitemap({ url: ROOT, headers: { authorization: undefined } } as never)
  await expect(Array.fromAsync(source)).rejects.toThrow('the header "authorization"')
})

test('an unset address fails when the source is read', async () => {
  const source = remoteSitemap({ url: undefined })
  await expect(readSource(source)).rejects.toThrow('"url" is required')
})

test('it names itself to the server', async () => {
  const { source, requests } = remote({ '/sitemap.xml': urlset(`${CMS}/a`) })
  await readSource(source)
  expect(requests.map(({ headers }) => headers.get('user-agent'))).toEqual(['sitemill'])
})
