import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { createProject, startCli } from '@sitemill/testkit/cli'
import { fuzz } from '@sitemill/testkit/fuzz'
import { scratchFolder } from '@sitemill/testkit/process'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { listSource } from './list-source.ts'
import { readText } from './read-text.ts'

const folder = await scratchFolder()
afterAll(() => folder[Symbol.asyncDispose]())

async function read(name, content, urlField?) {
  const file = join(folder.path, name)
  await writeFile(file, content)
  const result = { urls: [], omitted: [], skipped: [], warnings: [], notes: [] }
  const tell = (note) => result.notes.push(note)
  const source = listSource({ file, site: new URL('https://example.com'), urlField, tell })
  const context = {
    signal: new AbortController().signal,
    warn: (message) => result.warnings.push(message),
    skip: (message) => result.skipped.push(message),
    omit: (reason, url) => result.omitted.push(`${reason} ${url?.replace('https://example.com', '')}`),
  }
  for await (const page of source.pages(context))
    result.urls.push(...page.map(({ url }) => url.replace('https://example.com', '')))
  return result
}

const CRAWL = `"Internal - All"
"Address","Content Type","Status Code","Status","Indexability","Indexability Status","Meta Robots 1","Canonical Link Element 1","Redirect URL"
"https://example.com/","text/html; charset=utf-8","200","OK","Indexable","","","https://example.com/",""
"https://example.com/a.pdf","application/pdf","200","OK","Indexable","","","",""
"https://example.com/gone","text/html","404","Not Found","Non-Indexable","Client Error","","",""
"https://example.com/old","text/html","301","Moved Permanently","Non-Indexable","Redirected","","","https://example.com/"
"https://example.com/thanks","text/html","200","OK","Non-Indexable","noindex","noindex,follow","",""
"https://example.com/?p=2","text/html","200","OK","Non-Indexable","Canonicalised","","https://example.com/",""
"https://example.com/cart","","0","Blocked by robots.txt","Non-Indexable","Blocked by robots.txt","","",""
"https://example.com/app.css","text/css","200","OK","Indexable","","","",""
"https://example.com/busy","text/html","503","Unavailable","Non-Indexable","Server Error","","",""
`
const WORDPRESS = `ID,Title,Content,Date,"Post Type",Permalink,"Image URL",Status,Slug
1,Hello,"<p>One, two
page,three</p>",2024-03-05,post,https://example.com/hello/,https://example.com/a.jpg,publish,hello
2,About,,2024-03-05,page,https://example.com/about/,,publish,about
3,Soon,,2024-03-05,post,https://example.com/?p=3,,draft,
4,Ours,,2024-03-05,page,https://example.com/ours/,,private,ours
`

