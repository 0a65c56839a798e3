import { createSitemap } from '@sitemill/core'
import { readLocs, schemaErrors } from '@sitemill/testkit/xml'
import type { WordPressServer } from '@sitemill/testkit/wordpress-server'
import { wordpress } from '@sitemill/wordpress'
import { describe, expect, it } from 'vitest'
import { change, FEW, read } from './reading.ts'

const locsAt = async (url: string): Promise<string[]> => readLocs(await (await fetch(url)).text())

export function checkAtScale(wp: () => WordPressServer): void {
  it('matches /wp-sitemap.xml, but for authors, protected posts and types outside the REST API', async () => {
    const { url } = wp()
    const files = []
    for await (const { body } of createSitemap({ site: url, sources: { blog: wordpress({ url }) } }).files())
      files.push(body)
    const ours = files.slice(0, -1).flatMap((body) => readLocs(body).map(decodeURIComponent))
    const theirs = (await Promise.all((await locsAt(`${url}/wp-sitemap.xml`)).map(locsAt)))
      .flat()
      .map(decodeURIComponent)

    const differences = ['/author/admin/', '/protected/', '/legacy/old-news/'].map((path) => url + path)
    expect([...ours, ...differences].toSorted()).toEqual(theirs.toSorted())
    expect(ours.length).toBeGreaterThan(10_000)
    expect(await schemaErrors(files.at(-2)!)).toEqual([])
  })

  it('loses no post when others are deleted and published mid-walk', async () => {
    let requests = 0
    const meddling: typeof fetch = async (input, init) => {
      // Each change is to posts that were read already, and so moves all that are still to come.
      if (++requests === 20) await setStatus('draft', 'ID BETWEEN 102 AND 700')
      if (requests === 40) await setStatus('publish', 'ID BETWEEN 102 AND 300')
      if (requests === 60) await setStatus('draft', 'ID BETWEEN 702 AND 760')
      return fetch(input, init)
    }
    const setStatus = (status: string, where: string): Promise<unknown> =>
      wp().php(
        `global $wpdb; $wpdb->query("UPDATE $wpdb->posts SET post_status = '${status}' WHERE ${where}");`,
      )
    try {
      const { urls } = await read(wp(), { types: ['post'], taxonomies: [], fetch: meddling })
      const numbered = urls.filter((url) => url.startsWith('/post-'))
      expect(numbered).toEqual(Array.from({ length: 10_000 }, (_, index) => `/post-${index + 1}/`))
    } finally {
      await setStatus('publish', 'ID BETWEEN 102 AND 760')
    }
  })

  describe.each([false, true])('with plugin %s', (plugin) => {
    it('reads a subfolder install, with or without /wp-json', async () => {
      await using _plugin = await wp().installPlugin()
      const { urls } = await read(wp(), { ...FEW, plugin })
      expect(urls).toEqual(expect.arrayContaining(['/', '/about/team/', '/blog/', '/category/parent/child/']))
      for (const url of [wp().subfolderUrl, `${wp().subfolderUrl}/wp-json/`])
        expect((await read(wp(), { ...FEW, plugin, url })).urls).toEqual(urls)
    })

    it('reads plain permalinks', async () => {
      await using _plugin = await wp().installPlugin()
      const set = (structure: string): string =>
        `$GLOBALS['wp_rewrite']->set_permalink_structure('${structure}'); delete_option('rewrite_rules');`
      await using _plain = await change(wp(), set(''), set('/%postname%/'))
      for (const url of [wp().url, `${wp().url}/wp-json`]) {
        const { urls } = await read(wp(), { url, plugin, types: ['book'], taxonomies: ['genre'] })
        expect(urls).toEqual(['/?book=dune', '/?genre=fiction'])
      }
    })

    it('signs in to a closed API with an application password, and still lists nothing private', async () => {
      await using _plugin = await wp().installPlugin()
      await using _closed = await wp()
        .addCode(`add_filter('rest_authentication_errors', fn ($error) => is_wp_error($error) ? $error : (
        is_user_logged_in() ? null : new WP_Error('rest_not_logged_in', 'Members only.', ['status' => 401])), 200);`)
      await using _hidden = await change(
        wp(),
        `return array_map(fn ($fields) => wp_insert_post($fields + ['post_type' => 'book', 'post_title' => 'Hidden']), [
          ['post_status' => 'private'], ['post_status' => 'draft'], ['post_status' => 'publish', 'post_password' => 'x']]);`,
        'foreach ($input as $id) wp_delete_post($id, true);',
      )
      const password = await wp().php<string>(
        `return WP_Application_Passwords::create_new_application_password(1, ['name' => uniqid()])[0];`,
      )
      const options = { plugin, types: ['book'], taxonomies: [] }
      expect((await read(wp(), { ...options, auth: { username: 'admin', password } })).urls).toEqual([
        '/book/dune/',
      ])
      await expect(read(wp(), options)).rejects.toThrow(/disabled or restricted.*Members only/)
      await expect(
        read(wp(), { ...options, auth: { username: 'admin', password: 'wrong' } }),
      ).rejects.toThrow('refused the credentials')
    })

    it('reads past a long PHP notice', async () => {
      await using _plugin = await wp().installPlugin()
      const { urls } = await read(wp(), { ...FEW, plugin })
      await using _noise = await wp().addCode(
        `echo str_repeat("<b>Notice</b>: something is [deprecated]<br />\\n", 200);`,
      )
      expect((await read(wp(), { ...FEW, plugin })).urls).toEqual(urls)
    })
  })

  it.each([false, true])('says that WPML hides languages, with plugin %s', async (plugin) => {
    await using _plugin = await wp().installPlugin()
    await using _wpml = await wp().addCode(
      `add_action('rest_api_init', fn () => register_rest_route('wpml/v1', '/a', ['permission_callback' => 'time']));`,
    )
    expect((await read(wp(), { ...FEW, plugin })).warnings).toEqual([
      expect.stringContaining('WPML is active'),
    ])
  })

  it('names the login page of a private site', async () => {
    await using _private = await wp().addCode(`add_action('parse_request', 'auth_redirect', 0);`)
    await expect(read(wp())).rejects.toThrow('login page')
  })
}
