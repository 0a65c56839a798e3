<?php
/**
 * Plugin Name: sitemill
 * Description: Streams the site's public URLs to sitemill, and tells it when they change.
 * Version: 1.2.0
 * Requires at least: 5.6
 * Requires PHP: 7.4
 * License: MIT
 *
 * For the webhook, define SITEMILL_WEBHOOK_URL and SITEMILL_WEBHOOK_SECRET in wp-config.php.
 */

namespace Sitemill;

// The second check lets a plugin and a must-use copy be there together.
if (!defined('ABSPATH') || defined('Sitemill\FORMAT')) {
    return;
}

// A reader of one format reads every revision of it, and asks for what later ones add.
const FORMAT = 1;
const REVISION = 2;
const BATCH = 1000;
const META_KEYS = [
    '_thumbnail_id',
    '_yoast_wpseo_meta-robots-noindex',
    '_yoast_wpseo_canonical',
    'rank_math_robots',
    'rank_math_canonical_url',
    '_seopress_robots_index',
    '_seopress_robots_canonical',
];
/** The id that a post type's archive has. Those of posts and products are pages. */
const ARCHIVE = 0;
const ARCHIVED_ON_A_PAGE = ['post', 'page', 'product'];
/** WooCommerce shows the products below a term on its page. */
const SHOP_TAXONOMIES = ['product_cat', 'product_tag', 'product_brand'];
const POST_COLUMNS = 'ID, post_author, post_name, post_title, post_type, post_status, post_parent,
    post_date, post_date_gmt, post_modified, post_modified_gmt';

// There are no functions here, since PHP would refuse a second copy's before the check above.
final class Sql
{
    /** Gives the rows of a query. WordPress gives an empty list for one that failed. */
    public static function select(string $sql): array
    {
        $rows = $GLOBALS['wpdb']->get_results($sql);
        Stream::stop_if((bool) $GLOBALS['wpdb']->last_error);
        return $rows;
    }

    public static function ids(array $ids): string
    {
        return implode(',', array_map('intval', $ids ?: [0]));
    }
}

/**
 * What the active SEO plugins say of one type. Its kind is 'post', 'term' or 'archive'. Whether the backend as a
 * whole is indexed is no matter.
 *
 * Each plugin's settings are read into one shape:
 *   is_off     its sitemap leaves the type out
 *   excluded   the ids that its sitemap leaves out
 *   noindex    the type's default
 *   own        given an id and its meta: the item's noindex, or null for the default, and its canonical URL
 *   prepare    given a batch's ids: more meta, by id
 */
final class Seo
{
    private array $plugins;

    public function __construct(string $kind, string $type)
    {
        $this->plugins = array_map(
            fn ($plugin) => ['excluded' => array_flip(wp_parse_id_list($plugin['excluded'] ?? []))] + $plugin,
            array_filter([
                defined('WPSEO_VERSION') ? self::yoast($kind, $type) : null,
                self::is_rank_math_on() ? self::rank_math($kind, $type) : null,
                defined('SEOPRESS_VERSION') ? self::seopress($kind, $type) : null,
                defined('AIOSEO_VERSION') ? self::aioseo($kind, $type) : null,
                function_exists('wc_get_page_id') && $type === 'page' ? self::woocommerce() : null,
            ])
        );
    }

    /** Adds what is kept outside WordPress's meta tables. */
    public function add_meta(array $meta, array $ids): array
    {
        foreach (array_filter(array_column($this->plugins, 'prepare')) as $prepare) {
            $meta = array_replace_recursive($meta, $prepare($ids));
        }
        return $meta;
    }

    /** The fields that an item's record gets. Of two plugins, the stricter one decides, as it does for a crawler. */
    public function judge(int $id, string $link, array $meta): array
    {
        $verdict = [];
        foreach ($this->plugins as $plugin) {
            [$is_noindex, $canonical] = $plugin['own']($id, $meta);
            if ($is_noindex ?? $plugin['noindex']) {
                return ['omitted' => 'noindex'];
            }
            if ($plugin['is_off'] || isset($plugin['excluded'][$id])) {
                $verdict['omitted'] = 'option';
            } elseif ($canonical && $canonical !== $link) {
                $verdict['canonical'] = $canonical;
            }
        }
        return $verdict;
    }

