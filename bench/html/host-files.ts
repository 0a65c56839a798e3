// Rules that lie among the pages and match none, so that every contestant lists the same URLs.
const STATIC = 1900
const DYNAMIC = 100

const sources = (splat: string): string[] => [
  ...Array.from({ length: STATIC }, (_, at) => `/posts/${at % 100}/old-${at}/`),
  ...Array.from({ length: DYNAMIC }, (_, at) =>
    at % 2 ? `/:section/:part/was-${at}` : `/posts/${at}/tag/${splat}`,
  ),
]
const lines = (status: string): string =>
  sources('*')
    .map((from) => `${from} /new ${status}\n`)
    .join('')

const robots = { 'robots.txt': 'User-agent: *\nDisallow: /admin/\nDisallow: /search\nDisallow: /*?' }
const headers = { _headers: '/*\n  X-Frame-Options: DENY\n/drafts/*\n  X-Robots-Tag: noindex' }

export const HOST_FILES: Record<string, Record<string, string>> = {
  Netlify: { ...robots, ...headers, _redirects: lines('301!') },
  Cloudflare: {
    ...robots,
    ...headers,
    _redirects: lines('301'),
    'wrangler.toml': 'pages_build_output_dir = "."',
  },
  Vercel: {
    ...robots,
    'vercel.json': JSON.stringify({
      redirects: sources(':rest*').map((source) => ({ source, destination: '/new' })),
      headers: [{ source: '/drafts/(.*)', headers: [{ key: 'X-Robots-Tag', value: 'noindex' }] }],
    }),
  },
}
