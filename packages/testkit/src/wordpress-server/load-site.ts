import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createSite, type SiteOptions } from '../wordpress/index.ts'
import type { WordPressServer } from './start-wordpress.ts'

const LOADER = fileURLToPath(new URL('load-site.php', import.meta.url))

/** Replaces all that a real WordPress holds by the site that a stand-in would serve for these options. */
export async function loadSite(server: WordPressServer, options: SiteOptions): Promise<void> {
  const site = createSite(options)
  const step = (name: string, argument?: string): Promise<unknown> =>
    server.php(`require $input['loader']; ${name}($input['site'], $input['argument'] ?? null);`, {
      loader: LOADER,
      site,
      argument,
    })

  await server.reset(site.formerHome ?? site.home)
  await server.addCode(`add_action('init', function () {
    add_theme_support('post-thumbnails');
    foreach (get_option('test_types', []) as $register) call_user_func(...$register);
  });
  add_filter('post_link', fn ($link, $post) => get_post_meta($post->ID, 'links_to', true) ?: $link, 10, 2);
  // Polylang starts only in the admin until it has a language.
  add_filter('pll_context', fn ($class) => $class ?: 'PLL_Admin');`)
  // wp-config.php says that this is no production site.
  if (!site.isStaging)
    await server.addCode(String.raw`add_filter('Yoast\WP\SEO\should_index_indexables', '__return_true');`)
  // Each step is a request of its own, since plugins read their settings as WordPress starts.
  await step('prepare_site')
  for (const plugin of site.plugins) await step('start_plugin', plugin)
  if (site.plugins.length > 0) await step('configure_plugins')
  await step('add_content')
  if (site.formerHome === undefined) return
  await step('store_permalinks')
  await writeFile(join(server.folder, 'home.txt'), site.home)
}
