<?php
// The steps of load-site.ts. $site is a Site of ../wordpress/site.ts.
require_once ABSPATH . 'wp-admin/includes/admin.php';

/** What WordPress and its plugins make for themselves gets ids from here on. */
const OWN_IDS = 100000;

function prepare_site(array $site): void
{
    global $wpdb, $wp_rewrite;
    $wpdb->query("UPDATE $wpdb->terms SET term_id = " . OWN_IDS);
    $wpdb->query("UPDATE $wpdb->term_taxonomy SET term_id = " . OWN_IDS . ', term_taxonomy_id = ' . OWN_IDS);
    foreach ([$wpdb->posts, $wpdb->terms, $wpdb->term_taxonomy] as $table) {
        $wpdb->query("ALTER TABLE $table AUTO_INCREMENT = " . (OWN_IDS + 1));
    }
    update_option('default_category', OWN_IDS);
    update_option('blog_public', empty($site['isDiscouraged']) ? 1 : 0);
    $wp_rewrite->set_permalink_structure(empty($site['plainPermalinks']) ? '/%postname%/' : '');

    $calls = [];
    foreach ($site['types'] as $type) {
        $name = $type['name'];
        if (post_type_exists($name) || taxonomy_exists($name) || preg_match('/^(wp_|product)/', $name)) {
            continue;
        }
        $single = lcfirst(str_replace(['-', '_'], '', ucwords($name, '-_')));
        $args = [
            'public' => empty($type['isInternal']),
            'hierarchical' => !empty($type['isHierarchical']),
            'has_archive' => $type['hasArchive'] ?? false,
            'supports' => ['title', 'editor', 'thumbnail', 'custom-fields'],
            'show_in_rest' => true,
            'rest_base' => $type['restBase'],
            'rest_namespace' => $type['restNamespace'] ?? 'wp/v2',
            'show_in_graphql' => true,
            'graphql_single_name' => $single,
            'graphql_plural_name' => "{$single}List",
        ];
        $calls[] = $type['kind'] === 'post' ? ['register_post_type', $name, $args] : ['register_taxonomy', $name, 'post', $args];
    }
    update_option('test_types', $calls);
}

function start_plugin(array $site, string $folder): void
{
    wp_set_current_user(1);
    $error = activate_plugin("$folder/" . array_key_first(get_plugins("/$folder")));
    if (is_wp_error($error) && $error->get_error_code() !== 'unexpected_output') {
        throw new Exception("$folder: " . $error->get_error_message());
    }
    // Rank Math does nothing until its wizard is answered.
    update_option('rank_math_registration_skip', 1);
}

function merge_option(string $name, array $values): void
{
    update_option($name, array_replace_recursive(get_option($name) ?: [], $values));
}

function configure_plugins(array $site): void
{
    global $wpdb;
    wp_set_current_user(1);
    $names = fn (string $kind) => array_column(array_filter($site['types'], fn ($type) => $type['kind'] === $kind && empty($type['isInternal'])), 'name');
    if (defined('WPSEO_VERSION')) {
        WPSEO_Options::set('enable_headless_rest_endpoints', empty($site['isYoastHeadOff']));
    }
    // These two leave some types out of their sitemaps until told otherwise.
    if (defined('RANK_MATH_VERSION')) {
        foreach ($names('term') as $name) {
            merge_option('rank-math-options-sitemap', ["tax_{$name}_sitemap" => 'on']);
            merge_option('rank-math-options-titles', ["tax_{$name}_custom_robots" => 'off']);
        }
        foreach ($names('post') as $name) {
            merge_option('rank-math-options-sitemap', ["pt_{$name}_sitemap" => 'on']);
        }
    }
    if (defined('SEOPRESS_VERSION')) {
        merge_option('seopress_xml_sitemap_option_name', [
            'seopress_xml_sitemap_post_types_list' => array_fill_keys($names('post'), ['include' => '1']),
            'seopress_xml_sitemap_taxonomies_list' => array_fill_keys($names('term'), ['include' => '1']),
        ]);
        merge_option('seopress_titles_option_name', ['seopress_titles_tax_titles' => array_fill_keys($names('term'), ['noindex' => ''])]);
    }
    if (isset($site['frontEnd'])) {
        merge_option('faustwp_settings', ['frontend_uri' => $site['frontEnd'], 'enable_rewrites' => '1', 'enable_redirects' => '1']);
    }
    if (defined('POLYLANG_VERSION')) {
        foreach ($site['languages'] as $language) {
            PLL()->model->languages->add(['slug' => $language['slug'], 'locale' => $language['locale'], 'name' => $language['slug']]);
        }
        $translated = array_column(array_filter($site['content'], fn ($item) => isset($item['lang'])), 'type');
        $custom = array_diff(array_intersect($names('post'), $translated), ['post', 'page']);
        $settings = ['hide_default' => true, 'browser' => false, 'post_types' => array_values($custom)];
        if (array_column($site['languages'], 'home')) {
            $homes = array_map(fn ($language) => $language['home'] ?? home_url(), array_column($site['languages'], null, 'slug'));
            $settings += ['force_lang' => 3, 'domains' => $homes];
        }
        // Polylang would check that each domain answers, and saves its own copy as the request ends.
        register_shutdown_function(function () use ($wpdb, $settings) {
            $wpdb->update($wpdb->options, ['option_value' => serialize($settings + get_option('polylang'))], ['option_name' => 'polylang']);
            delete_transient('pll_languages_list');
        });
    }
    if (defined('WC_VERSION')) {
        update_option('woocommerce_coming_soon', 'no');
    }
}

