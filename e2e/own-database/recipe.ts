import { mkdir, readdir, readFile, realpath, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { writeFiles } from '@sitemill/testkit/next-app'
import { run } from '@sitemill/testkit/process'
import { build } from 'esbuild'
import { ROOT } from '../../scripts/workspace.ts'
import { installLibraries } from './install.ts'

const FROM_THE_WORKSPACE = {
  '@sitemill/core': 'packages/core',
  next: 'packages/testkit/node_modules/next',
}

/** The guide's blocks under a heading, by the file name in their first line, so that what is tested is what is printed. */
async function readBlocks(heading: string): Promise<Record<string, string>> {
  const guide = await readFile(join(ROOT, 'docs/guides/own-database.md'), 'utf8')
  const section = guide.split(/^##? /m).find((text) => text.startsWith(`${heading}\n`))
  if (section === undefined) throw new Error(`The guide has no section "${heading}".`)
  return Object.fromEntries(
    Array.from(section.matchAll(/^```ts\n\/\/ (.*)\n([^]*?)^```/gm), (block) => block.slice(1)),
  )
}

/** Lets the apps in `folder` find the libraries, and gives the folder that those are installed in. */
export async function linkLibraries(folder: string): Promise<string> {
  const installed = join(await installLibraries(), 'node_modules')
  const links = (await readdir(installed)).map((name) => [name, join(installed, name)] as const)
  for (const [name, path] of Object.entries(FROM_THE_WORKSPACE))
    links.push([name, await realpath(join(ROOT, path))])
  for (const [name, target] of links) {
    await mkdir(dirname(join(folder, 'node_modules', name)), { recursive: true })
    await symlink(target, join(folder, 'node_modules', name))
  }
  return installed
}

/** Writes an app of the guide's first block, a section's blocks, and the files that a reader would have. */
export async function writeApp(
  folder: string,
  heading: string,
  files: Record<string, string>,
): Promise<void> {
  const compilerOptions = {
    target: 'es2023',
    module: 'preserve',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    paths: { '@/*': ['./*'], '@payload-config': ['./payload.config.ts'] },
  }
  await writeFiles(join(folder, heading), {
    ...(await readBlocks('Your own database')),
    ...(await readBlocks(heading)),
    ...files,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
}

/** Type-checks an app, and imports these of its modules as one. */
export async function loadApp(folder: string, heading: string, exports = '') {
  const cwd = join(folder, heading)
  await writeFiles(cwd, {
    'index.ts': `export * from '@/lib/sitemap'\nexport * from '@/lib/posts'\n${exports}`,
  })
  await run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd })
  const outfile = join(cwd, 'app.mjs')
  await build({
    entryPoints: [join(cwd, 'index.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  })
  return import(outfile)
}