    private static function yoast(string $kind, string $type): array
    {
        $prefix = ['post' => 'noindex-', 'term' => 'noindex-tax-', 'archive' => 'noindex-ptarchive-'][$kind];
        $terms = $kind === 'term' ? get_option('wpseo_taxonomy_meta')[$type] ?? [] : [];
        return [
            'is_off' => apply_filters('wpseo_sitemap_exclude_' . ($kind === 'term' ? 'taxonomy' : 'post_type'), false, $type),
            'excluded' => $kind === 'archive' ? [] : apply_filters("wpseo_exclude_from_sitemap_by_{$kind}_ids", []),
            'noindex' => !empty(get_option('wpseo_titles')[$prefix . $type]),
            'own' => fn ($id, $meta) => $kind === 'term'
                ? [['noindex' => true, 'index' => false][$terms[$id]['wpseo_noindex'] ?? ''] ?? null, $terms[$id]['wpseo_canonical'] ?? '']
                : [['1' => true, '2' => false][$meta['_yoast_wpseo_meta-robots-noindex'] ?? ''] ?? null, $meta['_yoast_wpseo_canonical'] ?? ''],
        ];
    }

    /** Rank Math does nothing until its wizard is answered or skipped, though it has stored its defaults. */
    private static function is_rank_math_on(): bool
    {
        $is_waiting = ['RankMath\Helper', 'is_invalid_registration'];
        return defined('RANK_MATH_VERSION') && !(is_callable($is_waiting) && $is_waiting());
    }

    private static function rank_math(string $kind, string $type): array
    {
        $prefix = ($kind === 'term' ? 'tax_' : 'pt_') . $type;
        $titles = get_option('rank-math-options-titles');
        $has_sitemap = in_array('sitemap', (array) get_option('rank_math_modules', ['sitemap']), true);
        $sitemap = $has_sitemap ? get_option('rank-math-options-sitemap') : [];
        return [
            'is_off' => ($sitemap["{$prefix}_sitemap"] ?? '') === 'off',
            'excluded' => array_filter(wp_parse_id_list($sitemap["exclude_{$kind}s"] ?? [])),
            'noindex' => ($titles["{$prefix}_custom_robots"] ?? '') === 'on'
                && in_array('noindex', (array) ($titles["{$prefix}_robots"] ?? []), true),
            'own' => function ($id, $meta) {
                $robots = (array) maybe_unserialize($meta['rank_math_robots'] ?? null);
                $is_noindex = in_array('index', $robots, true) ? false : (in_array('noindex', $robots, true) ?: null);
                return [$is_noindex, $meta['rank_math_canonical_url'] ?? ''];
            },
        ];
    }

    private static function seopress(string $kind, string $type): array
    {
        $group = ['post' => 'single', 'term' => 'tax', 'archive' => 'archive'][$kind];
        $sitemap = get_option('seopress_xml_sitemap_option_name');
        $has_sitemap = !empty(get_option('seopress_toggle')['toggle-xml-sitemap'])
            && !empty($sitemap['seopress_xml_sitemap_general_enable']);
        $list = $kind === 'term' ? 'taxonomies' : 'post_types';
        return [
            'is_off' => $has_sitemap && empty($sitemap["seopress_xml_sitemap_{$list}_list"][$type]['include']),
            'noindex' => !empty(get_option('seopress_titles_option_name')["seopress_titles_{$group}_titles"][$type]['noindex']),
            'own' => fn ($id, $meta) => [
                ($meta['_seopress_robots_index'] ?? '') === 'yes' ?: null,
                $meta['_seopress_robots_canonical'] ?? '',
            ],
        ];
    }

    private static function aioseo(string $kind, string $type): array
    {
        $read = fn ($name) => json_decode((string) get_option($name), true);
        $group = $kind === 'term' ? 'taxonomies' : 'postTypes';
        $appearance = $read('aioseo_options_dynamic')['searchAppearance'][$kind === 'archive' ? 'archives' : $group][$type] ?? [];
        $robots = $appearance['advanced']['robotsMeta'] ?? [];
        $sitemap = $read('aioseo_options')['sitemap']['general'] ?? [];
        $sitemap = empty($sitemap['enable']) ? [] : $sitemap;
        $advanced = empty($sitemap['advancedSettings']['enable']) ? [] : $sitemap['advancedSettings'];
        $ids = fn ($name) => array_map(fn ($one) => is_numeric($one) ? $one : json_decode($one)->value, $advanced[$name] ?? []);
        $terms = $ids('excludeTerms');
        // An excluded term takes its posts with it.
        $posts = fn () => array_merge($ids('excludePosts'), $terms ? get_objects_in_term($terms, get_taxonomies()) : []);
        $table = "{$GLOBALS['wpdb']->prefix}aioseo_posts";
        return [
            'is_off' => !($sitemap[$group]['all'] ?? true) && !in_array($type, $sitemap[$group]['included'] ?? [], true),
            'excluded' => $kind === 'term' ? $terms : $posts(),
            'noindex' => !($appearance['show'] ?? true) || (!($robots['default'] ?? true) && !empty($robots['noindex'])),
            'prepare' => $kind !== 'post' ? null : fn ($ids) => array_map(fn ($row) => ['aioseo' => $row], array_column(
                Sql::select("SELECT post_id, robots_default, robots_noindex, canonical_url FROM $table WHERE post_id IN (" . Sql::ids($ids) . ')'),
                null,
                'post_id'
            )),
            'own' => fn ($id, $meta) => [
                ($meta['aioseo']->robots_default ?? true) ? null : (bool) $meta['aioseo']->robots_noindex,
                $meta['aioseo']->canonical_url ?? '',
            ],
        ];
    }

