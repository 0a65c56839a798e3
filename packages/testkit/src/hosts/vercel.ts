import { join } from 'node:path'
import { cachedInstall } from '../cached-install/index.ts'
import type { NextApp } from '../next-app/index.ts'
import { scratchFolder } from '../process/index.ts'
import { runScript, startScript, type ColdDeployment } from './deployment.ts'

/** Builds an app with Vercel's own builder, and starts the functions of these routes. Give them with the base path. */
export async function deployToVercel(
  app: NextApp,
  mode: 'classic' | 'adapter',
  routes: readonly string[],
): Promise<ColdDeployment & { output: string }> {
  const tools = await cachedInstall('vercel', { '@vercel/next': '30.0.0', '@vercel/build-utils': '15.4.0' })
  const folder = await scratchFolder()
  const env = {
    ...app.env,
    VERCEL: '1',
    NOW_BUILDER: '1',
    NEXT_ENABLE_ADAPTER: mode === 'adapter' ? '1' : '',
  }
  const output = await runScript('vercel-build', [tools, folder.path, ...routes], app.path, env)
  const startCold: ColdDeployment['startCold'] = (route, variables) =>
    startScript('vercel-function', [route], join(folder.path, String(routes.indexOf(route))), variables)
  const servers = await Promise.all(routes.map((route) => startCold(route, {})))
  return {
    output,
    startCold,
    functionAt: (path) => servers[routes.indexOf(path)]!,
    async [Symbol.asyncDispose]() {
      await Promise.all(servers.map((server) => server.stop()))
      await folder[Symbol.asyncDispose]()
    },
  }
}
