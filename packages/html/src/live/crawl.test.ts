import { setTimeout as sleep } from 'node:timers/promises'
import { collectEntries, numberedPaths, SITE } from '@sitemill/testkit/collect'
import { readSource } from '@sitemill/testkit/conformance'
import {
  canonical,
  htmlResponse,
  links,
  NOINDEX,
  redirect,
  serveSite,
  type SitePage,
} from '@sitemill/testkit/site'
import { describe, expect, test } from 'vitest'
import { crawl, type CrawlOptions } from '../index.ts'

async function read(pages: Record<string, SitePage>, options: CrawlOptions = {}, site = SITE) {
  await using server = await serveSite(pages)
  return {
    ...(await readSource(crawl({ url: server.url, retries: 0, ...options }), { site })),
    asked: server.asked,
  }
}

test('it lists what links, redirects, canonicals and hreflang lead to, and accounts for the rest', async () => {
  const { urls, omitted, warnings } = await read({
    '/': `<link rel=alternate hreflang=fr href=/fr>
      ${links('a#top', `${SITE}/b`, '/a?utm_source=x', '/old', '/copy', '/tag', '/header', '/gone', '/admin', '/api')}`,
    '/old': redirect('/new'),
    '/copy': canonical(`${SITE}/original`) + links('/from-copy'),
    '/tag': NOINDEX + links('/from-tag'),
    '/header': () => htmlResponse('', { 'x-robots-tag': 'noindex' }),
    '/gone': 410,
    '/admin': 401,
    '/api': () => Response.json({}),
    '*': '',
  })
  expect(urls).toEqual(['/', '/a', '/b', '/fr', '/new', '/original', '/from-copy', '/from-tag'])
  expect([omitted, warnings]).toEqual([
    { redirect: 1, canonical: 1, noindex: 2, 'not-found': 1, protected: 1 },
    [],
  ])
})

test('it asks no other origin, and for no download', async () => {
  await using other = await serveSite({ '*': '' })
  const { urls, asked } = await read({
    '/robots.txt': '',
    '/': links(
      other.url,
      '/out',
      '/copy',
      'mailto:a@example.com',
      'http://',
      '/a.pdf',
      '/sitemap.xml',
      '/node.js',
    ),
    '/out': redirect(other.url),
    '/copy': canonical(other.url),
    '*': '',
  })
  expect([urls, other.asked]).toEqual([['/', '/node.js'], []])
  expect(asked.sort()).toEqual(['/', '/copy', '/node.js', '/out', '/robots.txt'])
})

test('it obeys nofollow on a link, in a tag and in a header', async () => {
  const { urls } = await read({
    '/': `<a rel="nofollow" href="/one">1</a>${links('/tag', '/header')}`,
    '/tag': `<meta name=robots content=nofollow>${links('/two')}`,
    '/header': () => htmlResponse(links('/three'), { 'x-robots-tag': 'nofollow' }),
    '*': '',
  })
  expect(urls).toEqual(['/', '/tag', '/header'])
})

test('entries have what their pages say, at the address of the site', async () => {
  await using server = await serveSite({
    '/': (request) =>
      htmlResponse(`${canonical(request.url)}<link rel=alternate hreflang=en href=${request.url}><img src=a.png>
        <script type=application/ld+json>{"dateModified":"2024-05-06"}</script>`),
  })
  expect((await collectEntries(crawl({ url: server.url, images: true }))).entries).toEqual([
    {
      url: `${SITE}/`,
      lastModified: '2024-05-06',
      images: [`${SITE}/a.png`],
      alternates: { languages: { en: `${SITE}/` } },
    },
  ])
  expect((await collectEntries(crawl(), { site: server.url })).paths).toEqual([`${server.url}/`])
})

test('under a base path, it stays there, whichever way the home page is spelt', async () => {
  const pages = {
    '/robots.txt': 'User-agent: *\nDisallow: /docs/b',
    '/docs/': redirect('/docs', 308),
    '/docs': links('/docs/a', '/docs/b', '/docs/docs', '/blog', '/docs-old'),
    '*': '',
  }
  expect((await read(pages, {}, `${SITE}/docs`)).urls).toEqual(['/', '/a', '/docs'])
})

