import type { Cursor, Entry, SourceContext } from '@sitemill/core'
import type { WordPressServer } from '@sitemill/testkit/wordpress-server'
import { wordpress } from '@sitemill/wordpress'
import { expect, it } from 'vitest'
import { change, FEW, read } from './reading.ts'

export function checkPlugin(wp: () => WordPressServer): void {
  it('gives the same entries and items as REST, in the same order, in two requests', async () => {
    await using _plugin = await wp().installPlugin()
    let requests = 0
    const counting: typeof fetch = (input, init) => (requests++, fetch(input, init))
    const options: Parameters<typeof read>[1] = {
      images: true,
      entry: ({ id, type, slug, link, path, parent, date }, entry) => ({
        ...entry,
        id,
        type,
        slug,
        link,
        path,
        parent,
        date,
      }),
    }
    const streamed = await read(wp(), { ...options, fetch: counting })
    expect(requests).toBe(2)
    expect(streamed.entries).toEqual((await read(wp(), { ...options, plugin: false })).entries)

    const find = (url: string): unknown => streamed.entries.find((entry) => entry.url === url)
    expect(find('/pictured/')).toMatchObject({ images: [`${wp().url}/wp-content/uploads/2024/01/cover.jpg`] })
    expect(find('/post-1/')).toMatchObject({
      lastModified: '2024-01-01T00:00:00Z',
      date: '2024-01-01T09:00:00',
    })
    expect(find('/local-date/')).toMatchObject({ lastModified: '2024-05-01T00:00:00Z' })
    expect(find('/zero-date/')).not.toHaveProperty('lastModified')
    expect(find('/party-%F0%9F%8E%89/')).toMatchObject({ slug: 'party-🎉' })
  })

  it.each(['installPlugin', 'installFirstPlugin'] as const)(
    'goes on from a cursor, after %s',
    async (install) => {
      await using _plugin = await wp()[install]()
      const urls: string[] = []
      const stops: { count: number; cursor: Cursor }[] = []
      const context = { signal: new AbortController().signal, warn() {}, skip() {} }
      async function readFrom(more: Partial<SourceContext>): Promise<void> {
        for await (const page of wordpress({ url: wp().url }).pages({ ...context, ...more }))
          urls.push(...(page as Entry[]).map(({ url }) => url))
      }
      await readFrom({ checkpoint: (cursor) => stops.push({ count: urls.length, cursor }) })
      const whole = [...urls]
      const { count, cursor } = stops.find((stop) => stop.count > 7000)!
      urls.length = count
      await readFrom({ resumeFrom: cursor })
      expect(urls).toEqual(whole)
    },
  )

  it('starts the first type that is named after an id', async () => {
    await using _plugin = await wp().installPlugin()
    const response = await fetch(`${wp().url}/wp-json/sitemill/v1/urls?types=post,book&after=999999`)
    expect((await response.text()).match(/"type":"\w+"/g)).toEqual(['"type":"book"'])
  })

  it('works as an ordinary plugin, also beside a must-use copy', async () => {
    const path = new URL('../../packages/wordpress/plugin/sitemill.php', import.meta.url).pathname
    const admin = `require_once ABSPATH . 'wp-admin/includes/plugin.php';`
    await using _active = await change(
      wp(),
      `${admin} copy(${JSON.stringify(path)}, WP_PLUGIN_DIR . '/sitemill.php'); activate_plugin('sitemill.php');`,
      `${admin} deactivate_plugins('sitemill.php');`,
    )
    // Only the plugin can list a type that is not in the REST API.
    const options = { types: ['legacy'], taxonomies: [] }
    expect((await read(wp(), options)).urls).toEqual(['/legacy/old-news/'])
    await using _mustUse = await wp().installPlugin()
    expect((await read(wp(), options)).urls).toEqual(['/legacy/old-news/'])
  })

  it('shows a visitor no type that is not public, whatever is asked', async () => {
    await using _plugin = await wp().installPlugin()
    const types = encodeURIComponent("memo,wp_block,revision,attachment,any,book') OR 1=1 --")
    const response = await fetch(`${wp().url}/wp-json/sitemill/v1/urls?types=${types}&taxonomies=nav_menu`)
    expect(await response.text()).toBe('\n{"sitemill":1}\n{"end":0}\n')
  })

  it('hides what a membership plugin hides, even a whole batch, and outlasts one that reorders', async () => {
    await using _plugin = await wp().installPlugin()
    await using _members = await wp().addCode(`
      add_filter('the_posts', fn ($posts) => array_values(array_filter($posts, fn ($post) => $post->ID > 5100)));
      add_filter('posts_where', fn ($where) => "$where AND post_name != 'post-9000'");
      add_filter('posts_orderby', fn () => 'post_title DESC', 99);`)
    const { urls } = await read(wp(), { types: ['post'], taxonomies: [] })
    const shown = Array.from({ length: 7500 }, (_, index) => `/post-${index + 2501}/`).filter(
      (url) => url !== '/post-9000/',
    )
    expect(urls.filter((url) => url.startsWith('/post-'))).toEqual(shown)
  })

  it('is read alike in its first release, alone or beside this one', async () => {
    const options = { ...FEW, images: true }
    const { entries } = await read(wp(), { ...options, plugin: false })
    let requests = 0
    await using _first = await wp().installFirstPlugin()
    expect(
      await read(wp(), { ...options, fetch: (input, init) => (requests++, fetch(input, init)) }),
    ).toMatchObject({ entries, warnings: [] })
    expect(requests).toBe(2)
    // It knows no archives, so REST is read.
    expect((await read(wp(), { ...FEW, archives: true })).urls).toContain('/category/parent/')
    await using _current = await wp().installPlugin()
    expect((await read(wp(), options)).entries).toEqual(entries)
    await using _seo = await wp().addCode(
      `add_action('rest_api_init', fn () => register_rest_route('seopress/v1', '/a', ['permission_callback' => 'time']));`,
    )
    expect((await read(wp(), FEW)).warnings).toEqual([expect.stringMatching(/an older one.*SEOPress/)])
  })

  it("gives the first release's reader what that release's plugin gave it", async () => {
    async function ask() {
      const index = await (await fetch(`${wp().url}/?rest_route=/&_fields=home,sitemill`)).json()
      const query = 'types=post,page,book&taxonomies=category,post_tag&with=details,images'
      const stream = await (await fetch(`${wp().url}/?rest_route=/sitemill/v1/urls&${query}`)).text()
      return { index, lines: stream.split('\n') }
    }
    const plugin = await wp().installFirstPlugin()
    const first = await ask().finally(() => plugin[Symbol.asyncDispose]())
    await using _current = await wp().installPlugin()
    expect(await ask()).toMatchObject(first)
  })

  // oracles.test.ts runs the plugins themselves. Here they are only their stored settings, as they were seen there.
  it.each([
    [
      'WPSEO_VERSION',
      `$post('about', '_yoast_wpseo_meta-robots-noindex', '1'); $post('blog', '_yoast_wpseo_canonical', 'https://a.example.org/');
      $option('wpseo_taxonomy_meta', ['category' => [1 => ['wpseo_noindex' => 'noindex']]]); $option('wpseo_titles', ['noindex-book' => true]);`,
      { noindex: 3, canonical: 1 },
    ],
    [
      'RANK_MATH_VERSION',
      `$post('about', 'rank_math_robots', ['noindex']); $post('blog', 'rank_math_canonical_url', 'https://a.example.org/');
      $option('rank-math-options-sitemap', ['pt_book_sitemap' => 'off', 'exclude_terms' => '1']);`,
      { noindex: 1, canonical: 1, option: 2 },
    ],
    [
      'RANK_MATH_VERSION',
      `$option('rank-math-options-titles', ['pt_book_custom_robots' => 'on', 'pt_book_robots' => ['noindex']]); $term('rank_math_robots', ['noindex']);
      $option('rank-math-options-sitemap', ['exclude_posts' => get_page_by_path('about')->ID . ',' . get_page_by_path('blog')->ID]);`,
      { noindex: 2, option: 2 },
    ],
    [
      'SEOPRESS_VERSION',
      `$post('about', '_seopress_robots_index', 'yes'); $post('blog', '_seopress_robots_canonical', 'https://a.example.org/');
      $term('_seopress_robots_index', 'yes'); $option('seopress_titles_option_name', ['seopress_titles_single_titles' => ['book' => ['noindex' => '1']]]);`,
      { noindex: 3, canonical: 1 },
    ],
    [
      'AIOSEO_VERSION',
      `$GLOBALS['wpdb']->query("CREATE TABLE wp_aioseo_posts SELECT ID AS post_id, post_name = 'blog' AS robots_default, 1 AS robots_noindex,
        'https://a.example.org/' AS canonical_url FROM wp_posts WHERE post_name IN ('about', 'blog')");
      $option('aioseo_options_dynamic', '{"searchAppearance":{"postTypes":{"book":{"show":false}}}}');
      $option('aioseo_options', '{"sitemap":{"general":{"enable":true,"advancedSettings":{"enable":true,"excludeTerms":[1]}}}}');`,
      { noindex: 2, canonical: 1, option: 1 },
    ],
  ])(
    "follows an SEO plugin's settings while %s is defined, whether or not the backend is indexed",
    async (constant, settings, omitted) => {
      await using _plugin = await wp().installPlugin()
      const { urls: all } = await read(wp(), FEW)
      await using _settings = await change(
        wp(),
        `$post = fn ($path, ...$meta) => update_post_meta(get_page_by_path($path)->ID, ...$meta);
      $term = fn (...$meta) => update_term_meta(1, ...$meta);
      $option = 'update_option';
      update_option('blog_public', 0); ${settings}`,
        `update_option('blog_public', 1);
      foreach (['postmeta' => 'meta_key', 'termmeta' => 'meta_key', 'options' => 'option_name'] as $table => $column)
        $GLOBALS['wpdb']->query("DELETE FROM wp_$table WHERE $column REGEXP 'seo|rank.math'");`,
      )
      expect((await read(wp(), FEW)).urls).toEqual(all)

      await using _active = await wp().addCode(`define('${constant}', '1');`)
      const reading = await read(wp(), FEW)
      expect(all.filter((url) => !reading.urls.includes(url))).toEqual([
        '/about/',
        '/blog/',
        '/book/dune/',
        '/category/uncategorized/',
      ])
      expect(reading.omitted).toEqual(omitted)
      expect((await read(wp(), { ...FEW, respectNoindex: false })).urls).toEqual(all)
    },
  )

  it('ignores the settings of a Rank Math that waits for its wizard', async () => {
    await using _plugin = await wp().installPlugin()
    await using _active = await wp().addCode(`define('RANK_MATH_VERSION', '1');
      add_filter('pre_option_rank-math-options-sitemap', fn () => ['pt_book_sitemap' => 'off']);`)
    expect((await read(wp(), FEW)).urls).not.toContain('/book/dune/')
    await using _waiting = await wp().addCode(
      'namespace RankMath; class Helper { static function is_invalid_registration() { return true; } }',
    )
    expect((await read(wp(), FEW)).urls).toContain('/book/dune/')
  })

  it("omits the pages that WooCommerce's function names", async () => {
    await using _plugin = await wp().installPlugin()
    await using _shop = await wp().addCode(
      `function wc_get_page_id($role) { return $role === 'cart' ? get_page_by_path('about')->ID : -1; }`,
    )
    expect(await read(wp(), { types: ['page'], taxonomies: [] })).toMatchObject({
      urls: ['/about/team/', '/', '/blog/'],
      omitted: { noindex: 1 },
    })
  })

  it("passes on the translations that Polylang's functions give", async () => {
    await using _plugin = await wp().installPlugin()
    await using _polylang = await wp().addCode(`
      function pll_get_post_translations($id) { return ['en' => get_page_by_path('about')->ID, 'br' => get_page_by_path('blog')->ID]; }
      function pll_get_post_language($id) { return array_search($id, pll_get_post_translations($id)); }
      function pll_languages_list($args = []) { return $args ? ['en_US', 'pt_BR'] : ['en', 'br']; }
      function pll_home_url() { return home_url(); }`)
    const { entries } = await read(wp(), { types: ['page'], taxonomies: [] })
    const alternates = { languages: { en: '/about/', 'pt-BR': '/blog/' } }
    expect(entries.filter((entry) => entry.alternates)).toMatchObject([
      { url: '/about/', alternates },
      { url: '/blog/', alternates },
    ])
  })

  it.each([
    [
      'the database fails midway',
      `add_filter('query', fn ($sql) => preg_match('/ID > [1-9]/', $sql) ? 'SELECT nonsense' : $sql);`,
    ],
    [
      'PHP dies midway',
      `add_filter('post_link', fn ($link, $post) => $post->ID > 5000 ? nonsense() : $link, 10, 2);`,
    ],
    ['a search plugin answers every query alike', `add_filter('posts_pre_query', fn () => [get_post(102)]);`],
  ])('fails when %s', async (_, code) => {
    await using _plugin = await wp().installPlugin()
    await using _fault = await wp().addCode(code)
    await expect(read(wp())).rejects.toThrow("The stream of WordPress's sitemill plugin")
  })

  it('needs no more memory at the last post than at the third thousand', async () => {
    await using _plugin = await wp().installPlugin()
    await using _probe = await wp().addCode(`add_filter('post_link', fn () => '/' . memory_get_usage());`)
    const used = (await read(wp(), { types: ['post'], taxonomies: [], images: true })).urls.map((url) =>
      Number(url.slice(1)),
    )
    expect(Math.max(...used) - Math.max(...used.slice(0, 3000))).toBeLessThan(200_000)
  })
}