    private static function woocommerce(): array
    {
        $pages = array_map('wc_get_page_id', ['cart', 'checkout', 'myaccount']);
        return ['is_off' => false, 'noindex' => false, 'own' => fn ($id) => [in_array($id, $pages, true), '']];
    }
}

final class Stream
{
    private \WP_REST_Request $request;
    /** What the reader wants beside each URL, as keys. */
    private array $with;
    /** The only ids to send, or null for all. */
    private ?array $ids;

    public function __construct(\WP_REST_Request $request)
    {
        $this->request = $request;
        $this->with = array_flip(wp_parse_list($request['with']));
        $this->ids = $request['ids'] === '' ? null : wp_parse_id_list($request['ids']);
    }

    /** What can be listed. By default, what the REST API would list. */
    public static function catalogue(): array
    {
        $describe = fn (array $types, callable $is_viewable) => array_values(array_map(
            fn ($type) => ['name' => $type->name, 'isDefault' => (bool) $type->show_in_rest],
            array_filter($types, fn ($type) => $type->name !== 'attachment' && ($type->show_in_rest || $is_viewable($type)))
        ));
        return [
            'format' => FORMAT,
            'revision' => REVISION,
            'types' => $describe(get_post_types(['public' => true], 'objects'), 'is_post_type_viewable'),
            'taxonomies' => $describe(get_taxonomies(['public' => true], 'objects'), 'is_taxonomy_viewable'),
            'languages' => !function_exists('pll_languages_list') ? [] : array_map(
                fn ($slug, $locale) => ['slug' => $slug, 'locale' => $locale, 'home_url' => pll_home_url($slug)],
                pll_languages_list(),
                pll_languages_list(['fields' => 'locale'])
            ),
        ];
    }

    /** Sends an opening record, a line of JSON per URL and a closing record. A failure leaves out the last. */
    public function send(): void
    {
        // Credentials may have opened the API, but the list is what a visitor can see.
        wp_set_current_user(0);
        ini_set('display_errors', '0');
        while (ob_get_level() > 0 && ob_end_clean());
        header('Content-Type: application/x-ndjson; charset=utf-8');
        header('Cache-Control: no-store');
        header('X-Accel-Buffering: no');
        echo "\n", wp_json_encode(['sitemill' => FORMAT]), "\n";

        $count = 0;
        // A reader that was cut short goes on within the first type that it names.
        $start = (int) $this->request['after'];
        foreach (['types' => 'post', 'taxonomies' => 'term'] as $list => $kind) {
            $known = array_column(self::catalogue()[$list], 'name');
            foreach (array_intersect(array_unique(wp_parse_list($this->request[$list])), $known) as $type) {
                $count += $this->send_type($kind, $type, $start);
                $start = 0;
            }
        }
        echo wp_json_encode(['end' => $count]), "\n";
    }

    private function send_type(string $kind, string $type, int $start): int
    {
        $count = 0;
        $seo = $this->seo($kind, $type);
        $parents = $kind === 'term' ? $this->parents_in_use($type) : [];
        for ($after = $start; $after !== null; $after = $last) {
            [$items, $last] = $kind === 'post' ? $this->next_posts($type, $after) : $this->next_terms($type, $after, $parents);
            // A plugin that answers queries by itself may have ignored the keyset.
            self::stop_if($last !== null && $last <= $after);
            // The reader's place is the last id that it got, and a filter may have sorted the batch.
            $items = wp_list_sort($items, $kind === 'post' ? 'ID' : 'term_id');
            $count += $this->send_batch($this->{"{$kind}_records"}($type, $items, $seo));
        }
        return $count + ($kind === 'post' ? $this->send_batch($this->archive_records($type)) : 0);
    }

