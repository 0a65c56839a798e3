import { seeded } from '@sitemill/testkit/arbitraries'
import type { SiteOptions } from '@sitemill/testkit/wordpress'
import { addSecondSite } from '@sitemill/testkit/wordpress-server'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { expectCosts, followChanges } from './follow-changes.ts'
import { CMS, connect, NO_STACK, STACK, useWordPress } from './hosts.ts'

const wp = useWordPress(STACK)

const site = {
  types: [{ name: 'book', kind: 'post', restBase: 'books', hasArchive: true }],
  content: [
    { slug: 'one', image: `${CMS}/wp-content/uploads/a.jpg` },
    { slug: 'two' },
    { slug: 'three', status: 'draft' },
    { type: 'page', slug: 'about' },
    { type: 'page', slug: 'team', parent: 4 },
    { type: 'page', slug: 'jobs' },
    { type: 'book', slug: 'dune', status: 'draft' },
    { type: 'category', slug: 'world', count: 0 },
    { type: 'category', slug: 'asia', count: 0, parent: 8 },
    { type: 'category', slug: 'sport', count: 0 },
    { type: 'post_tag', slug: 'tea', count: 0 },
  ],
} satisfies SiteOptions
const EVERYTHING = [{ archives: true, images: true }]

describe("after the plugin's webhook, what is held equals a full read", () => {
  it('for each kind of edit, at the least cost', async () => {
    await using changes = await followChanges(wp, site, EVERYTHING)
    await expectCosts(changes, [
      ['edit a draft', 'nothing', `$edit(3, ['post_title' => 'Soon', 'post_category' => [9]]);`],
      ['publish, which fills a term and its parent', 'by keys', 'wp_publish_post(3);'],
      ['add a post with a new tag', 'by keys', `$add('new', ['tags_input' => ['fresh']]);`],
      ['rename twice', 'by keys', `$edit(3, ['post_name' => 'a']); $edit(3, ['post_name' => 'b']);`],
      ['set other meta', 'nothing', `update_post_meta(3, 'views', 1);`],
      ['move to another term', 'by keys', `wp_set_post_categories(3, [10]);`],
      [
        'unpublish and move at once',
        'by keys',
        `$edit(3, ['post_status' => 'draft', 'post_category' => [9]]);`,
      ],
      ['set a password', 'by keys', `$edit(2, ['post_password' => 'x', 'tags_input' => ['tea']]);`],
      ["delete a term's last post", 'by keys', 'wp_delete_post(2, true);'],
      ["publish a type's first post", 'by keys', 'wp_publish_post(7);'],
      ['change its type', 'by keys', `$edit(7, ['post_type' => 'post']);`],
      ['change its type with no hook', 'by keys', `set_post_type(7, 'book');`],
      ['give it a type that is not listed', 'by keys', `set_post_type(7, 'wp_block');`],
      ['and take it back', 'by keys', `set_post_type(7, 'post');`],
      ['count its comments', 'nothing', 'wp_update_comment_count(7);'],
      ['trash', 'by keys', 'wp_trash_post(7);'],
      ["replace an image's file", 'by keys', `update_attached_file(get_post_thumbnail_id(1), 'b.jpg');`],
      ['delete an image', 'whole', 'wp_delete_attachment(get_post_thumbnail_id(1), true);'],
      ["edit a parent's text", 'by keys', `$edit(4, ['post_content' => 'More']);`],
      ["change a parent's slug", 'whole', `$edit(4, ['post_name' => 'company']);`],
      ['move a page with no children', 'by keys', `$edit(6, ['post_parent' => 4]);`],
      ['trash a parent', 'whole', 'wp_trash_post(4);'],
      ['delete a parent from the trash', 'whole', 'wp_delete_post(4, true);'],
      ['describe a term', 'by keys', `wp_update_term(9, 'category', ['description' => 'East']);`],
      ["change a term's slug", 'whole', `wp_update_term(8, 'category', ['slug' => 'abroad']);`],
      [
        'delete a term',
        'whole',
        `wp_delete_term(get_term_by('slug', 'fresh', 'post_tag')->term_id, 'post_tag');`,
      ],
      [
        'choose a front page',
        'whole',
        `update_option('show_on_front', 'page'); update_option('page_on_front', 6);`,
      ],
      [
        'change the permalinks',
        'whole',
        `$GLOBALS['wp_rewrite']->set_permalink_structure('/%category%/%postname%/');`,
      ],
      ['move a post whose link has its term', 'by keys', `wp_set_post_categories(1, [9]);`],
      ['import hundreds', 'whole', `foreach (range(1, 310) as $n) $add("p$n", ['post_type' => 'book']);`],
    ])
  })

  it('for any run of edits', async () => {
    const post = fc.integer({ min: 1, max: 7 })
    const term = fc.integer({ min: 8, max: 10 })
    const oneEdit = fc.oneof(
      fc
        .tuple(post, fc.constantFrom('publish', 'publish', 'draft', 'private'))
        .map(([id, status]) => `$edit(${id}, ['post_status' => '${status}']);`),
      fc.tuple(post, fc.nat(3)).map(([id, n]) => `$edit(${id}, ['post_name' => 'name-${n}']);`),
      fc.tuple(post, term).map(([id, category]) => `wp_set_post_categories(${id}, [${category}]);`),
      fc.tuple(post, fc.nat(2)).map(([id, n]) => `$edit(${id}, ['tags_input' => ['tag-${n}']]);`),
      fc
        .tuple(fc.constantFrom(5, 6), fc.constantFrom(0, 4))
        .map(([id, parent]) => `$edit(${id}, ['post_parent' => ${parent}]);`),
      post.map((id) => `get_post_status(${id}) === 'trash' ? wp_untrash_post(${id}) : wp_trash_post(${id});`),
      term.map((id) => `$add('new', ['post_category' => [${id}]]);`),
    )
    await using changes = await followChanges(wp, site, [{}, ...EVERYTHING])
    const costs = []
    for (const edits of await fc.sample(fc.array(oneEdit, { minLength: 1, maxLength: 4 }), seeded(12)))
      costs.push(await changes.edit(edits.join(' '), edits.join(' ')))
    expect(costs.filter((cost) => cost === 'by keys').length).toBeGreaterThan(4)
  })

  it('on a network, where each site is listed by itself', async () => {
    await using changes = await followChanges(wp, { content: [{ slug: 'main' }] }, [{}])
    await addSecondSite(wp.server())
    changes.forget()
    const main = connect(CMS, wp.server().fetch, changes.apis)
    const second = connect(`${CMS}/second`, wp.server().fetch, changes.apis)
    const pages = { types: ['page'], taxonomies: [] }
    expect(await main.readAll()).toMatchObject(main.alike({ urls: ['/main/'] }))
    expect(await second.readAll(pages)).toMatchObject(second.alike({ urls: ['/sample-page/'] }))
    expect(await second.readAll({ ...pages, site: CMS })).toMatchObject(
      second.alike({ urls: ['/second/sample-page/'] }),
    )
    await expectCosts(changes, [
      ['publish', 'by keys', `$add('more');`],
      ['publish on another site', 'whole', `switch_to_blog(2); $add('more'); restore_current_blog();`],
    ])
  })

  it("with Polylang's translations", async ({ skip }) => {
    skip(STACK === undefined, NO_STACK)
    const [posts, terms] = [
      { en: 1, fr: 2 },
      { en: 5, fr: 6 },
    ]
    await using changes = await followChanges(
      wp,
      {
        plugins: ['polylang', 'wp-graphql-polylang'],
        languages: [
          { slug: 'en', locale: 'en_US' },
          { slug: 'fr', locale: 'fr_FR' },
          { slug: 'de', locale: 'de_DE' },
        ],
        content: [
          { lang: 'en', translations: posts },
          { lang: 'fr', translations: posts },
          { lang: 'de', status: 'draft' },
          { lang: 'fr' },
          { type: 'category', lang: 'en', translations: terms, count: 0 },
          { type: 'category', lang: 'fr', translations: terms, count: 0 },
          { type: 'category', lang: 'de' },
        ],
      },
      [{}],
    )
    await expectCosts(changes, [
      ['rename a translation', 'by keys', `$edit(2, ['post_name' => 'deux']);`],
      ['link a draft', 'by keys', `pll_save_post_translations(['en' => 1, 'fr' => 2, 'de' => 3]);`],
      ['publish it', 'by keys', 'wp_publish_post(3);'],
      [
        'put another in its place',
        'by keys',
        `pll_save_post_translations(['en' => 1, 'fr' => 4, 'de' => 3]);`,
      ],
      ['fill a term', 'by keys', 'wp_set_post_categories(1, [5]);'],
      ["fill the term's translation", 'by keys', 'wp_set_post_categories(2, [6]);'],
      ['link a term', 'by keys', `pll_save_term_translations(['en' => 5, 'fr' => 6, 'de' => 7]);`],
      ['unpublish a translation', 'by keys', `$edit(1, ['post_status' => 'draft']);`],
      ["change a post's language", 'by keys', `pll_set_post_language(2, 'de');`],
      ['delete a translation', 'by keys', 'wp_delete_post(3, true);'],
      [
        "change a language's locale",
        'whole',
        `PLL()->model->languages->update(['lang_id' => PLL()->model->get_language('de')->term_id, 'slug' => 'at', 'locale' => 'de_AT', 'name' => 'at']);`,
      ],
    ])
  })

  it("with the SEO plugins' settings and WooCommerce's products", async ({ skip }) => {
    skip(STACK === undefined, NO_STACK)
    const plugins = [
      'wordpress-seo',
      'wp-graphql-yoast-seo',
      'seo-by-rank-math',
      'wp-seopress',
      'all-in-one-seo-pack',
      'woocommerce',
      'wp-graphql-woocommerce',
    ] as const
    const content = [
      {},
      {},
      {},
      {},
      {},
      { type: 'post_tag' },
      { type: 'product_cat', count: 0 },
      { type: 'product_cat', count: 0, parent: 7 },
    ]
    await using changes = await followChanges(wp, { content, plugins }, [{}])
    const product = `$product = wc_get_products(['limit' => 1])[0];`
    await expectCosts(changes, [
      ['noindex in Yoast SEO', 'by keys', `WPSEO_Meta::set_value('meta-robots-noindex', '1', 1);`],
      [
        'a canonical in Rank Math',
        'by keys',
        `update_post_meta(2, 'rank_math_canonical_url', home_url('/post-5/'));`,
      ],
      [
        'noindex in All in One SEO',
        'by keys',
        String.raw`AIOSEO\Plugin\Common\Models\Post::savePost(3, ['default' => false, 'noindex' => true]);`,
      ],
      ['noindex on a term in SEOPress', 'by keys', `update_term_meta(6, '_seopress_robots_index', 'yes');`],
      [
        'an exclusion in Rank Math',
        'whole',
        `update_option('rank-math-options-sitemap', ['exclude_posts' => '4'] + get_option('rank-math-options-sitemap'));`,
      ],
      [
        'add a product',
        'by keys',
        `$product = new WC_Product_Simple(); $product->set_props(['name' => 'Mug', 'category_ids' => [8]]); $product->save();`,
      ],
      [
        'sell it out',
        'by keys',
        `sleep(1); ${product} $product->set_stock_status('outofstock'); $product->save();`,
      ],
      ['delete it', 'by keys', `${product} $product->delete(true);`],
      ['turn a plugin off', 'whole', `deactivate_plugins('seo-by-rank-math/rank-math.php');`],
    ])
  }, 900_000)
})