function add_content(array $site): void
{
    global $wpdb;
    $kinds = array_column($site['types'], 'kind', 'name');
    foreach ($site['content'] as $item) {
        $kinds[$item['type']] === 'post' ? add_post($item) : add_term($item);
    }
    foreach (get_taxonomies() as $taxonomy) {
        clean_taxonomy_cache($taxonomy);
    }
    wp_cache_flush();
    foreach ($site['content'] as $item) {
        mark_for_seo($kinds[$item['type']], $item);
        if (isset($item['lang'])) {
            "pll_set_{$kinds[$item['type']]}_language"($item['id'], $item['lang']);
        }
    }
    foreach ($site['content'] as $item) {
        if (isset($item['translations'])) {
            "pll_save_{$kinds[$item['type']]}_translations"($item['translations']);
        }
    }
    if (isset($site['frontPage'])) {
        update_option('show_on_front', 'page');
        update_option('page_on_front', $site['frontPage']);
    }
    // WooCommerce's own pages are replaced by those that the site has for them.
    $wpdb->query("DELETE FROM $wpdb->posts WHERE post_type = 'page' AND ID > " . OWN_IDS);
    delete_option('rewrite_rules');
}

/** Yoast stores an item's permalink when it is first asked about the item. */
function store_permalinks(array $site): void
{
    $kinds = array_column($site['types'], 'kind', 'name');
    foreach ($site['content'] as $item) {
        YoastSEO()->meta->{"for_{$kinds[$item['type']]}"}($item['id']);
    }
}

function stored_slug(array $item): string
{
    return strtolower(rawurlencode($item['slug']));
}

function add_post(array $item): void
{
    global $wpdb;
    $date = strtr($item['date'], 'T', ' ');
    $modified = $item['modified'][0] === '-' ? '0000-00-00 00:00:00' : strtr($item['modified'], 'T', ' ');
    $role = isset($item['role']) ? "woocommerce_{$item['role']}_page_id" : null;
    $wpdb->insert($wpdb->posts, [
        'ID' => $item['id'],
        'post_author' => 1,
        'post_type' => $item['type'],
        'post_name' => stored_slug($item),
        'post_title' => $item['slug'],
        'post_content' => $role ? get_post(get_option($role))->post_content : $item['text'] ?? '<p>Some text.</p>',
        'post_status' => $item['status'],
        'post_parent' => $item['parent'],
        'post_password' => $item['password'] ?? '',
        'post_date' => $date,
        'post_date_gmt' => get_gmt_from_date($date),
        'post_modified' => $modified,
        'post_modified_gmt' => $modified,
    ]);
    if ($role) {
        update_option($role, $item['id']);
    }
    if (isset($item['linksTo'])) {
        update_post_meta($item['id'], 'links_to', $item['linksTo']);
    }
    if (isset($item['image'])) {
        $file = explode('/uploads/', $item['image'])[1];
        update_post_meta($item['id'], '_thumbnail_id', wp_insert_attachment(['post_mime_type' => 'image/jpeg'], $file));
    }
}

function add_term(array $item): void
{
    global $wpdb;
    $wpdb->insert($wpdb->terms, ['term_id' => $item['id'], 'name' => $item['slug'], 'slug' => stored_slug($item)]);
    $wpdb->insert($wpdb->term_taxonomy, [
        'term_taxonomy_id' => $item['id'],
        'term_id' => $item['id'],
        'taxonomy' => $item['type'],
        'parent' => $item['parent'],
        'count' => $item['count'],
    ]);
}

/** Stores `noindex` and `canonical` as each active SEO plugin's editor does. */
function mark_for_seo(string $kind, array $item): void
{
    if (empty($item['noindex']) && !isset($item['canonical'])) {
        return;
    }
    $is_noindex = !empty($item['noindex']);
    $canonical = preg_replace('#^/#', home_url('/'), $item['canonical'] ?? '');
    $meta = [];
    if (defined('WPSEO_VERSION') && $kind === 'term') {
        WPSEO_Taxonomy_Meta::set_values($item['id'], $item['type'], ['wpseo_noindex' => $is_noindex ? 'noindex' : 'default', 'wpseo_canonical' => $canonical]);
    } elseif (defined('WPSEO_VERSION')) {
        $meta += ['_yoast_wpseo_meta-robots-noindex' => $is_noindex ? '1' : '', '_yoast_wpseo_canonical' => $canonical];
    }
    if (defined('RANK_MATH_VERSION')) {
        $meta += ['rank_math_robots' => [$is_noindex ? 'noindex' : 'index'], 'rank_math_canonical_url' => $canonical];
    }
    if (defined('SEOPRESS_VERSION')) {
        $meta += ['_seopress_robots_index' => $is_noindex ? 'yes' : '', '_seopress_robots_canonical' => $canonical];
    }
    foreach (array_filter($meta) as $key => $value) {
        update_metadata($kind, $item['id'], $key, $value);
    }
    // Only its paid edition has settings for a term.
    if (defined('AIOSEO_VERSION') && $kind === 'post') {
        $row = AIOSEO\Plugin\Common\Models\Post::getPost($item['id']);
        $row->set(['post_id' => $item['id'], 'robots_default' => !$is_noindex, 'robots_noindex' => $is_noindex, 'canonical_url' => $canonical ?: null]);
        $row->save();
    }
}