    private function seo(string $kind, string $type): ?Seo
    {
        return isset($this->with['noindex']) ? null : new Seo($kind, $type);
    }

    /** The SQL that keeps the ids after one, and of those the ones that were asked for. */
    private function is_next(string $column, int $after): string
    {
        return "$column > $after" . ($this->ids === null ? '' : " AND $column IN (" . Sql::ids($this->ids) . ')');
    }

    /** The next posts, and the id to go on after, or null at the end. What plugins hide from a query stays hidden. */
    private function next_posts(string $type, int $after): array
    {
        $table = $GLOBALS['wpdb']->posts;
        $query = new \WP_Query();
        $keyset = fn ($clauses, $running) => $running !== $query ? $clauses : [
            'fields' => preg_replace('/\w+/', "$table.\$0", POST_COLUMNS) . ", $table.post_password != '' AS is_protected",
            'where' => " AND (1=1 {$clauses['where']}) AND {$this->is_next("$table.ID", $after)} AND $table.post_status = 'publish'",
            'orderby' => "$table.ID ASC",
            'limits' => 'LIMIT ' . BATCH,
        ] + $clauses;
        $last = $after;
        $note_last = function ($posts, $running) use ($query, &$last) {
            if ($running === $query) {
                self::stop_if((bool) $GLOBALS['wpdb']->last_error);
                $last = $posts ? (int) end($posts)->ID : null;
            }
            return $posts;
        };
        $args = [
            'post_type' => $type,
            'post_status' => 'publish',
            'lang' => '',
            'ignore_sticky_posts' => true,
            'no_found_rows' => true,
            // These posts lack their content, so they must stay out of the cache.
            'cache_results' => false,
            'update_post_term_cache' => false,
            'update_post_meta_cache' => false,
        ];
        add_filter('posts_clauses_request', $keyset, PHP_INT_MAX, 2);
        add_filter('posts_results', $note_last, PHP_INT_MIN, 2);
        $posts = $query->query($args + apply_filters("rest_{$type}_query", $args, $this->request));
        remove_filter('posts_clauses_request', $keyset, PHP_INT_MAX);
        remove_filter('posts_results', $note_last, PHP_INT_MIN);
        return [$posts, $last];
    }

    /** The same for terms that have posts, or are among `$parents`. */
    private function next_terms(string $taxonomy, int $after, array $parents): array
    {
        $is_in_use = 'tt.count > 0 OR t.term_id IN (' . Sql::ids($parents) . ')';
        $keyset = fn ($clauses, $taxonomies, $args) => !isset($args['sitemill_after']) ? $clauses : [
            'where' => "({$clauses['where']}) AND ($is_in_use) AND {$this->is_next('t.term_id', $after)}",
            'orderby' => 'ORDER BY t.term_id',
            'order' => 'ASC',
        ] + $clauses;
        $args = [
            'sitemill_after' => $after,
            'taxonomy' => $taxonomy,
            'lang' => '',
            'number' => BATCH,
            'hide_empty' => false,
            'hierarchical' => false,
            'update_term_meta_cache' => false,
        ];
        $query = new \WP_Term_Query();
        add_filter('terms_clauses', $keyset, PHP_INT_MAX, 3);
        $terms = $query->query($args + apply_filters("rest_{$taxonomy}_query", $args, $this->request));
        remove_filter('terms_clauses', $keyset, PHP_INT_MAX);
        self::stop_if((bool) $GLOBALS['wpdb']->last_error);
        $last = $terms ? end($terms)->term_id : null;
        return [apply_filters('get_terms', $terms, [$taxonomy], $query->query_vars, $query), $last];
    }

    /** The terms that have posts below them, where those are to be listed. */
    private function parents_in_use(string $taxonomy): array
    {
        global $wpdb;
        if (!isset($this->with['archives']) && !in_array($taxonomy, SHOP_TAXONOMIES, true)) {
            return [];
        }
        $sql = "SELECT term_id, parent, count FROM $wpdb->term_taxonomy WHERE taxonomy = %s AND parent > 0";
        $children = array_column(Sql::select($wpdb->prepare($sql, $taxonomy)), null, 'term_id');
        $parents = [];
        foreach (array_filter($children, fn ($term) => $term->count > 0) as $term) {
            for (; $term && !isset($parents[$term->parent]); $term = $children[$term->parent] ?? null) {
                $parents[$term->parent] = true;
            }
        }
        return array_keys($parents);
    }

