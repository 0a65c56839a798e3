import { mkdir, readdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { cachedInstall } from '../cached-install/index.ts'
import { run } from '../process/index.ts'
import { writeSite } from '../site/index.ts'

/** Writes a project of these files and packages to a scratch folder, and runs `<command> build` there. */
export async function buildProject(
  command: string,
  packages: Record<string, string>,
  files: Record<string, string>,
): ReturnType<typeof writeSite> {
  const installed = join(await cachedInstall(command, packages), 'node_modules')
  const project = await writeSite({
    'package.json': JSON.stringify({ type: 'module', dependencies: packages }),
    ...files,
  })
  try {
    // A link for each package, so that what the build caches in node_modules stays in the project.
    const modules = join(project.path, 'node_modules')
    await mkdir(modules)
    for (const name of await readdir(installed)) await symlink(join(installed, name), join(modules, name))
    const env = {
      ...process.env,
      NODE_ENV: 'production' as const,
      ASTRO_TELEMETRY_DISABLED: '1',
      BASE_URL: undefined,
    }
    await run(process.execPath, [join(modules, '.bin', command), 'build'], { cwd: project.path, env })
    return project
  } catch (error) {
    await project[Symbol.asyncDispose]()
    throw error
  }
}
