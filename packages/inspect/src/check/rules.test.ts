import { createProject } from '@sitemill/testkit/cli'
import { numberedPaths } from '@sitemill/testkit/collect'
import { alternateLinks, sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { describe, expect, test } from 'vitest'
import { checkSitemap } from './check-sitemap.ts'

async function check(content: string | Uint8Array, maxFindings?: number) {
  await using project = await createProject({ 'sitemap.xml': content })
  const { findings: all, counts } = await checkSitemap(project.path, { maxFindings })
  return { all, codes: all.map(({ code }) => code), counts }
}

const codesOf = async (...entries: string[]) => (await check(urlset(entries))).codes
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString()
const lastmod = (date: string) => `<lastmod>${date}</lastmod>`
const image = (url: string) => `<image:image><image:loc>${url}</image:loc></image:image>`
const tags = (prefix: string, fields: Record<string, string | undefined>) =>
  Object.entries(fields)
    .map(([name, text]) => (text === undefined ? '' : `<${prefix}:${name}>${text}</${prefix}:${name}>`))
    .join('')
const video = (fields = {}, more = '') =>
  `<video:video>${tags('video', {
    thumbnail_loc: 'https://cdn.example/t.jpg',
    title: 'Title',
    description: 'Text',
    content_loc: 'https://cdn.example/v.mp4',
    ...fields,
  })}${more}</video:video>`
const news = (fields = {}, language = 'en') =>
  `<news:news>${tags('news', {
    publication: tags('news', { name: 'Daily', language }),
    publication_date: inDays(-1),
    title: 'Title',
    ...fields,
  })}</news:news>`

describe('URLs', () => {
  test.for([
    ['/a?b=1&amp;c=%C3%BC', []],
    ['https://example.com', []],
    ['http://[2001:db8::1]/a', []],
    [`/${'a'.repeat(2028)}`, []],
    [`/${'a'.repeat(2029)}`, ['URL_TOO_LONG']],
    ['about', ['INVALID_URL']],
    ['ftp://example.com/a', ['INVALID_URL']],
    ['https:///a', ['INVALID_URL']],
    ['/a b', ['INVALID_URL']],
    ['/100%', ['INVALID_URL']],
    ['/[slug]', ['INVALID_URL']],
    ['/Bücher', ['UNENCODED_URL']],
    ['/a?tag[]=b', ['UNENCODED_URL']],
    ['/blog/undefined', ['SUSPICIOUS_URL']],
    ['/null/a?b', ['SUSPICIOUS_URL']],
    ['/:slug', ['SUSPICIOUS_URL']],
    ['//about/', ['SUSPICIOUS_URL']],
    ['/a/%5Bobject%20Object%5D', ['SUSPICIOUS_URL']],
    ['/a/$%7Bslug%7D', ['SUSPICIOUS_URL']],
    ['/www.example.com/a', ['SUSPICIOUS_URL']],
    ['/undefined-behaviour/null.html', []],
    ['/wiki/Help:Contents?next=https://example.com/null', []],
    ['/a#b', ['SUSPICIOUS_URL']],
    ['/a?b=1&amp;amp;c=2', ['SUSPICIOUS_URL']],
    ['http://localhost:3000/a', ['PREVIEW_HOST']],
    ['https://shop-git-main-acme.vercel.app/a', ['PREVIEW_HOST']],
    ['https://shop.vercel.app/a', []],
  ] as const)('%s', async ([url, codes]) => {
    expect(await codesOf(url)).toEqual(codes)
  })

  test('other spellings of a URL are duplicates, and other cases and queries are not', async () => {
    const { all } = await check(urlset(['/a', '/A', '/a?b', 'https://EXAMPLE.com:443/%61', '/a/', '/a/?b']))
    expect(all.map(({ code, line, message }) => [code, line, message.replace(/ at .*:/, ' at ')])).toEqual([
      ['DUPLICATE_URL', 5, 'It is listed already at 2.'],
      ['DUPLICATE_URL', 6, 'It is listed already at 2, but for a trailing slash.'],
      ['DUPLICATE_URL', 7, 'It is listed already at 4, but for a trailing slash.'],
    ])
  })

  test('the odd host out is reported, though it comes first', async () => {
    const { all } = await check(urlset(['https://cms.example.com/a', '/b', '/c', 'http://example.com/d']))
    expect(all.map(({ code, url }) => [code, url])).toEqual([
      ['OTHER_HOST', 'https://cms.example.com/a'],
      ['OTHER_HOST', 'http://example.com/d'],
    ])
  })

  test('findings past the cap are counted, on few hosts and on many', async () => {
    const few = numberedPaths(20).map((path) => `https://other.example${path}`)
    const many = Array.from({ length: 300 }, (_, host) => `https://host${host}.example/`)
    const { counts, all } = await check(urlset([...numberedPaths(30), ...few, ...many]), 5)
    expect([counts, all.length]).toEqual([{ OTHER_HOST: 320 }, 5])
  })
})

describe('fields', () => {
  test.for([
    [lastmod('2024-02-29'), []],
    [lastmod('2024-03-05T10:00:00.5+14:00'), []],
    [lastmod('1970-01-01T00:00:00Z'), []],
    [lastmod(inDays(0.5)), []],
    [lastmod(inDays(2)), ['FUTURE_DATE']],
    [lastmod('2024-01'), ['PARTIAL_DATE']],
    [lastmod('2024-03-05T10:00Z'), ['PARTIAL_DATE']],
    [lastmod('2023-02-29'), ['INVALID_DATE']],
    [lastmod('2024-13'), ['INVALID_DATE']],
    [lastmod('2024-03-05T10:00:00'), ['INVALID_DATE']],
    [lastmod('2024-03-05T10:00:00+0000'), ['INVALID_DATE']],
    [lastmod('2024-03-05T25:00:00Z'), ['INVALID_DATE']],
    [lastmod('05/03/2024'), ['INVALID_DATE']],
    [lastmod(''), ['INVALID_DATE']],
    ['<changefreq>never</changefreq><priority>0</priority>', []],
    ['<changefreq>Daily</changefreq>', ['INVALID_CHANGEFREQ']],
    ['<priority>1.1</priority>', ['INVALID_PRIORITY']],
    ['<priority>1e-7</priority>', ['INVALID_PRIORITY']],
    [`<priority>1</priority>${lastmod('2024-03-05')}`, ['ELEMENT_ORDER']],
    [image('https://cdn.example/a.jpg') + lastmod('2024-03-05'), ['ELEMENT_ORDER']],
    ['<title>Home</title>', ['UNEXPECTED_ELEMENT']],
    ['<loc>https://example.com/b</loc>', ['UNEXPECTED_ELEMENT']],
    ['<other:thing xmlns:other="https://other.example/ns"/>', []],
    ['<other:thing/>', ['WRONG_NAMESPACE']],
    [image('/a.jpg'), ['INVALID_IMAGE']],
    ['<image:image/>', ['INVALID_IMAGE']],
    [image('https://cdn.example/a.jpg').repeat(1000), []],
    [image('https://cdn.example/a.jpg').repeat(1001), ['INVALID_IMAGE']],
    [video({ title: '🎬'.repeat(100), duration: '28800', rating: '4.5' }), []],
    [video({ title: 'a'.repeat(101) }), ['INVALID_VIDEO']],
    [video({ thumbnail_loc: undefined }), ['INVALID_VIDEO']],
    [video({ duration: '0' }), ['INVALID_VIDEO']],
    [video({ rating: '6' }), ['INVALID_VIDEO']],
    [video({ live: 'true' }), ['INVALID_VIDEO']],
    [video({ restriction: 'US' }), ['INVALID_VIDEO']],
    [video({ publication_date: 'today' }), ['INVALID_DATE']],
    [video({}, '<video:tag>a</video:tag>'.repeat(33)), ['INVALID_VIDEO']],
    [video({ player_loc: 'https://example.com/a' }), ['INVALID_VIDEO']],
    [video({ content_loc: 'https://EXAMPLE.com/a#play' }), ['INVALID_VIDEO']],
    [video({ player_loc: 'https://example.com/a?embed' }), []],
    [video({ content_loc: undefined }), ['VIDEO_WITHOUT_LOCATION']],
    [news({}, 'zh-tw'), []],
    [news({}, 'en-US'), ['INVALID_NEWS']],
    [news({ title: undefined }), ['INVALID_NEWS']],
    [news({ publication: undefined }), ['INVALID_NEWS']],
    [news({ publication_date: inDays(-4) }), ['OLD_NEWS']],
  ] as const)('%#: %s', async ([fields, codes]) => {
    expect(await codesOf(urlElement('/a', fields))).toEqual(codes)
  })

  test('dates that are all the time of the build are reported once', async () => {
    const dated = (secondsApart: number) =>
      numberedPaths(6).map((path, index) =>
        urlElement(path, lastmod(inDays((-index * secondsApart) / 86_400))),
      )
    expect(await codesOf(...dated(1))).toEqual(['SAME_DATES'])
    expect(await codesOf(...dated(3600))).toEqual([])
    expect(await codesOf(...dated(0).slice(0, 2))).toEqual([])
  })
})

describe('a page in several files', () => {
  const page = (fields = '') => urlElement('/a', fields)
  const picture = (name: string) => image(`https://cdn.example/${name}.jpg`)
  const links = alternateLinks({ en: '/a', fr: '/fr' })
  const feed = '<rss version="2.0"><channel><item><link>https://example.com/a</link></item></channel></rss>'

  test.for<[string, (string[] | string)[], number]>([
    ['posts and news', [[page()], [page(news())]], 0],
    ['news and posts, with images', [[page(picture('a') + news())], [page(picture('a'))]], 0],
    ['posts, images, videos and news', [[page()], [page(picture('a'))], [page(video())], [page(news())]], 0],
    ['an entry for each image', [[page()], [page(picture('a')), page(picture('b'))]], 0],
    ['posts and a feed', [[page()], feed], 0],
    ['news, then posts with alternates', [[page(news())], [page(links), urlElement('/fr', links)]], 0],
    ['posts twice', [[page()], [page(news())], [page()]], 1],
    ['news twice', [[page()], [page(news())], [page(news())]], 1],
    ['the same image twice', [[page(picture('a'))], [page(picture('a'))]], 1],
    ['with and without news in one file', [[page(), page(news())]], 1],
    ['with another slash in the news', [[page()], [urlElement('/a/', news())]], 1],
  ])('%s', async ([, files, duplicates]) => {
    const texts = files.map((file, index) => [`${index}.xml`, typeof file === 'string' ? file : urlset(file)])
    await using project = await createProject({
      'sitemap.xml': sitemapIndex(texts.map(([name]) => `/${name}`)),
      ...Object.fromEntries(texts),
    })
    const { findings } = await checkSitemap(project.path)
    expect(findings.map(({ code }) => code)).toEqual(Array(duplicates).fill('DUPLICATE_URL'))
  })
})

describe('hreflang', () => {
  test('a language may have a sitemap of its own, but one that is here must be whole', async () => {
    const entry = (path: string, locale: string) =>
      urlElement(`/${locale}${path}`, alternateLinks({ en: `/en${path}`, fr: `/fr${path}` }))
    expect(await codesOf(entry('/a', 'en'), entry('/b', 'en'))).toEqual([])
    expect(await codesOf(entry('/a', 'en'), entry('/b', 'en'), entry('/a', 'fr'))).toEqual([
      'HREFLANG_NOT_LISTED',
    ])
  })

  const both = alternateLinks({ en: '/en', 'fr-ca': '/fr', 'x-default': '/' })

  test('reciprocal links pass, and x-default need not be listed', async () => {
    expect(await codesOf(urlElement('/en', both), urlElement('/fr', both))).toEqual([])
  })

  test.for(['en-UK', 'es-419', 'pt_BR', 'english', 'zz'])('%s is no code', async (code) => {
    expect(await codesOf(urlElement('/a', alternateLinks({ [code]: '/a' })))).toEqual(['INVALID_HREFLANG'])
  })

  test.for([
    [alternateLinks({ en: '/a', fr: 'fr/a' }), ['INVALID_HREFLANG']],
    [alternateLinks({ en: '/a' }).replace('rel="alternate"', ''), ['INVALID_HREFLANG']],
    [alternateLinks({ en: '/a', EN: '/b' }), ['HREFLANG_CONFLICT']],
    [alternateLinks({ fr: 'https://example.fr/a' }), ['HREFLANG_NO_SELF']],
    [alternateLinks({ en: '/a', fr: '/fr/a' }), ['HREFLANG_NOT_LISTED']],
    ['<xhtml:link rel="alternate" media="handheld" href="https://m.example.com/a"/>', []],
  ] as const)('%s', async ([links, codes]) => {
    expect(await codesOf(urlElement('/a', links))).toEqual(codes)
  })

  test('a missing return link is reported once, on the page that is not linked back', async () => {
    const french = urlElement('/fr', alternateLinks({ fr: '/fr' }))
    const english = urlElement('/en', alternateLinks({ en: '/en', fr: '/fr', 'fr-CA': '/fr', de: '/de' }))
    const { all } = await check(urlset([french, english, '/de']))
    expect(all.map(({ code, url, message }) => [code, url, message.replace(/at \S*:/, 'at line ')])).toEqual([
      [
        'HREFLANG_NO_RETURN',
        'https://example.com/en',
        'Its "fr" alternate, https://example.com/fr, does not link back.',
      ],
      ['HREFLANG_NO_RETURN', 'https://example.com/en', 'Its "de" alternate, at line 4, does not link back.'],
    ])
  })

  test("a locale's domain is no other host, even in entries before its first link", async () => {
    const links = alternateLinks({ en: '/', fr: 'https://example.fr/' })
    const entries = [
      '/a',
      '/b',
      'https://example.fr/a',
      urlElement('/', links),
      urlElement('https://example.fr/', links),
    ]
    const { all } = await check(urlset([...entries, 'https://stranger.example/']))
    expect(all.map(({ code, url }) => [code, url])).toEqual([['OTHER_HOST', 'https://stranger.example/']])
  })
})

describe('files', () => {
  const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${urlset(['/a'])}`

  test.for([
    ['no entries', urlset([]), ['EMPTY_SITEMAP']],
    ['no entries, in a news sitemap', urlset([]).replace(/ xmlns:video="[^"]*"/, ''), []],
    ['no entries, in an index', sitemapIndex([]), ['EMPTY_SITEMAP']],
    ['no bytes', '', ['MALFORMED_SITEMAP']],
    ['an HTML page', '<!doctype html><title>Log in</title>', ['MALFORMED_SITEMAP']],
    ['a bare ampersand', urlset(['/a?b&c']), ['MALFORMED_SITEMAP']],
    ['space before the declaration', ` ${declared('UTF-8')}`, ['LATE_DECLARATION']],
    ['a BOM', `\uFEFF${declared('utf-8')}`, []],
    ['Latin-1 declared', declared('ISO-8859-1'), ['NOT_UTF8']],
    ['UTF-16', Buffer.from(`\uFEFF${urlset(['/a'])}`, 'utf16le'), ['NOT_UTF8']],
    ['an https namespace', urlset(['/a']).replace('http:', 'https:'), ['WRONG_NAMESPACE']],
    [
      "an extension's namespace is wrong",
      urlset(numberedPaths(3).map((path) => urlElement(path, image('https://cdn.example/a.jpg')))).replace(
        'image/1.1',
        'image',
      ),
      ['WRONG_NAMESPACE'],
    ],
    ['an entry without a URL', urlset(['/a', '<url/>']), ['MISSING_LOC']],
    ['a stray element', urlset(['/a', '<page/>']), ['UNEXPECTED_ELEMENT']],
    ['a text list', 'https://example.com/a\n/b\n', ['INVALID_URL']],
  ] as const)('%s', async ([, content, codes]) => {
    expect((await check(content)).codes).toEqual(codes)
  })

  test('50,000 URLs pass, and one more does not', async () => {
    const list = (count: number) =>
      numberedPaths(count)
        .map((path) => `https://example.com${path}`)
        .join('\n')
    expect((await check(list(50_000))).codes).toEqual([])
    expect((await check(list(50_001))).codes).toEqual(['TOO_MANY_URLS'])
  })

  test('a file of over 52,428,800 bytes is too large', async () => {
    const padding = `<!--${' '.repeat(1_048_576)}-->`
    expect(await codesOf(...numberedPaths(50).map((path) => urlElement(path) + padding))).toEqual([
      'FILE_TOO_LARGE',
    ])
  })

  test('1,001 news entries are too many', async () => {
    expect(await codesOf(...numberedPaths(1001).map((path) => urlElement(path, news())))).toEqual([
      'TOO_MANY_NEWS',
    ])
  })
})