    /** A type's archive, in each of Polylang's languages that has posts of it. */
    private function archive_records(string $type): iterable
    {
        $is_wanted = isset($this->with['archives']) && in_array(ARCHIVE, $this->ids ?? [ARCHIVE], true);
        $archive = $is_wanted && !in_array($type, ARCHIVED_ON_A_PAGE, true) ? get_post_type_archive_link($type) : false;
        if (!$archive) {
            return;
        }
        $seo = $this->seo('archive', $type);
        $is_translated = function_exists('pll_is_translated_post_type') && pll_is_translated_post_type($type);
        foreach (($is_translated ? pll_languages_list() : []) ?: [''] as $lang) {
            if (get_posts(['post_type' => $type, 'numberposts' => 1, 'fields' => 'ids', 'lang' => $lang])) {
                $link = $lang ? PLL()->links_model->switch_language_in_link($archive, PLL()->model->get_language($lang)) : $archive;
                yield ['id' => ARCHIVE, 'type' => $type, 'link' => $link]
                    + ($lang ? ['lang' => $lang] : [])
                    + ($seo ? $seo->judge(ARCHIVE, $link, []) : []);
            }
        }
    }

    private function post_records(string $type, array $posts, ?Seo $seo): iterable
    {
        $ids = array_column($posts, 'ID');
        $meta = self::meta($GLOBALS['wpdb']->postmeta, 'post_id', $ids);
        $meta = $seo ? $seo->add_meta($meta, $ids) : $meta;
        if (function_exists('pll_get_post_language') || strpos(get_option('permalink_structure'), '%category%') !== false) {
            update_object_term_cache($ids, $type);
        }
        if (isset($this->with['images'])) {
            _prime_post_caches(array_column($meta, '_thumbnail_id'), false);
        }
        $home = home_url('/');
        foreach ($posts as $post) {
            $own = $meta[$post->ID] ?? [];
            $has_only_local_time = $post->post_modified_gmt[0] === '0' && $post->post_modified[0] !== '0';
            $modified = $has_only_local_time ? get_gmt_from_date($post->post_modified) : $post->post_modified_gmt;
            $link = (string) get_permalink($post);
            $record = ['id' => $post->ID, 'type' => $type, 'link' => $link, 'modified_gmt' => strtr($modified, ' ', 'T')];
            if (isset($this->with['details'])) {
                $record += ['slug' => $post->post_name, 'parent' => $post->post_parent];
                $record['date'] = strtr($post->post_date, ' ', 'T');
            } elseif (strpos($link, $home) !== 0) {
                // The slug tells a link to the front end from one to another site.
                $record['slug'] = $post->post_name;
            }
            if (isset($this->with['images']) && !empty($own['_thumbnail_id'])) {
                $record['image'] = wp_get_attachment_url((int) $own['_thumbnail_id']) ?: '';
            }
            if (!empty($post->is_protected) || $post->post_password !== '') {
                $record['omitted'] = 'protected';
            }
            yield $record + ($seo ? $seo->judge($post->ID, $link, $own) : []) + self::translations('post', $post->ID);
        }
    }

    private function term_records(string $taxonomy, array $terms, ?Seo $seo): iterable
    {
        $meta = self::meta($GLOBALS['wpdb']->termmeta, 'term_id', array_column($terms, 'term_id'));
        foreach ($terms as $term) {
            $link = get_term_link($term);
            yield ['id' => $term->term_id, 'type' => $taxonomy, 'link' => $link, 'slug' => $term->slug]
                + (isset($this->with['details']) ? ['parent' => $term->parent] : [])
                + ($seo ? $seo->judge($term->term_id, $link, $meta[$term->term_id] ?? []) : [])
                + self::translations('term', $term->term_id);
        }
    }

    /** The few meta values that matter, by id. WordPress's own cache would load them all, page builders' included. */
    private static function meta(string $table, string $column, array $ids): array
    {
        $ids = Sql::ids($ids);
        $keys = implode("','", META_KEYS);
        $rows = Sql::select("SELECT $column AS id, meta_key, meta_value FROM $table WHERE $column IN ($ids) AND meta_key IN ('$keys')");
        $meta = [];
        foreach ($rows as $row) {
            $meta[$row->id][$row->meta_key] = $row->meta_value;
        }
        return $meta;
    }

