import { SITE } from '@sitemill/testkit/collect'
import { urlset } from '@sitemill/testkit/sitemap-text'
import { canonical, htmlResponse, NOINDEX, redirect, serveSite, type SitePage } from '@sitemill/testkit/site'
import { expect, test } from 'vitest'
import { auditSitemap } from '../index.ts'

const page = (title: string) => `<title>${title}</title><main><h1>${title}</h1></main>`
const PROBE = '/sitemill-no-such-page'
const LOST = page('Seite nicht gefunden')

test.for<[string, Record<string, SitePage>, string[]]>([
  ['a "not found" page', { '*': LOST }, [PROBE, '/lost']],
  ['its home page', { '*': page('Home') + canonical('/'), '/lost': page('Home') }, [PROBE, '/lost']],
  ['a page that quotes the path', { '*': ({ url }) => htmlResponse(page(`No ${url}`)) }, [PROBE]],
  ['a page, after adding a slash', { [PROBE]: redirect(`${PROBE}/`), '*': LOST }, [PROBE, '/lost']],
  ['a noindex page', { '*': LOST + NOINDEX, '/lost': '' }, []],
  ['a long wait', { '*': () => htmlResponse('', { 'retry-after': '3600' }, 429), '/lost': '' }, []],
  ['a page that robots.txt forbids', { '*': LOST, '/robots.txt': 'User-agent: *\nDisallow: /sitemill' }, []],
])('a server that answers unknown paths with %s', async ([, pages, soft]) => {
  const sitemap = () => new Response(urlset(['/', '/a', '/lost']))
  await using server = await serveSite({
    '/sitemap.xml': sitemap,
    '/': page('Home'),
    '/a': page('A'),
    ...pages,
  })
  for (const options of [{}, { migration: true }]) {
    const { ok, findings } = await auditSitemap(server.url, { site: SITE, strict: true, ...options })
    expect([ok, findings.map(({ code, url }) => `${code} ${url}`)]).toEqual([
      true,
      soft.map((path) => `SOFT_404 ${SITE}${path}`),
    ])
  }
})