test('a page that has two spellings is listed once', async () => {
  const { urls, omitted, warnings } = await read({
    '/': links('/a/index.html', '/a/', '/b/index.html', '/c/', '/d/', '/e', '/f'),
    '/c/': canonical('/c'),
    '/d/': canonical('/d'),
    '/d': redirect('/d/'),
    '/e': redirect('/login?next=%2Fe'),
    '/f': redirect('/login?next=/f'),
    '*': '',
  })
  expect(urls).toEqual(['/', '/a/', '/c', '/login', '/b/index.html', '/d/'])
  expect(omitted).toEqual({ canonical: 2, redirect: 3 })
  expect(warnings).toEqual([expect.stringContaining('The canonical of /d/ redirects back')])
})

test('its order is stable and its concurrency bounded, whichever answer comes first', async () => {
  const paths = numberedPaths(12)
  let open = 0
  let most = 0
  const slow: SitePage = async ({ url }) => {
    most = Math.max(most, ++open)
    await sleep(40 - (paths.indexOf(new URL(url).pathname) % 3) * 20)
    open--
    return htmlResponse(url.endsWith('/more') ? '' : links(`${url}/more`))
  }
  const { urls } = await read({ '/': links(...paths), '*': slow }, { concurrency: 3 })
  expect(urls).toEqual(['/', ...paths, ...paths.map((path) => `${path}/more`)])
  expect(most).toBeLessThanOrEqual(3)
})

test('Retry-After holds back every request, and a long one is an error', async () => {
  const busy = (seconds: string) => new Response('', { status: 429, headers: { 'retry-after': seconds } })
  const times: number[] = []
  const page: SitePage = () => (times.push(performance.now()) === 1 ? busy('1') : htmlResponse(''))
  await read({ '/': links('/a', '/b'), '*': page }, { concurrency: 1, retries: 1 })
  expect(times.slice(1).map((time) => time - times[0]! > 950)).toEqual([true, true])
  await expect(read({ '/': links('/a', '/b'), '*': () => busy('600') }, { retries: 3 })).rejects.toThrow(
    'wait of 600 s',
  )
})

test('a 5xx fails the source, and names the way there', async () => {
  await expect(read({ '/': links('/a'), '/a': 500 })).rejects.toThrow(/\/a, which \/ leads to.*answered 500/)
})

describe('start', () => {
  test('takes paths and URLs, and warns of one that is gone', async () => {
    const { urls, warnings } = await read(
      { '/a': links('/c'), '/b': '', '/c': '' },
      { start: ['a', `${SITE}/b`, '/x'] },
    )
    expect([urls, warnings]).toEqual([['/a', '/b', '/c'], [expect.stringContaining('/x answered 404')]])
  })

  test.for([
    [404, 'answered 404'],
    [redirect('https://www.example.com/?token=1'), 'redirects to https://www.example.com/.'],
    [() => Response.json({}), 'is not HTML'],
  ] as const)('that leads nowhere is an error: %#', async ([home, cause]) => {
    await expect(read({ '/': home })).rejects.toThrow(cause)
  })

  test('must be on the site, which must be known', async () => {
    await expect(read({}, { start: 'https://other.example/' })).rejects.toThrow('"start" must hold paths')
    await expect(readSource(crawl())).rejects.toThrow('Give it "url"')
    expect(() => crawl({ start: [] })).toThrow('"start" is empty')
  })
})

describe('robots.txt', () => {
  const site = (robots: SitePage) => ({ '/robots.txt': robots, '/': links('/a', '/b', '/c'), '*': '' })

  test("is obeyed, in its rules for this crawler and for Google's", async () => {
    const { urls, omitted, asked } = await read(
      site('User-agent: *\nDisallow: /a\n\nUser-agent: Googlebot\nDisallow: /b'),
    )
    expect([urls, omitted, asked]).toEqual([['/', '/c'], { hidden: 2 }, ['/robots.txt', '/', '/c']])
  })

  test.for([
    ['User-agent: *\nDisallow: /', 'Line 2 of robots.txt blocks it'],
    [503, 'answered 503'],
    [429, 'answered 429'],
  ] as const)('%j is an error', async ([robots, message]) => {
    await expect(read(site(robots))).rejects.toThrow(message)
  })

  test('is followed on the origin, and warned of elsewhere', async () => {
    const moved = { ...site(redirect('/rules')), '/rules': '\nUser-agent: sitemill\nDisallow: /a' }
    expect((await read(moved)).urls).toEqual(['/', '/b', '/c'])
    expect((await read(site(redirect('https://other.example/')))).warnings).toHaveLength(1)
  })
})