describe('a table', () => {
  test.each([
    ['URL,Type\nexample.com/about,page\nexample.com/b,post\n', ['/about', '/b'], '"URL"'],
    ['Path,Type\nabout,page\nb,link\n', ['about', 'b'], '"Path"'],
    ['Type,Link\npage,/a\nlink,/b\n', ['/a', '/b'], '"Link"'],
    ['Pages\nPage,Clicks\n/a,1\n', ['/a'], '"Page"'],
    ['Page,Link\nHome page,/\nAbout us,/about\n', ['/', '/about'], '"Link"'],
    ['url,link\n/a,https://other.example/x\n', ['/a'], '"url"'],
    ['path,link\n/a,https://example.com/a\n', ['/a'], '"path"'],
    ['Titel,Seite,Bild\nHallo,/hallo,/a.jpg\n', ['/hallo'], '"Seite"'],
    ['Slug,Route\nhello,/blog/hello\n', ['/blog/hello'], '"Route"'],
    ['about,2024-03-05\n/b,2024-03-06\n', ['about', '/b'], '1'],
    ['No,url\n#1,about\n', ['about'], '"url"'],
    ['Top pages,Clicks,Impressions,CTR,Position\nhttps://example.com/a,1,20,5%,3.2\n', ['/a'], '"Top pages"'],
    ['Häufigste Seiten,Klicks,CTR\nhttps://example.com/a,1,"5,1%"\n', ['/a'], '"Häufigste Seiten"'],
    [
      '# Pages and screens\n# Start date: 20240301\n\nPage path and screen class,Views\n/a,3\n',
      ['/a'],
      '"Page path and screen class"',
    ],
    ['Title,Route,Links\nA,/a,3\n', ['/a'], '"Route"'],
    ['Title,Location,Route\nA,Berlin,/a\n', ['/a'], '"Route"'],
    ['link,location\n/a,EU/West\n', ['/a'], '"link"'],
    ['path,link\n/a,https://other.example/x\n', ['/a'], '"path"'],
    ['permalink,url\n/?p=1,/a\n', ['/a'], '"url"'],
    ['Handle,Title,Vendor,Path\nhat,Hat,Us,/products/hat\n', ['/products/hat'], '"Path"'],
    ['Pages\nPath\n/a\n', ['/a'], '"Path"'],
    ['Pages\n/a,2024-03-05\n', ['/a'], '1'],
    ['My export, 2024\n\nBerlin,/a\n', ['/a'], '2'],
    ['My export, 2024\n\nSeite,Ort\n/a,Berlin\n', ['/a'], '"Seite"'],
    ['Permalink,location\n2020,nyc\n', ['2020'], '"Permalink"'],
    ['/a,"one\ntwo"\n/b,three\n', ['/a', '/b'], '1'],
    ['slug\nabout\n', ['about'], '"slug"'],
    ['route,lastmod\nabout,2024-03-05\n', ['about'], '"route"'],
    ['about,About us\ncontact,Contact\n', ['about', 'contact'], '1'],
    ['about,About\nblog/a,First\n', ['about', 'blog/a'], '1'],
    ['/a\n/b,2024-03-05\n/c\n', ['/a', '/b', '/c'], '1'],
    ['title,url\n#tag,example.com/a\n', ['/a'], '"url"'],
    ['url,content\n/a,image/video formats explained\n', ['/a'], '"url"'],
    ['body,url\n"Run:\n```\nx\n```",/a\n', ['/a'], '"url"'],
    ['Page,2023,2024\n/a,1,3\n', ['/a'], '"Page"'],
    ['Site,https://example.com\n\nTitle,Link\nA,/a\n', ['/a'], '"Link"'],
    ['route,Title\nexample.com/a,A\n', ['/a'], '"route"'],
    ['Path,2024\n/a,3\n', ['/a'], '"Path"'],
    ['path,link\nabout,https://other.example/x\n', ['about'], '"path"'],
    ['news,News\nabout,About\n', ['news', 'about'], '1'],
    ['Exported by,Anna\n\nSeite,Ort\n/a,Berlin\n', ['/a'], '"Seite"'],
    ['/a,2024-03-05,text/html; charset=UTF-8\n', ['/a'], '1'],
    ['URL,"Last\nseen"\n/a,today\n', ['/a'], '"URL"'],
    ['Title,Body,Route\nA,"one\ntwo\nlink,date\nthree",/a\n', ['/a'], '"Route"'],
  ])('%j has one reading, which is told', async (content, urls, column) => {
    const notes = [expect.stringContaining(`from column ${column},`)]
    expect(await read('list.csv', content)).toMatchObject({ urls, notes, skipped: [], omitted: [] })
  })

  test.each([
    [
      'Title,Slug,Image\nHello,hello,/img/a.jpg\n',
      /"Slug" \("hello"\)\. There are: "Title", "Slug", "Image"/,
      'slug',
      'hello',
    ],
    ['Type,Source,Destination\nHyperlink,/a,/b\n', /"Source" .* or "Destination"/, 'Destination', '/b'],
    ['ID,post_title,post_name,post_status\n1,Hello,hello,publish\n', /"post_name"/, 'post_name', 'hello'],
    ['Route,Parent\n/a,/\n', /"Route" .* or "Parent"/, 'Route', '/a'],
    ['/a,/b\n', /1 .* or 2/, '2', '/b'],
  ])('%j fails with the candidates, and the flag chooses', async (content, candidates, choice, url) => {
    await expect(read('list.csv', content)).rejects.toThrow(new RegExp(`${candidates.source}.*--url-field`))
    expect((await read('list.csv', content, choice)).urls).toEqual([url])
  })

  test.each([
    ['path,link\n/a,/b\n', '/a', '"path" ("/a"), and not from "link" ("/b")', 'link', '/b'],
    ['link,path\n/a,/blog/a\n', '/blog/a', '"path" ("/blog/a"), and not from "link"', 'link', '/a'],
    ['path,link\nabout,/b\n', '/b', '"link" ("/b"), and not from "path"', 'path', 'about'],
    ['Link (old),Link (new)\n/a,/b\n', '/a', '"Link (old)" ("/a"), and not', 'Link (new)', '/b'],
    ['Title,Slug,Source\nHello,hello,/x\n', '/x', '"Source" ("/x"), and not from "Slug"', 'Slug', 'hello'],
    ['Page,Parent\nabout,/\n', 'about', '"Page" ("about"), and not from "Parent"', 'Parent', '/'],
    ['Title,Canonical\nA,/a\n', '/a', '"Canonical" ("/a"). Confirm', '2', '/a'],
    ['about,page\n', 'about', 'column 1 ("about"), and not from 2', '2', 'page'],
    ['about,ci/cd\n', 'about', 'column 1 ("about"), and not from 2', '2', 'ci/cd'],
    ['Seite,Klicks\nabout,1\n', 'about', '"Seite" ("about"). Confirm', '1', 'about'],
    ['[{"path":"/a","link":"/b"}]', '/a', '"path" ("/a"), and not from "link"', 'link', '/b'],
  ])('%j gives %j, with a warning that the flag ends', async (content, url, warning, choice, chosen) => {
    const name = content.startsWith('[') ? 'list.json' : 'list.csv'
    expect(await read(name, content)).toMatchObject({
      urls: [url],
      warnings: [expect.stringContaining(warning)],
    })
    expect(await read(name, content, choice)).toMatchObject({ urls: [chosen], warnings: [] })
  })

  test.each([
    ['quoted', (cell) => `"${cell}"`],
    ['quoted where it has a semicolon', (cell) => (cell.includes(';') ? `"${cell}"` : cell)],
    ['not quoted', (cell) => cell],
  ])('a crawl in another language, %s, is read with warnings', async (_, quote) => {
    const rows = [
      ['Adresse', 'Type de contenu', 'Code HTTP'],
      ['https://example.com/', 'text/html; charset=UTF-8', '200'],
      ['https://example.com/a', 'text/html; charset=UTF-8', '404'],
      ['https://example.com/a.css', 'text/css; charset=UTF-8', '200'],
    ]
    expect(await read('list.csv', rows.map((cells) => cells.map(quote).join()).join('\n'))).toMatchObject({
      urls: ['/', '/a', '/a.css'],
      skipped: [],
      warnings: [
        expect.stringContaining('Column "Code HTTP" is not used'),
        expect.stringMatching(/^Line 4.* not a page/),
      ],
    })
  })

  test('slugs above a total are read, and the total is skipped', async () => {
    expect(await read('list.csv', 'about,3\ncontact,4\nTotal,7\n')).toMatchObject({
      urls: ['about', 'contact'],
      skipped: [expect.stringContaining('"Total" is no URL')],
      warnings: [],
    })
  })

  test('a delimiter that stands only in quotes parts no cells', async () => {
    expect((await read('list.csv', '/a,"text/html; charset=UTF-8"\n')).urls).toEqual(['/a'])
  })

  test.each([
    ['published', '2024-03-05', 'peut-être'],
    ['status', 'Published', 'Entwurf'],
    ['status', '200 OK', 'false'],
    ['Status Code', '200', 'Timeout'],
    ['Indexability', 'Indexable', 'Unknown'],
    ['noindex', 'NULL', '2'],
  ])('under %j, %j is understood and %j gets one warning', async (header, known, unknown) => {
    const { urls, warnings } = await read(
      'list.csv',
      `url,${header}\n/a,${known}\n/b,${unknown}\n/c,${unknown}\n`,
    )
    expect(urls).toEqual(['/a', '/b', '/c'])
    expect(warnings.filter((message) => message.includes('not understood'))).toEqual([
      expect.stringContaining(`Line 3 is listed, but its "${unknown}"`),
    ])
  })

  test('--url-field names a header that is not there', async () => {
    await expect(read('list.csv', 'Title,Slug\nHello,hello\n', 'Route')).rejects.toThrow(
      'no header "Route", which --url-field names. It has: "Title", "Slug".',
    )
  })

  test("a crawler's export lists only what can be indexed", async () => {
    expect(await read('list.csv', CRAWL)).toMatchObject({
      urls: ['/', '/a.pdf'],
      omitted: [
        'not-found /gone',
        'redirect /old',
        'noindex /thanks',
        'canonical /?p=2',
        'hidden /cart',
        'option /app.css',
      ],
      skipped: [expect.stringMatching(/^Line 11 .* 503/)],
    })
  })

  test.each([
    ['Crawl Status,Indexable Status', 'Success,Indexable', 'Success,Not Indexable', 'noindex'],
    ['Crawl Status', 'Success', 'Disallowed', 'hidden'],
    ['Page HTTP code', '200', '404', 'not-found'],
    ['Meta Robots 1,X-Robots-Tag 1', 'index,', ',noindex', 'noindex'],
    ['Meta Robots 1,Meta Robots 2', 'index,', 'follow,noindex', 'noindex'],
    ['post_status', 'publish', 'inherit', 'unpublished'],
    ['Status', 'Active', 'Unlisted', 'hidden'],
    ['HTTP Response Code', '200', '410', 'not-found'],
    ['Visibility', 'public', 'private', 'protected'],
    ['state', 'published', 'draft', 'unpublished'],
    ['status', 'index', 'noindex', 'noindex'],
    ['published', 't', 'f', 'unpublished'],
    ['published', 'WAHR', 'FALSCH', 'unpublished'],
    ['published', 'Published', 'Draft', 'unpublished'],
    ['draft', 'FAUX', 'VRAI', 'unpublished'],
    ['noindex', 'f', 't', 'noindex'],
    ['Archived,Draft', 'false,false', 'true,false', 'unpublished'],
  ])('the columns %j keep a row out', async (headers, listed, left, reason) => {
    expect(await read('list.csv', `URL,${headers}\n/a,${listed}\n/b,${left}\n`)).toMatchObject({
      urls: ['/a'],
      omitted: [`${reason} /b`],
    })
  })

  test.each([
    ['/a,200\n/b,404\n', '2'],
    ['url,phase\n/a,live\n/b,draft\n', '"phase"'],
  ])('%j has statuses under no known header, and gets a warning', async (content, column) => {
    expect(await read('list.csv', content)).toMatchObject({
      urls: ['/a', '/b'],
      warnings: [expect.stringContaining(`Column ${column} is not used`)],
    })
  })

  test('headers may run to thousands of columns', async () => {
    const list = `url${',A long header'.repeat(2000)}\n/a${',1'.repeat(2000)}\n`
    expect(await read('list.csv', list)).toMatchObject({ urls: ['/a'], skipped: [] })
  })

  test('a cell of text that may be rows of slugs gets a warning, which --strict allows', async () => {
    expect(await read('list.csv', 'path,text\nabout,"Hello\nworld,peace"\n')).toMatchObject({
      urls: ['about'],
      skipped: [],
      warnings: [expect.stringContaining('Line 2 has a quoted cell that runs on to line 3')],
    })
  })

  test('a stray quote in a lone column is no part of a URL', async () => {
    expect(await read('list.csv', 'url\n"/a\n/b\n')).toMatchObject({
      urls: ['/b'],
      skipped: [expect.stringMatching(/^Line 2 .* quote/)],
    })
  })

  test("WordPress's export lists only what is published", async () => {
    expect(await read('list.csv', WORDPRESS)).toMatchObject({
      urls: ['/hello/', '/about/'],
      omitted: ['unpublished /?p=3', 'protected /ours/'],
      skipped: [],
      warnings: [],
    })
  })

  test.each([
    [
      'Handle,Title,Body (HTML),Vendor,Published,Image Src,Status\nhat,Hat,"<p>\none\ntwo\nthree</p>",Us,TRUE,https://cdn.example/a,draft\n',
      'shopify()',
    ],
    [
      'Title,URL handle,Description,Vendor,Product image URL\nHat,hat,,Us,https://cdn.example/a\n',
      'shopify()',
    ],
    [
      'ID,Type,SKU,Name,Published,"Visibility in catalog",Images,"External URL"\n1,simple,h,Hat,1,visible,,https://example.com/x\n',
      'wordpress()',
    ],
  ])("a shop's export %# points to its adapter", async (content, adapter) => {
    await expect(read('list.csv', content)).rejects.toThrow(adapter)
  })

  test.each([
    'url,title\n/a,"b\n/c,d\n/e,f"\n/g,h\n',
    'title,url\n"A,/a\nB,/b\nC",/c\nD,/g\n',
    'title,url\n"A,/a\nB",/b\nD,/g\n',
    'url,image\n/a,"/a.jpg\n/c,/c.jpg"\n/g,\n',
  ])('rows that a stray quote swallows are skipped by their line, in %j', async (content) => {
    const { urls, skipped } = await read('list.csv', content)
    expect(urls.at(-1)).toBe('/g')
    expect(skipped).toEqual([expect.stringMatching(/line 2 has a quoted cell that runs on to line [34]/)])
  })
})

