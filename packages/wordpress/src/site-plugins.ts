/** The plugins that change what is listed, by their REST namespace and by how their scripts' handles start. */
const SIGNS = {
  'Yoast SEO': { namespace: /^yoast\//, handle: /^(?:yoast-|wpseo-)/ },
  'Rank Math': { namespace: /^rankmath\//, handle: /^rank-math-/ },
  SEOPress: { namespace: /^seopress\//, handle: /^(?:wp)?seopress-/ },
  'All in One SEO': { namespace: /^aioseo\//, handle: /^aioseo/ },
  WooCommerce: { namespace: /^wc\/v3$/, handle: /^(?:wc-settings|woocommerce)$/ },
  Polylang: { namespace: /^pll\//, handle: /^pll_/ },
  Faust: { namespace: /^faustwp\//, handle: /^faustwp-/ },
  WPML: { namespace: /^wpml\//, handle: /^wpml-/ },
  TranslatePress: { namespace: undefined, handle: /^trp-/ },
  Weglot: { namespace: /^weglot\//, handle: /^(?:wp-)?weglot-/ },
}

export type SitePlugin = keyof typeof SIGNS

export const SEO_PLUGINS: readonly SitePlugin[] = ['Yoast SEO', 'Rank Math', 'SEOPress', 'All in One SEO']

/** The plugins that have left one of these signs. */
export function findPlugins(namespaces: readonly unknown[], handles: readonly string[] = []): SitePlugin[] {
  return (Object.keys(SIGNS) as SitePlugin[]).filter(
    (name) =>
      namespaces.some((one) => SIGNS[name].namespace?.test(String(one))) ||
      handles.some((one) => SIGNS[name].handle.test(one)),
  )
}

const HIDE_LANGUAGES: readonly SitePlugin[] = ['WPML', 'TranslatePress', 'Weglot']

/** A warning for each plugin that gives the site pages in languages that no API lists. */
export function languageWarnings(plugins: readonly SitePlugin[]): string[] {
  return plugins
    .filter((name) => HIDE_LANGUAGES.includes(name))
    .map(
      (name) =>
        `${name} is active, and WordPress's API then shows one language at a time, so pages in the other languages are not listed. Add a source for each other language, or use the sitemap's "i18n" option if all languages share their slugs.`,
    )
}

/** The cure for whatever an API hides of the SEO plugins' settings. */
export const USE_THE_PLUGIN =
  'Install the sitemill plugin and read through it, which takes wordpress() with no other REST fields, or set "respectNoindex: false".'
