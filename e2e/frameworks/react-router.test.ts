import { buildProject } from '@sitemill/testkit/site-build'
import { expect, test } from 'vitest'
import {
  bundle,
  expectCatchAll,
  PATHS,
  readRecipe,
  readServed,
  SHARDED_HANDLER,
  startApp,
} from './recipes.ts'

const VERSION = '8.5.5'
const PACKAGES = {
  'react-router': VERSION,
  '@react-router/dev': VERSION,
  '@react-router/node': VERSION,
  '@react-router/serve': VERSION,
  isbot: '5.2.5',
  react: '19.3.1',
  'react-dom': '19.3.1',
  vite: '8.4.5',
}
const PAGE = `import { useLocation } from 'react-router'
  export default function Page() { return <p>{'Page ' + useLocation().pathname}</p> }`

test('the recipe serves the sitemap under react-router-serve, beside its pages', async () => {
  await using project = await buildProject('react-router', PACKAGES, {
    'vite.config.js': `import { reactRouter } from '@react-router/dev/vite'
      export default { plugins: [reactRouter()] }`,
    'lib/handler.js': await bundle(SHARDED_HANDLER, 'node'),
    'app/root.tsx': `import { Outlet } from 'react-router'
      export default function Root() { return <html><body><Outlet /></body></html> }`,
    'app/routes.ts': readRecipe('app/routes.ts').replace('such as:', `$&\nroute('*', 'routes/rest.tsx'),`),
    'app/routes/sitemap.ts': readRecipe('app/routes/sitemap.ts'),
    'app/routes/feed.ts': `export const loader = () => new Response('The feed')`,
    'app/routes/home.tsx': PAGE,
    'app/routes/page.tsx': PAGE,
    'app/routes/rest.tsx': PAGE,
  })
  await using app = await startApp(
    project.path,
    'node_modules/.bin/react-router-serve',
    'build/server/index.js',
  )

  expect(await readServed(app.url)).toEqual(PATHS)
  await expectCatchAll(app.url)
  expect(await (await fetch(`${app.url}/feed.xml`)).text()).toBe('The feed')
})