test('a plain list takes comments after a URL, and accounts for every line', async () => {
  expect(await read('list.txt', '/about # main\n/b\t#x\nc # third\n/d /e\nnull\n/f g\n')).toMatchObject({
    urls: ['/about', '/b', 'c', '/f g'],
    skipped: [expect.stringMatching(/^Line 4 .* more than one URL/)],
    omitted: ['empty undefined'],
    warnings: [expect.stringMatching(/^Line 6.* has a space/)],
  })
})

describe('a text file with no known header', () => {
  test.each([
    '/a\tAbout\n/b\n/c\n',
    '/a,About us\n/b,Blog\n/c,Cart\n',
    '/a, A\n/b, B\n/c, C\n',
    '/a | A\n/b | B\n/c | C\n',
    '"/a","A"\n"/b","B"\n"/c","C"\n',
    '"/a",\n"/b",\n"/c"\n',
    '/a;1\n/b;\n/c;3\n',
    'Seite,Typ\n/a,page\n/b,post\n/c,post\n',
  ])('%j is a table, since no URL looks so', async (content) => {
    expect(await read('list.txt', content)).toMatchObject({
      urls: ['/a', '/b', '/c'],
      skipped: [],
      warnings: [],
    })
  })

  test.each([',', ';', '|'])('a %j in most lines gets a warning, whose two cures work', async (mark) => {
    const lines = [`/a${mark}page`, `/b${mark}post`]
    const content = lines.join('\n')
    const warnings = [expect.stringContaining(`Most lines have a "${mark}"`)]
    expect(await read('list.txt', content)).toMatchObject({ urls: lines, warnings })
    expect(await read('list.txt', content, '1')).toMatchObject({ urls: ['/a', '/b'], warnings: [] })
    expect(await read('list.txt', `url\n${content}`)).toMatchObject({ urls: lines, warnings: [] })
  })

  test('a line that is indented by a tab is no row of a table', async () => {
    expect((await read('list.txt', '/a\n\t/a/b\n/c\n')).urls).toEqual(['/a', '/a/b', '/c'])
  })

  test('a comma in a few URLs or in a comment is no doubt', async () => {
    expect(await read('list.txt', '/a,b\n/c # one, two\n/d # three, four\n')).toMatchObject({
      urls: ['/a,b', '/c', '/d'],
      warnings: [],
    })
  })

  test.each(['/b\tBlog', '"/b","Blog"', "'/b',", '[Blog](/b)', '</b>'])(
    '%j, far down, is skipped and not taken for a path',
    async (line) => {
      const { urls, skipped } = await read('list.txt', `${'/a\n'.repeat(200)}${line}\n`)
      expect(new Set(urls)).toEqual(new Set(['/a']))
      expect(skipped).toEqual([expect.stringMatching(/^Line 201 /)])
    },
  )

  test('a subdomain is no folder of the site', async () => {
    expect((await read('list.txt', 'shop.example.com/a\n')).urls).toEqual(['https://shop.example.com/a'])
  })
})

