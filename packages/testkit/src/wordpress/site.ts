/** A post or a term. */
export interface Content {
  id: number
  /** The post type or the taxonomy. */
  type: string
  /** Plain text. WordPress stores it with lower-case escapes. */
  slug: string
  status: string
  date: string
  modified: string
  parent: number
  /** How many posts a term has. */
  count: number
  password?: string
  /** A post's source. */
  text?: string
  /** The URL of the featured image. */
  image?: string
  /** Set in each SEO plugin that is active, as `canonical` is. A path there is one on WordPress. */
  noindex?: boolean
  canonical?: string
  /** Another site's page that its link is pointed at, as the Page Links To plugin does. */
  linksTo?: string
  /** What WooCommerce uses a page for. */
  role?: 'cart' | 'checkout' | 'myaccount'
  /** Polylang translates a custom type if one of its posts has this. */
  lang?: string
  translations?: Record<string, number>
  /** Counted by the query, then dropped from its page, as membership plugins do. */
  isHidden?: boolean
  /** Fields that plugins add, such as `acf`. */
  extra?: Record<string, unknown>
}

export interface ContentType {
  name: string
  kind: 'post' | 'term'
  /** Empty for one that is not in the REST API. */
  restBase: string
  restNamespace?: string
  isInternal?: boolean
  isHierarchical?: boolean
  /** A post type has an archive, at its own name or at this one. */
  hasArchive?: boolean | string
}

/** By the name of its folder. */
export type Plugin =
  | 'wordpress-seo'
  | 'seo-by-rank-math'
  | 'wp-seopress'
  | 'all-in-one-seo-pack'
  | 'polylang'
  | 'woocommerce'
  | 'faustwp'
  | 'wp-graphql'
  | 'wp-graphql-yoast-seo'
  | 'wp-graphql-polylang'
  | 'wp-graphql-woocommerce'

/** One of Polylang's languages. The first is the default, whose links have no prefix. */
export interface Language {
  slug: string
  locale: string
  /** With a domain for each language, the address of each but the first. */
  home?: string
}

export interface SiteOptions {
  /** How many posts to make, as `/post-1/` and so on. */
  posts?: number
  /** More posts and terms. An id is given to those without. */
  content?: readonly Partial<Content>[]
  /** Types beside WordPress's own. */
  types?: readonly ContentType[]
  /** The site address that links start with. Its path is the folder that WordPress answers in. */
  home?: string
  plainPermalinks?: boolean
  /** The id of the static front page. */
  frontPage?: number
  /** The total that a cache states, given the true one. */
  total?: (count: number) => number
  plugins?: readonly Plugin[]
  /** The whole backend asks not to be indexed. */
  isDiscouraged?: boolean
  /** Yoast's "REST API: Head endpoint" is switched off. */
  isYoastHeadOff?: boolean
  /** The site address at the time when Yoast stored each item's permalink. */
  formerHome?: string
  /** `WP_ENVIRONMENT_TYPE` is not `production`. */
  isStaging?: boolean
  languages?: readonly Language[]
  /** Polylang is its paid edition, which adds `lang` and `translations` to the REST API. */
  isPolylangPro?: boolean
  /** The address that Faust rewrites links to. */
  frontEnd?: string
}

/** What the stand-ins serve. Tests may change `content` at any time. */
export interface Site extends Omit<SiteOptions, 'posts'> {
  plugins: readonly Plugin[]
  content: Content[]
  types: ContentType[]
  home: string
}

const BUILT_IN: ContentType[] = [
  { name: 'post', kind: 'post', restBase: 'posts' },
  { name: 'page', kind: 'post', restBase: 'pages', isHierarchical: true },
  { name: 'attachment', kind: 'post', restBase: 'media', isInternal: true },
  { name: 'nav_menu_item', kind: 'post', restBase: 'menu-items', isInternal: true },
  { name: 'wp_block', kind: 'post', restBase: 'blocks', isInternal: true },
  {
    name: 'wp_font_face',
    kind: 'post',
    restBase: 'font-families/(?P<id>[\\d]+)/font-faces',
    isInternal: true,
  },
  { name: 'category', kind: 'term', restBase: 'categories', isHierarchical: true },
  { name: 'post_tag', kind: 'term', restBase: 'tags' },
  { name: 'nav_menu', kind: 'term', restBase: 'menus', isInternal: true },
]

