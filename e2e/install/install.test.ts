// Installs as a user does: from a fresh copy of the repository, into empty folders, on the machine's own Node.
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { serve } from '@sitemill/testkit/loopback'
import { run, scratchFolder } from '@sitemill/testkit/process'
import { wordpressStandIn } from '@sitemill/testkit/wordpress'
import { readLocs } from '@sitemill/testkit/xml'
import { beforeAll, describe, expect, test } from 'vitest'
import { publishedPackages, readManifest, ROOT } from '../../scripts/workspace.ts'

const packages = publishedPackages()
const entryPoints = packages.flatMap(({ manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => !/\.\w+$/.test(subpath))
    .map((subpath) => manifest.name + subpath.slice(1)),
)
const inAllInOne = (text) =>
  text.replaceAll('@sitemill/core', 'sitemill').replaceAll('@sitemill/', 'sitemill/')
const PNPM = ['npx', '-y', 'pnpm@12.30.1']
const NEXT = ['next@16', 'react@19', 'react-dom@19']
/** The newest versions that run on Node 20. */
const HOST_SDKS = ['@vercel/functions@3', '@netlify/blobs@10', '@netlify/functions@5']
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm|pnpm)_|^NODE_(ENV|PATH)$/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
}
const exec = (cwd, command, ...args) => run(command, args, { cwd, env })

const SCRIPT = `
  import { createSitemap, SitemillError } from '@sitemill/core'
  import { writeSitemap } from '@sitemill/core/node'
  import { wordpress } from '@sitemill/wordpress'

  const blog = wordpress({ url: 'CMS', paths: { post: (post) => '/blog/' + post.slug.trim() } })
  const sitemap = createSitemap({ site: 'example.com', sources: { pages: ['/a&b'], blog } })
  await writeSitemap(sitemap, { outDir: 'public' })
  // @ts-expect-error Types that had decayed to any would let this through.
  SitemillError.missing`

let scratch, clone, cms
const tarball = (id) => join(clone, '.pack', `sitemill-${id}-${packages[0].manifest.version}.tgz`)

beforeAll(async () => {
  scratch = await scratchFolder()
  cms = await serve(wordpressStandIn({ posts: 2 }))
  clone = join(scratch.path, 'clone')
  const files = await exec(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z')
  for (const file of files.split('\0'))
    if (file && existsSync(join(ROOT, file))) await cp(join(ROOT, file), join(clone, file))
  await exec(clone, 'git', 'init', '--quiet')
  await exec(clone, 'git', 'add', '.')
  await exec(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'copy',
  )
  await exec(clone, 'npm', 'run', 'pack')
  return () => Promise.all([cms.stop(), scratch[Symbol.asyncDispose]()])
})

async function newProject(name) {
  const project = join(scratch.path, name)
  await mkdir(project)
  await writeFile(join(project, 'package.json'), '{ "private": true }')
  return project
}

async function expectSitemap(project, rename = String) {
  await writeFile(join(project, 'script.mjs'), rename(SCRIPT).replace('CMS', cms.url))
  await exec(project, 'node', 'script.mjs')
  expect(readLocs(await readFile(join(project, 'public/sitemap.xml')))).toEqual(
    ['/a&b', '/blog/post-1', '/blog/post-2'].map((path) => `https://example.com${path}`),
  )
}

async function expectTypes(project, rename = String) {
  await writeFile(join(project, 'typed.mts'), rename(SCRIPT))
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')]
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const flags = [
      '--noEmit',
      '--strict',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ]
    expect(
      await run(join(ROOT, 'node_modules/.bin/tsc'), [...flags, ...types, 'typed.mts'], { cwd: project }),
    ).toBe('')
  }
}

async function expectToLoad(project, specifiers) {
  const check = `for (const name of ${JSON.stringify(specifiers)}) console.log(Object.keys(require(name)).length > 0)`
  await writeFile(join(project, 'load.cjs'), check)
  expect(await exec(project, 'node', '--no-warnings', 'load.cjs')).toBe('true\n'.repeat(specifiers.length))
}