describe('JSON', () => {
  test.each([
    [{ pages: ['/'], posts: ['/a'] }, ['/', '/a']],
    [
      { data: { posts: { nodes: [{ uri: '/a' }] }, pages: { edges: [{ node: { uri: '/b' } }] } } },
      ['/a', '/b'],
    ],
    [
      [{ section: 'x', pages: ['/a'] }, ['/b', '/c']],
      ['/a', '/b', '/c'],
    ],
    [[{ path: '/a', children: [{ path: '/a/b' }] }], ['/a', '/a/b']],
    [[{ link: '/a', _links: { self: [{ href: '/api' }] }, gallery: ['/a.jpg'] }], ['/a']],
    [{ data: ['about'] }, ['about']],
    [{ data: ['about'], meta: { tags: ['x'] } }, ['about']],
    ['/a', ['/a']],
    [{ docs: ['docs/a'], posts: ['blog/b'] }, ['docs/a', 'blog/b']],
    [{ pages: ['/a'], videos: ['/v'], exclusives: ['/e'] }, ['/a', '/v', '/e']],
    [{ pages: ['/a'], social: ['https://other.example/us'], excludedPaths: ['/x'] }, ['/a']],
    [{ data: [{ url: '/a' }], meta: { links: [{ url: 'https://example.com/api?page=2' }] } }, ['/a']],
    [{ data: [{ url: '/a' }], links: [{ rel: 'next', href: '/api?page=2' }] }, ['/a']],
    [{ url: '/a', tags: ['ci/cd'] }, ['/a']],
    [{ a: { url: '/a' }, b: { url: '/b' } }, ['/a', '/b']],
    [[{ id: 1, attributes: { path: '/a' } }], ['/a']],
    [
      ['/a"],\\', '/b'],
      ['/a"],\\', '/b'],
    ],
  ])('%j is listed whole', async (document, urls) => {
    expect(await read('list.json', JSON.stringify(document))).toMatchObject({
      urls,
      skipped: [],
      warnings: [],
    })
  })

  test('what is not listed is omitted or named', async () => {
    const document = {
      pages: [
        { url: '/', related: ['/r'] },
        { url: '/d', status: 'draft' },
      ],
      exclude: ['/x'],
      posts: ['hello'],
      sizes: [1],
    }
    expect(await read('list.json', JSON.stringify(document))).toMatchObject({
      urls: ['/'],
      omitted: expect.arrayContaining(['option /x', 'unpublished /d']),
      notes: expect.arrayContaining([
        'Read the pages from "pages", and not from "exclude", "posts", "sizes".',
      ]),
      warnings: [expect.stringContaining('items of "posts"'), expect.stringContaining('"related"')],
    })
  })

  test.each([
    [{ pages: ['/a'], tags: ['ci/cd'] }, 'items of "tags"'],
    [{ pages: ['/a'], posts: [{ route: '/b' }] }, 'items of "posts"'],
    [{ pages: ['/a'], home: { url: '/' } }, 'in no array, such as "/"'],
  ])('%j gets a warning', async (document, warning) => {
    expect(await read('list.json', JSON.stringify(document))).toMatchObject({
      urls: ['/a'],
      warnings: [expect.stringContaining(warning)],
    })
  })

  test.each([
    { slug: 'a', author: { url: '/me' } },
    { title: 'A', author: { url: '/me' } },
    { route: '/a', location: 'nyc' },
    { slug: 'a', tags: [{ url: '/tags/b' }] },
  ])('the URL of something else does not stand in for that of %j', async (item) => {
    expect(await read('list.json', JSON.stringify([item]))).toMatchObject({
      urls: [],
      skipped: [expect.stringContaining('it has no URL')],
    })
  })

  test("an empty array of pages does not make the site's address the list", async () => {
    await expect(read('list.json', '{"url":"https://example.com","pages":[]}')).rejects.toThrow(
      'must be an array',
    )
  })

  test('one item a line may start with a long one', async () => {
    const list = `{"url":"/a","text":"${'x'.repeat(400_000)}"}\n{"url":"/b"}`
    expect((await read('list.ndjson', list)).urls).toEqual(['/a', '/b'])
  })

  test('the flag chooses an array or a key', async () => {
    const words = '{"posts":["a"],"tags":["b"]}'
    await expect(read('list.json', words)).rejects.toThrow('"posts", "tags". Choose with --url-field "posts"')
    expect((await read('list.json', words, 'posts')).urls).toEqual(['a'])
    expect((await read('list.json', '[{"route":"/a"}]')).skipped).toEqual([
      expect.stringMatching(/only "route".*--url-field/),
    ])
    expect((await read('list.json', '{"data":[{"route":"/a"}]}', 'route')).urls).toEqual(['/a'])
  })
})