    private static function translations(string $kind, int $id): array
    {
        $lang = function_exists('pll_get_post_language') ? "pll_get_{$kind}_language"($id) : false;
        return $lang ? ['lang' => $lang, 'translations' => "pll_get_{$kind}_translations"($id)] : [];
    }

    /** Ends the stream without its closing record. */
    public static function stop_if(bool $has_failed): void
    {
        if ($has_failed) {
            exit;
        }
    }

    /** Sends records and counts them. Then keeps memory flat and the time limit away. */
    private function send_batch(iterable $records): int
    {
        $lines = [];
        foreach ($records as $record) {
            // A reader that does not ask for what is omitted would list it.
            if (isset($this->with['omitted']) || !isset($record['omitted'])) {
                $lines[] = wp_json_encode($record, JSON_UNESCAPED_SLASHES) . "\n";
            }
        }
        echo implode('', $lines);
        flush();
        $GLOBALS['wpdb']->queries = [];
        // A cache that other requests share is never flushed.
        if (!wp_using_ext_object_cache()) {
            wp_cache_flush();
        } elseif (function_exists('wp_cache_supports') && wp_cache_supports('flush_runtime')) {
            wp_cache_flush_runtime();
        }
        if (function_exists('set_time_limit')) {
            set_time_limit(60);
        }
        return count($lines);
    }
}

/**
 * Notes whose URLs or fields a request changes. An item is noted before a change and again at the request's end,
 * so that both the terms and translations that it had and those that it has are named.
 */
final class Changes
{
    /** Past so many, the whole site is read about as quickly. */
    private const MAX_KEYS = 300;
    private const OPTIONS = [
        'home', 'siteurl', 'permalink_structure', 'category_base', 'tag_base', 'default_category', 'blog_public',
        'show_on_front', 'page_on_front', 'page_for_posts', 'active_plugins', 'stylesheet', 'polylang', 'faustwp_settings',
        'wpseo_titles', 'wpseo_taxonomy_meta', 'aioseo_options', 'aioseo_options_dynamic',
        'rank_math_registration_skip', 'rank_math_connect_data',
        'rank_math_modules', 'rank-math-options-general', 'rank-math-options-titles', 'rank-math-options-sitemap',
        'seopress_toggle', 'seopress_titles_option_name', 'seopress_xml_sitemap_option_name', 'seopress_advanced_option_name',
        'woocommerce_permalinks', 'woocommerce_cart_page_id', 'woocommerce_checkout_page_id', 'woocommerce_myaccount_page_id',
    ];

    /** Such as `post:12`, as keys. Null once a change may reach any item. */
    private static ?array $keys = [];
    /** By kind and id: whether the item has been named. */
    private static array $noted = ['post' => [], 'term' => []];
    private static array $old_terms = [];
    /** The ids of the posts whose row is being changed past WordPress's hooks, as keys. */
    private static array $rewritten = [];

    public static function listen(): void
    {
        $on = function (array $hooks, callable $listener) {
            foreach ($hooks as $hook) {
                add_action($hook, $listener, 10, 3);
            }
        };
        $on(['pre_post_update', 'aioseo_insert_post', 'woocommerce_update_product'], fn ($id) => self::note_post((int) $id));
        $on(['transition_post_status'], fn ($new, $old, $post) => self::note_post($post->ID, $old === 'publish'));
        $on(['post_updated'], function ($id, $new, $old) {
            if ($new->post_name !== $old->post_name || $new->post_parent !== $old->post_parent) {
                self::note_children($id);
            }
        });
        add_filter('query', [self::class, 'on_query']);
        $on(['clean_post_cache'], function ($id) {
            if (isset(self::$rewritten[$id])) {
                unset(self::$rewritten[$id], self::$noted['post'][$id]);
                self::note_post((int) $id);
            }
        });
        $on(['before_delete_post'], function ($id) {
            self::note_post((int) $id);
            self::note_children((int) $id);
        });
        $on(['added_post_meta', 'updated_post_meta', 'deleted_post_meta'], function ($meta_id, $id, $key) {
            if (in_array($key, META_KEYS, true) || preg_match('/^(_yoast_wpseo|rank_math|_seopress_robots)_primary_/', $key)) {
                // Deleting an image takes it from all its posts at once.
                $id ? self::note_post((int) $id) : self::note_all();
            }
        });
        $on(['updated_post_meta'], fn ($meta_id, $id, $key) => $key === '_wp_attached_file' ? self::note_image((int) $id) : null);
        $on(['added_term_meta', 'updated_term_meta', 'deleted_term_meta'], function ($meta_id, $id, $key) {
            if (in_array($key, META_KEYS, true)) {
                $id ? self::note_term((int) $id) : self::note_all();
            }
        });
        // Polylang gives terms their language by a taxonomy too.
        $on(['add_term_relationship', 'delete_term_relationships'], function ($id, $terms, $taxonomy) {
            in_array($taxonomy, ['term_language', 'term_translations'], true) ? self::note_term((int) $id) : self::note_post((int) $id);
        });
        $on(['edit_terms'], fn ($id, $taxonomy) => self::on_term((int) $id, $taxonomy, false));
        $on(['edited_term', 'created_term'], fn ($id, $tt_id, $taxonomy) => self::on_term((int) $id, $taxonomy, false));
        $on(['pre_delete_term'], fn ($id, $taxonomy) => self::on_term((int) $id, $taxonomy, true));
        $on(['added_option', 'updated_option', 'deleted_option'], fn ($name) => in_array($name, self::OPTIONS, true) ? self::note_all() : null);
        $on(['profile_update', 'deleted_user'], fn () => strpos(get_option('permalink_structure'), '%author%') !== false ? self::note_all() : null);
    }