async function expectCommand(project, rename = String) {
  const config = `import { createSitemap } from '@sitemill/core'
    const paths: string[] = ['/from-config']
    export default createSitemap({ site: 'example.com', sources: { paths } })`
  await writeFile(join(project, 'sitemill.config.ts'), rename(config))
  const sitemill = (...args) => exec(project, join(project, 'node_modules/.bin/sitemill'), ...args)
  await sitemill('build', '--out', 'site')
  expect(readLocs(await readFile(join(project, 'site/sitemap.xml')))).toEqual([
    'https://example.com/from-config',
  ])
  expect(JSON.parse(await sitemill('check', 'site', '--json')).findings).toEqual([])
  expect((await sitemill('--version')).trim()).toBe(packages[0].manifest.version)
}

test('there is one tarball per package', async () => {
  expect(await readdir(join(clone, '.pack'))).toHaveLength(packages.length)
})

test.each(packages)(
  '$id passes publint and attw, and ships its README and licence but no tests',
  async ({ id }) => {
    const tool = (name, ...args) => run(join(ROOT, 'e2e/node_modules/.bin', name), [tarball(id), ...args])
    await Promise.all([
      tool('publint', '--strict'),
      tool('attw', '--profile', 'esm-only', '--no-definitely-typed'),
    ])
    const files = (await exec(clone, 'tar', '-tzf', tarball(id))).split('\n')
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']))
    expect(files.filter((file) => /\.test\.|samples\/|tsbuildinfo/.test(file))).toEqual([])
  },
)

describe.each([
  ['npm', ['npm', 'install', '--engine-strict']],
  ['pnpm', [...PNPM, 'add']],
])('tarballs with %s', (manager, install) => {
  test('the core and one adapter write a sitemap, with types and by require', async () => {
    const project = await newProject(`${manager}-one`)
    await exec(project, ...install, tarball('core'), tarball('wordpress'))
    await expectSitemap(project)
    await expectTypes(project)
    await expectToLoad(project, ['@sitemill/core', '@sitemill/core/node', '@sitemill/wordpress'])
    expect(existsSync(join(project, 'node_modules/pg'))).toBe(false)
  })

  test('the command needs only its peers, and no Next.js', async () => {
    const project = await newProject(`${manager}-cli`)
    await exec(project, ...install, ...['core', 'cli', 'inspect', 'html', 'remote', 'next'].map(tarball))
    await expectCommand(project)
    expect(existsSync(join(project, 'node_modules/next'))).toBe(false)
  })

  test('a test can check a sitemap without the command', async () => {
    const project = await newProject(`${manager}-inspect`)
    await exec(project, ...install, ...['core', 'inspect', 'html', 'remote'].map(tarball))
    await writeFile(join(project, 'sitemap.xml'), '<urlset><url><loc>/a</loc></url></urlset>')
    const script =
      "require('@sitemill/inspect').checkSitemap('sitemap.xml').then((result) => console.log(result.findings.length > 0))"
    expect(await exec(project, 'node', '--no-warnings', '-e', script)).toBe('true\n')
    expect(existsSync(join(project, 'node_modules/jiti'))).toBe(false)
  })

  test('every entry point loads', async () => {
    const project = await newProject(`${manager}-all`)
    await exec(project, ...install, ...NEXT, ...HOST_SDKS, ...packages.map(({ id }) => tarball(id)))
    await expectToLoad(project, entryPoints)
  })
})

describe('from git', () => {
  test("the root package has every package's entry points and dependencies", () => {
    const root = readManifest(ROOT)
    const subpaths = entryPoints.map((name) => inAllInOne(name).replace('sitemill', '.'))
    expect(Object.keys(root.exports)).toEqual(expect.arrayContaining(subpaths))
    expect(root.dependencies).toEqual(
      Object.assign({}, ...packages.map(({ manifest }) => manifest.dependencies)),
    )
  })

  test('npm gives one working package', async () => {
    const project = await newProject('git')
    await exec(project, 'npm', 'install', `git+file://${clone}`, ...NEXT, ...HOST_SDKS)
    await expectSitemap(project, inAllInOne)
    await expectTypes(project, inAllInOne)
    await expectToLoad(project, entryPoints.map(inAllInOne))
    await expectCommand(project, inAllInOne)
    expect(existsSync(join(project, 'node_modules/sitemill/packages/wordpress/plugin/sitemill.php'))).toBe(
      true,
    )
  })
})
