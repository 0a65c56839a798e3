import { buildProject } from '@sitemill/testkit/site-build'
import { expect, test } from 'vitest'
import {
  bundle,
  expectCatchAll,
  PATHS,
  readServed,
  readWithCopies,
  SHARDED_HANDLER,
  startApp,
} from './recipes.ts'

const PACKAGES = {
  '@sveltejs/kit': '3.5.3',
  '@sveltejs/adapter-node': '6.0.6',
  '@sveltejs/vite-plugin-svelte': '7.4.0',
  svelte: '5.63.0',
  vite: '8.4.5',
}
const CATCH_ALL = `<script>import { page } from '$app/state'</script><p>Page {page.url.pathname}</p>`

test('the recipe serves the sitemap in a SvelteKit build, beside its pages', async () => {
  await using project = await buildProject('vite', PACKAGES, {
    'vite.config.js': `import adapter from '@sveltejs/adapter-node'
      import { sveltekit } from '@sveltejs/kit/vite'
      export default { plugins: [sveltekit({ adapter: adapter() })] }`,
    'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'lib/handler.js': await bundle(SHARDED_HANDLER, 'node'),
    ...readWithCopies('src/routes/sitemap.xml/+server.ts'),
    'src/routes/[slug]/+page.svelte': CATCH_ALL,
    'src/routes/[...rest]/+page.svelte': CATCH_ALL,
  })
  await using app = await startApp(project.path, 'build/index.js')

  expect(await readServed(app.url)).toEqual(PATHS)
  await expectCatchAll(app.url)
})
