import { rename } from 'node:fs/promises'
import { join } from 'node:path'
import { cachedInstall } from '../cached-install/index.ts'
import type { NextApp } from '../next-app/index.ts'
import { scratchFolder } from '../process/index.ts'
import { runScript, startScript, type ColdDeployment } from './deployment.ts'

/** What Netlify's plugin and OpenNext both run `next build` with, so that one build can serve the two. */
export const STANDALONE_ENV = { NEXT_PRIVATE_STANDALONE: 'true' }

/** Has Netlify's own plugin pack an app that was built with `STANDALONE_ENV`, and starts its one function. */
export async function deployToNetlify(app: NextApp): Promise<ColdDeployment> {
  const tools = await cachedInstall('netlify', { '@netlify/plugin-nextjs': '5.16.2' })
  await runScript('netlify-build', [tools], app.path, app.env)
  const folder = await scratchFolder()
  const home = join(folder.path, 'function')
  await rename(join(app.path, '.netlify/functions-internal/___netlify-server-handler'), home)
  const server = await startScript('netlify-function', [], home)
  return {
    functionAt: () => server,
    startCold: (_, env) => startScript('netlify-function', [], home, env),
    async [Symbol.asyncDispose]() {
      await server.stop()
      await folder[Symbol.asyncDispose]()
    },
  }
}
