import { createProject, sitemapConfig } from '@sitemill/testkit/cli'
import { readLocs } from '@sitemill/testkit/xml'
import { expect, test } from 'vitest'

const CONFIG = sitemapConfig("sources: { pages: ['/a'] }")

async function build(files: Record<string, string>, args: string[] = [], env: Record<string, string> = {}) {
  await using project = await createProject(files)
  const { code, stderr } = await project.run(['build', ...args], { env })
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return readLocs(await project.read('public/sitemap.xml')).map((url) => new URL(url).pathname)
}

test.each([
  ['sitemill.config.js', CONFIG, []],
  ['sitemill.config.mjs', CONFIG.replace('default ', 'default Promise.resolve().then(() => ') + ')', []],
  [
    'sitemill.config.cjs',
    CONFIG.replace(/import (.*) from (.*)/, 'const $1 = require($2)').replace(
      'export default',
      'module.exports =',
    ),
    [],
  ],
  ['src/lib/sitemap.ts', CONFIG.replace('default', 'const sitemap ='), []],
  ['my maps/other.ts', CONFIG, ['--config', 'my maps/other.ts']],
])('loads %s', async (name, text, args) => {
  expect(await build({ [name]: text }, args)).toEqual(['/a'])
})

test.each([
  ['tsconfig.json', 'ts'],
  ['jsconfig.json', 'jsx'],
])('follows the path aliases of %s, past server-only', async (aliases, extension) => {
  const paths = await build({
    [aliases]: '{ // a comment\n "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'sitemill.config.mjs': "export { default } from '@/lib/sitemap'",
    [`src/lib/sitemap.${extension}`]: `import 'server-only'\nimport { pages } from '@/pages'\n${sitemapConfig('sources: { pages }')}`,
    'src/pages.ts': "enum Path { A = '/a' }\nexport const pages: string[] = [Path.A]",
  })
  expect(paths).toEqual(['/a'])
})

test.each([
  [{}, ['/shell', '/production-local', '/local', '/production', '/base-shell']],
  [{ NODE_ENV: 'development' }, ['/shell', '/local', '/base', '/base-shell']],
])("loads .env files in Next's order, under %j", async (env, expected) => {
  const files = {
    '.env': 'A=base\nB=base\nC=base\nD=base\nE=base-${A}',
    '.env.production': 'B=production\nC=production\nD=production',
    '.env.local': 'B=local\nC=local',
    '.env.production.local': 'A=production-local\nB=production-local',
    'sitemill.config.mjs': sitemapConfig("sources: { pages: [...'ABCDE'].map((name) => process.env[name]) }"),
  }
  expect(await build(files, [], { A: 'shell', ...env })).toEqual(expected)
})

test.each([
  ['sitemill.config.ts', "require.context('../app', true, /page/)"],
  ['sitemill.config.mjs', "import.meta.glob('../app/**/page.js')"],
])('%s may give nextRoutes its modules by %s', async (name, call) => {
  const options = `sources: { pages: Object.keys({ modules: ${call} }) }`
  expect(await build({ [name]: sitemapConfig(options) })).toEqual(['/modules'])
})

test('exits though the config leaves a timer running', async () => {
  expect(await build({ 'sitemill.config.mjs': `setInterval(() => {}, 1000)\n${CONFIG}` })).toEqual(['/a'])
})

test("follows a built Next app's basePath and trailingSlash", async () => {
  const manifest = { basePath: '/docs', headers: [], redirects: [{ internal: true, destination: '/:path/' }] }
  expect(
    await build({ 'sitemill.config.mjs': CONFIG, '.next/routes-manifest.json': JSON.stringify(manifest) }),
  ).toEqual(['/docs/a/'])
})

test.each([
  [{}, 'Run "sitemill init"'],
  [{ 'sitemill.config.mjs': "export default { site: 'https://example.com' }" }, 'must be a sitemap'],
  [{ 'sitemill.config.mjs': CONFIG.replace('default', 'const other =') }, 'must be a sitemap'],
  [{ 'sitemill.config.ts': "import 'not-installed'" }, "'not-installed'. Install the package"],
  [{ 'lib/sitemap.ts': 'export const sitemap = 1' }, 'Run "sitemill init"'],
  ...['modules', 'posts'].map((name): [Record<string, string>, string] => [
    {
      'sitemill.config.mjs': `const ${name} = import.meta.glob('./posts/*.md')\n${sitemapConfig(`sources: { pages: ['/', ...Object.keys(${name} ?? {})] }`)}`,
    },
    'Only a bundler',
  ]),
  [{ 'sitemill.config.ts': 'export default {' }, 'sitemill.config.ts:1'],
  [
    { 'sitemill.config.mjs': sitemapConfig('sources: {}') },
    'Could not load sitemill.config.mjs: createSitemap(): "sources" needs',
  ],
  [{ 'next-sitemap.config.js': 'module.exports = {}' }, '"siteUrl" is required'],
  [
    { 'next-sitemap.config.cjs': "module.exports = { siteUrl: 'https://example.com' }" },
    'Run "next build" first',
  ],
])('says what is wrong with %j', async (files, message) => {
  await using project = await createProject(files)
  const { code, json } = await project.run(['build', '--json'])
  expect(code).toBe(1)
  expect(json().error).toEqual({ code: 'INVALID_CONFIG', message: expect.stringContaining(message) })
})
