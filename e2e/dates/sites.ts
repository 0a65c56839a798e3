// One small site in three generators, each in two editions.
export const SITE = 'https://example.com'
export const SLUGS = ['about', 'contact', 'dated', 'edited', 'pricing', 'team']
export const OWN_DATE = '2024-05-06T07:08:09Z'

interface Edition {
  edited: string
  colour: string
  menu: string[]
  year: number
}

export const EDITIONS: [Edition, Edition] = [
  { edited: 'We open at nine.', colour: 'red', menu: SLUGS, year: 2025 },
  { edited: 'We open at ten.', colour: 'blue', menu: [...SLUGS.toReversed(), 'about'], year: 2026 },
]

const textOf = (slug: string, { edited }: Edition): string =>
  slug === 'edited' ? edited : `All about ${slug}.`
const style = ({ colour }: Edition): string => `body { color: ${colour} }`
const frame = ({ menu, year }: Edition, content: string): string =>
  `<header><nav>${menu.map((slug) => `<a href="/${slug}">${slug}</a>`).join('')}</nav></header>${content}<footer>© ${year}</footer>`
const eachPage = (toFile: (slug: string) => [string, string]): Record<string, string> =>
  Object.fromEntries(SLUGS.map(toFile))

/** Its dates are in its sitemap, and not in its pages, which have no `<main>`. */
export const hugoSite = (edition: Edition): Record<string, string> => ({
  'config.toml': `baseURL = '${SITE}/'\ndisableKinds = ['taxonomy', 'term', 'RSS']`,
  'assets/site.css': style(edition),
  'layouts/_default/baseof.html': `<!DOCTYPE html><html><head><title>{{ .Title }}</title>
<link rel="stylesheet" href="{{ (resources.Get "site.css" | fingerprint).RelPermalink }}"></head>
<body>${frame(edition, '<div>{{ block "main" . }}{{ end }}</div>')}</body></html>`,
  'layouts/_default/single.html': '{{ define "main" }}{{ .Content }}{{ end }}',
  'layouts/_default/list.html': '{{ define "main" }}Welcome{{ end }}',
  ...eachPage((slug) => [
    `content/${slug}.md`,
    `---\ntitle: ${slug}\n${slug === 'team' ? '' : `date: ${OWN_DATE}`}\n---\n${textOf(slug, edition)}`,
  ]),
})

const astroPage = (title: string, text: string): string =>
  `---\nimport Layout from '/src/Layout.astro'\n---\n<Layout title="${title}">${text}</Layout>`

export const astroSite = (edition: Edition): Record<string, string> => ({
  'astro.config.mjs': `export default { site: '${SITE}', build: { inlineStylesheets: 'never' } }`,
  'src/Layout.astro': `<html><head><title>{Astro.props.title}</title></head>
<body>${frame(edition, '<main><slot /></main>')}</body></html>
<style>${style(edition)}</style><script>console.log(${edition.year})</script>`,
  'src/pages/index.astro': astroPage('Home', 'Welcome'),
  ...eachPage((slug) => [`src/pages/${slug}.astro`, astroPage(slug, textOf(slug, edition))]),
})

const nextPage = (metadata: object, text: string): string =>
  `export const metadata = ${JSON.stringify(metadata)}\nexport default function Page() { return <p>${text}</p> }`

export const nextSite = (edition: Edition): Record<string, string> => ({
  'app/site.css': style(edition),
  'app/layout.js': `import './site.css'
export default function Layout({ children }) {
  return <html><body>${frame(edition, '<main>{children}</main>')}</body></html>
}`,
  'app/page.js': nextPage({ title: 'Home' }, 'Welcome'),
  ...eachPage((slug) => {
    const openGraph = slug === 'dated' ? { type: 'article', modifiedTime: OWN_DATE } : undefined
    return [`app/${slug}/page.js`, nextPage({ title: slug, openGraph }, textOf(slug, edition))]
  }),
  'lib/sitemap.js': `import { createSitemap } from '@sitemill/core'
const pages = ${JSON.stringify(['', ...SLUGS].map((slug) => ({ url: `/${slug}`, contentHash: textOf(slug, edition) })))}
export const sitemap = createSitemap({ site: '${SITE}', sources: { pages } })`,
  'app/sitemap.js': `import { nextSitemap } from '@sitemill/next'
import { sitemap } from '../lib/sitemap.js'
export default nextSitemap(sitemap)`,
  'app/maps/sitemap.js': `import { nextSitemaps } from '@sitemill/next'
import { sitemap } from '../../lib/sitemap.js'
const shards = nextSitemaps(sitemap)
export const generateSitemaps = shards.generateSitemaps
export default shards.sitemap`,
  'app/index.xml/route.js': `import { nextSitemaps } from '@sitemill/next'
import { sitemap } from '../../lib/sitemap.js'
export const dynamic = 'force-static'
export const GET = nextSitemaps(sitemap).index`,
})