const WOOCOMMERCE: ContentType[] = [
  { name: 'product', kind: 'post', restBase: 'product', hasArchive: 'shop' },
  { name: 'product_brand', kind: 'term', restBase: 'product_brand', isHierarchical: true },
  { name: 'product_cat', kind: 'term', restBase: 'product_cat', isHierarchical: true },
  { name: 'product_tag', kind: 'term', restBase: 'product_tag' },
  { name: 'product_shipping_class', kind: 'term', restBase: '', isInternal: true },
  { name: 'product_visibility', kind: 'term', restBase: '', isInternal: true },
]

const BASES: Record<string, string> = {
  post: '',
  page: '',
  post_tag: 'tag/',
  product_brand: 'brand/',
  product_cat: 'product-category/',
  product_tag: 'product-tag/',
}

export function createSite(options: SiteOptions = {}): Site {
  const { posts = 0, content = [], types = [], home = 'https://cms.example.com', ...rest } = options
  const given = [...Array.from({ length: posts }, (): Partial<Content> => ({})), ...content]
  return {
    plugins: [],
    ...rest,
    home,
    types: [...BUILT_IN, ...(rest.plugins?.includes('woocommerce') ? WOOCOMMERCE : []), ...types],
    content: given.map(({ id, ...fields }, index) => ({
      id: id ?? index + 1,
      type: 'post',
      slug: `post-${id ?? index + 1}`,
      status: 'publish',
      date: '2024-03-05T10:00:00',
      modified: '2024-06-01T12:30:00',
      parent: 0,
      count: 1,
      ...fields,
    })),
  }
}

export function storedSlug({ slug }: Content): string {
  return encodeURIComponent(slug).toLowerCase()
}

/** The permalink, before Faust rewrites it. */
export function linkOf(site: Site, item: Content): string {
  if (item.linksTo !== undefined) return item.linksTo
  if (item.type === 'page' && item.id === site.frontPage) return `${site.home}/`
  if (site.types.some(({ name, restBase }) => name === item.type && restBase === ''))
    return `${site.home}/?taxonomy=${item.type}&term=${item.slug}`
  if (site.plainPermalinks)
    return `${site.home}/?${{ post: 'p', page: 'page_id' }[item.type] ?? `${item.type}_id`}=${item.id}`
  const parent = item.parent && site.content.find(({ id, type }) => id === item.parent && type === item.type)
  const start = parent
    ? linkOf(site, parent)
    : `${homeOf(site, item.lang)}/${BASES[item.type] ?? `${item.type}/`}`
  return `${start}${storedSlug(item)}/`
}

/** The permalink, as the REST API and the plugin give it. */
export function restLinkOf(site: Site, item: Content): string {
  return linkOf(site, item).replace(site.home, site.frontEnd ?? site.home)
}

export function homeOf({ home, languages = [] }: Site, lang: string | undefined): string {
  const language = languages.slice(1).find(({ slug }) => slug === lang)
  return language === undefined ? home : (language.home ?? `${home}/${lang}`)
}

export function archivePathOf(site: Site, { name, hasArchive }: ContentType): string | undefined {
  if (!hasArchive) return undefined
  return site.plainPermalinks ? `/?post_type=${name}` : `/${hasArchive === true ? name : hasArchive}/`
}

/** Whether a term has posts, its own or below it. */
export function isInUse(site: Site, term: Content): boolean {
  const isChild = ({ type, parent }: Content): boolean => type === term.type && parent === term.id
  return term.count > 0 || site.content.some((child) => isChild(child) && isInUse(site, child))
}

/** What is published of a type, by id. */
export function published(site: Site, type: string): Content[] {
  return site.content
    .filter((item) => item.type === type && item.status === 'publish')
    .sort((a, b) => a.id - b.id)
}