describe('a preview', () => {
  const BLOCK = '<meta name=robots content="noindex, nofollow">'

  test('is walked and listed as the site that it will be', async () => {
    const { urls, warnings } = await read({
      '/': redirect('/en'),
      '/en': BLOCK + links('/a'),
      '/a': BLOCK + links('/b'),
      '/b': BLOCK,
    })
    expect([urls, warnings]).toEqual([['/en', '/a', '/b'], [expect.stringContaining('as on a preview')]])
  })

  test('is not one noindex section', async () => {
    const { urls, omitted } = await read(
      { '/': '', '/a': NOINDEX + links('/b'), '/b': NOINDEX },
      { start: '/a' },
    )
    expect([urls, omitted]).toEqual([[], { noindex: 2 }])
  })
})

describe('an endless site', () => {
  const calendar: SitePage = ({ url }) => htmlResponse(links(`/calendar/${Number(/\d+$/.exec(url)) + 1}`))
  const growing: SitePage = ({ url }) => htmlResponse(links(`${url}&a=${'1'.repeat(500)}`))
  const facets: SitePage = ({ url }) =>
    htmlResponse(
      links(...['colour', 'size', 'sort'].map((name) => `${url}${url.includes('?') ? '&' : '?'}${name}=a`)),
    )

  test.for([
    ['/calendar/1', calendar, '/calendar/*'],
    ['/shop', facets, '/shop?*'],
    ['/list?a=1', growing, '/list?a=*'],
    ['/a/', links('b/'), '/a/b/b/b/*'],
  ] as const)(
    'from %s is an error that names the pattern, and its cure works',
    async ([first, page, pattern]) => {
      const pages = { '/': links('/about', first), '/about': '', '*': page }
      await expect(read(pages, { maxPages: 100 })).rejects.toThrow(
        `write "User-agent: sitemill" and below it "Disallow: ${pattern}" in robots.txt`,
      )
      const cured = await read(
        { ...pages, '/robots.txt': `User-agent: sitemill\nDisallow: ${pattern}` },
        { maxPages: 100 },
      )
      expect(cured.urls).toContain('/about')
    },
  )

  test('begins one page past maxPages', async () => {
    const pages = { '/': links('/a', '/b', '/c.png'), '*': '' }
    expect((await read(pages, { maxPages: 3 })).urls).toHaveLength(3)
    await expect(read(pages, { maxPages: 2 })).rejects.toThrow(/more than 2 pages.*Raise "maxPages"/)
  })
})

describe('copies of a page', () => {
  const queries = ['a', 'b', 'c'].map((letter) => `/tags/?q=${letter}`)

  test.for<[string, string[], string]>([
    ['before them', ['/tags/', ...queries], '/tags/'],
    ['after them', [...queries, '/tags/'], '/tags/'],
    ['not linked', queries, '/tags/?q=a'],
  ])('with a query are listed once, where the plain path is %s', async ([, linked, listed]) => {
    const pages = { '/': links(...linked, '/tags/?page=2'), '/tags/?page=2': '<p>More', '*': '<p>Tags' }
    expect(new Set((await read(pages)).urls)).toEqual(new Set(['/', listed, '/tags/?page=2']))
  })

  test('end on a host that merges slashes', async () => {
    const files = { '/': links('/a/', '/b/'), '/a/': links('..//b/'), '/b/': links('..//a/', './/') }
    const merging = ({ url }) => {
      const page = files[new URL(url).pathname.replace(/\/+/g, '/')]
      return htmlResponse(page ?? '', {}, page ? 200 : 404)
    }
    expect((await read({ '*': merging }, { maxPages: 50 })).urls).toEqual(['/', '/a/', '/b/'])
  })
})

test('an app that renders in the browser gets a warning', async () => {
  const shell = `<div id=root></div><noscript>${links('https://other.example/', '#top', '/cv.pdf')}</noscript><script></script>`
  expect(await read({ '/': shell })).toMatchObject({
    urls: ['/'],
    warnings: [expect.stringContaining('renders in the browser')],
  })
  expect((await read({ '/': shell + links('/a'), '/a': shell })).warnings).toEqual([])
})

test('the advice for a robots.txt that cannot be read fits the cause', async () => {
  await expect(read({ '/robots.txt': 429 }, { retries: 0 })).rejects.toThrow('429. Lower "concurrency"')
  await expect(read({ '/robots.txt': 503 }, { retries: 0 })).rejects.toThrow(/answered 503\.$/)
})

test('it names itself to the server', async () => {
  const page = ({ headers }) => htmlResponse(links(`/${headers.get('user-agent')}`))
  expect((await read({ '*': page })).urls).toEqual(['/', '/sitemill'])
})
