// Builds every package from nothing, so that no output of a deleted source is left to be packed.
import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { publishedPackages, readManifest, ROOT } from './workspace.ts'

for (const { folder } of publishedPackages()) rmSync(join(folder, 'dist'), { recursive: true, force: true })
const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '--build', 'tsconfig.build.json'], { cwd: ROOT, stdio: 'inherit' })

// The core loads in under half the time as a few files. The extra entry point parts the pipeline from the handler,
// so that an app's bundler can leave out the handler's files whole.
bundle('core', 'src/sitemap/create-sitemap.ts')
// So does the command. The other packages are its dependencies, and stay outside.
bundle('cli', 'src/bin.ts')

/** Replaces a package's compiled modules with bundles, which leave out its dependencies and peers. */
function bundle(id: string, ...moreEntryPoints: string[]): void {
  const folder = join(ROOT, 'packages', id)
  const { exports, dependencies, peerDependencies } = readManifest(folder)
  for (const file of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    if (/\.(?:js|tsbuildinfo)$/.test(file)) rmSync(join(folder, 'dist', file))
  }
  const exported = Object.values(exports).flatMap((target) =>
    typeof target === 'string' ? [] : target['sitemill-source'],
  )
  buildSync({
    absWorkingDir: folder,
    entryPoints: [...exported, ...moreEntryPoints],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    // The default, a browser, would fix NODE_ENV at build time.
    platform: 'neutral',
    target: 'node20',
    conditions: ['sitemill-source'],
    external: ['node:*', ...Object.keys({ ...dependencies, ...peerDependencies })],
  })
}
