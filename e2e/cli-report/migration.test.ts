import { runCli } from '@sitemill/testkit/cli'
import { createNextApp } from '@sitemill/testkit/next-app'
import { startWordPress } from '@sitemill/testkit/wordpress-server'
import { expect, test } from 'vitest'

const page = (head = '') => `${head}\nexport default function Page() { return <main>A page</main> }`
const moved = (source: string, destination: string, permanent = true) => ({ source, destination, permanent })

const REDIRECTS = [
  moved('/post-1', '/blog/post-1'),
  moved('/post-2', '/blog/never-written'),
  moved('/post-3', '/round'),
  moved('/round', '/post-3'),
  moved('/post-4', '/blog/post-4', false),
  moved('/post-5', '/hidden'),
  moved('/post-6', '/post-1'),
  moved(encodeURI('/日本語'), '/blog/post-1'),
  moved('/:archive(category|tag|author)/:path*', '/'),
]

const APP = {
  // Otherwise Next takes WordPress's trailing slash off first, in a hop of its own.
  'next.config.js': `module.exports = { skipTrailingSlashRedirect: true, redirects: async () => ${JSON.stringify(
    REDIRECTS.map((rule) => ({ ...rule, source: `${rule.source}{/}?` })),
  )} }`,
  'app/layout.jsx':
    'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
  'app/page.jsx': page(),
  'app/about/page.jsx': page(),
  'app/hidden/page.jsx': page('export const metadata = { robots: { index: false } }'),
  'app/blog/[slug]/page.jsx': page(`export const dynamicParams = false
    export const generateStaticParams = () => [{ slug: 'post-1' }, { slug: 'post-4' }]`),
}

test("each URL of a real WordPress's own sitemap gets its verdict from a real Next.js app", async () => {
  await using wordpress = await startWordPress({ posts: 7 })
  await using app = await createNextApp({ files: APP })
  await app.build()
  const server = await app.start()
  // WordPress announces its sitemap only to the public.
  await wordpress.php("update_option('blog_public', 1);")

  const result = await runCli(['audit', wordpress.url, '--server', server.url, '--migration', '--json'])
  const { redirects, pages, urlCount } = result.json()
  const pathOf = (url: string | null) => url && decodeURI(new URL(url).pathname)
  const verdicts = Object.fromEntries(
    redirects.map(({ url, verdict, hops, final, codes }) => [
      pathOf(url),
      [verdict, hops.length, pathOf(final), ...codes],
    ]),
  )
  expect(verdicts).toMatchObject({
    '/': ['kept', 0, '/'],
    '/about/': ['kept', 0, '/about/'],
    '/post-1/': ['moved', 1, '/blog/post-1'],
    '/日本語/': ['moved', 1, '/blog/post-1'],
    '/post-2/': ['broken', 1, '/blog/never-written', 'REDIRECT_TO_MISSING'],
    '/post-3/': ['broken', 3, null, 'REDIRECT_LOOP'],
    '/post-4/': ['moved', 1, '/blog/post-4', 'REDIRECT_TEMPORARY'],
    '/post-5/': ['broken', 1, '/hidden', 'REDIRECT_TO_NOINDEX'],
    '/post-6/': ['moved', 2, '/blog/post-1', 'REDIRECT_CHAIN'],
    '/post-7/': ['broken', 0, '/post-7/', 'PAGE_ERROR'],
    '/category/parent/child/': ['moved', 1, '/', 'REDIRECT_TO_HOME'],
  })
  expect([result.code, pages.audited, result.stdout.includes(server.url)]).toEqual([1, urlCount, false])
  const listed = await runCli(['urls', wordpress.url])
  expect(listed.stdout.trimEnd().split('\n')).toHaveLength(redirects.length)
})
