// What other people's plugins were seen to do to WordPress's answers.
import { homeOf, restLinkOf, type Content, type ContentType, type Plugin, type Site } from './site.ts'

const NAMESPACES: Partial<Record<Plugin, string>> = {
  'wordpress-seo': 'yoast/v1',
  'seo-by-rank-math': 'rankmath/v1',
  'wp-seopress': 'seopress/v1',
  'all-in-one-seo-pack': 'aioseo/v1',
  polylang: 'pll/v1',
  woocommerce: 'wc/v3',
  faustwp: 'faustwp/v1',
}
const SCRIPTS: Partial<Record<Plugin, string>> = {
  'seo-by-rank-math': 'rank-math-toc-block-editor-script',
  'wp-seopress': 'wpseopress-sitemap-editor-script',
  polylang: 'pll_blocks',
  woocommerce: 'wc-settings',
}
const SOURCES = {
  cart: '<!-- wp:woocommerce/cart --><!-- wp:woocommerce/cart-items-block -->',
  checkout: '<!-- wp:woocommerce/checkout --><!-- wp:woocommerce/checkout-fields-block -->',
  myaccount: '<!-- wp:shortcode -->[woocommerce_my_account]<!-- /wp:shortcode -->',
}

export const namespacesOf = ({ plugins }: Site): string[] => [
  'wp/v2',
  ...plugins.flatMap((name) => NAMESPACES[name] ?? []),
]
export const scriptsOf = ({ plugins }: Site): string[] => [
  'utils',
  ...plugins.flatMap((name) => SCRIPTS[name] ?? []),
]

export function hasSeoPlugin({ plugins }: Site): boolean {
  return plugins.some((name) => name.includes('seo'))
}

export function describeLanguages(site: Site): { slug: string; locale: string; home_url: string }[] {
  return (site.languages ?? []).map(({ slug, locale }) => ({
    slug,
    locale,
    home_url: `${homeOf(site, slug)}/`,
  }))
}

/** A search reads a post's source, not what it renders. */
export function matchesSearch(item: Content, text?: string | null, slug?: string | null): boolean {
  const source = item.role ? SOURCES[item.role] : (item.text ?? '')
  return (!text || source.includes(text)) && (!slug || item.slug === slug)
}

export function canonicalOf({ home }: Site, { canonical }: Content): string | undefined {
  return canonical?.replace(/^\//, `${home}/`)
}

interface YoastHead {
  title: string
  robots: { index: string }
  canonical: string | undefined
  og_url: string
}

/**
 * Outside production, Yoast gives every item of a request the first one's head. It stores a link as it first saw it,
 * here in a REST request, so under Faust a canonical is on the front end even where the link is not.
 */
export function yoastHeads(site: Site, items: readonly Content[]): YoastHead[] {
  return items.map((own) => {
    const item = site.isStaging ? items[0]! : own
    const isNoindex = item.noindex || site.isDiscouraged
    const stored = restLinkOf(site, item).replace(site.home, site.formerHome ?? site.home)
    const url = canonicalOf(site, item) ?? stored
    return {
      title: item.slug,
      robots: { index: isNoindex ? 'noindex' : 'index' },
      canonical: isNoindex ? undefined : url,
      og_url: url,
    }
  })
}

/** Once All in One SEO has said noindex, it says so for the rest of the request. It has no settings for a term. */
function aioseoFields(site: Site, { kind }: ContentType, items: readonly Content[]): object[] {
  let isNoindex = site.isDiscouraged
  return items.map((item) => {
    const own: Content = kind === 'post' ? item : { ...item, noindex: undefined, canonical: undefined }
    isNoindex ||= own.noindex
    const settings =
      own.noindex || own.canonical
        ? { robots_default: !own.noindex, robots_noindex: Boolean(own.noindex) }
        : []
    return {
      aioseo_head_json: {
        robots: isNoindex ? 'max-image-preview:large, noindex' : 'max-image-preview:large',
        canonical_url: canonicalOf(site, own) ?? restLinkOf(site, item),
      },
      aioseo_meta_data: kind === 'post' ? settings : undefined,
    }
  })
}

/** What the SEO plugins add to the items of one REST reply. Rank Math adds nothing. */
export function restSeoFields(site: Site, type: ContentType, items: readonly Content[]): object[] {
  const has = (plugin: Plugin): boolean => site.plugins.includes(plugin)
  const yoast = has('wordpress-seo') && !site.isYoastHeadOff ? yoastHeads(site, items) : []
  const aioseo = has('all-in-one-seo-pack') ? aioseoFields(site, type, items) : []
  const hasMeta = has('wp-seopress') && type.kind === 'post'
  return items.map((item, index) => ({
    yoast_head_json: yoast[index],
    meta: hasMeta ? { _seopress_robots_index: item.noindex ? 'yes' : '' } : [],
    ...aioseo[index],
  }))
}
