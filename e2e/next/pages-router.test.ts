import { createNextApp } from '@sitemill/testkit/next-app'
import { readLocs } from '@sitemill/testkit/xml'
import { beforeAll, describe, expect, test } from 'vitest'
import { browse } from './browse.ts'
import { startCms } from './cms.ts'

const page = 'export default function Page() { return <p>Page</p> }'
const withHead = (tag: string) =>
  `import Head from 'next/head'\nexport default function Page() { return <Head>${tag}</Head> }`
const PAGES = {
  'pages/index.js': page,
  'pages/404.js': page,
  'pages/old.js': page,
  'pages/about.js': `export const getStaticProps = ({ locale }) => (locale === 'fr' ? { notFound: true } : { props: {} })\n${page}`,
  'pages/live.js': `export const getServerSideProps = () => ({ props: {} })\n${page}`,
  'pages/thanks.js': withHead('<meta name="robots" content="noindex" />'),
  'pages/print.js': withHead('<link rel="canonical" href="https://example.com/docs/about/" />'),
  'pages/news/[slug].js': `
    export const getStaticPaths = () => ({
      paths: [{ params: { slug: 'hello' } }, { params: { slug: 'été' }, locale: 'fr' }, { params: { slug: 'gone' } }],
      fallback: 'blocking',
    })
    export const getStaticProps = ({ params }) => (params.slug === 'gone' ? { notFound: true } : { props: {} })\n${page}`,
}
const INDEXABLE = ['/', '/fr', '/about', '/live', '/fr/live', '/news/hello', '/fr/news/%C3%A9t%C3%A9']

describe.each([16, 15] as const)(
  'the Pages Router of Next %i, with i18n, basePath and trailingSlash',
  (version) => {
    let cms: Awaited<ReturnType<typeof startCms>>
    let site: ReturnType<typeof browse>
    let output: string

    beforeAll(async () => {
      cms = await startCms()
      const app = await createNextApp({
        version,
        from: [new URL('fixtures/pages-router', import.meta.url)],
        files: PAGES,
        env: cms.env,
      })
      output = await app.build()
      site = browse(await app.start(), { basePath: '/docs', trailingSlash: true })
      return async () => {
        await app[Symbol.asyncDispose]()
        await cms[Symbol.asyncDispose]()
      }
    })

    test("sitemapPage serves at the root, beside the app's own rewrites", async () => {
      expect(readLocs(await site.text('/sitemap.xml'))).toEqual(
        ['/sitemap-pages-1.xml', '/sitemap-posts-1.xml'].map(site.toUrl),
      )
      expect((await site.get('/sitemap.css')).headers.get('content-type')).toContain('text/css')
      expect((await site.get('/sitemap-posts-2.xml')).status).toBe(404)
      expect((await site.get('/home')).status).toBe(200)
    })

    test('next-sitemap#128: nextRoutes lists each locale of a page, and not /fr/404', async () => {
      const listed = await site.urls('/sitemap-pages-1.xml')
      expect(listed.toSorted()).toEqual(INDEXABLE.map(site.toUrl).sort())
      expect(await site.findBroken(listed)).toEqual([])
    })

    test('the Edge runtime bundles the package without a warning, and runs it', async () => {
      // Next 15 does warn of the core, for CompressionStream.
      expect(output).not.toMatch(/node_modules\/@sitemill\/(?:next|html)/)
      expect(JSON.parse(await site.text('/api/edge'))).toEqual({ canonical: site.toUrl('/about') })
    })

    test('sitemapApi serves the root file from a route with no file name', async () => {
      expect(await site.text('/api/sitemap')).toBe(await site.text('/sitemap.xml'))
    })

    test("webhookApi refreshes the page's sitemap", async () => {
      await site.text('/sitemap.xml')
      const { post } = cms.publish('new')
      const send = (secret: string) =>
        site.get('/api/hook', { method: 'POST', body: '{}', headers: { authorization: `Bearer ${secret}` } })
      expect((await send('wrong')).status).toBe(401)
      expect((await send('secret')).status).toBe(202)
      await site.waitFor('/sitemap.xml', post)
    })
  },
)