    /** The keys of all that has changed, or null if that may be anything. */
    public static function collect(): ?array
    {
        $noted = self::$noted;
        self::$noted = ['post' => [], 'term' => []];
        array_map([self::class, 'note_post'], array_keys($noted['post']));
        array_map([self::class, 'note_term'], array_keys($noted['term']));
        return self::$keys === null ? null : array_keys(self::$keys);
    }

    /** set_post_type() and some plugins change a post's row with no hook, and only clean its cache afterwards. */
    public static function on_query($sql)
    {
        $update = "/^UPDATE `{$GLOBALS['wpdb']->posts}` SET `post_(type|status|password|name|parent)` = .* WHERE `ID` = '?(\\d+)'?$/s";
        if (strncmp((string) $sql, 'UPDATE', 6) === 0 && preg_match($update, $sql, $match)) {
            $id = (int) $match[2];
            self::$rewritten[$id] = true;
            self::note_post($id);
            if ($match[1] === 'name' || $match[1] === 'parent') {
                self::note_children($id);
            }
        }
        return $sql;
    }

    /** Called before and after a term's change. Its slug may be in its children's links, and in those of posts. */
    private static function on_term(int $id, string $taxonomy, bool $is_deleted): void
    {
        $term = get_term($id, $taxonomy);
        if (!$term instanceof \WP_Term) {
            return;
        }
        $old = self::$old_terms[$id] ??= [$term->slug, $term->parent];
        if (preg_match('/^(post|term)_translations$/', $taxonomy, $match)) {
            foreach (array_filter((array) maybe_unserialize($term->description), 'is_int') as $member) {
                self::{"note_$match[1]"}($member);
            }
        } elseif ($taxonomy === 'language') {
            self::note_all();
        } elseif (self::is_listable(get_taxonomy($taxonomy)) && current_action() !== 'created_term') {
            $is_deleted || $old !== [$term->slug, $term->parent] ? self::note_all() : self::note_term($id);
        }
    }

    private static function note_post(int $id, bool $was_published = false): void
    {
        $post = $id && self::$keys !== null && empty(self::$noted['post'][$id]) ? get_post($id) : null;
        if (!$post || ($post->post_status !== 'publish' && !$was_published)) {
            return;
        }
        self::$noted['post'][$id] = true;
        $type = get_post_type_object($post->post_type);
        if (self::is_listable($type)) {
            self::name($type->name, [$id, ...($type->has_archive ? [ARCHIVE] : [])]);
            self::name_translations('post', $type->name, $id);
        }
        // A term is listed while it has posts.
        $taxonomies = array_keys(array_filter(get_object_taxonomies($post, 'objects'), [self::class, 'is_listable']));
        foreach (wp_get_object_terms($id, $taxonomies, ['fields' => 'ids', 'lang' => '']) as $term_id) {
            self::note_term((int) $term_id);
        }
    }

    private static function note_term(int $id): void
    {
        $term = $id && self::$keys !== null && empty(self::$noted['term'][$id]) ? get_term($id) : null;
        if ($term instanceof \WP_Term && self::is_listable(get_taxonomy($term->taxonomy))) {
            self::$noted['term'][$id] = true;
            self::name($term->taxonomy, [$id]);
            self::name_translations('term', $term->taxonomy, $id);
            self::note_term($term->parent);
        }
    }

