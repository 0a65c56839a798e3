import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { cachedFolder } from '../cached-install/index.ts'
import { run } from '../process/index.ts'

/** Whether `condaInstall` can work, for `skipIf`. If it can't, this says so; under `.ci/run` that is a failure. */
export function hasConda(): boolean {
  if (spawnSync('micromamba', ['--version']).status === 0) return true
  if (process.env.SITEMILL_REQUIRE_CONDA)
    throw new Error('micromamba is missing, and CI may not skip its tests.')
  console.warn('micromamba is missing: the tests that need a program from conda-forge are skipped.')
  return false
}

/** Installs an exact version of a conda-forge package into the cache, once, and gives the folder of its programs. */
export async function condaInstall(name: string, version: string): Promise<string> {
  const folder = await cachedFolder(name, { conda: version }, (staged, final) =>
    run('micromamba', [
      'create',
      '--yes',
      '--override-channels',
      '--channel=conda-forge',
      `--prefix=${join(staged, 'env')}`,
      // Some programs have their own folder written into them.
      `--relocate-prefix=${join(final, 'env')}`,
      `${name}=${version}`,
    ]),
  )
  return join(folder, 'env/bin')
}
