import { chmod, readFile, symlink } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { condaInstall, hasConda } from '@sitemill/testkit/conda'
import { freePort, serve } from '@sitemill/testkit/loopback'
import { launch, run } from '@sitemill/testkit/process'
import { writeSite } from '@sitemill/testkit/site'
import { urlset } from '@sitemill/testkit/sitemap-text'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const guide = await readFile(join(ROOT, 'docs/guides/checking.md'), 'utf8')
const block = (language: string) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(guide)![1]!

test.skipIf(!hasConda())('actionlint passes the workflow, and fails a misspelt one', async () => {
  const actionlint = join(await condaInstall('actionlint', '1.7.12'), 'actionlint')
  const workflow = block('yaml')
  await using folder = await writeSite({
    'a.yml': workflow,
    'b.yml': workflow.replace('github.token', 'github.tokn'),
  })
  expect(await run(actionlint, ['a.yml'], { cwd: folder.path })).toBe('')
  await expect(run(actionlint, ['b.yml'], { cwd: folder.path })).rejects.toThrow('tokn')
})

test.for([
  [['/', '/a', '/new'], 0, '| 0 | 1 | 0 | 2 |'],
  [['/'], 1, '| 1 | 0 | 0 | 1 |'],
] as const)("the workflow's comparison of a build with %j exits with %i", async ([paths, code, counts]) => {
  const sitemapOf = (listed: readonly string[]) => urlset(listed.map((path) => live.url + path))
  await using live = await serve(() => new Response(sitemapOf(['/', '/a'])))
  await using app = await writeSite({
    'package.json': JSON.stringify({ scripts: { start: 'node server.cjs' } }),
    'server.cjs': `require('node:http').createServer((_, reply) => reply.end(${JSON.stringify(sitemapOf(paths))})).listen(process.env.PORT, '127.0.0.1')`,
    'node_modules/.bin/sitemill': `#!/bin/sh\nexec node "${join(ROOT, 'packages/cli/dist/bin.js')}" "$@"`,
  })
  await chmod(join(app.path, 'node_modules/.bin/sitemill'), 0o755)
  const script = /Compare the sitemaps\n +run: \|\n([^]*?)\n +- name/.exec(block('yaml'))![1]!
  const PATH = [join(process.execPath, '..'), process.env.PATH].join(delimiter)
  const env = { ...process.env, PATH, SITE: live.url, PORT: String(await freePort()) }
  await using step = launch('bash', ['-e', '-c', script], { cwd: app.path, env })
  try {
    expect([await step.exited, step.output()]).toEqual([code, ''])
    expect(await readFile(join(app.path, 'sitemap-diff.md'), 'utf8')).toContain(counts)
  } finally {
    // The step leaves its server running, in the step's own process group.
    process.kill(-step.pid)
  }
})

test.for([
  [['/', '/pricing'], 0],
  [['/', '/pricing', '/account'], 1],
] as const)("the guide's test of a sitemap with %j exits with %i", async ([pages, code]) => {
  await using app = await writeSite({
    'sitemap.test.ts': block('ts'),
    'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./*'] } } }),
    'lib/sitemap.ts': `import { createSitemap } from '@sitemill/core'
      export const sitemap = createSitemap({ site: 'https://example.com', sources: { pages: ${JSON.stringify(pages)} } })`,
  })
  await symlink(join(ROOT, 'e2e/node_modules'), join(app.path, 'node_modules'))
  const [entry, outfile] = [join(app.path, 'sitemap.test.ts'), join(app.path, 'test.mjs')]
  await build({ entryPoints: [entry], outfile, bundle: true, packages: 'external', format: 'esm' })
  const child = launch(process.execPath, [outfile], { env: { ...process.env, TMPDIR: app.path } })
  expect([await child.exited, child.output()]).toEqual([code, expect.stringContaining(`fail ${code}`)])
})