    private static function name_translations(string $kind, string $type, int $id): void
    {
        $ids = function_exists("pll_get_{$kind}_translations") ? "pll_get_{$kind}_translations"($id) : [];
        self::$noted[$kind] += array_fill_keys($ids, false);
        self::name($type, $ids);
    }

    /** A parent's slug is in its children's links, even while it is a draft. */
    private static function note_children(int $id): void
    {
        global $wpdb;
        $types = $wpdb->get_col("SELECT DISTINCT post_type FROM $wpdb->posts WHERE post_parent = $id AND post_type != 'attachment'");
        if (array_filter(array_map('get_post_type_object', $types), [self::class, 'is_listable'])) {
            self::note_all();
        }
    }

    private static function note_image(int $id): void
    {
        global $wpdb;
        foreach ($wpdb->get_col("SELECT post_id FROM $wpdb->postmeta WHERE meta_key = '_thumbnail_id' AND meta_value = '$id'") as $post_id) {
            self::note_post((int) $post_id);
        }
    }

    private static function name(string $type, array $ids): void
    {
        // Another site of a network has other ids, and is left before the request ends.
        if (self::$keys === null || count(self::$keys) > self::MAX_KEYS || (is_multisite() && ms_is_switched())) {
            self::note_all();
            return;
        }
        foreach ($ids as $id) {
            self::$keys["$type:$id"] = true;
        }
        Webhook::schedule();
    }

    private static function note_all(): void
    {
        self::$keys = null;
        Webhook::schedule();
    }

    /** Takes a post type or a taxonomy. A headless site may list one that is in an API but is not public. */
    private static function is_listable($type): bool
    {
        return $type && ($type->public || (!$type->_builtin && ($type->show_in_rest || !empty($type->show_in_graphql))));
    }
}

final class Webhook
{
    /** However much a request changes, one webhook is sent, at its end. */
    public static function schedule(): void
    {
        add_action('shutdown', [self::class, 'send'], PHP_INT_MAX);
    }

    public static function send(): void
    {
        // Where PHP can hang up on the editor first, there is time to wait for the answer and log a refusal.
        $hang_up = current(array_filter(['fastcgi_finish_request', 'litespeed_finish_request'], 'function_exists'));
        if ($hang_up) {
            $hang_up();
        }
        $can_wait = $hang_up || PHP_SAPI === 'cli';
        $time = time();
        $body = wp_json_encode(['id' => wp_generate_uuid4(), 'site' => home_url(), 'keys' => Changes::collect()]);
        $signature = hash_hmac('sha256', "$time.$body", SITEMILL_WEBHOOK_SECRET);
        $response = wp_remote_post(SITEMILL_WEBHOOK_URL, [
            'body' => $body,
            'headers' => ['Content-Type' => 'application/json', 'X-Sitemill-WordPress-Signature' => "t=$time,v1=$signature"],
            'blocking' => $can_wait,
            'timeout' => $can_wait ? 10 : 1,
            'redirection' => 0,
        ]);
        if (is_wp_error($response)) {
            error_log('sitemill: the webhook failed: ' . $response->get_error_message());
        } elseif ($can_wait && wp_remote_retrieve_response_code($response) >= 300) {
            error_log('sitemill: the webhook was answered with ' . wp_remote_retrieve_response_code($response));
        }
    }
}

add_action('rest_api_init', function () {
    $names = ['type' => 'string', 'default' => ''];
    register_rest_route('sitemill/v1', '/urls', [
        'permission_callback' => '__return_true',
        'args' => ['types' => $names, 'taxonomies' => $names, 'with' => $names, 'ids' => $names, 'after' => $names],
        'callback' => fn ($request) => new Stream($request),
    ]);
});
add_filter('rest_pre_serve_request', function ($is_served, $response) {
    if ($is_served || !$response->get_data() instanceof Stream) {
        return $is_served;
    }
    $response->get_data()->send();
    return true;
}, PHP_INT_MAX, 2);
add_filter('rest_index', function ($response) {
    $response->data['sitemill'] = Stream::catalogue();
    return $response;
});

// The constants may be defined as late as in a theme.
add_action('init', function () {
    if (defined('SITEMILL_WEBHOOK_URL') && defined('SITEMILL_WEBHOOK_SECRET')) {
        Changes::listen();
    }
}, PHP_INT_MIN);