describe('limits', () => {
  const LIMIT = 8 * 2 ** 20

  test.each([
    ['list.json', (urls) => JSON.stringify({ pages: urls.map((url) => ({ url })) })],
    ['list.ndjson', (urls) => urls.map((url) => JSON.stringify({ url })).join('\r\n')],
    ['list.csv', (urls) => Buffer.from(`\ufeffurl,n\r\n${urls.join(',1\r\n')},1`, 'utf16le')],
    ['list.txt', (urls) => urls.join('\r\n')],
  ])('%s is whole across the chunks that it is read in', async (name, write) => {
    const urls = Array.from({ length: 20_000 }, (_, at) => `/日本😀é/${at}`)
    expect(await read(name, write(urls))).toMatchObject({ urls, skipped: [], warnings: [] })
  })

  test('a line is read up to 8 MiB', async () => {
    const list = (length) => `/a\n${'/b #'.padEnd(length, 'x')}\n`
    expect((await read('list.txt', list(LIMIT))).urls).toEqual(['/a', '/b'])
    await expect(read('list.txt', list(LIMIT + 1))).rejects.toThrow('Line 2 is over 8 MiB')
  })

  test.each([
    ['list.csv', `url,text\n/a,b\n/c,"${`${'x'.repeat(999)}\n`.repeat(9000)}"\n`, 'The row on line 3'],
    ['list.json', `["/a","${'x'.repeat(LIMIT + 2 ** 17)}"]`, 'Item 2 is over 8 MiB'],
    ['list.json', '['.repeat(5000), 'nested over 100 levels'],
    ['list.ndjson', `"/a"\n${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`, 'nested over 100 levels'],
  ])('%s, case %#, is refused', async (name, content, message) => {
    await expect(read(name, content)).rejects.toThrow(message)
  })

  test('standard input that never ends is refused', async () => {
    const lines = Buffer.alloc(2 ** 20, '/a\n')
    const endless = new Readable({ read: () => void endless.push(lines) })
    using _ = vi.spyOn(process, 'stdin', 'get').mockReturnValue(endless)
    await expect(readText('-')).rejects.toThrow('Standard input goes on past 256 MiB')
  })

  test('a device that never ends is refused, under a cap on memory', async () => {
    await using project = await createProject()
    const env = { NODE_OPTIONS: '--max-old-space-size=100' }
    const { result } = startCli(['build', '/dev/zero', '--site', 'example.com'], { cwd: project.path, env })
    expect(await result).toMatchObject({ code: 1, stderr: expect.stringContaining('past 256 MiB') })
  })
})

test.each([
  ['list.csv', [CRAWL, WORDPRESS, '/a;weekly;05/03/2024;0,5\n/b;;;\n', 'url|images\n/a|"/b.png, /c.png"']],
  ['list', ['Pages:\n/a,b # c\nabout\n', '{"url":"/a"}\n{"loc":"/b","lastmod":"March 5, 2024"}\n']],
  [
    'list.json',
    [
      '{"data":{"posts":[{"url":"/a","children":["/b"],"images":["/c.png"]}]},"tags":["x"]}',
      '[["/a"],{"path":"/b"}]',
    ],
  ],
])('mutations of %s give a result or a clear error', { timeout: 3_600_000 }, async (name, samples) => {
  // A source wraps whatever it throws, so a fault of the reader shows as the cause.
  const parse = (bytes) =>
    read(name, bytes).catch((error) => Promise.reject(isOurFault(error.cause) ? error.cause : error))
  const isOurFault = (cause) =>
    cause instanceof TypeError || cause instanceof RangeError || cause?.code?.startsWith('CSV')
  const { faults, accepted } = await fuzz({ samples, parse, runs: 150 })
  expect(faults).toEqual([])
  expect(accepted).toBeGreaterThan(0)
})
