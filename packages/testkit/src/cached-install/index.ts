import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { run } from '../process/index.ts'

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'sitemill')

/**
 * A folder outside the checkout that `fill` makes once for each `recipe`, and that later runs reuse.
 * It is filled under another name, so a run that is killed leaves nothing half done.
 */
export async function cachedFolder(
  name: string,
  recipe: unknown,
  fill: (folder: string, finalFolder: string) => Promise<unknown>,
): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 12)
  const folder = join(CACHE, `${name}-${hash}`)
  if (existsSync(folder)) return folder
  await mkdir(CACHE, { recursive: true })
  const staged = await mkdtemp(`${folder}.`)
  try {
    await fill(staged, folder)
    await rename(staged, folder).catch((error: unknown) => {
      // Another test file may have filled it meanwhile.
      if (!existsSync(folder)) throw error
    })
  } finally {
    await rm(staged, { recursive: true, force: true })
  }
  return folder
}

/** A cached folder whose node_modules holds these packages. Give exact versions. No install script runs. */
export function cachedInstall(name: string, dependencies: Record<string, string>): Promise<string> {
  return cachedFolder(name, dependencies, async (cwd) => {
    await writeFile(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }))
    const flags = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--prefer-offline']
    await run('npm', ['install', ...flags], { cwd })
  })
}
