import { symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { cachedInstall } from '../cached-install/index.ts'
import type { NextApp } from '../next-app/index.ts'
import { run } from '../process/index.ts'
import { startScript, type ColdDeployment } from './deployment.ts'

const WRANGLER = {
  name: 'app',
  main: '.open-next/worker.js',
  compatibility_date: '2026-09-01',
  compatibility_flags: ['nodejs_compat'],
  assets: { directory: '.open-next/assets', binding: 'ASSETS' },
}

/** A folder with OpenNext, Wrangler and Miniflare. */
export function installCloudflareTools(): Promise<string> {
  return cachedInstall('cloudflare', { '@opennextjs/cloudflare': '1.20.18', wrangler: '4.173.1' })
}

/**
 * Has OpenNext and Wrangler bundle an app that was built with `STANDALONE_ENV`, and runs that on workerd.
 * With the variable `STORAGE_DIR`, an instance has the R2 bucket `SITEMAP_BUCKET` and the D1 database `DB` in that folder.
 */
export async function deployToCloudflare(app: NextApp): Promise<ColdDeployment> {
  const tools = await installCloudflareTools()
  await symlink(join(tools, 'node_modules/@opennextjs'), join(app.path, 'node_modules/@opennextjs'))
  await app.write({
    'package-lock.json': '{}',
    'wrangler.json': JSON.stringify(WRANGLER),
    'open-next.config.ts':
      "import { defineCloudflareConfig } from '@opennextjs/cloudflare'\nexport default defineCloudflareConfig()",
  })
  const env = {
    ...app.env,
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_HIDE_BANNER: 'true',
    XDG_CONFIG_HOME: join(app.path, '.config'),
  }
  const runTool = (bin: string, ...args: string[]): Promise<string> =>
    run(process.execPath, [join(tools, 'node_modules', bin), ...args], { cwd: app.path, env })
  await runTool('@opennextjs/cloudflare/dist/cli/index.js', 'build', '--skipNextBuild')
  await runTool('wrangler/bin/wrangler.js', 'deploy', '--dry-run', '--outdir', '.worker')
  const startCold: ColdDeployment['startCold'] = (_, variables) =>
    startScript(
      'cloudflare-worker',
      [tools, JSON.stringify({ ...WRANGLER, vars: variables })],
      join(app.path, '.worker'),
    )
  const server = await startCold('/', {})
  return { functionAt: () => server, startCold, [Symbol.asyncDispose]: () => server.stop() }
}
